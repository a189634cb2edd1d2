export type PixelFormat = "I4" | "IA4" | "IA8" | "RGBA16" | "RGBA32";

/** Rows from the top, four bytes a pixel: red, green, blue and alpha. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}

const BITS = { I4: 4, IA4: 4, IA8: 8, RGBA16: 16, RGBA32: 32 } as const;

export const pictureSize = (format: PixelFormat, width: number, height: number): number =>
  (width * height * BITS[format]) / 8;

const grey = (brightness: number, alpha: number): number[] => [brightness, brightness, brightness, alpha];

/** Stretches the low `bits` of a value to 0..255. */
function channel(value: number, bits: number): number {
  const most = (1 << bits) - 1;
  return Math.round(((value & most) * 255) / most);
}

function readPixel(view: DataView, format: PixelFormat, index: number): number[] {
  const nibble = (): number => view.getUint8(index >> 1) >> (index % 2 === 0 ? 4 : 0);
  switch (format) {
    case "I4":
      return grey(channel(nibble(), 4), channel(nibble(), 4));
    case "IA4":
      return grey(channel(nibble() >> 1, 3), channel(nibble(), 1));
    case "IA8":
      return grey(channel(view.getUint8(index) >> 4, 4), channel(view.getUint8(index), 4));
    case "RGBA16": {
      const value = view.getUint16(index * 2);
      return [channel(value >> 11, 5), channel(value >> 6, 5), channel(value >> 1, 5), channel(value, 1)];
    }
    case "RGBA32":
      return [0, 1, 2, 3].map((part) => view.getUint8(index * 4 + part));
  }
}

/** Decodes the N64 texture at the start of `bytes`, or gives undefined if they are too few. */
export function decodePixels(
  bytes: Uint8Array,
  format: PixelFormat,
  width: number,
  height: number,
): Picture | undefined {
  if (bytes.length < pictureSize(format, width, height)) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const data = new Uint8ClampedArray(width * height * 4);
  for (let index = 0; index < width * height; index++) data.set(readPixel(view, format, index), index * 4);
  return { width, height, data };
}
