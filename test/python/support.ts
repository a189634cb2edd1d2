/** Runs Python in the test's own thread, as one plugin that loads afresh for each test. */
import { join } from "node:path";
import { beforeAll, beforeEach, onTestFinished } from "vitest";
import { readIfThere } from "../../host/plugins/source-files.ts";
import { machineOf, startPyodide } from "../../host/python/pyodide.ts";
import { Registry } from "../../sdk/plugin/registry.ts";
import { setScopeFinder } from "../../sdk/plugin/scope.ts";
import { setRuntime } from "../../sdk/python/engine/enter.ts";
import { Runtime } from "../../sdk/python/engine/runtime.ts";
import * as py from "../../sdk/python/index.ts";
import { tempFolder } from "../support/folders.ts";

/** What the host would be to a plugin version. Versions with the same `kept` share an interpreter. */
class TestPlugin {
  id = "sample";
  phase = "module";
  registry = new Registry();
  folder = tempFolder();
  entry = join(this.folder, "index.ts");
  lines = [];
  stopped;
  kept;
  #cleanups = [];
  #releases = [];
  #removals = [];

  constructor(kept) {
    this.kept = kept;
  }

  log = (level, text) => this.lines.push(`${level}: ${text}`);
  readWatched = readIfThere;
  pause = () => undefined;
  withPatience = (_milliseconds, work) => work();
  onCleanup = (step) => this.#cleanups.push(step);
  onRelease = (step) => this.#releases.push(step);
  onRemove = (step) => this.#removals.push(step);

  stop(error, { cleanups = true } = {}) {
    this.stopped = error;
    if (!cleanups) this.#cleanups = [];
  }

  /** Runs `work` as this plugin's code. */
  run(work) {
    const outer = running;
    setRunning(this);
    try {
      return work();
    } finally {
      setRunning(outer);
    }
  }

  unload() {
    this.phase = "unloaded";
    for (const steps of [this.#cleanups, this.#releases])
      steps
        .splice(0)
        .reverse()
        .forEach((step) => this.run(step));
  }

  remove() {
    this.unload();
    for (const step of this.#removals.splice(0)) step();
  }
}

/** The plugin whose code the test is. */
export let running: TestPlugin;
const setRunning = (plugin) => (running = plugin);

function load(kept) {
  const plugin = new TestPlugin(kept);
  onTestFinished(() => plugin.unload());
  return plugin;
}

export const nextVersion = () => load(running.kept);
export const otherPlugin = () => load(new Map());

export function usePython() {
  const kept = new Map();
  beforeAll(async () => {
    setRuntime(new Runtime(machineOf(await startPyodide()), () => setRuntime(undefined)));
    setScopeFinder(() => running);
  });
  beforeEach(() => void setRunning(load(kept)));
}

/** A handle to the value of an expression, in which `_0`, `_1` and so on are the handles given. */
export function value(source: string, ...handles: number[]) {
  const result = py.REPY_EvalCStr(source, py.REPY_VL_SUH(0, handles.length, ...handles));
  if (result === 0) throw new Error(running.lines.at(-1));
  return result;
}

export const show = (source: string, ...handles: number[]) =>
  py.REPY_CastStr(py.REPY_MakeSUH(value(`repr(${source})`, ...handles)));

export const repr = (handle: number) => show("_0", handle);

/** Runs statements, and gives their scope. */
export function run(source: string, ...handles: number[]) {
  const scope = py.REPY_VL(0, handles.length, ...handles);
  if (!py.REPY_ExecCStr(source, scope)) throw new Error(running.lines.at(-1));
  return scope;
}

/** The class of the stored error, which is then cleared. */
export function takeError() {
  if (!py.REPY_IsErrorSet()) return undefined;
  const name = py.REPY_CastStr(py.REPY_GetAttrCStr(py.REPY_GetErrorType(), "__name__"));
  py.REPY_ClearError();
  return name;
}

/** A call's result, beside the error that it stored. */
export const outcome = (result: unknown) => [result, takeError()];

export const bytes = (hex: string) => Uint8Array.from(Buffer.from(hex, "hex"));
export const hexOf = (data: Uint8Array | string) => Buffer.from(data).toString("hex");
