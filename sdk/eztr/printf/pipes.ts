import { EztrError } from "../../errors.ts";
import type { TextReader } from "../../text/stream.ts";

const PIPE = "|".charCodeAt(0);

/** As in EZTR, anything but a hex digit counts as 0. */
const hexDigit = (character: string): number => Number.parseInt(character, 16) || 0;

/**
 * Consumes `|XX` or `||`, and gives its byte. An escape that the end of the text cuts short is reported, and
 * gives the pipe itself.
 */
export function readPipeEscape(reader: TextReader, terminator: number): number {
  if (reader.peek(1) === "|") {
    reader.skip(2);
    return PIPE;
  }
  if (reader.peek(2) === "" || reader.sees(terminator, 1) || reader.sees(terminator, 2)) {
    reader.report(
      new EztrError(
        "incomplete-pipe",
        `The text ends inside a pipe escape, at ${reader.place()}.`,
        'Write two hex digits after "|", or "||" for the character itself.',
      ),
    );
    reader.skip();
    return PIPE;
  }
  const byte = hexDigit(reader.peek(1)) * 16 + hexDigit(reader.peek(2));
  reader.skip(3);
  return byte;
}
