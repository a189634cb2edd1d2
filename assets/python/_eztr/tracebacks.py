"""Describes exceptions.

The `traceback` module takes longer to import than the game waits for a message, and would quote a file as it is
on disk, not as the running version was compiled.
"""

import sys

from . import versions
from .imports import PACKAGE_FOLDER

_HIDDEN = ("<frozen importlib", "<frozen zipimport", PACKAGE_FOLDER)
_MAX_FRAMES = 30
_MAX_CHAIN = 5


def _frames(error):
    """The file, line and function of each frame, outermost first."""
    frames = []
    entry = error.__traceback__
    while entry:
        code = entry.tb_frame.f_code
        if not code.co_filename.startswith(_HIDDEN):
            frames.append((code.co_filename, entry.tb_lineno, code.co_name))
        entry = entry.tb_next
    if isinstance(error, SyntaxError) and error.filename:
        frames.append((error.filename, error.lineno, None))
    return frames


def _sources():
    return versions.current.sources if versions.current else {}


def _show_frame(file, line, function):
    heading = f'  File "{file}", line {line}' + (f", in {function}" if function else "")
    lines = _sources().get(file, "").split("\n")
    quoted = lines[line - 1].strip() if line and line <= len(lines) else ""
    return f"{heading}\n    {quoted}" if quoted else heading


def _summary(error):
    try:
        message = error.msg if isinstance(error, SyntaxError) else str(error)
    except Exception:
        message = "<its message cannot be shown>"
    return f"{type(error).__name__}: {message}" if message else type(error).__name__


def _show(error, depth=1):
    frames = _frames(error)
    lines = ["Traceback (most recent call last):"] if frames else []
    if len(frames) > _MAX_FRAMES:
        lines.append(f"  [{len(frames) - _MAX_FRAMES} earlier frames]")
    lines += [_show_frame(*frame) for frame in frames[-_MAX_FRAMES:]]
    lines.append(_summary(error))
    earlier = error.__cause__ if error.__suppress_context__ else error.__context__
    if earlier is not None and depth < _MAX_CHAIN:
        lines[:0] = [_show(earlier, depth + 1), "", "That led to:", ""]
    return "\n".join(lines)


def _encodable(text):
    return text.encode(errors="backslashreplace").decode()


def _place(error):
    for file, line, function in reversed(_frames(error)):
        if file in _sources():
            column = {"column": error.offset} if function is None and error.offset else {}
            return {"file": file, "line": line or 1, **column}
    return None


def describe(error):
    return {
        "summary": _encodable(_summary(error)),
        "traceback": _encodable(_show(error)),
        "place": _place(error),
        "isSyntax": isinstance(error, SyntaxError),
        "thrown": getattr(error, "_thrown", None),
    }


def calling_place():
    """The innermost line of the plugin's own files that is running."""
    frame = sys._getframe()
    while frame and frame.f_code.co_filename not in _sources():
        frame = frame.f_back
    return frame and {"file": frame.f_code.co_filename, "line": frame.f_lineno}
