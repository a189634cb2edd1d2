import { glyphsOf, rawCharacter, unknownCharacter } from "./characters.ts";
import { Code, glyph } from "./codes.ts";
import { ByteWriter, raise, type Report, STAND_IN, TextReader, withRoles } from "./stream.ts";

export interface EncodeOptions {
  /** Hears of each character that the font lacks, which then becomes `?`. Without it, the first one throws. */
  readonly onUnknown?: Report;
}

/**
 * The game's bytes for a string. Letters go through the character map; U+0000..U+009F, U+F000 + b and the
 * arguments of control codes are bytes; a last U+00BF is the terminator. No terminator is added.
 */
export function encodeText(text: string, { onUnknown = raise }: EncodeOptions = {}): Uint8Array {
  const reader = new TextReader(text, onUnknown);
  const out = new ByteWriter();
  while (!reader.done) reader.copyTo(out);
  return new Uint8Array(out.bytes);
}

const WHITE_SPACE = new Map([
  ["\n", [Code.NEWLINE]],
  ["\t", [" ".charCodeAt(0)]],
]);

/** The common case, in which each character has the glyph of its own number. */
function encodeAscii(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (glyph(unit)?.char !== text[at]) return undefined;
    bytes[at] = unit;
  }
  return bytes;
}

/**
 * The bytes for text that must stay text: glyphs and line breaks, and never another code. Control characters
 * count as unknown, and so does a backslash, which the game would draw as a yen sign.
 */
export function encodePlain(text: string, { onUnknown = raise }: EncodeOptions = {}): Uint8Array {
  const ascii = encodeAscii(text);
  if (ascii) return ascii;
  const normal = text.normalize().replace(/\r\n?/g, "\n");
  const bytes: number[] = [];
  let index = 0;
  for (const character of normal) {
    const known = glyphsOf(character) ?? WHITE_SPACE.get(character);
    if (!known) onUnknown(unknownCharacter(normal, index, false));
    for (const byte of known ?? [STAND_IN]) bytes.push(byte);
    index += character.length;
  }
  return new Uint8Array(bytes);
}

/** The string that `encodeText` turns back into these bytes. Arguments are spelt U+F000 + b, never as letters. */
export function decodeText(bytes: Uint8Array): string {
  let text = "";
  for (const [byte, isArgument] of withRoles(bytes))
    text += isArgument ? rawCharacter(byte) : decodeByte(byte);
  // A last "¿" would read back as the terminator.
  return text.replace(/¿$/, "\uF0AE");
}

function decodeByte(byte: number): string {
  return byte < 0x20 ? String.fromCharCode(byte) : (glyph(byte)?.char ?? rawCharacter(byte));
}
