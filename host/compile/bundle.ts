import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { decodeFile } from "../files/decode.ts";
import { type Compiled, mayOnlyReword, reword } from "./reword.ts";
import type { SourceMap } from "./source-map.ts";
import type { SuppliedModule } from "./specifiers.ts";

/** A place in the user's files, with the line that stands there. */
export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  readonly source?: string;
}

/** The files that a build read, as it read them. A file that was looked for and missing has no bytes. */
export type Inputs = ReadonlyMap<string, Uint8Array | undefined>;

export interface BundleParts {
  readonly code: string;
  readonly sourceMap: () => SourceMap;
  /** The folder that the source map's paths start from. */
  readonly folder: string;
  readonly inputs: Inputs;
  /** The entry files of the other plugins that it imports. */
  readonly importedPlugins: readonly string[];
  readonly modules: readonly SuppliedModule[];
}

/** One plugin, compiled. Its source map is read only when someone asks for a place. */
export class Bundle {
  readonly parts: BundleParts;
  readonly #lines = new Map<string, string[]>();
  #map: SourceMap | undefined;

  constructor(parts: BundleParts) {
    this.parts = parts;
  }

  /** Where a place in the compiled code was written. */
  trace(line: number, column: number): Place | undefined {
    const map = this.#sourceMap();
    const origin = map.originOf({ line: line - 1, column: column - 1 });
    if (!origin) return undefined;
    const file = this.#pathOf(map.sources[origin.source] ?? "");
    return this.withSource({ file, line: origin.line + 1, column: origin.column + 1 });
  }

  /** The bundle after a save of one script, if that save only rewords a string. */
  reworded(file: string, bytes: Uint8Array): Bundle | undefined {
    const { code, inputs, importedPlugins } = this.parts;
    const earlier = inputs.get(file);
    if (!earlier || !mayOnlyReword(earlier, bytes)) return undefined;
    const map = this.#sourceMap();
    const sources = map.sources.map((source) => this.#pathOf(source));
    // Installed packages are not watched, so any save is the chance to pick up their changes.
    if (!sources.every((path) => inputs.has(path) || importedPlugins.includes(path))) return undefined;
    const next = reword(
      { code, map },
      { source: sources.indexOf(file), before: decodeFile(earlier).text, after: decodeFile(bytes).text },
    );
    return next && this.#derive(next, new Map(inputs).set(file, bytes));
  }

  /** Adds the line as it was compiled, which the file on disk may no longer hold. */
  withSource(place: Place, bytes = this.parts.inputs.get(place.file)): Place {
    if (!bytes || place.line === undefined) return place;
    const lines = this.#lines.get(place.file) ?? decodeFile(bytes).text.split(/\r\n|\r|\n/);
    this.#lines.set(place.file, lines);
    return { ...place, source: lines[place.line - 1] };
  }

  /** Apart from `reworded`, so that the closure keeps no earlier version alive. */
  #derive({ code, map }: Compiled, inputs: Inputs): Bundle {
    return new Bundle({ ...this.parts, code, inputs, sourceMap: () => map });
  }

  #sourceMap(): SourceMap {
    return (this.#map ??= this.parts.sourceMap());
  }

  #pathOf(source: string): string {
    return source.startsWith("file:") ? fileURLToPath(source) : resolve(this.parts.folder, source);
  }
}
