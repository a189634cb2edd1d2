import fc from "fast-check";
import { expect, test } from "vitest";
import { layoutPages } from "../../host/layout/layout.ts";
import { lintMessage } from "../../host/lint/message.ts";
import { MAX_FILE_SIZE } from "../../host/rom/bytes.ts";
import { extractRom } from "../../host/rom/extract.ts";
import { decompress } from "../../host/rom/yaz0.ts";
import { EztrError } from "../../sdk/errors.ts";
import { findEnd, HEADER_SIZE, MESSAGE_SIZE } from "../../sdk/text/codes.ts";
import { gameIn } from "../layout/support.ts";
import { fuzz } from "../support/fuzz.ts";
import { MESSAGE_TABLE, syntheticRom, TABLE_START, yaz0 } from "./synthetic-rom.ts";

const game = gameIn();
const READ_ROWS = [19, 20, 22, 26, 27, 28, 29, 31, 1126];

/** The result, or undefined for a refusal in words. Anything else that is thrown fails the test. */
function unlessRefused(read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof EztrError)) throw error;
    expect(`${error.code} ${error.message}`).toMatch(/^(rom-|not-a-rom)(?!.*(undefined|NaN))/);
    return undefined;
  }
}

const within = (start, length) => fc.integer({ min: start, max: start + length - 1 });
const word = (value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);
const junk = fc.oneof(
  fc.uint8Array({ minLength: 1, maxLength: 4 }),
  fc.constantFrom(0, 1, 0x3f_ffff, 0x7fff_ffff, 0x8000_0000, 0xffff_ffff).map(word),
);

/** Copies of `bytes` with junk in a few of the `places`, and now and then cut short. */
const damaged = (bytes, places) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.oneof(...places), junk), { minLength: 1, maxLength: 4 }),
      fc.oneof({ weight: 9, arbitrary: fc.constant(bytes.length) }, fc.nat(bytes.length)),
    )
    .map(([changes, length]) => () => {
      const copy = Buffer.from(bytes);
      for (const [offset, values] of changes) Buffer.from(values).copy(copy, offset);
      return copy.subarray(0, length);
    });

function readsOrRefuses(make) {
  const { messages = [], art = [] } = unlessRefused(() => extractRom(make())) ?? {};
  for (const [id, bytes] of messages) {
    expect(bytes.length).toBeLessThanOrEqual(MESSAGE_SIZE);
    expect(findEnd(bytes, HEADER_SIZE)).toBe(bytes.length - 1);
    expect(layoutPages(bytes, game)).not.toEqual([]);
    expect(lintMessage(bytes, id, bytes).findings.map(({ code }) => code)).not.toContain("no-terminator");
  }
  expect([...art].reduce((size, [, bytes]) => size + bytes.length, 0)).toBeLessThan(MAX_FILE_SIZE);
}

test("a damaged Yaz0 stream gives the size that it claims, within the limit, or a refusal", () => {
  const stream = yaz0(Buffer.from("abcabcabd".repeat(9) + "z".repeat(700) + "the end"));
  fuzz(damaged(stream, [within(0, stream.length)]), 1000, (make) => {
    const bytes = make();
    const output = unlessRefused(() => decompress(bytes));
    if (output) expect(output.length).toBe(Math.min(bytes.readUint32BE(4), MAX_FILE_SIZE));
  });
});

test("a ROM with a damaged header, table of files or packed file is read or refused", () => {
  const rom = syntheticRom();
  const rows = READ_ROWS.map((row) => within(TABLE_START + row * 16, 16));
  const places = [
    within(0, 0x40),
    fc.oneof(...rows),
    fc.oneof(...rows),
    within(TABLE_START, rom.length - TABLE_START),
  ];
  fuzz(damaged(rom, places), 150, readsOrRefuses);
});

test("a ROM with a damaged table of messages, message or archive is read or refused", () => {
  const rom = syntheticRom({ compressed: false });
  const startOf = (row) => rom.readUint32BE(TABLE_START + row * 16 + 8);
  const places = [
    within(startOf(31) + MESSAGE_TABLE, 7 * 8),
    within(startOf(29), 240),
    fc.oneof(...[19, 20, 22].map((row) => within(startOf(row), 512))),
  ];
  fuzz(damaged(rom, places), 150, readsOrRefuses);
});
