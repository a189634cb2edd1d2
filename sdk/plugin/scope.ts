import { EztrError } from "../errors.ts";
import type { Registry } from "./registry.ts";

export type LogLevel = "debug" | "info" | "warn" | "error";

/** A plugin runs its top-level code, then its init functions, and then only answers the game. */
export type Phase = "module" | "init" | "running" | "unloaded";

export type GameCommand =
  | { readonly type: "open"; readonly id: number; readonly speaker: number }
  | { readonly type: "continue"; readonly id: number }
  | { readonly type: "close" };

/** One loaded version of one plugin, as the SDK sees it. The host implements it. */
export interface PluginScope {
  readonly id: string;
  /** The plugin's main file. */
  readonly entry: string;
  readonly phase: Phase;
  readonly registry: Registry;
  /** Values that outlive a reload of this plugin. */
  readonly kept: Map<unknown, unknown>;

  /** The user's values for the options of the plugin with this id. */
  settingsFor(id: string): Readonly<Record<string, unknown>>;
  /** The message ID of each `plugin:handle`. */
  customIds(keys: readonly string[]): number[];
  /** Asks the game to act. From a callback, that happens only if the callback succeeds. */
  command(command: GameCommand): void;
  log(level: LogLevel, text: string): void;
  /** Reads a file, if it is there, and has the plugin reload when that file changes or appears. */
  readWatched(path: string): Uint8Array | undefined;
  /** Has the host load the plugin again, as when something that it relies on was lost. */
  reload(): void;
  /** Lets the host answer the game in the middle of a long load. */
  pause(): void;
  /** Runs work that may rightly take longer than the watchdog allows, such as starting an interpreter. */
  withPatience<Result>(milliseconds: number, work: () => Result): Result;
  /** Unloads the plugin as a fault. The caller should throw next, since the plugin's code is still running. */
  stop(error: EztrError, options?: { cleanups?: boolean }): void;

  /** Runs on unload, last first, unless the fault that stopped the plugin rules it out. */
  onCleanup(cleanup: () => void): void;
  /** Runs after the cleanups on every unload: for what the SDK holds on the plugin's behalf. */
  onRelease(release: () => void): void;
  /** Runs when `kept` is dropped, because the plugin is gone for good. */
  onRemove(remove: () => void): void;
}

let findScope = (): PluginScope | undefined => undefined;

export function setScopeFinder(finder: () => PluginScope | undefined): void {
  findScope = finder;
}

/** The plugin whose code is running, if a host has loaded any. */
export const activeScope = (): PluginScope | undefined => findScope();

/** The plugin whose code is running. `subject` names what was used, for the error. */
export function requireScope(subject: string): PluginScope {
  const scope = findScope();
  if (scope) return scope;
  throw new EztrError(
    "no-host",
    `${subject} works only in a plugin that a host has loaded.`,
    'Run the plugin with `eztr dev`, or load it in a test with `loadPlugin` from "eztr-ts/testing".',
  );
}

/** The running plugin, provided that it is still loading. */
export function requireLoading(subject: string): PluginScope {
  const scope = requireScope(subject);
  if (scope.phase === "module" || scope.phase === "init") return scope;
  throw new EztrError(
    "outside-init",
    `${subject} was called after the plugin had loaded.`,
    "Call it at the top level or in EZTR_ON_INIT, not in a callback, a timer or after an await.",
  );
}
