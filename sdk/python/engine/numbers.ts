/** Checks the numbers that plugins pass where C takes them. */
import type { Call } from "./call.ts";

const describe = (value: unknown): string =>
  typeof value === "number" ? String(value) : value === null ? "null" : typeof value;

export function checkInteger(py: Call, value: unknown): bigint {
  if (typeof value === "bigint") return value;
  if (typeof value === "boolean" || Number.isInteger(value)) return BigInt(value as boolean | number);
  return py.raise("TypeError", `expected an integer, not ${describe(value)}`);
}

/** As in C, signed and unsigned integers of one size pass for each other. */
export function checkBits(py: Call, value: unknown, bits: 32 | 64): bigint {
  const integer = checkInteger(py, value);
  if (BigInt.asIntN(bits, integer) === integer || BigInt.asUintN(bits, integer) === integer) return integer;
  return py.raise("OverflowError", `${integer} does not fit in ${bits} bits`);
}

export const checkInt = (py: Call, value: unknown): number => Number(checkBits(py, value, 32)) | 0;

export function checkNumber(py: Call, value: unknown): number {
  if (typeof value === "number" || typeof value === "bigint") return Number(value);
  return py.raise("TypeError", `expected a number, not ${describe(value)}`);
}
