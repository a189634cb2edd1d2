import { CONTROL_CODE_BYTES, currentCodeName } from "../../sdk-names.ts";
import { bytesOf, type Fragment, spellString } from "../../source/strings.ts";
import { MISTAKES } from "../mistakes.ts";
import { literalBytes, readNumber } from "../read/literals.ts";
import type { Macro } from "../read/macros.ts";
import type { Piece } from "../read/render.ts";
import { child, type Syntax } from "../read/syntax.ts";
import { assignment, update } from "./assignments.ts";
import type { Body } from "./body.ts";
import { call } from "./calls.ts";
import { convert, mismatch, nonNull, toBytes, toInt } from "./conversions.ts";
import { checkSyntax, commented, describedType } from "./declarators.ts";
import { ENUM_FIELDS } from "./library.ts";
import { advance, binaryExpression, conditional, unary } from "./operators.ts";
import { namedConstant, resolveName } from "./symbols.ts";
import {
  BOOL,
  CHAR,
  type CType,
  FLOAT,
  INT,
  isNumeric,
  isString,
  number,
  refuse,
  TEXT,
  typeName,
  U32,
  type Value,
} from "./types.ts";

type Handler = (node: Syntax, body: Body) => Value;

/** The translation of one of a node's parts. */
export const part = (node: Syntax, field: string, body: Body): Value =>
  expression(child(node, field) ?? refuse("it is incomplete"), body);

export function unwrap(node: Syntax): Syntax {
  while (node.type === "parenthesized_expression" && node.children[0]) node = node.children[0];
  return node;
}

function fragmentOf(
  { bytes, macro, parts = [], unknown, nonAscii }: Piece,
  node: Syntax,
  body: Body,
): Fragment {
  if (nonAscii) body.warn(MISTAKES.nonAscii, node.span);
  if (unknown !== undefined) {
    const message = `The macro ${unknown} is not in the mod's files, so its part of the text is missing.`;
    body.warn(
      {
        code: "unknown-macro",
        message,
        remedy: "Import again with the header that defines it, or add the text.",
      },
      node.span,
    );
  }
  if (!macro) return { bytes };
  const code = currentCodeName(macro.name);
  if (CONTROL_CODE_BYTES.get(code) === bytes) return { bytes, name: code };
  const inner = parts.map((each) => fragmentOf(each, node, body));
  const name = body.module.define(macro.name, (own) =>
    commented(macro.comments, `const ${own} = ${spellString(inner).join(" + ")};`),
  );
  return { bytes, name, parts: inner };
}

export function sum(terms: readonly string[], type: CType = TEXT): Value {
  return { code: terms.length > 1 ? `(${terms.join(" + ")})` : terms.join(""), type, terms };
}

const string: Handler = (node, body) => {
  const fragments = (node.pieces ?? []).map((piece) => fragmentOf(piece, node, body));
  return { ...sum(spellString(fragments)), fragments };
};

const numberLiteral: Handler = ({ text }) => {
  const { value, code, kind } = readNumber(text) ?? refuse(`${text} is no number of 32 bits`);
  return number(value, code, { signed: INT, unsigned: U32, float: FLOAT }[kind]);
};

const character: Handler = ({ text }) => {
  const bytes = literalBytes(text);
  if (bytes.length !== 1) refuse("a character constant in it is not one byte");
  return number(bytes.charCodeAt(0), `0x${bytes.charCodeAt(0).toString(16).padStart(2, "0")}`);
};

const field: Handler = (node, body) => {
  const owner = part(node, "argument", body);
  const name = child(node, "field")?.text ?? "";
  if (owner.type.kind !== "struct") return mismatch(owner.type, `a struct with the field ${name}`);
  const { shape } = owner.type;
  const type = shape.fields.get(name) ?? refuse(`${shape.name} has no field ${name} in a plugin`);
  const isWhole =
    type.kind === "array" || type.kind === "bytes" || (type.kind === "struct" && type.holds === "value");
  return {
    code: `${nonNull(owner)}.${name}`,
    type,
    assignable: isNumeric(type) || (shape.owner === "mod" && !isWhole),
    family: shape.owner === "game" ? ENUM_FIELDS.get(name) : undefined,
  };
};

function element(array: Value, index: Value): Value {
  const { code, type, family } = isString(array.type) ? toBytes(array) : array;
  if (type.kind !== "array" && type.kind !== "bytes") return mismatch(type, "an array");
  const of = type.kind === "array" ? type.of : CHAR;
  const at = index.type.kind === "int" ? index : toInt(index, INT);
  const isGamePart = type.kind === "array" && type.inGame && !isNumeric(of);
  return { code: `${code}[${at.code}]!`, type: of, assignable: !isGamePart && of.kind !== "bytes", family };
}

