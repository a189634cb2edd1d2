/** C's implicit conversions, written out. */
import type { Body } from "./body.ts";
import {
  BOOL,
  BYTES,
  type CType,
  INT,
  type IntType,
  isNullable,
  isNumeric,
  isString,
  nonNullName,
  number,
  rangeOf,
  refuse,
  typeName,
  type Value,
} from "./types.ts";

const DESCRIPTIONS: Partial<Record<CType["kind"], string>> = {
  opaque: "a pointer to a type that plugins do not have",
  text: "a string",
  bytes: "a char array",
};

const describe = (type: CType): string =>
  DESCRIPTIONS[type.kind] ?? (isNumeric(type) ? "a number" : `a ${nonNullName(type)}`);

export const mismatch = (found: CType, wanted: string): never =>
  refuse(`it uses ${describe(found)} as ${wanted}`);

export const nonNull = ({ code, type }: Value): string =>
  isNullable(type) && !code.endsWith("!") ? `${code}!` : code;

export function toNumber(value: Value): Value {
  const { type, code, constant } = value;
  if (!isNumeric(type)) mismatch(type, "a number");
  if (type.kind !== "bool") return value;
  return code === "true" || code === "false"
    ? number(constant ?? 0)
    : { code: `Number(${code})`, type: INT, constant, range: [0, 1] };
}

function wrap(value: number, { bits, signed }: IntType): number {
  const spare = 32 - bits;
  return signed ? (value << spare) >> spare : (value << spare) >>> spare;
}

export function toInt(source: Value, type: IntType): Value {
  const value = toNumber(source);
  const [[min, max], [lowest, highest]] = [rangeOf(value), rangeOf({ type })];
  const constant = value.constant === undefined ? undefined : wrap(value.constant, type);
  if (value.type.kind === "int" && min >= lowest && max <= highest) {
    return { ...value, type, range: [min, max], assignable: false };
  }
  if (constant !== undefined && /^\(?-?[\d.]+\)?$/.test(value.code)) return number(constant, undefined, type);
  const spare = 32 - type.bits;
  const unsigned = spare === 0 ? ">>> 0" : `& 0x${highest.toString(16)}`;
  const signed = spare === 0 ? "| 0" : `<< ${spare} >> ${spare}`;
  return { code: `(${value.code} ${type.signed ? signed : unsigned})`, type, constant };
}

/** `==` or `!=` on numbers. */
export function compareNumbers(left: Value, right: Value, equal: boolean, body: Body): Value {
  const swap = left.constant !== undefined && right.constant === undefined;
  const [subject, other] = swap ? [right, left] : [left, right];
  const { code, matches } = body.narrowing.compare(subject, [other]);
  const isConstant = left.constant !== undefined && right.constant !== undefined;
  return {
    code: `(${code} ${equal ? "===" : "!=="} ${other.code})`,
    type: BOOL,
    constant: isConstant ? Number((left.constant === right.constant) === equal) : undefined,
    matches: equal ? matches : undefined,
  };
}

/** Whether the value is not zero or, with `holds` off, whether it is. An empty string stands for `NULL`. */
export function toBool(value: Value, body: Body, holds = true): Value {
  const { type, code, constant } = value;
  const result = constant === undefined ? undefined : Number((constant !== 0) === holds);
  if (constant !== undefined && /^\d/.test(code))
    return { code: String(result === 1), type: BOOL, constant: result };
  if (type.kind === "bool") return holds ? value : { code: `(!${code})`, type, constant: result };
  if (isNumeric(type)) return compareNumbers(value, number(0), !holds, body);
  if (isString(type)) return { code: `(${code}.length ${holds ? ">" : "<="} 0)`, type: BOOL };
  if (type.kind === "void" || type.kind === "opaque") mismatch(type, "a condition");
  // A plain test would narrow the pointer's type, to `never` if the C goes on to use it.
  return { code: holds ? `Boolean(${code})` : `(!Boolean(${code}))`, type: BOOL };
}

export function toBytes(value: Value): Value {
  if (!isString(value.type)) mismatch(value.type, "a char array");
  return value.type.kind === "bytes" ? value : { code: `chars(${value.code})`, type: BYTES };
}

function nullOf(type: CType): string {
  if (type.kind === "text") return '""';
  if (type.kind === "bytes") return "new Uint8Array(0)";
  if (type.kind === "array") return `([] as ${typeName(type)})`;
  if (type.kind === "struct" && type.holds === "value")
    return refuse("a struct of the game cannot be copied");
  return `(null as ${isNullable(type) ? "" : "unknown as "}${typeName(type)})`;
}

/** The value of a variable that is given none. */
export function zeroOf(type: CType, depth = 0): string {
  if (isNumeric(type)) return type.kind === "bool" ? "false" : "0";
  if (type.kind === "void" || depth > 4) refuse("its type has no counterpart in a plugin");
  if (type.kind === "bytes") return `new Uint8Array(${type.length ?? 0})`;
  if (type.kind === "array" && type.length) {
    return `Array.from({ length: ${type.length} }, (): ${typeName(type.of)} => (${zeroOf(type.of, depth + 1)}))`;
  }
  if (type.kind !== "struct" || type.holds !== "value" || type.shape.owner === "game") return nullOf(type);
  if (type.shape.owner === "eztr") return "EZTR_MsgBuffer_Create()";
  return `({ ${[...type.shape.fields].map(([name, field]) => `${name}: ${zeroOf(field, depth + 1)}`).join(", ")} })`;
}

/** The value as a variable, a parameter or a result of the type gets it. */
export function convert(value: Value, type: CType, body: Body): Value {
  const from = value.type;
  if (type.kind === "int") return toInt(value, type);
  if (type.kind === "bool") return toBool(value, body);
  if (type.kind === "float") return { ...toNumber(value), type, assignable: false };
  if (type.kind === "opaque" && from.kind !== "void") return { code: value.code, type };
  if (type.kind !== "void" && (from.kind === "null" || value.constant === 0))
    return { code: nullOf(type), type };
  if (isString(type) && from.kind === "struct" && from.shape.name === "EZTR_MsgBuffer") {
    return { code: `${nonNull(value)}.raw.schar`, type: BYTES };
  }
  if (type.kind === "text" && isString(from)) return { ...value, assignable: false };
  if (type.kind === "bytes") return toBytes(value);
  const isSame = from.kind === type.kind && nonNullName(from) === nonNullName(type);
  if (!isSame || (from.kind === "array" && from.inGame)) mismatch(from, describe(type));
  if (type.kind === "struct" && type.holds === "value") {
    const isFlat = [...type.shape.fields.values()].every(
      (field) => isNumeric(field) || field.kind === "text" || field.kind === "function",
    );
    if (type.shape.owner !== "mod" || !isFlat) refuse(`it copies a whole ${type.shape.name}`);
    return { code: `({ ...${nonNull(value)} })`, type };
  }
  return { code: isNullable(type) ? value.code : nonNull(value), type, handle: value.handle };
}
