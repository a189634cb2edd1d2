import { calculate } from "../read/literals.ts";
import { child, type Syntax } from "../read/syntax.ts";
import type { Body } from "./body.ts";
import { compareNumbers, convert, mismatch, toBool, toBytes, toInt, toNumber } from "./conversions.ts";
import { part } from "./expressions.ts";
import {
  BOOL,
  BYTES,
  type CType,
  FLOAT,
  INT,
  type IntType,
  isNumeric,
  isString,
  number,
  orNull,
  type Range,
  rangeOf,
  refuse,
  TEXT,
  U32,
  type Value,
} from "./types.ts";

const isUnsigned = ({ type }: Value): boolean => type.kind === "int" && type.bits === 32 && !type.signed;
const isFloat = ({ type }: Value): boolean => type.kind === "float";
const isPointer = ({ type }: Value): boolean => !isNumeric(type);
const ANY_INT = rangeOf({ type: INT });
const ANY: Range = [-Infinity, Infinity];

/** A pointer into text, moved on. */
export function advance(pointer: Value, offset: Value): Value {
  if (!isString(pointer.type)) mismatch(pointer.type, "a pointer into text");
  return { code: `${toBytes(pointer).code}.subarray(${toNumber(offset).code})`, type: BYTES };
}

/** Bounds on what the JavaScript for an operator gives. */
function resultRange(operator: string, [a, b]: Range, [c, d]: Range): Range {
  const small = (min: number, max: number): number => (min >= 0 && max <= ANY_INT[1] ? max : Infinity);
  const products = [a * c, a * d, b * c, b * d];
  switch (operator) {
    case "+":
      return [a + c, b + d];
    case "-":
      return [a - d, b - c];
    case "*":
      return [Math.min(...products), Math.max(...products)];
    case "/":
    case ">>":
      return c >= 0 ? [Math.min(a, 0), Math.max(b, 0)] : ANY;
    case "%":
      return c > 0 ? [a < 0 ? 1 - d : 0, d - 1] : [a, b];
    case "&":
      return Math.min(small(a, b), small(c, d)) < Infinity
        ? [0, Math.min(small(a, b), small(c, d))]
        : ANY_INT;
    case "<<":
      return small(a, b * 2 ** d) < Infinity ? [0, b * 2 ** d] : ANY_INT;
    default:
      return Math.max(small(a, b), small(c, d)) < Infinity ? [0, 2 ** (32 - Math.clz32(b | d)) - 1] : ANY_INT;
  }
}

function floatArithmetic(operator: string, left: Value, right: Value): Value {
  if (!"+-*/".includes(operator)) refuse(`it uses ${operator} on a fraction`);
  return { code: `(${left.code} ${operator} ${right.code})`, type: FLOAT };
}

function arithmetic(operator: string, first: Value, second: Value): Value {
  if (isFloat(first) || isFloat(second)) return floatArithmetic(operator, first, second);
  const isShift = operator === "<<" || operator === ">>";
  const type: IntType = isUnsigned(first) || (isUnsigned(second) && !isShift) ? U32 : INT;
  const [left, right] =
    !type.signed && "/%".includes(operator) ? [toInt(first, U32), toInt(second, U32)] : [first, second];
  const [min, max] = resultRange(operator, rangeOf(left), rangeOf(right));
  const plain = `(${left.code} ${operator === ">>" && !type.signed ? ">>>" : operator} ${right.code})`;
  const [lowest, highest] = rangeOf({ type });
  const isConstant = left.constant !== undefined && right.constant !== undefined;
  if (right.constant === 0 && "/%".includes(operator)) refuse("it divides by zero");
  // A product that wraps is too large for a double to hold exactly.
  const wraps = operator === "*" && !type.signed && max > highest;
  // C leaves a signed overflow undefined, and a count that grows in small steps does not reach 2^32.
  const staysInRange = type.signed || Math.min(rangeOf(left)[1], rangeOf(right)[1]) < 0x10000;
  const value: Value = {
    code: wraps ? `Math.imul(${left.code}, ${right.code})` : operator === "/" ? `Math.trunc${plain}` : plain,
    type,
    terms: operator === "+" ? [...(left.terms ?? [left.code]), right.code] : undefined,
    constant: isConstant ? calculate(operator, left.constant, right.constant) : undefined,
    range: wraps
      ? ANY_INT
      : [type.signed ? Math.max(min, lowest) : min, staysInRange ? Math.min(max, highest) : max],
  };
  return toInt(value, type);
}

function equality(left: Value, right: Value, equal: boolean, body: Body): Value {
  for (const [subject, other] of [
    [left, right],
    [right, left],
  ] as const) {
    const isNothing =
      other.type.kind === "null" ||
      (other.constant === 0 && (isPointer(subject) || subject.type.kind === "bool"));
    if (isNothing) return toBool(subject, body, !equal);
    if (subject.type.kind === "bool" && other.constant === 1) return toBool(subject, body, equal);
  }
  if (left.type.kind === "struct" && right.type.kind === "struct") {
    return { code: `${equal ? "" : "!"}Object.is(${left.code}, ${right.code})`, type: BOOL };
  }
  return compareNumbers(...comparable(left, right), equal, body);
}

