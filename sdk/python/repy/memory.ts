/** Bytes between game memory and Python. `reverse` mirrors the whole range that is copied, not each word of it. */
import { recomp_alloc } from "../../game/heap.ts";
import { readMemory, writeMemory, writeU32 } from "../../game/raw.ts";
import { attempt } from "../engine/enter.ts";
import type { REPY_Handle } from "../engine/handles.ts";

type Flag = boolean | number;

const ordered = (bytes: Uint8Array, reverse: Flag): Uint8Array => (reverse ? bytes.toReversed() : bytes);

const readRange = (address: number, length: number, reverse: Flag): Uint8Array =>
  length === 0 ? new Uint8Array() : ordered(readMemory(address, length), reverse);

function writeRange(address: number, bytes: Uint8Array, reverse: Flag): void {
  if (bytes.length > 0) writeMemory(address, ordered(bytes, reverse));
}

/** Python `bytes` holding `length` bytes from a game address, zeros included. */
export const REPY_MemcpyToBytes = (source: number, length: number, reverse: Flag): REPY_Handle =>
  attempt("REPY_MemcpyToBytes", 0, (py) => py.handle(py.bytes(readRange(source, length, reverse))));

/** {@link REPY_MemcpyToBytes} as a `bytearray`, which Python can change. */
export const REPY_MemcpyToByteArray = (source: number, length: number, reverse: Flag): REPY_Handle =>
  attempt("REPY_MemcpyToByteArray", 0, (py) =>
    py.handle(py.builtin("bytearray", py.bytes(readRange(source, length, reverse)))),
  );

/**
 * Copies up to `length` bytes of a Python buffer to a game address, and returns how many. A longer buffer is cut
 * before it is reversed; after a shorter one, the rest is left alone.
 */
export const REPY_MemcpyFromBuffer = (
  destination: number,
  length: number,
  reverse: Flag,
  buffer: REPY_Handle,
): number =>
  attempt("REPY_MemcpyFromBuffer", 0, (py) => {
    const bytes = py.toBytes(py.read(buffer)).subarray(0, length >>> 0);
    writeRange(destination, bytes, reverse);
    return bytes.length;
  });

/**
 * Copies a Python buffer into a new block from `recomp_alloc`, without a terminator, and returns its address for
 * `recomp_free`. `writeSize` gets the length: it is the game address of a u32, an object, or `null`.
 */
export const REPY_AllocAndCopyBuffer = (
  reverse: Flag,
  buffer: REPY_Handle,
  writeSize?: number | { value: number } | null,
): number =>
  attempt("REPY_AllocAndCopyBuffer", 0, (py) => {
    const bytes = py.toBytes(py.read(buffer));
    const address = recomp_alloc(bytes.length);
    if (address === 0) py.raise("MemoryError", `the game has no room for ${bytes.length} bytes`);
    writeRange(address, bytes, reverse);
    if (writeSize && typeof writeSize === "object") writeSize.value = bytes.length;
    else if (writeSize) writeU32(writeSize, bytes.length);
    return address;
  });
