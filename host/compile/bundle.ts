import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { decodeFile } from "../files/decode.ts";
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
  readonly sourceMap: () => string;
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
  #map: TraceMap | undefined;

  constructor(parts: BundleParts) {
    this.parts = parts;
  }

  /** Where a place in the compiled code was written. */
  trace(line: number, column: number): Place | undefined {
    this.#map ??= new TraceMap(this.parts.sourceMap());
    const original = originalPositionFor(this.#map, { line, column: column - 1 });
    if (original.source === null) return undefined;
    const file = original.source.startsWith("file:")
      ? fileURLToPath(original.source)
      : resolve(this.parts.folder, original.source);
    return this.withSource({ file, line: original.line, column: original.column + 1 });
  }

  /** Adds the line as it was compiled, which the file on disk may no longer hold. */
  withSource(place: Place, bytes = this.parts.inputs.get(place.file)): Place {
    if (!bytes || place.line === undefined) return place;
    const lines = this.#lines.get(place.file) ?? decodeFile(bytes).text.split(/\r\n|\r|\n/);
    this.#lines.set(place.file, lines);
    return { ...place, source: lines[place.line - 1] };
  }
}
