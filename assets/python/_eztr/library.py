"""Makes imports from the standard library quick, and keeps their time off the plugin's clock.

The library comes as zipped source, which each interpreter would compile twice over.
"""

import marshal
import os
import sys
import zipimport
from zlib import crc32

import _eztr_host as host

_ARCHIVE = next(path for path in sys.path if path.endswith(".zip"))
_compile_source = zipimport._compile_source
_exec_module = zipimport.zipimporter.exec_module


def _checksum(data):
    return crc32(data).to_bytes(4)


def _read(path):
    try:
        with open(path, "rb") as file:
            checksum, data = file.read(4), file.read()
    except OSError:
        return None
    return marshal.loads(data) if data and checksum == _checksum(data) else None


def _write(path, code):
    """Need not be atomic: a torn file fails its checksum, and is written again."""
    data = marshal.dumps(code)
    try:
        os.makedirs(host.bytecode_folder, exist_ok=True)
        with open(path, "wb") as file:
            file.write(_checksum(data) + data)
    except OSError:
        pass  # Without a cache, imports are only slower.


def _compile_cached(pathname, source):
    if not pathname.startswith(_ARCHIVE):
        return _compile_source(pathname, source)
    path = f"{host.bytecode_folder}/{pathname.removeprefix(_ARCHIVE + '/').replace('/', '.')}.bin"
    code = _read(path)
    if code is None:
        code = host.off_the_clock(_compile_source, pathname, source)
        _write(path, code)
    return code


def _exec_off_the_clock(importer, module):
    if importer.archive == _ARCHIVE:
        host.off_the_clock(_exec_module, importer, module)
    else:
        _exec_module(importer, module)


def install():
    zipimport._compile_source = _compile_cached
    zipimport.zipimporter.exec_module = _exec_off_the_clock
