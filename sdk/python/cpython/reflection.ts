/** A frame is executing only while Python has called the plugin, through a module's function or its init. */
import { attempt } from "../engine/enter.ts";
import type { REPY_Handle } from "../engine/handles.ts";

/** A borrowed handle to the dict of builtins. */
export const PyEval_GetBuiltins = (): REPY_Handle =>
  attempt("PyEval_GetBuiltins", 0, (py) => py.borrowedHandle(py.c.PyEval_GetBuiltins()));

/** A borrowed handle to the local variables of the Python code that called the plugin, or 0. */
export const PyEval_GetLocals = (): REPY_Handle =>
  attempt(
    "PyEval_GetLocals",
    0,
    (py) => py.c.PyEval_GetFrame() && py.borrowedHandle(py.c.PyEval_GetLocals()),
  );

/** A borrowed handle to the global variables of the Python code that called the plugin, or 0. */
export const PyEval_GetGlobals = (): REPY_Handle =>
  attempt("PyEval_GetGlobals", 0, (py) => py.borrowedHandle(py.c.PyEval_GetGlobals()));

/** A borrowed handle to the frame of the Python code that called the plugin, or 0. */
export const PyEval_GetFrame = (): REPY_Handle =>
  attempt("PyEval_GetFrame", 0, (py) => py.borrowedHandle(py.c.PyEval_GetFrame()));

/** Always 0: Python 3 has no restricted mode. */
export const PyEval_GetRestricted = (): number => 0;

/** The name of a function or a method; for any other object, the name of its type. */
export const PyEval_GetFuncName = (callable: REPY_Handle): string | null =>
  attempt("PyEval_GetFuncName", null, (py) =>
    py.wasm.readText(py.checked(py.c.PyEval_GetFuncName(py.read(callable)))),
  );

/** What follows {@link PyEval_GetFuncName} in a description: "()" for a function or a method, or " object". */
export const PyEval_GetFuncDesc = (callable: REPY_Handle): string | null =>
  attempt("PyEval_GetFuncDesc", null, (py) => py.wasm.readText(py.c.PyEval_GetFuncDesc(py.read(callable))));
