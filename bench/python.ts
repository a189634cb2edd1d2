/** A call into Python, the time from a save to its text, and memory over many saves. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { loadPyodide } from "pyodide";
import type { PyCallable, PyProxy } from "pyodide/ffi";
import { packagePath } from "../host/files/package.ts";
import type * as Embedding from "../host/index.ts";
import { type Figure, interleave, median, milliseconds } from "./support/figures.ts";
import { folderWith } from "./support/processes.ts";

const CALLS = 20_000;
const [WARM_SAVES, SAVES] = [200, 1000];
const SAVE_TARGET_MS = 100;
const [EVAL_ID, MEMORY_ID, EDITED_ID] = [1, 2, 3];

/** Plugins have a thread of their own, so this one measures there and answers with the figure. */
const METER = `
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { replace } from "eztr-ts";
import {
  REPY_CastS32, REPY_CODE_EVAL, REPY_CompileCStr, REPY_CreateS32_SUH, REPY_Eval, REPY_MakeSUH, REPY_Release, REPY_VL,
} from "eztr-ts/python";

const code = REPY_CompileCStr("_0 + _1", "sum", REPY_CODE_EVAL);
const scope = REPY_VL(0, 2, REPY_CreateS32_SUH(20), REPY_CreateS32_SUH(22));
if (REPY_CastS32(REPY_MakeSUH(REPY_Eval(code, scope, 0))) !== 42) throw new Error("The sum is wrong.");

replace(${EVAL_ID}, () => {
  const start = performance.now();
  for (let call = 0; call < ${CALLS}; call++) REPY_Release(REPY_Eval(code, scope, 0));
  return String(performance.now() - start);
});

setFlagsFromString("--expose-gc");
replace(${MEMORY_ID}, () => {
  runInNewContext("gc")();
  const { heapUsed, external } = process.memoryUsage();
  return String((heapUsed + external) / 2 ** 20);
});
`;

/** Each version holds a megabyte, so that keeping even a few would show. */
const editedSource = (mark: string): string => `
import json, random
from eztr import red, replace

ballast = bytearray(2**20)
for index in range(10):
    replace(0x2000 + index, t"Ask for {red(index)}.")
replace(${EDITED_ID}, lambda game: "${mark}")
`;

const figureFrom = async (host: Embedding.PluginHost, id: number): Promise<number> =>
  Number((await host.show(id)).text);

async function evaluation(host: Embedding.PluginHost): Promise<Figure> {
  const pyodide = await loadPyodide();
  const [evaluate, code, scope] = ["eval", "compile('_0 + _1', 'sum', 'eval')", "{'_0': 20, '_1': 22}"].map(
    (source): unknown => pyodide.runPython(source),
  ) as [PyCallable, PyProxy, PyProxy];
  const times = await interleave(
    { rounds: 41, warmUp: 10 },
    {
      ours: () => figureFrom(host, EVAL_ID),
      theirs: () =>
        milliseconds(() => {
          for (let call = 0; call < CALLS; call++) evaluate(code, scope);
        }),
    },
  );
  const [ours, theirs] = [(times.ours * 1000) / CALLS, (times.theirs * 1000) / CALLS];
  return {
    work: "Precompiled `REPY_Eval`, and its release",
    peer: "Pyodide's proxies",
    unit: "µs",
    ours,
    theirs,
    limit: 1,
  };
}

async function saves(host: Embedding.PluginHost, file: string): Promise<Figure[]> {
  let count = 0;
  let onReload = (): void => undefined;
  host.on("reload", () => onReload());

  async function save(): Promise<void> {
    const mark = `save ${++count}`;
    const reloaded = new Promise<void>((resolve) => (onReload = resolve));
    writeFileSync(file, editedSource(mark));
    await reloaded;
    if ((await host.show(EDITED_ID)).text !== mark) throw new Error(`"${mark}" was not served.`);
  }
  async function memoryAfter(total: number, times: number[] = []): Promise<number> {
    while (times.length < total) times.push(await milliseconds(save));
    return figureFrom(host, MEMORY_ID);
  }

  const times: number[] = [];
  const [before, after] = [await memoryAfter(WARM_SAVES), await memoryAfter(SAVES, times)];
  return [
    {
      work: "Save a `.py` plugin",
      peer: "the target",
      unit: "ms",
      ours: median(times),
      theirs: SAVE_TARGET_MS,
      limit: 1,
    },
    {
      work: "Plugin memory after 1,000 `.py` saves",
      peer: "before them",
      unit: "MB",
      ours: after,
      theirs: before,
      limit: 1.05,
    },
  ];
}

export async function run(): Promise<Figure[]> {
  const { startHost } = (await import(
    pathToFileURL(packagePath("dist/host/index.js")).href
  )) as typeof Embedding;
  const folder = folderWith({ "meter.ts": METER, "edited.py": editedSource("first") });
  const host = await startHost({ plugins: folder, watch: true });
  try {
    return [await evaluation(host), ...(await saves(host, join(folder, "edited.py")))];
  } finally {
    await host.close();
  }
}
