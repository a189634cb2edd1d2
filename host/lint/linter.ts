import { setTimeout } from "node:timers/promises";
import { EventEmitter } from "eventemitter3";
import type { Host } from "../host.ts";
import type { Problem } from "../problems/problem.ts";
import { HostLint } from "./lint.ts";
import { identify } from "./report.ts";

/** Whoever saved is waiting to see the new text, so the lint lets that go first. */
const HEAD_START_MS = 100;

/** Follows a running host, and lints after each swap without holding up requests or the next reload. */
export class Linter extends EventEmitter<{ change: [added: Problem[]] }> {
  /** Findings and conflicts. What `host.problems` has is not repeated here. */
  problems: readonly Problem[] = [];
  readonly #host: Host;
  #lint: HostLint;
  #current = new AbortController();
  #pass = Promise.resolve();

  constructor(host: Host) {
    super();
    this.#host = host;
    this.#lint = new HostLint(host);
    host.on("load", this.#restart).on("reload", this.#restart);
    this.#restart();
  }

  /** Lints everything again, as is needed when the vanilla messages have changed. */
  refresh(): void {
    this.#lint = new HostLint(this.#host);
    this.#restart();
  }

  /** Resolves once `problems` is about the table that is live. */
  async settled(): Promise<void> {
    for (let awaited; awaited !== this.#pass;) {
      await this.#host.settled();
      await (awaited = this.#pass);
    }
  }

  close(): void {
    this.#host.off("load", this.#restart).off("reload", this.#restart);
    this.#current.abort();
  }

  readonly #restart = (): void => {
    this.#current.abort();
    this.#current = new AbortController();
    const { signal } = this.#current;
    this.#pass = this.#run(signal).catch((error: unknown) => {
      if (!signal.aborted) this.#host.logger.error({ err: error }, "The lint failed.");
    });
  };

  async #run(signal: AbortSignal): Promise<void> {
    await setTimeout(HEAD_START_MS, undefined, { signal });
    const problems = await this.#lint.run(signal);
    if (JSON.stringify(problems) === JSON.stringify(this.problems)) return;
    const known = new Set(this.problems.map(identify));
    this.problems = problems;
    this.emit(
      "change",
      problems.filter((problem) => !known.has(identify(problem))),
    );
  }
}
