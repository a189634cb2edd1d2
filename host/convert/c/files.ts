import { statSync } from "node:fs";
import { basename, dirname, resolve, sep } from "node:path";
import { readText, SKIPPED_FOLDER } from "../inputs.ts";
import { SourceFile } from "./read/lexer.ts";
import type { FindInclude } from "./read/preprocess.ts";

/** A mod's C files, each read once. */
export class CFiles {
  readonly #files = new Map<string, SourceFile>();
  readonly #byName = new Map<string, string[]>();

  constructor(headers: readonly string[]) {
    for (const path of headers) {
      const name = basename(path).toLowerCase();
      this.#byName.set(name, [...(this.#byName.get(name) ?? []), path]);
    }
  }

  isOpen(path: string): boolean {
    return this.#files.has(path);
  }

  open(path: string, text?: string): SourceFile {
    const file = this.#files.get(path) ?? new SourceFile(path, text ?? readText(path));
    this.#files.set(path, file);
    return file;
  }

  /** Looks beside the file, then anywhere in the mod. Letter case does not count, as on Windows. */
  readonly findInclude: FindInclude = (name, from) => {
    const parts = name.split(/[\\/]/);
    if (parts.some((part) => !part.startsWith(".") && SKIPPED_FOLDER.test(part))) return undefined;
    const beside = resolve(dirname(from.path), ...parts);
    const ending =
      sep +
      parts
        .filter((part) => !/^\.*$/.test(part))
        .join(sep)
        .toLowerCase();
    const candidates = (this.#byName.get(basename(beside).toLowerCase()) ?? []).filter((path) =>
      path.toLowerCase().endsWith(ending),
    );
    const isLocal =
      /^[\w. /\\-]+\.(h|hpp|c|inc|inl|def)$/i.test(name) &&
      statSync(beside, { throwIfNoEntry: false })?.isFile();
    const path = isLocal ? beside : candidates[0];
    return path === undefined ? undefined : this.open(path);
  };
}
