import { type ByteString, bytesOf } from "../../source/strings.ts";
import type { Chunk } from "./chunks.ts";
import { type Span, spanning, type Token } from "./lexer.ts";
import { literalBytes } from "./literals.ts";
import { isCode, isMarker, type Item, type Macro } from "./macros.ts";

/** One of the adjacent literals that make up a string, or a macro that stands for some. */
export interface Piece {
  readonly bytes: ByteString;
  readonly macro?: Macro;
  /** What the macro is made of. */
  readonly parts?: readonly Piece[];
  /** A name between the literals that no macro explains. */
  readonly unknown?: string;
  /** Whether the author typed characters outside ASCII. */
  readonly nonAscii?: boolean;
}

/** A token as the parser sees it. All the pieces of a string are one word. */
export interface Word extends Span {
  readonly text: string;
  readonly breaks: number;
  readonly pieces?: readonly Piece[] | undefined;
}

export interface Rendered {
  readonly words: readonly Word[];
  /** Each comment, with the index of the word after it. */
  readonly comments: readonly { readonly token: Token; readonly before: number }[];
  /** The macro that expanded to exactly the words `first:last`. */
  readonly macros: ReadonlyMap<string, Macro>;
}

const KEYWORDS_BEFORE_STRINGS = new Set(["return", "case", "sizeof", "else", "do"]);

/** Whether the token is a literal, or a name beside one, which can only be a string macro from a missing header. */
function findStringTokens(tokens: readonly Token[]): Set<Token> {
  const found = new Set<Token>();
  const isName = (token: Token | undefined): token is Token =>
    token?.kind === "name" && !found.has(token) && !KEYWORDS_BEFORE_STRINGS.has(token.text);
  tokens.forEach((token, at) => {
    if (token.kind !== "string") return;
    for (const step of [-1, 1]) {
      for (let next = at + step, name = tokens[next]; isName(name); name = tokens[(next += step)])
        found.add(name);
    }
  });
  return found;
}

/** Joins adjacent strings, and sets comments and macro names aside, so that the parser gets plain C. */
export function render(chunk: Chunk): Rendered {
  const words: Word[] = [];
  const comments: { token: Token; before: number }[] = [];
  const macros = new Map<string, Macro>();
  const unknownPieces = findStringTokens(chunk.tokens);
  const opened = new Map<Macro, { word: number; piece: number }>();
  /** The string that is being joined. It becomes a word at the first token that is no part of it. */
  let string: { first: Token; last: Token; pieces: Piece[] } | undefined;

  function endString(): void {
    if (!string) return;
    const { first, last, pieces } = string;
    words.push({ ...spanning(first, last), text: '""', breaks: first.breaks, pieces });
    string = undefined;
  }

  function close(macro: Macro): void {
    const open = opened.get(macro);
    opened.delete(macro);
    if (!open) return;
    if (string && open.word === words.length) {
      const parts = string.pieces.splice(open.piece);
      if (parts.length > 0) string.pieces.push({ bytes: bytesOf(parts), macro, parts });
    } else if (!string) {
      macros.set(`${open.word}:${words.length - 1}`, macro);
    }
  }

  function add(item: Item): void {
    if (isMarker(item)) {
      if (item.kind === "close") close(item.macro);
      else opened.set(item.macro, { word: words.length, piece: string?.pieces.length ?? 0 });
    } else if (!isCode(item)) {
      comments.push({ token: item, before: words.length + Number(string !== undefined) });
    } else if (item.kind === "string" || unknownPieces.has(item)) {
      const { kind, text } = item;
      string ??= { first: item, last: item, pieces: [] };
      string.last = item;
      const nonAscii = /\P{ASCII}/u.test(text);
      string.pieces.push(
        kind === "string" ? { bytes: literalBytes(text), nonAscii } : { bytes: "", unknown: text },
      );
    } else {
      endString();
      words.push(item);
    }
  }

  chunk.items.forEach(add);
  endString();
  return { words, comments, macros };
}
