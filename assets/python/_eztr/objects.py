"""JavaScript objects as Python sees them, and Python's as JavaScript can take them."""

import sys
from _collections_abc import Iterable, Mapping
from itertools import islice

import _eztr_host as host

_Template = type(t"")
_MAX_ITEMS = 1_000_000


def camel_case(name):
    first, *rest = name.split("_")
    return first + "".join(word.capitalize() for word in rest)


class HostObject:
    """A JavaScript object, by reference. `last_choice` also finds `lastChoice`."""

    __slots__ = ("_capsule",)

    def __init__(self, capsule):
        object.__setattr__(self, "_capsule", capsule)

    def _key(self, name):
        if not name.startswith("__"):
            for key in (name, camel_case(name)):
                if host.has(self._capsule, key):
                    return key
        raise AttributeError(f"the object has no attribute {name!r}")

    def _index(self, index):
        try:
            return str(range(len(self))[index])
        except IndexError:
            raise IndexError(f"there is no element {index} among {len(self)}") from None

    def __getattr__(self, name):
        return host.get(self._capsule, self._key(name))

    def __setattr__(self, name, value):
        host.set(self._capsule, self._key(name), value)

    def __getitem__(self, key):
        if isinstance(key, slice):
            return [self[index] for index in range(len(self))[key]]
        return host.get(self._capsule, self._key(key) if isinstance(key, str) else self._index(key))

    def __setitem__(self, key, value):
        host.set(self._capsule, self._key(key) if isinstance(key, str) else self._index(key), value)

    def __len__(self):
        return self.length

    def __bool__(self):
        return True

    def __eq__(self, other):
        return isinstance(other, HostObject) and host.same(self._capsule, other._capsule)

    def __str__(self):
        return host.show(self._capsule)


class Text(HostObject):
    """Dialogue with its colours and codes."""

    __slots__ = ()

    def __add__(self, other):
        return host.text(("", "", ""), (self, other))

    def __radd__(self, other):
        return host.text(("", "", ""), (other, self))

    def __contains__(self, words):
        return self.includes(words)

    def __format__(self, spec):
        raise TypeError('an f-string would lose the colours and codes: write t"..." instead, or str() for the words')


def _interpolate(part):
    value = {"r": repr, "s": str, "a": ascii}[part.conversion](part.value) if part.conversion else part.value
    keeps_its_kind = value is None or value is False or isinstance(value, (Text, _Template, list, tuple))
    return value if keeps_its_kind and not part.format_spec else format(value, part.format_spec)


def _exhaust(iterable):
    items = list(islice(iterable, _MAX_ITEMS + 1))
    if len(items) > _MAX_ITEMS:
        raise ValueError(f"a {type(iterable).__name__} of over {_MAX_ITEMS} items cannot be passed to TypeScript")
    return items


def simplify(value):
    """The nearest value of a built-in type."""
    match value:
        case HostObject():
            return value._capsule
        case _Template():
            return host.text(value.strings, [_interpolate(part) for part in value.interpolations])
        case str():
            return str.__str__(value[:])
        case int():
            return int(value)
        case float():
            return float(value)
        case bytes() | bytearray() | memoryview():
            return bytes(memoryview(value))
        case Mapping():
            return dict(value)
        case Iterable():
            return _exhaust(value)
    if hasattr(value, "__dataclass_fields__"):
        return {field.name: getattr(value, field.name) for field in sys.modules["dataclasses"].fields(value)}
    raise TypeError(f"a {type(value).__name__} cannot be passed to TypeScript: use numbers, strings, lists and dicts")


def raise_thrown(error, thrown):
    error._thrown = thrown
    raise error
