"""Makes what would end or hold up the process, and the hooks for its end, act on the calling plugin alone."""

import atexit
import os
import posix
import sys
import time

import _eztr_host as host

from . import versions
from .imports import is_library

_register_for_interpreter = atexit.register


def _register(function, /, *args, **kwargs):
    # The standard library outlives the version that happened to import it.
    if is_library(sys._getframe(1).f_code.co_filename):
        return _register_for_interpreter(function, *args, **kwargs)

    def run():
        if function in hooks:
            function(*args, **kwargs)

    hooks = versions.current.exit_hooks
    hooks.append(function)
    host.sdk.onCleanup(run)
    return function


def _unregister(function):
    hooks = versions.current.exit_hooks
    hooks[:] = [hook for hook in hooks if hook != function]


def _sleep(seconds, /):
    """The real one cannot be interrupted, so stopping a plugin that sleeps would end Python for all."""
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        pass


def install():
    time.sleep = _sleep
    os._exit = posix._exit = lambda status: host.exit(f"os._exit({status})")
    os.abort = posix.abort = lambda: host.exit("os.abort()")
    atexit.register, atexit.unregister = _register, _unregister
