/** Draws a laid-out box. The studio's page and `show --png` both run this. */
import { BOX_TYPES, GEOMETRY } from "../layout/generated/boxes.ts";
import type { Line, Page } from "../layout/layout.ts";
import type { Picture } from "../rom/pixels.ts";
import type { Art } from "./art.ts";
import { parsePath, roundedRect } from "./shapes.ts";
import { shapeSprite } from "./sprite.ts";
import { type Colour, type Layer, Surface } from "./surface.ts";

/** The strip of the screen that is drawn: its whole width, and the box with room for its marker. */
export const FRAME = { width: 320, height: 84, above: 9 } as const;

const SHADOW: Colour = [0, 0, 0];
const DANGER: Colour = [255, 70, 90];
const CROSS_COLOUR: Colour = [255, 60, 0];
const BOX_RIGHT = GEOMETRY.boxX + GEOMETRY.boxWidth;

/** Boxes are see-through, so something must stand in for the scene. Bare black text gets daylight. */
const SKIES = {
  dusk: [
    [52, 58, 112],
    [136, 96, 138],
  ],
  day: [
    [176, 206, 232],
    [230, 232, 222],
  ],
} as const;

const HILLS: readonly Layer[] = [
  "M0 58Q36 36 84 52Q130 66 186 48Q252 28 320 54L320 85L0 85",
  "M0 72Q60 56 130 70Q200 82 256 66Q290 58 320 68L320 85L0 85",
].map((path) => ({ sprite: shapeSprite(parsePath(path)), colour: [20, 24, 66, 44] }));

const OUTSIDE_BAND: Layer = {
  sprite: shapeSprite(roundedRect(0, 0, GEOMETRY.boxX, GEOMETRY.lineHeight)),
  colour: [255, 40, 70, 150],
};
const EDGE: Layer = {
  sprite: shapeSprite(roundedRect(-0.5, -2, 1, GEOMETRY.lineHeight + 4)),
  colour: DANGER,
};

export interface DrawOptions {
  readonly art: Art;
  /** Output pixels per screen pixel. */
  readonly scale: number;
  /** The option that the cursor is on. */
  readonly choice?: number;
}

function markOverflow(surface: Surface, { x, width }: Line, y: number): void {
  if (x < GEOMETRY.boxX) {
    surface.draw(OUTSIDE_BAND, 0, y);
    surface.draw(EDGE, GEOMETRY.boxX, y);
  }
  if (x + width > BOX_RIGHT) {
    surface.draw(OUTSIDE_BAND, BOX_RIGHT, y);
    surface.draw(EDGE, BOX_RIGHT, y);
  }
}

export function drawPage(page: Omit<Page, "glyphs">, { art, scale, choice = 0 }: DrawOptions): Picture {
  const type = BOX_TYPES[page.type] ?? BOX_TYPES[0];
  const [upper, lower] = !type.background && !type.shadow ? SKIES.day : SKIES.dusk;
  const surface = new Surface(FRAME, scale, upper, lower);
  const top = page.boxY - FRAME.above;
  const [shadowX, shadowY] = GEOMETRY.shadowOffset;
  const drawShadowed = (layer: Layer, x: number, y: number, shadow = true): void => {
    if (shadow) surface.draw({ ...layer, colour: SHADOW }, x + shadowX, y - top + shadowY);
    surface.draw(layer, x, y - top);
  };

  for (const hill of HILLS) surface.draw(hill);
  for (const layer of art.background(page.type)) surface.draw(layer, GEOMETRY.boxX, FRAME.above);
  if (page.cross) drawShadowed({ sprite: art.cross(), colour: CROSS_COLOUR }, page.cross.x, page.cross.y);
  if (page.icon)
    for (const layer of art.icon(page.iconByte)) surface.draw(layer, page.icon.x, page.icon.y - top);
  for (const line of page.lines) {
    if (line.overflow > 0) markOverflow(surface, line, line.y - top);
    for (const [byte, x, y, ...colour] of line.glyphs) {
      // For a byte outside its font the game shows stray memory, which a red block stands for.
      const sprite = art.glyph(byte);
      drawShadowed(
        sprite ? { sprite, colour } : { sprite: art.marker("square"), colour: DANGER },
        x,
        y,
        type.shadow,
      );
    }
  }
  if (page.marker) {
    const layer = { sprite: art.marker(page.marker.kind), colour: GEOMETRY.markerPulse[1] };
    surface.draw(layer, page.marker.x, (page.cursors[choice] ?? page.marker.y) - top);
  }
  return surface;
}
