/** Compiling and running code. A scope is a dict: globals of 0 are a new one, and locals of 0 are the globals. */
import type { Call, CString } from "../engine/call.ts";
import { attempt } from "../engine/enter.ts";
import type { OptionalHandle, REPY_Handle } from "../engine/handles.ts";
import type { Pointer } from "../engine/machine.ts";
import { readCounted, singleUse } from "./forms.ts";

/** Code that is a series of statements. */
export const REPY_CODE_EXEC = 0;
/** Code that is one expression. */
export const REPY_CODE_EVAL = 1;
/** One statement as typed at a prompt, which prints the value of an expression. */
export const REPY_CODE_SINGLE = 2;

/** The kind of code to compile. */
export type REPY_CodeMode = typeof REPY_CODE_EXEC | typeof REPY_CODE_EVAL | typeof REPY_CODE_SINGLE;

const MODES: readonly string[] = ["exec", "eval", "single"];

/** Python's `compile`, with a handle for each argument. The mode is a `str`: "exec", "eval" or "single". */
export const REPY_Compile = (code: REPY_Handle, identifier: REPY_Handle, mode: REPY_Handle): REPY_Handle =>
  attempt("REPY_Compile", 0, (py) =>
    py.handle(py.builtin("compile", py.read(code), py.read(identifier), py.read(mode))),
  );

function compile(py: Call, code: Pointer, identifier: CString, mode: number): REPY_Handle {
  const name = MODES[mode] ?? py.raise("ValueError", `${mode} is not a REPY_CodeMode`);
  return py.handle(py.builtin("compile", code, py.cStr(identifier), py.str(name)));
}

/** Compiles a string once, to be run many times. Tracebacks show `identifier` as its file. */
export const REPY_CompileCStr = (code: CString, identifier: CString, mode: REPY_CodeMode): REPY_Handle =>
  attempt("REPY_CompileCStr", 0, (py) => compile(py, py.cStr(code), identifier, mode));

/** {@link REPY_CompileCStr} for the first `length` UTF-8 bytes of the code. */
export const REPY_CompileCStrN = (
  code: CString,
  length: number,
  identifier: CString,
  mode: REPY_CodeMode,
): REPY_Handle =>
  attempt("REPY_CompileCStrN", 0, (py) => compile(py, py.cStr(code, length), identifier, mode));

type Scopes = [globals?: OptionalHandle, locals?: OptionalHandle];

/** The scopes are read before the code is made, so that single-use ones die even if that fails. */
function run(py: Call, builtin: "exec" | "eval", code: () => Pointer, [globals, locals]: Scopes): Pointer {
  const globalScope = py.readOptional(globals) || py.dict();
  const localScope = py.readOptional(locals) || globalScope;
  return py.builtin(builtin, code(), globalScope, localScope);
}

const execute = (subject: string, code: (py: Call) => Pointer, scopes: Scopes): boolean =>
  attempt(subject, false, (py) => run(py, "exec", () => code(py), scopes) !== 0);

const evaluate = (subject: string, code: (py: Call) => Pointer, scopes: Scopes): REPY_Handle =>
  attempt(subject, 0, (py) => py.handle(run(py, "eval", () => code(py), scopes)));

/** Runs statements from a code object, a `str`, `bytes` or a `bytearray`, and says whether they succeeded. */
export const REPY_Exec = (code: REPY_Handle, ...scopes: Scopes): boolean =>
  execute("REPY_Exec", (py) => py.read(code), scopes);

/** Runs statements from a string, which is compiled on each call. */
export const REPY_ExecCStr = (code: CString, ...scopes: Scopes): boolean =>
  execute("REPY_ExecCStr", (py) => py.cStr(code), scopes);

/** {@link REPY_ExecCStr} for the first `length` UTF-8 bytes of the code. */
export const REPY_ExecCStrN = (code: CString, length: number, ...scopes: Scopes): boolean =>
  execute("REPY_ExecCStrN", (py) => py.cStr(code, length), scopes);

/** The value of an expression, from a code object (the fast way), a `str`, `bytes` or a `bytearray`. */
export const REPY_Eval = (code: REPY_Handle, ...scopes: Scopes): REPY_Handle =>
  evaluate("REPY_Eval", (py) => py.read(code), scopes);

/** The value of an expression in a string, which is compiled on each call. */
export const REPY_EvalCStr = (code: CString, ...scopes: Scopes): REPY_Handle =>
  evaluate("REPY_EvalCStr", (py) => py.cStr(code), scopes);

/** {@link REPY_EvalCStr} for the first `length` UTF-8 bytes of the code. */
export const REPY_EvalCStrN = (code: CString, length: number, ...scopes: Scopes): REPY_Handle =>
  evaluate("REPY_EvalCStrN", (py) => py.cStr(code, length), scopes);

/**
 * Binds `size` objects to the names `_0`, `_1` and so on. Given 0 it makes a dict; given a dict, it returns the same
 * handle without using it up.
 *
 * @example
 * REPY_EvalCStr("_0 * 2", REPY_VL_SUH(0, 1, REPY_CreateS32_SUH(21)), 0);
 */
export const REPY_VariadicLocals = (
  dict: OptionalHandle,
  size: number,
  ...values: REPY_Handle[]
): REPY_Handle =>
  attempt("REPY_VariadicLocals", 0, (py) => {
    const objects = readCounted(py, size, values);
    const given = dict ?? 0;
    const scope = given ? py.hold(py.context.handles.get(given).object) : py.dict();
    objects.forEach((object, index) => py.setItem(scope, py.str(`_${index}`), object));
    return given || py.handle(scope);
  });

/** {@link REPY_VariadicLocals}, as a single-use handle. A dict that was passed in becomes single-use too. */
export const REPY_VariadicLocals_SUH = singleUse(REPY_VariadicLocals);

/** Short for {@link REPY_VariadicLocals}. */
export const REPY_VL = REPY_VariadicLocals;

/** Short for {@link REPY_VariadicLocals_SUH}. */
export const REPY_VL_SUH = REPY_VariadicLocals_SUH;
