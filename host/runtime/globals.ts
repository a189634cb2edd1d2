/** Makes the thread's globals act on the calling plugin alone. */
import { Console } from "node:console";
import { Writable } from "node:stream";
import { EztrError } from "../../sdk/errors.ts";
import { setOutput } from "../../sdk/plugin/output.ts";
import { type LogLevel, setScopeFinder } from "../../sdk/plugin/scope.ts";
import { toFailure } from "../problems/failure.ts";
import { Instance } from "./instance.ts";
import { currentInstance, instanceOnStack } from "./instances.ts";
import { send } from "./link.ts";
import { followPromises, ownerOf, type Runnable } from "./running.ts";
import { pluginTimers } from "./timers.ts";

function log(level: LogLevel, output: string): void {
  const text = output.replace(/\n+$/, "");
  const instance = currentInstance();
  if (instance) instance.log(level, text);
  else send({ type: "log", version: 0, level, text });
}

/** Writes at once, unbuffered, since the plugin that wrote is known only for as long as it runs. */
function logStream(level: LogLevel): Writable {
  const stream = new Writable();
  stream.write = (chunk: string | Uint8Array): boolean => {
    log(level, Buffer.from(chunk).toString());
    return true;
  };
  return stream;
}

function redirectOutput(): void {
  const consoleAt = (level: LogLevel): Console =>
    new Console({ stdout: logStream(level), ignoreErrors: false });
  globalThis.console = Object.assign(consoleAt("info"), {
    debug: consoleAt("debug").log.bind(undefined),
    warn: consoleAt("warn").log.bind(undefined),
    error: consoleAt("error").log.bind(undefined),
  });
  Object.defineProperties(process, {
    stdout: { value: logStream("info") },
    stderr: { value: logStream("warn") },
  });
  setOutput({ warn: (error) => currentInstance()?.warn(error), print: (text) => log("info", text) });
}

function confineExits(): void {
  const exit = process.exit.bind(process);
  const stopCaller = (name: string) => (): never => {
    const instance = currentInstance() ?? exit(1);
    const error = new EztrError(
      "exit",
      `The plugin called process.${name}.`,
      "Return, or throw an error, instead.",
    );
    instance.stop(error);
    throw error;
  };
  const kill = process.kill.bind(process);
  process.exit = stopCaller("exit");
  process.abort = stopCaller("abort");
  process.kill = (pid, signal) =>
    pid === process.pid && signal !== 0 ? stopCaller("kill")() : kill(pid, signal);
}

function blame(thrown: unknown, code: string, owner?: Runnable): void {
  const failure = toFailure(thrown, code);
  const instance = owner instanceof Instance ? owner : instanceOnStack(failure.stack);
  if (instance) instance.fail(failure);
  else send({ type: "log", version: 0, level: "error", text: failure.stack ?? failure.message });
}

export function installGlobals(): void {
  followPromises();
  setScopeFinder(currentInstance);
  redirectOutput();
  confineExits();
  Object.assign(globalThis, pluginTimers);
  process.on("uncaughtException", (error) => blame(error, "exception"));
  process.on("unhandledRejection", (reason, promise) =>
    blame(reason, "unhandled-rejection", ownerOf(promise)),
  );
}
