import { EztrError } from "../../errors.ts";
import type { PluginScope } from "../../plugin/scope.ts";

/** Each is under the watchdog's limit for the same work, because the watchdog's way of stopping Python destroys it. */
const RUN_LIMIT_MS = 800;
const LOAD_LIMIT_MS = 2500;
/** Time for `finally` blocks between one interrupt and the next. */
const GRACE_MS = 50;
const LIBRARY_PATIENCE_MS = 60_000;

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

  constructor(scope: PluginScope) {
    this.#scope = scope;
  }

  /** Whether Python is to be interrupted now. */
  isOverdue(): boolean {
    if (this.#excused) return false;
    const now = performance.now();
    const { phase } = this.#scope;
    const limit = phase === "module" || phase === "init" ? LOAD_LIMIT_MS : RUN_LIMIT_MS;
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
