import { EztrError } from "../errors.ts";
import { Code, HEADER_SIZE } from "./codes.ts";

export const NO_VALUE = 0xffff;
export const NO_ICON = 0xfe;

/** The fields of the 11 bytes before a message's text. */
export interface Header {
  /** Low nibble: the box type. A high nibble above 0 centres every line. */
  readonly type: number;
  /** High nibble: the position on screen. Low nibble: the reveal mode. */
  readonly position: number;
  readonly icon: number;
  readonly next: number;
  readonly firstPrice: number;
  readonly secondPrice: number;
}

export const DEFAULT_HEADER: Header = {
  type: 0,
  position: 0,
  icon: NO_ICON,
  next: NO_VALUE,
  firstPrice: NO_VALUE,
  secondPrice: NO_VALUE,
};

export function readHeader(message: Uint8Array): Header {
  // No DataView, as asking a small array for its buffer moves it off the heap.
  const byte = (at: number): number => message[at] ?? 0;
  const word = (at: number): number => (byte(at) << 8) | byte(at + 1);
  return {
    type: byte(0),
    position: byte(1),
    icon: byte(2),
    next: word(3),
    firstPrice: word(5),
    secondPrice: word(7),
  };
}

/** Writes the fields, and leaves the two bytes of padding after them alone. */
export function writeHeader(message: Uint8Array, header: Header): void {
  message[0] = header.type;
  message[1] = header.position;
  message[2] = header.icon;
  message[3] = header.next >> 8;
  message[4] = header.next;
  message[5] = header.firstPrice >> 8;
  message[6] = header.firstPrice;
  message[7] = header.secondPrice >> 8;
  message[8] = header.secondPrice;
}

/** A whole message, from a header and content that has its terminator. */
export function buildMessage(header: Header, content: ArrayLike<number>): Uint8Array {
  const message = new Uint8Array(HEADER_SIZE + content.length).fill(0xff, 0, HEADER_SIZE);
  writeHeader(message, header);
  message.set(content, HEADER_SIZE);
  return message;
}

export const EMPTY_MESSAGE = buildMessage(DEFAULT_HEADER, [Code.END]);

const BYTE_FIELDS = new Set(["type", "position", "icon"]);

/** Refuses what is no number. Like C, it lets a number that is too wide lose its high bits: -1 is `NO_VALUE`. */
export function checkHeader<Fields extends Partial<Header>>(header: Fields): Fields {
  for (const field in header) {
    if (Number.isInteger(header[field])) continue;
    throw new EztrError(
      "bad-argument",
      `The header's ${field} is ${String(header[field])}.`,
      `Pass a whole number from 0 to ${BYTE_FIELDS.has(field) ? 0xff : 0xffff}, and check the order of the arguments.`,
    );
  }
  return header;
}
