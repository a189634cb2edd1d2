import { EztrError } from "../../sdk/errors.ts";
import type { Bundle } from "../compile/bundle.ts";
import { MessageTable } from "../messages/table.ts";
import { type Problem, problemFrom } from "../problems/problem.ts";
import { crashed } from "../worker/faults.ts";
import type { Notice, Settings } from "../worker/protocol.ts";
import { CustomIds } from "./custom-ids.ts";
import type { PluginSource } from "./discovery.ts";
import { LoadPass } from "./load-pass.ts";
import { type Changes, PluginSet } from "./plugin-set.ts";
import { rank } from "./rank.ts";
import { Runner } from "./runner.ts";
import { mergeSettings } from "./settings.ts";
import type { Slot } from "./slot.ts";
import { SourceFiles } from "./source-files.ts";
import type { Version } from "./version.ts";
import { Watcher } from "./watcher.ts";

/** A plugin that was running when an earlier host process died. It stays off until it is saved again. */
export interface Suspect {
  readonly path: string;
  /** Whether it had loaded, and so can load again to supply its stored texts. */
  readonly loaded: boolean;
}

export interface ManagerOptions {
  readonly folder: string;
  readonly discover: () => PluginSource[];
  readonly watch: boolean;
  readonly config: Settings;
  readonly settingsFile: string | undefined;
  readonly idFile: string | undefined;
  readonly suspects: readonly Suspect[];
}

/** What one round of changes did. */
export interface Reload {
  /** The ids of the plugins that were loaded, tried or removed. */
  readonly plugins: readonly string[];
  /** What is wrong with those plugins now, and with the settings if they changed. */
  readonly problems: readonly Problem[];
  readonly before: MessageTable;
  readonly table: MessageTable;
  /** From the first sign of the change to the swap. */
  readonly milliseconds: number;
}

export interface ManagerListener {
  reloaded(reload: Reload): void;
  fault(problem: Problem): void;
  notice(notice: Notice): void;
  stalled(suspect: Suspect | undefined): void;
}

/** Keeps the live table in step with the files. Changes are handled one round at a time, so none overtakes another. */
export class PluginManager {
  table = new MessageTable();
  readonly ids: CustomIds;
  readonly runner: Runner;
  readonly #listener: ManagerListener;
  readonly #files = new SourceFiles((path) => this.touch(path));
  readonly #set: PluginSet;
  readonly #watcher: Watcher | undefined;
  #suspects: readonly Suspect[];
  /** Undefined before the first round, which looks at everything. */
  #touched: Set<string> | undefined;
  /** Plugins to load again though their files have not changed. */
  readonly #again = new Map<Slot, Bundle>();
  /** Versions that asked for that. One may not be live until the round under way has ended. */
  readonly #askedAgain = new Set<Version>();
  #rounds: Promise<void>;
  #roundQueued = false;
  #closed = false;

  constructor(options: ManagerOptions, listener: ManagerListener) {
    this.#listener = listener;
    this.#suspects = options.suspects;
    this.ids = new CustomIds(options.idFile);
    this.#set = new PluginSet(options.settingsFile, options.discover, this.#files, options.config);
    this.runner = new Runner({
      customIds: (keys) => this.ids.assign(keys),
      readWatched: (path, version) => this.#readWatched(path, version),
      notice: (notice, version) => this.#receive(notice, version),
      problem: (problem, version) => {
        if (version.committed) listener.fault(problem);
      },
      stalled: (version) =>
        listener.stalled(version && { path: version.source.path, loaded: version.committed }),
      lost: () => this.reloadAll(),
    });
    this.#watcher = options.watch ? this.#watch(options.folder) : undefined;
    this.#rounds = this.#watcher?.ready ?? Promise.resolve();
    this.#queueRound();
  }

  get slots(): readonly Slot[] {
    return this.#set.slots;
  }

  get config(): Settings {
    return this.#set.config;
  }

  get problems(): Problem[] {
    return [...this.#set.settingsProblems, ...this.slots.flatMap((slot) => slot.problems)];
  }

  /** Resolves once every change that is known so far has been handled. */
  settled(): Promise<void> {
    return this.#rounds;
  }

  /** Takes note that a file may have changed. */
  touch(path: string): void {
    this.#touched?.add(path);
    this.#queueRound();
  }

  reloadAll(): void {
    for (const slot of this.slots) this.#loadAgain(slot);
  }

  configure(config: Settings): void {
    this.#set.overrides = mergeSettings(this.#set.overrides, config);
    this.#queueRound();
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#files.close();
    await Promise.all([this.#watcher?.close(), this.#rounds]);
    await Promise.all(this.table.plugins.map(({ version }) => this.runner.unload(version)));
    await Promise.all([this.runner.close(), ...this.slots.map((slot) => slot.close())]);
  }

  #watch(folder: string): Watcher {
    return new Watcher(folder, {
      changed: (path) => this.touch(path),
      isInput: (path) => this.#set.isInput(path),
      failed: (error) => this.#hostFault("watch-failed", error, "Saves may go unseen. Restart eztr."),
    });
  }

  #hostFault(code: string, error: unknown, remedy: string): void {
    const cause = error instanceof Error ? error.message : String(error);
    this.#listener.fault(problemFrom(new EztrError(code, cause, remedy), "", "warning"));
  }

  #readWatched(path: string, version: Version): Uint8Array | undefined {
    const bytes = this.#set.read(path);
    version.watched.set(path, bytes);
    // While a version loads, the end of the round sees to this.
    if (version.committed) this.#coverInputs();
    return bytes;
  }

