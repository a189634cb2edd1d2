/** Text from the input only ever enters a plugin through `lineComments` or a string literal. */

/** Marks what the author still has to port. */
export const TODO = "TODO(import)";

const LINE_END = /\r\n|[\n\r\u2028\u2029]/;
/** Comments that TypeScript, esbuild, ESLint or Prettier would obey. */
const DIRECTIVE = /(@)(?=ts-|jsx|__)|(prettier|eslint)(?=-)|(source)(?=(?:Mapping)?URL)/g;

/** Line comments, since nothing but a line end can close one. */
function lineComments(text: string): string[] {
  return text.split(LINE_END).map((line) => {
    const safe = line.replace(/[^\P{Cc}\t]|\p{Bidi_Control}/gu, "\uFFFD").replace(DIRECTIVE, "$& ");
    return `// ${safe}`.trimEnd();
  });
}

/** A marked comment that says what is left to do, above the code that it is about. */
export function todoComment(message: string, code?: string): string[] {
  const wrapped = `${TODO}: ${message}`.match(/\S.{0,84}(?=\s|$)|\S+/g) ?? [];
  return lineComments([...wrapped, ...(code === undefined ? [] : [code])].join("\n"));
}

function commentText(comment: string): string {
  if (comment.startsWith("//")) return comment.replace(/^\/+ ?/, "");
  const lines = comment
    .replace(/^\/\*+/, "")
    .replace(/\*\/$/, "")
    .trim()
    .split("\n");
  const isStarred = lines.slice(1).every((line) => line.trimStart().startsWith("*"));
  return (isStarred ? lines.map((line) => line.replace(/^\s*\* ?/, "")) : lines).join("\n");
}

/** The lines for some of C's comments. An empty string stays an empty line. */
export const carryComments = (comments: readonly string[] = []): string[] =>
  comments.flatMap((comment) => (comment === "" ? [""] : lineComments(commentText(comment))));

/** C's comments as the end of a line of code. */
export function trailingComment(comments: readonly string[] = []): string {
  const text = comments.map(commentText).join(" ").split(LINE_END).join(" ");
  return text.trim() === "" ? "" : ` ${lineComments(text).join("")}`;
}
