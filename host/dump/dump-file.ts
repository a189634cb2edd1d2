import { existsSync, readFileSync } from "node:fs";
import { EztrError } from "../../sdk/errors.ts";
import { formatId } from "../../sdk/text/ids.ts";
import { decodeFile } from "../files/decode.ts";
import { writeAtomically } from "../files/write.ts";

const HEADING = "// eztr-ts dump file, format 1\n";
const STAND_IN = " (stand-in)";

/**
 * A file with one dump for each ID, each under a line with its ID. An entry is never rewritten, so the user's notes
 * in it survive, unless it is the simulator's stand-in and the game's own text has turned up.
 */
export class DumpFile {
  written: Promise<void> = Promise.resolve();
  readonly #path: string;
  readonly #onError: (error: unknown) => void;
  readonly #seen = new Set<string>();

  constructor(path: string, onError: (error: unknown) => void) {
    this.#path = path;
    this.#onError = onError;
    this.#read();
  }

  add(id: number, text: string, isStandIn: boolean): void {
    const marker = `// ${formatId(id)}`;
    const title = isStandIn ? marker + STAND_IN : marker;
    if (this.#seen.has(title)) return;
    this.#seen.add(title);
    this.written = this.written
      .then(async () => {
        const entries = this.#read().split(/^(?=\/\/ 0x[\dA-F]{4}\b)/m);
        const others = entries.filter((entry) => isStandIn || !entry.startsWith(marker + STAND_IN));
        if (others.some((entry) => entry.startsWith(marker))) return;
        await writeAtomically(this.#path, `${others.join("").trimEnd()}\n\n${title}\n${text.trimEnd()}\n`);
      })
      .catch(this.#onError);
  }

  #read(): string {
    const text = existsSync(this.#path)
      ? decodeFile(readFileSync(this.#path)).text.replace(/\r\n/g, "\n")
      : "";
    if (text.trim() === "") return HEADING;
    if (text.startsWith(HEADING)) return text;
    throw new EztrError(
      "exists",
      "This file is not a dump file of eztr-ts.",
      "Choose another name for the dump file.",
      {
        file: this.#path,
        line: 1,
      },
    );
  }
}
