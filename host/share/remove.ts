import { existsSync, lstatSync, readdirSync, readFileSync } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { join, parse } from "node:path";
import { EztrError } from "../../sdk/errors.ts";
import { decodeFile } from "../files/decode.ts";
import { discover, sourceAt } from "../plugins/discovery.ts";
import { scratchParent } from "./add.ts";
import { readFolder } from "./files.ts";
import { MANIFEST_FILE, parseManifest } from "./manifest.ts";
import { withScratch } from "./programs.ts";
import { editedFiles } from "./receipt.ts";

const FILES_TO_NAME = 5;

function packageNameOf(path: string): string | undefined {
  try {
    return parseManifest(readFileSync(join(path, MANIFEST_FILE))).name;
  } catch {
    return undefined;
  }
}

/** As far as reading can tell. */
function declaredIdOf(path: string): string | undefined {
  const entry = sourceAt(path)?.entry;
  const code = entry !== undefined && existsSync(entry) ? decodeFile(readFileSync(entry)).text : "";
  return /definePlugin\(\s*\{[^{}]*?\bid:\s*["'`]([^"'`\n]+)/.exec(code)?.[1];
}

/** The files and folders that are plugins. Unlike `discover`, it gives a link and not what the link leads to. */
export function pluginPaths(pluginsFolder: string): string[] {
  const plugins = new Set<string | undefined>(discover(pluginsFolder).map(({ path }) => path));
  const paths = plugins.size > 0 ? readdirSync(pluginsFolder).map((name) => join(pluginsFolder, name)) : [];
  return paths.filter((path) => plugins.has(sourceAt(path)?.path));
}

/** Finds a plugin by its id, or by the name of its folder, file or package. None of its code is run. */
export function findPlugin(name: string, pluginsFolder: string): string | undefined {
  const paths = pluginPaths(pluginsFolder);
  const exact = paths.find((path) => parse(path).base === name);
  const [found, other] = exact
    ? [exact]
    : paths.filter((path) => [sourceAt(path)?.name, packageNameOf(path), declaredIdOf(path)].includes(name));
  if (found === undefined || other === undefined) return found;
  const choices = `${parse(found).base} or ${parse(other).base}`;
  throw new EztrError("ambiguous-plugin", `"${name}" could be ${choices}.`, "Give the whole name.");
}

async function refuseLoss(path: string): Promise<void> {
  const edited = lstatSync(path).isDirectory() ? editedFiles(await readFolder(path)) : undefined;
  const hasHistory = existsSync(join(path, ".git"));
  if (edited?.length === 0 && !hasHistory) return;
  const cause = edited
    ? `The plugin was changed after it was added: ${[...edited, ...(hasHistory ? [".git"] : [])].slice(0, FILES_TO_NAME).join(", ")}.`
    : "This plugin did not come from `eztr add`, so it may be the only copy.";
  const remedy = 'Pass --force to delete it all the same, or list it under "disabled" in eztr.json.';
  throw new EztrError("would-lose-work", cause, remedy, { file: path });
}

/** Deletes a plugin. Without `force`, only one that is just as `add` left it. */
export async function removePlugin(path: string, force = false): Promise<void> {
  if (!force) await refuseLoss(path);
  await withScratch(scratchParent(parse(path).dir), (scratch) =>
    // Windows will not rename a folder in which a running host is watching another.
    rename(path, join(scratch, "removed")).catch(() => rm(path, { recursive: true, maxRetries: 5 })),
  );
}
