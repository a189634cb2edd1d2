import { CONTENT_SIZE } from "../../text/codes.ts";
import type { TextSource } from "../../text/stream.ts";
import { writeTerminated } from "../bytes.ts";
import { printContent } from "../dump.ts";
import type { FormatArgument } from "./arguments.ts";
import { render } from "./format.ts";

// Each destination takes rendered content, and gives its length without the terminator.

function toBuffer(content: Uint8Array, buffer: Uint8Array | null, count: number): number {
  if (buffer !== null) writeTerminated(buffer, content.subarray(0, -1), count);
  return content.length - 1;
}

function toConsole(content: Uint8Array, lineEnd = ""): number {
  printContent(content, lineEnd);
  return content.length - 1;
}

function toCallback<Arg>(content: Uint8Array, out: (byte: number, arg: Arg) => void, arg: Arg): number {
  for (const byte of content) out(byte, arg);
  return content.length - 1;
}

/**
 * Writes formatted text into a message's content, cut to fit but never inside a control code.
 *
 * | In the format | Gives |
 * | --- | --- |
 * | `%d %i %u %x %X %o %b` | A whole number; `%lld` for a `bigint` |
 * | `%f %e %g` | A fraction |
 * | `%s` | A string, up to a zero byte such as `EZTR_CC_COLOR_DEFAULT` |
 * | `%M` | Content with control codes, up to its terminator |
 * | `%q %m` | As `%s` and `%M`, decoding pipe escapes in the value |
 * | `%c %w` | One byte or two, as for the argument of a control code |
 * | `%%` | A percent sign |
 *
 * Flags, width and precision are C's. `|11` is the byte 0x11, and `||` is a pipe. A character that the font
 * lacks is an error in the format; in a value it becomes `?`, with a warning.
 * @param buffer Mostly `buf.data.content`, which may be a value too. `null` only measures.
 * @returns The length of the whole text without its terminator, even if it was cut.
 * @example EZTR_MsgSContent_Sprintf(buf.data.content, "Day %d, %s." + EZTR_CC_EVENT, 2, "señor");
 */
export function EZTR_MsgSContent_Sprintf(
  buffer: Uint8Array | null,
  format: TextSource,
  ...args: FormatArgument[]
): number {
  return toBuffer(render(format, args, { pipes: true }), buffer, CONTENT_SIZE);
}

/**
 * As {@link EZTR_MsgSContent_Sprintf}, with a limit of your own.
 * @param count The most bytes to write, terminator included. 0 writes nothing.
 * @returns The length of the whole text without its terminator: `count` or more means that it was cut.
 */
export function EZTR_MsgSContent_Snprintf(
  buffer: Uint8Array | null,
  count: number,
  format: TextSource,
  ...args: FormatArgument[]
): number {
  return toBuffer(render(format, args, { pipes: true }), buffer, count);
}

/** As {@link EZTR_MsgSContent_Snprintf}, with the values in an array. */
export function EZTR_MsgSContent_Vsnprintf(
  buffer: Uint8Array | null,
  count: number,
  format: TextSource,
  va: readonly FormatArgument[],
): number {
  return toBuffer(render(format, va, { pipes: true }), buffer, count);
}

/**
 * Formats as {@link EZTR_MsgSContent_Sprintf} does, and prints the bytes to the console, terminator included.
 * `setDumpOptions` chooses how they are spelt.
 * @returns The number of bytes before the terminator.
 */
export function EZTR_MsgSContent_Printf(format: TextSource, ...args: FormatArgument[]): number {
  return toConsole(render(format, args, { pipes: true }));
}

/** As {@link EZTR_MsgSContent_Printf}, and ends the console's line. */
export function EZTR_MsgSContent_PrintfLine(format: TextSource, ...args: FormatArgument[]): number {
  return toConsole(render(format, args, { pipes: true }), "\n");
}

/** As {@link EZTR_MsgSContent_Printf}, with the values in an array. */
export function EZTR_MsgSContent_Vprintf(format: TextSource, va: readonly FormatArgument[]): number {
  return toConsole(render(format, va, { pipes: true }));
}

/**
 * Formats as {@link EZTR_MsgSContent_Sprintf} does, with no limit of length, and calls `out(byte, arg)` for
 * each byte, terminator included.
 * @returns The number of bytes before the terminator.
 */
export function EZTR_MsgSContent_Fctprintf<Arg>(
  out: (byte: number, arg: Arg) => void,
  arg: Arg,
  format: TextSource,
  ...args: FormatArgument[]
): number {
  return toCallback(render(format, args, { pipes: true }), out, arg);
}

/** As {@link EZTR_MsgSContent_Sprintf}, but `|` in the format is a plain character. */
export function EZTR_MsgSContent_NoPipe_Sprintf(
  buffer: Uint8Array | null,
  format: TextSource,
  ...args: FormatArgument[]
): number {
  return toBuffer(render(format, args, { pipes: false }), buffer, CONTENT_SIZE);
}

/** As {@link EZTR_MsgSContent_Snprintf}, but `|` in the format is a plain character. */
export function EZTR_MsgSContent_NoPipe_Snprintf(
  buffer: Uint8Array | null,
  count: number,
  format: TextSource,
  ...args: FormatArgument[]
): number {
  return toBuffer(render(format, args, { pipes: false }), buffer, count);
}

/** As {@link EZTR_MsgSContent_Vsnprintf}, but `|` in the format is a plain character. */
export function EZTR_MsgSContent_NoPipe_Vsnprintf(
  buffer: Uint8Array | null,
  count: number,
  format: TextSource,
  va: readonly FormatArgument[],
): number {
  return toBuffer(render(format, va, { pipes: false }), buffer, count);
}

/** As {@link EZTR_MsgSContent_Printf}, but `|` in the format is a plain character. */
export function EZTR_MsgSContent_NoPipe_Printf(format: TextSource, ...args: FormatArgument[]): number {
  return toConsole(render(format, args, { pipes: false }));
}

/** As {@link EZTR_MsgSContent_PrintfLine}, but `|` in the format is a plain character. */
export function EZTR_MsgSContent_NoPipe_PrintfLine(format: TextSource, ...args: FormatArgument[]): number {
  return toConsole(render(format, args, { pipes: false }), "\n");
}

/** As {@link EZTR_MsgSContent_Vprintf}, but `|` in the format is a plain character. */
export function EZTR_MsgSContent_NoPipe_Vprintf(format: TextSource, va: readonly FormatArgument[]): number {
  return toConsole(render(format, va, { pipes: false }));
}

/** As {@link EZTR_MsgSContent_Fctprintf}, but `|` in the format is a plain character. */
export function EZTR_MsgSContent_NoPipe_Fctprintf<Arg>(
  out: (byte: number, arg: Arg) => void,
  arg: Arg,
  format: TextSource,
  ...args: FormatArgument[]
): number {
  return toCallback(render(format, args, { pipes: false }), out, arg);
}
