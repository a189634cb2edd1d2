"""Lets the versions of a plugin share an interpreter.

A new interpreter is too slow for a reload, and the last good version has to go on working while the next one
loads. So they share the standard library, and each has its own modules, `sys` attributes and builtins, which are
swapped in when it is called.
"""

import builtins
import gc
import io
import os
import sys

_SHARED = sys.stdlib_module_names | {"eztr", "_eztr", "_eztr_host"}
_modules = sys.modules
_finders = sys.path_importer_cache
_namespaces = (vars(sys), vars(builtins))
_fresh = []
_versions = {}

current = None


def is_shared(name):
    return isinstance(name, str) and name.partition(".")[0] in _SHARED


def take_own_modules():
    return {name: _modules.pop(name) for name in list(_modules) if not is_shared(name)}


def _copy(namespace):
    return {name: value.copy() if type(value) is list else value for name, value in namespace.items()}


def _open_stream(descriptor, device):
    try:
        file = io.FileIO(descriptor, "w", closefd=False)
    except OSError:  # All plugins share the descriptor, and one has closed it.
        file = io.FileIO(os.open(device, os.O_WRONLY), "w", closefd=False)
    return io.TextIOWrapper(file, "utf-8", "backslashreplace", write_through=True)


class Version:
    def __init__(self, folder):
        self.folder = folder
        self.namespaces = [_copy(namespace) for namespace in _fresh]
        # Last, so that a plugin named random.py can still import random.
        self.namespaces[0]["path"].append(folder)
        # A version may close them, as wrapping `sys.stdout.buffer` does in the end.
        self.namespaces[0].update(stdout=_open_stream(1, "/dev/stdout"), stderr=_open_stream(2, "/dev/stderr"))
        self.modules = {"__main__": type(sys)("__main__")}
        # The text of each file as it was compiled, for tracebacks.
        self.sources = {}
        self.loaded_files = {}
        self.inittab = {}
        self.extensions = {}
        self.exit_hooks = []

    def swap_in(self):
        for namespace, own in zip(_namespaces, self.namespaces):
            namespace.update(own)
            for name in namespace.keys() - own.keys():
                del namespace[name]
        _modules.update(self.modules)

    def swap_out(self):
        self.namespaces = [namespace.copy() for namespace in _namespaces]
        self.modules = take_own_modules()


def remember_fresh_state():
    _fresh.extend(_copy(namespace) for namespace in _namespaces)
    gc.freeze()


def _switch_to(version):
    global current
    if current:
        current.swap_out()
    version.swap_in()
    current = version


def _forget_listings():
    for path, finder in list(_finders.items()):
        if not hasattr(finder, "archive"):
            del _finders[path]


def select_version(number, folder):
    if number not in _versions:
        _versions[number] = Version(folder)
        _forget_listings()
    if _versions[number] is not current:
        _switch_to(_versions[number])
    try:
        os.chdir(folder)
    except OSError:
        pass  # The plugin has been deleted, and is running its cleanups.


def drop_version(number):
    _switch_to(Version(_versions.pop(number).folder))
    # A module and its functions refer to each other, so only the collector frees what they hold.
    gc.collect()
