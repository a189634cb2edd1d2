import type { Failure } from "../problems/failure.ts";
import { framesOf } from "../problems/stack.ts";
import { pauseThread } from "./debugger.ts";
import { endlessLoop, outOfMemory } from "./faults.ts";
import { MEMORY_LIMIT_MB, Shared } from "./protocol.ts";

const TICK_MS = 50;
const PAUSE_TIMEOUT_MS = 3000;

export interface WatchdogListener {
  /** A version has held the thread since the last tick; 0 once it has let go. If the process dies now, it is why. */
  stalled(version: number): void;
  /** The version's code was cut short. The thread lives on. */
  interrupted(version: number, failure: Failure): void;
  /** The thread cannot be reached, and has to be replaced. */
  stuck(failure: Failure): void;
}

/** Watches the plugin thread's pulse, and stops code that loops or eats memory. */
export class Watchdog {
  readonly #shared: Int32Array;
  readonly #threadId: number;
  readonly #listener: WatchdogListener;
  readonly #timer = setInterval(() => void this.#tick(), TICK_MS).unref();
  #pulse = 0;
  /** Counted in ticks, not by the clock, so that a machine that slept or stalled blames no plugin. */
  #stalledMs = 0;
  #memoryAtPulse = 0;
  #suspect = 0;
  #acting = false;

  constructor(shared: Int32Array, threadId: number, listener: WatchdogListener) {
    this.#shared = shared;
    this.#threadId = threadId;
    this.#listener = listener;
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  #read(slot: keyof typeof Shared): number {
    return Atomics.load(this.#shared, Shared[slot]);
  }

  async #tick(): Promise<void> {
    const pulse = this.#read("pulse");
    // Before its first pulse the thread is still starting.
    if (this.#acting || pulse === 0) return;
    const memory = process.memoryUsage.rss();
    if (pulse === this.#pulse) this.#stalledMs += TICK_MS;
    else [this.#pulse, this.#stalledMs, this.#memoryAtPulse] = [pulse, 0, memory];

    const suspect = this.#read("running");
    if (suspect !== this.#suspect) this.#listener.stalled((this.#suspect = suspect));

    const patience = this.#read("patience");
    if (memory - this.#memoryAtPulse > MEMORY_LIMIT_MB * 2 ** 20) await this.#interrupt(outOfMemory());
    else if (this.#stalledMs > patience) await this.#interrupt(endlessLoop(patience));
  }

  async #interrupt(failure: Failure): Promise<void> {
    this.#acting = true;
    const paused = await pauseThread(this.#threadId, PAUSE_TIMEOUT_MS);
    const stillStalled = this.#read("pulse") === this.#pulse;
    if (paused) {
      const culprit = stillStalled ? this.#read("running") || (framesOf(paused.stack)[0]?.version ?? 0) : 0;
      if (culprit !== 0) {
        Atomics.store(this.#shared, Shared.interrupted, culprit);
        this.#listener.interrupted(culprit, { ...failure, stack: paused.stack });
      }
      await paused.resume({ unwind: culprit !== 0 });
    } else if (stillStalled) {
      this.#listener.stuck(failure);
    }
    [this.#stalledMs, this.#memoryAtPulse, this.#acting] = [0, process.memoryUsage.rss(), false];
  }
}
