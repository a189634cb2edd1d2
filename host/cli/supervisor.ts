/**
 * Runs a command that loads plugins in a child process. One huge allocation can end a whole Node process whatever a
 * worker's limits say; then the command starts again, without the plugin that was running.
 */
import { fork } from "node:child_process";
import { once } from "node:events";
import type { Suspect } from "../plugins/manager.ts";
import { type InheritedState, type Report, STATE_VARIABLE } from "./supervised.ts";

/** A host that dies this soon with no plugin to blame will only do it again. */
const SHORTEST_LIFE_MS = 1000;
const STOP_TIMEOUT_MS = 5000;
/** The exit codes that a command gives of its own accord. */
const LAST_ORDINARY_CODE = 2;
const EXIT_INTERRUPTED = 130;

export async function supervise(script: string, args: readonly string[]): Promise<number> {
  let state: InheritedState = { suspects: [] };
  let stopChild = (): void => undefined;
  const stopping = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => {
      stopping.abort();
      stopChild();
    });
  }

  for (;;) {
    const child = fork(script, args, { env: { ...process.env, [STATE_VARIABLE]: JSON.stringify(state) } });
    const started = performance.now();
    const running: { suspect: Suspect | null; port?: number } = { suspect: null };
    child.on("message", (report: Report) => Object.assign(running, report));
    // Letting go of the channel asks the child to stop on Windows too, where a signal would kill it outright.
    stopChild = () => {
      if (child.connected) child.disconnect();
      setTimeout(() => child.kill("SIGKILL"), STOP_TIMEOUT_MS).unref();
    };

    const [code] = (await once(child, "exit")) as [number | null];
    if (code !== null && code <= LAST_ORDINARY_CODE) return code;
    if (stopping.signal.aborted) return EXIT_INTERRUPTED;
    const { suspect, port } = running;
    const isNew =
      suspect !== null && !state.suspects.some(({ path, loaded }) => path === suspect.path && !loaded);
    if (!isNew && (port === undefined || performance.now() - started < SHORTEST_LIFE_MS)) {
      process.stderr.write("The host process died, and no plugin is known to be the cause.\n");
      return 1;
    }
    process.stderr.write("The host process died. Starting it again.\n");
    // Once a host has served, earlier suspects may have been mended since.
    const earlier = port === undefined ? state.suspects : [];
    state = { suspects: suspect ? [...earlier, suspect] : earlier, port: port ?? state.port };
  }
}
