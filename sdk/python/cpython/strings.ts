/** Formatting, and numbers as text, whatever the locale. */
import type { Call, CString } from "../engine/call.ts";
import { attempt } from "../engine/enter.ts";
import { checkInt } from "../engine/numbers.ts";
import { packPrintf } from "./printf.ts";
import { formatText } from "./varargs.ts";

function printInto(
  py: Call,
  target: Uint8Array,
  size: number,
  format: CString,
  values: readonly unknown[],
): number {
  if (!(target instanceof Uint8Array)) py.raise("TypeError", "the buffer must be a Uint8Array");
  const room = checkInt(py, size);
  if (room < 1 || room > target.length)
    py.raise("ValueError", `the size must be from 1 to the buffer's ${target.length}, not ${room}`);
  target[room - 1] = 0;
  const block = py.allocate(room);
  const length = py.c.PyOS_vsnprintf(block, room, py.cString(format), packPrintf(py, format, values));
  target.set(py.wasm.read(block, Math.min(Math.max(length, 0) + 1, room)));
  return length;
}

/** {@link PyOS_snprintf} with the arguments in an array. */
export const PyOS_vsnprintf = (
  target: Uint8Array,
  size: number,
  format: CString,
  values: readonly unknown[],
): number => attempt("PyOS_snprintf", -1, (py) => printInto(py, target, size, format, values));

/**
 * C's `snprintf`, writing at most `size` bytes and always a terminator. It returns the length that the whole text
 * needs, so a result of `size` or more means that it was cut; -1 is a failure. `%n` is refused.
 */
export const PyOS_snprintf = (
  target: Uint8Array,
  size: number,
  format: CString,
  ...values: unknown[]
): number => PyOS_vsnprintf(target, size, format, values);

/**
 * The number at the start of a string, after any blanks, and the offset at which it ends. Where there is no number,
 * both are 0.
 */
export const PyOS_ascii_strtod = (text: CString): [value: number, end: number] =>
  attempt<[number, number], [0, 0]>("PyOS_ascii_strtod", [0, 0], (py) => {
    const bytes = py.cBytes(text);
    const blanks = /^[ \t-\r]*/.exec(Buffer.from(bytes).toString("latin1"))?.[0].length ?? 0;
    const [start, end] = [py.cString(bytes), py.words([0])];
    const value = py.c.PyOS_string_to_double(start + blanks, end, 0);
    if (py.c.PyErr_Occurred() === 0) return [value, (py.wasm.word(end) >>> 0) - start];
    py.c.PyErr_Clear();
    return [0, 0];
  });

/** The number at the start of a string, or 0. */
export const PyOS_ascii_atof = (text: CString): number => PyOS_ascii_strtod(text)[0];

/**
 * Writes a number into the buffer by one `%e`, `%f` or `%g` conversion, always with a point, and returns the text.
 * Any other format, or a buffer that is too small, gives `null`.
 */
export const PyOS_ascii_formatd = (
  buffer: Uint8Array,
  size: number,
  format: CString,
  value: number,
): string | null =>
  attempt("PyOS_ascii_formatd", null, (py) => {
    if (!/^%[-+ #0]*\d*(\.\d*)?[eEfFgG]$/.test(formatText(py, format))) {
      py.raise("ValueError", "the format must be one conversion: e, E, f, F, g or G");
    }
    const length = printInto(py, buffer, size, format, [value]);
    if (length >= size) py.raise("ValueError", `the number needs ${length + 1} bytes`);
    return Buffer.from(buffer.subarray(0, length)).toString();
  });
