/** Lints one plugin by itself: its stored messages, its callbacks, and both again under other options. */
import type { Place } from "../compile/bundle.ts";
import { asBuffer } from "../files/as-buffer.ts";
import { Rdram } from "../game/rdram.ts";
import type { StateText } from "../game/state.ts";
import type { Host } from "../host.ts";
import type { Answer } from "../messages/responder.ts";
import type { Probe } from "../plugins/probe.ts";
import type { Entry, LoadedPlugin } from "../plugins/version.ts";
import type { Problem } from "../problems/problem.ts";
import { lintMessage, type Verdict } from "./message.ts";
import type { Pace } from "./pace.ts";
import { type Exit, isSilenced, problemOf, type Report, type Showing, without, withState } from "./report.ts";
import type { Finding } from "./rules.ts";
import { causeOf, otherOptions, situations } from "./states.ts";

/** Verdicts on stored messages by their bytes, which outlive a reload. */
export type Verdicts = Map<string, Verdict>;

/** For messages without a callback, which never look at it. */
const NO_GAME = new Rdram().access();

const latin1 = (bytes: Uint8Array): string => asBuffer(bytes).toString("latin1");

const endsNotably = ({ ending, vanillaEnding }: Verdict): boolean =>
  ending.next !== undefined || !!vanillaEnding;

class PluginLint {
  readonly #host: Host;
  readonly #plugin: LoadedPlugin;
  readonly #pace: Pace;
  readonly #problems: Problem[] = [];
  readonly #exits: Exit[] = [];
  readonly #optionalIds = new Set<number>();
  readonly #written = new Map<number, Uint8Array[]>();
  /** What has been recorded, so that other options add only what is new. */
  readonly #seen = new Set<string>();

  constructor(host: Host, plugin: LoadedPlugin, pace: Pace) {
    this.#host = host;
    this.#plugin = plugin;
    this.#pace = pace;
  }

  async run(verdicts: Verdicts): Promise<Report> {
    const plugin = this.#plugin;
    const used = new Set<string>();
    for (const entry of plugin.entries) {
      await this.#pace.step();
      if (entry.dynamic) continue;
      // A message that replaces another plugin's handle is finished against that plugin's, which may have changed.
      const { id, draft, handle } = entry;
      const key = `${id} ${draft.finish} ${latin1(draft.bytes)}`;
      const known = handle && handle.plugin !== plugin.id ? undefined : verdicts.get(key);
      const verdict = known ?? this.#judge(entry, this.#host.stored(entry));
      verdicts.set(key, verdict);
      used.add(key);
      await this.#record(verdict, { entry, state: {}, locate: () => this.#host.locate(entry) });
    }
    for (const key of verdicts.keys()) if (!used.has(key)) verdicts.delete(key);

    const hasCallbacks = plugin.entries.some(({ dynamic }) => dynamic);
    for (const options of [...(hasCallbacks ? [{}] : []), ...otherOptions(plugin.manifest)]) {
      await this.#pace.step();
      await this.#host.probe(plugin, options, (probe) => this.#lintCopy(probe, options));
    }
    await this.#pace.step();
    return {
      problems: this.#problems,
      exits: this.#exits,
      optionalIds: this.#optionalIds,
      written: this.#written,
    };
  }

