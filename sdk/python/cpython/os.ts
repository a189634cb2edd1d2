/** The operating system, as far as a plugin has one. */
import { type PluginScope, requireScope } from "../../plugin/scope.ts";
import type { CString } from "../engine/call.ts";
import { attempt } from "../engine/enter.ts";
import { type FILE, fileOf } from "./files.ts";
import { isNull } from "./varargs.ts";

/** 1 if the file is a terminal, and otherwise 0. */
export const Py_FdIsInteractive = (file: FILE, filename: CString | null): number =>
  attempt("Py_FdIsInteractive", 0, (py) =>
    py.c.Py_FdIsInteractive(fileOf(py, file), isNull(filename) ? 0 : py.cString(filename)),
  );

/** When a file was last changed, in whole seconds since 1970, or -1. */
export const PyOS_GetLastModificationTime = (filename: CString): number =>
  attempt("PyOS_GetLastModificationTime", -1, (py) =>
    Number(py.toBigInt(py.helper("modification_time", py.str(py.path(filename))))),
  );

/** Has nothing to mend, because this Python cannot fork. */
export function PyOS_AfterFork(): void {
  requireScope("PyOS_AfterFork");
}

/** 1 if Python has no stack left for another call, and otherwise 0. */
export const PyOS_CheckStack = (): number =>
  attempt("PyOS_CheckStack", 1, (py) => {
    const isFull = py.c.Py_EnterRecursiveCall(py.cString("")) !== 0;
    if (isFull) py.c.PyErr_Clear();
    else py.c.Py_LeaveRecursiveCall();
    return Number(isFull);
  });

/** The default handling of a signal. */
export const SIG_DFL = 0;
/** The handler that ignores a signal. */
export const SIG_IGN = 1;
/** What comes back for a signal that does not exist, or cannot be handled. */
export const SIG_ERR = -1;

/** A function, or one of the `SIG_` values. */
export type PyOS_sighandler_t = ((signal: number) => void) | typeof SIG_DFL | typeof SIG_IGN | typeof SIG_ERR;

const LAST_SIGNAL = 64;
const [SIGKILL, SIGSTOP] = [9, 19];

const handlers = new WeakMap<PluginScope, ReadonlyMap<number, PyOS_sighandler_t>>();

/** The handler that this plugin has set for a signal. */
export function PyOS_getsig(signal: number): PyOS_sighandler_t {
  const table = handlers.get(requireScope("PyOS_getsig"));
  if (!Number.isInteger(signal) || signal < 1 || signal > LAST_SIGNAL) return SIG_ERR;
  return table?.get(signal) ?? SIG_DFL;
}

/** Records this plugin's handler for a signal, and returns the one before. The system's signals stay with the host. */
export function PyOS_setsig(signal: number, handler: PyOS_sighandler_t | null): PyOS_sighandler_t {
  const scope = requireScope("PyOS_setsig");
  const earlier = PyOS_getsig(signal);
  if (earlier === SIG_ERR || handler === SIG_ERR || signal === SIGKILL || signal === SIGSTOP) return SIG_ERR;
  handlers.set(scope, new Map(handlers.get(scope)).set(signal, handler ?? SIG_DFL));
  return earlier;
}
