import { formatDump } from "../../sdk/eztr/dump.ts";
import { findEnd, HEADER_SIZE } from "../../sdk/text/codes.ts";
import { HIGHEST_VANILLA_ID } from "../../sdk/text/ids.ts";
import { readableText } from "../../sdk/text/readable.ts";
import type { FeedItem } from "./api.ts";

const MAX_ITEMS = 200;

export interface LiveMessage {
  readonly id: number;
  readonly vanilla: Uint8Array;
  /** What was shown in its place, if anything. */
  readonly bytes?: Uint8Array | undefined;
  readonly plugin?: string | undefined;
}

/** The latest messages of the running game. Adding one is on the game's path, so all formatting waits for a page. */
export class Feed {
  /** Every vanilla message that the game has loaded, by ID. */
  readonly vanilla = new Map<number, Uint8Array>();
  readonly #recent: (LiveMessage & { readonly serial: number; readonly time: number })[] = [];
  #serial = 0;

  add(message: LiveMessage): void {
    const end = findEnd(message.vanilla, HEADER_SIZE);
    // For an ID past its table, the game loads an unrelated message.
    if (message.id <= HIGHEST_VANILLA_ID && end >= 0)
      this.vanilla.set(message.id, message.vanilla.subarray(0, end + 1));
    this.#recent.push({ ...message, serial: ++this.#serial, time: Date.now() });
    if (this.#recent.length > MAX_ITEMS) this.#recent.shift();
  }

  /** The newest first. */
  get items(): FeedItem[] {
    return this.#recent.toReversed().map(({ serial, time, id, plugin, vanilla, bytes = vanilla }) => ({
      serial,
      time,
      id,
      plugin,
      text: readableText(bytes.subarray(HEADER_SIZE)),
    }));
  }

  /** What the game showed the last time that it loaded an ID. */
  shown(id: number): Uint8Array | undefined {
    const latest = this.#recent.findLast((message) => message.id === id);
    return latest && (latest.bytes ?? latest.vanilla);
  }
}

/** A whole plugin that registers the same bytes. */
export function pluginCode(id: number, message: Uint8Array): string {
  const call = formatDump(id, message, {
    style: "typescript",
    byteFormat: "escapes",
    ccMacros: true,
  }).trimEnd();
  const outsideStrings = call.replace(/"(?:[^"\\]|\\.)*"/g, "");
  const names = [...new Set(["EZTR_ON_INIT", ...(outsideStrings.match(/\bEZTR_\w+/g) ?? [])])].sort();
  const imports = `import {\n${names.map((name) => `  ${name},\n`).join("")}} from "eztr-ts";`;
  return `${imports}\n\nEZTR_ON_INIT(() => {\n${call.replace(/^/gm, "  ")}\n});\n`;
}
