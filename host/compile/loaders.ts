import { extname } from "node:path";
import type { Loader as EsbuildLoader } from "esbuild";
import { decodeFile } from "../files/decode.ts";
import type { Problem } from "../problems/problem.ts";

export interface LoaderContext {
  /** Whether the file is the plugin itself, and not something that it imports. */
  readonly isEntry: boolean;
  /** Reads another file, and has the plugin reload when that file changes or appears. */
  read(path: string): Uint8Array | undefined;
  /** An error fails the build; a warning stays with the plugin. */
  report(problem: Omit<Problem, "plugin">): void;
}

/** Turns a file that is not code into the text of a JavaScript module. It may throw an `EztrError`. */
export type FileLoader = (
  path: string,
  bytes: Uint8Array,
  context: LoaderContext,
) => string | Promise<string>;

const BUILT_IN: Readonly<Record<string, EsbuildLoader>> = {
  ".ts": "ts",
  ".mts": "ts",
  ".cts": "ts",
  ".js": "js",
  ".mjs": "js",
  ".cjs": "js",
  ".json": "json",
  ".txt": "text",
  ".md": "text",
};

const translationLoader = async (): Promise<FileLoader> =>
  (await import("../convert/translation/loader.ts")).loadTranslation;

/** Imported on first use. Each of these kinds of file is also a plugin by itself. */
const FILE_LOADERS: Readonly<Record<string, () => Promise<FileLoader>>> = {
  ".csv": translationLoader,
  ".tsv": translationLoader,
  ".po": translationLoader,
  ".py": async () => (await import("../python/loader.ts")).loadPython,
};

/** In the order of preference for a folder's index file. */
export const PLUGIN_EXTENSIONS = [".ts", ".js", ".mts", ".mjs", ...Object.keys(FILE_LOADERS)];

export async function loadFile(
  path: string,
  bytes: Uint8Array,
  context: LoaderContext,
): Promise<{ contents: string; loader: EsbuildLoader }> {
  const extension = extname(path).toLowerCase();
  const custom = await FILE_LOADERS[extension]?.();
  if (custom) return { contents: await custom(path, bytes, context), loader: "js" };
  const loader = BUILT_IN[extension] ?? "text";
  const { text } = decodeFile(bytes);
  // A carriage return is a control code to the game.
  return { contents: loader === "text" ? text.replace(/\r\n?/g, "\n") : text, loader };
}
