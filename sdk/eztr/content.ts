import { Code, CONTENT_SIZE } from "../text/codes.ts";
import type { TextSource } from "../text/stream.ts";
import { checkDestination, clampSize, readSource, writeTerminated } from "./bytes.ts";

/** Empties content by writing a terminator over its first byte. The other bytes stay. */
export function EZTR_MsgSContent_SetEmpty(cont: Uint8Array): void {
  checkDestination(cont);
  cont[0] = Code.END;
}

/** The number of bytes before the terminator, at most 1269. Codes and their arguments count. */
export function EZTR_MsgSContent_Len(cont: TextSource): number {
  return Math.min(readSource(cont).length, CONTENT_SIZE);
}

/**
 * Replaces the content in `dst` with the start of `src`. A control code that does not fit is left out whole.
 * @param len The most bytes to write, **terminator included**: 4 copies three letters, and 0 writes nothing.
 * @returns The length of `src`, or `len` if that is less.
 */
export function EZTR_MsgSContent_NCopy(dst: Uint8Array, src: TextSource, len: number): number {
  const content = readSource(src);
  const size = clampSize(len, CONTENT_SIZE);
  writeTerminated(dst, content, size);
  return Math.min(content.length, size);
}

/**
 * Replaces the content in `dst` with `src`, cut to fit a message. `%` and `|` are plain characters here.
 * @returns The length of `src`, at most 1269.
 * @example EZTR_MsgSContent_Copy(buf.data.content, "50% off, señor!");
 */
export function EZTR_MsgSContent_Copy(dst: Uint8Array, src: TextSource): number {
  return EZTR_MsgSContent_NCopy(dst, src, CONTENT_SIZE);
}

/**
 * Adds the start of `src` to the content in `dst`, as far as a message has room.
 * @param len The most bytes to write, **terminator included**: 4 adds three letters.
 * @returns `dst`
 */
export function EZTR_MsgSContent_NCat(dst: Uint8Array, src: TextSource, len: number): Uint8Array {
  checkDestination(dst);
  const used = EZTR_MsgSContent_Len(dst);
  writeTerminated(dst.subarray(used, CONTENT_SIZE), readSource(src), len);
  return dst;
}

/**
 * Adds `src` to the content in `dst`, as far as a message has room. It goes right before the terminator, so
 * the game will not show it if `dst` has an ending such as `EZTR_CC_EVENT`.
 * @returns `dst`
 */
export function EZTR_MsgSContent_Cat(dst: Uint8Array, src: TextSource): Uint8Array {
  return EZTR_MsgSContent_NCat(dst, src, CONTENT_SIZE);
}

/** As `EZTR_MsgSContent_Cmp`, over the first `len` bytes only. */
export function EZTR_MsgSContent_NCmp(str1: TextSource, str2: TextSource, len: number): number {
  const size = clampSize(len, Infinity);
  const first = new Int8Array(readSource(str1).subarray(0, size));
  const second = new Int8Array(readSource(str2).subarray(0, size));
  for (const [index, byte] of first.entries()) {
    const other = second[index];
    if (byte !== other) return other === undefined || byte > other ? 1 : -1;
  }
  return first.length < second.length ? -1 : 0;
}

/**
 * Compares two contents byte by byte. Bytes are signed, so accented letters come before plain ones; content
 * that ends first is the lesser.
 * @returns 0 if they are equal, -1 if `str1` is the lesser, and 1 if it is the greater.
 */
export function EZTR_MsgSContent_Cmp(str1: TextSource, str2: TextSource): number {
  return EZTR_MsgSContent_NCmp(str1, str2, CONTENT_SIZE);
}
