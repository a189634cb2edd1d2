import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, extname, join, parse } from "node:path";
import { PLUGIN_EXTENSIONS } from "../compile/loaders.ts";
import { decodeFile } from "../files/decode.ts";

/** A plugin as it lies on disk. */
export interface PluginSource {
  /** Its file or folder, which is what tells one plugin from another across reloads. */
  readonly path: string;
  /** Its id, unless it gives itself one. */
  readonly name: string;
  readonly entry: string;
  /** Its version, unless it gives itself one. */
  readonly version: string;
}

const NOT_A_PLUGIN =
  /^[_.#]|^~\$|^(node_modules|tests?)$|\.(test|spec|d|config)\.[cm]?[jt]s$|^test_.*\.py$|_test\.py$/i;

const kindOf = (path: string): "file" | "folder" | undefined => {
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
};

/** A package.json that cannot be read counts as empty here; the compiler reports it. */
function readPackage(folder: string): {
  main?: unknown;
  module?: unknown;
  exports?: unknown;
  version?: unknown;
} {
  try {
    return { ...(JSON.parse(decodeFile(readFileSync(join(folder, "package.json"))).text) as object) };
  } catch {
    return {};
  }
}

const indexOf = (folder: string): string | undefined =>
  PLUGIN_EXTENSIONS.map((extension) => join(folder, `index${extension}`)).find(
    (path) => kindOf(path) === "file",
  );

const hasPackage = (folder: string): boolean => kindOf(join(folder, "package.json")) === "file";

function folderSource(path: string, name: string): PluginSource | undefined {
  const index = indexOf(path);
  if (!hasPackage(path))
    return index === undefined ? undefined : { path, name, entry: index, version: "0.0.0" };
  const { main, module, exports, version } = readPackage(path);
  const named = [exports, main, module]
    .flatMap((file) => (typeof file === "string" ? [join(path, file)] : []))
    .flatMap((file) => [file, `${file}.ts`, `${file}.js`])
    .find((file) => kindOf(file) === "file");
  const entry = named ?? index ?? join(path, "index.ts");
  return { path, name, entry, version: typeof version === "string" ? version : "0.0.0" };
}

/** The plugin that a file or a folder is, if it is one. Links are followed, as the compiler follows them. */
export function sourceAt(path: string): PluginSource | undefined {
  try {
    const real = realpathSync.native(path);
    if (kindOf(real) === "folder") return folderSource(real, basename(path));
    if (!PLUGIN_EXTENSIONS.includes(extname(path).toLowerCase())) return undefined;
    return { path: real, name: parse(path).name, entry: real, version: "0.0.0" };
  } catch {
    return undefined;
  }
}

/** The plugins in a folder, by name. A folder with an index file and a package.json is one plugin itself. */
export function discover(folder: string): PluginSource[] {
  if (kindOf(folder) === undefined) return [];
  const isPlugin = kindOf(folder) === "file" || (hasPackage(folder) && indexOf(folder) !== undefined);
  const paths = isPlugin
    ? [folder]
    : readdirSync(folder)
        .filter((name) => !NOT_A_PLUGIN.test(name))
        .sort()
        .map((name) => join(folder, name));
  const sources = paths.flatMap((path) => sourceAt(path) ?? []);
  return sources.map((source) =>
    yieldsName(source, sources) ? { ...source, name: basename(source.path) } : source,
  );
}

/** Beside shop.ts, the files shop.csv and shop.py go by their whole names. */
const yieldsName = (source: PluginSource, all: readonly PluginSource[]): boolean =>
  source.path === source.entry &&
  !/\.m?[jt]s$/i.test(source.entry) &&
  all.some((other) => other !== source && other.name === source.name);