  #receive(notice: Notice, version: Version | undefined): void {
    if (notice.type === "reload" && version) {
      this.#askedAgain.add(version);
      this.#queueRound();
    } else {
      this.#listener.notice(notice);
    }
  }

  #loadAgain(slot: Slot): void {
    if (!slot.live || slot.live.version.stopped) return;
    this.#again.set(slot, slot.live.version.bundle);
    this.#queueRound();
  }

  #queueRound(): void {
    if (this.#roundQueued || this.#closed) return;
    this.#roundQueued = true;
    const started = performance.now();
    this.#rounds = this.#rounds.then(async () => {
      this.#roundQueued = false;
      if (this.#closed) return;
      await this.#round(started).catch((error: unknown) =>
        this.#hostFault("reload-failed", error, "Save again."),
      );
    });
  }

  async #round(started: number): Promise<void> {
    const isFirst = !this.#touched;
    const changes = this.#set.update(this.#touched);
    for (const slot of this.slots) {
      const version = slot.live?.version;
      if (version && !version.stopped && this.#askedAgain.has(version)) this.#again.set(slot, version.bundle);
    }
    this.#askedAgain.clear();
    const again = [...this.#again];
    this.#touched = new Set();
    this.#again.clear();
    const { stale, reconfigured, removed, settingsChanged } = changes;
    if (
      !isFirst &&
      !settingsChanged &&
      stale.length + reconfigured.length + removed.length + again.length === 0
    )
      return;

    const pass = await this.#load(changes, again);
    const retired = [...pass.commit(), ...removed.flatMap(({ live }) => live?.version ?? [])];
    const before = this.table;
    this.table = rankTable(this.slots, this.#set.settings.order);
    this.#stopSuspects();
    const milliseconds = performance.now() - started;

    const handled = new Set([...stale, ...pass.touched]);
    const plugins = [...new Set([...handled, ...removed].map(({ id }) => id))];
    const problems = [
      ...(isFirst || settingsChanged ? this.#set.settingsProblems : []),
      ...[...handled].flatMap((slot) => slot.problems),
    ];
    this.#listener.reloaded({ plugins, problems, before, table: this.table, milliseconds });
    await this.#tidy(retired, removed);
  }

  async #load({ stale, reconfigured }: Changes, again: readonly [Slot, Bundle][]): Promise<LoadPass> {
    const { slots, config: settings } = this.#set;
    const pass = new LoadPass({
      runner: this.runner,
      slots,
      settings,
      disabled: this.#set.settings.disabled,
    });
    const bundles = await Promise.all(stale.map((slot) => slot.compile()));
    stale.forEach((slot, index) => {
      if (this.#suspects.some(({ path, loaded }) => path === slot.source.path && !loaded)) {
        slot.failure = [
          { ...crashed("the host"), severity: "error", plugin: slot.id, file: slot.source.entry },
        ];
      } else if (bundles[index]) pass.add(slot);
    });
    for (const slot of reconfigured) pass.add(slot);
    for (const slot of slots) if (slot.blocked?.code === "duplicate-plugin") pass.add(slot);
    for (const [slot, bundle] of again) if (slots.includes(slot)) pass.add(slot, bundle);
    await pass.run();
    return pass;
  }

  #stopSuspects(): void {
    for (const { path } of this.#suspects) {
      const live = this.slots.find(({ source }) => source.path === path)?.live;
      if (!live) continue;
      this.runner.stop(live.version, crashed("the host"));
      void this.runner.call("unload", { version: live.version.number });
    }
    this.#suspects = [];
  }

  /** The work that can wait until the new text is being served. */
  async #tidy(retired: readonly Version[], removed: readonly Slot[]): Promise<void> {
    this.#coverInputs();
    const inUse = (): Set<string> => new Set(this.table.plugins.flatMap((plugin) => plugin.handleKeys));
    await Promise.all([
      ...retired.map((version) => this.runner.unload(version)),
      ...removed.flatMap((slot) => [slot.close(), this.runner.call("forget", { key: slot.source.path })]),
      this.ids.settle(inUse).catch((error: unknown) => {
        this.#hostFault(
          "ids-not-saved",
          error,
          "Make the plugins folder writable, or custom IDs may change.",
        );
      }),
    ]);
  }

  #coverInputs(): void {
    const pathsOf = (slot: Slot): string[] => [
      ...slot.inputs.flatMap((inputs) => [...inputs.keys()]),
      ...(slot.build?.missing ?? []),
    ];
    this.#watcher?.cover(this.slots.flatMap(pathsOf));
  }
}

const rankTable = (slots: readonly Slot[], order: readonly string[]): MessageTable =>
  new MessageTable(
    rank(
      slots.flatMap(({ live }) => live ?? []),
      order,
    ),
  );
