/** Spells bytes as TypeScript strings, by the SDK's string rules. */
import { codeName } from "../../../sdk/eztr/literals.ts";
import { glyph } from "../../../sdk/text/codes.ts";
import { hex } from "../../../sdk/text/ids.ts";

/** Bytes held one to a character, which makes them easy to search and cut. */
export type ByteString = string;

/** Part of a string. One that has a name in the plugin keeps it, unless its bytes have to be mended. */
export interface Fragment {
  readonly bytes: ByteString;
  readonly name?: string | undefined;
  /** What a named fragment is made of. */
  readonly parts?: readonly Fragment[] | undefined;
}

export const bytesOf = (fragments: readonly Fragment[]): ByteString =>
  fragments.map(({ bytes }) => bytes).join("");

const MAX_TERMS = 200;

const isPrintable = (byte: number): boolean => byte >= 0x20 && byte < 0x7f;

/** From 0xA0 up, `\xNN` would be a letter of Latin-1. */
const escapeByte = (byte: number): string => (byte < 0xa0 ? "\\x" : "\\uF0") + hex(byte, 2);

const plainCharacter = (byte: number): string =>
  isPrintable(byte) ? String.fromCharCode(byte).replace("\\", "\\\\") : escapeByte(byte);

/** Builds the operands of a concatenation: `"Hello"`, `EZTR_CC_END`. */
export class Terms {
  readonly #terms: string[] = [];
  #text = "";

  /** Whether another name may be added. A sum of a thousand terms overflows the stack of Prettier and of editors. */
  get hasRoom(): boolean {
    return this.#terms.length < MAX_TERMS;
  }

  name(name: string): void {
    this.#endLiteral();
    this.#terms.push(name);
  }

  /** Bytes that mean the same wherever the string is used, in a format too. */
  verbatim(bytes: ByteString): void {
    for (const character of bytes) this.#text += plainCharacter(character.charCodeAt(0));
  }

  /** One byte that a format is to give, as a name or a letter where it has one. */
  formatted(byte: number, isArgument: boolean, pipes: boolean): void {
    const name = isArgument || !this.hasRoom ? undefined : codeName(byte);
    const letter = isArgument || byte < 0x80 ? undefined : glyph(byte)?.char;
    if (name) this.name(name);
    else if (letter) this.#text += letter;
    else if (pipes && (isArgument || !isPrintable(byte))) this.#text += `|${hex(byte, 2)}`;
    else if (byte === 0x25) this.#text += "%%";
    else if (byte === 0x7c && pipes) this.#text += "||";
    else this.#text += isArgument ? escapeByte(byte) : plainCharacter(byte);
  }

  finish(): string[] {
    this.#endLiteral();
    return this.#terms.length > 0 ? this.#terms : ['""'];
  }

  /** Takes the quotes that need fewer escapes, as Prettier does. */
  #endLiteral(): void {
    const text = this.#text;
    const quote = text.split('"').length > text.split("'").length ? "'" : '"';
    if (text) this.#terms.push(quote + text.replaceAll(quote, `\\${quote}`) + quote);
    this.#text = "";
  }
}

/** A string whose use is not known. */
export function spellString(fragments: readonly Fragment[]): string[] {
  const terms = new Terms();
  for (const { name, bytes } of fragments) {
    if (name && terms.hasRoom) terms.name(name);
    else terms.verbatim(bytes);
  }
  return terms.finish();
}
