import fc from "fast-check";
import { expect, test } from "vitest";
import { SIMULATED_PLAY } from "../../host/game/state.ts";
import { LIMITS } from "../../host/layout/generated/boxes.ts";
import { layoutPages } from "../../host/layout/layout.ts";
import { wrapContent } from "../../host/layout/wrap.ts";
import { corruptsMemory } from "../../host/lint/hazards.ts";
import { lintMessage } from "../../host/lint/message.ts";
import { drawPage, FRAME } from "../../host/render/draw.ts";
import { ownArt } from "../../host/render/own-art.ts";
import { romArt } from "../../host/render/rom-art.ts";
import { extractRom } from "../../host/rom/extract.ts";
import { packRecords } from "../../host/rom/records.ts";
import { Code, controlCode, HEADER_SIZE, tokenize } from "../../sdk/text/codes.ts";
import { readHeader } from "../../sdk/text/header.ts";
import { gameIn } from "../layout/support.ts";
import { syntheticRom } from "../rom/synthetic-rom.ts";
import { fuzz } from "../support/fuzz.ts";

const newGame = gameIn();
const BYTES = Array.from({ length: 256 }, (_, byte) => byte);
const ofClass = (pattern) =>
  fc.constantFrom(...BYTES.filter((byte) => pattern.test(controlCode(byte)?.class ?? "")));

/** Plain noise ends after a few bytes, so this favours the codes that shape a box, and long runs of one. */
const piece = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...Buffer.from("Wi. -")) },
  { weight: 3, arbitrary: ofClass(/line|break|spacing|choice/) },
  { weight: 3, arbitrary: ofClass(/^(?!terminator)./) },
  { weight: 1, arbitrary: fc.nat(255) },
);
const repeats = fc.oneof(
  { weight: 12, arbitrary: fc.constant(1) },
  { weight: 3, arbitrary: fc.nat(9) },
  fc.nat(400),
);
const content = fc
  .array(fc.tuple(piece, repeats), { maxLength: 24, size: "max" })
  .map((runs) => runs.flatMap(([byte, times]) => Array(times).fill(byte)));
const header = fc
  .tuple(fc.uint8Array({ minLength: HEADER_SIZE, maxLength: HEADER_SIZE }), fc.boolean())
  .map(([bytes, plain]) => (plain ? bytes.with(2, 0xfe) : bytes));
const message = fc
  .tuple(header, content, fc.constantFrom([Code.END], [Code.END], [0, 0, Code.END], []))
  .map((parts) => Uint8Array.from(parts.flatMap((part) => [...part])));
const anyBytes = fc.oneof({ weight: 9, arbitrary: message }, fc.uint8Array({ maxLength: 16 }));

/** A game whose memory is one short pattern over and over: wild pointers, indexes and scores. */
const wildGame = fc.uint8Array({ minLength: 1, maxLength: 7 }).map((pattern) => ({
  play: SIMULATED_PLAY,
  memory: {
    read: (at, length) => Uint8Array.from({ length }, (_, step) => pattern[(at + step) % pattern.length]),
  },
}));

test("any bytes in any game give whole-numbered glyphs, and no more than the bytes can stand for", () => {
  fuzz(fc.tuple(anyBytes, wildGame), 400, ([bytes, game]) => {
    const pages = layoutPages(bytes, game);
    const glyphs = pages.flatMap((page) => page.glyphs);
    expect(pages.length).toBeLessThanOrEqual(bytes.length + 1);
    expect(glyphs.length).toBeLessThanOrEqual(bytes.length * 16);
    expect(glyphs.filter((glyph) => glyph[0] > 0xff || !glyph.every(Number.isInteger))).toEqual([]);
  });
});

test("the lint explains any bytes, and reports whatever is kept from a live game", () => {
  const id = fc.constantFrom(1, 0x0c01, 0x176f, 0x1b8a, 0x1bb2, 0x2790);
  fuzz(fc.tuple(anyBytes, id, fc.option(message, { nil: undefined })), 400, ([bytes, id, vanilla]) => {
    const { findings } = lintMessage(bytes, id, vanilla);
    const unclear = findings.filter(
      ({ message, remedy }) => !remedy || /undefined|NaN|\[object/.test(message),
    );
    expect(unclear).toEqual([]);
    const hazard = corruptsMemory(bytes, id);
    if (hazard) expect(findings).toContainEqual(hazard);
  });
});

test("what may go to a live game stays within its glyphs and its four lines", () => {
  fuzz(message, 600, (bytes) => {
    if (corruptsMemory(bytes)) return;
    for (const { glyphs, lines } of layoutPages(bytes, newGame)) {
      expect(glyphs.length).toBeLessThanOrEqual(LIMITS.glyphsPerBox);
      expect(lines.slice(4).flatMap((line) => line.glyphs)).toEqual([]);
    }
  });
});

test("wrapping any bytes keeps every character and value, in order", () => {
  const shown = (bytes) =>
    tokenize(bytes)
      .filter(({ byte, code }) => (code ? code.class === "value" : byte !== 0x20))
      .map(({ byte }) => byte);
  fuzz(message, 400, (bytes) => {
    const text = bytes.subarray(HEADER_SIZE);
    expect(shown(wrapContent(readHeader(bytes), text))).toEqual(shown(text));
  });
});

test("any bytes can be drawn, in our art and in a ROM's", () => {
  const art = fc.constantFrom(ownArt, romArt(packRecords(extractRom(syntheticRom()).art)));
  fuzz(fc.tuple(anyBytes, art), 150, ([bytes, art]) => {
    const page = layoutPages(bytes, newGame).at(-1);
    expect(drawPage(page, { art, scale: 1 }).data).toHaveLength(FRAME.width * FRAME.height * 4);
  });
});
