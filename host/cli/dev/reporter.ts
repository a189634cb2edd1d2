import { setImmediate } from "node:timers/promises";
import type { Logger } from "pino";
import type { Colors } from "picocolors/types.js";
import { formatId } from "../../../sdk/text/ids.ts";
import type { Bridge } from "../../bridge/bridge.ts";
import type { Host } from "../../host.ts";
import type { Linter } from "../../lint/linter.ts";
import { type MessageChanges, messageChanges } from "../../messages/changes.ts";
import type { Reload } from "../../plugins/manager.ts";
import type { PluginState } from "../../plugins/slot.ts";
import { formatProblem, printable } from "../../problems/format.ts";
import type { Problem } from "../../problems/problem.ts";
import { plural } from "../output.ts";

const MAX_IDS = 6;
const MAX_PROBLEMS = 20;

const OUTCOMES: Record<PluginState | "removed", string> = {
  running: "loaded",
  stale: "failed; its last good version stays live",
  stopped: "stopped",
  failed: "failed",
  blocked: "cannot load",
  disabled: "is disabled",
  removed: "removed",
};

function describeChanges(changes: MessageChanges): string {
  const parts = (["changed", "added", "removed"] as const).flatMap((verb) => {
    const ids = changes[verb];
    if (ids.length === 0) return [];
    return `${verb} ${ids.length > MAX_IDS ? plural(ids.length, "message") : ids.map(formatId).join(", ")}`;
  });
  return parts.join("; ") || "no stored text changed";
}

/** Tells the log what a running host does. Each line also has the facts as fields, for `--json`. */
export class Reporter {
  readonly #host: Host;
  readonly #logger: Logger;
  readonly #colours: Colors;

  constructor(host: Host, colours: Colors) {
    this.#host = host;
    this.#logger = host.logger;
    this.#colours = colours;
    host.on("load", (reload) => this.#loaded(reload));
    host.on("reload", (reload) => void this.#reloaded(reload));
    host.on("fault", (problem) => this.problem(problem));
    host.on("dump", ({ id, text }) => this.say("dump", `${formatId(id)}\n${text.trimEnd()}`, { id }));
  }

  follow(bridge: Bridge, linter: Linter): void {
    bridge.on("connect", () => this.say("game", "The game is connected.", { connected: true }));
    bridge.on("disconnect", () => this.say("game", "The game has disconnected.", { connected: false }));
    linter.on("change", (added) => this.problems(added));
  }

  say(event: string, text: string, fields: object = {}): void {
    this.#logger.info({ event, ...fields }, text);
  }

  problem(problem: Problem): void {
    const level = problem.severity === "error" ? "error" : "warn";
    this.#logger[level]({ event: "problem", ...problem }, formatProblem(problem, this.#colours));
  }

  problems(problems: readonly Problem[]): void {
    for (const problem of problems.slice(0, MAX_PROBLEMS)) this.problem(problem);
    const hidden = problems.length - MAX_PROBLEMS;
    if (hidden > 0) this.say("problem", `…and ${hidden} more. \`eztr check\` lists them all.`);
  }

  #loaded({ table, milliseconds }: Reload): void {
    for (const { id, state, messages } of this.#host.plugins) {
      const outcome = state === "running" ? `loaded, with ${plural(messages, "message")}` : OUTCOMES[state];
      this.say("plugin", `${this.#colours.bold(printable(id))} ${outcome}`, { plugin: id, state, messages });
    }
    const summary = `${plural(table.plugins.length, "plugin")} in ${Math.round(milliseconds)} ms`;
    this.say("load", `Loaded ${summary}`, { milliseconds });
  }

  async #reloaded(reload: Reload): Promise<void> {
    const { plugins, milliseconds } = reload;
    const states = new Map(this.#host.plugins.map(({ id, state }) => [id, state]));
    // Requests that are waiting for the new text go first.
    await setImmediate();
    const changes = messageChanges(reload.before, reload.table);
    const outcomes = plugins.map(
      (id) => `${this.#colours.bold(printable(id))} ${OUTCOMES[states.get(id) ?? "removed"]}`,
    );
    const what =
      outcomes.length > MAX_IDS
        ? `${plural(outcomes.length, "plugin")} reloaded`
        : outcomes.join(", ") || "Settings applied";
    const text = `${what}: ${describeChanges(changes)} ${this.#colours.dim(`(${milliseconds.toFixed(0)} ms)`)}`;
    this.say("reload", text, { plugins, milliseconds, ...changes });
  }
}
