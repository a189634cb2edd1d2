import { basename } from "node:path";
import { setImmediate } from "node:timers";
import { EztrError } from "../../sdk/errors.ts";
import { activeSession } from "../../sdk/game/session.ts";
import { type Draft, type Registration, Registry } from "../../sdk/plugin/registry.ts";
import type { GameCommand, LogLevel, Phase, PluginScope } from "../../sdk/plugin/scope.ts";
import { type Failure, toFailure } from "../problems/failure.ts";
import { outOfMemory } from "../worker/faults.ts";
import { type Calls, MEMORY_LIMIT_MB, type Settings } from "../worker/protocol.ts";
import { serveWaitingCalls } from "./dispatch.ts";
import { keptBy, onForget } from "./kept.ts";
import { ask, send } from "./link.ts";
import { RateLimit } from "./rate-limit.ts";
import { type Runnable, runAs, withPatience } from "./running.ts";
import { Session } from "./session.ts";

const NOTICES_PER_SECOND = 1000;
const MAX_LOG_LENGTH = 100_000;

export interface Message {
  readonly registration: Registration;
  readonly stored: Draft;
  readonly site: Error;
}

/** One version of one plugin, inside the plugin thread. */
export class Instance implements PluginScope, Runnable {
  readonly version: number;
  readonly entry: string;
  readonly kept: Map<unknown, unknown>;
  phase: Phase = "module";
  registry = new Registry();
  exports: unknown;
  /** What the plugin registered, in the order of the rows that the main thread has. */
  messages: readonly Message[] = [];
  /** How to cancel each pending timer. */
  readonly timers = new Map<unknown, () => void>();
  /** Where the timer that ran last was set: the best guess at the place of a slow leak. */
  lastTimerSite: Error | undefined;

  readonly #key: string;
  readonly #defaultId: string;
  readonly #settings: Settings;
  readonly #cleanups: (() => void)[] = [];
  readonly #releases: (() => void)[] = [];
  readonly #notices = new RateLimit(NOTICES_PER_SECOND, () => {
    const text = `More than ${NOTICES_PER_SECOND} lines in a second: the rest of them are dropped.`;
    send({ type: "log", version: this.version, plugin: this.id, level: "warn", text });
  });
  #heapShare = 0;

  constructor({ version, key, entry, defaults, settings }: Parameters<Calls["evaluate"]>[0]) {
    this.version = version;
    this.entry = entry;
    this.kept = keptBy(key);
    this.#key = key;
    this.#defaultId = defaults.id;
    this.#settings = settings;
  }

  get id(): string {
    return this.registry.definition?.id ?? this.#defaultId;
  }

  get alive(): boolean {
    return this.phase !== "unloaded";
  }

  /** Whether the game may have to wait for its code. */
  get answersGame(): boolean {
    const { open, close, choice } = this.registry.listeners;
    return (
      open.length + close.length + choice.length > 0 ||
      this.messages.some(({ registration }) => registration.callback ?? registration.onChoice)
    );
  }

  /** Runs plugin code from which a throw is fatal: its top level, its init or a timer. */
  run<Result>(work: () => Result): Result | undefined {
    if (!this.alive) return undefined;
    try {
      const result = runAs(this, work);
      return this.phase === "unloaded" ? undefined : result;
    } catch (error) {
      this.fail(toFailure(error));
      return undefined;
    }
  }

  /** Stops the plugin for a fault, and says so. */
  fail(failure: Failure, cleanups = true): void {
    if (!this.alive) return;
    send({ type: "stopped", version: this.version, failure });
    this.phase = "unloaded";
    if (!cleanups) this.#cleanups.length = 0;
    // The plugin's code may still be on the stack, using what the cleanups take away.
    setImmediate(() => this.unload());
  }

  unload(): void {
    this.phase = "unloaded";
    this.timers.forEach((cancel) => cancel());
    this.timers.clear();
    for (const steps of [this.#cleanups, this.#releases]) {
      for (let step = steps.pop(); step; step = steps.pop()) {
        try {
          runAs(this, step);
        } catch (error) {
          send({ type: "error", version: this.version, failure: toFailure(error, "cleanup-failed") });
        }
      }
    }
  }

  /** Lets go of everything through which the plugin's memory can be reached. */
  dropMemory(): void {
    this.unload();
    this.registry = new Registry();
    this.exports = undefined;
    this.messages = [];
    this.lastTimerSite = undefined;
    this.kept.clear();
  }

  /** Catches a leak that is too slow for the watchdog. Garbage that is collected later cannot pass the total. */
  heapChanged(growth: number, total: number): void {
    this.#heapShare = Math.min(Math.max(this.#heapShare + growth, 0), total);
    if (!this.alive || this.#heapShare < MEMORY_LIMIT_MB * 2 ** 20) return;
    this.fail({ ...outOfMemory(), stack: this.lastTimerSite?.stack });
  }

  /** `about` places a warning whose own stack trace does not. */
  warn(error: EztrError, about?: Pick<Failure, "stack" | "location"> & { id: number }): void {
    if (!this.#notices.allows()) return;
    send({
      type: "warning",
      version: this.version,
      failure: { ...toFailure(error), ...about },
      id: about?.id,
    });
  }

  log(level: LogLevel, text: string): void {
    if (this.#notices.allows()) {
      send({
        type: "log",
        version: this.version,
        plugin: this.id,
        level,
        text: text.slice(0, MAX_LOG_LENGTH),
      });
    }
  }

  command(command: GameCommand): void {
    const session = activeSession();
    if (session instanceof Session) session.command(command);
    else if (this.phase === "running") {
      if (this.#notices.allows()) send({ type: "command", version: this.version, command });
    } else if (this.alive) {
      throw new EztrError(
        "still-loading",
        `${basename(this.entry)} cannot open or close a message while it loads.`,
        "Do it from a callback, a message event or a timer.",
      );
    }
  }

  settingsFor(id: string): Readonly<Record<string, unknown>> {
    return this.#settings[id] ?? {};
  }

  customIds(keys: readonly string[]): number[] {
    return ask({ type: "ids", keys }) as number[];
  }

  readWatched(path: string): Uint8Array | undefined {
    return ask({ type: "file", version: this.version, path }) as Uint8Array | undefined;
  }

  reload(): void {
    if (this.phase === "running") send({ type: "reload", version: this.version });
    // A load that ends with neither a result nor a fault is tried again.
    else this.phase = "unloaded";
  }

  pause(): void {
    serveWaitingCalls();
  }

  withPatience<Result>(milliseconds: number, work: () => Result): Result {
    return withPatience(milliseconds, work);
  }

  stop(error: EztrError, { cleanups = true } = {}): void {
    this.fail(toFailure(error), cleanups);
  }

  onCleanup(cleanup: () => void): void {
    this.#cleanups.push(cleanup);
  }

  onRelease(release: () => void): void {
    this.#releases.push(release);
  }

  onRemove(remove: () => void): void {
    onForget(this.#key, remove);
  }
}
