import fc from "fast-check";
import { expect, test } from "vitest";
import { fromTags, toTags } from "../../host/convert/translation/tags.ts";

const bytes = (latin1: string) => new Uint8Array(Buffer.from(latin1, "latin1"));

test.each([
  ["Hi, \x01\x16\x00!", "Hi, {red}{name}{default}!"],
  ["One\x11two\x10three\x19", "One\ntwo{page}\nthree{event}"],
  ["\x10\x11", "{page}\n\n"],
  ["\x1e\x48\xbf\x1f\x00\x0a\x14\x03", "{sfx 0x48BF}{delay 10}{shift 3}"],
  ["\x02\xc2Yes\x11No", "{green}{choice2}Yes\nNo"],
  ["\x9d\xae\xb0\x5c", "é¿{btn-a}¥"],
  ["{red} 100% a|b", "{{red} 100% a|b"],
  ["\x09\xbf\x1e\x41", "{0x09}{end}{0x1E}{0x41}"],
])("%j is written as %j", (content, text) => {
  expect(toTags(bytes(content))).toBe(text);
  expect(fromTags(text)).toEqual(bytes(content));
});

test("tags may be typed loosely, or by EZTR's names", () => {
  expect(fromTags("{ RED }{COLOR_BLUE}{delay=0x14}{}{page}“a”")).toEqual(
    bytes('\x01\x03\x1f\x00\x14\x10"a"'),
  );
});

test.each([
  ["{rot}", "unknown-tag"],
  ["{red", "bad-tag"],
  ["{red 1}", "bad-tag"],
  ["{delay}", "bad-tag"],
  ["{shift 256}", "bad-tag"],
  ["Привет", "unknown-character"],
  ["\x19", "unknown-character"],
])("%j is refused", (text, code) => {
  expect(() => fromTags(text)).toThrow(expect.objectContaining({ code }));
});

test("any bytes come back", () => {
  const property = fc.property(fc.uint8Array({ maxLength: 60, size: "max" }), (content) => {
    expect(fromTags(toTags(content))).toEqual(content);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
