import { EztrError } from "../errors.ts";
import { isIntegerIn, showValue } from "./scalars.ts";

export function badArgument(macro: string, value: unknown, expected: string): EztrError {
  return new EztrError("bad-argument", `${macro} got ${showValue(value)}.`, `Pass ${expected}.`);
}

export function checkNumber(macro: string, value: number): number {
  if (!Number.isFinite(value)) throw badArgument(macro, value, "a number");
  return value;
}

/** An index that C would use unchecked. */
export function checkIndex(macro: string, index: number, count: number, expected: string): number {
  if (!isIntegerIn(index, 0, count - 1)) throw badArgument(macro, index, expected);
  return index;
}

export function elementAt<T>(macro: string, list: readonly T[], index: number, expected: string): T {
  return list[checkIndex(macro, index, list.length, expected)] as T;
}
