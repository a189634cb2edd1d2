import type { Picture } from "../rom/pixels.ts";
import type { Sprite } from "./sprite.ts";

export type Colour = readonly [red: number, green: number, blue: number, alpha?: number];

export const WHITE: Colour = [255, 255, 255];

/** One part of a drawing: a sprite, multiplied by a colour. */
export interface Layer {
  readonly sprite: Sprite;
  readonly colour: Colour;
}

/** An opaque picture to draw on in screen coordinates. It needs no canvas, so the page and a PNG get the same pixels. */
export class Surface implements Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray<ArrayBuffer>;
  readonly #scale: number;

  /** Starts as a gradient, from `upper` down to `lower`. */
  constructor(size: { width: number; height: number }, scale: number, upper: Colour, lower: Colour) {
    this.width = Math.round(size.width * scale);
    this.height = Math.round(size.height * scale);
    this.data = new Uint8ClampedArray(this.width * this.height * 4);
    this.#scale = scale;
    const pixels = new Uint32Array(this.data.buffer);
    for (let y = 0; y < this.height; y++) {
      const mix = (part: 0 | 1 | 2): number => upper[part] + ((lower[part] - upper[part]) * y) / this.height;
      const start = y * this.width;
      this.data.set([mix(0), mix(1), mix(2), 255], start * 4);
      pixels.fill(pixels[start] ?? 0, start, start + this.width);
    }
  }

  draw({ sprite, colour }: Layer, screenX = 0, screenY = 0): void {
    const stamp = sprite(this.#scale);
    const left = Math.round(screenX * this.#scale) + stamp.left;
    const top = Math.round(screenY * this.#scale) + stamp.top;
    const [right, bottom] = [
      Math.min(this.width, left + stamp.width),
      Math.min(this.height, top + stamp.height),
    ];
    const opacity = (colour[3] ?? 255) / 255 / 255;
    for (let y = Math.max(0, top); y < bottom; y++) {
      for (let x = Math.max(0, left); x < right; x++) {
        const from = ((y - top) * stamp.width + x - left) * 4;
        const alpha = (stamp.data[from + 3] ?? 0) * opacity;
        if (alpha === 0) continue;
        const to = (y * this.width + x) * 4;
        for (let part = 0; part < 3; part++) {
          const ink = ((stamp.data[from + part] ?? 0) * (colour[part] ?? 0)) / 255;
          this.data[to + part] = ink * alpha + (this.data[to + part] ?? 0) * (1 - alpha);
        }
      }
    }
  }
}
