/** Knows which plugin's code is running: for the SDK, for blame, and for the watchdog on the main thread. */
import { getHeapStatistics, promiseHooks } from "node:v8";
import { RUN_PATIENCE_MS, Shared } from "../worker/protocol.ts";
import { shared } from "./link.ts";

export interface Runnable {
  readonly version: number;
  /** Told by how much the heap grew while its code ran, and how large the heap now is. */
  heapChanged(growth: number, total: number): void;
}

let running: Runnable | undefined;

function switchTo(next: Runnable | undefined): void {
  running = next;
  Atomics.store(shared, Shared.running, next?.version ?? 0);
}

function heapSize(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

export const runningPlugin = (): Runnable | undefined => running;

/** Shows the watchdog that the thread is getting somewhere. */
export function pulse(): void {
  Atomics.add(shared, Shared.pulse, 1);
}

export function withPatience<Result>(milliseconds: number, work: () => Result): Result {
  const outer = Atomics.exchange(shared, Shared.patience, milliseconds);
  try {
    return work();
  } finally {
    if (milliseconds > outer) pulse();
    Atomics.store(shared, Shared.patience, outer);
  }
}

export function runAs<Result>(plugin: Runnable, work: () => Result): Result {
  const outer = running;
  const before = heapSize();
  switchTo(plugin);
  try {
    return work();
  } finally {
    switchTo(outer);
    const after = heapSize();
    plugin.heapChanged(after - before, after);
  }
}

/** Called after the watchdog has cut code short, to mend what that code left half done. */
export const interruptListeners = new Set<() => void>();

/** Forgets the code that the watchdog cut short, whose `finally` blocks never ran. */
export function resetRunning(): void {
  switchTo(undefined);
  Atomics.store(shared, Shared.patience, RUN_PATIENCE_MS);
  for (const listener of interruptListeners) listener();
}

const promiseOwners = new WeakMap<Promise<unknown>, Runnable>();

export const ownerOf = (promise: Promise<unknown>): Runnable | undefined => promiseOwners.get(promise);

/**
 * Follows a plugin through `await`. AsyncLocalStorage would too, but with it on, Node 20 aborts the process when
 * the watchdog cuts a timer short.
 */
export function followPromises(): void {
  promiseHooks.createHook({
    init(promise) {
      if (running) promiseOwners.set(promise, running);
    },
    before: (promise) => switchTo(promiseOwners.get(promise)),
    after: () => switchTo(undefined),
  });
}
