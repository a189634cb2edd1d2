/** Keeps one Python running in the plugin thread, from the first plugin that needs it. */
import { setImmediate } from "node:timers";
import type { PluginScope } from "../../sdk/plugin/scope.ts";
import { setRuntime } from "../../sdk/python/engine/enter.ts";
import { Runtime } from "../../sdk/python/engine/runtime.ts";
import { interruptListeners } from "../runtime/running.ts";
import { machineOf, startPyodide } from "./pyodide.ts";

let starting: Promise<void> | undefined;

async function start(): Promise<void> {
  const runtime = new Runtime(machineOf(await startPyodide()), (users) => {
    interruptListeners.delete(interrupted);
    replace(users);
  });
  const interrupted = (): void => runtime.interrupted();
  interruptListeners.add(interrupted);
  setRuntime(runtime);
}

/** Reloading a plugin starts the next Python. */
function replace(users: readonly PluginScope[]): void {
  starting = undefined;
  setRuntime(undefined);
  for (const scope of users) scope.reload();
  // By then Emscripten has set the code that a C `exit` asked for.
  setImmediate(() => (process.exitCode = undefined));
}

/** Resolves at once while Python is running. */
export function startPython(): Promise<void> {
  return (starting ??= start().catch((error: unknown) => {
    starting = undefined;
    throw error;
  }));
}
