import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { layoutMessage, layoutPages } from "../../host/layout/layout.ts";
import { wrapContent } from "../../host/layout/wrap.ts";
import { lintMessage } from "../../host/lint/message.ts";
import { tokenize } from "../../sdk/text/codes.ts";
import { DEFAULT_HEADER, readHeader } from "../../sdk/text/header.ts";
import { bytes, gameIn, latin1, message, ROWS } from "./support.ts";

const game = gameIn({ playerName: "WWWWWWWW" });
const wrap = (content, header = {}) => latin1(wrapContent({ ...DEFAULT_HEADER, ...header }, bytes(content)));
const pages = (content, header) =>
  wrap(`${content}\xbf`, header)
    .slice(0, -1)
    .split("\x10")
    .map((page) => page.split("\x11"));

const MILL = "The mill has stood still since Tuesday, and nobody in the village will tell me why.";

describe("lines", () => {
  test("break by pixel width, not by the number of letters", () => {
    expect(pages("ill ".repeat(14).trim())).toEqual([["ill ".repeat(14).trim()]]);
    expect(pages("WOW ".repeat(7).trim())).toEqual([["WOW WOW WOW WOW WOW", "WOW WOW"]]);
  });

  test("leave room for an icon and for the widest name", () => {
    const line = "A line that just fits without any icon.";
    expect(pages(line)[0]).toHaveLength(1);
    expect(pages(line, { icon: 0x41 })[0]).toHaveLength(2);
    expect(pages("A very good morning to you, \x16!")).toEqual([["A very good morning to you,", "\x16!"]]);
  });

  test("of the writer's own are kept, with their indent", () => {
    expect(pages(`Listen.\x11  Closely.\x11${MILL}`)[0].slice(0, 2)).toEqual(["Listen.", "  Closely."]);
  });

  test("cut a word that no line holds, after a hyphen if it has one", () => {
    expect(pages("W".repeat(25))).toEqual([["W".repeat(19), "W".repeat(6)]]);
    expect(pages(`${"W".repeat(12)}-${"M".repeat(12)}`)).toEqual([[`${"W".repeat(12)}-`, "M".repeat(12)]]);
  });
});

describe("pages", () => {
  test("end where a sentence does", () => {
    expect(pages(`${MILL} ${MILL}`).map((page) => page.join(" "))).toEqual([MILL, MILL]);
  });

  test("do not end after a title", () => {
    const second = "Ask Mr. Oakes about the wheel, the rope, the locked door and the note on the step.";
    expect(pages(`${MILL} ${second}`).map((page) => page.join(" "))).toEqual([MILL, second]);
  });

  test("hold 120 glyphs, however narrow", () => {
    const sizes = layoutMessage(message(wrap(`${"illilli ".repeat(25)}\xbf`)), game).map(
      ({ glyphs }) => glyphs.length,
    );
    expect(sizes).toEqual([119, 56]);
  });

  test("drop the empty line of a paragraph that starts one", () => {
    expect(pages("a\x11b\x11c\x11d\x11\x11e")).toEqual([["a", "b", "c", "d"], ["e"]]);
  });

  test("drop the game's padding when the text before it grows", () => {
    expect(wrap(`${MILL}\x11\x13\x13\x12Next\xbf`)).toBe(`${wrap(MILL)}\x10Next\xbf`);
  });

  test("carry quick text over a break, ours or the writer's", () => {
    expect(wrap(`\x17${MILL} ${MILL}\x18\xbf`)).toBe(`\x17${wrap(MILL)}\x18\x10\x17${wrap(MILL)}\x18\xbf`);
    expect(wrap("\x17a\x10b\x18\xbf")).toBe("\x17a\x18\x10\x17b\x18\xbf");
    expect(wrap("\x17a\x10b\xbf")).toBe("\x17a\x18\x10b\xbf");
  });
});

describe("choices", () => {
  test("keep the question's last sentence with the options", () => {
    expect(pages(`${MILL} Will you look?\x11\x02\xc2Yes\x11No`).at(-1)).toEqual([
      "Will you look?",
      "\x02\xc2Yes",
      "No",
    ]);
  });

  test("get lines of their own, and three lines at least", () => {
    expect(pages("Tea? \x02\xc2Yes\x11No")).toEqual([["Tea?", "\x02\xc2Yes", "No"]]);
    expect(pages("\xc2Yes\x11No")).toEqual([["", "\xc2Yes", "No"]]);
  });

  test("indent the line after a carriage return, which is allowed for", () => {
    const wrapped = wrap(`\x13${"W".repeat(10)} ${"W".repeat(9)}t\x11\xc2a\x11b\xbf`);
    expect(lintMessage(message(wrapped)).findings).toEqual([]);
  });

  test("of three leave one narrower line for the question", () => {
    const [first, last] = pages("A line that just fits without any icon.\x11\xc3a\x11b\x11c");
    expect([...first, last[0]].join(" ")).toBe("A line that just fits without any icon.");
    expect(last.slice(1)).toEqual(["\xc3a", "b", "c"]);
  });
});

