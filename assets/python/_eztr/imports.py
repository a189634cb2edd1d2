"""Imports a plugin's own files, and has the host reload the plugin when one of them changes."""

import errno
import os
import sys
from _frozen_importlib import ModuleSpec, module_from_spec
from _frozen_importlib_external import FileFinder, SourceFileLoader, spec_from_file_location

import _eztr_host as host

from . import versions

PACKAGE_FOLDER = os.path.dirname(os.path.dirname(__file__))


def is_library(path):
    return path.startswith((sys.base_prefix.rstrip("/") + "/lib/python", PACKAGE_FOLDER + "/")) or path == PACKAGE_FOLDER


def read_text(path):
    """A file's text, in whichever encoding an editor saved it. The plugin reloads when it changes."""
    text = host.read_watched(os.path.abspath(os.path.join(versions.current.folder, path)))
    if text is None:
        raise FileNotFoundError(errno.ENOENT, "There is no such file, or it cannot be read", os.fspath(path))
    return text


def _compile(source, path):
    versions.current.sources[path] = source
    if "\0" in source:
        line = source.count("\n", 0, source.index("\0")) + 1
        raise SyntaxError("source code cannot contain null bytes", (path, line, None, None))
    return compile(source, path, "exec", dont_inherit=True)


class WatchingLoader(SourceFileLoader):
    """Never uses .pyc files, whose dates cannot tell two quick saves apart."""

    def get_code(self, name):
        if is_library(self.path):
            return super().get_code(name)
        return _compile(read_text(self.path), self.path)


class InittabImporter:
    """Stands in for CPython's table of built-in modules, which is closed once Python has started."""

    @classmethod
    def find_spec(cls, name, path=None, target=None):
        return ModuleSpec(name, cls, origin="built-in") if name in versions.current.inittab else None

    @staticmethod
    def create_module(spec):
        module = versions.current.inittab[spec.name]() or sys.modules.get(spec.name)
        if module is None:
            raise SystemError(f"the init function of {spec.name} made no module")
        return module

    @staticmethod
    def exec_module(module):
        pass


class MissingFileWatcher:
    """The last finder. It finds nothing, but a file that appears later then reloads the plugin."""

    @staticmethod
    def find_spec(name, path=None, target=None):
        if versions.is_shared(name):
            return None
        for folder in path or sys.path:
            if isinstance(folder, str) and not is_library(folder):
                stem = os.path.abspath(os.path.join(folder, name.rpartition(".")[2]))
                host.read_watched(f"{stem}.py")
                host.read_watched(f"{stem}/__init__.py")
        return None


def install():
    sys.meta_path[:] = [InittabImporter, *sys.meta_path, MissingFileWatcher]
    sys.path_hooks[-1] = FileFinder.path_hook((WatchingLoader, [".py"]))


def add_to_path(folder):
    if folder not in sys.path:
        sys.path.append(folder)


def _execute(module, code, register):
    if register:
        sys.modules[module.__name__] = module
    try:
        exec(code, vars(module))
    except BaseException:
        if register:
            sys.modules.pop(module.__name__, None)
        raise
    return module


def construct_module(name, source, register):
    return _execute(type(sys)(name), compile(source, name, "exec", dont_inherit=True), register)


def load_file(path, source):
    """Runs a file once for each version. Without a source, it is read from disk."""
    loaded = versions.current.loaded_files
    name = os.path.splitext(os.path.basename(path))[0]
    if getattr(sys.modules.get(name), "__file__", None) == path:
        return sys.modules[name]
    if path not in loaded:
        while versions.is_shared(name) or name in sys.modules:
            name = name.replace(".", "_") + "_"
        loader = WatchingLoader(name, path)
        code = loader.get_code(name) if source is None else _compile(source, path)
        add_to_path(os.path.dirname(path))
        loaded[path] = _execute(module_from_spec(spec_from_file_location(name, path, loader=loader)), code, True)
    return loaded[path]


def public_names(module):
    return [name for name in vars(module) if not name.startswith("_")]