/** Two places in one array compare by their offsets. A negative constant beside an unsigned number is a large one. */
function comparable(left: Value, right: Value): [Value, Value] {
  if (left.type.kind === "bytes" && right.type.kind === "bytes") {
    return [
      { code: `${left.code}.byteOffset`, type: INT },
      { code: `${right.code}.byteOffset`, type: INT },
    ];
  }
  const beside = (value: Value, other: Value): Value =>
    isUnsigned(other) && !isFloat(value) && (value.constant ?? 0) < 0 ? toInt(value, U32) : toNumber(value);
  return [beside(left, right), beside(right, left)];
}

export function binary(operator: string, left: Value, right: Value, body: Body): Value {
  if (operator === "==" || operator === "!=") return equality(left, right, operator === "==", body);
  if (operator === "+" && isPointer(left)) return advance(left, right);
  if (operator === "-" && isPointer(right)) return arithmetic(operator, ...comparable(left, right));
  if (!/^[<>]=?$/.test(operator)) return arithmetic(operator, toNumber(left), toNumber(right));
  const [a, b] = comparable(left, right);
  const constant =
    a.constant === undefined || b.constant === undefined
      ? undefined
      : calculate(operator, a.constant, b.constant);
  return { code: `(${a.code} ${operator} ${b.code})`, type: BOOL, constant };
}

function logical(operator: string, node: Syntax, body: Body): Value {
  const left = toBool(part(node, "left", body), body);
  if (operator === "||") body.narrowing.forget(left.matches);
  const right = body.branch()(() => toBool(part(node, "right", body), body));
  body.narrowing.add(left.matches);
  const constant =
    left.constant === undefined || right.constant === undefined
      ? undefined
      : calculate(operator, left.constant, right.constant);
  const matches = left.matches && right.matches && [...left.matches, ...right.matches];
  return { code: `(${left.code} ${operator} ${right.code})`, type: BOOL, constant, matches };
}

export function binaryExpression(node: Syntax, body: Body): Value {
  const operator = child(node, "operator")?.text ?? "";
  if (operator === "&&" || operator === "||") return logical(operator, node, body);
  const [left, right] = [part(node, "left", body), part(node, "right", body)];
  const value = binary(operator, left, right, body);
  // `sizeof(table) / sizeof(table[0])` reads better as its result.
  return child(node, "left")?.type === "sizeof_expression" &&
    value.constant !== undefined &&
    value.type.kind === "int"
    ? number(value.constant)
    : value;
}

export function unary(node: Syntax, body: Body): Value {
  const argument = part(node, "argument", body);
  if (node.text === "!") return toBool(argument, body, false);
  const value = toNumber(argument);
  if (node.text === "+") return { ...value, assignable: false };
  const [min, max] = rangeOf(value);
  const shift = Number(node.text === "~");
  const constant = value.constant === undefined ? undefined : shift ? ~value.constant : -value.constant;
  const code = `(${node.text}${value.code})`;
  if (isFloat(value)) return { code, type: FLOAT, constant };
  const range: Range = [Math.max(-max - shift, ANY_INT[0]), Math.min(-min - shift, ANY_INT[1])];
  return toInt({ code, type: INT, constant, range }, isUnsigned(value) ? U32 : INT);
}

function commonType(left: Value, right: Value): CType {
  if (left.type.kind === "null" || (left.constant === 0 && isPointer(right)))
    return right.type.kind === "null" ? right.type : commonType(right, left);
  if (isString(left.type))
    return left.type.kind === right.type.kind && left.type.kind === "bytes" ? BYTES : TEXT;
  if (left.type.kind === "function") return { ...left.type, nullable: true };
  if (isPointer(left)) return orNull(left.type);
  if (left.type.kind === "bool" && right.type.kind === "bool") return BOOL;
  return isFloat(left) || isFloat(right) ? FLOAT : isUnsigned(left) || isUnsigned(right) ? U32 : INT;
}

export function conditional(node: Syntax, body: Body): Value {
  const test = toBool(part(node, "condition", body), body);
  const arm = body.branch();
  const consequence = arm(() => part(node, "consequence", body));
  body.narrowing.forget(test.matches);
  const alternative = arm(() => part(node, "alternative", body));
  const type = commonType(consequence, alternative);
  const [yes, no] =
    type.kind === "void"
      ? [consequence, alternative]
      : [convert(consequence, type, body), convert(alternative, type, body)];
  if (test.constant !== undefined) return { ...(test.constant ? yes : no), assignable: false };
  const range: Range = [Math.min(rangeOf(yes)[0], rangeOf(no)[0]), Math.max(rangeOf(yes)[1], rangeOf(no)[1])];
  return { code: `(${test.code} ? ${yes.code} : ${no.code})`, type, range, family: "" };
}
