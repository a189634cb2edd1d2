import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createBuffer } from "../../sdk/eztr/buffer.ts";
import * as eztr from "../../sdk/eztr/index.ts";
import { decodeText } from "../../sdk/text/encode.ts";
import { collectWarnings, fromHex, printed, toHex } from "../eztr/helpers.ts";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const rows = (name) =>
  fixture(`${name}.jsonl`)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

const values = (args = []) =>
  args.map(({ int, float, long, bytes }) => int ?? float ?? (long ? BigInt(long) : fromHex(bytes)));

const UNTOUCHED = 0x55;

/** A region that starts with these bytes and is otherwise untouched. */
function region(size, start = "") {
  const bytes = new Uint8Array(size).fill(UNTOUCHED);
  bytes.set(fromHex(start));
  return bytes;
}

const expectRegion = (bytes, start) => expect(toHex(bytes)).toBe(toHex(region(bytes.length, start)));

collectWarnings();

describe("printf", () => {
  function check(row, fn, format, args) {
    const call = eztr[`EZTR_MsgSContent_${fn}`];
    if (fn.endsWith("Fctprintf")) {
      const bytes = [];
      expect(call((byte, list) => list.push(byte), bytes, format, ...args)).toBe(row.ret);
      expect(toHex(bytes)).toBe(row.out);
      return;
    }
    const buffer = region(2000);
    const count = "count" in row ? [row.count] : [];
    expect(call(row.nullBuffer ? null : buffer, ...count, format, ...args)).toBe(row.ret);
    expectRegion(buffer, row.out);
  }

  test.each(rows("printf"))("$id", (row) => {
    const format = fromHex(row.format);
    const args = values(row.args);
    check(row, row.fn, format, args);
    if ("count" in row) check(row, row.fn.replace("Snprintf", "Vsnprintf"), format, [args]);
  });
});

describe("content", () => {
  test.each(rows("content"))("$id", (row) => {
    for (const read of [fromHex, (digits) => decodeText(fromHex(digits))]) {
      const dst = "dst" in row ? region(1269, row.dst) : undefined;
      const sources = [row.src, row.a, row.b].filter((digits) => digits !== undefined).map(read);
      const args = [dst, ...sources, row.n].filter((arg) => arg !== undefined);
      expect(eztr[`EZTR_MsgSContent_${row.fn}`](...args)).toBe(row.fn.endsWith("Cat") ? dst : row.ret);
      if ("out" in row) expectRegion(dst, row.out);
    }
  });
});

describe("buffer", () => {
  test.each(rows("buffer"))("$id", (row) => {
    const buf = row.buf && createBuffer(region(1280, row.buf));
    const args = [buf, row.src && fromHex(row.src), row.n, ...values(row.args)].filter(
      (arg) => arg !== undefined,
    );
    const result = eztr[`EZTR_MsgBuffer_${row.fn}`](...args);
    if (buf) {
      expect(result).toBe(row.ret);
      expectRegion(buf.raw.schar, row.out ?? row.buf);
    } else {
      expect(toHex(result.raw.schar).slice(0, row.out.length)).toBe(row.out);
    }
  });
});

describe("dump", () => {
  test.each(rows("dump"))("$id", (row) => {
    const { byteFormat, ccMacros, fn } = row;
    const expectOutput = (name, ...args) =>
      expect(printed({ byteFormat, ccMacros }, () => expect(eztr[name](...args)).toBe(row.ret))).toBe(
        row.text,
      );

    if (row.buf) {
      const textId = "textId" in row ? [row.textId] : [];
      expectOutput(`EZTR_MsgBuffer_${fn}`, ...textId, createBuffer(fromHex(row.buf)));
      return;
    }
    expectOutput(`EZTR_MsgSContent_${fn}`, fromHex(row.format), ...values(row.args));
    if (fn.endsWith("Printf")) {
      expectOutput(
        `EZTR_MsgSContent_${fn.replace("Printf", "Vprintf")}`,
        fromHex(row.format),
        values(row.args),
      );
    }
  });
});

describe("names", () => {
  const names = JSON.parse(fixture("eztr-names.json"));

  test("every constant, box type and icon has EZTR's value", () => {
    expect({ ...eztr }).toMatchObject({ ...names.constants, ...names.textBoxTypes, ...names.icons });
  });

  test("every control code has EZTR's bytes, and those from 0x80 up are private-use characters", () => {
    for (const [name, digits] of Object.entries(names.controlCodes)) {
      const units = Array.from(fromHex(digits), (byte) => (byte < 0x80 ? byte : 0xf000 + byte));
      expect(eztr[name], name).toBe(String.fromCharCode(...units));
    }
  });

  test("dumps call every control code by EZTR's name", () => {
    for (const [name, digits] of Object.entries(names.controlCodes).filter(([, code]) => code.length === 2)) {
      const buf = createBuffer(fromHex("00".repeat(11) + digits));
      expect(printed({ ccMacros: true }, () => eztr.EZTR_MsgBuffer_Print(buf))).toContain(
        `Content: "" ${name} "`,
      );
    }
  });

  test("all 49 buffer and content functions exist", () => {
    const wanted = names.functions.filter((name) => name.startsWith("EZTR_Msg"));
    expect(wanted.filter((name) => typeof eztr[name] === "function")).toHaveLength(49);
  });
});
