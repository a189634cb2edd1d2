import { Worker } from "node:worker_threads";
import { packagePath } from "../files/package.ts";
import type { WorkerSetup } from "./protocol.ts";

const FROM_SOURCE = import.meta.url.endsWith(".ts");
const ENTRY = new URL(`../runtime/main.${FROM_SOURCE ? "ts" : "js"}`, import.meta.url);

/** On Node 20 a worker does not inherit tsx's hooks, so it registers its own. */
function bootstrapFromSource(): string {
  const tsx = JSON.stringify(packagePath("node_modules/tsx/dist/esm/api/index.mjs"));
  return `import(require("node:url").pathToFileURL(${tsx})).then(({ register }) => {
    register({ tsconfig: false });
    return import(${JSON.stringify(ENTRY.href)});
  })`;
}

export function spawnWorker(setup: WorkerSetup): Worker {
  return new Worker(FROM_SOURCE ? bootstrapFromSource() : ENTRY, {
    eval: FROM_SOURCE,
    workerData: setup,
    transferList: [setup.answers],
    // Code that the watchdog cuts short leaves Node's async bookkeeping unbalanced, which the checks abort on.
    execArgv: ["--no-force-async-hooks-checks"],
    // Room for Python to reach its recursion limit. With much more, the watchdog cannot pause a runaway in time.
    resourceLimits: { stackSizeMb: 8, maxOldGenerationSizeMb: 2048, maxYoungGenerationSizeMb: 48 },
  });
}
