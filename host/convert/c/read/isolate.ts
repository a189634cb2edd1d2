/**
 * One statement that is not C, such as a macro from a missing header, can make the parser give up on its whole
 * function. This finds such statements by their brackets, so that they can be hidden from the parser.
 */

/** The indexes of a statement's first and last words. */
export type Stretch = readonly [first: number, last: number];

const MAX_DEPTH = 12;
const STARTS_CONTROL = /^(if|for|while|do|switch|return)$/;

/** For each opening bracket, the index of the one that closes it. A brace also closes what was left open inside. */
function matchBrackets(words: readonly string[]): Map<number, number> {
  const closers = new Map<number, number>();
  const braces: number[] = [];
  let round: number[] = [];
  words.forEach((word, at) => {
    if (word === "(" || word === "{") (word === "(" ? round : braces).push(at);
    const open = word === ")" ? round.pop() : word === "}" ? braces.pop() : undefined;
    if (open !== undefined) closers.set(open, at);
    if (word === "}") round = round.filter((each) => each < (open ?? 0)).slice(-MAX_DEPTH);
  });
  return closers;
}

class Isolator {
  readonly hidden: Stretch[] = [];
  readonly #words: string[];
  readonly #closers: ReadonlyMap<number, number>;
  readonly #isC: (code: string) => boolean;

  constructor(words: string[], isC: (code: string) => boolean) {
    this.#words = words;
    this.#closers = matchBrackets(words);
    this.#isC = isC;
  }

  block(open: number, depth = 0): void {
    const end = this.#closers.get(open) ?? open;
    for (let first = open + 1; first < end;) {
      const { last, blocks } = this.#statementAt(first, end);
      if (!this.#parses(first, last)) {
        if (depth < MAX_DEPTH) for (const inner of blocks) this.block(inner, depth + 1);
        if (blocks.length === 0 || !this.#parses(first, last)) this.#hide(first, last);
      }
      first = last + 1;
    }
  }

  #statementAt(first: number, end: number): { last: number; blocks: number[] } {
    const words = this.#words;
    const start = words[first] ?? "";
    const blocks: number[] = [];
    for (let at = first; at < end; at++) {
      const word = words[at];
      const isBlock = word === "{" && words[at - 1] !== "=";
      if (isBlock) blocks.push(at);
      const isBareMacro = word === "(" && at === first + 1 && !STARTS_CONTROL.test(start);
      at = Math.min(this.#closers.get(at) ?? at, end - 1);
      const next = words[at + 1] ?? "";
      const goesOn = next === "else" || (next === "while" && start === "do");
      const isLabel = word === ":" && (start === "case" || start === "default");
      if (((word === ";" || isBlock) && !goesOn) || isLabel || (isBareMacro && /^[A-Za-z_]/.test(next)))
        return { last: at, blocks };
    }
    return { last: end - 1, blocks };
  }

  #parses(first: number, last: number): boolean {
    return this.#isC(`void f() {\n${this.#words.slice(first, last + 1).join("\n")}\n}`);
  }

  #hide(first: number, last: number): void {
    this.#words.fill("", first, last + 1);
    this.#words[first] = "hidden";
    this.#words[last] = `${first === last ? "hidden" : ""};`;
    this.hidden.push([first, last]);
  }
}

/** Overwrites each statement of a function that `isC` refuses with a harmless one, and tells where they are. */
export function hideBrokenStatements(words: string[], isC: (code: string) => boolean): Stretch[] {
  const body = words.indexOf("{");
  const isolator = new Isolator(words, isC);
  if (words[body - 1] === ")") isolator.block(body);
  return isolator.hidden;
}
