/** Makes one plugin from a C mod, dumps or translations. */
import { basename } from "node:path";
import { EztrError } from "../../sdk/errors.ts";
import type { Problem } from "../problems/problem.ts";
import { type Api, apiOf, CURRENT_API, LAST_API_WITHOUT_CALLBACKS } from "./api-version.ts";
import { escapeBareQuotes } from "./c/bare-quotes.ts";
import { CFiles } from "./c/files.ts";
import { importC } from "./c/import.ts";
import { Program } from "./c/program.ts";
import { importDumps } from "./dumps/import.ts";
import { readDumps } from "./dumps/read.ts";
import { findInputs, type Inputs, readText } from "./inputs.ts";
import { type ModManifest, pluginId, readManifest } from "./mod-manifest.ts";
import { PluginWriter } from "./source/plugin.ts";
import { importTranslations } from "./translation/import.ts";
import { warning } from "./warning.ts";

export interface ImportOptions {
  /** The plugin's id, if the input has none. */
  readonly name: string;
  readonly api?: Api | undefined;
  readonly printWidth?: number | undefined;
  /** Hears how far the import has come, from 0 to 1. */
  readonly onProgress?: (fraction: number, step: string) => void;
}

export interface Imported {
  /** The files of the plugin's folder. */
  readonly files: ReadonlyMap<string, string | Uint8Array>;
  readonly problems: readonly Problem[];
  readonly plugin?: string;
  readonly apiVersion?: string | undefined;
  /** How many calls register a message. */
  readonly registrations?: number;
}

const NO_MANIFEST: ModManifest = { definition: {}, api: undefined, problems: [] };
const PRETTIER_WIDTH = 80;
/** The shares of the time that reading and translating take. Formatting has the rest. */
const [READING, TRANSLATING] = [0.3, 0.6];

const registersText = (text: string): boolean => /\bEZTR_Basic_\w+\s*\(/.test(text);

/** A .c file that has dumps, and no function around them. */
const isDumpFile = (text: string): boolean =>
  text.startsWith("// eztr-ts dump file") ||
  (/EZTR_Basic_ReplaceText\(\s*$|MsgBuffer( \(FULL\))?:\s*$/m.test(text) &&
    !/^[^"\n]*\{|^\s*#\s*(define|include)/m.test(text));

function readProgram(
  inputs: Inputs,
  sources: ReadonlyMap<string, string>,
  { onProgress }: ImportOptions,
): { program: Program; problems: Problem[] } {
  const files = new CFiles(inputs.headers);
  const repaired = [...sources].map(([path, text]) => ({ path, ...escapeBareQuotes(path, text) }));
  const opened = repaired.map(({ path, text }) => files.open(path, text));
  const program = new Program(opened, files.findInclude, (index) =>
    onProgress?.((READING * index) / opened.length, "Reading"),
  );
  return { program, problems: repaired.flatMap(({ problems }) => problems) };
}

function strayProblems({ strays }: Inputs): Problem[] {
  const message = "This file registers text, but lies outside the mod's src folder, so it is left out.";
  const finding = {
    code: "outside-src",
    message,
    remedy: "To import it too, name it after the mod's folder.",
  };
  return strays.filter((file) => registersText(readText(file))).map((file) => warning(finding, { file }));
}

/** In the order of the source, each once. */
function tidy(problems: readonly Problem[]): Problem[] {
  const distinct = new Map(
    problems.map((problem) => [JSON.stringify([problem.file, problem.line, problem.message]), problem]),
  );
  return [...distinct.values()].sort(
    (a, b) => (a.file ?? "").localeCompare(b.file ?? "", "en") || (a.line ?? 0) - (b.line ?? 0),
  );
}

async function importCode(inputs: Inputs, options: ImportOptions): Promise<Imported | undefined> {
  const manifest = inputs.manifest ? readManifest(inputs.manifest, readText(inputs.manifest)) : NO_MANIFEST;
  const sources = new Map(inputs.sources.map((path) => [path, readText(path)]));
  const logs = inputs.logs.map((path) => [path, readText(path)] as const);
  for (const [path, text] of sources) if (isDumpFile(text) && sources.delete(path)) logs.push([path, text]);

  const { program, problems: repairs } = readProgram(inputs, sources, options);
  const { calls, hasCallbacks } = program.census();
  const api =
    options.api ??
    manifest.api ??
    apiOf(calls > 0 && !hasCallbacks ? LAST_API_WITHOUT_CALLBACKS : CURRENT_API);
  const writer = new PluginWriter();
  const config = new Map(Object.entries(manifest.definition.config ?? {}));
  let done = 0;
  const onSite = (): void =>
    options.onProgress?.(READING + TRANSLATING * Math.min(++done / calls, 1), "Translating");
  options.onProgress?.(READING, "Translating");
  const code = await importC(program, { api, options: config, writer, onSite });
  const dumps = importDumps(logs.flatMap(([path, text]) => readDumps(path, text)));
  const problems = [
    ...manifest.problems,
    ...repairs,
    ...code.problems,
    ...dumps.problems,
    ...strayProblems(inputs),
  ];
  if (!code.usesEztr && dumps.calls.length === 0) {
    // Where every dump is damaged, the first one tells more than that there was none.
    const [{ code, message = "", remedy = "", file, line } = {}] = dumps.problems;
    if (code && file) throw new EztrError(code, message, remedy, { file, line });
    return undefined;
  }
  if (calls > 0 && !options.api && !manifest.api) {
    const message = `The mod declares no version of EZTR, so it is read as for ${api.version}.`;
    problems.push(
      warning(
        { code: "no-api-version", message, remedy: "If it was made for another, pass --api-version." },
        { file: inputs.manifest ?? inputs.sources[0] ?? "" },
      ),
    );
  }

  options.onProgress?.(READING + TRANSLATING, "Formatting");
  const id = manifest.definition.id ?? pluginId(options.name);
  writer.define({
    ...manifest.definition,
    id,
    config: config.size > 0 ? Object.fromEntries(config) : undefined,
  });
  for (const section of code.sections) writer.add(section);
  if (dumps.calls.length > 0)
    writer.add(
      ["EZTR_ON_INIT(() => {", dumps.calls.map((call) => writer.call(call)).join("\n\n"), "});"].join("\n"),
    );
  return {
    files: await writer.finish(options.printWidth ?? PRETTIER_WIDTH),
    problems: tidy(problems),
    plugin: id,
    apiVersion: calls > 0 ? api.version : undefined,
    registrations: code.registrations + dumps.calls.length,
  };
}

export async function importPaths(paths: readonly string[], options: ImportOptions): Promise<Imported> {
  const inputs = findInputs(paths);
  const [translation] = inputs.translations;
  const imported = await importCode(inputs, options);
  if (imported && translation !== undefined) {
    const cause = `${basename(translation)} is a translation, which cannot share a plugin with C or dumps.`;
    throw new EztrError("mixed-input", cause, "Import it by itself, into a folder of its own.", {
      file: translation,
    });
  }
  if (imported) return imported;
  if (translation !== undefined) return importTranslations(inputs.translations);
  throw new EztrError(
    "nothing-to-import",
    "No C that uses EZTR, no dump and no translation was found here.",
    "Name a mod's folder, its .c files, a saved console log, or a .csv or .po file.",
    { file: paths[0] ?? "" },
  );
}
