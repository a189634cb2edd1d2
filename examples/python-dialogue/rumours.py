"""Ordinary Python. Saving this file reloads the plugin too."""

from random import Random

PEOPLE = ["the baker", "the night guard", "the mayor's cat", "the ferryman"]
DEEDS = ["sleeps in a barrel", "owes the bank a spoon", "talks to turnips", "cannot whistle"]


def rumour_for(day: int, turn: int) -> tuple[str, str]:
    """Each day deals its rumours in an order of its own, and repeats none until all are told."""
    rumours = [(who, deed) for who in PEOPLE for deed in DEEDS]
    Random(day).shuffle(rumours)
    return rumours[turn % len(rumours)]
