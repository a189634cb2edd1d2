import { EztrError } from "../../../../sdk/errors.ts";
import { locate, SourceFile, type Span, type Token } from "./lexer.ts";

export interface Macro {
  readonly name: string;
  /** Undefined for a macro that is used without brackets. */
  readonly parameters: readonly string[] | undefined;
  readonly variadic: boolean;
  readonly body: readonly Token[];
  readonly comments: readonly string[];
  readonly span: Span;
}

/** `open` and `close` stand around the expansion of a macro without parameters, so that the plugin can keep its name. */
export interface Marker {
  readonly kind: "open" | "close" | "release";
  readonly macro: Macro;
}

export type Item = Token | Marker;

/** How far a file's macros may grow it, in tokens: at the start, and for each token of its own. */
const FIRST_BUDGET = 500_000;
const BUDGET_PER_TOKEN = 40;
const MAX_NESTING = 200;

export const isMarker = (item: Item): item is Marker => "macro" in item;
/** Whether the compiler would see it. */
export const isCode = (item: Item): item is Token => !isMarker(item) && item.kind !== "comment";

/** Reads what follows `#define`. */
export function readMacro(line: readonly Token[], comments: readonly string[]): Macro | undefined {
  const [name, next] = line;
  if (name?.kind !== "name") return undefined;
  const close =
    next?.text === "(" && next.start === name.end ? line.findIndex(({ text }) => text === ")") : -1;
  const list = line.slice(2, Math.max(close, 0));
  const variadic = list.at(-1)?.text === "...";
  const names = list.filter(({ kind }) => kind === "name").map(({ text }) => text);
  if (variadic && list.at(-2)?.kind !== "name") names.push("__VA_ARGS__");
  const body = line.slice(Math.max(close, 0) + 1);
  return { name: name.text, parameters: close < 0 ? undefined : names, variadic, body, comments, span: name };
}

function tooLarge(use: Token): EztrError {
  const cause = `The macro ${use.text} makes the file over ${BUDGET_PER_TOKEN} times as long, or nests over ${MAX_NESTING} deep.`;
  return new EztrError("too-large", cause, "Simplify the macro, or leave this file out.", locate(use));
}

/** Expands macros as a C preprocessor does. */
export class Expander {
  readonly #macros: ReadonlyMap<string, Macro>;
  readonly #active = new Set<Macro>();
  #budget = FIRST_BUDGET;

  constructor(macros: ReadonlyMap<string, Macro>) {
    this.#macros = macros;
  }

  expand(items: readonly Item[], output: Item[] = [], depth = 0): Item[] {
    if (depth === 0) this.#budget += items.length * BUDGET_PER_TOKEN;
    const pending = items.toReversed();
    for (let item = pending.pop(); item; item = pending.pop()) {
      const macro = item.kind === "name" && !item.inert ? this.#macros.get(item.text) : undefined;
      if (item.kind === "release") this.#active.delete(item.macro);
      else if (!macro || isMarker(item)) output.push(item);
      else if (this.#active.has(macro)) output.push({ ...item, inert: true });
      else if (!this.#replace(item, macro, pending, depth)) output.push(item);
    }
    return output;
  }

  /** Puts the macro's expansion back among the pending items, to be scanned again. */
  #replace(use: Token, macro: Macro, pending: Item[], depth: number): boolean {
    const call = macro.parameters ? this.#takeArguments(macro, pending) : { args: [], end: use.end };
    if (!call) return false;
    if (depth + this.#active.size > MAX_NESTING) throw tooLarge(use);
    const body = this.#substitute(macro, call.args, { ...use, end: Math.max(use.end, call.end) }, depth);
    if ((this.#budget -= body.length + 2) < 0) throw tooLarge(use);
    this.#active.add(macro);
    pending.push({ kind: "release", macro });
    if (!macro.parameters) pending.push({ kind: "close", macro });
    for (const item of body.reverse()) pending.push(item);
    if (!macro.parameters) pending.push({ kind: "open", macro });
    return true;
  }

  #takeArguments(macro: Macro, pending: Item[]): { args: Item[][]; end: number } | undefined {
    const open = pending.findLastIndex(isCode);
    if ((pending[open] as Token | undefined)?.text !== "(") return undefined;
    const args: Item[][] = [[]];
    let depth = 0;
    for (let at = open - 1, item = pending[at]; item; item = pending[--at]) {
      const text = isMarker(item) ? "" : item.text;
      if (--this.#budget < 0) throw tooLarge(pending[open] as Token);
      if (text === ")" && depth === 0) {
        for (const taken of pending.splice(at))
          if (taken.kind === "release") this.#active.delete(taken.macro);
        return { args, end: (item as Token).end };
      }
      depth += Number(text === "(") - Number(text === ")");
      const inRest = macro.variadic && args.length === macro.parameters?.length;
      if (text === "," && depth === 0 && !inRest) args.push([]);
      else if (item.kind !== "release") args.at(-1)?.push(item);
    }
    return undefined;
  }

  #substitute(macro: Macro, args: readonly Item[][], use: Token, depth: number): Item[] {
    const output: Item[] = [];
    const placed = (kind: Token["kind"], text: string): Token => {
      const { file, start, end } = use;
      return { kind, text, file, start, end, breaks: output.length === 0 ? use.breaks : 0 };
    };
    const argumentFor = (token: Token | undefined): Item[] | undefined => {
      const index = macro.parameters?.indexOf(token?.text ?? "") ?? -1;
      return index < 0 ? undefined : (args[index] ?? []);
    };

    macro.body.forEach((token, at) => {
      const [before, after] = [macro.body[at - 1]?.text, macro.body[at + 1]];
      const argument = argumentFor(token);
      if (token.text === "##" || (token.text === "#" && argumentFor(after))) return;
      if (before === "#" && argument) return void output.push(placed("string", stringify(argument)));
      if (argument && before !== "##" && after?.text !== "##")
        return void this.expand(argument, output, depth + 1);

      const tokens = argument?.filter(isCode) ?? [placed(token.kind, token.text)];
      const leftIsEmpty = argumentFor(macro.body[at - 2])?.length === 0;
      const left = before === "##" && !leftIsEmpty ? output.at(-1) : undefined;
      if (left && isCode(left) && left.text === ",") {
        // GNU C drops the comma of `, ##__VA_ARGS__` when no argument follows.
        if (tokens.length === 0) output.pop();
      } else if (left && isCode(left)) {
        const text = left.text + (tokens[0]?.text ?? "");
        if ((this.#budget -= text.length) < 0) throw tooLarge(use);
        // What does not make one token stays two, or a string could pass for part of a name.
        const [pasted] = new SourceFile("", text).tokens;
        if (pasted?.text === text && pasted.kind !== "comment") {
          output[output.length - 1] = placed(pasted.kind, text);
          tokens.shift();
        }
      }
      for (const item of tokens) output.push(item);
    });
    return output;
  }
}

function stringify(argument: readonly Item[]): string {
  const spelled = argument.filter(isCode).map((token, at, tokens) => {
    const gap = at > 0 && tokens[at - 1]?.end !== token.start ? " " : "";
    return (
      gap +
      (token.kind === "string" || token.kind === "char" ? token.text.replace(/["\\]/g, "\\$&") : token.text)
    );
  });
  return `"${spelled.join("")}"`;
}
