import type { Token } from "./lexer.ts";
import { calculate, literalBytes, readNumber } from "./literals.ts";

/** The binary operators, from the loosest to the tightest. */
const LEVELS = ["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"].map((level) =>
  level.split(" "),
);
const MAX_TOKENS = 500;

/** The value of an `#if` line whose macros have been expanded. A name that is left counts as 0. */
export function evaluateCondition(tokens: readonly Token[]): boolean {
  let at = 0;
  const accept = (text: string): boolean => tokens[at]?.text === text && ++at > 0;

  function operand(): number {
    if (accept("!")) return Number(!operand());
    if (accept("-")) return -operand();
    if (accept("~")) return ~operand();
    if (accept("+")) return operand();
    if (accept("(")) {
      const value = conditional();
      accept(")");
      return value;
    }
    const { kind, text = "" } = tokens[at++] ?? {};
    if (kind === "char") return literalBytes(text).charCodeAt(0);
    return text === "true" ? 1 : (readNumber(text)?.value ?? 0);
  }

  function binary(level: number): number {
    const operators = LEVELS[level];
    if (!operators) return operand();
    let value = binary(level + 1);
    for (let operator = operators.find(accept); operator; operator = operators.find(accept)) {
      value = calculate(operator, value, binary(level + 1));
    }
    return value;
  }

  function conditional(): number {
    const test = binary(0);
    if (!accept("?")) return test;
    const consequence = conditional();
    accept(":");
    const alternative = conditional();
    return test ? consequence : alternative;
  }

  return tokens.length <= MAX_TOKENS && conditional() !== 0;
}
