/** Lints all the plugins of a host: each by itself, then what they say about each other. */
import { formatId, HIGHEST_VANILLA_ID } from "../../sdk/text/ids.ts";
import type { Host } from "../host.ts";
import { conflictProblem, type MessageTable } from "../messages/table.ts";
import type { Entry, LoadedPlugin } from "../plugins/version.ts";
import type { Problem } from "../problems/problem.ts";
import { Links, targetsOf } from "./links.ts";
import type { Verdict } from "./message.ts";
import { Pace } from "./pace.ts";
import { lintPlugin, type Verdicts } from "./plugin.ts";
import { isSilenced, problemOf, type Report, type Showing, without } from "./report.ts";
import { type Finding, finding } from "./rules.ts";
import { SWAPS } from "./special-ids.ts";

function checkSwap({ id }: Entry, table: MessageTable): Finding | undefined {
  const swap = SWAPS.get(id);
  const missing = swap?.targets.filter((target) => !table.get(target)) ?? [];
  if (!swap || missing.length === 0) return undefined;
  const others = missing.map(formatId).join(" or ");
  return finding("id-swapped", `${swap.when}, the game shows ${others} in place of ${formatId(id)}.`);
}

/** One pass over one table. */
class TableLint {
  readonly problems: Problem[] = [];
  readonly #host: Host;
  readonly #table: MessageTable;
  readonly #pace: Pace;

  constructor(host: Host, table: MessageTable, pace: Pace) {
    this.#host = host;
    this.#table = table;
    this.#pace = pace;
  }

  async run(reports: ReadonlyMap<LoadedPlugin, Report>): Promise<void> {
    const links = new Links(this.#host, this.#table, this.#pace);
    const linked = new Set<number>();
    for (const exit of [...reports.values()].flatMap(({ exits }) => exits)) {
      await this.#pace.step();
      for (const target of targetsOf(exit)) linked.add(target);
      for (const found of await links.check(exit)) await this.#add(found, exit);
    }
    for (const [plugin, report] of reports) {
      await this.#checkIds(plugin, linked);
      await this.#checkHandles(plugin, report);
    }
    for (const conflict of this.#table.plugins.length > 1 ? this.#table.conflicts : []) {
      await this.#pace.step();
      await this.#add(conflictProblem(conflict), this.#showing(conflict.winner));
    }
  }

  async #checkIds(plugin: LoadedPlugin, linked: ReadonlySet<number>): Promise<void> {
    for (const entry of plugin.entries) {
      await this.#pace.step();
      const { id, handle } = entry;
      // A gap between vanilla IDs is a safe home for a message that is linked to. Higher IDs are given to handles.
      const inGap = this.#host.rom?.messages.has(id) === false && !linked.has(id);
      const found =
        !handle && (id > HIGHEST_VANILLA_ID || inGap)
          ? finding("id-not-vanilla", `The game has no message ${formatId(id)} to replace.`)
          : checkSwap(entry, this.#table);
      if (found) await this.#add(found, this.#showing(entry));
    }
  }

  async #checkHandles(plugin: LoadedPlugin, { optionalIds }: Report): Promise<void> {
    for (const { id, name } of plugin.contents.handles) {
      await this.#pace.step();
      if (this.#table.get(id) ?? optionalIds.has(id)) continue;
      const found = finding(
        "handle-unregistered",
        `The handle "${name}" is defined, but never given any text.`,
      );
      this.problems.push({
        ...found,
        plugin: plugin.id,
        id,
        ...(await this.#host.locateHandle(plugin, name)),
      });
    }
  }

  #showing(entry: Entry): Showing {
    return { entry, state: {}, locate: () => this.#host.locate(entry) };
  }

  async #add(found: Finding, showing: Showing): Promise<void> {
    if (!isSilenced(showing.entry, found)) this.problems.push(await problemOf(found, showing));
  }
}

/** Lints a host again and again, and does over only what has changed. */
export class HostLint {
  readonly #host: Host;
  readonly #reports = new WeakMap<LoadedPlugin, Report>();
  readonly #verdicts = new Map<string, Verdicts>();

  constructor(host: Host) {
    this.#host = host;
  }

  /** What an entry's callback wrote in the states that were tried. Empty until its plugin has been linted. */
  writtenBy({ owner, id }: Entry): readonly Uint8Array[] {
    return this.#reports.get(owner)?.written.get(id) ?? [];
  }

  /** The findings on the table that is live now. Rejects if `signal` calls it off. */
  async run(signal?: AbortSignal): Promise<Problem[]> {
    const pace = new Pace(signal);
    const { table } = this.#host;
    const ids = new Set(table.plugins.map(({ id }) => id));
    for (const id of this.#verdicts.keys()) if (!ids.has(id)) this.#verdicts.delete(id);

    const reports = new Map<LoadedPlugin, Report>();
    for (const plugin of table.plugins) {
      const known = this.#verdicts.get(plugin.id) ?? new Map<string, Verdict>();
      this.#verdicts.set(plugin.id, known);
      const report = this.#reports.get(plugin) ?? (await lintPlugin(this.#host, plugin, known, pace));
      this.#reports.set(plugin, report);
      reports.set(plugin, report);
    }
    const across = new TableLint(this.#host, table, pace);
    await across.run(reports);
    await pace.step();
    return [...[...reports.values()].flatMap((report) => report.problems), ...across.problems];
  }
}

const byPlace = (a: Problem, b: Problem): number =>
  (a.file ?? "").localeCompare(b.file ?? "") || (a.line ?? 0) - (b.line ?? 0);

/** All that is wrong with a host's plugins, in loading them and in what they say, in order of file and line. */
export async function lintHost(host: Host): Promise<Problem[]> {
  await host.settled();
  const findings = await new HostLint(host).run();
  const { problems } = host;
  return [...problems, ...without(findings, problems)].sort(byPlace);
}
