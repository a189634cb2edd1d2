import type { EztrError } from "../errors.ts";
import {
  characterAt,
  describePlace,
  glyphsOf,
  literalByte,
  rawCharacter,
  unknownCharacter,
} from "./characters.ts";
import { argumentCount, Code } from "./codes.ts";

/** What C passes as a `char*` to be read: a string is text, and a `Uint8Array` is the game's own bytes. */
export type TextSource = string | Uint8Array;

/** Takes a mistake in a text. If it returns, the reader carries on with a stand-in. */
export type Report = (error: EztrError) => void;

export const raise: Report = (error) => {
  throw error;
};

export const STAND_IN = "?".charCodeAt(0);

const owedAfter = (byte: number, owed: number): number => (owed > 0 ? owed - 1 : argumentCount(byte));

/** Each byte, past any terminator too, and whether it is the argument of a code. */
export function* withRoles(bytes: Uint8Array): Generator<[byte: number, isArgument: boolean]> {
  let owed = 0;
  for (const byte of bytes) {
    yield [byte, owed > 0];
    owed = owedAfter(byte, owed);
  }
}

/** Collects bytes, and follows the control codes among them. */
export class ByteWriter {
  readonly bytes: number[] = [];
  /** How many of the next bytes are the argument of a code, and so mean nothing by themselves. */
  owed: number;

  constructor(owed = 0) {
    this.owed = owed;
  }

  push(byte: number): void {
    this.bytes.push(byte);
    this.owed = owedAfter(byte, this.owed);
  }

  pushAll(bytes: Iterable<number>): void {
    for (const byte of bytes) this.push(byte);
  }
}

/** One string that obeys the string rules, whichever form the source has. */
function spell(source: TextSource): string {
  if (typeof source !== "string") {
    let text = "";
    for (const byte of source) text += byte < 0x80 ? String.fromCharCode(byte) : rawCharacter(byte);
    return text;
  }
  const text = source.normalize();
  return text.endsWith("\xBF") ? text.slice(0, -1) + rawCharacter(Code.END) : text;
}

/**
 * Turns text into bytes one character at a time. It cannot be done ahead: `é` is a letter or an argument
 * depending on the bytes before it, and in a format those may come from a pipe escape or a conversion.
 */
export class TextReader {
  readonly report: Report;
  private readonly text: string;
  private at = 0;

  constructor(source: TextSource, report: Report) {
    this.text = spell(source);
    this.report = report;
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  get position(): number {
    return this.at;
  }

  /** A coming character, or "" past the end. */
  peek(ahead = 0): string {
    return this.text.charAt(this.at + ahead);
  }

  /** Whether a coming character stands for `byte` outside an argument. */
  sees(byte: number, ahead = 0): boolean {
    return literalByte(this.text.charCodeAt(this.at + ahead), false) === byte;
  }

  skip(count = 1): void {
    this.at += count;
  }

  /** Consumes what a sticky pattern matches here. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  place(position = this.at): string {
    return describePlace(this.text, position);
  }

  /** Consumes one character, and writes its bytes. */
  copyTo(out: ByteWriter): void {
    const inArgument = out.owed > 0;
    const byte = literalByte(this.text.charCodeAt(this.at), inArgument);
    if (byte !== undefined) {
      out.push(byte);
      this.at++;
      return;
    }
    const character = characterAt(this.text, this.at);
    const glyphs = inArgument ? undefined : glyphsOf(character);
    if (!glyphs) this.report(unknownCharacter(this.text, this.at, inArgument));
    out.pushAll(glyphs ?? [STAND_IN]);
    this.at += character.length;
  }
}
