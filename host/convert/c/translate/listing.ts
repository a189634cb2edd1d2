import { carryComments, trailingComment } from "../../source/comments.ts";
import type { Syntax } from "../read/syntax.ts";

/** The lines of a statement or an entry, with the comments and the empty line that it had in C. */
export function withComments(node: Syntax, lines: readonly string[]): string[] {
  const above = carryComments(node.above);
  const beside = trailingComment(node.beside);
  const gap = node.afterEmptyLine && node.type !== "comment" ? [""] : [];
  const code =
    lines.length === 0 && beside
      ? [beside.trim()]
      : lines.map((line, at) => (at === lines.length - 1 ? line + beside : line));
  return [...above, ...gap, ...code];
}
