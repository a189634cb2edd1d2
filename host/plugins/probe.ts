import type { GameAccess } from "../game/access.ts";
import { type Answer, Responder } from "../messages/responder.ts";
import { MessageTable } from "../messages/table.ts";
import type { Place } from "../compile/bundle.ts";
import type { Problem } from "../problems/problem.ts";
import type { Settings } from "../worker/protocol.ts";
import type { CustomIds } from "./custom-ids.ts";
import { Runner } from "./runner.ts";
import { type Entry, type Evaluated, type LoadedPlugin, Version } from "./version.ts";

/** A scratch copy of one plugin. Its callbacks can be run at will: the live plugin's state never notices. */
export interface Probe {
  /** The copy, unless it failed to load with these options. */
  readonly plugin: LoadedPlugin | undefined;
  /** What has gone wrong in the copy so far. */
  readonly problems: readonly Problem[];
  /** One of the copy's entries as a game would get it. */
  request(entry: Entry, vanilla: Uint8Array, game: GameAccess): Promise<Answer>;
  locate(target: Entry | string): Promise<Place>;
}

/** Makes probes, one at a time, in a thread of their own that starts on first use. */
export class Prober {
  readonly #ids: CustomIds;
  #runner: Runner | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #closed = false;

  constructor(ids: CustomIds) {
    this.#ids = ids;
  }

  /** Loads `plugin` and what it depends on with `settings`, hands the copy to `use`, and unloads it all. */
  probe<Result>(
    table: MessageTable,
    plugin: LoadedPlugin,
    settings: Settings,
    use: (probe: Probe) => Promise<Result>,
  ): Promise<Result> {
    const result = this.#queue.then(() => this.#probe(table, plugin, settings, use));
    this.#queue = result.catch(() => undefined);
    return result;
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#runner?.close();
  }

  async #probe<Result>(
    table: MessageTable,
    original: LoadedPlugin,
    settings: Settings,
    use: (probe: Probe) => Promise<Result>,
  ): Promise<Result> {
    const runner = (this.#runner ??= new Runner({ customIds: (keys) => this.#ids.assign(keys) }));
    if (this.#closed) await runner.close();
    const versions: Version[] = [];
    const copies = new Map<string, LoadedPlugin | undefined>();

    async function copy({ version: { source, bundle, id } }: Evaluated): Promise<LoadedPlugin | undefined> {
      if (copies.has(id)) return copies.get(id);
      copies.set(id, undefined);
      const dependencies: LoadedPlugin[] = [];
      for (const needed of (id === original.id ? original : table.plugins.find((other) => other.id === id))
        ?.dependencies ?? []) {
        const dependency = await copy(needed);
        if (dependency) dependencies.push(dependency);
      }
      const version = new Version(source, bundle, id);
      versions.push(version);
      const evaluated = await runner.evaluate(version, settings, dependencies);
      copies.set(id, evaluated && (await runner.init(evaluated, dependencies)));
      return copies.get(id);
    }

    try {
      const plugin = await copy(original);
      const scratch = new MessageTable(
        table.plugins.flatMap((live) => (live.id === original.id ? (plugin ?? []) : live)),
      );
      const responder = new Responder(runner);
      const version = versions.at(-1) ?? original.version;
      return await use({
        plugin,
        get problems() {
          return version.problems;
        },
        request: async (entry, vanilla, game) =>
          (entry.dynamic ? await responder.run(scratch, entry, vanilla, game) : undefined) ??
          responder.fallback(scratch, entry, vanilla),
        locate: (target) => runner.locate(version, typeof target === "string" ? target : target.row),
      });
    } finally {
      for (const version of versions.reverse()) {
        await runner.unload(version);
        await runner.call("forget", { key: version.source.path });
      }
    }
  }
}
