import { BOX_TYPES, GEOMETRY } from "../layout/generated/boxes.ts";
import { backgroundBand, lazyArt } from "./art.ts";
import { glyphShape, MARKER_SHAPES } from "./own-glyphs.ts";
import { placeholderIcon } from "./own-icons.ts";
import { circle, parsePath, roundedRect, type Shape, without } from "./shapes.ts";
import { shapeSprite } from "./sprite.ts";
import type { Colour, Layer } from "./surface.ts";

const WIDTH = GEOMETRY.boxWidth;
const Style = { wood: 1, staff: 2, faded: 3, paper: 4 } as const;

const layer = (shape: Shape, colour: Colour): Layer => ({ sprite: shapeSprite(shape), colour });
const rules = (ys: number[], inset: number): Shape =>
  ys.flatMap((y) => roundedRect(inset, y, WIDTH - 2 * inset, 0.6));

function background(type: number): Layer[] {
  const { index, rgba } = BOX_TYPES[type]?.background ?? {};
  if (!rgba) return [];
  const { top, height } = backgroundBand(type);
  const panel = (radius: number, inset = 0): Shape =>
    roundedRect(inset, top + inset, WIDTH - 2 * inset, height - 2 * inset, radius - inset);
  switch (index) {
    case Style.wood: {
      const nails = [5, WIDTH - 5].flatMap((x) => [...circle(x, 5, 1), ...circle(x, 59, 1)]);
      return [
        layer(panel(3), rgba),
        layer(rules([15.7, 31.7, 47.7], 0), [0, 0, 0, 70]),
        layer(nails, [220, 190, 140, 150]),
      ];
    }
    case Style.staff:
      return [layer(rules([20, 28, 36, 44, 52], 8), rgba)];
    case Style.faded:
      return [0, 1.5, 3, 4.5].map((inset) =>
        layer(panel(14, inset), [rgba[0], rgba[1], rgba[2], rgba[3] * 0.36]),
      );
    case Style.paper:
      return [layer(panel(2), rgba), layer(roundedRect(9, 0, 0.6, height), [200, 70, 50, 110])];
    default:
      return [layer(panel(9), rgba), layer(without(panel(9), panel(9, 0.5)), [255, 255, 255, 30])];
  }
}

/** Art that owes nothing to the game but its measurements. */
export const ownArt = lazyArt({
  glyph(byte) {
    const shape = glyphShape(byte);
    return shape && shapeSprite(shape);
  },
  marker: (kind) => shapeSprite(MARKER_SHAPES[kind]),
  background,
  icon: placeholderIcon,
  cross: () => shapeSprite(parsePath("M3 0L192 43L189 48L0 5M189 0L192 5L3 48L0 43")),
});
