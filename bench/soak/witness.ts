/** Judges what the game is given, and the files that the host keeps. */
import { existsSync, readFileSync } from "node:fs";
import type { Reply } from "../../test/support/requester.ts";
import { CALLBACKS, isBroken, LINK, STAMPED, STEADY } from "./plugins.ts";

/** After a miss, the library stays away for longer than this. */
const RETRY_MS = 240;
/** The host gives a callback a little longer than this. */
const CALLBACK_PATIENCE_US = 30_000;

export class Witness {
  readonly faults = new Set<string>();
  readonly counts = { answered: 0, lateCallbacks: 0, missedDeadlines: 0 };
  /** The newest save whose text the game has had. */
  newest = 0;
  /** Set from a kill until the next save shows: a host that starts on a broken or blamed plugin has no text of it. */
  gapsAllowed = true;
  #customId: number | undefined;
  #storedIds: Record<string, number> = {};

  /** What to ask for in one go. */
  get batch(): number[] {
    return [STEADY, ...STAMPED, this.#customId ?? LINK, STEADY];
  }

  judge(replies: readonly Reply[], milliseconds: number): void {
    const [first, last] = [replies[0]?.text, replies.at(-1)?.text];
    const wasConnected = first !== undefined && last !== undefined && milliseconds < RETRY_MS;
    if (first !== undefined && last === undefined && !this.gapsAllowed) this.counts.missedDeadlines++;
    for (const reply of replies) {
      const { id, text, microseconds } = reply;
      if (text !== undefined) this.#judgeAnswer(reply, parseInt(text));
      else if (!wasConnected || this.gapsAllowed) continue;
      else if (CALLBACKS.includes(id) && microseconds > CALLBACK_PATIENCE_US) this.counts.lateCallbacks++;
      else this.faults.add(`Torn table: message ${id} was missing after save ${this.newest}.`);
    }
  }

  judgeIdFile(file: string): void {
    try {
      const text = existsSync(file) ? readFileSync(file, "utf8") : '{ "ids": {} }';
      const { ids } = JSON.parse(text) as { ids: Record<string, number> };
      const changed = Object.keys(this.#storedIds).filter((key) => ids[key] !== this.#storedIds[key]);
      if (changed.length > 0) this.faults.add(`Changed custom IDs: ${changed.join(", ")} in ${file}.`);
      if (new Set(Object.values(ids)).size < Object.keys(ids).length)
        this.faults.add(`Shared IDs in ${file}.`);
      this.#storedIds = ids;
    } catch {
      this.faults.add(`Damaged file: ${file}.`);
    }
  }

  #judgeAnswer({ id, text, next }: Reply, save: number): void {
    this.counts.answered++;
    if (id === STEADY) return;
    if (!(save >= this.newest) || isBroken(save)) {
      this.faults.add(`Torn table: message ${id} said "${text ?? ""}" after save ${this.newest}.`);
    } else {
      this.newest = save;
    }
    if (id === LINK && next !== (this.#customId ??= next)) {
      this.faults.add(`Changed custom ID: ${this.#customId} became ${next}.`);
    }
  }
}
