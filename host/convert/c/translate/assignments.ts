import { child, type Syntax } from "../read/syntax.ts";
import type { Body } from "./body.ts";
import { convert } from "./conversions.ts";
import { part } from "./expressions.ts";
import { binary } from "./operators.ts";
import { isString, number, refuse, type Value } from "./types.ts";

const HAS_SIDE_EFFECT = /\+\+|--| = /;

function targetOf(node: Syntax, field: string, body: Body): Value {
  const target = part(node, field, body);
  if (!target.assignable) refuse("it assigns to something that a plugin cannot change");
  if (target.family !== undefined) body.narrowing.add([target.code]);
  return target;
}

/** `target op= operand`, in that form where C and JavaScript agree on the result. */
function modify(target: Value, operator: string, operand: Value, body: Body): Value {
  const { code } = convert(binary(operator, target, operand, body), target.type, body);
  const result = { type: target.type, family: "" };
  if (code === `(${target.code} ${operator} ${operand.code})`)
    return { ...result, code: `(${target.code} ${operator}= ${operand.code})` };
  if (HAS_SIDE_EFFECT.test(target.code)) refuse("it changes two things at once");
  return { ...result, code: `(${target.code.replace(/!$/, "")} = ${code})` };
}

export function assignment(node: Syntax, body: Body): Value {
  const target = targetOf(node, "left", body);
  const value = part(node, "right", body);
  const operator = child(node, "operator")?.text.slice(0, -1);
  if (operator) return modify(target, operator, value, body);
  const { code } = convert(value, target.type, body);
  return { code: `(${target.code.replace(/!$/, "")} = ${code})`, type: target.type, family: "" };
}

/** `++` and `--`. With `isStatement`, nothing uses the result. */
export function update(node: Syntax, body: Body, isStatement = false): Value {
  const target = targetOf(node, "argument", body);
  const operator = child(node, "operator")?.text ?? "";
  const isPrefix = node.text === operator;
  const { type, code } = target;
  // A counter of 16 bits or more wraps only when an unsigned one counts down past zero.
  if (type.kind === "float" || (type.kind === "int" && type.bits > 8 && (type.signed || operator === "++"))) {
    return { code: isPrefix ? `(${operator}${code})` : `(${code}${operator})`, type };
  }
  if (type.kind !== "int" && type.kind !== "bool" && !isString(type))
    refuse("it steps a pointer through something other than text");
  const changed = modify(target, operator.charAt(0), number(1), body);
  return isPrefix || isStatement ? changed : { code: `([${code}, ${changed.code}] as const)[0]`, type };
}
