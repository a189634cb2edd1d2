import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compileTranslation } from "../../host/convert/translation/compile.ts";
import { writeCsv } from "../../host/convert/translation/csv.ts";
import { rowsOfVanilla } from "../../host/convert/translation/export.ts";
import { formatOf } from "../../host/convert/translation/formats.ts";
import { argumentCount, HEADER_SIZE } from "../../sdk/text/codes.ts";

const compile = (contents: string | Uint8Array, file = "de.csv") =>
  compileTranslation(file, Buffer.from(contents));
const contentOf = (text) => text && Buffer.from(text.base64, "base64").toString("latin1", HEADER_SIZE);
const textsOf = (contents, file?) =>
  compile(contents, file).translation.messages.map(({ target, texts }) => [target, ...texts.map(contentOf)]);
const problemsOf = (contents, file?) =>
  compile(contents, file).problems.map(({ code, line }) => [code, line]);

describe("a table as people save it", () => {
  const CLEAN = 'id,source,translation\n0x061B,Hi,"Grüß dich,\nFremder…"\n0x064B,Bye,Tschüs\n';
  const EXPECTED = [
    [0x061b, "Gr\xac\x96 dich,\x11Fremder...\xbf"],
    [0x064b, "Tsch\xacs\xbf"],
  ];
  test.each(
    Object.entries({
      clean: CLEAN,
      "BOM and CRLF": `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`,
      "UTF-16 with tabs": Buffer.from(`\ufeff${CLEAN.replace(/,(?!\n)/g, "\t")}`, "utf16le"),
      "Windows-1252 with semicolons": Buffer.from(
        CLEAN.replace(/,(?!\n)/g, ";").replace("…", "\x85"),
        "latin1",
      ),
      "a separator line": `sep=;\n${CLEAN.replace(/,(?!\n)/g, ";")}`,
      "a title and empty rows": `My "best mod,,\n,,\n${CLEAN},,\n\n`,
      "a million empty rows": CLEAN + ",,\r\n".repeat(2 ** 20),
      "other case and spaces": CLEAN.replace("id,source,translation", ' Text ID , SOURCE , "Translation"'),
      "decimal IDs": CLEAN.replace("0x061B", '"1,563"').replace("0x064B", "1611.0"),
      "headings between the rows": CLEAN.replace(
        "0x064B",
        "The shop,,\n# later\nid,source,translation\n0x064B",
      ),
    }),
  )("%s", (_name, contents) => {
    expect(textsOf(contents)).toEqual(EXPECTED);
    expect(problemsOf(contents)).toEqual([]);
  });
});

test("every bad row is named, by its row and its line", () => {
  const rows = [
    '1,"a\nb"',
    "061B,a",
    "0610,a",
    "1.00E+05,a",
    "0x4E20,a",
    ",a",
    "2,{rot}",
    "3,#NAME?",
    "4,a,b",
    "1,b",
  ];
  const { problems } = compile(["id,text", ...rows].join("\r\n"));
  expect(problems.map(({ code, line }) => [code, line])).toEqual([
    ...[4, 5, 6, 7, 8].map((line) => ["bad-id", line]),
    ["unknown-tag", 9],
    ["formula", 10],
    ["bad-sheet", 11],
    ["duplicate-message", 12],
  ]);
  expect(problems.find(({ line }) => line === 4)).toMatchObject({
    message: expect.stringMatching(/^Row 3: /),
    remedy: "Write 0x061B.",
  });
});

test.each([
  ["no titles", "0x061B,Hello\n", "bad-sheet"],
  ["no translation", "id,source\n1,a\n", "bad-sheet"],
  ["one language twice", "id,translation,text\n1,a,b\n", "bad-sheet"],
  ["an open quote", 'id,text\n1,"a\n2,b\n', "bad-sheet"],
  ["a workbook", "PK\x03\x04", "bad-sheet"],
  ["an old workbook", Buffer.from("d0cf11e0a1b11ae1c3a9", "hex"), "bad-sheet"],
  ["too many rows", `id,text\n${"1,a\n".repeat(50_000)}`, "file-too-large"],
  ["a newer format", "id,text,header (format 2)\n", "newer-format"],
])("a file with %s is refused", (_name, contents, code) => {
  expect(() => compile(contents)).toThrow(expect.objectContaining({ code }));
});

test.each(["de.csv", "de.po"])("an empty %s, as a failed save leaves it, is no empty translation", (file) => {
  expect(() => compile("\ufeff\r\n", file)).toThrow("The file is empty.");
});

test("a file in two encodings is refused at the odd line, though the font could show it garbled", () => {
  const mixed = Buffer.concat([Buffer.from("id,text\r\n1,¿Si?\r\n"), Buffer.from("2,Olé\r\n", "latin1")]);
  expect(() => compile(mixed)).toThrow(
    expect.objectContaining({ code: "mixed-encodings", location: { file: "de.csv", line: 3 } }),
  );
});

