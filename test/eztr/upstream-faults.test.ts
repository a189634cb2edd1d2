/** What EZTR 2.3.0 gets wrong in its printf, content, buffer and dump functions. */

import { describe, expect, test } from "vitest";
import { createBuffer } from "../../sdk/eztr/buffer.ts";
import * as eztr from "../../sdk/eztr/index.ts";
import { ascii, failure, fromHex, printed, sprintf, toHex } from "./helpers.ts";

const HEADER = "0000feffffffffffffffff";
const bufferOf = (text) => eztr.EZTR_MsgBuffer_CreateFromStr(fromHex(`${HEADER}${toHex(text)}bf`));

describe("terminators and bounds", () => {
  test("1: an argument byte BF is no terminator", () => {
    expect(sprintf("|1E|48|BFhi")).toBe("1e48bf6869bf");
    const content = fromHex("1f00bf6869bf");
    const dst = new Uint8Array(6);
    expect(eztr.EZTR_MsgSContent_Len(content)).toBe(5);
    expect(eztr.EZTR_MsgSContent_Copy(dst, content)).toBe(5);
    expect(dst).toEqual(content);
    expect(eztr.EZTR_MsgSContent_Cmp(content, fromHex("1f00bf686abf"))).toBe(-1);
    expect(sprintf("%M", content)).toBe("1f00bf6869bf");
    expect(sprintf("%m", "|14|BFhi|BFno")).toBe("14bf6869bf");
    expect(eztr.EZTR_MsgBuffer_Len(createBuffer(fromHex(`${HEADER}1f00bf6869bf`)))).toBe(16);
  });

  test("2: a cut falls before a code, never inside it", () => {
    const dst = new Uint8Array(4);
    expect(eztr.EZTR_MsgSContent_Snprintf(dst, 4, "a|1F|00|0Ab")).toBe(5);
    expect(toHex(dst)).toBe("61bf0000");
  });

  test.each([
    ["missing-terminator", fromHex("6869")],
    ["incomplete-conversion", "50%"],
    ["incomplete-conversion", "50%-3\xBF"],
    ["incomplete-pipe", "a|"],
    ["incomplete-pipe", "a|4\xBF"],
  ])("3: a format that stops short is reported as %s", (code, format) => {
    expect(failure(() => sprintf(format))?.code).toBe(code);
  });

  test("4: a conversion with no argument is reported", () => {
    expect(failure(() => sprintf("50% off"))).toMatchObject({
      code: "missing-argument",
      message: expect.stringContaining('character 3 of "50% off"'),
    });
  });

  test("5: a length of 0 writes nothing", () => {
    const memory = fromHex("77616263bf77");
    expect(eztr.EZTR_MsgSContent_NCopy(memory.subarray(1), "xyz", 0)).toBe(0);
    eztr.EZTR_MsgSContent_NCat(memory.subarray(1), "xyz", 0);
    expect(toHex(memory)).toBe("77616263bf77");
  });

  test("6: a short buffer copy puts no terminator in the header", () => {
    const buf = bufferOf("hi");
    expect(eztr.EZTR_MsgBuffer_NCopy(buf, fromHex("010203040506070809ffff61bf"), 3)).toBe(3);
    expect(toHex(buf.raw.schar.subarray(0, 14))).toBe("010203ffffffffffffffff6869bf");
  });

  test("7: a new buffer has fixed padding", () => {
    expect(toHex(eztr.EZTR_MsgBuffer_Create().raw.schar.subarray(0, 12))).toBe(`${HEADER}bf`);
  });

  test("8: Fctprintf hands on zero bytes", () => {
    const bytes = [];
    expect(eztr.EZTR_MsgSContent_Fctprintf((byte) => bytes.push(byte), null, "a|00b")).toBe(3);
    expect(toHex(bytes)).toBe("610062bf");
  });
});

describe("dumps", () => {
  test.each([
    ["5% up", "pipes", '"5%% up|BF"'],
    ['a"b', "pipes", '"a\\"b|BF"'],
    ["a\\n", "pipes", '"a\\\\n|BF"'],
    ["a|41 a||b", "pipes", '"a||41 a||||b|BF"'],
    ["a|41 a||b", "escapes", '"a|41 a||b" "\\xBF" ""'],
  ])("9: C code for %s with %s reads back the same", (text, byteFormat, literal) => {
    expect(printed({ byteFormat }, () => eztr.EZTR_MsgBuffer_PrintCCode(1, bufferOf(text)))).toContain(
      `\t${literal},\n`,
    );
  });

  test("10: Printf always shows arguments as numbers", () => {
    expect(printed({ ccMacros: true }, () => eztr.EZTR_MsgSContent_Printf("|1E|69|00"))).toBe(
      '" EZTR_CC_SFX "|69|00" EZTR_CC_END "',
    );
  });

  test("11: a type or icon without a name is a number", () => {
    const text = printed({}, () =>
      eztr.EZTR_MsgBuffer_Print(createBuffer(fromHex("1000ffffffffffffffffffbf"))),
    );
    expect(text).toContain("Textbox Type: 16\n");
    expect(text).toContain("Display Icon: 255\n");
  });

  test.each(["PrintCCode", "PrintFullCCode"])("12: %s works with and without an ID", (name) => {
    const print = eztr[`EZTR_MsgBuffer_${name}`];
    const withId = printed({}, () => print(0x123, bufferOf("hi")));
    expect(withId).toContain("\t0x0123,");
    expect(printed({}, () => print(bufferOf("hi")))).toBe(withId.replace("0x0123", "0x0000"));
  });
});

test.each([
  [15, "%-6.3d", 5, "005   "],
  [16, "%#4x", 0x1234, "0x1234"],
  [16, "%#2x", 255, "0xff"],
  [17, "%#.4o", 8, "0010"],
  [17, "%#.0f", 3, "3."],
  [18, "%llb", 2n ** 32n, "1".padEnd(33, "0")],
  [18, "%040d", 1, "1".padStart(40, "0")],
  [19, "%.1f", 0.95, "0.9"],
  [19, "%.2f", 0.995, "0.99"],
  [19, "%.2f", 1.115, "1.11"],
  [20, "%e", 0, "0.000000e+00"],
  [20, "%g", 0, "0.00000"],
  [21, "%e", 1000, "1.000000e+03"],
  [21, "%.1e", 9.99, "1.0e+01"],
  [21, "%g", 100, "100.000"],
  [22, "%f", NaN, "nan"],
  [23, "%5q", "|41", "    A"],
  [23, "%5m", "|41", "    A"],
])("%i: %s of %s", (_, format, value, expected) => {
  expect(ascii(format, value)).toBe(expected);
});
