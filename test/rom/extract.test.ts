import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { extractRom } from "../../host/rom/extract.ts";
import { ICONS } from "../../host/layout/generated/icons.ts";
import { decodePixels } from "../../host/rom/pixels.ts";
import { decompress } from "../../host/rom/yaz0.ts";
import { EztrError } from "../../sdk/errors.ts";
import { MESSAGE_TABLE, SAMPLE_MESSAGES, syntheticRom, TABLE_START, yaz0 } from "./synthetic-rom.ts";

const seed = 64;
const rom = syntheticRom();

function refusal(read) {
  try {
    read();
  } catch (error) {
    if (error instanceof EztrError) return `${error.code}: ${error.message}`;
    throw error;
  }
  return "accepted";
}

function patched(offset, bytes) {
  const copy = Buffer.from(rom);
  copy.set(bytes, offset);
  return copy;
}

describe("a whole ROM", () => {
  test.each(["z64", "v64", "n64"])("gives its messages in %s order, and is left unchanged", (byteOrder) => {
    const file = syntheticRom({ byteOrder });
    const before = Buffer.from(file);
    expect(extractRom(file)).toMatchObject({
      byteOrder,
      retail: false,
      messages: SAMPLE_MESSAGES,
      unread: [],
    });
    expect(file.equals(before)).toBe(true);
  });

  test("is read when it is stored unpacked", () => {
    expect(extractRom(syntheticRom({ compressed: false })).messages).toEqual(SAMPLE_MESSAGES);
  });

  test("gives each icon from its own archive entry", () => {
    const { art } = extractRom(rom);
    expect([...ICONS.keys()].filter((byte) => !art.has(byte))).toEqual([]);
    expect([...art.get(0x4c).subarray(0, 4)]).toEqual([0, 200, 40, 255]);
    expect([...art.get(0x50).subarray(0, 4)]).toEqual([97, 200, 40, 255]);
    expect([...art.get(0x0c).subarray(-4)]).toEqual([2, 40, 200, 255]);
  });

  test("keeps its messages when some art is missing, and names that art", () => {
    const { messages, unread } = extractRom(
      syntheticRom({ edit: (files) => files.delete(28) && files.delete(20) }),
    );
    expect(messages).toEqual(SAMPLE_MESSAGES);
    expect(unread).toEqual(["the font", "icons in icon_item_24_static_yar"]);
  });
});

describe("a file that will not do", () => {
  const endless = (files) => files.set(31, Buffer.alloc(MESSAGE_TABLE + 0x40000));
  test.each([
    ["empty", Buffer.alloc(0), /^not-a-rom: .*empty/],
    ["text", Buffer.from("hello there"), /^not-a-rom/],
    ["zipped", Buffer.from("PK\x03\x04 and more"), /^not-a-rom: .*archive/],
    ["European", syntheticRom({ gameCode: "NZSP", byteOrder: "v64" }), /^rom-wrong-region: .*European/],
    ["Japanese", syntheticRom({ gameCode: "NZSJ" }), /^rom-wrong-region: .*Japanese/],
    ["another game", syntheticRom({ gameCode: "NABE" }), /^rom-wrong-game/],
    ["another revision", patched(0x3f, [1]), /^rom-wrong-revision/],
    ["cut in the header", rom.subarray(0, 0x21), /^rom-cut-off/],
    ["cut in the table", rom.subarray(0, TABLE_START + 64), /^rom-cut-off/],
    ["cut in a file that we do not read", rom.subarray(0, rom.length - 1), /^rom-cut-off/],
    ["without messages", syntheticRom({ edit: (files) => files.delete(29) }), /^rom-damaged: .*missing/],
    ["with an endless table", syntheticRom({ edit: endless }), /^rom-damaged: .*no end/],
    ["with a huge file", patched(TABLE_START + 31 * 16 + 4, [0x7f]), /^rom-damaged: .*claims/],
  ])("is named: %s", (_name, file, expected) => {
    expect(refusal(() => extractRom(file))).toMatch(expected);
  });
});

describe("Yaz0", () => {
  const stream = (size, ...items) =>
    Buffer.from([...Buffer.from("Yaz0"), 0, 0, 0, size, ...Array(8).fill(0), ...items]);

  test("repeats what it has just written, and stops at the size", () => {
    expect(Buffer.from(decompress(stream(7, 0xc0, 97, 98, 0x00, 1, 200))).toString()).toBe("abababa");
  });

  test("refuses a copy from before the start, an early end and a huge size", () => {
    expect(refusal(() => decompress(stream(9, 0x80, 97, 0x10, 1)))).toMatch(/before its own start/);
    expect(refusal(() => decompress(stream(9, 0xff, 97)))).toMatch(/ends early/);
    expect(refusal(() => decompress(stream(0).fill(0xff, 4, 8)))).toMatch(/claims/);
  });

  test("unpacks whatever was packed", () => {
    const runs = fc.array(fc.tuple(fc.uint8Array({ maxLength: 4 }), fc.nat(100)));
    const property = fc.property(runs, (parts) => {
      const data = Uint8Array.from(
        parts.flatMap(([bytes, times]) =>
          Array(times)
            .fill([...bytes])
            .flat(),
        ),
      );
      expect(Buffer.from(decompress(yaz0(data))).equals(data)).toBe(true);
    });
    fc.assert(property, { seed });
  });
});

test.each([
  ["I4", [0xf1], [255, 255, 255, 255, 17, 17, 17, 17]],
  ["IA4", [0xe3], [255, 255, 255, 0, 36, 36, 36, 255]],
  ["IA8", [0xf0, 0x1f], [255, 255, 255, 0, 17, 17, 17, 255]],
  ["RGBA16", [0xf8, 0x01, 0x07, 0xfe], [255, 0, 0, 255, 0, 255, 255, 0]],
  ["RGBA32", [1, 2, 3, 4, 5, 6, 7, 8], [1, 2, 3, 4, 5, 6, 7, 8]],
])("decodes %s pixels", (format, bytes, rgba) => {
  expect([...decodePixels(Uint8Array.from(bytes), format, 2, 1).data]).toEqual(rgba);
  expect(decodePixels(Uint8Array.from(bytes), format, 2, 2)).toBeUndefined();
});
