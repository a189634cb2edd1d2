// Loaded into every thread of the processes under test. On SIGUSR2, a process notes what its heaps hold after a collection.
import { appendFileSync } from "node:fs";
import { BroadcastChannel, isMainThread, threadId, workerData } from "node:worker_threads";

function heapSize() {
  // The second collection waits for the buffers that the first has freed.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const channel = new BroadcastChannel("soak");

if (isMainThread) {
  /** By thread, the sizes that have come in. */
  const sizes = new Map();
  let isAsked = false;
  const noteIfComplete = () => {
    if (!isAsked || [...sizes.values()].includes(undefined)) return;
    isAsked = false;
    appendFileSync(
      process.env.EZTR_SOAK_HEAPS,
      `${[...sizes.values()].reduce((sum, size) => sum + size, heapSize())}\n`,
    );
  };
  process.on("worker", (worker) => {
    const id = worker.threadId;
    worker.on("exit", () => (sizes.delete(id), noteIfComplete()));
  });
  channel.onmessage = ({ data }) => (sizes.set(data.threadId, data.size), noteIfComplete());
  process.on("SIGUSR2", () => {
    isAsked = true;
    for (const id of sizes.keys()) sizes.set(id, undefined);
    channel.postMessage({});
    noteIfComplete();
  });
} else if (workerData?.answers) {
  // A thread for plugins, and not one of the loader's.
  channel.onmessage = ({ data }) => data.threadId ?? channel.postMessage({ threadId, size: heapSize() });
  channel.postMessage({ threadId, size: heapSize() });
}
channel.unref();
