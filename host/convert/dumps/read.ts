/**
 * Finds dumps in a console log or a dump file. They are read by their lines, and not as C, because EZTR prints quotes,
 * backslashes and percent signs unescaped.
 */
import { stripVTControlCharacters } from "node:util";
import { EztrError, type SourceLocation } from "../../../sdk/errors.ts";
import { formatContent } from "../../../sdk/eztr/printf/format.ts";

import { CONTROL_CODE_BYTES, currentCodeName, SDK_CONSTANTS } from "../sdk-names.ts";
import type { ByteString } from "../source/strings.ts";

export interface Dump {
  readonly id: number | undefined;
  /** The six fields of the header, each a name or a number. */
  readonly header: readonly string[];
  readonly content: ByteString;
  readonly location: SourceLocation;
}

const START = /(?:(MsgBuffer)(?: \(FULL\))?:|EZTR_Basic_ReplaceText\s?\()$/i;
const LABELS = [
  "Textbox Type",
  "Textbox Y Position",
  "Display Icon",
  "Next Message ID",
  "First Item Rupees",
  "Second Item Rupees",
];
/** How far above a labelled dump its ID may stand. */
const ID_REACH = 3;
const MAX_LINE = 100_000;

const codeBytes = (name: string): ByteString | undefined => CONTROL_CODE_BYTES.get(currentCodeName(name));
const fromHex = (digits: string): ByteString => String.fromCharCode(parseInt(digits, 16));

const BREAK_IN_STRING = String.raw`" (EZTR_(?:CC|MSG)_\w+) "|" "\\x([\da-fA-F]{2})" "`;

/** The inside of a string as EZTR prints it. Only C code has escapes, and only where eztr-ts wrote it. */
function printedBytes(
  text: string,
  pipes: boolean,
  isCode: boolean,
  fail: (cause: string) => never,
): ByteString {
  const special = [
    BREAK_IN_STRING,
    pipes ? String.raw`\|([\da-fA-F]{2})|\|\|` : "",
    isCode ? String.raw`\\["\\]|%%` : "",
    "[^ -~]",
  ];
  return text.replace(
    new RegExp(special.filter(Boolean).join("|"), "g"),
    (found, name?: string, escaped?: string, piped?: unknown) => {
      if (name) return codeBytes(name) ?? fail(`${name} is not a control code.`);
      const digits = escaped ?? (typeof piped === "string" ? piped : undefined);
      if (digits) return fromHex(digits);
      return found.length === 2
        ? found.charAt(1)
        : fail(`A dump never holds the character ${JSON.stringify(found)}.`);
    },
  );
}

/** Content in the form `"text" + EZTR_CC_END`. */
function typescriptBytes(code: string, pipes: boolean, fail: (cause: string) => never): ByteString {
  const text = (code.match(/"[^"\\]*(?:\\.[^"\\]*)*"|[^\s+]+/g) ?? []).map((term) => {
    if (!term.startsWith('"'))
      return (codeBytes(term) ?? fail(`${term} is not a control code.`)).replace(/[\x80-\xff]/, (byte) =>
        String.fromCharCode(0xf000 + byte.charCodeAt(0)),
      );
    return term
      .slice(1, -1)
      .replace(
        /\\(?:x([\da-f]{2})|u([\da-f]{4})|(.))/gi,
        (_escape, x?: string, u?: string, other?: string) => other ?? fromHex(x ?? u ?? ""),
      );
  });
  try {
    return Buffer.from(formatContent(text.join(""), [], { pipes })).toString("latin1");
  } catch (error) {
    if (error instanceof EztrError) fail(error.message);
    throw error;
  }
}

class Reader {
  readonly #file: string;
  readonly #lines: readonly string[];
  #at = 0;
  /** The line after the last dump. */
  #free = 0;

  constructor(file: string, text: string) {
    this.#file = file;
    this.#lines = stripVTControlCharacters(text)
      .split(/\r\n|[\r\n]/)
      .map((line) => line.trim());
  }

  *dumps(): Generator<Dump | EztrError> {
    for (; this.#at < this.#lines.length; this.#at++) {
      const start = this.#at;
      const match = START.exec(this.#lines[start] ?? "");
      if (!match) continue;
      const location = { file: this.#file, line: start + 1 };
      try {
        yield { ...(match[1] ? this.#labelled() : this.#call()), location };
      } catch (error) {
        if (!(error instanceof EztrError)) throw error;
        yield error;
        this.#at = start;
      }
      this.#free = this.#at + 1;
    }
  }

  readonly #fail = (cause: string): never => {
    const location = { file: this.#file, line: Math.min(this.#at + 1, this.#lines.length) };
    throw new EztrError(
      "bad-dump",
      `A dump was left out. ${cause}`,
      "Correct that line, or dump the message again.",
      location,
    );
  };

  /** What a pattern finds on the next line that is not empty. */
  #next(pattern: RegExp, expected: string): string {
    while (this.#lines[++this.#at] === "");
    const line = this.#lines[this.#at] ?? "";
    return (
      (line.length > MAX_LINE ? undefined : pattern.exec(line)?.[1]) ?? this.#fail(`Expected ${expected}.`)
    );
  }

  #field(text: string): string {
    if (/^(\d{1,5}|0x[\da-f]{1,4})$/i.test(text))
      return /x/i.test(text) ? text.toLowerCase() : String(Number(text));
    return SDK_CONSTANTS.has(text.toUpperCase())
      ? text.toUpperCase()
      : this.#fail(`${text} is not one of EZTR's names.`);
  }

  #labelled(): Omit<Dump, "location"> {
    const above = this.#lines
      .slice(Math.max(this.#free, this.#at - 20), this.#at + 1)
      .filter(Boolean)
      .slice(-ID_REACH - 1);
    const id = above.map((line) => /\b0x[\da-f]{4}\b/i.exec(line)?.[0]).findLast(Boolean);
    const header = LABELS.map((label) =>
      this.#field(this.#next(new RegExp(`${label}:\\s*(\\w+)$`, "i"), `"${label}: ..."`)),
    );
    const text = this.#next(/Content:\s*"(.*)"$/i, "the content, in quotes");
    const content = printedBytes(text, !text.includes('" "\\x'), false, this.#fail);
    return { id: id === undefined ? undefined : Number(id), header, content };
  }

  #call(): Omit<Dump, "location"> {
    const argument = (expected: string): string => this.#next(/\b(\w+),$/, expected);
    const id = Number(this.#next(/\b(0x[\da-f]{1,4}|\d{1,5}),$/i, "the message's ID"));
    const header = LABELS.map((label) => this.#field(argument(`the ${label.toLowerCase()}`)));
    const pipes = this.#next(/\b(true|false),$/i, "true or false").toLowerCase() === "true";
    const code = this.#next(/((?:"|EZTR_CC_).*),$/, "the content, in quotes");
    const isTypescript = this.#next(/\b(NULL|null),?$/, "NULL") === "null";
    if (isTypescript) return { id, header, content: typescriptBytes(code, pipes, this.#fail) };
    if (!/^".*"$/.test(code)) this.#fail("The content is not in quotes.");
    return { id, header, content: printedBytes(code.slice(1, -1), pipes, true, this.#fail) };
  }
}

/** Each dump in the text, or the reason why it cannot be read. */
export const readDumps = (file: string, text: string): (Dump | EztrError)[] => [
  ...new Reader(file, text).dumps(),
];
