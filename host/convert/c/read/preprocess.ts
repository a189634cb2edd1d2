import { EztrError } from "../../../../sdk/errors.ts";
import { evaluateCondition } from "./condition.ts";
import { locate, type SourceFile, type Token } from "./lexer.ts";
import { Expander, isCode, type Item, type Macro, readMacro } from "./macros.ts";
import { DEFAULT_MACROS, FIXED_MACROS } from "./prelude.ts";

/** Finds the file of an #include among the mod's own. The game's headers are not wanted, and give undefined. */
export type FindInclude = (name: string, from: SourceFile) => SourceFile | undefined;

export interface Preprocessed {
  readonly items: readonly Item[];
  readonly included: ReadonlySet<SourceFile>;
  /** Calls to EZTR that are switched off by a macro which the mod's files do not define, but a Makefile might. */
  readonly switchedOff: readonly { readonly call: Token; readonly macro: string }[];
}

/** One `#if` and its branches. */
interface Conditional {
  active: boolean;
  /** Whether an earlier branch, or an `#if` around this one, rules out the branches to come. */
  settled: boolean;
  undefinedMacro: string | undefined;
}

const MAX_INCLUDE_DEPTH = 64;
const MAX_INCLUDES = 20_000;

export const isRegistration = (name: string): boolean => name.startsWith("EZTR_Basic_");

class Preprocessor implements Preprocessed {
  readonly items: Item[] = [];
  readonly included = new Set<SourceFile>();
  readonly switchedOff: { call: Token; macro: string }[] = [];
  readonly #macros = new Map<string, Macro>();
  readonly #expander = new Expander(this.#macros);
  readonly #once = new Set<SourceFile>();
  readonly #findInclude: FindInclude;
  #includes = 0;

  constructor(findInclude: FindInclude) {
    this.#findInclude = findInclude;
  }

  read(file: SourceFile, depth = 0): void {
    const { tokens } = file;
    const conditionals: Conditional[] = [];
    let text: Token[] = [];
    let startsLine = true;
    for (let at = 0, token = tokens[0]; token; token = tokens[++at]) {
      startsLine ||= token.breaks > 0;
      const conditional = conditionals.at(-1);
      if (token.text === "#" && startsLine) {
        const line: Token[] = [];
        for (let next = tokens[at + 1]; next?.breaks === 0; next = tokens[++at + 1]) line.push(next);
        const above = token.breaks === 1 && text.at(-1)?.kind === "comment" ? text.splice(-1) : [];
        this.#expander.expand(text, this.items);
        text = [];
        if (!this.#branch(line.filter(isCode), conditionals) && conditional?.active !== false) {
          this.#directive([...above, ...line], file, depth);
        }
      } else if (conditional?.active !== false) {
        text.push(token);
      } else if (
        conditional.undefinedMacro &&
        isRegistration(token.text) &&
        tokens[at - 1]?.text !== "void"
      ) {
        this.switchedOff.push({ call: token, macro: conditional.undefinedMacro });
      }
      startsLine &&= token.kind === "comment";
    }
    this.#expander.expand(text, this.items);
  }

  /** Follows `#if` and its kin, and tells whether the line was one of them. */
  #branch([directive, ...rest]: readonly Token[], conditionals: Conditional[]): boolean {
    const name = directive?.text ?? "";
    if (!/^((el)?if(n?def)?|else|endif)$/.test(name)) return false;
    if (name.startsWith("if")) {
      const outer = conditionals.at(-1);
      const settled = outer?.active === false;
      conditionals.push({
        active: false,
        settled,
        undefinedMacro: settled ? outer.undefinedMacro : undefined,
      });
    }
    const conditional = name === "endif" ? conditionals.pop() : conditionals.at(-1);
    if (!conditional || name === "endif") return true;
    conditional.active = !conditional.settled && (name === "else" || this.#test(name, rest));
    if (!conditional.settled && !conditional.active) {
      const isUndefined = ({ kind, text }: Token): boolean =>
        kind === "name" && text !== "defined" && !this.#macros.has(text);
      conditional.undefinedMacro = rest.find(isUndefined)?.text;
    }
    conditional.settled ||= conditional.active;
    return true;
  }

  #test(directive: string, tokens: readonly Token[]): boolean {
    if (directive.endsWith("def"))
      return this.#macros.has(tokens[0]?.text ?? "") !== directive.endsWith("ndef");
    const resolved = tokens.flatMap((token, at): Token[] => {
      if (token.text === "defined") return [];
      const asked = tokens[at - 1]?.text === "(" ? tokens[at - 2] : tokens[at - 1];
      if (token.kind !== "name" || asked?.text !== "defined") return [token];
      return [{ ...token, kind: "number", text: this.#macros.has(token.text) ? "1" : "0" }];
    });
    return evaluateCondition(this.#expander.expand(resolved).filter(isCode));
  }

  #directive(line: readonly Token[], file: SourceFile, depth: number): void {
    const [directive, ...rest] = line.filter(isCode);
    const subject = rest[0]?.text ?? "";
    const isFixed = this.#macros.get(subject)?.span.file === FIXED_MACROS;
    if (directive?.text === "define" && !isFixed) {
      const comments = line.filter((token) => token.kind === "comment").map(({ text }) => text);
      const macro = readMacro(rest, comments);
      if (macro) this.#macros.set(macro.name, macro);
    } else if (directive?.text === "undef" && !isFixed) {
      this.#macros.delete(subject);
    } else if (directive?.text === "pragma" && subject === "once") {
      this.#once.add(file);
    } else if (directive?.text === "include") {
      const name = rest.map(({ text }) => text).join("");
      this.#include(this.#findInclude(name.slice(1, -1), file), directive, depth);
    }
  }

  #include(file: SourceFile | undefined, directive: Token, depth: number): void {
    if (!file || this.#once.has(file)) return;
    if (depth >= MAX_INCLUDE_DEPTH || ++this.#includes > MAX_INCLUDES) {
      const cause = `The #include lines nest over ${MAX_INCLUDE_DEPTH} deep, or read over ${MAX_INCLUDES} files.`;
      throw new EztrError("too-large", cause, "Look for a header that includes itself.", locate(directive));
    }
    this.included.add(file);
    this.read(file, depth + 1);
  }
}

export function preprocess(file: SourceFile, findInclude: FindInclude): Preprocessed {
  const preprocessor = new Preprocessor(findInclude);
  for (const source of [FIXED_MACROS, DEFAULT_MACROS, file]) preprocessor.read(source);
  return preprocessor;
}
