"""The part of the SDK that is written in Python. TypeScript calls these names, and supplies `_eztr_host`."""

from . import imports, library, process, versions
from .chapter import (
    append_inittab,
    drop_modules,
    file_descriptor,
    find_extension,
    fix_up_extension,
    modification_time,
    pin_groups,
)
from .imports import add_to_path, construct_module, load_file, public_names
from .objects import HostObject, Text, raise_thrown, simplify
from .tracebacks import describe
from .versions import drop_version, select_version

process.install()
library.install()
imports.install()
versions.remember_fresh_state()
