import { readFileSync } from "node:fs";
import { encode, hasPngSignature } from "fast-png";
import { EztrError } from "../../sdk/errors.ts";
import { glyph } from "../../sdk/text/codes.ts";
import { encodePlain } from "../../sdk/text/encode.ts";
import { ownArt } from "../render/own-art.ts";
import { roundedRect } from "../render/shapes.ts";
import { shapeSprite } from "../render/sprite.ts";
import { Surface, WHITE } from "../render/surface.ts";

/** Thunderstore takes no other size. */
const ICON_PIXELS = 256;
/** Where a PNG has its width and height. */
const SIZE_OFFSET = 16;

const LINE_HEIGHT = 13;
const MAX_LINES = 4;
const MAX_LINE_LENGTH = 14;
/** The least width in the game's pixels. A longer line is made to fit by drawing everything smaller. */
const MIN_SIZE = 80;
const BOX_MARGIN = 6;
const TEXT_MARGIN = 13;

export function readIcon(file: string): Uint8Array {
  const png = readFileSync(file);
  const isPng = hasPngSignature(png) && png.length >= SIZE_OFFSET + 8;
  const size = isPng ? [png.readUInt32BE(SIZE_OFFSET), png.readUInt32BE(SIZE_OFFSET + 4)] : [];
  if (isPng && size.every((side) => side === ICON_PIXELS)) return png;
  const cause = isPng ? `The icon is ${size.join(" by ")} pixels.` : "The icon is not a PNG picture.";
  throw new EztrError("bad-icon", cause, `Save it as a PNG of ${ICON_PIXELS} by ${ICON_PIXELS}.`, { file });
}

const advanceOf = (byte: number): number => glyph(byte)?.advance ?? 0;
const widthOf = (line: Uint8Array): number => line.reduce((width, byte) => width + advanceOf(byte), 0);

function linesOf(name: string): Uint8Array[] {
  const pieces = new RegExp(`\\S.{0,${MAX_LINE_LENGTH - 1}}(?= |$)|\\S{1,${MAX_LINE_LENGTH}}`, "g");
  const lines =
    name
      .replace(/[\s_-]+/g, " ")
      .trim()
      .match(pieces) ?? [];
  return lines.slice(0, MAX_LINES).map((line) => encodePlain(line, { onUnknown: () => undefined }));
}

/** The mod's name in a text box. It is published, so it is always in our own art and never the ROM's. */
export function drawIcon(name: string): Uint8Array {
  const lines = linesOf(name);
  const size = Math.max(MIN_SIZE, ...lines.map((line) => widthOf(line) + 2 * TEXT_MARGIN));
  const surface = new Surface(
    { width: size, height: size },
    ICON_PIXELS / size,
    [52, 58, 112],
    [176, 104, 140],
  );
  const boxHeight = Math.max(lines.length, 2) * LINE_HEIGHT + 2 * (TEXT_MARGIN - BOX_MARGIN);
  const boxTop = (size - boxHeight) / 2;
  const box = roundedRect(BOX_MARGIN, boxTop, size - 2 * BOX_MARGIN, boxHeight, BOX_MARGIN);
  surface.draw({ sprite: shapeSprite(box), colour: [0, 0, 0, 170] });
  surface.draw(
    { sprite: ownArt.marker("triangle"), colour: [90, 190, 255] },
    size / 2 - 6,
    boxTop + boxHeight - 6,
  );

  for (const [index, line] of lines.entries()) {
    const y = (size - lines.length * LINE_HEIGHT) / 2 + index * LINE_HEIGHT;
    let x = (size - widthOf(line)) / 2;
    for (const byte of line) {
      const sprite = ownArt.glyph(byte);
      if (sprite && glyph(byte)?.char !== " ") surface.draw({ sprite, colour: WHITE }, x, y);
      x += advanceOf(byte);
    }
  }
  return encode({ width: surface.width, height: surface.height, data: surface.data });
}
