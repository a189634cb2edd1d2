// Loaded into every thread of the processes under test. On SIGUSR2, each notes what its heap holds after a collection.
import { appendFileSync } from "node:fs";
import { BroadcastChannel, isMainThread, threadId, workerData } from "node:worker_threads";

function report() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  appendFileSync(process.env.EZTR_SOAK_HEAPS, `${process.pid} ${threadId} ${heapUsed + external}\n`);
}

const channel = new BroadcastChannel("soak");
channel.unref();
if (isMainThread) process.on("SIGUSR2", () => (channel.postMessage(null), report()));
else if (workerData?.answers) channel.onmessage = report;
