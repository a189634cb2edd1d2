import { isAbsolute, relative } from "node:path";
import type { Colors } from "picocolors/types.js";
import { formatId } from "../../sdk/text/ids.ts";
import type { Problem } from "./problem.ts";

const EXCERPT_WIDTH = 120;

/** Control characters in a user's text must not drive the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");

/** Relative to the working folder where it lies within it, which is the form that terminals link. */
function shortPath(file: string): string {
  const path = relative(process.cwd(), file);
  return path === "" || path.startsWith("..") || isAbsolute(path) ? file : path;
}

function excerpt({ source, line, column }: Problem, colours: Colors): string[] {
  if (source === undefined || line === undefined) return [];
  const indent = source.length - source.trimStart().length;
  const at = column === undefined ? indent : column - 1;
  const start = at - indent < EXCERPT_WIDTH - 20 ? Math.min(indent, at) : at - EXCERPT_WIDTH / 2;
  const shown = printable(source.slice(start, start + EXCERPT_WIDTH)).replaceAll("\t", " ");
  const gutter = (label: string): string => colours.dim(`${label.padStart(String(line).length)} |`);
  const caret = column === undefined ? [] : [`${gutter("")} ${" ".repeat(at - start)}${colours.red("^")}`];
  return [`${gutter(String(line))} ${shown}`, ...caret];
}

/** A problem for a terminal: what and whose, then where, the line, and what to do. */
export function formatProblem(problem: Problem, colours: Colors): string {
  const { severity, code, plugin, id, message, file, line, column, text, state, detail, remedy } = problem;
  const label = (severity === "error" ? colours.red : colours.yellow)(colours.bold(severity));
  const subject = [plugin, id === undefined ? "" : formatId(id)].filter(Boolean).join(" ");
  const conditions = Object.entries(state ?? {}).map(([key, value]) => `${key}=${value}`);
  const lines = [
    file === undefined
      ? []
      : colours.cyan([printable(shortPath(file)), line, column].filter(Boolean).join(":")),
    excerpt(problem, colours),
    text === undefined ? [] : `Text: ${printable(text)}`,
    conditions.length === 0 ? [] : `When: ${printable(conditions.join(" "))}`,
    detail === undefined ? [] : printable(detail).trimEnd().split("\n").map(colours.dim),
    printable(remedy),
  ];
  const title = `${label} ${colours.dim(`[${code}]`)} ${subject && `${printable(subject)}: `}${printable(message)}`;
  return [title, ...lines.flat()].join("\n  ");
}
