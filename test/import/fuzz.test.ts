/** Whatever the input, the import ends with a type-correct plugin or with an error that says what to do. */
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mendFormat } from "../../host/convert/c/format.ts";
import { readDumps } from "../../host/convert/dumps/read.ts";
import { readManifest } from "../../host/convert/mod-manifest.ts";
import { EztrError } from "../../sdk/errors.ts";
import { formatDump } from "../../sdk/eztr/dump.ts";
import { formatContent } from "../../sdk/eztr/printf/format.ts";
import * as sdk from "../../sdk/index.ts";
import { convert, fixture, init, say, typeErrors } from "./support.ts";

const seed = Number(process.env.SEED ?? 1);
const scale = Number(process.env.RUNS ?? 1);
const read = (...parts: string[]) => readFileSync(fixture(...parts), "utf8");

/** The text with a few of its words dropped, swapped for others of its own, or joined by strangers. */
function damaged(text: string, strangers: string[]) {
  const words = text.match(/"(?:[^"\\\n]|\\.)*"|\w+|\s+|[^]/g);
  const places = words.flatMap((word, at) => (word.trim() ? at : []));
  const place = fc.noBias(fc.constantFrom(...places));
  const names = places.filter((at) => /^[\w"]/.test(words[at]));
  const name = fc.noBias(fc.constantFrom(...names));
  const edit = fc.oneof(
    fc.tuple(place, fc.constantFrom("", ...strangers)),
    fc.tuple(
      name,
      name.map((at) => words[at]),
    ),
    fc.tuple(
      name,
      name.map((at) => words[at]),
    ),
  );
  return fc
    .array(edit, { minLength: 1, maxLength: 10 })
    .map((edits) => Object.assign([...words], Object.fromEntries(edits)).join(""));
}

async function resultOf(work: () => unknown) {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof EztrError)) throw error;
    expect(error.location?.file && error.remedy).toBeTruthy();
    return undefined;
  }
}

const STRANGERS = [
  "{",
  "}",
  "(",
  ")",
  ";",
  '"',
  "'",
  "/*",
  "\\\n",
  "#",
  "*",
  "&",
  "[",
  "++",
  "=",
  "NULL",
  "goto x;",
  "é",
  "\0",
  "void",
  "struct",
];

test.each([
  ["constructs.c", read("constructs.c")],
  ["oddities.c", read("oddities.c")],
  [
    "the lantern mod",
    ["include/lantern.h", "src/hooks.c", "src/cafe.c", "src/ferry.c", "src/text/tones.c"]
      .map((name) => read("lantern-mod", name))
      .join("\n"),
  ],
])("damaged C from %s", async (_name, code) => {
  const plugins = [];
  for (const text of fc.sample(damaged(code, STRANGERS), { seed, numRuns: 15 * scale })) {
    const imported = await resultOf(() => convert(text, plugins.length % 2 ? "2.0.0" : "2.3.0"));
    if (imported) plugins.push(imported.files);
  }
  expect(plugins.length).toBeGreaterThan(10);
  expect(typeErrors(...plugins)).toEqual([]);
});

const repeat = (count: number, line: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => line(at)).join("\n");
const hello = say(1, '"Hello|BF"');

test.each([
  ["deep brackets", init(`int x = ${"(".repeat(5000)}1${")".repeat(5000)};`, hello)],
  ["deep blocks", init("{".repeat(5000), hello, "}".repeat(5000))],
  ["a long sum", init(`int x = 0${" + 1".repeat(20_000)};`, hello)],
  [
    "a long chain of else",
    init(`int x = 3; ${repeat(400, (at) => `if (x == ${at}) ${say(at, '"|BF"')} else`)};`),
  ],
  [
    "a long chain of calls",
    `void f0() { ${hello} }\n${repeat(2000, (at) => `void f${at + 1}() { f${at}(); }`)}\n${init("f2000();")}`,
  ],
  [
    "calls that double",
    `void f0() { ${hello} }\n${repeat(60, (at) => `void f${at + 1}() { f${at}(); f${at}(); }`)}\n${init("f60();")}`,
  ],
  [
    "structs that double",
    `typedef struct { int a; } T0;\n${repeat(60, (at) => `typedef struct { T${at} a, b, c, d; } T${at + 1};`)}\n${init("T60 x;", hello)}`,
  ],
  [
    "unclosed brackets",
    init(
      repeat(3000, () => "x = f(a[{"),
      hello,
    ),
  ],
])("%s", async (_name, code) => {
  const { files } = await convert(code, "2.0.0");
  expect(files.get("index.ts")).toContain("EZTR_ON_INIT(");
});

test.each([
  [
    "macros that double",
    {
      "mod.c": `#define M0 "x"\n${repeat(40, (at) => `#define M${at + 1} M${at} M${at}`)}\n${init(say(1, "M40"))}`,
    },
  ],
  [
    "a header that includes itself",
    { "mod.c": `#include "a.h"\n${init(hello)}`, "a.h": '#include "a.h"\n#include "a.h"' },
  ],
])("%s are refused", async (_name, files) => {
  await expect(convert(files)).rejects.toMatchObject({
    code: "too-large",
    location: { line: expect.any(Number) },
  });
});

test("any string becomes a format that the SDK takes", () => {
  const piece = fc.oneof(
    fc.constantFrom("%", "|", "%d", "%s", "%*", "|1F", "|BF", "\x14", "\xbf", "\xae", "'", '"', "\\"),
    fc.nat(255).map((byte) => String.fromCharCode(byte)),
  );
  const args = fc.option(fc.array(fc.constantFrom("number", "text", "unusable"), { maxLength: 2 }), {
    nil: undefined,
  });
  fc.assert(
    fc.property(fc.array(piece), fc.boolean(), args, (pieces, pipes, kinds) => {
      const mended = mendFormat([{ bytes: pieces.join("") }], { pipes, args: kinds });
      const format = new Function("sdk", `with (sdk) return ${mended.terms.join(" + ")}`)(sdk);
      const values = mended.args.map((at) => (kinds[at] === "text" ? "word" : 7));
      expect(formatContent(format, values, { pipes }).at(-1)).toBe(0xbf);
    }),
    { seed, numRuns: 3000 * scale },
  );
});

test("damaged dumps", () => {
  const message = Buffer.from("0000feffffffffffffffff48691e4803119dbf", "hex");
  const dumps = (["plain", "c", "typescript"] as const).map(
    (style) => `0x0001\n${formatDump(1, message, { style, ccMacros: true })}`,
  );
  fc.assert(
    fc.property(damaged(dumps.join(""), STRANGERS), (text) => {
      for (const dump of readDumps("log.txt", text)) {
        expect(dump.location.line).toBeGreaterThan(0);
        if (!(dump instanceof EztrError)) expect(dump.header.join()).toMatch(/^\w+(,\w+){5}$/);
      }
    }),
    { seed, numRuns: 500 * scale },
  );
});

test("damaged manifests", async () => {
  await fc.assert(
    fc.asyncProperty(
      damaged(read("lantern-mod", "mod.toml"), ["inf", "nan", "[]", "-1", "true", "1979-05-27"]),
      async (text) => {
        const manifest = await resultOf(() => readManifest("mod.toml", text));
        expect(manifest?.definition.id ?? "id").toMatch(/^[^\s:]+$/);
      },
    ),
    { seed, numRuns: 300 * scale },
  );
});
