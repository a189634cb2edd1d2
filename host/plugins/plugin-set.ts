import { EztrError } from "../../sdk/errors.ts";
import type { Workspace } from "../compile/compiler.ts";
import { sameBytes } from "../files/compare.ts";
import { type Problem, problemFrom } from "../problems/problem.ts";
import type { Settings } from "../worker/protocol.ts";
import type { PluginSource } from "./discovery.ts";
import { FolderSettings, mergeSettings } from "./settings.ts";
import { Slot } from "./slot.ts";
import type { SourceFiles } from "./source-files.ts";

export interface Changes {
  /** The plugins whose files have changed. */
  readonly stale: readonly Slot[];
  /** The plugins whose settings have changed. */
  readonly reconfigured: readonly Slot[];
  readonly removed: readonly Slot[];
  readonly settingsChanged: boolean;
}

/** The plugins and settings on disk. Told which paths were touched, it works out what really changed. */
export class PluginSet implements Workspace {
  slots: Slot[] = [];
  settings: FolderSettings;
  /** Option values that lie over those of eztr.json. */
  overrides: Settings;
  /** Why the latest eztr.json is not in force, if it is not. */
  #unreadable: Problem | undefined;
  readonly #settingsFile: string;
  readonly #discover: () => PluginSource[];
  readonly #files: SourceFiles;
  #settingsBytes: Uint8Array | undefined;
  #applied: Settings = {};

  /** Without `settingsFile` there are no settings but `overrides`. */
  constructor(
    settingsFile: string | undefined,
    discover: () => PluginSource[],
    files: SourceFiles,
    overrides: Settings,
  ) {
    this.#settingsFile = settingsFile ?? "";
    this.#discover = discover;
    this.#files = files;
    this.overrides = overrides;
    this.settings = new FolderSettings(this.#settingsFile);
  }

  get config(): Settings {
    return mergeSettings(this.settings.config, this.overrides);
  }

  get settingsProblems(): Problem[] {
    const namesOf = (slot: Slot): string[] => (slot.disabled ? [slot.id, slot.source.name] : [slot.id]);
    const manifests = new Map(
      this.slots.flatMap((slot) => namesOf(slot).map((name) => [name, slot.live?.manifest])),
    );
    return [
      ...(this.#unreadable ? [this.#unreadable] : []),
      ...this.settings.check(manifests, this.overrides),
    ];
  }

  read(path: string): Uint8Array | undefined {
    return this.#files.read(path);
  }

  isPluginEntry(path: string): boolean {
    return this.slots.some(({ source }) => source.entry === path);
  }

  isInput(path: string): boolean {
    return (
      path === this.#settingsFile || this.slots.some((slot) => slot.inputs.some((inputs) => inputs.has(path)))
    );
  }

  /** Without `paths`, everything is looked at. */
  update(paths?: ReadonlySet<string>): Changes {
    const stale = new Set<Slot>();
    let filesCameOrWent = !paths;
    for (const path of paths ?? []) {
      const users = this.slots.filter((slot) => slot.inputs.some((inputs) => inputs.has(path)));
      const bytes = users.length > 0 ? this.read(path) : undefined;
      for (const slot of users) {
        if (slot.inputs.some((inputs) => inputs.has(path) && !sameBytes(inputs.get(path), bytes)))
          stale.add(slot);
      }
      filesCameOrWent ||=
        !bytes || path.endsWith("package.json") || users.some(({ build }) => build?.missing.length);
    }
    const removed = filesCameOrWent ? this.#rescan(stale) : [];
    const settingsChanged = (!paths || paths.has(this.#settingsFile)) && this.#readSettings();
    const reconfigured = this.#applySettings();
    // A disabled plugin is not compiled, so it starts afresh when it is enabled.
    for (const slot of this.slots) if (slot.disabled) slot.build = undefined;
    const toCompile = this.slots.filter((slot) => !slot.disabled && (!slot.build || stale.has(slot)));
    return { stale: toCompile, reconfigured, removed, settingsChanged };
  }

  #rescan(stale: Set<Slot>): Slot[] {
    const found = new Map(this.#discover().map((source) => [source.path, source]));
    const known = new Set(this.slots.map(({ source }) => source.path));
    const added = [...found.values()].filter(({ path }) => !known.has(path));
    // A plugin whose file has only just gone may be in mid-save, unless it turns out to have a new name.
    const stays = ({ source }: Slot): boolean =>
      found.has(source.path) || (added.length === 0 && this.read(source.entry) !== undefined);
    const removed = this.slots.filter((slot) => !stays(slot));
    this.slots = [
      ...this.slots.filter((slot) => !removed.includes(slot)),
      ...added.map((source) => new Slot(source, this)),
    ];

    const entries = [...added, ...removed.map(({ source }) => source)].map(({ entry }) => entry);
    for (const slot of this.slots) {
      // Importing a file means something else once that file is a plugin, or no longer is.
      const usesOne = entries.some((entry) => slot.build?.inputs.has(entry) ?? false);
      const moved = slot.moveTo(found.get(slot.source.path) ?? slot.source);
      if (moved || usesOne || slot.build?.missing.length) stale.add(slot);
    }
    return removed;
  }

  #readSettings(): boolean {
    const bytes = this.read(this.#settingsFile);
    if (sameBytes(bytes, this.#settingsBytes)) return false;
    this.#settingsBytes = bytes;
    try {
      this.settings = new FolderSettings(this.#settingsFile, bytes);
      this.#unreadable = undefined;
    } catch (error) {
      if (!(error instanceof EztrError)) throw error;
      this.#unreadable = problemFrom(error);
    }
    return true;
  }

  #applySettings(): Slot[] {
    const [before, now] = [this.#applied, this.config];
    this.#applied = now;
    const reconfigured: Slot[] = [];
    for (const slot of this.slots) {
      const disabled = [slot.id, slot.source.name].some((id) => this.settings.disabled.includes(id));
      const optionsChanged = JSON.stringify(before[slot.id]) !== JSON.stringify(now[slot.id]);
      if (disabled !== slot.disabled || optionsChanged) reconfigured.push(slot);
      slot.disabled = disabled;
    }
    return reconfigured;
  }
}
