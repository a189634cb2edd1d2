import { readFileSync } from "node:fs";
import { SourceMap as NodeSourceMap } from "node:module";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { SourceMap } from "../../host/compile/source-map.ts";
import { packagePath } from "../../host/files/package.ts";

test.each([false, true])("every position is traced as Node traces it (minified: %s)", (minify) => {
  const source = readFileSync(packagePath("host/plugins/manager.ts"), "utf8");
  const { code, map } = transformSync(source, { loader: "ts", format: "cjs", sourcemap: true, minify });
  const [ours, reference] = [SourceMap.parse(map), new NodeSourceMap(JSON.parse(map))];
  const positions = code
    .split("\n")
    .flatMap((text, line) => Array.from(text, (_, column) => ({ line, column })));
  const expected = positions.map(({ line, column }) => {
    const { generatedLine, originalLine, originalColumn } = reference.findEntry(line, column);
    return generatedLine === line ? { source: 0, line: originalLine, column: originalColumn } : undefined;
  });
  expect(expected.filter(Boolean).length).toBeGreaterThan(1000);
  expect(positions.map((position) => ours.originOf(position))).toEqual(expected);
});
