import { BOX_TYPES, GEOMETRY } from "../layout/generated/boxes.ts";
import { ICONS } from "../layout/generated/icons.ts";
import { decodePixels, type Picture, type PixelFormat, pictureSize } from "../rom/pixels.ts";
import { ArtRecord, unpackRecords } from "../rom/records.ts";
import { type Art, backgroundBand, lazyArt } from "./art.ts";
import { ownArt } from "./own-art.ts";
import { pictureSprite, type Sprite } from "./sprite.ts";
import { WHITE } from "./surface.ts";

const FIRST_GLYPH = 0x20;
const GLYPH_BYTES = 128;
const BACKGROUND_BYTES = 0x1000;
const CROSS_SIZE = { width: 192, height: 48 } as const;
const MARKER_OFFSETS = { triangle: 0x5000, square: 0x5080, arrow: 0x5100 } as const;

/** A picture whose pixels come from others: `source` gives each one's picture and place. */
function remap(
  width: number,
  height: number,
  source: (x: number, y: number) => [Picture, number, number],
): Picture {
  const data = new Uint8ClampedArray(width * height * 4);
  for (let at = 0; at < width * height; at++) {
    const [picture, x, y] = source(at % width, Math.floor(at / width));
    const from = (y * picture.width + x) * 4;
    data.set(picture.data.subarray(from, from + 4), at * 4);
  }
  return { width, height, data };
}

/** Keeps only the alpha, for pictures that the game draws in one flat colour. */
const flat = (picture: Picture): Picture => ({
  ...picture,
  data: picture.data.map((value, at) => (at % 4 === 3 ? value : 255)),
});

/** The art that `eztr extract` cached. Whatever it lacks is drawn with our own. */
export function romArt(packed: Uint8Array): Art {
  const records = unpackRecords(packed);
  const decode = (
    key: number,
    offset: number,
    format: PixelFormat,
    width: number,
    height: number,
  ): Picture | undefined => {
    const bytes = records.get(key);
    return bytes && offset >= 0 ? decodePixels(bytes.subarray(offset), format, width, height) : undefined;
  };
  const cell = (key: number, offset: number): Sprite | undefined => {
    const picture = decode(key, offset, "I4", 16, 16);
    return picture && pictureSprite(flat(picture), GEOMETRY.glyphCell, GEOMETRY.glyphCell);
  };

  return lazyArt({
    glyph: (byte) => cell(ArtRecord.font, (byte - FIRST_GLYPH) * GLYPH_BYTES) ?? ownArt.glyph(byte),
    marker: (kind) => cell(ArtRecord.boxes, MARKER_OFFSETS[kind]) ?? ownArt.marker(kind),
    background(type) {
      const style = BOX_TYPES[type]?.background;
      const half = style && decode(ArtRecord.boxes, style.index * BACKGROUND_BYTES, style.format, 128, 64);
      if (!half) return ownArt.background(type);
      const { top, height } = backgroundBand(type);
      const whole = pictureSprite(
        remap(256, 64, (x, y) => [half, Math.min(x, 255 - x), y]),
        256,
        height,
      );
      return [{ sprite: (scale) => ({ ...whole(scale), top: Math.round(top * scale) }), colour: style.rgba }];
    },
    icon(byte) {
      const icon = ICONS.get(byte);
      const picture = icon && decode(byte, 0, icon.format, icon.w, icon.h);
      if (!picture) return ownArt.icon(byte);
      return [{ sprite: pictureSprite(picture, icon.w, icon.h), colour: icon.tint ?? WHITE }];
    },
    cross() {
      const { width, height } = CROSS_SIZE;
      const half = width / 2;
      const [left, right] = [0, pictureSize("I4", half, height)].map((at) =>
        decode(ArtRecord.cross, at, "I4", half, height),
      );
      if (!left || !right) return ownArt.cross();
      return pictureSprite(
        flat(remap(width, height, (x, y) => [x < half ? left : right, x % half, y])),
        width,
        height,
      );
    },
  });
}
