import { type Span, spanning, type Token } from "./lexer.ts";
import { isCode, type Item } from "./macros.ts";
import { ROLE_PREFIX } from "./prelude.ts";

/**
 * One declaration at the top level of a file, not yet parsed. Only those that the text needs are ever parsed, each
 * alone, so game code that makes no sense without its headers cannot disturb them.
 */
export interface Chunk {
  readonly items: readonly Item[];
  readonly tokens: readonly Token[];
  readonly span: Span;
  readonly comments: readonly string[];
  /** What the prelude's macros said of it, such as `hook` or `EZTR_OnInit`. */
  readonly roles: Set<string>;
  /** The function's name, if it defines one. */
  readonly functionName: string | undefined;
}

const STARTS_FUNCTION = /^__role_(hook|patch|EZTR_OnInit)$/;
const BEFORE_ROLE = /^(static|extern|inline|void|)$/;
const BARE_EVENTS = new Map([
  ["EZTR_ON_DUMP_BUFFER", "EZTR_OnDumpBuffer"],
  ["EZTR_ON_DUMP_BUFFER_FULL", "EZTR_OnDumpBufferFull"],
]);

class ChunkBuilder {
  readonly items: Item[] = [];
  readonly tokens: Token[] = [];
  readonly comments: string[] = [];
  readonly roles = new Set<string>();
  functionName: string | undefined;
  #first: Token | undefined;
  #lastCalled: string | undefined;
  #braces = 0;
  #brackets = 0;
  #hasValue = false;

  /** Whether what came so far was the use of an unknown macro, which needs no semicolon, or lacks a closing bracket. */
  endsBefore(token: Token): boolean {
    const last = this.tokens.at(-1)?.text ?? "";
    if (STARTS_FUNCTION.test(token.text) && !BEFORE_ROLE.test(last)) return true;
    const atTop = this.#braces === 0 && this.#brackets === 0 && !this.#hasValue;
    return atTop && token.kind === "name" && last === ")";
  }

  /** Adds an item, and tells whether it ends the declaration. */
  add(item: Item): boolean {
    if (item.kind === "comment" && !this.#first) {
      this.comments.push(item.text);
      return false;
    }
    if (isCode(item)) this.#first ??= item;
    // A macro that wants a function's name, and stands before a whole function.
    const event = item.kind === "name" && !this.tokens[0] ? BARE_EVENTS.get(item.text) : undefined;
    if (event) {
      this.roles.add(event);
      return false;
    }
    if (item.kind === "name" && item.text.startsWith(ROLE_PREFIX)) {
      this.roles.add(item.text.slice(ROLE_PREFIX.length));
      return false;
    }
    this.items.push(item);
    return isCode(item) && this.#follow(item);
  }

  #follow(token: Token): boolean {
    const { text } = token;
    const previous = this.tokens.at(-1);
    this.tokens.push(token);
    const atTop = this.#braces === 0 && this.#brackets === 0;
    if (atTop && text === "=") this.#hasValue = true;
    if (atTop && text === "(") this.#lastCalled = previous?.text;
    if (atTop && text === "{" && previous?.text === ")" && !this.#hasValue)
      this.functionName = this.#lastCalled;

    if (text === "{") this.#braces++;
    else if (text === "}") this.#braces = Math.max(this.#braces - 1, 0);
    else if (this.#braces === 0 && text === "(") this.#brackets++;
    else if (this.#braces === 0 && text === ")") this.#brackets = Math.max(this.#brackets - 1, 0);
    return this.#braces === 0 && (text === ";" || (text === "}" && this.functionName !== undefined));
  }

  build(): Chunk[] {
    const { items, tokens, comments, roles, functionName } = this;
    const last = tokens.at(-1);
    if (!this.#first || !last) return [];
    return [{ items, tokens, comments, roles, functionName, span: spanning(this.#first, last) }];
  }
}

export function splitChunks(items: readonly Item[]): Chunk[] {
  let builder = new ChunkBuilder();
  const builders = [builder];
  let last: ChunkBuilder | undefined;
  for (const item of items) {
    if (isCode(item) && builder.endsBefore(item)) builders.push((builder = new ChunkBuilder()));
    if (item.kind === "comment" && item.breaks === 0 && last && builder.tokens.length === 0) {
      last.comments.push(item.text);
    } else if (builder.add(item)) {
      if (builder.tokens.length > 1) last = builder;
      builders.push((builder = new ChunkBuilder()));
    }
  }
  return builders.flatMap((each) => each.build());
}
