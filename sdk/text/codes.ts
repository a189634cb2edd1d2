import { Code, CONTROL_CODES, type ControlCode, type Glyph, GLYPHS } from "../generated/text-engine.ts";

export { Code, type ControlCode, type Glyph };

export const MESSAGE_SIZE = 1280;
export const HEADER_SIZE = 11;
export const CONTENT_SIZE = MESSAGE_SIZE - HEADER_SIZE;

function indexByByte<Row extends { byte: number }>(rows: readonly Row[]): (Row | undefined)[] {
  const index = new Array<Row | undefined>(256).fill(undefined);
  for (const row of rows) index[row.byte] = row;
  return index;
}

const codes = indexByByte(CONTROL_CODES);
const glyphs = indexByByte(GLYPHS);

export const controlCode = (byte: number): ControlCode | undefined => codes[byte];
export const glyph = (byte: number): Glyph | undefined => glyphs[byte];

/** How many argument bytes follow `byte`. */
export const argumentCount = (byte: number): number => codes[byte]?.args ?? 0;

/**
 * The offset of the terminator at or after `start`, or -1. An argument may equal the terminator, so the only
 * way to find it is to walk the codes.
 */
export function findEnd(bytes: Uint8Array, start = 0): number {
  for (let at = start, byte = bytes[at]; byte !== undefined; byte = bytes[at]) {
    if (byte === Code.END) return at;
    at += 1 + argumentCount(byte);
  }
  return -1;
}

/** A glyph, or a control code with its argument. */
export interface Token {
  readonly offset: number;
  readonly byte: number;
  /** Undefined for a glyph, and for a byte that the game does not know. */
  readonly code: ControlCode | undefined;
  /** The argument bytes as one big-endian number; 0 without any. */
  readonly argument: number;
  /** The bytes that the token takes, arguments included. */
  readonly size: number;
}

/** The tokens from `start` up to and including the terminator. A code whose arguments are cut off is left out. */
export function tokenize(bytes: Uint8Array, start = 0): Token[] {
  const tokens: Token[] = [];
  for (let offset = start, byte = bytes[offset]; byte !== undefined; byte = bytes[offset]) {
    const size = 1 + argumentCount(byte);
    if (offset + size > bytes.length) break;
    let argument = 0;
    for (let at = offset + 1; at < offset + size; at++) argument = argument * 256 + (bytes[at] ?? 0);
    tokens.push({ offset, byte, code: codes[byte], argument, size });
    if (byte === Code.END) break;
    offset += size;
  }
  return tokens;
}
