import { MessageChannel, type MessagePort, type Worker } from "node:worker_threads";
import { EztrError } from "../../sdk/errors.ts";
import type { GameAccess } from "../game/access.ts";
import { type Failure, toFailure } from "../problems/failure.ts";
import { crashed } from "./faults.ts";
import { Mailbox } from "./mailbox.ts";
import {
  type Call,
  type Calls,
  type Notice,
  type Question,
  type Reply,
  RUN_PATIENCE_MS,
  Shared,
  type WorkerMessage,
} from "./protocol.ts";
import { spawnWorker } from "./spawn.ts";
import { Watchdog } from "./watchdog.ts";

export interface ThreadListener {
  notice(notice: Notice): void;
  customIds(keys: readonly string[]): number[];
  readWatched(version: number, path: string): Uint8Array | undefined;
  stalled(version: number): void;
  /** The thread is gone, with every plugin in it. `culprit` is the version that was running, or 0. */
  lost(culprit: number, failure: Failure): void;
}

interface PendingCall {
  readonly resolve: (value: unknown) => void;
  readonly game: GameAccess | undefined;
}

const tooLate = (): EztrError =>
  new EztrError(
    "too-late",
    "The game stopped waiting for this callback.",
    "Do slow work in init or a timer.",
  );

/** One worker that runs plugins, seen from the main thread. */
export class PluginThread {
  readonly #listener: ThreadListener;
  readonly #shared = new Int32Array(new SharedArrayBuffer(Object.keys(Shared).length * 4));
  readonly #answers: MessagePort;
  readonly #worker: Worker;
  readonly #watchdog: Watchdog;
  readonly #pending = new Map<number, PendingCall>();
  /** The game in which each block of `recomp_alloc` lies. */
  readonly #blocks = new Map<number, GameAccess>();
  readonly #mailbox = new Mailbox();
  /** The last call that used the mailbox, which it holds for as long as it is pending. */
  #mailed = 0;
  #lastCall = 0;
  #closed = false;

  constructor(listener: ThreadListener) {
    const { port1, port2 } = new MessageChannel();
    this.#listener = listener;
    this.#answers = port1;
    this.#shared[Shared.patience] = RUN_PATIENCE_MS;
    this.#worker = spawnWorker({ shared: this.#shared, answers: port2, mailbox: this.#mailbox.memory })
      .on("message", (message: WorkerMessage) => this.#receive(message))
      .on("error", (error) => this.#lose({ ...crashed("the plugin thread"), detail: error.stack }))
      .on("exit", () => this.#lose(crashed("the plugin thread")));
    this.#watchdog = new Watchdog(this.#shared, this.#worker.threadId, {
      stalled: (version) => listener.stalled(version),
      interrupted: (version, failure) => listener.notice({ type: "stopped", version, failure }),
      stuck: (failure) => this.#lose(failure),
    });
  }

  /** Gives `undefined` for a call that was cut short. `game` answers the call's questions about memory. */
  call<Method extends keyof Calls>(
    method: Method,
    params: Call<Method>["params"],
    game?: GameAccess,
  ): Promise<Awaited<ReturnType<Calls[Method]>> | undefined> {
    if (this.#closed) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      const call = ++this.#lastCall;
      this.#pending.set(call, { resolve: resolve as PendingCall["resolve"], game });
      const mayMail = method === "answer" && !this.#pending.has(this.#mailed);
      if (mayMail && this.#mailbox.putRequest(params as Call<"answer">["params"])) this.#mailed = call;
      this.#worker.postMessage(
        this.#mailed === call ? call : ({ call, method, params } satisfies Call<Method>),
      );
    });
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#watchdog.stop();
    this.#answers.close();
    this.#pending.forEach(({ resolve }) => resolve(undefined));
    this.#pending.clear();
    this.#blocks.forEach((game, address) => game.free?.(address));
    this.#blocks.clear();
    await this.#worker.terminate();
  }

  #lose(failure: Failure): void {
    if (this.#closed) return;
    this.#listener.lost(Atomics.load(this.#shared, Shared.running), failure);
    // A thread that is stuck in a system call ends only when that returns, so nothing waits for it.
    this.#worker.unref();
    void this.close();
  }

  #receive(posted: WorkerMessage): void {
    const message =
      typeof posted === "number"
        ? ({ type: "result", call: posted, value: this.#mailbox.takeOutcome() } as const)
        : posted;
    switch (message.type) {
      case "result":
      case "abandoned":
        this.#pending.get(message.call)?.resolve(message.type === "result" ? message.value : undefined);
        this.#pending.delete(message.call);
        break;
      case "free":
        this.#blocks.get(message.address)?.free?.(message.address);
        this.#blocks.delete(message.address);
        break;
      case "page":
      case "allocate":
      case "file":
      case "ids":
        this.#answer(message).then(
          (value) => this.#reply({ value }),
          (error: unknown) =>
            this.#reply({ failure: toFailure(error instanceof EztrError ? error : tooLate()) }),
        );
        break;
      default:
        this.#listener.notice(message);
    }
  }

  async #answer(question: Question): Promise<unknown> {
    if (question.type === "ids") return this.#listener.customIds(question.keys);
    if (question.type === "file") return this.#listener.readWatched(question.version, question.path);
    const game = this.#pending.get(question.call)?.game;
    if (!game) throw tooLate();
    // A copy, since a view would take its whole buffer across.
    if (question.type === "page")
      return new Uint8Array(await game.readPages(question.address, question.count));
    const address = (await game.allocate?.(question.size)) ?? 0;
    if (address !== 0) this.#blocks.set(address, game);
    return address;
  }

  #reply(reply: Reply): void {
    this.#answers.postMessage(reply);
    Atomics.store(this.#shared, Shared.answered, 1);
    Atomics.notify(this.#shared, Shared.answered);
  }
}
