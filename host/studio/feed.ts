import { HEADER_SIZE } from "../../sdk/text/codes.ts";
import { HIGHEST_VANILLA_ID } from "../../sdk/text/ids.ts";
import { readableText } from "../../sdk/text/readable.ts";
import type { LiveMessage } from "../bridge/bridge.ts";
import type { FeedItem } from "./api.ts";

const MAX_ITEMS = 200;

/** The latest messages of the running game. Adding one is on the game's path, so all formatting waits for a page. */
export class Feed {
  /** Every vanilla message that the game has loaded, by ID. */
  readonly vanilla = new Map<number, Uint8Array>();
  readonly #recent: (Omit<FeedItem, "text"> & { readonly bytes: Uint8Array })[] = [];
  #serial = 0;

  /** Copies the vanilla bytes, which are a view of a far larger packet. */
  add({ id, plugin, vanilla, bytes }: LiveMessage): void {
    const copy = new Uint8Array(vanilla);
    // For an ID past its table, the game loads an unrelated message.
    if (id <= HIGHEST_VANILLA_ID) this.vanilla.set(id, copy);
    this.#recent.push({
      serial: ++this.#serial,
      time: Date.now(),
      id,
      plugin,
      bytes: bytes === vanilla ? copy : bytes,
    });
    if (this.#recent.length > MAX_ITEMS) this.#recent.shift();
  }

  /** The newest first. */
  get items(): FeedItem[] {
    return this.#recent
      .toReversed()
      .map(({ bytes, ...item }) => ({ ...item, text: readableText(bytes.subarray(HEADER_SIZE)) }));
  }

  bytesOf(serial: number): Uint8Array | undefined {
    return this.#recent.find((item) => item.serial === serial)?.bytes;
  }
}
