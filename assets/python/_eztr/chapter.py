"""For the functions of the C API that CPython has dropped, or that must act on one plugin alone."""

import os
import sys

from . import versions


def modification_time(path):
    return int(os.stat(path).st_mtime)


def file_descriptor(name):
    """The descriptor and the `fdopen` mode of the file at `sys.<name>`, or None."""
    try:
        file = getattr(sys, name)
        file.flush()
        return file.fileno(), ("r+" if file.readable() else "w") if file.writable() else "r"
    except (AttributeError, OSError, ValueError):
        return None


def append_inittab(name, init):
    # As in CPython's table, the first entry of a name wins.
    versions.current.inittab.setdefault(name, init)


def drop_modules(with_extensions):
    versions.take_own_modules()
    versions.current.loaded_files.clear()
    if with_extensions:
        versions.current.extensions.clear()


def fix_up_extension(name, filename):
    if name not in sys.modules:
        raise SystemError(f"_PyImport_FixupExtension: module {name} not loaded")
    contents = versions.current.extensions[filename] = dict(vars(sys.modules[name]))
    return contents


def find_extension(name, filename):
    if filename not in versions.current.extensions:
        return None
    module = sys.modules.setdefault(name, type(sys)(name))
    vars(module).update(versions.current.extensions[filename])
    return module


def _pin(value, shape):
    is_sequence = hasattr(type(value), "__getitem__") and not isinstance(value, (str, bytes, bytearray, dict))
    if shape is None or not is_sequence or len(value) != len(shape):
        return value
    return tuple(_pin(value[index], inner) for index, inner in enumerate(shape))


def pin_groups(args, kwargs, shapes, keywords):
    """Turns what a "(...)" unit will unpack into tuples.

    The parser borrows the items, and a sequence such as a range makes them afresh and frees them at once.
    """
    if isinstance(args, tuple):
        args = (*map(_pin, args, shapes), *args[len(shapes) :])
    if isinstance(kwargs, dict):
        by_name = dict(zip(keywords, shapes))
        kwargs = {name: _pin(value, by_name.get(name)) for name, value in kwargs.items()}
    return args, kwargs
