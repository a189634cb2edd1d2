import { ICONS } from "../layout/generated/icons.ts";
import { label } from "./own-glyphs.ts";
import { circle, parsePath, place, roundedRect, type Shape, without } from "./shapes.ts";
import { shapeSprite } from "./sprite.ts";
import { type Colour, type Layer, WHITE } from "./surface.ts";

/** Placeholders are designed on a square of this size. */
const GRID = 32;
const PALE: Colour = [226, 232, 244];
const SHINE: Colour = [255, 255, 255, 120];

type Design = readonly (readonly [Shape, Colour])[];

const gem = (colour: Colour): Design => [
  [parsePath("M9 5L23 5L30 13L16 29L2 13"), colour],
  [parsePath("M9 5L23 5L30 13L2 13"), SHINE],
];

const heart: Design = [
  [parsePath("M16 29Q2 18 2 11Q2 4 9 4Q14 4 16 9Q18 4 23 4Q30 4 30 11Q30 18 16 29"), [240, 70, 84]],
  [circle(9, 10, 2.4), SHINE],
];

const note = (colour: Colour): Design => [
  [circle(12, 24, 6), colour],
  [parsePath("M15 24L15 2L18 2Q19 7 26 9L26 14Q21 13 18 10L18 24"), colour],
];

const mask: Design = [
  [
    without(parsePath("M4 4Q16 8 28 4Q31 24 16 30Q1 24 4 4"), [
      ...circle(11, 15, 2.8),
      ...circle(21, 15, 2.8),
    ]),
    [214, 190, 255],
  ],
];

const portrait: Design = [
  [circle(16, 11, 6.5), PALE],
  [parsePath("M4 29Q4 19 16 19Q28 19 28 29"), PALE],
];

const tile = (text: string): Design => [
  [roundedRect(2, 2, 28, 28, 7), [62, 70, 104]],
  [without(roundedRect(2, 2, 28, 28, 7), roundedRect(3, 3, 26, 26, 6)), [255, 255, 255, 110]],
  [label(text, 1.1, 16, 16), PALE],
];

/** MAGIC_BEANS gives MB, and BOMB gives Bo. */
function initials(name: string): string {
  const [first = "", second] = name.split("_");
  return first.charAt(0) + (second?.charAt(0) ?? first.charAt(1).toLowerCase());
}

function design(byte: number): Design {
  const icon = ICONS.get(byte);
  if (!icon) return tile("?");
  const name = icon.name.replace("ITEM_", "");
  if (name.startsWith("RUPEE")) return gem(icon.tint ?? WHITE);
  if (name.includes("HEART")) return heart;
  if (name.startsWith("SONG")) return note(icon.tint ?? WHITE);
  if (name.startsWith("MASK")) return mask;
  return icon.source.file === "schedule_dma_static_yar" ? portrait : tile(initials(name));
}

/** A placeholder that hints at the item, in the room that the real icon takes. */
export function placeholderIcon(byte: number): Layer[] {
  const { w: width = GRID, h: height = GRID } = ICONS.get(byte) ?? {};
  const size = Math.min(width, height);
  return design(byte).map(([shape, colour]) => ({
    sprite: shapeSprite(place(shape, size / GRID, (width - size) / 2, (height - size) / 2)),
    colour,
  }));
}
