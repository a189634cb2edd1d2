/** Writes the report of all that is public: each entry point's exports, and each command's flags. */
import { readFileSync } from "node:fs";
import { argv } from "node:process";
import { pathToFileURL } from "node:url";
import { Command } from "commander";
import ts from "typescript";
import { COMMANDS } from "../host/cli/commands/index.ts";
import { addCommonOptions } from "../host/cli/options.ts";
import { packagePath } from "../host/files/package.ts";
import { writeAtomically } from "../host/files/write.ts";
import { compilerOptions, programWith } from "./typescript.ts";

export const REPORT_FILE = packagePath("docs", "api-report.txt");

const PREFACE =
  "The public API of eztr-ts. `npm run api` writes this file, and a test fails when it is out of date.";

/** The declaration file of each entry point, by the name under which it is imported. */
function entryPoints(): Map<string, string> {
  const { name, exports } = JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as {
    name: string;
    exports: Record<string, string | { types: string }>;
  };
  return new Map(
    Object.entries(exports).flatMap(([path, target]) =>
      typeof target === "string" ? [] : [[name + path.slice(1), packagePath(target.types)]],
    ),
  );
}

/** The declarations that a build would ship, kept in memory. */
function declarationProgram(entries: readonly string[]): ts.Program {
  const options = {
    ...compilerOptions("tsconfig.build.json"),
    emitDeclarationOnly: true,
    removeComments: true,
  };
  const sources = entries.map((entry) =>
    entry.replace(packagePath("dist"), packagePath()).replace(/\.d\.ts$/, ".ts"),
  );
  const declarations = new Map<string, string>();
  ts.createProgram(sources, options).emit(undefined, (file, text) => declarations.set(file, text));
  return programWith(declarations, options);
}

const isOurs = (declaration: ts.Declaration): boolean =>
  !declaration.getSourceFile().fileName.slice(packagePath().length).includes("/node_modules/") &&
  (ts.isVariableDeclaration(declaration) ||
    (!ts.isSourceFile(declaration) && ts.isSourceFile(declaration.parent)));

function signatureOf(declaration: ts.Declaration): string {
  const text = ts.isVariableDeclaration(declaration)
    ? `const ${declaration.getText()};`
    : declaration.getText();
  return text
    .replace(/^(export )?(declare )?/, "")
    .replace(/import\("\.[^"]*"\)\./g, "")
    .replaceAll("\r\n", "\n");
}

const byName = (a: ts.Symbol, b: ts.Symbol): number => Number(a.name > b.name) - Number(a.name < b.name);

function describeEntryPoints(): string[] {
  const entries = entryPoints();
  const program = declarationProgram([...entries.values()]);
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const declarationsOf = (symbol: ts.Symbol): ts.Declaration[] =>
    resolve(symbol).declarations?.filter(isOurs) ?? [];
  const describe = (symbol: ts.Symbol): string[] => {
    const { name } = resolve(symbol);
    const signatures = declarationsOf(symbol).map(signatureOf);
    if (signatures.length === 0) return [`${symbol.name}, from another package`];
    return name === symbol.name ? signatures : signatures.map((text) => text.replace(name, symbol.name));
  };

  const exported = [...entries].map(([name, file]) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`The build does not make ${file}.`);
    return { name, symbols: checker.getExportsOfModule(module).sort(byName) };
  });

  // A type that a signature mentions is public too, even if it cannot be imported.
  const reached = new Set(exported.flatMap(({ symbols }) => symbols.map(resolve)));
  const exportCount = reached.size;
  const visit = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (symbol && declarationsOf(symbol).length > 0) reached.add(resolve(symbol));
    ts.forEachChild(node, visit);
  };
  for (const symbol of reached) declarationsOf(symbol).forEach(visit);
  const mentioned = {
    name: "Mentioned above, but not exported",
    symbols: [...reached].slice(exportCount).sort(byName),
  };

  return [...exported, mentioned].map(({ name, symbols }) =>
    [`# ${name}`, "", ...symbols.flatMap(describe)].join("\n"),
  );
}

async function describeCommands(): Promise<string> {
  const flagsOf = ({ options }: Command): string[] =>
    options.map(({ flags, mandatory, defaultValue, argChoices }) =>
      [
        `    ${flags}`,
        mandatory && "(required)",
        argChoices && `(${argChoices.join(" | ")})`,
        defaultValue !== undefined && `= ${JSON.stringify(defaultValue)}`,
      ]
        .filter(Boolean)
        .join(" "),
    );
  const lines = ["# eztr", "", "every command", ...flagsOf(addCommonOptions(new Command()))];
  for (const [name, entry] of Object.entries(COMMANDS)) {
    const command = new Command(name);
    (await entry.load()).define(command);
    lines.push(`eztr ${name} ${command.usage()}`, ...flagsOf(command));
  }
  return lines.join("\n");
}

export const apiReport = async (): Promise<string> =>
  `${[PREFACE, await describeCommands(), ...describeEntryPoints()].join("\n\n")}\n`;

if (import.meta.url === pathToFileURL(argv[1] ?? "").href)
  await writeAtomically(REPORT_FILE, await apiReport());
