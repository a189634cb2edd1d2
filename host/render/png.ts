import { encode } from "fast-png";
import type { Page } from "../layout/layout.ts";
import type { ExtractedRom } from "../rom/cache.ts";
import { drawPage, FRAME } from "./draw.ts";
import { ownArt } from "./own-art.ts";
import { romArt } from "./rom-art.ts";

const SCALE = 3;
/** A message can be a thousand box breaks. Past this many boxes the picture is drawn small, to bound its size. */
const MAX_LARGE_PAGES = 64;

/** A PNG of the boxes, one below the other, in the art of the user's ROM if there is one. */
export function renderPng(pages: readonly Page[], rom?: ExtractedRom): Uint8Array {
  const art = rom ? romArt(rom.art) : ownArt;
  const scale = pages.length > MAX_LARGE_PAGES ? 1 : SCALE;
  const [width, pageHeight] = [FRAME.width * scale, FRAME.height * scale];
  const data = new Uint8Array(width * pageHeight * pages.length * 4);
  pages.forEach((page, index) =>
    data.set(drawPage(page, { art, scale }).data, index * width * pageHeight * 4),
  );
  return encode({ width, height: pageHeight * pages.length, data });
}
