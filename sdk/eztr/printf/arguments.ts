import { EztrError } from "../../errors.ts";
import { rawCharacter } from "../../text/characters.ts";
import { Code } from "../../text/codes.ts";
import { ByteWriter, type Report, TextReader, type TextSource } from "../../text/stream.ts";
import { safeLength } from "../bytes.ts";
import { readPipeEscape } from "./pipes.ts";

/** A value for a `%` conversion. A 64-bit integer is a `bigint`, and a `boolean` counts as 0 or 1. */
export type FormatArgument = number | bigint | boolean | TextSource;

const isText = (value: unknown): value is TextSource =>
  typeof value === "string" || ArrayBuffer.isView(value);

/** Hands out a format's arguments in order, each checked against what its conversion needs. */
export class ArgumentList {
  private readonly values: readonly unknown[];
  private readonly describeConversion: () => string;
  private used = 0;

  constructor(values: readonly unknown[], describeConversion: () => string) {
    this.values = values;
    this.describeConversion = describeConversion;
  }

  float(): number {
    const value = this.next();
    if (typeof value === "number" || typeof value === "bigint" || typeof value === "boolean")
      return Number(value);
    throw this.mismatch("a number", value);
  }

  integer(): bigint {
    const value = this.next();
    if (typeof value === "bigint" || typeof value === "boolean") return BigInt(value);
    if (typeof value === "number" && Number.isFinite(value)) return BigInt(Math.trunc(value));
    throw this.mismatch("a whole number", value);
  }

  /** A number is welcome too, as its digits. */
  text(): TextSource {
    const value = this.next();
    if (isText(value)) return value;
    if (typeof value === "number" || typeof value === "bigint" || typeof value === "boolean")
      return String(value);
    throw this.mismatch("a string or a Uint8Array", value);
  }

  /** A number is a byte, and a string gives its first character. */
  character(): TextSource {
    const value = this.values[this.used];
    if (!isText(value)) return rawCharacter(Number(BigInt.asUintN(8, this.integer())));
    this.used++;
    // The space keeps a lone "¿" from being the last character, which is the terminator.
    return typeof value === "string" && value !== "" ? `${value} ` : value;
  }

  private next(): unknown {
    if (this.used < this.values.length) return this.values[this.used++];
    throw new EztrError(
      "missing-argument",
      `No argument is left for the conversion at ${this.describeConversion()}.`,
      'Pass a value for it, or write "%%" for a percent sign.',
    );
  }

  private mismatch(wanted: string, value: unknown): EztrError {
    const found =
      typeof value === "number" || value === null || value === undefined
        ? String(value)
        : `of type ${typeof value}`;
    return new EztrError(
      "bad-argument",
      `The conversion at ${this.describeConversion()} needs ${wanted}, but argument ${this.used} is ${found}.`,
      "Use %d for a whole number, %f for a fraction, %s for a string and %M for message content.",
    );
  }
}

/** The bytes for `%c`. `owed` is the number of argument bytes that the output is waiting for. */
export function characterBytes(source: TextSource, owed: number, warn: Report): number[] {
  const reader = new TextReader(source, warn);
  const out = new ByteWriter(owed);
  if (!reader.done) reader.copyTo(out);
  return out.bytes;
}

/** The bytes for `%s %q %M %m`. These are run-time values, so a mistake in one is only a warning. */
export function textBytes(
  source: TextSource,
  conversion: string,
  owed: number,
  warn: Report,
  limit = Infinity,
): number[] {
  const isContent = conversion === "M" || conversion === "m";
  const hasPipes = conversion === "q" || conversion === "m";
  const terminator = isContent ? Code.END : 0;
  const reader = new TextReader(source, warn);
  const out = new ByteWriter(owed);

  while (!reader.done && out.bytes.length < limit) {
    if (reader.sees(terminator) && (!isContent || out.owed === 0)) {
      if (!isContent && typeof source === "string" && reader.peek(1) !== "")
        warn(cutAtZero(reader, conversion));
      break;
    }
    if (hasPipes && reader.peek() === "|") {
      const byte = readPipeEscape(reader, terminator);
      if (isContent && byte === Code.END && out.owed === 0) break;
      out.push(byte);
    } else {
      reader.copyTo(out);
    }
  }
  if (out.bytes.length < limit) return out.bytes;
  const lead = Math.min(owed, limit);
  return out.bytes.slice(0, lead + safeLength(out.bytes.slice(lead), limit - lead));
}

function cutAtZero(reader: TextReader, conversion: string): EztrError {
  return new EztrError(
    "text-cut-short",
    `%${conversion} stops at a zero byte, such as EZTR_CC_COLOR_DEFAULT, at ${reader.place()}.`,
    "Use %M for text that has control codes.",
  );
}
