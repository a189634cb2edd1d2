/** Variables and their initial values. */
import { bytesOf } from "../../source/strings.ts";
import { child, childrenIn, type Syntax } from "../read/syntax.ts";
import type { Body } from "./body.ts";
import { convert, zeroOf } from "./conversions.ts";
import { type Declarator, refine } from "./declarators.ts";
import { expression } from "./expressions.ts";
import { withComments } from "./listing.ts";
import {
  attempt,
  CHAR,
  type CType,
  isNullable,
  isNumeric,
  number,
  orNull,
  refuse,
  type StructType,
  typeName,
  Untranslatable,
  type Value,
} from "./types.ts";

const MAX_INDEX = 1 << 16;

/** An entry of an initializer list. `[3] = x` and `.name = x` have a designator. */
function entryOf(node: Syntax): { designator: Syntax | undefined; value: Syntax } {
  if (node.type !== "initializer_pair") return { designator: undefined, value: node };
  const [designator, ...deeper] = childrenIn(node, "designator");
  const value = child(node, "value");
  if (!value || deeper.length > 0) refuse("an initial value in it has a chain of designators");
  return { designator: designator?.children[0], value };
}

/** An entry with comments takes lines of its own. */
function entry(node: Syntax, code: string): string {
  return (node.above ?? node.beside) ? `\n${withComments(node, [`${code},`]).join("\n")}\n` : `${code},`;
}

const list = (open: string, entries: readonly string[], close: string): string =>
  open +
  entries.map((each, at) => (entries[at - 1]?.endsWith("\n") ? each.replace(/^\n/, "") : each)).join("") +
  close;

function arrayLiteral(
  node: Syntax,
  of: CType,
  length: number | undefined,
  body: Body,
): { code: string; length: number } {
  const entries: (string | undefined)[] = [];
  let index = 0;
  for (const each of node.children) {
    const { designator, value } = entryOf(each);
    if (designator) index = expression(designator, body).constant ?? -1;
    if (!Number.isInteger(index) || index < 0 || index > MAX_INDEX)
      refuse("an index in it is unknown or too large");
    entries[index++] = entry(each, initialValue(value, of, body).code);
  }
  const missing = (length ?? 0) - entries.length;
  const lines = Array.from(entries, (each) => each ?? `${zeroOf(of)},`);
  if (missing > 0) lines.push(`...${zeroOf({ kind: "array", of, length: missing })},`);
  body.module.spend(lines.length, node.span);
  return { code: list("[", lines, "]"), length: Math.max(length ?? 0, entries.length) };
}

function structLiteral(node: Syntax, { shape }: StructType, body: Body): string {
  if (shape.owner !== "mod") refuse(`it makes a ${shape.name} of its own`);
  const names = [...shape.fields.keys()];
  const entries = new Map<string, string>();
  let index = 0;
  for (const each of node.children) {
    const { designator, value } = entryOf(each);
    if (designator) index = names.indexOf(designator.text);
    const name = names[index++] ?? "";
    const type = shape.fields.get(name) ?? refuse(`it gives ${shape.name} a field that it does not have`);
    // What is in an unknown field can never be read.
    if (type.kind !== "opaque")
      entries.set(name, entry(each, `${name}: ${initialValue(value, type, body).code}`));
  }
  return list(
    "({",
    [...shape.fields].map(([name, type]) => entries.get(name) ?? `${name}: ${zeroOf(type)},`),
    "})",
  );
}

