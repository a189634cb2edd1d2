import type { Bundle } from "../compile/bundle.ts";
import type { Problem } from "../problems/problem.ts";
import type { Settings } from "../worker/protocol.ts";
import { DependencyGraph } from "./dependencies.ts";
import type { Runner } from "./runner.ts";
import type { Slot } from "./slot.ts";
import { type Evaluated, type LoadedPlugin, Version } from "./version.ts";

export interface LoadSetting {
  readonly runner: Runner;
  readonly slots: readonly Slot[];
  readonly settings: Settings;
  readonly disabled: readonly string[];
}

/**
 * Loads some plugins, and then those that depend on them, beside the live ones. Nothing that it loads is served until
 * `commit`. A plugin's id and dependencies are known only once its top-level code has run, so the order is found on
 * the way: each step takes whichever plugin no longer waits for another.
 */
export class LoadPass {
  readonly #setting: LoadSetting;
  readonly #graph: DependencyGraph;
  readonly #toEvaluate = new Map<Slot, Bundle>();
  readonly #toInit = new Map<Slot, Evaluated>();
  /** What each plugin that was touched will have live: a new version, or nothing. */
  readonly #staged = new Map<Slot, LoadedPlugin | undefined>();
  readonly #discarded: Version[] = [];
  /** Every plugin that the pass tried to load or took away. */
  readonly touched = new Set<Slot>();

  constructor(setting: LoadSetting) {
    this.#setting = setting;
    this.#graph = new DependencyGraph(setting.slots);
  }

  add(slot: Slot, bundle = slot.bundle): void {
    if (bundle && !slot.disabled && !this.#isWaiting(slot)) this.#toEvaluate.set(slot, bundle);
  }

  async run(): Promise<void> {
    while (await this.#step());
    for (const slot of [...this.#toEvaluate.keys(), ...this.#toInit.keys()]) this.#withdraw(slot);
    this.#blockUnmet();
  }

  /** Makes the new versions live, all at once. Returns the versions that are to be unloaded. */
  commit(): Version[] {
    for (const [slot, next] of this.#staged) {
      if (slot.live) this.#discarded.push(slot.live.version);
      if (next) next.version.committed = true;
      slot.live = next;
    }
    return this.#discarded.reverse();
  }

  #current(slot: Slot): LoadedPlugin | undefined {
    return this.#staged.has(slot) ? this.#staged.get(slot) : slot.live;
  }

  #isWaiting(slot: Slot): boolean {
    return this.#toEvaluate.has(slot) || this.#toInit.has(slot);
  }

  #obstacle(slot: Slot): Problem | undefined {
    return this.#graph.obstacle(slot, (other) => this.#current(other)?.manifest.version);
  }

  /** Returns false when no plugin can go further. */
  async #step(): Promise<boolean> {
    for (const [slot, bundle] of this.#toEvaluate) {
      const imported = this.#graph.importsOf(slot, bundle);
      const imports = imported.flatMap((other) =>
        this.#isWaiting(other) ? [] : (this.#current(other) ?? []),
      );
      if (imports.length < imported.length) continue;
      await this.#evaluate(slot, bundle, imports);
      return true;
    }
    for (const [slot, evaluated] of this.#toInit) {
      if (this.#graph.pathFrom(slot, (other) => this.#isWaiting(other)) || this.#obstacle(slot)) continue;
      await this.#init(slot, evaluated);
      return true;
    }
    return false;
  }

  async #evaluate(slot: Slot, bundle: Bundle, imports: readonly Evaluated[]): Promise<void> {
    const { runner, settings, disabled } = this.#setting;
    this.#toEvaluate.delete(slot);
    this.touched.add(slot);
    const version = new Version(slot.source, bundle, slot.id);
    const evaluated = await runner.evaluate(version, settings, imports);
    if (!evaluated) {
      this.#fail(slot, version);
      return;
    }
    slot.manifest = evaluated.manifest;
    slot.disabled = disabled.includes(slot.id);
    this.#toInit.set(slot, evaluated);
    if (slot.disabled) this.#withdraw(slot);
  }

  async #init(slot: Slot, evaluated: Evaluated): Promise<void> {
    const twin = this.#setting.slots.find(
      (other) => other !== slot && other.id === slot.id && this.#current(other),
    );
    if (twin) {
      this.#withdraw(slot);
      slot.blocked = sameId(slot, twin);
      return;
    }
    this.#toInit.delete(slot);
    const dependencies = this.#graph
      .needsOf(slot)
      .flatMap(({ provider }) => (provider && this.#current(provider)) ?? []);
    const loaded = await this.#setting.runner.init(evaluated, dependencies);
    if (!loaded) {
      this.#fail(slot, evaluated.version);
      return;
    }
    this.#stage(slot, loaded);
    slot.blocked = undefined;
    if (loaded.version.bundle === slot.bundle) slot.failure = [];
    for (const dependent of this.#graph.dependentsOf(slot)) this.add(dependent);
  }

  /** The last good version stays, and so does what it declared. */
  #fail(slot: Slot, version: Version): void {
    this.#discarded.push(version);
    slot.manifest = this.#current(slot)?.manifest ?? slot.manifest;
    slot.blocked = undefined;
    slot.failureInputs = version.watched;
    if (version.stopped) slot.failure = version.problems;
    else this.add(slot, version.bundle); // Another plugin's fault cut it short.
  }

  #stage(slot: Slot, next: LoadedPlugin | undefined): void {
    const earlier = this.#staged.get(slot);
    if (earlier) this.#discarded.push(earlier.version);
    this.#staged.set(slot, next);
    this.touched.add(slot);
  }

  /** Leaves a plugin with nothing live. */
  #withdraw(slot: Slot): void {
    const evaluated = this.#toInit.get(slot);
    if (evaluated) this.#discarded.push(evaluated.version);
    this.#toInit.delete(slot);
    this.#toEvaluate.delete(slot);
    this.#stage(slot, undefined);
  }

  /** Takes away the plugins that are disabled or have lost what they need, and then those that needed them. */
  #blockUnmet(): void {
    const { slots } = this.#setting;
    const mustGo = (slot: Slot): boolean =>
      this.#current(slot) !== undefined && (slot.disabled || this.#obstacle(slot) !== undefined);
    for (let slot = slots.find(mustGo); slot; slot = slots.find(mustGo)) this.#withdraw(slot);
    for (const slot of slots.filter((idle) => !this.#current(idle)))
      slot.blocked = this.#obstacle(slot) ?? slot.blocked;
  }
}

const sameId = (slot: Slot, twin: Slot): Problem => ({
  code: "duplicate-plugin",
  severity: "error",
  message: `Two plugins have the id "${slot.id}": this one and ${twin.source.path}.`,
  remedy: "Remove one, or give it another id.",
  plugin: slot.id,
  file: slot.source.entry,
});
