import { join } from "node:path";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { Compiler } from "../../host/compile/compiler.ts";
import { tempFolder } from "../support/folders.ts";

/** Two compilers of one file. Only the first is given the chance to reword. */
function compilers() {
  const entry = join(tempFolder({ "plugin.ts": "" }), "plugin.ts");
  const file = { bytes: Buffer.from("") };
  const open = () => new Compiler(entry, { read: () => file.bytes, isPluginEntry: () => false });
  const kept = open();
  onTestFinished(() => kept.close());
  return async (source) => {
    file.bytes = Buffer.from(source);
    const fresh = open();
    const [{ bundle: ours }, { bundle: expected }] = [await kept.build(), await fresh.build()];
    await fresh.close();
    return { ours, expected };
  };
}

const meaning = (bundle) => bundle && transformSync(bundle.parts.code, { minifyWhitespace: true }).code;
/** Where each character of the code is traced to. */
const mappings = (bundle) =>
  bundle.parts.code
    .split("\n")
    .flatMap((text, line) => Array.from(text, (_, column) => bundle.trace(line + 1, column + 1)));

const SOURCE = `import { red, replace, text } from "eztr-ts";
import { EOL } from "os";
// A "comment", with \`quotes\`
replace(1, text\`Héllo \${red("big one")}, you
  second line \${EOL} end\`); replace(2, 'single', { silence: ["a" + "b"] });
if (EOL) { replace(3, \`plain\`) } else replace(4, "tab\\there" + /"no"/.source);
export const table = { "key one": "it's" + EOL + "last" } + \`tail\`;
`;

test.each([
  ["Héllo ", "Grüß dich, "],
  ["big one", "a much bigger one"],
  [", you", "!"],
  ["second line", "2nd"],
  ["single", "double"],
  ["it's", "it isn't"],
])("rewording %j needs no compiler, and gives the compiler's code and map", async (from, to) => {
  for (const ends of ["\n", "\r\n"]) {
    const save = compilers();
    const [before, after] = [SOURCE, SOURCE.replace(from, to)].map((source) => source.replaceAll("\n", ends));
    const { ours: first } = await save(before);
    const reworded = first.reworded([...first.parts.inputs.keys()][0], Buffer.from(after));
    const { expected } = await save(after);
    expect(reworded?.parts.code).toBe(expected.parts.code);
    expect(mappings(reworded)).toEqual(mappings(expected));
  }
});

test.each([
  ["an enum", 'enum E { A = "one" }\nconsole.log(E.A);', "one", "two"],
  ["an import", 'import { join } from "path";\nconsole.log(join);', "path", "no-such-package"],
  ["a tag", "console.log(aaa`one`);", "aaa`one", "abb`two"],
  ["a string that decides a branch", 'console.log("one" || 2);', "one", ""],
  ["a line after an odd line end", '/* \u2028 */f("one");\nf("one");\nf("one");', /one(?="\);$)/, "two"],
])("a change to %s compiles as usual", async (_, source, from, to) => {
  const save = compilers();
  await save(source);
  const { ours, expected } = await save(source.replace(from, to));
  expect(ours?.parts.code).toBe(expected?.parts.code);
});

test("any run of edits gives code that means what the compiler's does", async () => {
  const piece = fc.constantFrom(..."ab é'\"`$\\{}/\n", "", "", "word", "${1}", '" + "');
  const edit = fc.tuple(fc.nat(SOURCE.length), fc.nat(2), piece);
  const save = compilers();
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 3, maxLength: 5 }), async (edits) => {
      let source = SOURCE;
      await save(source);
      for (const [at, removed, added] of edits) {
        source = source.slice(0, at) + added + source.slice(at + removed);
        const { ours, expected } = await save(source);
        expect(meaning(ours)).toBe(meaning(expected));
        if (!expected) return;
      }
    }),
    { seed: 7, numRuns: 300 },
  );
});
