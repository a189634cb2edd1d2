import type { Marker } from "../layout/layout.ts";
import type { Sprite } from "./sprite.ts";
import type { Layer } from "./surface.ts";

export type MarkerKind = Marker["kind"];

/** The pictures that a text box is made of: our own, or those of the user's ROM. */
export interface Art {
  /** Undefined for a byte outside the font. */
  readonly glyph: (byte: number) => Sprite | undefined;
  readonly marker: (kind: MarkerKind) => Sprite;
  /** By box type, drawn from the box's corner. */
  readonly background: (type: number) => readonly Layer[];
  /** By the header's icon byte. */
  readonly icon: (byte: number) => readonly Layer[];
  /** The picture of the BACKGROUND code. */
  readonly cross: () => Sprite;
}

/** The part of the box that a type's background covers. Type 10 has a strip only. */
export const backgroundBand = (type: number): { top: number; height: number } =>
  type === 10 ? { top: 22, height: 32 } : { top: 0, height: 64 };

function memoize<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => {
    const value = made.get(key) ?? make(key);
    made.set(key, value);
    return value;
  };
}

/** Makes each picture when it is first drawn, and only then. */
export function lazyArt(art: Art): Art {
  const cross = memoize<undefined, Sprite>(art.cross);
  return {
    glyph: memoize(art.glyph),
    marker: memoize(art.marker),
    background: memoize(art.background),
    icon: memoize(art.icon),
    cross: () => cross(undefined),
  };
}
