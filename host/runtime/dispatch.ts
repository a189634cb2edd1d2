/** Serves the main thread's calls, and picks up the pieces after the watchdog has cut one short. */
import { setInterval } from "node:timers";
import { receiveMessageOnPort } from "node:worker_threads";
import { setSession } from "../../sdk/game/session.ts";
import { type Call, type Calls, type Outcome, RUN_PATIENCE_MS, Shared } from "../worker/protocol.ts";
import { dropAnswers, mailbox, port, send, shared } from "./link.ts";
import { pulse, resetRunning, withPatience } from "./running.ts";

/** Each handler also gets the number of its call. */
export type Handlers = {
  [Method in keyof Calls]: (params: Parameters<Calls[Method]>[0], call: number) => ReturnType<Calls[Method]>;
};

const PULSE_INTERVAL_MS = 100;

let service: { handlers: Handlers; onInterrupted: (version: number) => void } | undefined;

/** The calls on the stack: more than one while a long load lets a request through. */
const serving: number[] = [];

function serve(posted: Call | number): void {
  const isMailed = typeof posted === "number";
  const { call, method, params }: Call = isMailed
    ? { call: posted, method: "answer", params: mailbox.takeRequest() }
    : posted;
  const handler = service?.handlers[method] as (params: unknown, call: number) => unknown;
  const reply = (value: unknown): void =>
    send(
      isMailed && mailbox.putOutcome(value as Outcome | undefined) ? call : { type: "result", call, value },
    );
  serving.push(call);
  const result = handler(params, call);
  serving.pop();
  if (result instanceof Promise) void result.then(reply);
  else reply(result);
}

/** Called whenever the event loop enters this thread's code, and so with nothing else on the stack. */
export function checkIn(): void {
  pulse();
  const interrupted = Atomics.exchange(shared, Shared.interrupted, 0);
  if (interrupted === 0) return;
  resetRunning();
  setSession(undefined);
  dropAnswers();
  for (const call of serving.splice(0)) send({ type: "abandoned", call });
  service?.onInterrupted(interrupted);
}

/** Serves calls from within a long load, so that no callback has to wait for its end. */
export function serveWaitingCalls(): void {
  pulse();
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
    const call = next.message as Call | number;
    withPatience(RUN_PATIENCE_MS, () => serve(call));
    pulse();
  }
}

export function startServing(handlers: Handlers, onInterrupted: (version: number) => void): void {
  service = { handlers, onInterrupted };
  port.on("message", (call: Call | number) => {
    checkIn();
    serve(call);
  });
  setInterval(checkIn, PULSE_INTERVAL_MS);
}
