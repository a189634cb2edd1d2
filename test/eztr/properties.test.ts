import fc from "fast-check";
import { expect, test } from "vitest";
import { formatDump } from "../../sdk/eztr/dump.ts";
import * as eztr from "../../sdk/eztr/index.ts";
import { formatContent } from "../../sdk/eztr/printf/format.ts";
import { argumentCount, Code, glyph, tokenize } from "../../sdk/text/codes.ts";
import { decodeText, encodePlain, encodeText } from "../../sdk/text/encode.ts";
import { buildMessage } from "../../sdk/text/header.ts";
import { ascii, collectWarnings, garbage, toHex } from "./helpers.ts";

fc.configureGlobal({ seed: 2000, numRuns: 500 });
collectWarnings();

const byte = fc.oneof(fc.nat(255), fc.constantFrom(0x00, 0x14, 0x1f, 0x22, 0x25, 0x5c, 0x7c, 0xae, 0xbf));
const token = fc
  .tuple(
    byte.filter((first) => first !== Code.END),
    byte,
    byte,
  )
  .map((bytes) => bytes.slice(0, 1 + argumentCount(bytes[0])));
const content = fc
  .array(token, { maxLength: 40 })
  .map((tokens) => Uint8Array.from([...tokens.flat(), Code.END]));

test("encodeText undoes decodeText, for any bytes", () => {
  fc.assert(
    fc.property(fc.array(byte), (bytes) => {
      expect([...encodeText(decodeText(Uint8Array.from(bytes)))]).toEqual(bytes);
    }),
  );
});

test("encodePlain gives only letters and line breaks", () => {
  fc.assert(
    fc.property(garbage, (text) =>
      encodePlain(text, { onUnknown: () => undefined }).every(
        (each) => each === Code.NEWLINE || glyph(each)?.char,
      ),
    ),
  );
});

test("every way to cut content keeps the whole codes that fit, and nothing else", () => {
  const cuts = [
    (dst, src, size) => eztr.EZTR_MsgSContent_NCopy(dst, src, size),
    (dst, src, size) => eztr.EZTR_MsgSContent_NCat(dst, decodeText(src), size),
    (dst, src, size) => eztr.EZTR_MsgSContent_Snprintf(dst, size, "%M", src),
    (dst, src, size) => eztr.EZTR_MsgSContent_Sprintf(dst, "%.*M", size - 1, src),
  ];
  fc.assert(
    fc.property(content, fc.integer({ min: 1, max: 30 }), fc.constantFrom(...cuts), (src, size, cut) => {
      const dst = eztr.EZTR_MsgBuffer_Create().data.content;
      cut(dst, src, size);
      const { offset } = tokenize(src).findLast((each) => each.offset < size);
      expect(toHex(dst)).toBe(`${toHex(src.subarray(0, offset))}bf`.padEnd(2 * dst.length, "0"));
    }),
  );
});

test("a TypeScript dump registers the bytes that it came from", () => {
  const [u8, u16] = [fc.nat(0xff), fc.oneof(fc.nat(0xffff), fc.constant(0xffff))];
  const header = fc.record({
    type: u8,
    position: u8,
    icon: u8,
    next: u16,
    firstPrice: u16,
    secondPrice: u16,
  });
  const format = fc.record({
    style: fc.constant("typescript"),
    full: fc.boolean(),
    byteFormat: fc.constantFrom("pipes", "escapes"),
    ccMacros: fc.boolean(),
  });
  const register = (id, type, position, icon, next, firstPrice, secondPrice, pipes, text) => [
    id,
    buildMessage({ type, position, icon, next, firstPrice, secondPrice }, formatContent(text, [], { pipes })),
  ];
  const scope = { ...eztr, EZTR_Basic_ReplaceText: register };
  fc.assert(
    fc.property(u16, header, content, format, (id, fields, bytes, options) => {
      const message = buildMessage(fields, bytes);
      const run = new Function(...Object.keys(scope), `return ${formatDump(id, message, options)}`);
      expect(run(...Object.values(scope))).toEqual([id, message]);
    }),
    { numRuns: 200 },
  );
});

test("%f and %e agree with JavaScript, away from exact ties", () => {
  const value = fc
    .tuple(fc.integer({ min: 1 }), fc.integer({ min: -12, max: -1 }))
    .map(([digits, power]) => digits * Math.PI * 10 ** power);
  fc.assert(
    fc.property(value, fc.nat(9), (number, decimals) => {
      expect(ascii("%.*f", decimals, number)).toBe(number.toFixed(decimals));
      expect(ascii("%.*e", decimals, number)).toBe(
        number.toExponential(decimals).replace(/(?<=e.)\d$/, "0$&"),
      );
    }),
  );
});
