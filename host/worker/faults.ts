import type { Failure } from "../problems/failure.ts";
import { MEMORY_LIMIT_MB } from "./protocol.ts";

export const endlessLoop = (milliseconds: number): Failure => ({
  code: "timeout",
  message: `The plugin ran for over ${Math.round(milliseconds / 1000)} s without returning, and was stopped.`,
  remedy: "Look for an endless loop, or a call that blocks.",
});

export const outOfMemory = (): Failure => ({
  code: "out-of-memory",
  message: `The plugin took over ${MEMORY_LIMIT_MB} MB of memory, and was stopped.`,
  remedy: "Look for an array, a map or a string that never stops growing.",
});

export const crashed = (what: string): Failure => ({
  code: "crash",
  message: `The plugin brought down ${what}, and was stopped.`,
  remedy: "Look for runaway memory, such as a huge array, or a call that ends the process.",
});
