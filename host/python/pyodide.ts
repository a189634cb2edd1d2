/** The only file that uses what is private to Pyodide: `_module`, `_makeSnapshot` and `_loadSnapshot`. */
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { promisify } from "node:util";
import { Worker } from "node:worker_threads";
import { gunzip } from "node:zlib";
import { loadPyodide, type PyodideAPI, version } from "pyodide";
import { C_FUNCTIONS, C_VARIABLES, type Machine } from "../../sdk/python/engine/machine.ts";
import { cachePath } from "../files/cache.ts";
import { packagePath } from "../files/package.ts";
import { writeAtomically } from "../files/write.ts";
import { decodeSource } from "./loader.ts";
import { type EmscriptenFiles, MountedFiles } from "./mounted-files.ts";

interface EmscriptenModule extends Pick<Machine, "addFunction"> {
  readonly [name: `_${string}`]: unknown;
  readonly HEAPU8: Uint8Array;
  readonly FS: EmscriptenFiles;
}

/** Goes up when `settings` changes, since a snapshot holds on to them. */
const CACHE_FORMAT = 1;

const entry = createRequire(import.meta.url).resolve("pyodide");
const settings = { indexURL: dirname(entry), env: { PYTHONUNBUFFERED: "1" } };
const cached = (name: string): string => cachePath(`python-${version}-${CACHE_FORMAT}`, name);

const SNAPSHOT_MAKER = `
  const { parentPort, workerData: { entry, settings } } = require("node:worker_threads");
  require(entry).loadPyodide({ ...settings, _makeSnapshot: true }).then((pyodide) =>
    parentPort.postMessage(require("node:zlib").gzipSync(pyodide.makeMemorySnapshot(), { level: 1 })));
`;

/** A cold start blocks its thread for seconds, so it gets one of its own, and plugins go on answering. */
async function makeSnapshot(): Promise<Uint8Array> {
  const maker = new Worker(SNAPSHOT_MAKER, { eval: true, execArgv: [], workerData: { entry, settings } });
  const [snapshot] = (await once(maker, "message").finally(() => void maker.terminate())) as [Uint8Array];
  // A cache that cannot be written only makes the next start slow.
  await writeAtomically(cached("snapshot.gz"), snapshot).catch(() => undefined);
  return snapshot;
}

/** Unpacking also finds a damaged file, by its checksum. */
async function restore(snapshot: Uint8Array): Promise<PyodideAPI> {
  return loadPyodide({
    ...settings,
    _loadSnapshot: await promisify(gunzip)(snapshot, { chunkSize: 2 ** 22 }),
  });
}

export const startPyodide = (): Promise<PyodideAPI> =>
  readFile(cached("snapshot.gz"))
    .then(restore)
    .catch(() => makeSnapshot().then(restore))
    .catch(() => loadPyodide(settings));

function exportsOf<Name extends string, Value>(
  module: EmscriptenModule,
  names: readonly Name[],
): Record<Name, Value> {
  return Object.fromEntries(names.map((name) => [name, module[`_${name}`]])) as Record<Name, Value>;
}

export function machineOf(pyodide: PyodideAPI): Machine {
  const module = (pyodide as unknown as { _module: EmscriptenModule })._module;
  return {
    functions: exportsOf(module, C_FUNCTIONS),
    variables: exportsOf(module, C_VARIABLES),
    files: new MountedFiles(module.FS),
    packageFolder: packagePath("assets", "python"),
    bytecodeFolder: cached("bytecode"),
    heap: () => module.HEAPU8,
    addFunction: (implementation, signature) => module.addFunction(implementation, signature),
    decodeSource,
    listen(listener) {
      const writerTo = (stream: "stdout" | "stderr"): { write(bytes: Uint8Array): number } => ({
        write(bytes: Uint8Array) {
          listener.output(stream, bytes);
          return bytes.length;
        },
      });
      pyodide.setStdin({ stdin: () => null });
      pyodide.setStdout(writerTo("stdout"));
      pyodide.setStderr(writerTo("stderr"));
      // Python reads element 0 of this "buffer" to learn of signals, which gives us a moment without a second thread.
      const signals = {
        get 0() {
          listener.poll();
          return 0;
        },
        set 0(_cleared) {
          // There is never a signal to clear.
        },
      };
      pyodide.setInterruptBuffer(signals as unknown as Int32Array);
    },
  };
}
