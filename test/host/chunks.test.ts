import { compileFunction } from "node:vm";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import { inChunks } from "../../host/compile/chunks.ts";
import { plugin, startHost } from "../support/host.ts";

const calls = (count, call = (index) => `say(${index});`) =>
  Array.from({ length: count }, (_, index) => call(index)).join("\n");

function compile(body) {
  const contents = `import { say } from "eztr-ts"; function* main(on) { let n = 0; ${body} } [...main(true), ...main(false)];`;
  const options = { bundle: true, write: false, format: "cjs", external: ["eztr-ts"] };
  return buildSync({ stdin: { contents }, ...options }).outputFiles[0].text;
}

function said(code) {
  const all = [];
  compileFunction(code, ["require"])(() => ({ say: (...words) => all.push(words) }));
  return all;
}

test("long runs of calls are split, whether each takes one line or many", () => {
  for (const call of [(index) => `say(${index});`, (index) => `say(\n${index},\n{\na: 1 }\n);`]) {
    expect(inChunks(compile(calls(450, call))).match(/\(0, function \(\) \{/g)).toHaveLength(4);
  }
});

test("whatever stands between the calls, the code does the same", () => {
  const run = calls(120);
  const part = fc.constantFrom(
    run,
    calls(60, (index) => `say(\n${index}, n++\n);`),
    `if (on) { ${run} } else say("else");`,
    `if (on) say(1); else { ${run} }`,
    `switch (n++ % 2) { case 0: ${run} break; default: ${run} }`,
    `say(typeof (() => { ${run} }));`,
    'var late = say("declared");',
    "say(typeof late);",
    "say(yield);",
    "say(arguments[0], typeof this);",
    "if (!on) return say(0);",
    "say(`two\n  lines);\n`);",
  );
  fc.assert(
    fc.property(fc.array(part, { minLength: 3, maxLength: 7 }), (parts) => {
      const code = compile(parts.join("\n"));
      expect(said(inChunks(code))).toEqual(said(code));
    }),
    { seed: 3, numRuns: 60 },
  );
});

test("a message in a chunk is still traced to its line", async () => {
  const source = plugin(
    `EZTR_ON_INIT(() => {\n${calls(300, (index) => `replace(${index}, "Hello.");`)}\n});`,
  );
  const { host } = await startHost({ "big.ts": source, "shop.ts": plugin('replace(900, () => "Hi.");') });
  await host.reload();
  for (const id of [0, 1, 100, 101, 150, 299]) {
    expect(await host.locate(host.table.get(id))).toMatchObject({ line: id + 2, column: 1 });
  }
});
