/** Finds out what the paths given to `eztr import` hold. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, extname, join, resolve, sep } from "node:path";
import { EztrError } from "../../sdk/errors.ts";
import { decodeFile, type Encoding } from "../files/decode.ts";
import { isTranslationFile } from "./translation/formats.ts";

export interface Inputs {
  readonly manifest: string | undefined;
  /** The .c files, in the order in which the mod's Makefile links them. */
  readonly sources: readonly string[];
  /** Those that lie outside the mod's src folder, and so are not compiled. */
  readonly strays: readonly string[];
  /** Whatever an #include may name. */
  readonly headers: readonly string[];
  /** Files that may hold dumps. */
  readonly logs: readonly string[];
  readonly translations: readonly string[];
}

/** C takes about a hundred times its size in memory. */
const MAX_FILE_MB = 20;
const MAX_ENTRIES = 100_000;
/** Build output, and the game's own source, which mods carry for its headers. */
export const SKIPPED_FOLDER =
  /^(\..*|node_modules|build|offline_build|mm|mm[-_]decomp|Zelda64Recomp(Syms)?|N64Recomp)$/i;
/** How far above a file its mod's folder is looked for. */
const MANIFEST_REACH = 3;

const isSource = (path: string): boolean => /\.(c|cc|cpp)$/i.test(path);
const isHeader = (path: string): boolean => /\.(h|hpp|inc|inl|def)$/i.test(path);
const isManifest = (path: string): boolean => basename(path).toLowerCase() === "mod.toml";
const depth = (path: string): number => path.split(sep).length;
const isWithin = (folder: string, path: string): boolean =>
  path.toLowerCase().startsWith(folder.toLowerCase() + sep);

export function readDecoded(file: string): { text: string; encoding: Encoding } {
  if (statSync(file).size > MAX_FILE_MB * 2 ** 20) {
    throw new EztrError("too-large", `The file is over ${MAX_FILE_MB} MB.`, "Split it, or leave it out.", {
      file,
    });
  }
  return decodeFile(readFileSync(file));
}

export const readText = (file: string): string => readDecoded(file).text;

const mentionsEztr = (file: string): boolean => readText(file).includes("EZTR_");

/** Links to folders are not followed: they may lead round in a circle. */
function filesIn(root: string): string[] {
  const files: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (entry.isDirectory() && !SKIPPED_FOLDER.test(entry.name)) folders.push(path);
      else if (!entry.name.startsWith(".") && statSync(path, { throwIfNoEntry: false })?.isFile())
        files.push(path);
    }
    if (files.length + folders.length > MAX_ENTRIES) {
      throw new EztrError(
        "too-large",
        `The folder holds over ${MAX_ENTRIES} files.`,
        "Name the mod's own folder.",
        { file: root },
      );
    }
  }
  const key = (path: string): string => path.replaceAll(sep, "/");
  return files.sort((a, b) => (key(a) < key(b) ? -1 : 1));
}

function onlyManifest(found: readonly string[]): string | undefined {
  const [first, second] = found.toSorted((a, b) => depth(a) - depth(b));
  if (!first || !second || depth(second) > depth(first)) return first;
  const cause = `There are two mods here: ${first} and ${second}.`;
  throw new EztrError("several-mods", cause, "Import one mod at a time, or name the .toml file to use.", {
    file: first,
  });
}

function manifestAbove(path: string): string | undefined {
  const folders = Array.from({ length: MANIFEST_REACH }, (_, up) =>
    resolve(path, ...Array<string>(up + 1).fill("..")),
  );
  return folders.map((folder) => join(folder, "mod.toml")).find((each) => existsSync(each));
}

export function findInputs(paths: readonly string[]): Inputs {
  const given = [...new Set(paths.map((path) => resolve(path)))];
  const missing = given.find((path) => !existsSync(path));
  if (missing)
    throw new EztrError("not-found", "There is no such file or folder.", "Check the path.", {
      file: missing,
    });
  const named = given.filter((path) => statSync(path).isFile());
  const folders = given.filter((path) => statSync(path).isDirectory());
  const archive = named.find((path) => /\.(nrm|zip)$/i.test(path));
  if (archive)
    throw new EztrError(
      "not-source",
      "This is a built or zipped mod.",
      "Import the folder that has its C source.",
      { file: archive },
    );

  const namedToml = named.filter((path) => extname(path).toLowerCase() === ".toml");
  // A manifest alone stands for its mod.
  const found = (
    named.length === namedToml.length && folders.length === 0 ? namedToml.map(dirname) : folders
  ).flatMap(filesIn);
  const otherToml = (): string[] =>
    found.filter((path) => /\.toml$/i.test(path) && /^[ \t]*\[manifest\]/m.test(readText(path)));
  const firstSource = [...named, ...found].find(isSource);
  const manifest =
    onlyManifest(namedToml) ??
    onlyManifest(found.filter(isManifest)) ??
    onlyManifest(otherToml()) ??
    (firstSource && manifestAbove(firstSource));

  const src = manifest && join(dirname(manifest), "src");
  // C++ in a mod's folder is nearly always its native library.
  const inFolders = found.filter((path) => /\.c$/i.test(path) || (isSource(path) && mentionsEztr(path)));
  const inSrc = src ? inFolders.filter((path) => isWithin(src, path)) : [];
  const sources = [
    ...new Set([...named.filter(isSource), ...(inSrc.some(mentionsEztr) ? inSrc : inFolders)]),
  ];
  const headers = [
    ...named,
    ...found,
    ...(manifest && found.length === 0 ? filesIn(dirname(manifest)) : []),
  ].filter((path) => isHeader(path) || isSource(path));
  const loose = sources.length === 0 ? found : [];
  return {
    manifest,
    sources: sources.length > 0 ? sources : named.filter(isHeader),
    strays: inFolders.filter((path) => !sources.includes(path)),
    headers,
    logs: [
      ...named.filter(
        (path) => !(isSource(path) || isHeader(path) || isTranslationFile(path) || namedToml.includes(path)),
      ),
      ...loose.filter((path) => /\.(txt|log)$/i.test(path)),
    ],
    translations: [...named, ...loose].filter(isTranslationFile),
  };
}
