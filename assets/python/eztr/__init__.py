"""Messages and game state for plugins that are written in Python. The stubs beside this file document each name.

Whatever is not defined here comes from the TypeScript SDK, under its own name or in snake_case.
"""

import _eztr_host as _host
from _eztr.imports import read_text
from _eztr.objects import HostObject as _HostObject
from _eztr.objects import Text
from _eztr.objects import camel_case as _camel_case
from _eztr.tracebacks import calling_place as _calling_place

__all__ = """
    Game Handle Message Text
    replace message handle edit silence close
    text raw red green blue yellow light_blue pink silver orange
    button instant pause sound line_break page_break page_break_after player_name
    define_plugin keep_state read_text on_cleanup
    on_choice on_message_open on_message_close open_message continue_message close_message
    gSaveContext address_of read_memory write_memory
""".split()

_sdk = _host.sdk
_kept = {}

# For annotations. The stubs say what each holds.
Game = Message = Handle = _HostObject


def __getattr__(name):
    # Bytes cross as copies, so what these wrote into a buffer would be lost.
    if name.startswith(("EZTR_Msg", "EZTR_MSG_CALLBACK")):
        raise NotImplementedError(f"{name} is for TypeScript: in Python, return the text from a function of replace")
    try:
        value = globals()[name] = getattr(_sdk, name)
    except AttributeError:
        raise AttributeError(f"module 'eztr' has no attribute {name!r}") from None
    return value


def _register(target, content, options, result):
    """Registers the content or, without any, returns a decorator that does. `result` gets the content."""
    options = {_camel_case(name): value for name, value in options.items()} or None
    place = _calling_place()

    def register(content):
        if content is None:
            raise TypeError("a message needs a text or a function, not None")
        _host.register(target, content, options, place)
        return result(content)

    return register if content is ... else register(content)


def replace(target, content=..., /, **options):
    return _register(target, content, options, lambda content: content)


def message(name, content=..., /, **options):
    target = _sdk.handle(name) if isinstance(name, str) else name
    return _register(target, content, options, lambda _: target)


def text(*parts):
    return _host.text([""] * (len(parts) + 1), parts)


def define_plugin(**definition):
    return _sdk.definePlugin(definition)["config"]


def keep_state(name, initial):
    state = _kept.setdefault(name, initial)
    if isinstance(state, dict):
        state.update(initial | state)
    return state


def on_choice(target, listener=None, /):
    if listener is None:
        return lambda listener: on_choice(target, listener)
    _sdk.onChoice(target, listener)
    return listener
