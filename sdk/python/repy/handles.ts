import { attempt, enter } from "../engine/enter.ts";
import type { REPY_Handle } from "../engine/handles.ts";

/** No object at all, which is not the same as Python's `None`. Failed calls return it. */
export const REPY_NO_OBJECT = 0;

/** The same as {@link REPY_NO_OBJECT}. */
export const REPY_NO_HANDLE = 0;

/** Gives up a handle. Python frees the object once nothing else refers to it. */
export function REPY_Release(handle: REPY_Handle): void {
  enter("REPY_Release", ({ context: { handles } }) => {
    handles.get(handle); // Throws for one that is already gone.
    handles.release(handle);
  });
}

/** Whether the number is one of this plugin's live handles. It does not use up a single-use one. */
export const REPY_IsValidHandle = (handle: REPY_Handle): boolean =>
  enter("REPY_IsValidHandle", ({ context }) => context.handles.has(handle));

/** Whether a handle is single-use. Asking does not use it up. */
export const REPY_GetSUH = (handle: REPY_Handle): boolean =>
  enter("REPY_GetSUH", ({ context }) => context.handles.get(handle).singleUse);

/** Makes a handle single-use, or permanent again. */
export function REPY_SetSUH(handle: REPY_Handle, singleUse: boolean | number): void {
  enter("REPY_SetSUH", ({ context }) => (context.handles.get(handle).singleUse = Boolean(singleUse)));
}

/**
 * Makes a handle single-use, and returns it: the next call that reads it also releases it. The 0 of a failed call
 * passes through.
 */
export function REPY_MakeSUH(handle: REPY_Handle): REPY_Handle {
  if (handle !== REPY_NO_OBJECT) REPY_SetSUH(handle, true);
  return handle;
}

/** A new, permanent handle to the same object. A single-use original is used up. */
export const REPY_CopyHandle = (handle: REPY_Handle): REPY_Handle =>
  attempt("REPY_CopyHandle", 0, (py) => py.handle(py.read(handle)));
