import { formatDump } from "../../sdk/eztr/dump.ts";
import { isStandIn } from "../messages/vanilla.ts";
import { DumpFile } from "./dump-file.ts";

export interface DumpSettings {
  /** "full" prints all 1269 bytes of content, and not just those up to the terminator. */
  readonly mode: "off" | "on" | "full";
  readonly style: "plain" | "c" | "typescript";
  readonly byteFormat: "pipes" | "escapes";
  /** Whether control codes print as their `EZTR_CC_` names. */
  readonly ccMacros: boolean;
  /** A file that collects the dumps, one for each ID. */
  readonly file?: string | undefined;
}

export interface Dump {
  readonly id: number;
  readonly message: Uint8Array;
  readonly full: boolean;
  readonly text: string;
}

const DEFAULTS: DumpSettings = { mode: "off", style: "plain", byteFormat: "pipes", ccMacros: false };

/** Formats the vanilla messages that a game loads, and keeps the dump file. */
export class Dumper {
  settings: DumpSettings;
  readonly #file: DumpFile | undefined;

  constructor(settings: Partial<DumpSettings>, onWriteError: (error: unknown) => void) {
    this.settings = { ...DEFAULTS, ...settings };
    this.#file = settings.file === undefined ? undefined : new DumpFile(settings.file, onWriteError);
  }

  dump(id: number, message: Uint8Array): Dump {
    const full = this.settings.mode === "full";
    const text = formatDump(id, message, { ...this.settings, full });
    this.#file?.add(id, text, isStandIn(id, message));
    return { id, message, full, text };
  }

  async close(): Promise<void> {
    await this.#file?.written;
  }
}
