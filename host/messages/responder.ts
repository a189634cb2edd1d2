import type { Draft } from "../../sdk/plugin/registry.ts";
import { Code, HEADER_SIZE } from "../../sdk/text/codes.ts";
import { EMPTY_MESSAGE } from "../../sdk/text/header.ts";
import { concatBytes } from "../../sdk/text/bytes.ts";
import type { Effects, GameAccess, GameEvent } from "../game/access.ts";
import { RecentPages } from "../game/recent-pages.ts";
import type { Runner } from "../plugins/runner.ts";
import type { Entry } from "../plugins/version.ts";
import { toFailure } from "../problems/failure.ts";
import type { Problem } from "../problems/problem.ts";
import type { GameView } from "../worker/protocol.ts";
import { finishDraft } from "./finish.ts";
import type { MessageTable } from "./table.ts";

export interface Answer {
  /** What to show: a whole message of at most 1280 bytes. Absent where no plugin supplies one. */
  readonly bytes?: Uint8Array;
  /** The id of the plugin that supplies it. */
  readonly plugin?: string;
  readonly effects: Effects;
  /** Why the bytes are the stored or the vanilla text, in place of what the plugin meant. */
  readonly problem?: Problem | undefined;
}

export const NO_EFFECTS: Effects = { writes: [], commands: [], pagesRead: [] };

/** A callback's message has no stored text when nothing but its options, if that, stands before the terminator. */
export function hasStoredText({ dynamic, draft }: Entry): boolean {
  return !dynamic || (draft.finish === 0 && draft.bytes[HEADER_SIZE] !== Code.END);
}

/** Turns a table's entries into what a game is shown, running callbacks where there are any. */
export class Responder {
  readonly #runner: Runner;
  readonly #recentPages = new RecentPages();
  /** The last message finished for each entry, as a game asks with the same vanilla bytes every time. */
  readonly #finished = new WeakMap<Entry, { readonly base: Uint8Array; readonly bytes: Uint8Array }>();

  constructor(runner: Runner) {
    this.#runner = runner;
  }

  /** An entry's message without its callback. */
  stored(table: MessageTable, entry: Entry, vanilla: Uint8Array): Answer {
    const base = this.#baseOf(table, entry, vanilla);
    const last = this.#finished.get(entry);
    if (last && Buffer.compare(last.base, base) === 0)
      return { bytes: last.bytes, plugin: entry.plugin, effects: NO_EFFECTS };
    const answer = this.#finish(entry, entry.draft, base, NO_EFFECTS);
    if (entry.draft.finish !== 0 && !answer.problem)
      this.#finished.set(entry, { base: new Uint8Array(base), bytes: answer.bytes });
    return answer;
  }

  /** What is shown when a callback fails or is late: the stored text, or the vanilla text where none is stored. */
  fallback(table: MessageTable, entry: Entry, vanilla: Uint8Array): Answer {
    if (hasStoredText(entry)) return this.stored(table, entry, vanilla);
    return { bytes: this.#baseOf(table, entry, vanilla), plugin: entry.plugin, effects: NO_EFFECTS };
  }

  /** Runs an entry's callback. Gives `undefined` if another plugin's fault kept it from running. */
  async run(
    table: MessageTable,
    entry: Entry,
    vanilla: Uint8Array,
    game: GameAccess,
  ): Promise<Answer | undefined> {
    const { id, row, owner } = entry;
    const base = this.#baseOf(table, entry, vanilla);
    const params = {
      version: owner.version.number,
      index: row,
      id,
      vanilla: new Uint8Array(base),
      game: this.#view(game),
    };
    const outcome = owner.version.stopped ? undefined : await this.#runner.call("answer", params, game);
    if (!outcome) {
      const problem = owner.version.fault;
      return problem && { ...this.fallback(table, entry, vanilla), problem };
    }
    this.#remember(outcome.effects);
    const { draft, failure, effects } = outcome;
    const answer = draft && this.#finish(entry, draft, base, effects);
    if (answer && !answer.problem) return answer;
    const problem = failure ? await this.#runner.reportAt(entry, failure) : answer?.problem;
    return {
      ...this.fallback(table, entry, vanilla),
      effects: { ...NO_EFFECTS, pagesRead: effects.pagesRead },
      problem,
    };
  }

  /** Tells the plugins of an event. Each one's writes and commands count only if its own listeners succeed. */
  async notify(table: MessageTable, event: GameEvent, game: GameAccess): Promise<Effects> {
    const handler = event.type === "choice" ? table.choiceHandler(event.id) : undefined;
    const listeners = table.plugins.filter(
      (plugin) => plugin === handler?.owner || plugin.contents.events.includes(event.type),
    );
    const all: Effects[] = [];
    for (const plugin of listeners) {
      const index = plugin === handler?.owner ? handler.row : undefined;
      const params = {
        version: plugin.version.number,
        event,
        index,
        game: this.#view(game),
        earlier: all.flatMap(({ writes }) => writes),
      };
      const outcome = await this.#runner.call("notify", params, game);
      if (outcome?.failure) this.#runner.report(plugin.version, outcome.failure, "error", event.id);
      if (outcome) all.push(this.#remember(outcome.effects));
    }
    return {
      writes: all.flatMap(({ writes }) => writes),
      commands: all.flatMap(({ commands }) => commands),
      pagesRead: [...new Set(all.flatMap(({ pagesRead }) => pagesRead))],
    };
  }

  /** What an entry replaces. The game hands over unrelated bytes for a custom ID, so there it is the entry below. */
  #baseOf(table: MessageTable, entry: Entry, vanilla: Uint8Array): Uint8Array {
    if (!entry.handle) return vanilla;
    const below = entry.handle.plugin === entry.plugin ? undefined : table.below(entry);
    return (below && this.stored(table, below, vanilla).bytes) ?? EMPTY_MESSAGE;
  }

  #finish(entry: Entry, draft: Draft, base: Uint8Array, effects: Effects): Answer & { bytes: Uint8Array } {
    const { plugin, id, owner } = entry;
    try {
      return { bytes: finishDraft(draft, base), plugin, effects };
    } catch (error) {
      const failure = { ...toFailure(error), stack: undefined };
      void this.#runner.reportAt(entry, failure);
      const { code, message, remedy } = failure;
      const problem = {
        code,
        severity: "error",
        message,
        remedy,
        plugin,
        id,
        file: owner.version.source.entry,
      } as const;
      return { bytes: base, plugin, effects: NO_EFFECTS, problem };
    }
  }

  #view(game: GameAccess): GameView {
    const addresses: number[] = [];
    const pages: Uint8Array[] = [];
    for (const address of this.#recentPages.addresses) {
      const page = game.peekPage(address);
      if (!page) continue;
      addresses.push(address);
      pages.push(page);
    }
    return {
      context: game.context,
      hasHeap: game.allocate !== undefined,
      addresses,
      pages: concatBytes(pages),
    };
  }

  #remember(effects: Effects): Effects {
    this.#recentPages.add(effects.pagesRead);
    return effects;
  }
}
