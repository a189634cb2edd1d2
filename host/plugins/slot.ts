import { isDeepStrictEqual } from "node:util";
import type { Bundle, Inputs } from "../compile/bundle.ts";
import { type Build, Compiler, type Workspace } from "../compile/compiler.ts";
import type { Problem } from "../problems/problem.ts";
import type { Manifest } from "../worker/protocol.ts";
import type { PluginSource } from "./discovery.ts";
import type { LoadedPlugin } from "./version.ts";

/**
 * - `running`: its latest save is live.
 * - `stale`: its latest save failed, and an earlier one is live.
 * - `stopped`: a fault ended its code; its stored texts are still served.
 * - `failed`: it has never loaded.
 * - `blocked`: a dependency is missing or circular, or another plugin has its id.
 * - `disabled`: eztr.json says so.
 */
export type PluginState = "running" | "stale" | "stopped" | "failed" | "blocked" | "disabled";

/** One plugin's place in the host, which outlasts its versions. */
export class Slot {
  source: PluginSource;
  /** The latest build, whether or not it worked. */
  build: Build | undefined;
  /** The latest build that worked. */
  bundle: Bundle | undefined;
  /** From the latest version whose top-level code ran. */
  manifest: Manifest | undefined;
  live: LoadedPlugin | undefined;
  /** Why the latest bundle is not live, if its own code is the reason. */
  failure: readonly Problem[] = [];
  /** The files that the failed version had read, one of which may be the cause. */
  failureInputs: Inputs | undefined;
  blocked: Problem | undefined;
  disabled = false;
  readonly #workspace: Workspace;
  #compiler: Compiler | undefined;

  constructor(source: PluginSource, workspace: Workspace) {
    this.source = source;
    this.#workspace = workspace;
  }

  get id(): string {
    return this.manifest?.id ?? this.source.name;
  }

  get state(): PluginState {
    if (this.disabled) return "disabled";
    if (this.blocked) return "blocked";
    if (!this.live) return "failed";
    if (this.live.version.stopped) return "stopped";
    return this.failure.length > 0 || this.build?.bundle === undefined ? "stale" : "running";
  }

  get problems(): Problem[] {
    if (this.disabled) return [];
    const compiled = this.build?.problems.map((problem) => ({ ...problem, plugin: this.id })) ?? [];
    return [
      ...compiled,
      ...this.failure,
      ...(this.blocked ? [this.blocked] : []),
      ...(this.live?.version.problems ?? []),
    ];
  }

  /** The files whose change calls for a new build, as they were last read. */
  get inputs(): Inputs[] {
    return [this.build?.inputs, this.live?.version.watched, this.failureInputs].filter(
      (inputs) => inputs !== undefined,
    );
  }

  /** Follows a change of entry file, name or package version. Returns whether there was one. */
  moveTo(source: PluginSource): boolean {
    if (isDeepStrictEqual(source, this.source)) return false;
    this.source = source;
    void this.close();
    return true;
  }

  async compile(): Promise<Bundle | undefined> {
    this.#compiler ??= new Compiler(this.source.entry, this.#workspace);
    // The live version stays if this one fails, and going back to the old contents must then count as a change.
    const watched = this.live?.version.watched;
    for (const path of watched?.keys() ?? []) watched?.set(path, this.#workspace.read(path));
    this.build = await this.#compiler.build();
    this.bundle = this.build.bundle ?? this.bundle;
    this.failure = [];
    this.failureInputs = undefined;
    return this.build.bundle;
  }

  async close(): Promise<void> {
    const compiler = this.#compiler;
    this.#compiler = undefined;
    await compiler?.close();
  }
}
