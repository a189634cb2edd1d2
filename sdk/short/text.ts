import { EztrError } from "../errors.ts";
import { warn } from "../plugin/output.ts";
import { concatBytes } from "../text/bytes.ts";
import { Code, findEnd, type Token, tokenize } from "../text/codes.ts";
import { encodePlain, encodeText } from "../text/encode.ts";
import { readableText, readableToken } from "../text/readable.ts";

/** What can stand in a `text` template. `null`, `undefined` and `false` leave nothing, so `${night && "Zzz"}` works. */
export type TextPart = Text | string | number | bigint | false | null | undefined | readonly TextPart[];

const SPACE = 0x20;

/** A piece of dialogue with its colours and codes. Make one with {@link text}. It never changes. */
export class Text {
  /** Message content without a terminator. */
  readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  /** Whether the words are there, whatever their colours and line breaks. */
  includes(search: string | RegExp): boolean {
    return new Words(this).matches(search).length > 0;
  }

  /** Replaces every match. A line break counts as a space, and codes within a match move to its end. */
  replace(search: string | RegExp, replacement: TextPart | ((match: string) => TextPart)): Text {
    const words = new Words(this);
    const parts: Uint8Array[] = [];
    let done = 0;
    for (const { match, from, to } of words.matches(search)) {
      const codes = tokenize(this.bytes.subarray(from, to)).filter((token) => readableToken(token) === "");
      parts.push(
        this.bytes.subarray(done, from),
        bytesOf(typeof replacement === "function" ? replacement(match) : replacement),
        ...codes.map(({ offset, size }) => this.bytes.subarray(from + offset, from + offset + size)),
      );
      done = to;
    }
    return new Text(concatBytes([...parts, this.bytes.subarray(done)]));
  }

  /** Turns line breaks into spaces, so that the text wraps afresh. Page breaks stay. */
  reflow(): Text {
    const bytes = this.bytes.slice();
    for (const { offset, byte } of tokenize(this.bytes)) {
      if (byte === Code.NEWLINE) bytes[offset] = SPACE;
      // This break expects a line break before it, which is gone now.
      if (byte === Code.BOX_BREAK2) bytes[offset] = Code.BOX_BREAK;
    }
    return new Text(bytes);
  }

  /** The plain words, without colours. */
  toString(): string {
    return readableText(this.bytes);
  }
}

/** A text as a string to search, with the token behind each character. */
class Words {
  readonly #tokens: Token[] = [];
  #string = "";

  constructor({ bytes }: Text) {
    for (const token of tokenize(bytes)) {
      const word = token.code?.class === "line" ? " " : readableToken(token);
      this.#string += word;
      this.#tokens.push(...Array.from(word, () => token));
    }
  }

  matches(search: string | RegExp): { match: string; from: number; to: number }[] {
    const pattern =
      typeof search === "string"
        ? new RegExp(new Words(toText(search)).#string.replace(/[^\w\s]/g, "\\$&"), "g")
        : new RegExp(search, `${search.flags.replace("g", "")}g`);
    return [...this.#string.matchAll(pattern)].flatMap(({ 0: match, index }) => {
      const [first, last] = [this.#tokens[index], this.#tokens[index + match.length - 1]];
      return match && first && last ? [{ match, from: first.offset, to: last.offset + last.size }] : [];
    });
  }
}

function bytesOf(part: TextPart): Uint8Array {
  if (part instanceof Text) return part.bytes;
  if (Array.isArray(part)) return concatBytes(part.map(bytesOf));
  if (part === undefined || part === null || part === false) return new Uint8Array();
  if (typeof part !== "object" && typeof part !== "function")
    return encodePlain(String(part), { onUnknown: warn });
  throw new EztrError(
    "bad-argument",
    `${typeof part === "function" ? "A function" : "An object"} cannot be part of a text.`,
    'Use a string, a number or a helper\'s result, such as red("word").',
  );
}

/** A value made at run time, in which a character that the game lacks becomes `?`. */
export const toText = (part: TextPart): Text => (part instanceof Text ? part : new Text(bytesOf(part)));

/** What the author typed: a blank line starts a page, indentation is dropped, and an unknown character is an error. */
export function encodeTyped(typed: string): Uint8Array {
  if (!typed.includes("\n")) return encodePlain(typed);
  const pages = typed.replace(/[ \t]*\r?\n[ \t]*/g, "\n").split(/\n{2,}/);
  return concatBytes(pages.flatMap((page, index) => [index > 0 ? [Code.BOX_BREAK] : [], encodePlain(page)]));
}

/**
 * Dialogue. Long lines wrap and long messages get pages by themselves; a line break starts a line, and a blank line
 * a page. Whatever is typed or put in stays text: codes come only from helpers such as `red` and `pause`.
 *
 * @example
 * text`Press ${button("A")} to ${red("jump")}, ${playerName}.`
 */
export function text(strings: TemplateStringsArray, ...values: TextPart[]): Text {
  const last = strings.length - 1;
  const parts: Uint8Array[] = [];
  for (let index = 0; index <= last; index++) {
    let typed = strings[index] ?? "";
    if (index === 0 && typed.includes("\n")) typed = typed.replace(/^\s*\n\s*/, "");
    if (index === last && typed.includes("\n")) typed = typed.replace(/\n\s*$/, "");
    parts.push(encodeTyped(typed));
    if (index < last) parts.push(bytesOf(values[index]));
  }
  return new Text(parts.length === 1 && parts[0] ? parts[0] : concatBytes(parts));
}

/** Control codes and bytes, as the EZTR functions take them: `raw(EZTR_CC_TIME)`. Nothing in it is a format. */
export function raw(content: string | Uint8Array): Text {
  const bytes = typeof content === "string" ? encodeText(content) : content;
  const end = findEnd(concatBytes([bytes, [Code.END]]));
  if (end >= 0) return new Text(bytes.slice(0, end));
  throw new EztrError(
    "cut-code",
    "The raw content ends inside a control code.",
    "Put the code and its argument bytes in one call of raw.",
  );
}
