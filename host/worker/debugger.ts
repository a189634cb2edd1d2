import { Session } from "node:inspector";
import { isMainThread } from "node:worker_threads";

interface DebuggerMessage {
  readonly id?: number;
  readonly method?: string;
  readonly params?: {
    readonly scriptId?: string;
    readonly url?: string;
    readonly callFrames?: { location: { scriptId: string; lineNumber: number; columnNumber: number } }[];
  };
}

export interface PausedThread {
  /** Where it stands, with one `script:line:column` for each frame. */
  readonly stack: string;
  /** Lets the thread go on: with the code that it was running, or after unwinding all of it. */
  resume(options: { unwind: boolean }): Promise<void>;
}

/**
 * Pauses a busy worker through V8's debugger. Unlike terminating it, this tells the line that it was on, and lets
 * every other plugin keep its state. Gives `undefined` if the worker is stuck outside JavaScript.
 */
export function pauseThread(threadId: number, timeoutMs: number): Promise<PausedThread | undefined> {
  // Node lets only the main thread attach to workers.
  if (!isMainThread) return Promise.resolve(undefined);
  const session = new Session();
  const scripts = new Map<string | undefined, string | undefined>();
  let sessionId: string | undefined;
  let lastId = 0;
  let onLastReply = (): void => undefined;

  function send(method: string, params?: object): void {
    const message = JSON.stringify({ id: ++lastId, method, params });
    if (sessionId !== undefined) session.post("NodeWorker.sendMessageToWorker", { sessionId, message });
  }

  async function resume({ unwind }: { unwind: boolean }): Promise<void> {
    await new Promise<void>((resolve) => {
      onLastReply = resolve;
      setTimeout(resolve, timeoutMs).unref();
      send("Debugger.resume", { terminateOnResume: unwind });
    });
    session.disconnect();
  }

  return new Promise((resolve) => {
    const giveUp = setTimeout(() => {
      session.disconnect();
      resolve(undefined);
    }, timeoutMs);

    session.connect();
    session.on("NodeWorker.attachedToWorker", ({ params }) => {
      if (!params.workerInfo.title.startsWith(`[worker ${threadId}]`)) return;
      sessionId = params.sessionId;
      send("Debugger.enable");
      send("Debugger.pause");
    });
    session.on("NodeWorker.receivedMessageFromWorker", ({ params: { message } }) => {
      const { id, method, params = {} } = JSON.parse(message) as DebuggerMessage;
      if (id === lastId) onLastReply();
      if (method === "Debugger.scriptParsed") scripts.set(params.scriptId, params.url);
      if (method !== "Debugger.paused") return;
      clearTimeout(giveUp);
      const frames = (params.callFrames ?? []).map(
        ({ location }) =>
          `${scripts.get(location.scriptId) ?? ""}:${location.lineNumber + 1}:${location.columnNumber + 1}`,
      );
      resolve({ stack: frames.join("\n"), resume });
    });
    session.post("NodeWorker.enable", { waitForDebuggerOnStart: false });
  });
}
