import { setImmediate } from "node:timers/promises";

const SLICE_MS = 3;

/** Lets long work share the main thread with requests and reloads, and be called off. */
export class Pace {
  readonly #signal: AbortSignal | undefined;
  #deadline = performance.now() + SLICE_MS;

  constructor(signal?: AbortSignal) {
    this.#signal = signal;
  }

  /** Call between steps. Throws once the work has been called off. */
  async step(): Promise<void> {
    if (performance.now() > this.#deadline) {
      await setImmediate();
      this.#deadline = performance.now() + SLICE_MS;
    }
    this.#signal?.throwIfAborted();
  }
}
