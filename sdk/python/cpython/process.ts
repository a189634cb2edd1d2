/** Where C would end the process, these end the calling plugin. */
import { EztrError } from "../../errors.ts";
import { type PluginScope, requireScope } from "../../plugin/scope.ts";
import { enter } from "../engine/enter.ts";
import type { Halt } from "../engine/turn.ts";

const MAX_AT_EXIT = 32;

const atExitCounts = new WeakMap<PluginScope, number>();

/** Goes through Python, so that any Python code on the stack is unwound too. */
function halt(subject: string, why: Halt): never {
  return enter(subject, ({ turn }) => {
    turn.stop(why);
    throw why.error;
  });
}

/** Stops the plugin with a message. Neither its cleanups nor its `Py_AtExit` functions run. */
export function Py_FatalError(message: string): never {
  const error = new EztrError(
    "python-fatal-error",
    `Fatal Python error: ${message}`,
    "Mend the cause and save.",
  );
  return halt("Py_FatalError", { error, cleanups: false });
}

/** Stops the plugin, runs its cleanups and reports the status. The next save loads it again. */
export function Py_Exit(status: number): never {
  const error = new EztrError(
    "exit",
    `The plugin called Py_Exit with status ${status}.`,
    "Save it to load it again.",
  );
  return halt("Py_Exit", { error, cleanups: true });
}

/** Runs a function when the plugin unloads, the last one first. It returns 0, or -1 once there are 32. */
export function Py_AtExit(cleanup: () => void): number {
  const scope = requireScope("Py_AtExit");
  const count = atExitCounts.get(scope) ?? 0;
  if (count >= MAX_AT_EXIT || typeof cleanup !== "function") return -1;
  atExitCounts.set(scope, count + 1);
  scope.onCleanup(cleanup);
  return 0;
}
