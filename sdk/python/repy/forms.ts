/** What several families of REPY functions have in common. */
import type { Call, CString } from "../engine/call.ts";
import type { REPY_Handle } from "../engine/handles.ts";
import type { Pointer } from "../engine/machine.ts";
import { REPY_MakeSUH } from "./handles.ts";

/** The `_SUH` form of a function. */
export const singleUse =
  <Args extends unknown[]>(create: (...args: Args) => REPY_Handle) =>
  (...args: Args): REPY_Handle =>
    REPY_MakeSUH(create(...args));

/** The objects of a `count, ...` parameter list. All the handles are read first, so single-use ones die either way. */
export function readCounted(py: Call, count: number, handles: readonly REPY_Handle[]): Pointer[] {
  const objects = handles.map((handle) => py.read(handle));
  if (count >= 0 && count <= handles.length) return objects.slice(0, count);
  return py.raise("TypeError", `the count is ${count}, but ${handles.length} handles follow it`);
}

/** A handle or a C string. C needs a `CStr` form of each function for the latter; here either form takes both. */
export type Key = REPY_Handle | CString;

/** Making a `str` can fail, so call this after reading the other handles. */
export const readKey = (py: Call, key: Key): Pointer =>
  typeof key === "number" ? py.read(key) : py.cStr(key);
