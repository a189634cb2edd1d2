import { decode } from "fast-png";
import { describe, expect, test } from "vitest";
import { layoutPages } from "../../host/layout/layout.ts";
import { drawPage, FRAME } from "../../host/render/draw.ts";
import { ownArt } from "../../host/render/own-art.ts";
import { renderPng } from "../../host/render/png.ts";
import { romArt } from "../../host/render/rom-art.ts";
import { extractRom } from "../../host/rom/extract.ts";
import { packRecords } from "../../host/rom/records.ts";
import { GLYPHS } from "../../sdk/generated/text-engine.ts";
import { syntheticRom, vanilla } from "../rom/synthetic-rom.ts";

const SCALE = 3;
const game = { memory: { read: (_address, length) => new Uint8Array(length) }, play: 0x8040_0000 };

/** The first box of a message, and a way to read its colour at a place on the screen. */
function drawn(text, { header = {}, art = ownArt, choice = 0 } = {}) {
  const [page] = layoutPages(vanilla(text, header), game);
  const picture = drawPage(page, { art, scale: SCALE, choice });
  const at = (x, y) => {
    const start =
      (Math.floor((y - page.boxY + FRAME.above) * SCALE) * picture.width + Math.floor(x * SCALE)) * 4;
    return [...picture.data.subarray(start, start + 3)];
  };
  return { page, picture, at };
}

describe("our own art", () => {
  test("has every glyph of the game's font, centred on its advance", () => {
    for (const { byte, advance } of GLYPHS.filter(({ char }) => char !== " ")) {
      const { left, width, data } = ownArt.glyph(byte)(10);
      expect(data.some((value, at) => at % 4 === 3 && value === 255)).toBe(true);
      expect(Math.abs(left + width / 2 - advance * 5), `byte ${byte}`).toBeLessThan(5);
      expect(width / 10, `byte ${byte}`).toBeLessThan(advance + 2);
    }
  });

  test("draws a glyph where the layout puts it, in its colour", () => {
    const { page, at } = drawn("   \x01I");
    const [[, x, y]] = page.glyphs;
    expect(at(x + 1.5, y + 6)).toEqual([255, 60, 60]);
  });

  test("marks a line past the edge, and no other", () => {
    const { page, at } = drawn(`${"W".repeat(21)}\x11fits`);
    const [long, short] = page.lines.map(({ y }) => at(315, y + 6));
    expect(long[0] - short[0]).toBeGreaterThan(60);
  });

  test("puts the cursor on the chosen option", () => {
    const { page, at } = drawn("Well?\x11\xc2Yes\x11No", { choice: 1 });
    const [first, second] = page.cursors.map((y) => at(page.marker.x + 5, y + 6));
    expect(second).toEqual([50, 130, 255]);
    expect(first).not.toEqual(second);
  });
});

describe("the ROM's art", () => {
  const art = romArt(packRecords(extractRom(syntheticRom()).art));

  test("replaces the font, the icon and the box", () => {
    const { page, at } = drawn("\x02.", { header: { icon: 0x50, type: 13 }, art });
    const [[, x, y]] = page.glyphs;
    expect(at(x + 1, y + 1)).toEqual([70, 255, 80]);
    expect(at(page.icon.x + 16, page.icon.y + 16)).toEqual([97, 200, 40]);
    expect(at(289.5, page.boxY + 0.2)[0]).toBeGreaterThan(220);
  });

  test("gives way to ours where the cache has none", () => {
    const [bare, own] = [romArt(new Uint8Array()), ownArt].map((art) =>
      drawn("\xc1Hi", { header: { icon: 1 }, art }),
    );
    expect(Buffer.from(bare.picture.data).compare(Buffer.from(own.picture.data))).toBe(0);
  });
});

test("a PNG holds each box in turn, with the pixels that the page draws", () => {
  const pages = layoutPages(vanilla("One\x10Two"), game);
  const png = decode(renderPng(pages));
  const expected = Buffer.concat(
    pages.map((page) => Buffer.from(drawPage(page, { art: ownArt, scale: SCALE }).data)),
  );
  expect([png.width, png.height]).toEqual([960, 504]);
  expect(expected.equals(png.data)).toBe(true);
});