  #judge({ id, handle }: Entry, { bytes = new Uint8Array(), problem }: Answer): Verdict {
    const vanilla = handle ? undefined : this.#host.rom?.messages.get(id);
    const verdict = lintMessage(bytes, id, vanilla);
    if (problem) return { ...verdict, findings: [problem] };
    return vanilla && Buffer.compare(bytes, vanilla) === 0 ? { ...verdict, findings: [] } : verdict;
  }

  async #lintCopy(probe: Probe, options: StateText): Promise<void> {
    const changes = Object.entries(options);
    const state = Object.fromEntries(changes.map(([key, value]) => [`${this.#plugin.id}.${key}`, value]));
    for (const entry of probe.plugin?.entries ?? []) {
      await this.#pace.step();
      if (!this.#plugin.get(entry.id)) this.#optionalIds.add(entry.id);
      let place: Promise<Place> | undefined;
      const showing = { entry, state, locate: () => (place ??= probe.locate(entry)) };
      const exits = this.#exits.length;
      if (entry.dynamic) await this.#lintCallback(probe, showing);
      else if (changes.length > 0)
        await this.#record(this.#judge(entry, await this.#request(probe, entry)), showing);
      // The copy is gone by the time its exits are followed.
      if (this.#exits.length > exits) await showing.locate();
      if (entry.owner.version.stopped) break;
    }
    this.#recordFaults(probe, state);
  }

  /** What went wrong in the copy and no answer told of: a load that failed, and warnings. */
  #recordFaults({ problems, plugin }: Probe, state: StateText): void {
    for (const problem of without(problems, this.#plugin.version.problems)) {
      const { id, code, message, file, line } = problem;
      const told = this.#problems.some(
        (other) =>
          other.code === code && other.file === file && other.line === line && other.message === message,
      );
      const entry = id === undefined ? undefined : plugin?.get(id);
      if (!told && !isSilenced(entry, problem)) this.#problems.push(withState(problem, state));
    }
  }

  #request(probe: Probe, entry: Entry, game = NO_GAME): Promise<Answer> {
    return probe.request(entry, this.#host.vanilla(entry.id), game);
  }

  async #lintCallback(probe: Probe, showing: Showing): Promise<void> {
    const { entry } = showing;
    const runs = new Map<StateText, Verdict>();
    const verdicts: Verdicts = new Map();
    for (const { state, game } of situations()) {
      await this.#pace.step();
      const answer = await this.#request(probe, entry, game);
      const key = answer.problem?.message ?? latin1(answer.bytes ?? new Uint8Array());
      if (!verdicts.has(key)) this.#recordWritten(entry, answer);
      const verdict = verdicts.get(key) ?? this.#judge(entry, answer);
      verdicts.set(key, verdict);
      runs.set(state, verdict);
      // A callback that reads nothing of the game cannot tell one state from another.
      if (answer.effects.pagesRead.length === 0) break;
    }

    const tried = [...runs.keys()];
    const when = (shows: (verdict: Verdict) => boolean): Showing => {
      const failing = [...runs].filter(([, verdict]) => shows(verdict)).map(([state]) => state);
      return { ...showing, state: { ...causeOf(failing, tried), ...showing.state } };
    };
    // One state speaks for each rule: the same fault in thirty wordings is still one fault.
    for (const verdict of verdicts.values()) {
      const codes = new Set(verdict.findings.map(({ code }) => code));
      for (const code of [...codes].filter((each) => this.#isNew(each, entry.id))) {
        const cause = when(({ findings }) => findings.some((found) => found.code === code));
        for (const found of verdict.findings)
          if (found.code === code) await this.#recordFinding(found, cause);
      }
      const { kind, next } = verdict.ending;
      this.#recordExit(
        verdict,
        when(({ ending }) => ending.kind === kind && ending.next === next),
      );
    }
  }

  async #record(verdict: Verdict, showing: Showing): Promise<void> {
    for (const found of verdict.findings) await this.#recordFinding(found, showing);
    this.#recordExit(verdict, showing);
  }

  async #recordFinding(found: Finding, showing: Showing): Promise<void> {
    const { entry } = showing;
    const isNew = this.#isNew(found.code, found.message, entry.id, found.text);
    if (isNew && !isSilenced(entry, found)) this.#problems.push(await problemOf(found, showing));
  }

  #recordWritten({ id }: Entry, { bytes, problem }: Answer): void {
    if (!bytes || problem || Buffer.compare(bytes, this.#host.vanilla(id)) === 0) return;
    const known = this.#written.get(id) ?? [];
    if (!known.some((other) => Buffer.compare(other, bytes) === 0)) this.#written.set(id, [...known, bytes]);
  }

  #recordExit(verdict: Verdict, showing: Showing): void {
    const { id, links = [] } = showing.entry;
    if (!endsNotably(verdict) && links.length === 0) return;
    if (this.#isNew(id, verdict.ending.kind, verdict.ending.next, ...links))
      this.#exits.push({ ...showing, verdict });
  }

  #isNew(...parts: (string | number | undefined)[]): boolean {
    const key = parts.filter((part) => part !== undefined).join("\n");
    if (this.#seen.has(key)) return false;
    this.#seen.add(key);
    return true;
  }
}

/** `verdicts` holds those on the plugin's last version, and is brought up to date. */
export const lintPlugin = (
  host: Host,
  plugin: LoadedPlugin,
  verdicts: Verdicts,
  pace: Pace,
): Promise<Report> => new PluginLint(host, plugin, pace).run(verdicts);
