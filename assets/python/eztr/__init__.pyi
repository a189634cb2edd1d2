"""Messages and game state for plugins that are written in Python."""

from collections.abc import Callable, Mapping, Sequence
from os import PathLike
from string.templatelib import Template
from typing import Any, Final, Literal, NotRequired, TypedDict, Unpack, overload

class Text:
    """Dialogue with its colours and codes. It never changes. `str()` gives the plain words."""

    def replace(self, search: str, replacement: _Part, /) -> Text:
        """Replaces every match. A line break counts as a space."""
    def reflow(self) -> Text:
        """Turns line breaks into spaces, so that the text wraps afresh."""
    def __contains__(self, words: str, /) -> bool: ...
    def __add__(self, other: _Part, /) -> Text: ...
    def __radd__(self, other: _Part, /) -> Text: ...

class Handle:
    """Names a custom message. Its ID stays the same across reloads."""

    name: Final[str]
    plugin: Final[str]
    id: Final[int]

class Game:
    """The game's state. Each attribute is read when it is used, and only while the callback runs."""

    form: Final[Literal["human", "deku", "goron", "zora", "fierce-deity"]]
    mask: Final[str]
    """The mask being worn, such as "bunny", or "none"."""
    day: Final[int]
    """1 to 3 in ordinary play. It changes at 06:00."""
    hour: Final[int]
    minute: Final[int]
    night: Final[bool]
    rupees: Final[int]
    player_name: Final[str]
    last_choice: Final[int]
    """The option that the player picked in the box before this message, from 0."""
    play: Final[Any]
    """The `PlayState`, with the field paths that it has in C."""
    player: Final[Any]
    speaker: Final[Any]
    """The actor that says this message, or `None`."""

class Message(Game):
    """What a message's callback is told."""

    id: Final[int]
    vanilla: Final[Text]
    """The text that the message would have without this plugin, less its ending."""

class _Close: ...

type _Part = Text | Template | str | float | Literal[False] | None | Sequence[_Part]
type _Words = Text | Template | str
type _Callback = Callable[[Message], _Words | None]
type _Ref = int | Handle
type _ChoiceTarget = _Ref | _Close | Callable[[Game], _Ref | _Close | None]
type _ChoiceListener = Callable[[int, Game], object]

class _Fade(TypedDict):
    fadeAfter: int
    skippable: NotRequired[bool]

class _Options(TypedDict, total=False):
    box: int
    position: Literal["auto", "top", "middle", "bottom"] | int
    icon: int | None
    next: _Ref | None
    price: int
    second_price: int
    ending: Literal["end", "continue", "event", "event2", "persistent"] | _Fade
    choices: Mapping[str, _ChoiceTarget] | Sequence[tuple[_Words, _ChoiceTarget]] | Sequence[_Words]
    wrap: bool
    silence: Sequence[str]

@overload
def replace(target: _Ref, content: _Words | _Callback, /, **options: Unpack[_Options]) -> object:
    """Replaces a message's text. Its header and its ending stay, unless the options change them."""

@overload
def replace(target: _Ref, /, **options: Unpack[_Options]) -> Callable[[_Callback], _Callback]:
    """As a decorator: the function makes the text each time. Returning `None` leaves the message as it was."""

@overload
def message(name: str | Handle, content: _Words | _Callback, /, **options: Unpack[_Options]) -> Handle:
    """Adds a message of your own, and returns its handle."""

@overload
def message(name: str | Handle, /, **options: Unpack[_Options]) -> Callable[[_Callback], Handle]:
    """As a decorator, which leaves the handle under the function's name."""

def handle(name: str, /) -> Handle:
    """The handle of a message that is written further down."""

def edit(target: _Ref, swaps: Mapping[str, _Words], /) -> None:
    """Swaps words in a message's vanilla text."""

def silence(target: _Ref, /, *rules: str) -> None:
    """Switches lint rules off for one message."""

close: Final[_Close]
"""As the target of a choice: ends the conversation."""

def text(*parts: _Part) -> Text:
    """Joins strings, t-strings and texts."""

def raw(content: str | bytes, /) -> Text:
    """Control codes and bytes, such as `raw(EZTR_CC_TIME)`."""

def red(content: _Part, /) -> Text: ...
def green(content: _Part, /) -> Text: ...
def blue(content: _Part, /) -> Text: ...
def yellow(content: _Part, /) -> Text: ...
def light_blue(content: _Part, /) -> Text: ...
def pink(content: _Part, /) -> Text: ...
def silver(content: _Part, /) -> Text: ...
def orange(content: _Part, /) -> Text: ...
def button(
    name: Literal["A", "B", "C", "L", "R", "Z", "C-up", "C-down", "C-left", "C-right", "target", "stick"], /
) -> Text: ...
def instant(content: _Part, /) -> Text:
    """Shows its content all at once."""

def pause(frames: int, /) -> Text:
    """Holds the text back, at 20 frames to the second."""

def sound(id: int, /) -> Text: ...
def page_break_after(frames: int, /) -> Text: ...

line_break: Final[Text]
page_break: Final[Text]
player_name: Final[Text]
"""The game fills it in, so it needs no callback."""

def define_plugin(
    *,
    id: str = ...,
    version: str = ...,
    name: str = ...,
    description: str = ...,
    authors: Sequence[str] = ...,
    dependencies: Mapping[str, str] = ...,
    overrides: Sequence[str] = ...,
    config: Mapping[str, Mapping[str, Any]] = ...,
) -> dict[str, Any]:
    """Describes the plugin, and returns the values of its options. Call it once, at the top."""

def keep_state[State](name: str, initial: State) -> State:
    """An object that outlives reloads: the first load's `initial`."""

def read_text(path: str | PathLike[str]) -> str:
    """A text file, by its path from the plugin's folder. The plugin reloads when it changes."""

def on_cleanup(cleanup: Callable[[], object], /) -> None:
    """Runs when this version of the plugin unloads."""

@overload
def on_choice(target: _Ref, listener: _ChoiceListener, /) -> _ChoiceListener:
    """Runs when the player answers a choice in a message, with the option's index from 0."""

@overload
def on_choice(target: _Ref, /) -> Callable[[_ChoiceListener], _ChoiceListener]: ...
def on_message_open(listener: Callable[[int, Game], object], /) -> None: ...
def on_message_close(listener: Callable[[int, Game], object], /) -> None: ...
def open_message(target: _Ref, speaker: Any = None, /) -> None: ...
def continue_message(target: _Ref, /) -> None: ...
def close_message() -> None: ...

gSaveContext: Final[Any]
"""The save file, with the field paths that it has in C."""

def address_of(struct: Any, /) -> int:
    """Where a part of the game's state lies, such as `gSaveContext.save`."""

def read_memory(address: int, length: int, /) -> bytes:
    """A copy of game memory. It is big-endian: ">" to the `struct` module."""

def write_memory(address: int, data: bytes | bytearray | memoryview, /) -> None:
    """The game gets the bytes only if the callback succeeds."""

def __getattr__(name: str) -> Any:
    """The constants and game macros of the TypeScript SDK, such as `EZTR_ICON_BOMB` and `CHECK_QUEST_ITEM`."""
