import { basename } from "node:path";
import type { SourceLocation } from "../../../../sdk/errors.ts";

export type TokenKind = "comment" | "string" | "char" | "number" | "name" | "punctuation";

/** A stretch of a source file. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** A token that came out of a macro has the span of the macro's use, which is what a reader would look for. */
export interface Token extends Span {
  readonly kind: TokenKind;
  readonly text: string;
  /** How many line breaks stand between the token before and this one. */
  readonly breaks: number;
  /** Set on a macro's name inside its own expansion, which C never expands again. */
  readonly inert?: boolean;
}

const KINDS: readonly TokenKind[] = ["comment", "string", "char", "number", "name", "punctuation"];

/** One group for each of `KINDS`. A literal that is not closed on its line becomes one piece of punctuation. */
const TOKEN = new RegExp(
  [
    /(\/\/[^\n]*|\/\*[^]*?(?:\*\/|$))/,
    /("[^"\\\n]*(?:\\[^\n][^"\\\n]*)*")/,
    /('[^'\\\n]*(?:\\[^\n][^'\\\n]*)*')/,
    /(\.?\d(?:[eEpP][+-]|[\w.])*)/,
    /([A-Za-z_]\w*)/,
    /(\.\.\.|<<=?|>>=?|->|\+\+|--|&&|\|\||##|[-+*/%&|^<>=!]=|["'][^\n]*|\S)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

/** The index of the last of the rising `offsets` that is not past `offset`. */
export function indexAt(offsets: readonly number[], offset: number): number {
  let low = 0;
  for (let high = offsets.length; high - low > 1;) {
    const middle = (low + high) >>> 1;
    if ((offsets[middle] ?? 0) <= offset) low = middle;
    else high = middle;
  }
  return low;
}

/** A C file with its spliced lines joined, which still knows the line numbers that an editor shows. */
export class SourceFile {
  readonly path: string;
  readonly text: string;
  readonly #lineStarts: number[] = [];
  #tokens: Token[] | undefined;

  constructor(path: string, text: string) {
    let length = 0;
    const lines = text.split(/\r\n|\r|\n/).map((line) => {
      const joined = line.trimEnd().endsWith("\\") ? line.trimEnd().slice(0, -1) : `${line}\n`;
      this.#lineStarts.push(length);
      length += joined.length;
      return joined;
    });
    this.path = path;
    this.text = lines.join("");
  }

  get tokens(): readonly Token[] {
    return (this.#tokens ??= this.#lex());
  }

  lineAt(offset: number): number {
    return indexAt(this.#lineStarts, offset) + 1;
  }

  #lex(): Token[] {
    const tokens: Token[] = [];
    let end = 0;
    for (const match of this.text.matchAll(TOKEN)) {
      const [text] = match;
      let breaks = end === 0 ? 1 : 0;
      for (let at = end; at < match.index; at++) if (this.text[at] === "\n") breaks++;
      end = match.index + text.length;
      const kind = KINDS[match.indexOf(text, 1) - 1] ?? "punctuation";
      tokens.push({ kind, text, file: this, start: match.index, end, breaks });
    }
    return tokens;
  }
}

export const locate = ({ file, start }: Span): SourceLocation => ({
  file: file.path,
  line: file.lineAt(start),
});

export const shortPlace = ({ file, start }: Span): string => `${basename(file.path)}:${file.lineAt(start)}`;

/** From the start of one span to the end of another, unless an #include lies between them. */
export const spanning = (first: Span, last: Span): Span => ({
  file: first.file,
  start: first.start,
  end: last.file === first.file ? Math.max(first.end, last.end) : first.end,
});

/** The C as its author wrote it, less the indentation of its first line. */
export function sourceOf({ file, start, end }: Span): string {
  const indent = /^[ \t]*/.exec(file.text.slice(file.text.lastIndexOf("\n", start) + 1, start))?.[0] ?? "";
  return file.text.slice(start, end).replaceAll(`\n${indent}`, "\n");
}
