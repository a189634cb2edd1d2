import { readFileSync } from "node:fs";
import { sameBytes } from "../files/compare.ts";

/** An editor that saves by renaming leaves no file for a moment. */
const MISSING_GRACE_MS = 300;
/** One that truncates and then writes leaves an empty file, for longer on a slow disk or under a virus scanner. */
const EMPTY_GRACE_MS = 2000;

export function readIfThere(path: string): Uint8Array | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/**
 * Reads the user's files, seeing past a save that is under way: a file that has just gone or turned empty keeps its
 * last contents until it has stayed so for a while. A complete save is never delayed.
 */
export class SourceFiles {
  readonly #lastRead = new Map<string, Uint8Array>();
  readonly #holds = new Map<string, NodeJS.Timeout>();
  readonly #onSettled: (path: string) => void;

  /** `onSettled` is called for a file that has stayed missing or empty. */
  constructor(onSettled: (path: string) => void) {
    this.#onSettled = onSettled;
  }

  read(path: string): Uint8Array | undefined {
    const bytes = readIfThere(path);
    const last = this.#lastRead.get(path);
    if (bytes?.length) {
      this.#release(path);
      const current = sameBytes(bytes, last) && last ? last : bytes;
      this.#lastRead.set(path, current);
      return current;
    }
    if (last && !this.#holds.has(path)) this.#hold(path, bytes ? EMPTY_GRACE_MS : MISSING_GRACE_MS);
    return last ?? bytes;
  }

  close(): void {
    for (const path of this.#holds.keys()) this.#release(path);
  }

  #hold(path: string, milliseconds: number): void {
    const settle = (): void => {
      this.#holds.delete(path);
      this.#lastRead.delete(path);
      this.#onSettled(path);
    };
    this.#holds.set(path, setTimeout(settle, milliseconds).unref());
  }

  #release(path: string): void {
    clearTimeout(this.#holds.get(path));
    this.#holds.delete(path);
  }
}