test("columns are languages by their titles, and another filled column is named", () => {
  const { translation, problems } = compile(
    "id,translation,Deutsch,pt-BR,translation (Pirate),by\n1,,a,b,c,me\n",
  );
  expect(translation.languages).toEqual(["Deutsch", "pt-BR", "Pirate"]);
  expect(problems).toMatchObject([{ code: "unknown-column", severity: "warning" }]);
});

test.each([
  ["Buy?\n{choice2}Yes\nNo", "Kaufen?\n{choice2}Ja\nNein", []],
  ["Buy?\n{choice2}Yes\nNo", "Kaufen?", ["choice-changed"]],
  ["Buy?\n{choice2}Yes\nNo", "Kaufen?\n{choice2}Ja Nein", ["choice-changed"]],
  ["Buy?\n{choice2}Yes\nNo", "Kaufen?\n{choice3}Ja\nNein\nNie", ["choice-changed"]],
  ["{input-bank}", "Geld", ["choice-changed"]],
  ["Go{event}", "Geh", ["ending-changed"]],
  ["Go{event}", "Geh{persistent}", ["ending-changed"]],
  ["Go", "Geh{event}", ["ending-changed"]],
  ["Go{fade 20}", "Geh{fade 40}", []],
])("%j translated as %j gives %j", (source, translation, codes) => {
  const csv = `id,source,translation,header\n1,"${source}","${translation}",own\n`;
  expect(problemsOf(csv)).toEqual(codes.map((code) => [code, 2]));
});

test("a dropped ending is put back", () => {
  expect(textsOf("id,source,translation\n1,Go{fade 20},Geh\n")).toEqual([[1, "Geh\x1c\x00\x14\xbf"]]);
});

describe("PO", () => {
  const PO = `msgid ""
msgstr "Language: de\\n"

# checked
msgctxt "0x061B"
msgid "Hi"
msgstr ""
"Hallo, "
"\\"du\\"\\n!"
#, fuzzy
msgctxt "0x064B"
msgid "Bye"
msgstr "Tag"

#~ msgctxt "0x0001"
#~ msgid "Old"
#~ msgstr "Alt"

msgid "0x0002"
msgstr "{rot}"
`;

  test("is read as gettext's tools write it", () => {
    expect(compile(PO, "de.po").translation.languages).toEqual(["de"]);
    expect(textsOf(PO, "de.po")).toEqual([
      [0x061b, 'Hallo, "du"\x11!\xbf'],
      [0x064b, null],
      [2, null],
    ]);
    expect(problemsOf(PO, "de.po")).toEqual([
      ["fuzzy-translation", 13],
      ["unknown-tag", 20],
    ]);
  });

  test.each(['msgstr "Tag', 'msgstr "a "b" c"'])("%s is refused at its line", (broken) => {
    expect(() => compile(PO.replace('msgstr "Tag"', broken), "de.po")).toThrow(
      expect.objectContaining({ code: "bad-sheet", location: { file: "de.po", line: 13 } }),
    );
  });
});

const tricky = fc.constantFrom(...Buffer.from("=+-@';,\"# \x11\x10{}1"));
const token = fc
  .tuple(fc.oneof(tricky, fc.nat(255)), fc.uint8Array({ minLength: 2, maxLength: 2 }))
  .filter(([byte]) => byte !== 0xbf)
  .map(([byte, rest]) => [byte, ...rest.subarray(0, argumentCount(byte))]);
const message = fc
  .tuple(fc.uint8Array({ minLength: HEADER_SIZE, maxLength: HEADER_SIZE }), fc.array(token))
  .map(([header, tokens]) => Uint8Array.from([...header, ...tokens.flat(), 0xbf]));

test.each(["a.csv", "a.tsv", "a.po"])("any message comes back from %s", (file) => {
  const property = fc.property(message, (bytes) => {
    const rows = rowsOfVanilla(new Map([[7, bytes]])).map((row) => ({ ...row, plugin: "=my mod" }));
    const { translation, problems } = compile(formatOf(file).write(rows, ["de"]), file);
    expect(problems).toEqual([]);
    expect(translation.overrides).toEqual(["=my mod"]);
    expect(translation.messages[0].fallback).toEqual({
      base64: Buffer.from(bytes).toString("base64"),
      finish: 0,
    });
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});

test("no cell is a formula or a number, even when opened with the wrong separator", () => {
  const property = fc.property(message, (bytes) => {
    const csv = writeCsv(
      rowsOfVanilla(new Map([[7, bytes]])).map((row) => ({ ...row, plugin: "@mod" })),
      ["de"],
    );
    for (const cell of parse(csv, { bom: true }).flat()) expect(cell).not.toMatch(/^\s*[=+\-@]|^\d+$/);
    for (const cell of csv.split(/[;\t\n]/)) expect(cell).not.toMatch(/^[ "]*[=+\-@]/);
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});
