import { relative } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { packagePath } from "../../host/files/package.ts";
import { compilerOptions, programWith } from "../../scripts/typescript.ts";
import { manual, parsePage } from "./pages.ts";

test("every TypeScript sample in the docs type-checks as a module of its own", () => {
  const faulty = parsePage(
    packagePath("faulty.md"),
    'Text\n```ts\nimport { red } from "eztr-ts";\nred.nope();\n```\n',
  );
  const samples = [...manual(), faulty].flatMap(({ path, blocks }) =>
    blocks
      .filter(({ language }) => ["ts", "typescript"].includes(language))
      .map((block) => ({ ...block, page: relative(packagePath(), path), file: `${path}.${block.line}.ts` })),
  );
  const program = programWith(
    new Map(samples.map(({ file, code }) => [file, code])),
    compilerOptions("tsconfig.json"),
  );

  const errors = samples.flatMap(({ page, file, line }) => {
    const source = program.getSourceFile(file);
    const diagnostics = [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ];
    return diagnostics.map(({ start, messageText }) => {
      const place = `${page}:${line + source.getLineAndCharacterOfPosition(start).line}`;
      return `${place}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
    });
  });
  expect(samples.length).toBeGreaterThan(1);
  // The faulty page shows that the SDK's real types were in force.
  expect(errors).toEqual([expect.stringMatching(/^faulty\.md:4: Property 'nope' does not exist/)]);
});
