import type { Picture } from "../rom/pixels.ts";
import { boundsOf, edgesOf, place, type Shape } from "./shapes.ts";

/** A picture, and how many of its own pixels its corner lies from the point where it is drawn. */
export interface Stamp extends Picture {
  readonly left: number;
  readonly top: number;
}

/** Something that can be drawn at any scale: output pixels per screen pixel. */
export type Sprite = (scale: number) => Stamp;

const SAMPLES_PER_ROW = 5;
/** A window that is being resized asks for many scales, and needs only the last few. */
const SCALES_KEPT = 3;

function remembering(sprite: Sprite): Sprite {
  const stamps = new Map<number, Stamp>();
  return (scale) => {
    if (!stamps.has(scale) && stamps.size >= SCALES_KEPT) stamps.clear();
    const stamp = stamps.get(scale) ?? sprite(scale);
    stamps.set(scale, stamp);
    return stamp;
  };
}

/** The stretches of the line at height `y` that lie inside a shape, by the non-zero rule. */
function spansAt(edges: ReturnType<typeof edgesOf>, y: number): [from: number, to: number][] {
  const crossings = edges
    .filter(([[, y0], [, y1]]) => y0 <= y !== y1 <= y)
    .map(([[x0, y0], [x1, y1]]) => ({ x: x0 + ((y - y0) * (x1 - x0)) / (y1 - y0), turn: Math.sign(y1 - y0) }))
    .sort((a, b) => a.x - b.x);
  const spans: [number, number][] = [];
  let [winding, from] = [0, 0];
  for (const { x, turn } of crossings) {
    if (winding === 0) from = x;
    winding += turn;
    if (winding === 0) spans.push([from, x]);
  }
  return spans;
}

/** A white shape with smooth edges. */
export const shapeSprite = (shape: Shape): Sprite =>
  remembering((scale) => {
    const bounds = boundsOf(place(shape, scale));
    const [left, top] = [Math.floor(bounds.left), Math.floor(bounds.top)];
    const [width, height] = [Math.ceil(bounds.right) - left, Math.ceil(bounds.bottom) - top];
    const edges = edgesOf(place(shape, scale, -left, -top));
    const data = new Uint8ClampedArray(width * height * 4).fill(255);
    for (let row = 0; row < height; row++) {
      const cover = new Float32Array(width);
      for (let sample = 0; sample < SAMPLES_PER_ROW; sample++) {
        for (const [from, to] of spansAt(edges, row + (sample + 0.5) / SAMPLES_PER_ROW)) {
          for (let x = Math.floor(from); x < to; x++) {
            cover[x] = (cover[x] ?? 0) + Math.min(to, x + 1) - Math.max(from, x);
          }
        }
      }
      cover.forEach((sum, x) => (data[(row * width + x) * 4 + 3] = (sum * 255) / SAMPLES_PER_ROW));
    }
    return { left, top, width, height, data };
  });

/** The two source pixels nearest to output pixel `index`, and the weight of the second. */
function neighbours(index: number, outputSize: number, sourceSize: number): [number, number, number] {
  const at = Math.min(sourceSize - 1, Math.max(0, ((index + 0.5) * sourceSize) / outputSize - 0.5));
  return [Math.floor(at), Math.ceil(at), at % 1];
}

/** A picture stretched to a size in screen pixels, and smoothed as the console's texture filter does. */
export const pictureSprite = (picture: Picture, screenWidth: number, screenHeight: number): Sprite =>
  remembering((scale) => {
    const [width, height] = [Math.round(screenWidth * scale), Math.round(screenHeight * scale)];
    const data = new Uint8ClampedArray(width * height * 4);
    const read = (x: number, y: number, part: number): number =>
      picture.data[(y * picture.width + x) * 4 + part] ?? 0;
    for (let y = 0; y < height; y++) {
      const [y0, y1, down] = neighbours(y, height, picture.height);
      for (let x = 0; x < width; x++) {
        const [x0, x1, across] = neighbours(x, width, picture.width);
        for (let part = 0; part < 4; part++) {
          const upper = read(x0, y0, part) * (1 - across) + read(x1, y0, part) * across;
          const lower = read(x0, y1, part) * (1 - across) + read(x1, y1, part) * across;
          data[(y * width + x) * 4 + part] = upper * (1 - down) + lower * down;
        }
      }
    }
    return { left: 0, top: 0, width, height, data };
  });
