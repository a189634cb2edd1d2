/** The last failure stays stored, through later successes, until it is cleared or another takes its place. */
import type { Call } from "../engine/call.ts";
import { enter } from "../engine/enter.ts";
import type { REPY_Handle } from "../engine/handles.ts";
import type { Pointer } from "../engine/machine.ts";

const partOfError = (subject: string, part: (py: Call, error: Pointer) => Pointer): REPY_Handle =>
  enter(subject, (py) => py.handle(py.context.error === 0 ? py.none : part(py, py.context.error)));

/** Whether a failure is stored. */
export const REPY_IsErrorSet = (): boolean => enter("REPY_IsErrorSet", ({ context }) => context.error !== 0);

/** A new handle to the class of the stored exception, or to `None`. */
export const REPY_GetErrorType = (): REPY_Handle =>
  partOfError("REPY_GetErrorType", (py, error) => py.c.Py_TYPE(error));

/** A new handle to the stored exception, or to `None`. */
export const REPY_GetErrorValue = (): REPY_Handle => partOfError("REPY_GetErrorValue", (_py, error) => error);

/** A new handle to the traceback of the stored exception, or to `None`. */
export const REPY_GetErrorTrace = (): REPY_Handle =>
  partOfError("REPY_GetErrorTrace", (py, error) => py.attribute(error, "__traceback__"));

/** Forgets the stored failure. */
export function REPY_ClearError(): void {
  enter("REPY_ClearError", ({ context }) => context.storeError(0));
}
