import { basename } from "node:path";
import { EztrError } from "../../../sdk/errors.ts";
import { formatId, HIGHEST_VANILLA_ID } from "../../../sdk/text/ids.ts";
import { type Problem, problemFrom } from "../../problems/problem.ts";
import { mendFormat } from "../c/format.ts";
import type { Call } from "../source/calls.ts";
import { warning } from "../warning.ts";
import type { Dump } from "./read.ts";

/** A call for each message, and a warning for each dump that gives none. Logs repeat a message each time it opens. */
export function importDumps(dumps: readonly (Dump | EztrError)[]): { calls: Call[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const kept = new Map<number, { call: Call; dump: Dump }>();
  for (const dump of dumps) {
    if (dump instanceof EztrError) {
      problems.push(problemFrom(dump, "", "warning"));
      continue;
    }
    const { id, header, content, location } = dump;
    const warn = (code: string, message: string, remedy: string): unknown =>
      problems.push(warning({ code, message, remedy }, location));
    if (id === undefined) {
      warn(
        "bad-dump",
        "A dump was left out, since no ID stands above it.",
        'Put a line such as "0x061B" before it.',
      );
    } else if (id > HIGHEST_VANILLA_ID) {
      warn(
        "bad-dump",
        `A dump was left out, since ${formatId(id)} is past the game's own IDs.`,
        "Import the mod that adds this message.",
      );
    } else {
      const { terms, findings } = mendFormat([{ bytes: content }], { pipes: false, args: undefined });
      const fixed = [formatId(id).toLowerCase(), ...header, "false"].map((code) => ({ terms: [code] }));
      const call = { callee: "EZTR_Basic_ReplaceText", args: [...fixed, { terms }, { terms: ["null"] }] };
      const first = kept.get(id);
      if (!first) {
        kept.set(id, { call, dump });
        for (const finding of findings) problems.push(warning(finding, location));
      } else if (JSON.stringify(first.call) !== JSON.stringify(call)) {
        const { file, line = 0 } = first.dump.location;
        warn(
          "duplicate-message",
          `${formatId(id)} is dumped twice, and differs. The first is kept, from ${basename(file)}:${line}.`,
          "Delete the one that you do not want, and import again.",
        );
      }
    }
  }
  return { calls: [...kept.values()].map(({ call }) => call), problems };
}