test.each(ROWS.filter(({ id }) => !/^over-wide|^two-choice-edge-2/.test(id)))(
  "$id fits, and is unchanged",
  ({ hex }) => {
    const whole = Uint8Array.from(Buffer.from(hex, "hex"));
    expect(wrapContent(readHeader(whole), whole.subarray(11))).toEqual(whole.subarray(11));
  },
);

describe("whatever the text", () => {
  const settings = { seed: 4, numRuns: 600 };
  const letters = (set, maxLength) =>
    fc.string({ unit: fc.constantFrom(...set), minLength: 1, maxLength, size: "max" });
  const plainWord = letters("abeilmtwWMO.,!?-'\x9d\xb0", 9);
  const codes = [
    "\x00",
    "\x01",
    "\x04",
    "\x16",
    "\x0f",
    "\xca",
    "\xce",
    "\xd4",
    "\xe1",
    "\x1f\x00\x11",
    "\x1e\xbf\x20",
  ];
  const word = fc.oneof(
    { weight: 20, arbitrary: plainWord },
    { weight: 3, arbitrary: letters("il", 14) },
    {
      weight: 5,
      arbitrary: fc.tuple(fc.constantFrom(...codes), fc.option(plainWord)).map((parts) => parts.join("")),
    },
  );
  const giant = fc.oneof(letters("Wi-", 90), letters(codes, 70));
  const gap = fc.oneof(
    { weight: 30, arbitrary: fc.constant(" ") },
    {
      weight: 6,
      arbitrary: fc.constantFrom("  ", "\x11", "\x11\x11", " \x11 ", "\x13", "\x14\x03", "\x14\xf0"),
    },
    { weight: 1, arbitrary: fc.constantFrom("\x10", "\x11\x12", "\x1b\x00\x09") },
  );
  const ending = fc.constantFrom(
    "",
    "\x19",
    "\x1c\x00\x20",
    "\xd2",
    "\x11\x02\xc2Yes\x11No",
    "\xc3One\x11Two\x11\x16",
  );
  const header = fc.record({
    type: fc.constantFrom(0, 0x10, 4),
    icon: fc.constantFrom(0xfe, 0xfe, 0x41, 0xca),
  });
  const textOf = (words) =>
    fc
      .tuple(fc.array(fc.tuple(gap, words), { maxLength: 70, size: "max" }), fc.nat(70), fc.nat(70), ending)
      .map(([parts, from, to, end]) => {
        const quick = ["\x17", ...parts.slice(from, to), "\x18"];
        const all = from < to ? [parts.slice(0, from), quick, parts.slice(to)] : parts;
        return `${all.flat(2).join("")}${end}\xbf`;
      });
  const anyText = textOf(fc.oneof({ weight: 40, arbitrary: word }, giant));

  const drawn = (content, fields) =>
    layoutPages(message(content, fields), game).flatMap(({ glyphs }) =>
      glyphs.map(([byte, , , ...rgb]) => [byte, ...rgb].join()),
    );
  const wordsIn = (content) =>
    tokenize(bytes(content))
      .map(({ byte, code }) =>
        /line|break|spacing|choice/.test(code?.class) ? " " : code ? "" : String.fromCharCode(byte),
      )
      .join("")
      .split(" ")
      .filter(Boolean);

  test("the result passes the lint, shows the same glyphs in the same colours, and is not wrapped again", () => {
    fc.assert(
      fc.property(anyText, header, (text, fields) => {
        const wrapped = wrap(text, fields);
        const faults = lintMessage(message(wrapped, fields)).findings.map(({ code }) => code);
        expect(faults.filter((code) => code !== "message-too-long" && code !== "empty-message")).toEqual([]);
        expect(drawn(wrapped, fields)).toEqual(drawn(text, fields));
        expect(wrap(wrapped, fields)).toBe(wrapped);
      }),
      settings,
    );
  });

  test("no word that fits on a line is lost, cut or joined to another", () => {
    fc.assert(
      fc.property(textOf(plainWord), header, (text, fields) => {
        expect(wordsIn(wrap(text, fields))).toEqual(wordsIn(text));
      }),
      settings,
    );
  });

  test("even garbage is wrapped, laid out and linted without a throw", () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 1400, size: "max" }), fc.boolean(), (garbage, endless) => {
        const whole = endless
          ? garbage.filter((byte) => byte >= 0x1e && byte !== 0xbf && byte !== 0xe0)
          : garbage;
        const fields = whole.length < 11 ? DEFAULT_HEADER : readHeader(whole);
        expect(wrapContent(fields, whole.subarray(11))).toBeInstanceOf(Uint8Array);
        expect(layoutMessage(whole, game).length).toBeGreaterThan(0);
        expect(lintMessage(whole, 0x0c01, garbage).findings).toBeInstanceOf(Array);
      }),
      { ...settings, numRuns: 200 },
    );
  });
});
