import fc from "fast-check";
import { expect, test } from "vitest";
import { compileTranslation } from "../../host/convert/translation/compile.ts";
import { formatOf } from "../../host/convert/translation/formats.ts";
import { fromTags, toTags } from "../../host/convert/translation/tags.ts";
import { EztrError } from "../../sdk/errors.ts";
import { CONTENT_SIZE, findEnd, HEADER_SIZE } from "../../sdk/text/codes.ts";

const FILES = ["a.csv", "a.tsv", "a.po"];
const MAX_MESSAGE_LENGTH = 600;

const TAG_PIECES = [
  ..."{}=: \n1é\ud800",
  "{{",
  "delay",
  "page",
  "sfx",
  "end",
  "0x",
  "BF",
  "999",
  "constructor",
];
const SHEET_PIECES = [
  ...TAG_PIECES,
  ...'",;\t\r#\\\0',
  ...["id,text,header\n", '""', "next=", "a:b", "own", "{end}", "{0x1E}", "{choice2}", "__proto__"],
  ...["msgid ", "msgid_plural ", "msgstr ", "msgstr[0] ", "msgctxt ", "#~", "#, fuzzy\n", "#. header: "],
];
const textOf = (pieces: string[], maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...pieces), maxLength, size: "max" });

const row = { plugin: "shop", note: "", header: "own wrap price1=20 next=shop:offer" };
const ROWS = [
  { ...row, id: "0x064B", source: "Buy?\n{choice2}Yes\nNo", translations: ['"Öl"?\n{choice2}Ja\nNein'] },
  { ...row, id: "shop:offer", source: "{red}Ah{fade 20}", translations: ["{sfx 0x4803}Oh, {name}"] },
];

function expectClear({ message, remedy }) {
  expect(message).toMatch(/\w.*\.$/s);
  expect(message.length + remedy.length).toBeLessThan(MAX_MESSAGE_LENGTH);
  expect(remedy).not.toBe("");
}

/** Whatever the file, there are only whole messages, and problems that say where and what to do. */
function expectSoundReading(file: string, bytes: Uint8Array) {
  let result;
  try {
    result = compileTranslation(file, bytes);
  } catch (error) {
    if (!(error instanceof EztrError)) throw error;
    expectClear(error);
    expect(error.location.file).toBe(file);
    return;
  }
  expect(result.problems.length).toBeLessThan(1000);
  for (const problem of result.problems) {
    expectClear(problem);
    expect([problem.file, problem.line > 0]).toEqual([file, true]);
  }
  for (const { texts, fallback } of result.translation.messages) {
    for (const { base64 } of [...texts, fallback].filter(Boolean)) {
      const content = Buffer.from(base64, "base64").subarray(HEADER_SIZE);
      expect(findEnd(content)).toBe(content.length - 1);
      expect(content.length).toBeLessThanOrEqual(CONTENT_SIZE);
    }
  }
}

const RUNS = 2000;

test("any text is refused clearly, or gives bytes that can be written as tags again", () => {
  const property = fc.property(textOf(TAG_PIECES, 12), (text) => {
    let bytes;
    try {
      bytes = fromTags(text);
    } catch (error) {
      if (!(error instanceof EztrError)) throw error;
      return expectClear(error);
    }
    expect(fromTags(toTags(bytes))).toEqual(bytes);
  });
  fc.assert(property, { seed: 1, numRuns: RUNS });
});

test.each(FILES)("garbage in %s", (file) => {
  const garbage = fc.oneof(textOf(SHEET_PIECES, 30), fc.uint8Array());
  const property = fc.property(garbage, (contents) => expectSoundReading(file, Buffer.from(contents)));
  fc.assert(property, { seed: 2, numRuns: RUNS });
});

test.each(FILES)("a sound %s, damaged here and there", (file) => {
  const sound = Buffer.from(formatOf(file).write(ROWS, ["de"]));
  expect(compileTranslation(file, sound).translation.messages).toHaveLength(ROWS.length);
  const edit = fc.tuple(fc.nat(sound.length), fc.nat(8), textOf(SHEET_PIECES, 2));
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    let bytes = sound;
    for (const [at, cut, text] of edits)
      bytes = Buffer.concat([bytes.subarray(0, at), Buffer.from(text), bytes.subarray(at + cut)]);
    expectSoundReading(file, bytes);
  });
  fc.assert(property, { seed: 3, numRuns: RUNS });
});

const PLACES = {
  "a title": ["a.csv", (flood) => `id,text,${flood}x\n1,a,b\n`],
  "an ID": ["a.csv", (flood) => `id,text\n"1${flood}x",a\n`],
  "a text": ["a.csv", (flood) => `id,text\n1,"=${flood}x"\n`],
  "a header": ["a.csv", (flood) => `id,text,header\n1,a,"x${flood}x"\n`],
  "the rows": ["a.csv", (flood) => `id,text\n${flood}`],
  "a PO text": ["a.po", (flood) => `msgid "1"\nmsgstr "${flood}"\n`],
  "a PO comment": ["a.po", (flood) => `#. header: ${flood}\nmsgid "1"\nmsgstr "a"\n`],
  "the PO entries": ["a.po", (flood) => flood],
};

test.each(Object.entries(PLACES))(
  "a flood in %s gives few problems, and short ones",
  (_place, [file, contentsWith]) => {
    for (const unit of [" ", "\n", '""', "{", "{}", "\\", "1", ",", "a:", '""\\', "1,a,b\n", "1,a\n"])
      expectSoundReading(file, Buffer.from(contentsWith(unit.repeat(20_000 / unit.length))));
  },
);
