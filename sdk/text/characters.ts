import { EztrError } from "../errors.ts";
import { GLYPHS } from "../generated/text-engine.ts";
import { hex } from "./ids.ts";

/** U+F000 + b stands for the raw byte b. */
const RAW_BASE = 0xf000;
/** Characters below this one stand for the byte of the same number. */
const FIRST_MAPPED = 0xa0;

const FOLDS = { "'": "‘’‚‛", '"': "“”„‟", "-": "‐‑‒–—―−", "...": "…", " ": "\u00A0\u2007\u202F" };

const glyphBytes = new Map<string, readonly number[]>();
for (const { char, byte } of GLYPHS) if (char !== undefined) glyphBytes.set(char, [byte]);
for (const [plain, forms] of Object.entries(FOLDS)) {
  for (const form of forms) glyphBytes.set(form, [...new TextEncoder().encode(plain)]);
}

/** The glyphs that draw a character, if the font has it or a plain form of it. */
export const glyphsOf = (character: string): readonly number[] | undefined => glyphBytes.get(character);

export const rawCharacter = (byte: number): string => String.fromCharCode(RAW_BASE + byte);

/**
 * The byte that a UTF-16 unit stands for without the character map, if any. In the argument of a control
 * code that goes for all of Latin-1.
 */
export function literalByte(unit: number, inArgument: boolean): number | undefined {
  if (unit < (inArgument ? 0x100 : FIRST_MAPPED)) return unit;
  return unit >= RAW_BASE && unit <= RAW_BASE + 0xff ? unit - RAW_BASE : undefined;
}

/** Names a place for an error message: `character 4 of "Hi, 世界"`. */
export function describePlace(text: string, index: number): string {
  const context = 20;
  const start = Math.max(0, index - context);
  const excerpt = text
    .slice(start, index + context)
    .replace(/[\p{Cc}\p{Co}\p{Cs}]/gu, (unit) => `\\x${hex(unit.charCodeAt(0) & 0xff, 2)}`);
  return `character ${index + 1} of "${start > 0 ? "…" : ""}${excerpt}${index + context < text.length ? "…" : ""}"`;
}

/** The whole character that starts at `index`, which may take two UTF-16 units. */
export const characterAt = (text: string, index: number): string =>
  String.fromCodePoint(text.codePointAt(index) ?? 0);

export function unknownCharacter(text: string, index: number, inArgument: boolean): EztrError {
  const character = characterAt(text, index);
  const number = `U+${hex(character.codePointAt(0) ?? 0, 4)}`;
  const name = /\p{C}/u.test(character) ? number : `"${character}" (${number})`;
  const place = describePlace(text, index);
  return inArgument
    ? new EztrError(
        "unknown-character",
        `${name} is not a byte, yet it is the argument of a control code, at ${place}.`,
        'Give the code all of its argument bytes first, as in EZTR_CC_DELAY + "\\x00\\x0A".',
      )
    : new EztrError(
        "unknown-character",
        `The game's font has no ${name}, at ${place}.`,
        "Use another character: the font has ASCII without the backslash, and most Western European accents.",
      );
}