function initialValue(node: Syntax, type: CType, body: Body): Value {
  if (node.type !== "initializer_list") {
    const value = expression(node, body);
    const isAggregate =
      (type.kind === "struct" && type.holds === "value") || (type.kind === "array" && type.length);
    if (isAggregate && value.constant === 0) return { code: zeroOf(type), type };
    if (type.kind !== "bytes" || !value.fragments) return convert(value, type, body);
    const length = type.length ?? bytesOf(value.fragments).length + 1;
    return {
      code: `chars(${value.code}${type.length ? `, ${length}` : ""})`,
      type: { kind: "bytes", length },
    };
  }
  const [first, ...rest] = node.children;
  if (type.kind === "struct" && type.holds === "value")
    return { code: structLiteral(node, type, body), type };
  if (type.kind !== "array" && type.kind !== "bytes")
    return first ? initialValue(first, type, body) : { code: zeroOf(type), type };
  if (type.length && rest.length === 0 && (first?.text ?? "0") === "0") return { code: zeroOf(type), type };
  const { code, length } = arrayLiteral(node, type.kind === "array" ? type.of : CHAR, type.length, body);
  return { code: type.kind === "bytes" ? `Uint8Array.from(${code})` : code, type: { ...type, length } };
}

/** The initial value, with the type that the variable is to have. */
function startOf(
  { name = "", type: declared, value: node }: Declarator,
  isConst: boolean,
  body: Body,
): Value {
  const { assigned, filled, shared } = body.usage;
  const type = refine(declared, name, body);
  if (!node) {
    if ((type.kind === "bytes" || type.kind === "array") && type === declared && !type.length)
      refuse("the length of an array in it is unknown");
    return { code: zeroOf(orNull(type)), type: orNull(type) };
  }
  if (node.type === "initializer_list") return initialValue(node, type, body);

  const isArray = declared.kind === "bytes";
  if (isArray && !isConst && (filled.has(name) || shared.has(name))) return initialValue(node, type, body);
  const value = expression(node, body);
  if (isArray && value.fragments) return value;
  // A pointer to a type from a missing header is whatever it points to.
  if (type.kind === "opaque" && value.type.kind === "struct" && !assigned.has(name))
    return { code: value.code, type: value.type };
  const mayBeNull = value.type.kind === "null" || isNullable(value.type) || assigned.has(name);
  const final = mayBeNull ? orNull(type) : type;
  const result = convert(value, final, body);
  return { ...result, type: result.type.kind === "bytes" && !assigned.has(name) ? result.type : final };
}

/** Declares a variable under `name`, as a constant if nothing assigns to it. */
export function variable(
  declarator: Declarator,
  name: string,
  isConst: boolean,
  body: Body,
): { code: string; value: Value } {
  const { code, type, constant, range, fragments } = startOf(declarator, isConst, body);
  const isArray = declarator.type.kind === "bytes" || (type.kind === "array" && type.length !== undefined);
  const assignable = !isArray && body.usage.assigned.has(declarator.name ?? "");
  const isKnown = !assignable && ((isNumeric(type) && constant !== undefined) || fragments !== undefined);
  const isInferred =
    isKnown ||
    (type.kind === "bytes" && !assignable) ||
    (declarator.type.kind === "opaque" && type.kind === "struct");
  return {
    code: `${assignable ? "let" : "const"} ${name}${isInferred ? "" : `: ${typeName(type)}`} = ${code};`,
    value: assignable
      ? { code: name, type, assignable }
      : {
          code: name,
          type,
          constant,
          range,
          isArray,
          fragments: fragments && [{ name, bytes: bytesOf(fragments), parts: fragments }],
        },
  };
}

/** Gives each member of an enum to `declare`, which puts it in scope for those that follow. */
export function enumerate(
  node: Syntax,
  body: Body,
  declare: (member: Syntax, value: Value | Untranslatable) => void,
): void {
  let next: Value | Untranslatable = number(0);
  for (const member of child(node, "body")?.children ?? []) {
    const given = child(member, "value");
    let value: Value | Untranslatable = given ? attempt(() => expression(given, body)) : next;
    if (!(value instanceof Untranslatable) && value.constant === undefined)
      value = new Untranslatable(`${member.text} has no constant value`);
    declare(
      member,
      value instanceof Untranslatable || value.type.kind === "int" ? value : number(value.constant ?? 0),
    );
    next = value instanceof Untranslatable ? value : number((value.constant ?? 0) + 1);
  }
}
