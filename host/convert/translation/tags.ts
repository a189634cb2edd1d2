/** Message bytes as text that a translator can read and type: `Hello, {red}{name}{default}!{page}`. */
import { EztrError } from "../../../sdk/errors.ts";
import { CONTROL_CODES, GLYPHS } from "../../../sdk/generated/text-engine.ts";
import { argumentCount, Code, controlCode, glyph } from "../../../sdk/text/codes.ts";
import { encodePlain } from "../../../sdk/text/encode.ts";
import { hex } from "../../../sdk/text/ids.ts";

/** Stands for nothing. It keeps a spreadsheet from trimming, converting or running the text beside it. */
export const EMPTY_TAG = "{}";

const SHORT_NAMES: Readonly<Record<string, string | undefined>> = {
  BOX_BREAK: "page",
  BOX_BREAK2: "page2",
  BOX_BREAK_DELAYED: "page-after",
  QUICKTEXT_ENABLE: "instant",
  QUICKTEXT_DISABLE: "/instant",
  TWO_CHOICE: "choice2",
  THREE_CHOICE: "choice3",
};

const kebabCase = (name: string): string => name.toLowerCase().replaceAll("_", "-");

const nameByByte = new Map<number, string>();
/** Also has the names of EZTR's constants, which C modders know. */
const byteByName = new Map<string, number>();
for (const { byte, name } of [...CONTROL_CODES, ...GLYPHS]) {
  if (name === undefined) continue;
  const tag = SHORT_NAMES[name] ?? kebabCase(name.replace(/^COLOR_/, ""));
  nameByByte.set(byte, tag);
  byteByName.set(tag, byte).set(kebabCase(name), byte);
}

const isPageBreak = (byte: number): boolean => controlCode(byte)?.class === "break";
const rawTag = (byte: number): string => `{0x${hex(byte, 2)}}`;

/** The tag of a code or a button, without its argument. */
export const tagOf = (byte: number): string => `{${nameByByte.get(byte) ?? `0x${hex(byte, 2)}`}}`;

function writeToken(byte: number, argumentBytes: Uint8Array): string {
  const char = byte === Code.NEWLINE ? "\n" : glyph(byte)?.char;
  if (char !== undefined) return char === "{" ? "{{" : char;
  if (argumentBytes.length < argumentCount(byte)) return [byte, ...argumentBytes].map(rawTag).join("");
  const value = argumentBytes.reduce((sum, part) => sum * 256 + part, 0);
  const argument = byte === Code.SFX ? `0x${hex(value, 4)}` : value;
  const tag = argumentBytes.length > 0 ? tagOf(byte).replace("}", ` ${argument}}`) : tagOf(byte);
  // A page starts on a line of its own, to be easy on the eye. `fromTags` drops that line break.
  return isPageBreak(byte) ? `${tag}\n` : tag;
}

/** Exact for any bytes: `fromTags` gives them back. */
export function toTags(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0, byte = bytes[at]; byte !== undefined; byte = bytes[at]) {
    const end = at + 1 + argumentCount(byte);
    text += writeToken(byte, bytes.subarray(at + 1, end));
    at = end;
  }
  return text;
}

function unknownTag(tag: string, name: string): EztrError {
  const similar = [...nameByByte.values()].filter((known) => known.startsWith(name.slice(0, 3))).slice(0, 3);
  const hint =
    similar.length > 0 ? `Did you mean ${similar.map((known) => `{${known}}`).join(" or ")}? ` : "";
  const remedy = `${hint}Copy tags from the source without translating them. For a real brace, write {{.`;
  return new EztrError("unknown-tag", `${tag} is not a tag.`, remedy);
}

/** The bytes of one tag, braces included, and whether it is a page break. */
function readTag(tag: string): { bytes: number[]; endsPage?: boolean } {
  const [name = "", ...words] = kebabCase(tag.slice(1, -1))
    .trim()
    .split(/[\s:=]+/);
  if (words.length === 0 && name === "") return { bytes: [] };
  if (words.length === 0 && /^0x[\da-f]{2}$/.test(name)) return { bytes: [Number(name)] };
  const byte = byteByName.get(name);
  if (byte === undefined) throw unknownTag(tag, name);

  const size = argumentCount(byte);
  const most = 256 ** size - 1;
  const value = /^(\d+|0x[\da-f]+)$/.test(words.join(" ")) ? Number(words[0]) : NaN;
  if (size === 0 && words.length > 0) {
    throw new EztrError("bad-tag", `${tag} takes no number.`, `Write {${name}}.`);
  }
  if (size > 0 && !(value <= most)) {
    throw new EztrError(
      "bad-tag",
      `${tag} needs a number from 0 to ${most}.`,
      `Write it as in {${name} 20}.`,
    );
  }
  return { bytes: [byte, ...[value >> 8, value & 0xff].slice(2 - size)], endsPage: isPageBreak(byte) };
}

/** Reads text with tags. Everything outside a tag stays text; no terminator is added. */
export function fromTags(text: string): Uint8Array {
  const bytes: number[] = [];
  let afterPage = false;
  for (const [piece] of text.matchAll(/\{\{|\{[^{}\n]{0,60}\}|\{|[^{]+/g)) {
    if (piece === "{") {
      throw new EztrError(
        "bad-tag",
        "A { is never closed.",
        "Close the tag with }. For a real brace, write {{.",
      );
    }
    if (piece.startsWith("{") && piece !== "{{") {
      const tag = readTag(piece);
      bytes.push(...tag.bytes);
      afterPage = tag.endsPage ?? false;
      continue;
    }
    const plain = piece === "{{" ? "{" : afterPage ? piece.replace(/^\n/, "") : piece;
    for (const byte of encodePlain(plain)) bytes.push(byte);
    afterPage = false;
  }
  return Uint8Array.from(bytes);
}
