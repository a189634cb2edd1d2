import { EztrError } from "../../errors.ts";
import { warn } from "../../plugin/output.ts";
import { Code, CONTENT_SIZE } from "../../text/codes.ts";
import { hex } from "../../text/ids.ts";
import { ByteWriter, raise, type Report, TextReader, type TextSource } from "../../text/stream.ts";
import { checkComplete, checkSource } from "../bytes.ts";
import { ArgumentList, characterBytes, type FormatArgument, textBytes } from "./arguments.ts";
import { formatFloat, formatInteger, type Style } from "./numbers.ts";
import { readPipeEscape } from "./pipes.ts";

/** Flags, width, precision and length. The conversion character comes after. */
const MODIFIERS = /%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?(hh|h|ll|l|j|z|t)?/y;
const LENGTH_BITS: Record<string, number> = { hh: 8, h: 16, ll: 64, j: 64 };
/** Far above any message, and low enough that a stray number cannot use up memory. */
const WIDEST_FIELD = 100_000;
const PERCENT_REMEDY = 'Write "%%" for a percent sign.';
const SPACE = " ".charCodeAt(0);

/** One run of printf over a format. */
class Formatter {
  private readonly out = new ByteWriter();
  private readonly reader: TextReader;
  private readonly args: ArgumentList;
  private readonly warn: Report;
  private conversionStart = 0;

  constructor(format: TextSource, args: readonly FormatArgument[], onWarning: Report) {
    this.warn = onWarning;
    this.reader = new TextReader(format, raise);
    this.args = new ArgumentList(args, () => this.place());
  }

  run(pipes: boolean, needsTerminator: boolean): number[] {
    const { reader, out } = this;
    while (!reader.done) {
      if (out.owed === 0 && reader.sees(Code.END)) return out.bytes;
      const character = reader.peek();
      if (character === "%") {
        this.convert();
      } else if (pipes && character === "|") {
        const byte = readPipeEscape(reader, Code.END);
        if (out.owed === 0 && byte === Code.END) return out.bytes;
        out.push(byte);
      } else {
        reader.copyTo(out);
      }
    }
    checkComplete(out, reader);
    if (!needsTerminator) return out.bytes;
    throw new EztrError(
      "missing-terminator",
      `A format given as bytes has no terminator, at ${reader.place()}.`,
      "End it with 0xBF, after the arguments of any control code; or pass a string, which needs none.",
    );
  }

  private convert(): void {
    const { reader, out, args } = this;
    this.conversionStart = reader.position;
    const [, flags = "", width = "", precision, length = ""] = reader.match(MODIFIERS) ?? [];
    if (reader.done || reader.sees(Code.END)) {
      throw new EztrError(
        "incomplete-conversion",
        `The format ends inside a conversion, at ${this.place()}.`,
        PERCENT_REMEDY,
      );
    }
    const style = this.readStyle(flags, width, precision);
    const conversion = reader.peek();

    if ("diuboxX".includes(conversion)) {
      this.writeAscii(formatInteger(args.integer(), LENGTH_BITS[length] ?? 32, conversion, style), style);
    } else if ("fFeEgG".includes(conversion)) {
      this.writeAscii(formatFloat(args.float(), conversion, style), style);
    } else if ("sqMm".includes(conversion)) {
      this.writeField(textBytes(args.text(), conversion, out.owed, this.warn, style.precision), style);
    } else if (conversion === "c") {
      this.writeField(characterBytes(args.character(), out.owed, this.warn), style);
    } else if (conversion === "w") {
      const word = Number(BigInt.asUintN(16, args.integer()));
      this.writeField([word >> 8, word & 0xff], style, 1);
    } else if (conversion === "p") {
      this.writeAscii(hex(Number(BigInt.asUintN(32, args.integer())), 8), { ...style, width: 0 });
    } else {
      if (conversion !== "%") this.warn(this.unknownConversion());
      reader.copyTo(out);
      return;
    }
    reader.skip();
  }

  /** EZTR drops the `%` and writes the character after it, which is hardly ever what was meant. */
  private unknownConversion(): EztrError {
    return new EztrError(
      "unknown-conversion",
      `The "%" at ${this.place()} starts no known conversion, and is dropped.`,
      this.out.owed > 0 ? 'Write "%%" for the argument byte 0x25.' : PERCENT_REMEDY,
    );
  }

  private readStyle(flags: string, widthText: string, precisionText: string | undefined): Style {
    const width = this.readSize(widthText);
    return {
      flags: width < 0 ? `${flags}-` : flags,
      width: Math.abs(width),
      precision: precisionText === undefined ? undefined : Math.max(this.readSize(precisionText), 0),
    };
  }

  private readSize(text: string): number {
    const size = Number(text === "*" ? BigInt.asIntN(32, this.args.integer()) : text);
    if (Math.abs(size) <= WIDEST_FIELD) return size;
    throw new EztrError(
      "field-too-wide",
      `A width or precision is over ${WIDEST_FIELD}, at ${this.place()}.`,
      'Use a smaller one, or write "%%" for a percent sign.',
    );
  }

  private writeAscii(text: string, style: Style): void {
    this.writeField(
      Array.from(text, (character) => character.charCodeAt(0)),
      style,
    );
  }

  private writeField(bytes: readonly number[], { flags, width }: Style, columns = bytes.length): void {
    const padding = new Array<number>(Math.max(width - columns, 0)).fill(SPACE);
    this.out.pushAll(flags.includes("-") ? bytes.concat(padding) : padding.concat(bytes));
  }

  private place(): string {
    return this.reader.place(this.conversionStart);
  }
}

interface FormatOptions {
  /** Whether `|XX` in the format is a byte. */
  readonly pipes: boolean;
  /** Takes warnings, which otherwise go to the plugin's log. */
  readonly onWarning?: Report;
}

/** Everything that a format gives, of any length, with a terminator after it. */
export function render(
  format: TextSource,
  args: readonly FormatArgument[],
  { pipes, onWarning = warn }: FormatOptions,
): Uint8Array {
  checkSource(format);
  const bytes = new Formatter(format, args, onWarning).run(pipes, typeof format !== "string");
  bytes.push(Code.END);
  return new Uint8Array(bytes);
}

/** A message's content, with its terminator. Text that a message cannot hold is an error, and is never cut. */
export function formatContent(
  format: TextSource,
  args: readonly FormatArgument[],
  options: FormatOptions,
): Uint8Array {
  const content = render(format, args, options);
  if (content.length <= CONTENT_SIZE) return content;
  throw new EztrError(
    "message-too-long",
    `This text takes ${content.length} bytes, and a message holds ${CONTENT_SIZE}.`,
    "Shorten it, or move the rest to a custom message and name that as the next one.",
  );
}
