import type { CString } from "../engine/call.ts";
import { attempt, enter } from "../engine/enter.ts";
import type { OptionalHandle, REPY_Handle } from "../engine/handles.ts";

/** Imports a module. For a dotted name it gives that module, not the package at the top. */
export const PyImport_ImportModule = (name: CString): REPY_Handle =>
  attempt("PyImport_ImportModule", 0, (py) => py.newHandle(py.c.PyImport_ImportModule(py.cString(name))));

/** Python's `__import__`: for a dotted name it gives the package at the top, unless `fromlist` has names in it. */
export const PyImport_ImportModuleEx = (
  name: CString,
  globals?: OptionalHandle,
  locals?: OptionalHandle,
  fromlist?: OptionalHandle,
): REPY_Handle =>
  attempt("PyImport_ImportModuleEx", 0, (py) => {
    const objects = [globals, locals, fromlist].map((handle) => py.readOptional(handle));
    return py.newHandle(py.c.PyImport_ImportModuleLevel(py.cString(name), ...objects, 0));
  });

/** Imports the module that a `str` names, through whatever `__import__` is in force. */
export const PyImport_Import = (name: REPY_Handle): REPY_Handle =>
  attempt("PyImport_Import", 0, (py) => py.newHandle(py.c.PyImport_Import(py.read(name))));

/** Runs a module's file again, in the same module. Names that the file no longer sets remain. */
export const PyImport_ReloadModule = (module: REPY_Handle): REPY_Handle =>
  attempt("PyImport_ReloadModule", 0, (py) => py.newHandle(py.c.PyImport_ReloadModule(py.read(module))));

/** A borrowed handle to the module of that name in `sys.modules`. If there is none, it adds an empty one. */
export const PyImport_AddModule = (name: CString): REPY_Handle =>
  attempt("PyImport_AddModule", 0, (py) => py.borrowedHandle(py.c.PyImport_AddModule(py.cString(name))));

/** Runs a code object as the module of that name. If it fails, the module leaves `sys.modules`. */
export const PyImport_ExecCodeModule = (name: CString, code: REPY_Handle): REPY_Handle =>
  attempt("PyImport_ExecCodeModule", 0, (py) => {
    const object = py.read(code);
    // CPython checks neither, and would crash.
    if (!py.isInstance(object, "PyCode_Type") || py.toBoolean(py.attribute(object, "co_freevars"))) {
      py.raise("TypeError", "expected a code object without free variables");
    }
    return py.newHandle(py.c.PyImport_ExecCodeModule(py.cString(name), object));
  });

/** The number that this Python's .pyc files begin with, in little-endian order. */
export const PyImport_GetMagicNumber = (): number =>
  attempt("PyImport_GetMagicNumber", -1, (py) => py.checked(py.c.PyImport_GetMagicNumber()));

/** A borrowed handle to the plugin's `sys.modules`. */
export const PyImport_GetModuleDict = (): REPY_Handle =>
  attempt("PyImport_GetModuleDict", 0, (py) => py.borrowedHandle(py.c.PyImport_GetModuleDict()));

/** Makes the plugin's interpreter now, which otherwise happens on its first use. */
export function _PyImport_Init(): void {
  enter("_PyImport_Init", () => undefined);
}

/** Takes the plugin's own modules out of `sys.modules`, so that they run again when next imported. */
export function PyImport_Cleanup(): void {
  attempt("PyImport_Cleanup", 0, (py) => py.helper("drop_modules", py.bool(false)));
}

/** {@link PyImport_Cleanup}, which also forgets what {@link _PyImport_FixupExtension} has saved. */
export function _PyImport_Fini(): void {
  attempt("_PyImport_Fini", 0, (py) => py.helper("drop_modules", py.bool(true)));
}

/** Saves a copy of a loaded module's contents under `filename`, and gives a borrowed handle to that dict. */
export const _PyImport_FixupExtension = (name: CString, filename: CString): REPY_Handle =>
  attempt("_PyImport_FixupExtension", 0, (py) =>
    py.borrowedHandle(py.helper("fix_up_extension", py.cStr(name), py.cStr(filename))),
  );

/** Restores a module from the copy under `filename`, as a borrowed handle. With no copy it gives 0, and no error. */
export const _PyImport_FindExtension = (name: CString, filename: CString): REPY_Handle =>
  attempt("_PyImport_FindExtension", 0, (py) => {
    const module = py.helper("find_extension", py.cStr(name), py.cStr(filename));
    return module === py.none ? 0 : py.borrowedHandle(module);
  });
