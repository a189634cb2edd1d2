/** Makes one plugin from a C mod, dumps or translations. */
import { basename } from "node:path";
import { EztrError } from "../../sdk/errors.ts";
import type { Problem } from "../problems/problem.ts";
import { type Api, apiOf, CURRENT_API, LAST_API_WITHOUT_CALLBACKS } from "./api-version.ts";
import { importC } from "./c/import.ts";
import { loadProgram } from "./c/load.ts";
import type { Census } from "./c/program.ts";
import { importDumps } from "./dumps/import.ts";
import { readDumps } from "./dumps/read.ts";
import { findInputs, type Inputs, readDecoded, readText } from "./inputs.ts";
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

function loadManifest(file: string): ModManifest {
  const { text, encoding } = readDecoded(file);
  const manifest = readManifest(file, text);
  if (encoding !== "windows-1252") return manifest;
  const finding = {
    code: "not-utf-8",
    message: "The file is not UTF-8, so it was read as Windows-1252.",
    remedy: "Check the names in definePlugin.",
  };
  return { ...manifest, problems: [...manifest.problems, warning(finding, { file })] };
}

/** The version to read the C as, with a warning if it had to be guessed. */
function chooseApi(
  declared: Api | undefined,
  { calls, hasCallbacks }: Census,
  inputs: Inputs,
): { api: Api; problems: Problem[] } {
  if (declared || calls === 0) return { api: declared ?? apiOf(CURRENT_API), problems: [] };
  const api = apiOf(hasCallbacks ? CURRENT_API : LAST_API_WITHOUT_CALLBACKS);
  const message = `The mod declares no version of EZTR, so it is read as for ${api.version}.`;
  const finding = {
    code: "no-api-version",
    message,
    remedy: "If it was made for another, pass --api-version.",
  };
  return { api, problems: [warning(finding, { file: inputs.manifest ?? inputs.sources[0] ?? "" })] };
}

/** Where every dump is damaged, the first one tells more than that there was none. */
function refuseDamaged([first]: readonly Problem[]): void {
  if (first?.file)
    throw new EztrError(first.code, first.message, first.remedy, { file: first.file, line: first.line });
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
  const { onProgress, printWidth = PRETTIER_WIDTH } = options;
  const manifest = inputs.manifest ? loadManifest(inputs.manifest) : NO_MANIFEST;
  const loaded = loadProgram(inputs, (fraction) => onProgress?.(READING * fraction, "Reading"));
  const census = loaded.program.census();
  const version = chooseApi(options.api ?? manifest.api, census, inputs);

  const writer = new PluginWriter();
  const config = new Map(Object.entries(manifest.definition.config ?? {}));
  let sites = 0;
  const onSite = (): void =>
    onProgress?.(READING + TRANSLATING * Math.min(++sites / census.calls, 1), "Translating");
  onProgress?.(READING, "Translating");
  const code = await importC(loaded.program, { api: version.api, options: config, writer, onSite });
  const dumps = importDumps(
    [...inputs.logs, ...loaded.dumpFiles].flatMap((path) => readDumps(path, readText(path))),
  );
  if (!code.usesEztr && dumps.calls.length === 0) {
    refuseDamaged(dumps.problems);
    return undefined;
  }

  onProgress?.(READING + TRANSLATING, "Formatting");
  const id = manifest.definition.id ?? pluginId(options.name);
  writer.define({
    ...manifest.definition,
    id,
    config: config.size > 0 ? Object.fromEntries(config) : undefined,
  });
  for (const section of code.sections) writer.add(section);
  const dumped = dumps.calls.map((call) => writer.call(call)).join("\n\n");
  if (dumped) writer.add(`EZTR_ON_INIT(() => {\n${dumped}\n});`);
  return {
    files: await writer.finish(printWidth),
    problems: tidy([manifest, loaded, version, code, dumps].flatMap(({ problems }) => problems)),
    plugin: id,
    apiVersion: census.calls > 0 ? version.api.version : undefined,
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
