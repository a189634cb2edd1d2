import { EztrError } from "../../errors.ts";
import type { PluginScope } from "../../plugin/scope.ts";

/** Each is under the watchdog's limit for the same work, because the watchdog's way of stopping Python destroys it. */
const RUN_LIMIT_MS = 800;
const LOAD_LIMIT_MS = 2500;
/** Time for `finally` blocks between one interrupt and the next. */
const GRACE_MS = 50;
const LIBRARY_PATIENCE_MS = 60_000;
const GIVE_WAY_EVERY_MS = 5;

/** Why a plugin has to stop, once Python has unwound. */
export interface Halt {
  readonly error: EztrError;
  readonly cleanups: boolean;
}

/** One plugin's stay in Python, from its outermost call until that returns. */
export class Turn {
  halt: Halt | undefined;
  readonly #scope: PluginScope;
  /** Set at the first poll: most calls are over sooner, and never read the clock. */
  #deadline: number | undefined;
  #excused = false;
  #gaveWayAt = 0;

  constructor(scope: PluginScope) {
    this.#scope = scope;
  }

  get #isLoading(): boolean {
    return this.#scope.phase === "module" || this.#scope.phase === "init";
  }

  /** Whether other plugins are due a moment, because this one is loading and Python's own work is holding them up. */
  shouldGiveWay(): boolean {
    if (!this.#excused || !this.#isLoading || performance.now() < this.#gaveWayAt + GIVE_WAY_EVERY_MS)
      return false;
    this.#gaveWayAt = performance.now();
    return true;
  }

  /** Whether Python is to be interrupted now. */
  isOverdue(): boolean {
    if (this.#excused) return false;
    const now = performance.now();
    const limit = this.#isLoading ? LOAD_LIMIT_MS : RUN_LIMIT_MS;
    if (now < (this.#deadline ??= now + limit)) return false;
    const cause = `Python ran for over ${limit / 1000} s without returning, and was stopped.`;
    this.stop({ error: new EztrError("timeout", cause, "Look for an endless loop."), cleanups: true });
    return true;
  }

  stop(halt: Halt): void {
    this.halt ??= halt;
    this.#deadline = performance.now() + GRACE_MS;
  }

  /** Starts the clock afresh, so that an overdue turn can still be reported. */
  restart(): void {
    this.#deadline = undefined;
  }

  /** Runs work that is slow through no fault of the plugin, such as loading the standard library, off the clock. */
  excuse<Result>(work: () => Result): Result {
    if (this.#excused) return work();
    const started = performance.now();
    this.#excused = true;
    try {
      return this.#scope.withPatience(LIBRARY_PATIENCE_MS, work);
    } finally {
      this.#excused = false;
      if (this.#deadline !== undefined) this.#deadline += performance.now() - started;
    }
  }
}
