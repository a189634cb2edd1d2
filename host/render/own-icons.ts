import { ICONS } from "../layout/generated/icons.ts";
import { label } from "./own-glyphs.ts";
import { circle, parsePath, place, roundedRect, type Shape, without } from "./shapes.ts";
import { shapeSprite } from "./sprite.ts";
import { type Colour, type Layer, WHITE } from "./surface.ts";

/** Placeholders are designed on a square of this size. */
const GRID = 32;
const PALE: Colour = [226, 232, 244];
const GOLD: Colour = [246, 200, 84];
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

const bomb: Design = [
  [parsePath("M18 9Q21 1 27 4L26 6Q22 4 20 10"), [214, 180, 130]],
  [parsePath("M16 7L23 11L20 16L13 12"), PALE],
  [circle(14, 20, 10.5), [84, 104, 190]],
  [circle(10, 16, 2.6), SHINE],
  [circle(27, 5, 2.4), GOLD],
];

const key: Design = [
  [without(circle(16, 9, 7), circle(16, 9, 3)), GOLD],
  [parsePath("M14 15L18 15L18 21L23 21L23 24L18 24L18 26L23 26L23 29L14 29"), GOLD],
];

const sword: Design = [
  [parsePath("M29 3L28 9L13 23L9 19L23 4"), PALE],
  [parsePath("M7 15L17 25L15 27L11 24L6 30L2 26L8 21L5 17"), GOLD],
];

const shield: Design = [
  [parsePath("M16 2L28 6Q29 23 16 30Q3 23 4 6"), PALE],
  [parsePath("M16 5L25 8Q25 21 16 27Q7 21 7 8"), [70, 140, 130]],
];

const paper: Design = [
  [roundedRect(6, 3, 20, 26, 2), [240, 226, 190]],
  [[9, 14, 19].flatMap((top) => roundedRect(10, top, 12, 1.6)), [130, 104, 70]],
];

const bottle = (contents: Colour): Design => [
  [parsePath("M13 6L19 6L19 12Q26 15 26 23Q26 30 16 30Q6 30 6 23Q6 15 13 12"), [200, 224, 255, 130]],
  [parsePath("M8.5 19L23.5 19Q26 28 16 28Q6 28 8.5 19"), contents],
  [roundedRect(12, 2, 8, 5, 1.5), [190, 140, 90]],
];

const tile = (text: string): Design => [
  [roundedRect(2, 2, 28, 28, 7), [62, 70, 104]],
  [without(roundedRect(2, 2, 28, 28, 7), roundedRect(3, 3, 26, 26, 6)), [255, 255, 255, 110]],
  [label(text, 1.1, 16, 16), PALE],
];

/** MAGIC_BEANS gives MB, and BOW gives Bo. */
function initials(name: string): string {
  const [first = "", second] = name.split("_");
  return first.charAt(0) + (second?.charAt(0) ?? first.charAt(1).toLowerCase());
}

/** The first pattern that an item's name fits picks its design. Some take the colour that the game tints them in. */
const DESIGNS: readonly (readonly [RegExp, (tint: Colour) => Design])[] = [
  [/^RUPEE/, gem],
  [/^SONG/, note],
  [/HEART/, () => heart],
  [/^MASK|^REMAINS/, () => mask],
  [/^BOMB$|^BOMB_BAG|KEG/, () => bomb],
  [/KEY/, () => key],
  [/^SWORD/, () => sword],
  [/^SHIELD/, () => shield],
  [/^DEED|^LETTER|MAP$|NOTEBOOK/, () => paper],
  [/POTION_RED/, () => bottle([240, 70, 84])],
  [/POTION_GREEN|^MAGIC_JAR/, () => bottle([80, 210, 110])],
  [/POTION_BLUE|WATER$/, () => bottle([84, 150, 255])],
  [/BOTTLE|^MILK|CHATEAU/, () => bottle(WHITE)],
];

function design(byte: number): Design {
  const icon = ICONS.get(byte);
  if (!icon) return tile("?");
  const name = icon.name.replace("ITEM_", "");
  const [, draw] = DESIGNS.find(([pattern]) => pattern.test(name)) ?? [];
  if (draw) return draw(icon.tint ?? WHITE);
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
