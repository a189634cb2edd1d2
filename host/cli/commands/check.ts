import type { Command } from "commander";
import { lintHost } from "../../lint/lint.ts";
import { formatProblem } from "../../problems/format.ts";
import { hasErrors, type Problem } from "../../problems/problem.ts";
import { withHost } from "../open-host.ts";
import type { CommonOptions } from "../options.ts";
import { coloursFor, EXIT_FAULT, note, plural, print, printJson } from "../output.ts";

function summary(problems: readonly Problem[], messages: number): string {
  const errors = problems.filter(({ severity }) => severity === "error").length;
  const found = `${plural(errors, "error")} and ${plural(problems.length - errors, "warning")}`;
  return `${problems.length === 0 ? "No problems" : found} in ${plural(messages, "message")}.`;
}

/** Editors and CI show `message` alone, so there it says under which state the problem arose. */
function standalone(problem: Problem): Problem {
  const pairs = Object.entries(problem.state ?? {}).map((pair) => pair.join("="));
  return pairs.length === 0
    ? problem
    : { ...problem, message: `${problem.message} (When ${pairs.join(", ")}.)` };
}

export function define(command: Command): void {
  command
    .option("--strict", "exit with 1 on warnings too")
    .action((options: CommonOptions & { strict?: true }) =>
      withHost(options, async (host) => {
        const problems = await lintHost(host);
        if (options.strict ? problems.length > 0 : hasErrors(problems)) process.exitCode = EXIT_FAULT;
        if (options.json) {
          printJson(problems.map(standalone));
          return;
        }
        const colours = coloursFor(process.stdout);
        for (const problem of problems) print(`${formatProblem(problem, colours)}\n`);
        note(summary(problems, host.table.entries.length));
        if (!host.rom) note("To compare endings and prices with the game's own, run `eztr extract`.");
      }),
    );
}
