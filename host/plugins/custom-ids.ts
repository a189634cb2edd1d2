import { readFileSync } from "node:fs";
import { EztrError } from "../../sdk/errors.ts";
import { FIRST_CUSTOM_ID, LAST_CUSTOM_ID } from "../../sdk/text/ids.ts";
import { JsonFile } from "../files/json.ts";
import { writeAtomically } from "../files/write.ts";

const FORMAT_VERSION = 1;
const CAPACITY = LAST_CUSTOM_ID - FIRST_CUSTOM_ID + 1;

const isCustomId = (id: unknown): id is number =>
  typeof id === "number" && Number.isInteger(id) && id >= FIRST_CUSTOM_ID && id <= LAST_CUSTOM_ID;

function readIds(file: string): [string, number][] {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(file);
  } catch {
    return [];
  }
  const { version, ids = {} } = (new JsonFile(file, bytes).value ?? {}) as {
    version?: unknown;
    ids?: object;
  };
  const entries = Object.entries<unknown>({ ...ids });
  if (version === FORMAT_VERSION && entries.every(([, id]) => isCustomId(id)))
    return entries as [string, number][];
  throw new EztrError(
    "bad-id-file",
    "The list of custom message IDs is damaged, or comes from a newer eztr-ts.",
    "Update eztr-ts, or close the game and delete the file.",
    { file },
  );
}

/**
 * Gives each `plugin:handle` an ID and keeps it, since a running game may hold it. IDs count down, because EZTR gives
 * them to C mods counting up.
 */
export class CustomIds {
  readonly #file: string | undefined;
  readonly #ids = new Map<string, number>();
  readonly #taken = new Set<number>();
  /** Given out since the last `settle`, perhaps to a version that then failed to load. */
  readonly #provisional = new Set<string>();

  /** Without a file, the IDs last as long as this object. */
  constructor(file?: string) {
    this.#file = file;
  }

  assign(keys: readonly string[]): number[] {
    // Another eztr command may have given out IDs in this folder since the last look.
    if (this.#provisional.size === 0 && keys.some((key) => !this.#ids.has(key))) this.#load();
    let next = LAST_CUSTOM_ID;
    return keys.map((key) => {
      const known = this.#ids.get(key);
      if (known !== undefined) return known;
      while (this.#taken.has(next)) next--;
      if (next < FIRST_CUSTOM_ID) throw this.#exhausted(key);
      this.#provisional.add(key);
      this.#add(key, next);
      return next;
    });
  }

  /** Keeps the new IDs that loaded plugins use, and takes the others back. */
  async settle(inUse: () => ReadonlySet<string>): Promise<void> {
    if (this.#provisional.size === 0) return;
    const used = inUse();
    const unused = [...this.#provisional].filter((key) => !used.has(key));
    const keptAny = unused.length < this.#provisional.size;
    for (const key of unused) {
      this.#taken.delete(this.#ids.get(key) ?? 0);
      this.#ids.delete(key);
    }
    this.#provisional.clear();
    if (!keptAny || this.#file === undefined) return;
    const contents = { version: FORMAT_VERSION, ids: Object.fromEntries(this.#ids) };
    await writeAtomically(this.#file, `${JSON.stringify(contents, undefined, 2)}\n`);
  }

  #add(key: string, id: number): void {
    this.#ids.set(key, id);
    this.#taken.add(id);
  }

  #load(): void {
    for (const [key, id] of this.#file === undefined ? [] : readIds(this.#file)) {
      if (!this.#ids.has(key) && !this.#taken.has(id)) this.#add(key, id);
    }
  }

  #exhausted(key: string): EztrError {
    const reclaim =
      this.#file === undefined
        ? ""
        : ` Handles of the past keep theirs: to free them, close the game and eztr, and delete ${this.#file}.`;
    return new EztrError(
      "out-of-ids",
      `There is no ID left for ${key}: all ${CAPACITY} custom message IDs are taken.`,
      `Use fewer handles; a callback can give one message many texts.${reclaim}`,
    );
  }
}
