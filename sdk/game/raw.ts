import { isUint8Array } from "node:util/types";
import { badArgument, checkIndex } from "./arguments.ts";
import type { Scalar } from "./field-types.ts";
import { rawMemory } from "./heap.ts";
import { checkAddress, encodeScalar, readScalar, SCALAR_SIZES } from "./scalars.ts";

/** Twice the console's whole memory. More would keep the game waiting. */
const MOST_BYTES = 16 * 1024 * 1024;

const checkLength = (subject: string, length: number): number =>
  checkIndex(subject, length, MOST_BYTES + 1, `from 0 to ${MOST_BYTES} bytes`);

/** A copy of the game's memory, in the console's big-endian order. An address may be signed or unsigned. */
export function readMemory(address: number, length: number): Uint8Array {
  const start = checkAddress("readMemory", address, checkLength("readMemory", length));
  return rawMemory("readMemory").read(start, length);
}

/** Writes bytes in the console's big-endian order. The game gets them only if the callback succeeds. */
export function writeMemory(address: number, bytes: Uint8Array): void {
  if (!isUint8Array(bytes)) throw badArgument("writeMemory", bytes, "the bytes as a Uint8Array");
  const start = checkAddress("writeMemory", address, checkLength("writeMemory", bytes.length));
  rawMemory("writeMemory").write(start, bytes);
}

type ValueOf<Type extends Scalar> = Type extends "u64" ? bigint : number;

function reader<Type extends Scalar>(type: Type): (address: number) => ValueOf<Type> {
  const name = `read${type.toUpperCase()}`;
  return (address) =>
    readScalar(rawMemory(name), type, checkAddress(name, address, SCALAR_SIZES[type])) as ValueOf<Type>;
}

function writer<Type extends Scalar>(type: Type): (address: number, value: ValueOf<Type>) => void {
  const name = `write${type.toUpperCase()}`;
  const subject = `The value for ${name}`;
  return (address, value) =>
    rawMemory(name).write(
      checkAddress(name, address, SCALAR_SIZES[type]),
      encodeScalar(subject, type, value),
    );
}

/** Reads an unsigned byte from a game address. */
export const readU8 = reader("u8");
/** Reads a signed byte from a game address. */
export const readS8 = reader("s8");
/** Reads an unsigned 16-bit number from a game address. */
export const readU16 = reader("u16");
/** Reads a signed 16-bit number from a game address. */
export const readS16 = reader("s16");
/** Reads an unsigned 32-bit number or a pointer from a game address. */
export const readU32 = reader("u32");
/** Reads a signed 32-bit number from a game address. */
export const readS32 = reader("s32");
/** Reads an unsigned 64-bit number from a game address. */
export const readU64 = reader("u64");
/** Reads a 32-bit float from a game address. */
export const readF32 = reader("f32");

/** Writes an unsigned byte to a game address. */
export const writeU8 = writer("u8");
/** Writes a signed byte to a game address. */
export const writeS8 = writer("s8");
/** Writes an unsigned 16-bit number to a game address. */
export const writeU16 = writer("u16");
/** Writes a signed 16-bit number to a game address. */
export const writeS16 = writer("s16");
/** Writes an unsigned 32-bit number or a pointer to a game address. */
export const writeU32 = writer("u32");
/** Writes a signed 32-bit number to a game address. */
export const writeS32 = writer("s32");
/** Writes an unsigned 64-bit number to a game address. */
export const writeU64 = writer("u64");
/** Writes a 32-bit float to a game address. */
export const writeF32 = writer("f32");
