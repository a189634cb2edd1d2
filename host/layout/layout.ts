/** From message bytes and game state to what the game draws. Pure, and total: any bytes give some layout. */
import { Code, glyph, HEADER_SIZE, type Token } from "../../sdk/text/codes.ts";
import { DEFAULT_HEADER, type Header, readHeader } from "../../sdk/text/header.ts";
import { type SourceBox, SPACE, splitBoxes } from "./boxes.ts";
import { BOX_TYPES, type BoxType, END_MARKERS, GEOMETRY, PALETTES, type Rgb } from "./generated/boxes.ts";
import { ICONS } from "./generated/icons.ts";
import { cellsOf, isColour } from "./measure.ts";
import { type PlacedLine, placeLines, type Setting, settingOf } from "./place.ts";
import type { GameView } from "./reader.ts";
import { gameValues, type Values } from "./values.ts";

/** A glyph's byte, its top-left corner on the 320x240 screen, and its colour. */
export type PlacedGlyph = readonly [byte: number, x: number, y: number, ...colour: Rgb];

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly w: number;
  readonly h: number;
}

export interface Marker {
  readonly kind: "triangle" | "square" | "arrow";
  readonly x: number;
  readonly y: number;
}

/** One box, fully revealed, with the cursor on the first option. */
export interface Box {
  readonly boxY: number;
  readonly icon: Rectangle | null;
  readonly marker: Marker | null;
  /** In drawing order, without spaces or shadows. */
  readonly glyphs: readonly PlacedGlyph[];
}

export interface Line {
  readonly x: number;
  readonly y: number;
  /** Without the spaces at its end. */
  readonly width: number;
  /** By how many pixels it passes an edge of the box. */
  readonly overflow: number;
  readonly glyphs: readonly PlacedGlyph[];
}

/** A box with all that a preview needs. */
export interface Page extends Box {
  /** Indexes `BOX_TYPES`. */
  readonly type: number;
  /** A key of `ICONS`, when `icon` is set. */
  readonly iconByte: number;
  readonly lines: readonly Line[];
  /** The y of the cursor on each option; empty without a choice. */
  readonly cursors: readonly number[];
  /** The red cross of the `BACKGROUND` code. */
  readonly cross: Rectangle | null;
}

const Position = { upper: 1, middle: 2, low: 7 } as const;
const CROSS = { x: 45, dy: 8, w: 192, h: 48, penX: 77 } as const;

/** With no speaker, as here, the automatic position is the lower one. */
function topOf(header: Header, { y }: BoxType): number {
  const position = header.position >> 4;
  if (position === Position.upper) return y.upper;
  if (position === Position.middle) return y.middle;
  return position === Position.low ? GEOMETRY.position7Y : y.lower;
}

function cursorsOf({ options, newlines }: Setting): readonly number[] {
  if (options === 0) return [];
  const rows = GEOMETRY.cursorDy[options === 2 ? "twoChoice" : "threeChoice"];
  return newlines === 3 ? rows.threeNewlines : rows.otherwise;
}

function markerKind(closer: Token | undefined): Marker["kind"] | null {
  if (closer?.byte === Code.BOX_BREAK || closer?.byte === Code.BOX_BREAK2) return "triangle";
  return (closer && END_MARKERS.get(closer.byte)) ?? null;
}

/** Draws one message's boxes in turn, and carries from each to the next what the game carries. */
class Pen {
  readonly #header: Header;
  readonly #values: Values;
  readonly #type: BoxType;
  readonly #top: number;
  #colour: Rgb;
  #setting: Setting | undefined;

  constructor(header: Header, values: Values) {
    this.#header = header;
    this.#values = values;
    this.#type = BOX_TYPES[header.type & 0xf] ?? BOX_TYPES[0];
    this.#top = topOf(header, this.#type);
    this.#colour = this.#type.defaultColour;
  }

  draw(box: SourceBox): Page {
    const boxY = this.#top;
    const startColour = this.#colour;
    const setting = settingOf(this.#header, box, this.#values, this.#setting);
    const lines = placeLines(setting, box, this.#values).map((line) => this.#drawLine(line));
    this.#setting = setting;
    if (box.closer?.byte === Code.BOX_BREAK_DELAYED) this.#colour = startColour;

    const icon = ICONS.get(this.#header.icon);
    const cursors = cursorsOf(setting).map((dy) => boxY + dy);
    return {
      boxY,
      icon: icon ? { x: icon.x, y: boxY + icon.dy, w: icon.w, h: icon.h } : null,
      marker: this.#marker(box.closer, cursors[0]),
      glyphs: lines.flatMap((line) => line.glyphs),
      type: this.#type.type,
      iconByte: this.#header.icon,
      lines,
      cursors,
      cross: setting.cross ? { x: CROSS.x, y: boxY + CROSS.dy, w: CROSS.w, h: CROSS.h } : null,
    };
  }

  #marker(closer: Token | undefined, cursorY: number | undefined): Marker | null {
    if (cursorY !== undefined) return { kind: "arrow", x: GEOMETRY.cursorX, y: cursorY };
    const kind = markerKind(closer);
    return kind && { kind, x: GEOMETRY.markerX, y: this.#top + this.#type.markerDy };
  }

  #drawLine({ tokens, x, dy, width, overflow }: PlacedLine): Line {
    const glyphs: PlacedGlyph[] = [];
    const y = this.#top + dy;
    let pen = x;
    for (const token of tokens) {
      if (token.byte === Code.BACKGROUND) pen = CROSS.penX;
      for (const { byte, advance } of cellsOf(token, this.#values)) {
        if (isColour(byte)) this.#colour = PALETTES[this.#type.palette][byte - 1] ?? this.#type.defaultColour;
        else if (byte !== SPACE) glyphs.push([byte, pen, y, ...(glyph(byte)?.colour ?? this.#colour)]);
        pen += advance;
      }
    }
    return { x, y, width, overflow, glyphs };
  }
}

/** Every box of a whole message, header included, in detail. */
export function layoutPages(message: Uint8Array, game: GameView): Page[] {
  const pen = new Pen(message.length < HEADER_SIZE ? DEFAULT_HEADER : readHeader(message), gameValues(game));
  return splitBoxes(message, HEADER_SIZE).map((box) => pen.draw(box));
}

/** Every box of a whole message, in the form that `show --json` prints. */
export const layoutMessage = (message: Uint8Array, game: GameView): Box[] =>
  layoutPages(message, game).map(({ boxY, icon, marker, glyphs }) => ({ boxY, icon, marker, glyphs }));
