/** Content spelt out for people and compilers. */

import { controlCode, glyph } from "../text/codes.ts";
import { hex } from "../text/ids.ts";
import { withRoles } from "../text/stream.ts";

/** How to spell the bytes that are not plain characters. */
export interface Spelling {
  /** `pipes` writes `|11`, and `escapes` writes `\x11`. */
  readonly byteFormat: "pipes" | "escapes";
  /** Whether control codes go by name, as in `EZTR_CC_NEWLINE`. */
  readonly ccMacros: boolean;
}

/** The name of the constant for a control code or a button. */
export function codeName(byte: number): string | undefined {
  const name = controlCode(byte)?.name ?? glyph(byte)?.name;
  return name && `EZTR_CC_${name}`;
}

export const doublePipes = (text: string, { byteFormat }: Spelling): string =>
  byteFormat === "pipes" ? text.replaceAll("|", "||") : text;

/** Makes characters mean themselves in a format that stands between double quotes, in C or TypeScript. */
export const escapeForSource = (text: string, spelling: Spelling): string =>
  doublePipes(text, spelling).replace(/["\\]/g, "\\$&").replaceAll("%", "%%");

/**
 * Content as EZTR prints it: the inside of a C string, which is closed and reopened around names and escapes.
 * `escape` sees each printable character. With `byteByByte`, arguments are not told from other bytes.
 */
export function cStringBody(
  content: Uint8Array,
  spelling: Spelling,
  escape: (character: string, spelling: Spelling) => string,
  byteByByte = false,
): string {
  const number = (byte: number): string =>
    spelling.byteFormat === "pipes" ? `|${hex(byte, 2)}` : `" "\\x${hex(byte, 2)}" "`;

  return Array.from(withRoles(content), ([byte, isArgument]) => {
    if (isArgument && !byteByByte) return number(byte);
    if (byte >= 0x20 && byte <= 0x7e) return escape(String.fromCharCode(byte), spelling);
    const name = spelling.ccMacros ? codeName(byte) : undefined;
    return name ? `" ${name} "` : number(byte);
  }).join("");
}

function typescriptByte(byte: number, isArgument: boolean, { byteFormat }: Spelling): string {
  const digits = hex(byte, 2);
  if (byteFormat === "pipes") return `|${digits}`;
  // "\x25" is a percent sign and "\xE0" a letter, where U+F0xx is always a byte.
  const readsAsByte = isArgument ? digits !== "25" : byte < 0x20;
  return readsAsByte ? `\\x${digits}` : `\\uF0${digits}`;
}

/**
 * A TypeScript expression for a format that gives these bytes: `"50%% off" + EZTR_CC_END`. It needs pipe escapes
 * on for `pipes`, and off for `escapes`.
 */
export function typescriptLiteral(
  content: Uint8Array,
  spelling: Spelling = { byteFormat: "escapes", ccMacros: true },
): string {
  const terms: string[] = [];
  let text = "";
  for (const [byte, isArgument] of withRoles(content)) {
    const name = spelling.ccMacros && !isArgument ? codeName(byte) : undefined;
    if (name) {
      if (text) terms.push(`"${text}"`);
      terms.push(name);
      text = "";
    } else {
      const letter = isArgument ? undefined : glyph(byte)?.char;
      text += letter ? escapeForSource(letter, spelling) : typescriptByte(byte, isArgument, spelling);
    }
  }
  // A last "¿" would read back as the terminator.
  if (text || terms.length === 0) terms.push(`"${text.replace(/¿$/, "\\uF0AE")}"`);
  return terms.join(" + ");
}
