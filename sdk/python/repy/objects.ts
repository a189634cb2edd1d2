/** Modules, attributes and calls. */
import type { Call, CString } from "../engine/call.ts";
import { attempt } from "../engine/enter.ts";
import type { OptionalHandle, REPY_Handle } from "../engine/handles.ts";
import type { Pointer } from "../engine/machine.ts";
import { type Key, readKey } from "./forms.ts";

/** Imports a module. The plugin's own folder is searched after the standard library. */
export const REPY_ImportModule = (name: CString): REPY_Handle =>
  attempt("REPY_ImportModule", 0, (py) => py.newHandle(py.c.PyImport_ImportModule(py.cString(name))));

/** {@link REPY_ConstructModuleFromCStr} for the first `length` UTF-8 bytes of the code. */
export const REPY_ConstructModuleFromCStrN = (
  name: CString,
  code: CString,
  length: number | undefined,
  addToSys: boolean | number,
): REPY_Handle =>
  attempt("REPY_ConstructModuleFromCStr", 0, (py) =>
    py.handle(
      py.helper("construct_module", py.cStr(name), py.cStr(code, length), py.bool(Boolean(addToSys))),
    ),
  );

/** Makes a module by running the code at once. With `addToSys`, other code can import it by its name. */
export const REPY_ConstructModuleFromCStr = (
  name: CString,
  code: CString,
  addToSys: boolean | number,
): REPY_Handle => REPY_ConstructModuleFromCStrN(name, code, undefined, addToSys);

/** Adds a folder or a zip file to `sys.path`. A relative path starts from the plugin's folder. */
export function REPY_AddCStrToSysPath(path: CString): void {
  attempt("REPY_AddCStrToSysPath", 0, (py) => py.helper("add_to_path", py.str(py.path(path))));
}

/** Python's `getattr`, with a default unless that is 0. */
export const REPY_GetAttr = (object: REPY_Handle, key: Key, fallback?: OptionalHandle): REPY_Handle =>
  attempt("REPY_GetAttr", 0, (py) => {
    const rest = fallback ? [py.read(fallback)] : [];
    return py.handle(py.builtin("getattr", py.read(object), readKey(py, key), ...rest));
  });
/** {@link REPY_GetAttr} with a string for the name. */
export const REPY_GetAttrCStr = REPY_GetAttr;

/** Python's `setattr`. It says whether that succeeded. */
export const REPY_SetAttr = (object: REPY_Handle, key: Key, value: REPY_Handle): boolean =>
  attempt("REPY_SetAttr", false, (py) => {
    const item = py.read(value);
    return py.builtin("setattr", py.read(object), readKey(py, key), item) !== 0;
  });
/** {@link REPY_SetAttr} with a string for the name. */
export const REPY_SetAttrCStr = REPY_SetAttr;

/** Python's `hasattr`. */
export const REPY_HasAttr = (object: REPY_Handle, key: Key): boolean =>
  attempt("REPY_HasAttr", false, (py) =>
    py.toBoolean(py.builtin("hasattr", py.read(object), readKey(py, key))),
  );
/** {@link REPY_HasAttr} with a string for the name. */
export const REPY_HasAttrCStr = REPY_HasAttr;

/** Python's `delattr`. It says whether that succeeded. */
export const REPY_DelAttr = (object: REPY_Handle, key: Key): boolean =>
  attempt("REPY_DelAttr", false, (py) => py.builtin("delattr", py.read(object), readKey(py, key)) !== 0);
/** {@link REPY_DelAttr} with a string for the name. */
export const REPY_DelAttrCStr = REPY_DelAttr;

type Arguments = [args?: OptionalHandle, kwargs?: OptionalHandle];

/** Calls the object or, given a key, its attribute. `PyObject_Call` trusts its types, so the arguments are converted. */
function call(py: Call, object: REPY_Handle, key: Key | undefined, [args, kwargs]: Arguments): Pointer {
  const [owner, positional, keywords] = [py.read(object), py.readOptional(args), py.readOptional(kwargs)];
  const callable = key === undefined ? owner : py.own(py.c.PyObject_GetAttr(owner, readKey(py, key)));
  const tuple = positional ? py.own(py.c.PySequence_Tuple(positional)) : py.tuple([]);
  return py.own(py.c.PyObject_Call(callable, tuple, keywords && py.builtin("dict", keywords)));
}

/** Calls an object with a tuple of arguments and a dict of keywords, either of which may be 0. It says whether that succeeded. */
export const REPY_Call = (callable: REPY_Handle, ...given: Arguments): boolean =>
  attempt("REPY_Call", false, (py) => call(py, callable, undefined, given) !== 0);

/** {@link REPY_Call}, giving the result. */
export const REPY_CallReturn = (callable: REPY_Handle, ...given: Arguments): REPY_Handle =>
  attempt("REPY_CallReturn", 0, (py) => py.handle(call(py, callable, undefined, given)));

/** {@link REPY_Call} for a method, or a module's function. */
export const REPY_CallAttr = (object: REPY_Handle, key: Key, ...given: Arguments): boolean =>
  attempt("REPY_CallAttr", false, (py) => call(py, object, key, given) !== 0);
/** {@link REPY_CallAttr} with a string for the name. */
export const REPY_CallAttrCStr = REPY_CallAttr;

/** {@link REPY_CallAttr}, giving the result. */
export const REPY_CallAttrReturn = (object: REPY_Handle, key: Key, ...given: Arguments): REPY_Handle =>
  attempt("REPY_CallAttrReturn", 0, (py) => py.handle(call(py, object, key, given)));
/** {@link REPY_CallAttrReturn} with a string for the name. */
export const REPY_CallAttrCStrReturn = REPY_CallAttrReturn;
