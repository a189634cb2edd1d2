/** Lets Python call a plugin's function that is written the C way, with handles. */
import { type Call, RAISED } from "../engine/call.ts";
import type { Pointer } from "../engine/machine.ts";
import { isNull } from "./varargs.ts";

/**
 * In C, a function fails by returning `NULL` while the error of a call that it made is still set. Here that error
 * was stored, so it is raised again. With no new error, the empty result is passed on.
 */
export function callPlugin(py: Call, callback: () => unknown): unknown {
  const earlier = py.context.error && py.hold(py.context.error);
  const result = callback();
  const { error } = py.context;
  if (!isNull(result) || error === earlier || error === 0) return result;
  py.c.Py_IncRef(error);
  py.c.PyErr_SetRaisedException(error);
  throw RAISED;
}

/** Takes over a new reference, as C does with what a function returns: the handle is released. */
export function steal(py: Call, handle: unknown): Pointer {
  const object = py.read(handle as number);
  py.defer(() => py.context.handles.release(handle as number));
  return object;
}

/** A handle that lasts until the callback returns. */
export function lend(py: Call, object: Pointer): number {
  if (object === 0) return 0;
  const handle = py.handle(object);
  py.defer(() => py.context.handles.release(handle));
  return handle;
}
