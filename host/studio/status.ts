import { asBuffer } from "../files/as-buffer.ts";
import type { Host } from "../host.ts";
import type { Problem } from "../problems/problem.ts";
import type { PluginMessages, Status } from "./api.ts";

/** More than anyone reads, and few enough to send and draw at once. */
const MAX_LISTED = 300;

export const toBase64 = (bytes: Uint8Array): string => asBuffer(bytes).toString("base64");

const isError = ({ severity }: Problem): boolean => severity === "error";

export const worstProblems = (problems: readonly Problem[]): Problem[] =>
  [...problems.filter(isError), ...problems.filter((problem) => !isError(problem))].slice(0, MAX_LISTED);

export function statusOf(host: Host, problems: readonly Problem[], gameConnected: boolean): Status {
  const revisions = new Map(host.table.plugins.map(({ id, version }) => [id, version.number]));
  const plugins = host.plugins.map((plugin) => ({
    ...plugin,
    // Two plugins may claim one id, and only one of them is live.
    revision: plugin.state === "blocked" ? undefined : revisions.get(plugin.id),
  }));
  const broken = new Set(plugins.filter(({ state }) => state !== "running").map(({ id }) => id));
  const idsOf = (test: (problem: Problem) => boolean): number[] => [
    ...new Set(problems.filter(test).flatMap(({ id }) => id ?? [])),
  ];
  const errors = problems.filter(isError).length;
  return {
    plugins,
    faults: worstProblems(host.problems.filter((problem) => isError(problem) && broken.has(problem.plugin))),
    errors,
    warnings: problems.length - errors,
    flagged: {
      error: idsOf(isError),
      warning: idsOf((problem) => !isError(problem)),
      conflict: idsOf(({ code }) => code === "conflict"),
    },
    gameConnected,
  };
}

/** The buffers go out as they are, so that even 10,000 messages cost the main thread little more than a copy. */
export function pluginMessages(host: Host, id: string): PluginMessages | null {
  const plugin = host.table.plugins.find((candidate) => candidate.id === id);
  if (!plugin) return null;
  const { rows, bytes, details } = plugin.contents.messages;
  return { revision: plugin.version.number, rows: [...rows], base64: toBase64(bytes), details: [...details] };
}
