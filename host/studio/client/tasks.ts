import { signal } from "@preact/signals";
import { Refusal } from "./server.ts";

const TOAST_MS = 5000;

/** After a save, the host answers the game and the preview before it is asked for lists and source lines. */
export const HEAD_START_MS = 50;

export const toast = signal<{ readonly text: string; readonly failed: boolean } | undefined>(undefined);

export function say(text: string, failed = false): void {
  const shown = (toast.value = { text, failed });
  setTimeout(() => {
    if (toast.value === shown) toast.value = undefined;
  }, TOAST_MS);
}

/** Something that the user asked for, whose failure they should hear of. */
export function attempt(work: () => Promise<unknown>): void {
  work().catch((error: unknown) => say(error instanceof Error ? error.message : String(error), true));
}

/**
 * Runs `work` when called, but one at a time: calls that come meanwhile make one more run, so the last word is fresh.
 * Each call resolves once no run is left.
 */
export function refresher(work: () => Promise<void>, delayMs = 0): () => Promise<void> {
  let running: Promise<void> | undefined;
  let wanted = false;
  const run = async (): Promise<void> => {
    // Even with no delay, `running` must be set before any of the work, which may call again.
    await (delayMs > 0 ? new Promise((resolve) => setTimeout(resolve, delayMs)) : Promise.resolve());
    while (wanted) {
      wanted = false;
      // A host that is away shows in the top bar, and everything is fetched again once it is back.
      await work().catch((error: unknown) =>
        error instanceof Refusal ? say(error.message, true) : console.warn(error),
      );
    }
    running = undefined;
  };
  return () => {
    wanted = true;
    return (running ??= run());
  };
}
