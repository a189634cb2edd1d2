export type Point = readonly [x: number, y: number];

/** Closed outlines, in screen pixels. One that runs the other way round cuts a hole. */
export type Shape = readonly (readonly Point[])[];

const CURVE_STEPS = 6;
const CORNER_STEPS = 10;

const steps = (count: number): number[] => Array.from({ length: count }, (_, step) => (step + 1) / count);

/** Reads an SVG path made of absolute M, L and Q commands. */
export function parsePath(path: string): Shape {
  const outlines: Point[][] = [];
  for (const [, command, numbers = ""] of path.matchAll(/([MLQ])([^MLQ]+)/g)) {
    const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = numbers.trim().split(" ").map(Number);
    if (command === "M") outlines.push([]);
    const outline = outlines.at(-1) ?? [];
    const [x0, y0] = outline.at(-1) ?? [0, 0];
    const along = (t: number, from: number, via: number, to: number): number =>
      (1 - t) ** 2 * from + 2 * t * (1 - t) * via + t ** 2 * to;
    if (command !== "Q") outline.push([x1, y1]);
    else outline.push(...steps(CURVE_STEPS).map((t): Point => [along(t, x0, x1, x2), along(t, y0, y1, y2)]));
  }
  return outlines;
}

const mapPoints = (shape: Shape, move: (x: number, y: number) => Point): Shape =>
  shape.map((outline) => outline.map(([x, y]) => move(x, y)));

/** Scales a shape, then moves it. */
export const place = (shape: Shape, scale: number, left = 0, top = 0): Shape =>
  mapPoints(shape, (x, y) => [left + x * scale, top + y * scale]);

export function roundedRect(left: number, top: number, width: number, height: number, radius = 0): Shape {
  const centres: Point[] = [
    [left + width - radius, top + height - radius],
    [left + radius, top + height - radius],
    [left + radius, top + radius],
    [left + width - radius, top + radius],
  ];
  const corners = centres.map(([x, y], corner) =>
    [0, ...steps(CORNER_STEPS)].map((t): Point => {
      const angle = ((corner + t) * Math.PI) / 2;
      return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    }),
  );
  return [corners.flat()];
}

export const circle = (x: number, y: number, radius: number): Shape =>
  roundedRect(x - radius, y - radius, radius * 2, radius * 2, radius);

/** Above zero for a shape that runs clockwise. */
function direction(shape: Shape): number {
  let area = 0;
  for (const [[x0, y0], [x1, y1]] of edgesOf(shape)) area += x0 * y1 - x1 * y0;
  return Math.sign(area);
}

export const edgesOf = (shape: Shape): (readonly [Point, Point])[] =>
  shape.flatMap((outline) => outline.map((point, index) => [outline.at(index - 1) ?? point, point] as const));

/** `shape` with a hole in it. */
export const without = (shape: Shape, hole: Shape): Shape => [
  ...shape,
  ...(direction(hole) === direction(shape) ? hole.map((outline) => outline.toReversed()) : hole),
];

export function boundsOf(shape: Shape): { left: number; top: number; right: number; bottom: number } {
  const xs = shape.flat().map(([x]) => x);
  const ys = shape.flat().map(([, y]) => y);
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}