const pointer: Handler = (node, body) => {
  const argument = unwrap(child(node, "argument") ?? node);
  const value = expression(argument, body);
  const { type } = value;
  if (node.text === "*")
    return type.kind === "struct" || type.kind === "function"
      ? { ...value, assignable: false }
      : element(value, number(0));
  if (type.kind === "struct" && type.holds === "value")
    return { code: value.code, type: { ...type, holds: "pointer" } };
  if (type.kind === "function" || type.kind === "bytes" || type.kind === "handle") return value;
  if (argument.type !== "subscript_expression") refuse("it takes the address of a variable");
  return advance(part(argument, "argument", body), part(argument, "index", body));
};

const cast: Handler = (node, body) => {
  const type = describedType(child(node, "type"), body);
  const value = part(node, "value", body);
  if (type.kind === "void") return { code: value.code, type };
  const isPointerCast =
    type.kind === "opaque" || (type.kind === "function" && value.type.kind === "function");
  return isPointerCast || value.type.kind === "null" ? value : convert(value, type, body);
};

/** For a struct this is not C's figure, but it serves to count the elements of a table. */
function sizeOf(type: CType): number {
  if (type.kind === "int") return type.bits / 8;
  if (type.kind === "bytes") return type.length ?? 4;
  if (type.kind === "array" && type.length !== undefined) return type.length * sizeOf(type.of);
  return type.kind === "bool" ? 1 : 4;
}

const size: Handler = (node, body) => {
  const described = child(node, "type");
  const isVariable =
    described?.last === described?.first &&
    described &&
    (body.local(described.text) ?? body.module.setting.program.find(described.text, "value", body.unit));
  const value = isVariable
    ? resolveName(described.text, body)
    : described
      ? undefined
      : part(node, "value", body);
  const isLiteral = value?.fragments && (value.terms !== undefined || value.isArray);
  return number(
    isLiteral ? bytesOf(value.fragments).length + 1 : sizeOf(value?.type ?? describedType(described, body)),
    undefined,
    U32,
  );
};

const identifier: Handler = (node, body) => {
  const value = resolveName(node.text, body);
  if (!value.effects) return value;
  // When a function is handed on, and not called, there is no telling whether it will run.
  body.branch()(() => body.call(node.text, value.effects));
  return { ...value, effects: undefined };
};

const comma: Handler = (node, body) => {
  const [left, right] = [part(node, "left", body), part(node, "right", body)];
  return { code: `(void ${left.code}, ${right.code})`, type: right.type, family: "" };
};

const HANDLERS: Readonly<Record<string, Handler>> = {
  identifier,
  number_literal: numberLiteral,
  char_literal: character,
  string_literal: string,
  true: () => ({ code: "true", type: BOOL, constant: 1 }),
  false: () => ({ code: "false", type: BOOL, constant: 0 }),
  null: () => ({ code: "null", type: { kind: "null" } }),
  parenthesized_expression: (node, body) => expression(node.children[0] ?? node, body),
  field_expression: field,
  subscript_expression: (node, body) => element(part(node, "argument", body), part(node, "index", body)),
  pointer_expression: pointer,
  cast_expression: cast,
  sizeof_expression: size,
  comma_expression: comma,
  unary_expression: unary,
  binary_expression: binaryExpression,
  conditional_expression: conditional,
  assignment_expression: assignment,
  update_expression: update,
  call_expression: call,
};

/** Keeps the name of a macro: as a constant, or as a function if its value can change. */
function named({ name, comments }: Macro, value: Value, body: Body): Value {
  const { type, code, range } = value;
  if (!isNumeric(type) || value.assignable || code === name) return value;
  if (value.constant !== undefined) return namedConstant(name, value, comments, body.module);
  const own = body.module.define(name, (own) =>
    commented(comments, `const ${own} = (): ${typeName(type)} => ${code};`),
  );
  return { code: `${own}()`, type, range };
}

export function expression(node: Syntax, body: Body): Value {
  return body.module.descend(node.span, () => {
    const handler = HANDLERS[checkSyntax(node).type] ?? refuse(`it has a ${node.type.replaceAll("_", " ")}`);
    const mentions = body.localMentions;
    const value = handler(node, body);
    return node.macro && body.localMentions === mentions ? named(node.macro, value, body) : value;
  });
}
