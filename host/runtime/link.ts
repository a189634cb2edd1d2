/** The plugin thread's end of the line to the main thread. */
import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { EztrError } from "../../sdk/errors.ts";
import { Mailbox } from "../worker/mailbox.ts";
import {
  type Question,
  type Reply,
  Shared,
  type WorkerMessage,
  type WorkerSetup,
} from "../worker/protocol.ts";

if (!parentPort) throw new Error("This module belongs to the plugin thread.");

export const port: MessagePort = parentPort;
export const { shared } = workerData as WorkerSetup;
export const mailbox = new Mailbox((workerData as WorkerSetup).mailbox);
const { answers } = workerData as WorkerSetup;

export function send(message: WorkerMessage): void {
  port.postMessage(message);
}

/** Blocks until the main thread has answered, which is what lets callbacks be synchronous. */
export function ask(question: Question): unknown {
  send(question);
  for (;;) {
    Atomics.store(shared, Shared.answered, 0);
    const reply = receiveMessageOnPort(answers)?.message as Reply | undefined;
    if (reply && "value" in reply) return reply.value;
    if (reply) {
      const { code, message, remedy, location } = reply.failure;
      throw new EztrError(code, message, remedy, location);
    }
    Atomics.wait(shared, Shared.answered, 0);
  }
}

/** Drops the answer to a question whose asker was cut short, so that the next asker does not get it. */
export function dropAnswers(): void {
  while (receiveMessageOnPort(answers));
}
