import { setTimeout } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { EventEmitter } from "eventemitter3";
import type { Host } from "../host.ts";
import type { Entry } from "../plugins/version.ts";
import type { Problem } from "../problems/problem.ts";
import { HostLint } from "./lint.ts";
import { without } from "./report.ts";

/** Whoever saved is waiting to see the new text, so the lint lets that go first. */
const HEAD_START_MS = 100;

export interface LinterEvents {
  /** The findings are not what they were. */
  change: [added: readonly Problem[]];
  /** A pass has ended, whatever it found. */
  done: [];
}

/** Follows a running host, and lints after each swap without holding up requests or the next reload. */
export class Linter extends EventEmitter<LinterEvents> {
  readonly #host: Host;
  #lint: HostLint;
  #findings: readonly Problem[] = [];
  #current = new AbortController();
  #pass = Promise.resolve();

  constructor(host: Host) {
    super();
    this.#host = host;
    this.#lint = new HostLint(host);
    host.on("load", this.#restart).on("reload", this.#restart);
    this.#restart();
  }

  /** Findings and conflicts. What `host.problems` has is not repeated here. */
  get problems(): readonly Problem[] {
    return without(this.#findings, this.#host.problems);
  }

  writtenBy(entry: Entry): readonly Uint8Array[] {
    return this.#lint.writtenBy(entry);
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
    const before = this.#findings;
    this.#findings = await this.#lint.run(signal);
    if (!isDeepStrictEqual(this.#findings, before)) this.emit("change", without(this.problems, before));
    this.emit("done");
  }
}
