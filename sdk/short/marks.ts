/** The colours, buttons and codes that go into a `text` template. */
import { EztrError } from "../errors.ts";
import { concatBytes } from "../text/bytes.ts";
import { Code, tokenize } from "../text/codes.ts";
import { Text, type TextPart, toText } from "./text.ts";

const codes = (...bytes: number[]): Text => new Text(Uint8Array.from(bytes));

export function checkRange(what: string, value: number, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw new EztrError(
    "bad-argument",
    `${what} cannot be ${value}.`,
    `Pass a whole number from ${min} to ${max}.`,
  );
}

const withWord = (code: number, word: number): Text => codes(code, word >> 8, word & 0xff);

function colour(code: number): (content: TextPart) => Text {
  return (content) => {
    const { bytes } = toText(content);
    const isSimple = !bytes.includes(Code.COLOR_DEFAULT) && !bytes.includes(Code.BOX_BREAK_DELAYED);
    // This colour goes on where one inside it ends, and after a timed page break, at which the game forgets it.
    const parts = isSimple
      ? [bytes]
      : tokenize(bytes).map(({ byte, offset, size }) => {
          const token = bytes.subarray(offset, offset + size);
          if (byte === Code.COLOR_DEFAULT) return [code];
          return byte === Code.BOX_BREAK_DELAYED ? [...token, code] : token;
        });
    return new Text(concatBytes([[code], ...parts, [Code.COLOR_DEFAULT]]));
  };
}

/** Red text: the game's colour for names and things that matter. */
export const red = colour(Code.COLOR_RED);
/** Green text: the game's colour for options. */
export const green = colour(Code.COLOR_GREEN);
/** Blue text. */
export const blue = colour(Code.COLOR_BLUE);
/** Yellow text. */
export const yellow = colour(Code.COLOR_YELLOW);
/** Light blue text. */
export const lightBlue = colour(Code.COLOR_LIGHTBLUE);
/** Pink text. */
export const pink = colour(Code.COLOR_PINK);
/** Silver text. */
export const silver = colour(Code.COLOR_SILVER);
/** Orange text. */
export const orange = colour(Code.COLOR_ORANGE);

/** In the order of their glyphs. */
const BUTTONS = [
  "A",
  "B",
  "C",
  "L",
  "R",
  "Z",
  "C-up",
  "C-down",
  "C-left",
  "C-right",
  "target",
  "stick",
] as const;
const FIRST_BUTTON_GLYPH = 0xb0;

export type Button = (typeof BUTTONS)[number];

/** The picture of a button, of the control stick, or of the Z-targeting arrow. */
export function button(name: Button): Text {
  const index = BUTTONS.indexOf(name);
  if (index >= 0) return codes(FIRST_BUTTON_GLYPH + index);
  throw new EztrError(
    "bad-argument",
    `There is no button "${name}".`,
    `The buttons are ${BUTTONS.join(", ")}.`,
  );
}

/** Holds the text back for a number of frames, at 20 to the second. */
export const pause = (frames: number): Text => withWord(Code.DELAY, checkRange("A pause", frames, 0, 0xffff));

/** Plays the sound effect with this ID. */
export const sound = (id: number): Text => withWord(Code.SFX, checkRange("A sound's ID", id, 0, 0xffff));

/** Shows its content all at once, not letter by letter. */
export const instant = (content: TextPart): Text =>
  toText([codes(Code.QUICKTEXT_ENABLE), content, codes(Code.QUICKTEXT_DISABLE)]);

/** Starts a new line. */
export const lineBreak = codes(Code.NEWLINE);

/** Waits for a button, then starts a new page. */
export const pageBreak = codes(Code.BOX_BREAK);

/** Starts a new page by itself, after a number of frames. */
export const pageBreakAfter = (frames: number): Text =>
  withWord(Code.BOX_BREAK_DELAYED, checkRange("A page's delay", frames, 1, 0xff));

/** The player's name. The game fills it in, so it needs no callback. */
export const playerName = codes(Code.NAME);
