/** EZTR prints the quotes in a dump unescaped, so a C file that is made of dumps may not be C at all. */
import type { Problem } from "../../problems/problem.ts";
import { warning } from "../warning.ts";
import { MISTAKES } from "./mistakes.ts";

const ESCAPE_BREAK_OR_QUOTE = /\\.|" EZTR_\w+ "|" "\\x[\dA-F]{2}" "|"/g;
/** Where an author's own macros might be, a word between two literals could be one. */
const OWN_MACROS = /#\s*(define|include\s*["<](?!(eztr_api|modding|global|recomputils|recompconfig)\.h))/;

/** Whether its quotes pair up, with nothing between the literals but EZTR's macros or what looks like one. */
function isC(content: string): boolean {
  const parts = content.replace(/\\./g, "").split('"');
  const between = parts.filter((_part, at) => at % 2 === 1).join(" ");
  return (
    parts.length % 2 === 1 && (between.includes("/*") || between.replace(/\b[A-Z]+_\w+/g, "").trim() === "")
  );
}

export function escapeBareQuotes(file: string, text: string): { text: string; problems: Problem[] } {
  const problems: Problem[] = [];
  if (OWN_MACROS.test(text)) return { text, problems };
  const lines = text.split(/\r\n|\r|\n/).map((line, at, all) => {
    const isContent = /^\s*(true|false),$/.test(all[at - 1] ?? "") && all[at + 1]?.trim() === "NULL";
    const [, indent = "", content] = /^(\s*)"(.*)",$/.exec(isContent ? line : "") ?? [];
    if (content === undefined || isC(content)) return line;
    problems.push(warning(MISTAKES.bareQuote, { file, line: at + 1 }));
    return `${indent}"${content.replace(ESCAPE_BREAK_OR_QUOTE, (found) => (found === '"' ? '\\"' : found))}",`;
  });
  return { text: lines.join("\n"), problems };
}
