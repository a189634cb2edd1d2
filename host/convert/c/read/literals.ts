import type { ByteString } from "../../source/strings.ts";

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

const ESCAPE = /\\(?:x([\da-fA-F]+)|([0-7]{1,3})|u([\da-fA-F]{4})|U(000[\da-fA-F]{5})|([^]))/g;

const utf8 = (text: string): ByteString => Buffer.from(text).toString("latin1");

/** The bytes of a string or character literal, given with its quotes. A compiler stores non-ASCII text as UTF-8. */
export function literalBytes(literal: string): ByteString {
  return utf8(literal.slice(1, -1)).replace(ESCAPE, (_escape, ...groups: (string | undefined)[]) => {
    const [hex, octal, short, long, letter = ""] = groups;
    if (hex) return String.fromCharCode(parseInt(hex.slice(-2), 16));
    if (octal) return String.fromCharCode(parseInt(octal, 8) & 0xff);
    const codePoint = short ?? long;
    return codePoint
      ? utf8(String.fromCodePoint(parseInt(codePoint, 16)))
      : (SIMPLE_ESCAPES[letter] ?? letter);
  });
}

export interface NumberLiteral {
  readonly value: number;
  /** The same number in TypeScript, in the author's base where there is one. */
  readonly code: string;
  readonly kind: "signed" | "unsigned" | "float";
}

export function readNumber(literal: string): NumberLiteral | undefined {
  const [, digits, suffix = ""] = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)([ul]{0,3})$/i.exec(literal) ?? [];
  if (digits !== undefined) {
    const code = digits.toLowerCase().replace(/^0(?=\d)/, "0o");
    const value = Number(code);
    const kind = /u/i.test(suffix) || value > 0x7fffffff ? "unsigned" : "signed";
    return value > 0xffffffff ? undefined : { value, code, kind };
  }
  const value = /[.e]/i.test(literal) ? Number(literal.replace(/[fl]$/i, "")) : NaN;
  return Number.isFinite(value) ? { value, code: String(value), kind: "float" } : undefined;
}

const OPERATIONS: Readonly<Record<string, (left: number, right: number) => number | boolean>> = {
  "*": Math.imul,
  "/": (left, right) => Math.trunc(left / right),
  "%": (left, right) => left % right,
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => (left < 0 ? left >> right : left >>> right),
  "<": (left, right) => left < right,
  ">": (left, right) => left > right,
  "<=": (left, right) => left <= right,
  ">=": (left, right) => left >= right,
  "==": (left, right) => left === right,
  "!=": (left, right) => left !== right,
  "&": (left, right) => left & right,
  "^": (left, right) => left ^ right,
  "|": (left, right) => left | right,
  "&&": (left, right) => left !== 0 && right !== 0,
  "||": (left, right) => left !== 0 || right !== 0,
};

/** A binary operator of C on two integers. Dividing by zero gives 0. */
export function calculate(operator: string, left: number, right: number): number {
  const result = Number(OPERATIONS[operator]?.(left, right));
  return Number.isFinite(result) ? result : 0;
}
