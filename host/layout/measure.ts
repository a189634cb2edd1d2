/** Widths and indents: the arithmetic that layout and wrapping share. */
import { Code, controlCode, glyph, type Token } from "../../sdk/text/codes.ts";
import { type Header, NO_ICON } from "../../sdk/text/header.ts";
import { SPACE } from "./boxes.ts";
import { GEOMETRY } from "./generated/boxes.ts";
import { ICONS_NONE } from "./generated/icons.ts";
import type { Values } from "./values.ts";

/** A glyph, a space or a colour code, once values are filled in. */
export interface Cell {
  readonly byte: number;
  /** How far the pen moves. */
  readonly advance: number;
  /** What centring takes its width to be. */
  readonly centring: number;
}

/** The size of a run of cells. */
export interface Extent {
  readonly advance: number;
  /** The advance without the spaces at the end. */
  readonly ink: number;
  readonly centring: number;
}

const BOX_RIGHT = GEOMETRY.boxX + GEOMETRY.boxWidth;

export const isColour = (byte: number): boolean => byte <= Code.COLOR_ORANGE;

const NAMES: ReadonlySet<number> = new Set([
  Code.NAME,
  Code.DEKU_PLAYGROUND_NAME_DAY_1,
  Code.DEKU_PLAYGROUND_NAME_DAY_2,
  Code.DEKU_PLAYGROUND_NAME_DAY_3,
]);

function plainCell(byte: number): Cell {
  if (controlCode(byte)) return { byte, advance: 0, centring: 0 };
  // The game reads the width of a byte outside its font from elsewhere, so a whole cell is only a guess.
  const { advance = GEOMETRY.glyphCell, width = GEOMETRY.glyphCell / GEOMETRY.scale } = glyph(byte) ?? {};
  return { byte, advance, centring: width * GEOMETRY.scale };
}

const PLAIN_CELLS = Array.from({ length: 256 }, (_, byte) => [plainCell(byte)]);

/** One character of the text that the code `source` stands for. */
function valueCell(source: Token, character: string): Cell {
  const cell = plainCell(character.charCodeAt(0));
  if (NAMES.has(source.byte)) return { ...cell, centring: 0 };
  if (cell.byte === SPACE || isColour(cell.byte)) return cell;
  const editable = source.code?.class === "input" && /\d/.test(character);
  return { ...cell, centring: GEOMETRY.glyphCell, ...(editable && { advance: GEOMETRY.inputDigitAdvance }) };
}

export function cellsOf(token: Token, values: Values): readonly Cell[] {
  const { byte, code, argument } = token;
  if (!code || isColour(byte)) return PLAIN_CELLS[byte] ?? [];
  if (byte !== Code.SHIFT) return Array.from(values(code), (character) => valueCell(token, character));
  const advance = argument * GEOMETRY.spaceAdvance;
  return [{ byte: SPACE, advance, centring: advance }];
}

export function extentOf(tokens: readonly Token[], values: Values): Extent {
  let advance = 0;
  let ink = 0;
  let centring = 0;
  for (const token of tokens) {
    for (const cell of cellsOf(token, values)) {
      advance += cell.advance;
      centring += cell.centring;
      if (cell.byte !== SPACE && !isColour(cell.byte)) ink = advance;
    }
  }
  return { advance, ink, centring };
}

export const iconIndent = ({ icon }: Header): number => (ICONS_NONE.has(icon) ? 0 : GEOMETRY.iconIndent);

export const isCentred = ({ type, icon }: Header): boolean => type >> 4 !== 0 && icon === NO_ICON;

export const centringOffset = ({ centring }: Pick<Extent, "centring">): number =>
  Math.trunc((GEOMETRY.centringWidth - centring) / 2);

/** By how many pixels a line that starts at `x` passes either edge of the box; 0 when it fits. */
export const overflowOf = (x: number, ink: number): number =>
  ink === 0 ? 0 : Math.max(x + ink - BOX_RIGHT, GEOMETRY.boxX - x, 0);
