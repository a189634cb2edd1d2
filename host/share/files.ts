/** A plugin on its way in or out: its files in memory, checked as they are collected. */
import { mkdir, readdir, readFile, realpath, stat, writeFile } from "node:fs/promises";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { EztrError } from "../../sdk/errors.ts";

const MAX_FILES = 20_000;
const MAX_TOTAL_MB = 256;
const MAX_DEPTH = 40;

/** Climbs out, or is a drive, a stream or a device on Windows. */
const UNSAFE_PART = /^\.\.$|[\\:\0]|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** What tools leave in a folder, and is no part of the plugin there. */
const LITTER = new Set([".git", ".eztr", "__pycache__", ".DS_Store", "Thumbs.db", "desktop.ini"]);

export const isLitter = (name: string): boolean => LITTER.has(name);

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

export const portablePath = (path: string): string => path.split(sep).join("/");

export const unsafePath = (path: string): EztrError =>
  new EztrError(
    "unsafe-path",
    `${JSON.stringify(path)} could lead outside the plugin's folder.`,
    "Nothing was changed. A plugin may hold only plain files, and links to its own files.",
  );

export function checkPath(path: string): string {
  const parts = path.split("/").filter((part) => part !== "" && part !== ".");
  if (path.startsWith("/") || parts.length > MAX_DEPTH || parts.some((part) => UNSAFE_PART.test(part))) {
    throw unsafePath(path);
  }
  return parts.join("/");
}

/** Contents by relative path, with forward slashes. No path in it can leave the folder that it is written to. */
export class FileSet extends Map<string, Uint8Array> {
  #bytes = 0;
  #count = 0;

  /** Call this before reading a file, so that one that is too large is never read. */
  reserve(size: number): void {
    this.#bytes += size;
    if (++this.#count <= MAX_FILES && this.#bytes <= MAX_TOTAL_MB * 2 ** 20) return;
    const cause = `The plugin has over ${MAX_FILES} files or ${MAX_TOTAL_MB} MB.`;
    throw new EztrError("plugin-too-large", cause, "Check that this is the right folder or archive.");
  }

  override set(path: string, contents: Uint8Array | string): this {
    return super.set(checkPath(path), typeof contents === "string" ? Buffer.from(contents) : contents);
  }

  /** Into a folder of our own, so nothing needs to be atomic. */
  async writeTo(folder: string): Promise<void> {
    for (const [path, contents] of this) {
      await mkdir(dirname(join(folder, path)), { recursive: true });
      await writeFile(join(folder, path), contents);
    }
  }
}

/** Reads a folder without its installed packages. A link is read as a copy, provided that it stays inside. */
export async function readFolder(folder: string): Promise<FileSet> {
  const root = await realpath(folder);
  const files = new FileSet();
  async function visit(path: string): Promise<void> {
    const real = await realpath(join(root, checkPath(path))).catch(() => undefined);
    if (real === undefined || !isInside(root, real)) throw unsafePath(path);
    const stats = await stat(real);
    files.reserve(stats.isFile() ? stats.size : 0);
    if (stats.isFile()) files.set(path, await readFile(real));
    for (const name of stats.isDirectory() ? (await readdir(real)).sort() : []) {
      if (!isLitter(name) && name !== "node_modules") await visit(path === "" ? name : `${path}/${name}`);
    }
  }
  await visit("");
  return files;
}
