import type { Command } from "commander";
import { listMessages } from "../../messages/json.ts";
import { conflictProblem } from "../../messages/table.ts";
import { formatList } from "../format-list.ts";
import { withHost } from "../open-host.ts";
import type { CommonOptions } from "../options.ts";
import { coloursFor, note, print, printJson, reportProblems } from "../output.ts";

export function define(command: Command): void {
  command.action((options: CommonOptions) =>
    withHost(options, (host) => {
      const { messages, problems } = listMessages(host);
      if (options.json) printJson(messages);
      else if (messages.length > 0) print(formatList(messages, coloursFor(process.stdout)));
      else note("No plugin supplies a message.");
      reportProblems([...host.problems, ...problems, ...host.table.conflicts.map(conflictProblem)]);
    }),
  );
}
