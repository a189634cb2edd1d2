"""Dialogue generated in Python: a gossip whose rumour changes with the day, and who remembers being asked."""

from eztr import Message, close, keep_state, message, red, replace

from rumours import rumour_for

asked = keep_state("asked", {"times": 0})


@message("rumour")
def rumour(game: Message):
    asked["times"] += 1
    who, deed = rumour_for(game.day, asked["times"])
    return t"They say that {red(who)} {deed}."


@replace(0x061D, choices={"Do tell": rumour, "Not now": close})
def greeting(game: Message):
    return "Another rumour?" if asked["times"] else f"Psst, {game.player_name}. Heard the news?"
