import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { corruptsMemory } from "../../host/lint/hazards.ts";
import { lintMessage } from "../../host/lint/message.ts";
import { RULES } from "../../host/lint/rules.ts";
import { message, ROWS } from "../layout/support.ts";

const findings = (content, { id, vanilla, ...header } = {}) =>
  lintMessage(message(content, header), id, vanilla).findings;
const codes = (content, header) => findings(content, header).map(({ code }) => code);

const lines = (...texts) => texts.join("\x11");
const thin = (count) => lines("i".repeat(60), "i".repeat(count - 60));
const pages = (size) => "a\x10".repeat(size).slice(0, size);

describe.each([
  // The code, the last content that passes, the first that does not, and the header of both.
  ["message-too-long", `${pages(1268)}\xbf`, `${pages(1269)}\xbf`],
  ["no-terminator", "a\x1e\xbf\xbf\xbf", "a\x1e\xbf\xbf"],
  ["box-too-long", `a${"\x01".repeat(198)}\xbf`, `a${"\x01".repeat(199)}\xbf`],
  ["box-too-long", "a\x14\xc4\x1c\x00\x01\xbf", "a\x14\xc5\x1c\x00\x01\xbf"],
  ["box-too-long", "\x16\x14\xbf\xbf", "\x16\x14\xc0\xbf"],
  ["too-many-glyphs", `${thin(120)} \xbf`, `${thin(121)}\xbf`],
  ["too-many-glyphs", `${thin(112)}\x11\x16\xbf`, `${thin(113)}\x11\x16\xbf`],
  ["too-many-lines", "a\x11b\x11c\x11d\xbf", "a\x11b\x11c\x13d\x11e\xbf"],
  ["too-many-lines", "a\x11\x13\x13\x12b\xbf", "a\x11\x13\x13\x13\x13\x12b\xbf"],
  ["invalid-byte", "a\xbb\xbf", "a\xbc\xbf"],
  ["invalid-byte", "a\x1e\x09\xe9\xbf", "a\x09\xbf"],
  ["autosave-offset", `${pages(256)}\xbf`, `${pages(258)}a\xbf`, { id: 0x0c01 }],
  ["autosave-offset", `${pages(254)}aaaaa\x10a\xbf`, `${pages(254)}aaaa\x10a\xbf`, { id: 0x0c01 }],
])("%s", (code, good, bad, { id, ...header } = {}) => {
  test("is an error from its limit on, and is kept from a live game", () => {
    expect(codes(good, { id, ...header })).toEqual([]);
    expect(corruptsMemory(message(good, header), id)).toBeUndefined();
    expect(codes(bad, { id, ...header })).toEqual([code]);
    expect(corruptsMemory(message(bad, header), id)).toMatchObject({ code, severity: "error" });
  });
});

test("an icon past the table is kept from a live game", () => {
  expect(corruptsMemory(message("a\xbf", { icon: 0xff }))?.code).toBe("icon-out-of-range");
});

test.each([
  ["extra-line-break", "warning", "a\x11b\x11c\x11d\x11\x12e"],
  ["icon-without-picture", "warning", "a", { icon: 0 }],
  ["line-too-wide", "warning", `${"W".repeat(20)}ii`],
  ["line-too-wide", "warning", `${"W".repeat(19)}i`, { icon: 0x41 }],
  ["line-too-wide", "warning", lines("q", `\xc2${"W".repeat(19)}M`, "b")],
  ["line-too-wide", "warning", lines("W".repeat(19), "\xc3a", "b", "c")],
  ["line-too-wide", "warning", "W".repeat(23), { type: 0x10 }],
  ["line-may-overflow", "warning", `${"W".repeat(13)}\x16`],
  ["empty-message", "warning", ""],
  ["invisible-text", "error", "a", { position: 0x23 }],
  ["timer-out-of-range", "warning", "a\x1b\x00\x00b"],
  ["timer-out-of-range", "warning", "a\x1d\x01\x00"],
  ["choice-not-last", "error", "q\x11\xc2a\x11b\x10c"],
  ["choice-layout", "warning", "\xc2a\x11b"],
  ["choice-layout", "warning", "\xc2a\x11b\x11c"],
  ["choice-layout", "warning", "q\x11\xc3a\x11b"],
  ["choice-ending", "warning", "q\x11\xc2a\x11b\x19"],
  ["next-never-followed", "error", "q\x11\xc2a\x11b", { next: 1 }],
  ["next-never-followed", "error", "a\xe0", { next: 1 }],
  ["quick-text-unclosed", "warning", "\x17a\x10b\x18"],
  ["text-after-ending", "warning", "a\x19b"],
  ["text-after-ending", "warning", "a\xd2b"],
  ["unreliable-code", "warning", "a\x0a"],
  ["ocarina-box", "warning", "a", { type: 3 }],
  ["buttons-ignored", "warning", "a\x10b", { id: 0x2790 }],
  ["icon-forced", "warning", "a", { id: 0x1770, icon: 0x41 }],
  ["title-card", "warning", "a\x10b", { id: 0x1bb2 }],
  ["price-lost", "warning", "a", { vanilla: message("b\xbf", { firstPrice: 20 }) }],
  [
    "save-prompt-options",
    "warning",
    "q\x11\xc2Ja\x11Nein!",
    { id: 0x0c01, vanilla: message("q\x11\xc2Yes\x11No\xbf") },
  ],
])("%s is a %s, and does not keep the text from the game: %j", (code, severity, content, header = {}) => {
  expect(findings(`${content}\xbf`, header)).toMatchObject([{ code, severity }]);
  expect(corruptsMemory(message(`${content}\xbf`, header), header.id)).toBeUndefined();
});

test.each([
  [`${"W".repeat(20)}t  `],
  ["a\x1c\x00\xff", { position: 0x23, next: 1 }],
  ["\x1e\x48\x03"],
  ["\x19"],
  ["a\xd2"],
  ["Bye\xbf\x00\x00"],
  ["a\x1b\x00\x10b", { id: 0x2790 }],
])("%j is sound", (content, header) => {
  expect(codes(`${content}\xbf`, header)).toEqual([]);
});

test.each(ROWS)("the recorded row $id", ({ id, hex }) => {
  const expected = {
    "over-wide-1": ["line-too-wide"],
    "over-wide-2": ["line-too-wide"],
    "two-choice-edge-2": ["choice-layout"],
  };
  expect(lintMessage(Buffer.from(hex, "hex")).findings.map(({ code }) => code)).toEqual(expected[id] ?? []);
});

test("a finding names the box and quotes the line", () => {
  expect(findings(`a\x10b\x11\x01Caf\x9d \xb0 \x16 ${"W".repeat(20)}\xbf`)).toMatchObject([
    { message: expect.stringMatching(/^Box 2 .* by \d+ px/), text: `Café [A] {NAME} ${"W".repeat(20)}` },
  ]);
});

test("a warning that the vanilla message earns too is not the plugin's", () => {
  expect(codes("\x17a\x10new\xbf", { vanilla: message("\x17a\x10old\xbf") })).toEqual([]);
});

test("the manual lists every rule with its severity", () => {
  const manual = readFileSync(new URL("../../docs/lint.md", import.meta.url), "utf8");
  for (const [code, { severity }] of Object.entries(RULES)) {
    expect(manual).toMatch(new RegExp(`\\| \`${code}\` +\\| ${severity} `));
  }
});
