import { formatId } from "../../sdk/text/ids.ts";
import type { Entry, LoadedPlugin } from "../plugins/version.ts";
import type { Problem } from "../problems/problem.ts";

/** One ID that several plugins supply without meaning to. */
export interface Conflict {
  readonly id: number;
  readonly winner: Entry;
  readonly losers: readonly Entry[];
}

/** Whether `upper` rewords `lower` on purpose: through its handle, or by naming its plugin. */
const rewords = (upper: Entry, lower: Entry): boolean =>
  upper.handle?.plugin === lower.plugin || upper.owner.manifest.overrides.includes(lower.plugin);

/**
 * Who supplies each message, at one moment. It never changes: a reload makes a new table, which shares the unchanged
 * plugins with the old one and so costs nothing for them.
 */
export class MessageTable {
  /** The first wins. */
  readonly plugins: readonly LoadedPlugin[];
  #rivals: Entry[][] | undefined;

  constructor(plugins: readonly LoadedPlugin[] = []) {
    this.plugins = plugins;
  }

  get(id: number): Entry | undefined {
    let fallback: Entry | undefined;
    for (const plugin of this.plugins) {
      const entry = plugin.get(id);
      if (entry && entry.role !== "fallback") return entry;
      fallback ??= entry;
    }
    return fallback;
  }

  /** The entry that `entry` hides. */
  below(entry: Entry): Entry | undefined {
    const rank = this.plugins.findIndex(({ id }) => id === entry.plugin);
    return new MessageTable(this.plugins.slice(rank + 1)).get(entry.id);
  }

  /** The entry that acts on a choice in this message. One that only rewords another leaves the choice to it. */
  choiceHandler(id: number): Entry | undefined {
    for (let entry = this.get(id); entry;) {
      if (entry.handlesChoice) return entry;
      const below = this.below(entry);
      entry = below && rewords(entry, below) ? below : undefined;
    }
    return undefined;
  }

  /** The winner of each ID, in order of ID. */
  get entries(): Entry[] {
    return this.#byId().flatMap((rivals) => rivals.slice(0, 1));
  }

  get conflicts(): Conflict[] {
    return this.#byId().flatMap(([winner, ...others]) => {
      if (!winner || others.length === 0 || winner.silenced?.includes("conflict")) return [];
      const losers = others.filter((loser) => loser.role !== "fallback" && !rewords(winner, loser));
      return losers.length > 0 ? [{ id: winner.id, winner, losers }] : [];
    });
  }

  #byId(): Entry[][] {
    if (this.#rivals) return this.#rivals;
    const rivals = new Map<number, Entry[]>();
    const all = this.plugins.flatMap((plugin) => plugin.entries);
    for (const entry of all.sort((a, b) => Number(a.role === "fallback") - Number(b.role === "fallback"))) {
      rivals.set(entry.id, [...(rivals.get(entry.id) ?? []), entry]);
    }
    return (this.#rivals = [...rivals].sort(([a], [b]) => a - b).map(([, entries]) => entries));
  }
}

export const conflictProblem = ({ id, winner, losers }: Conflict): Problem => ({
  code: "conflict",
  severity: "warning",
  message: `Several plugins replace ${formatId(id)}: "${winner.plugin}" wins over ${losers.map(({ plugin }) => `"${plugin}"`).join(", ")}.`,
  remedy:
    'Choose the winner with "order" in eztr.json, or name the others in its definePlugin({ overrides }).',
  plugin: winner.plugin,
  id,
  file: winner.owner.version.source.entry,
});
