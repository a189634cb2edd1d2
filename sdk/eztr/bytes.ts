import { EztrError } from "../errors.ts";
import { argumentCount, Code, findEnd } from "../text/codes.ts";
import { ByteWriter, raise, TextReader, type TextSource } from "../text/stream.ts";

/** Refuses, in words, what the compiler would have caught in a plugin that is not type-checked. */
export function checkSource(source: unknown): void {
  if (typeof source === "string" || ArrayBuffer.isView(source)) return;
  throw new EztrError(
    "bad-argument",
    `Expected a string or a Uint8Array, but got ${source === null ? "null" : typeof source}.`,
    "Check the order of the arguments. For a buffer's text, pass buf.data.content.",
  );
}

export function checkDestination(destination: unknown): void {
  if (ArrayBuffer.isView(destination)) return;
  throw new EztrError(
    "bad-argument",
    "Text can only be written to a Uint8Array.",
    "Pass buf.data.content, or a new Uint8Array(EZTR_MSG_CONTENT_SIZE).",
  );
}

/** Text must not end inside a code: the game would take the terminator for an argument, and read on. */
export function checkComplete({ owed }: ByteWriter, reader: TextReader): void {
  if (owed === 0) return;
  throw new EztrError(
    "incomplete-code",
    `A control code lacks ${owed === 1 ? "1 argument byte" : `${owed} argument bytes`}, at ${reader.place()}.`,
    'Put the argument right after the code, as in EZTR_CC_DELAY + "\\x00\\x0A".',
  );
}

/** The bytes of a source before its terminator, or all of them if it has none. A header is never searched. */
export function readSource(source: TextSource, headerSize = 0): Uint8Array {
  checkSource(source);
  const bytes = typeof source === "string" ? encodeSource(source, headerSize) : source;
  if (bytes.length < headerSize) {
    throw new EztrError(
      "missing-header",
      `A whole message starts with a header of ${headerSize} bytes, but this one has only ${bytes.length}.`,
      "To copy text alone, use EZTR_MsgSContent_Copy(buf.data.content, text).",
    );
  }
  const end = findEnd(bytes, headerSize);
  return end < 0 ? bytes : bytes.subarray(0, end);
}

function encodeSource(text: string, headerSize: number): Uint8Array {
  const reader = new TextReader(text, raise);
  const out = new ByteWriter(headerSize);
  while (!reader.done && (out.owed > 0 || !reader.sees(Code.END))) reader.copyTo(out);
  if (out.bytes.length >= headerSize) checkComplete(out, reader);
  return new Uint8Array(out.bytes);
}

/** The greatest length, up to `limit`, at which `bytes` can be cut without parting a code from its argument. */
export function safeLength(bytes: ArrayLike<number>, limit: number): number {
  const end = Math.min(limit, bytes.length);
  let length = 0;
  while (length < end) {
    const next = length + 1 + argumentCount(bytes[length] ?? 0);
    if (next > end) break;
    length = next;
  }
  return length;
}

/** A `size_t` within the room that there is. As in C, a negative one is huge. */
export const clampSize = (size: number, room: number): number =>
  size < 0 ? room : Math.min(Math.trunc(size) || 0, room);

/** Writes as much of `content` as fits in `size` bytes along with a terminator. A size of 0 writes nothing. */
export function writeTerminated(destination: Uint8Array, content: Uint8Array, size: number): void {
  checkDestination(destination);
  const room = clampSize(size, destination.length);
  if (room === 0) return;
  const length = safeLength(content, room - 1);
  destination.set(content.subarray(0, length));
  destination[length] = Code.END;
}
