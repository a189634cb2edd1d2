import { glyph } from "../../sdk/text/codes.ts";
import type { MarkerKind } from "./art.ts";
import { OUTLINES, UNITS_PER_PIXEL } from "./generated/font.ts";
import { boundsOf, circle, parsePath, place, roundedRect, type Shape, without } from "./shapes.ts";

function letter(byte: number): Shape | undefined {
  const path = OUTLINES[byte];
  return path === undefined ? undefined : place(parsePath(path), 1 / UNITS_PER_PIXEL);
}

/** A few ASCII characters, centred on a point. */
export function label(text: string, scale: number, x: number, y: number): Shape {
  let pen = 0;
  const line = Array.from(text, (char) => char.charCodeAt(0)).flatMap((byte) => {
    const shape = place(letter(byte) ?? [], 1, pen);
    pen += glyph(byte)?.advance ?? 0;
    return shape;
  });
  const { left, top, right, bottom } = boundsOf(line);
  return place(line, scale, x - ((left + right) / 2) * scale, y - ((top + bottom) / 2) * scale);
}

const ROUND = circle(5, 6, 4.8);
const SHOULDER = roundedRect(0.4, 1.6, 9.2, 8.8, 2);
const button = (face: Shape, name: string): Shape => without(face, label(name, 0.7, 5, 6));
const arrowButton = (path: string): Shape => without(ROUND, parsePath(path));

const BUTTONS: Partial<Record<string, () => Shape>> = {
  BTN_A: () => button(ROUND, "A"),
  BTN_B: () => button(ROUND, "B"),
  BTN_C: () => button(ROUND, "C"),
  BTN_L: () => button(SHOULDER, "L"),
  BTN_R: () => button(SHOULDER, "R"),
  BTN_Z: () => button(SHOULDER, "Z"),
  BTN_CUP: () => arrowButton("M5 3L7.8 7.8L2.2 7.8"),
  BTN_CDOWN: () => arrowButton("M5 9L2.2 4.2L7.8 4.2"),
  BTN_CLEFT: () => arrowButton("M2 6L6.8 3.2L6.8 8.8"),
  BTN_CRIGHT: () => arrowButton("M8 6L3.2 8.8L3.2 3.2"),
  Z_TARGET: () => parsePath("M0.6 1.6L5 3.6L9.4 1.6L5 10.6"),
  CONTROL_PAD: () => [...roundedRect(3.3, 1.4, 3.4, 9.2, 0.7), ...roundedRect(0.4, 4.3, 9.2, 3.4, 0.7)],
};

/** A letter or a button, within its advance. */
export const glyphShape = (byte: number): Shape | undefined =>
  letter(byte) ?? BUTTONS[glyph(byte)?.name ?? ""]?.();

export const MARKER_SHAPES: Record<MarkerKind, Shape> = {
  triangle: parsePath("M2.4 2L9.6 2Q11 2 10.3 3.2L6.7 9.4Q6 10.6 5.3 9.4L1.7 3.2Q1 2 2.4 2"),
  square: roundedRect(2, 2, 8, 8, 1.4),
  arrow: parsePath("M2.5 2.4L2.5 9.6Q2.5 11 3.7 10.3L9.9 6.7Q11.1 6 9.9 5.3L3.7 1.7Q2.5 1 2.5 2.4"),
};
