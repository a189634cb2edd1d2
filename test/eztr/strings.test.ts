import { describe, expect, test } from "vitest";
import * as eztr from "../../sdk/eztr/index.ts";
import { formatContent } from "../../sdk/eztr/printf/format.ts";
import { encodePlain, encodeText } from "../../sdk/text/encode.ts";
import { ascii, collectWarnings, failure, fromHex, sprintf, toHex } from "./helpers.ts";

const warnings = collectWarnings();

describe("encodeText", () => {
  test.each([
    ["accents", "àüßé", "97ac969d"],
    ["combining accents", "e\u0301", "9d"],
    ["typographic forms", "‘“—…\u00A0", "27222d2e2e2e20"],
    ["low characters as bytes", "\x00\n\x9D", "000a9d"],
    ["private-use characters as bytes", "\uF0E0\uF041", "e041"],
    ["a first ¿ as a letter and a last one as the terminator", "¿a?\xBF", "ae613fbf"],
    ["arguments as bytes", "\x1Eé¿é\x14à", "1ee9bf9d14e0"],
    ["the yen sign and the backslash alike", "¥\\", "5c5c"],
  ])("takes %s", (_, text, bytes) => {
    expect(toHex(encodeText(text))).toBe(bytes);
  });

  test("names an unknown character and its place", () => {
    expect(failure(() => encodeText("Hi 😀!"))?.message).toBe(
      `The game's font has no "😀" (U+1F600), at character 4 of "Hi 😀!".`,
    );
    expect(failure(() => encodeText("\x14…"))?.message).toContain("argument of a control code");
  });
});

test("encodePlain never makes a code", () => {
  const unknown = [];
  const bytes = encodePlain("%|\r\n\t\x01\uF0E0\\¿", { onUnknown: (error) => unknown.push(error) });
  expect(toHex(bytes)).toBe("257c11203f3f3fae");
  expect(unknown).toHaveLength(3);
});

describe("strings in printf", () => {
  test.each([
    ["é%s%q%M%m%c", ["é", "é", "é", "é", "é"], "9d9d9d9d9d9dbf"],
    ["%s%M%c", [fromHex("e0"), fromHex("e0"), fromHex("e0")], "e0e0e0bf"],
    [`${eztr.EZTR_CC_DELAY_ARGW}é`, [191], "1f00bf9dbf"],
    [`${eztr.EZTR_CC_SHIFT_ARGC}é`, [0x1f], "141f9dbf"],
    ["|1E|48|03é", [], "1e48039dbf"],
    ["|1EHéé", [], "1e48e99dbf"],
    ["%céé", [0x14], "14e99dbf"],
    ["\x1E%sé", ["Hé"], "1e48e99dbf"],
    ["\x1F\x00\xBF", [], "1f00bfbf"],
    ["%M!", ["¿a\xBF"], "ae6121bf"],
    ["%c", ["¿"], "aebf"],
    ["%3s||%.1s", ["é", "éé"], "20209d7c9dbf"],
    ["%.3M!", ["a\x1F\x00\x0Ab"], "6121bf"],
    ["\uF025d\uF07C", [], "25647cbf"],
    [`a${eztr.EZTR_CC_END}世%`, [], "61bf"],
  ])("%j of %j", (format, args, bytes) => {
    expect(sprintf(format, ...args)).toBe(bytes);
    expect(warnings).toEqual([]);
  });

  test.each([
    ["unknown-character", "%s", ["a😀b"], "a?b"],
    ["unknown-character", "%c", ["世"], "?"],
    ["text-cut-short", "%s", [`a${eztr.EZTR_CC_COLOR_DEFAULT}b`], "a"],
    ["incomplete-pipe", "%q", ["a|"], "a|"],
    ["unknown-conversion", "|1EH%Hello", [], "\x1EHHello"],
  ])("warns of %s in %j", (code, format, args, text) => {
    expect(ascii(format, ...args)).toBe(text);
    expect(warnings.map((warning) => warning.code)).toEqual([code]);
  });

  test.each([
    ["unknown-character", "世", []],
    ["incomplete-code", eztr.EZTR_CC_DELAY + eztr.EZTR_CC_END, []],
    ["bad-argument", "%d", ["7"]],
    ["bad-argument", "%d", [NaN]],
    ["bad-argument", "%s", [undefined]],
    ["bad-argument", null, []],
    ["field-too-wide", "%*d", [2e9, 1]],
  ])("refuses %s in %j, and writes nothing", (code, format, args) => {
    const dst = fromHex("61bf");
    expect(failure(() => eztr.EZTR_MsgSContent_Sprintf(dst, format, ...args))?.code).toBe(code);
    expect(toHex(dst)).toBe("61bf");
  });

  test("the destination may be an argument too", () => {
    const { content } = eztr.EZTR_MsgBuffer_Create().data;
    eztr.EZTR_MsgSContent_Copy(content, "ab");
    eztr.EZTR_MsgSContent_Sprintf(content, "<%M>", content);
    expect(eztr.EZTR_MsgSContent_Cmp(content, "<ab>")).toBe(0);
  });

  test("formatContent takes 1269 bytes and no more", () => {
    expect(formatContent("a".repeat(1268), [], { pipes: false })).toHaveLength(1269);
    expect(failure(() => formatContent("a".repeat(1269), [], { pipes: false }))?.code).toBe(
      "message-too-long",
    );
  });
});

describe("buffers", () => {
  test("a string's first 11 characters are header bytes", () => {
    const buf = eztr.EZTR_MsgBuffer_CreateFromStr("\x1F\xBF\xFE\xFF\xFF\x00\xE9\xFF\xFF\xFF\xFFé");
    expect(toHex(buf.raw.schar.subarray(0, 13))).toBe("1fbffeffff00e9ffffffff9dbf");
    expect(failure(() => eztr.EZTR_MsgBuffer_Copy(buf, "Hello"))?.code).toBe("missing-header");
  });

  test("the three views share their bytes, and content cannot be swapped out", () => {
    const buf = eztr.EZTR_MsgBuffer_Create();
    buf.data.next_message_id = 0x1234;
    eztr.EZTR_MsgBuffer_GetContentPtr(buf)[0] = 0x61;
    expect(toHex(buf.partition.header.subarray(3, 5))).toBe("1234");
    expect([buf.raw.schar[11], buf.partition.content[0]]).toEqual([0x61, 0x61]);
    expect(() => (buf.data.content = "text")).toThrow(TypeError);
  });
});
