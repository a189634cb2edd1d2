import { inspect } from "node:util";
import { EztrError } from "../errors.ts";
import { formatAddress } from "../text/ids.ts";
import type { Scalar } from "./field-types.ts";
import { type Memory, MEMORY_END, MEMORY_START } from "./session.ts";

export const SCALAR_SIZES = { u8: 1, s8: 1, u16: 2, s16: 2, u32: 4, s32: 4, u64: 8, f32: 4 } as const;

const scratch = new Uint8Array(8);
const scratchView = new DataView(scratch.buffer);

/** Any value, short enough for an error message. */
export const showValue = (value: unknown): string =>
  inspect(value, { depth: -1, maxStringLength: 40, breakLength: Infinity });

export function badValue(subject: string, value: unknown, expected: string): EztrError {
  return new EztrError("bad-value", `${subject} cannot be ${showValue(value)}.`, `Give it ${expected}.`);
}

export const isIntegerIn = (value: unknown, min: number, max: number): value is number =>
  typeof value === "number" && Number.isInteger(value) && value >= min && value <= max;

/** Makes an address unsigned, having checked that `length` bytes there lie in the game's memory. */
export function checkAddress(subject: string, address: unknown, length: number): number {
  const isWord = isIntegerIn(address, -(2 ** 31), 2 ** 32 - 1);
  if (isWord && address >>> 0 >= MEMORY_START && (address >>> 0) + length <= MEMORY_END) return address >>> 0;
  throw new EztrError(
    "bad-address",
    `${subject}: ${length} bytes at ${isWord ? formatAddress(address) : showValue(address)} are not in the game's memory.`,
    `Addresses run from ${formatAddress(MEMORY_START)} to ${formatAddress(MEMORY_END - 1)}, and 0 is a null pointer.`,
  );
}

export function readScalar(memory: Memory, type: Exclude<Scalar, "u64">, address: number): number;
export function readScalar(memory: Memory, type: "u64", address: number): bigint;
export function readScalar(memory: Memory, type: Scalar, address: number): number | bigint;
export function readScalar(memory: Memory, type: Scalar, address: number): number | bigint {
  scratch.set(memory.read(address, SCALAR_SIZES[type]));
  switch (type) {
    case "u8":
      return scratchView.getUint8(0);
    case "s8":
      return scratchView.getInt8(0);
    case "u16":
      return scratchView.getUint16(0);
    case "s16":
      return scratchView.getInt16(0);
    case "u32":
      return scratchView.getUint32(0);
    case "s32":
      return scratchView.getInt32(0);
    case "u64":
      return scratchView.getBigUint64(0);
    case "f32":
      return scratchView.getFloat32(0);
  }
}

/**
 * An integer fits if it does so signed or unsigned: JavaScript's bit operators give signed results,
 * and C code writes 0xFFFF to an `s16`.
 */
export function encodeScalar(subject: string, type: Scalar, value: unknown): Uint8Array {
  const size = SCALAR_SIZES[type];
  if (type === "f32") {
    if (typeof value !== "number") throw badValue(subject, value, "a number");
    scratchView.setFloat32(0, value);
  } else if (type === "u64") {
    if (typeof value !== "bigint" || value < -(2n ** 63n) || value >= 2n ** 64n) {
      throw badValue(subject, value, "a bigint that fits 64 bits, such as 100n");
    }
    scratchView.setBigUint64(0, value);
  } else {
    const count = 2 ** (size * 8);
    if (!isIntegerIn(value, -count / 2, count - 1)) {
      const min = type.startsWith("s") ? -count / 2 : 0;
      throw badValue(subject, value, `a whole number from ${min} to ${min + count - 1}`);
    }
    scratchView.setUint32(0, value << (32 - size * 8));
  }
  return scratch.slice(0, size);
}
