import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { format } from "prettier";
import ts from "typescript";
import { expect } from "vitest";
import { parseApi } from "../../host/convert/api-version.ts";
import { importPaths } from "../../host/convert/import.ts";
import { packagePath } from "../../host/files/package.ts";
import { listMessages } from "../../host/messages/json.ts";
import { type Files, tempFolder } from "../support/folders.ts";
import { startHost } from "../support/host.ts";

export const fixture = (...parts: string[]) => packagePath("test", "import", "fixtures", ...parts);

/** The stored form of the header that `say` gives. */
export const HEADER = "0000feffffffffffffffff";
export const hex = (bytes: string | Uint8Array) => Buffer.from(bytes as string, "latin1").toString("hex");
export const stored = (bytes: string) => HEADER + hex(bytes);

export const say = (id: number | string, content: string, rest = "NULL", pipes = true) =>
  `EZTR_Basic_ReplaceText(${id}, 0, 0, EZTR_ICON_NO_ICON, EZTR_NO_VALUE, EZTR_NO_VALUE, EZTR_NO_VALUE, ${pipes}, ${content}, ${rest});`;

export const init = (...statements: string[]) =>
  `EZTR_ON_INIT void init(void) {\n${statements.join("\n")}\n}\n`;

const { options: STRICT } = ts.parseJsonConfigFileContent(
  ts.readConfigFile(packagePath("tsconfig.json"), ts.sys.readFile).config,
  ts.sys,
  packagePath(),
);
const parsed = new Map();

/** What the compiler says of some plugins, under this project's own strict settings. */
export function typeErrors(...plugins: ReadonlyMap<string, string | Uint8Array>[]) {
  const root = packagePath("imported").replaceAll("\\", "/");
  const sources = new Map(
    plugins.flatMap((files, at) => [...files].map(([name, text]) => [`${root}/${at}/${name}`, String(text)])),
  );
  const host = ts.createCompilerHost(STRICT);
  const { getSourceFile, fileExists } = host;
  host.directoryExists = (path) => path.startsWith(root) || ts.sys.directoryExists(path);
  host.fileExists = (path) => sources.has(path) || fileExists(path);
  host.getSourceFile = (path, version) => {
    if (sources.has(path)) return ts.createSourceFile(path, sources.get(path), version);
    return parsed.get(path) ?? parsed.set(path, getSourceFile(path, version)).get(path);
  };
  const program = ts.createProgram([...sources.keys()], STRICT, host);
  return [...sources.keys()]
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ file, start, messageText }) => {
      const line = file.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
      return `${ts.flattenDiagnosticMessageText(messageText, " ")} at: ${line.trim()}`;
    });
}

/** A string is one C file, and a list is paths. */
export function convert(input: string | Files | string[], version?: string) {
  const paths = Array.isArray(input)
    ? input
    : [tempFolder(typeof input === "string" ? { "mod.c": input } : input)];
  return importPaths(paths, { name: "imported", api: version ? parseApi(version) : undefined });
}

/** Imports, checks that the plugin is formatted, type-correct and loads, and gives a host that has it. */
export async function importAndLoad(input: string | Files | string[], version?: string, config = {}) {
  const imported = await convert(input, version);
  const source = String(imported.files.get("index.ts"));
  expect(source).toBe(await format(source, { parser: "typescript" }));
  expect(typeErrors(imported.files)).toEqual([]);
  const files = Object.fromEntries([...imported.files].map(([name, text]) => [`imported/${name}`, text]));
  const loaded = await startHost(files, { watch: false, config: { [imported.plugin]: config } });
  expect(loaded.host.problems.filter(({ severity }) => severity === "error")).toEqual([]);
  const { messages } = listMessages(loaded.host);
  return {
    ...imported,
    ...loaded,
    source,
    /** The stored bytes by ID, or by handle. */
    messages: Object.fromEntries(messages.map((message) => [message.handle ?? message.id, message.hex])),
    /** Each problem as `line code`. */
    listed: imported.problems.map(({ line, code }) => `${line} ${code}`),
  };
}

/** Compiles and runs the C, and expects the plugin to store and to show the same bytes. */
export async function expectSameAsGcc(code: string, version: string) {
  if (spawnSync("gcc", ["--version"]).error) throw new Error("This test needs gcc on the PATH.");
  const folder = tempFolder({ "mod.c": `#include "eztr_api.h"\n${code}` });
  const program = join(tempFolder(), "mod.exe");
  const flags = [
    "-w",
    "-std=gnu11",
    "-funsigned-char",
    `-DAPI=${version.replaceAll(".", "")}`,
    "-I",
    fixture("oracle"),
  ];
  execFileSync("gcc", [...flags, join(folder, "mod.c"), fixture("oracle", "eztr.c"), "-o", program]);
  const rows = execFileSync(program, { encoding: "utf8" })
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(" "));

  const plugin = await importAndLoad([folder], version);
  expect(plugin.problems.filter(({ code }) => code === "untranslated")).toEqual([]);
  expect(plugin.messages).toEqual(Object.fromEntries(rows.map(([id, before]) => [id, before])));
  const shown = [];
  for (const [id, before] of rows) {
    const { bytes, problem } = await plugin.show(Number(id));
    shown.push([id, before, problem?.message ?? hex(bytes)]);
  }
  expect(shown).toEqual(rows);
  return plugin;
}
