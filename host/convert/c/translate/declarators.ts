/** Reads the types in C's declarations. */
import { carryComments } from "../../source/comments.ts";
import type { CSymbol, Placed } from "../program.ts";
import { render, type Rendered } from "../read/render.ts";
import { child, childrenIn, descendants, type Syntax, wordsOf } from "../read/syntax.ts";
import { Body } from "./body.ts";
import { expression } from "./expressions.ts";
import { namedType } from "./library.ts";
import { type Module, placeOf } from "./module.ts";
import {
  attempt,
  BYTES,
  type CType,
  FLOAT,
  int,
  INT,
  OPAQUE,
  orNull,
  refuse,
  type Shape,
  TEXT,
  typeName,
  Untranslatable,
} from "./types.ts";

export interface Declarator {
  readonly name: string | undefined;
  readonly type: CType;
  readonly value: Syntax | undefined;
  /** Those of the function, if it declares one. */
  readonly parameters: readonly Declarator[];
}

const MAX_ARRAY_LENGTH = 1 << 20;
/** A name from a missing header. By value it is most likely an enum; what a pointer to it holds cannot be known. */
const UNKNOWN: CType = { ...INT };

export function parseWords(rendered: Rendered, { chunk, unit }: Placed, module: Module): Syntax[] {
  const { parse, program } = module.setting;
  const isType = (name: string): boolean =>
    (namedType(name) ?? program.find(name, "type", unit)) !== undefined;
  const root = parse(rendered, chunk.span, isType);
  return root.children.length > 0 ? [...root.children] : [root];
}

export function parseChunk(placed: Placed, module: Module): Syntax {
  const { tokens } = placed.chunk;
  // One macro can make several declarations, which then share their place.
  const key = `parse ${placeOf(placed)} ${tokens
    .slice(0, 8)
    .map(({ text }) => text)
    .join(" ")}`;
  return module.once(key, () => {
    const [node, ...rest] = parseWords(render(placed.chunk), placed, module);
    if (!node) refuse("it is empty");
    return rest.length === 0
      ? node
      : { ...node, broken: true, last: node.words.length - 1, span: placed.chunk.span };
  });
}

export function checkSyntax(node: Syntax): Syntax {
  return node.broken ? refuse("it cannot be read as C without the headers that it needs") : node;
}

export const hasKeyword = (node: Syntax, keyword: string): boolean =>
  node.children.some(
    ({ type, text }) => text === keyword && /^(storage_class_specifier|type_qualifier)$/.test(type),
  );

function structType(node: Syntax, list: Syntax, body: Body, wanted = "Entry"): CType {
  const { module } = body;
  const tag = child(node, "name")?.text;
  return module.once<CType>(`struct ${node.span.file.path}:${node.span.start} ${tag ?? ""}`, (early) => {
    const fields = new Map<string, CType>();
    const shape: Shape = { name: module.claim(tag ?? wanted), owner: "mod", fields };
    early({ kind: "struct", shape, holds: "value" });
    for (const member of list.children) {
      const found = attempt(() => declaratorsOf(member, body));
      // An unknown field still takes its place among the initial values.
      for (const { name, type } of found instanceof Untranslatable
        ? [{ name: undefined, type: OPAQUE }]
        : found) {
        const isEmbedded = type.kind === "struct" && type.holds === "value";
        const isUnusable =
          type.kind === "void" || (isEmbedded && (type.shape === shape || type.shape.owner === "game"));
        fields.set(
          name && name !== "__proto__" ? name : `unknown${fields.size}`,
          isUnusable ? OPAQUE : orNull(type),
        );
      }
    }
    const members = [...fields].map(([name, type]) => `${name}: ${typeName(type)};`);
    module.declarations.push({
      name: shape.name,
      code: [`interface ${shape.name} {`, ...members, "}"].join("\n"),
    });
    return { kind: "struct", shape, holds: "value" };
  });
}

function symbolType(symbol: CSymbol, module: Module): CType {
  return module.once<CType>(`${symbol.namespace} ${symbol.name} ${placeOf(symbol)}`, (early) => {
    const node = checkSyntax(parseChunk(symbol, module));
    const body = new Body(module, symbol, "constant");
    early(UNKNOWN);
    if (symbol.namespace === "type")
      return declaratorsOf(node, body).find(({ name }) => name === symbol.name)?.type ?? UNKNOWN;
    const specifier = [...descendants(node)].find((each) => child(each, "name")?.text === symbol.name);
    return specifier ? baseType(specifier, body) : UNKNOWN;
  });
}

function sizedType(node: Syntax): CType {
  const words = wordsOf(node)
    .map(({ text }) => text)
    .join(" ");
  if (words.includes("double")) return FLOAT;
  if (words.includes("long long")) return OPAQUE;
  return int(words.includes("char") ? 8 : words.includes("short") ? 16 : 32, !words.includes("unsigned"));
}

function baseType(node: Syntax | undefined, body: Body, wanted?: string): CType {
  const { module, unit } = body;
  const named = (name: string, namespace: "type" | "tag"): CType => {
    const symbol = module.setting.program.find(name, namespace, unit);
    return namedType(name) ?? (symbol ? symbolType(symbol, module) : UNKNOWN);
  };
  const list = child(node, "body");
  switch (node?.type) {
    case "primitive_type":
    case "type_identifier":
      return named(node.text, "type");
    case "sized_type_specifier":
      return sizedType(node);
    case "enum_specifier":
      return INT;
    case "struct_specifier":
      return list ? structType(node, list, body, wanted) : named(child(node, "name")?.text ?? "", "tag");
    default:
      return refuse("its type has no counterpart in a plugin");
  }
}

const isByte = (type: CType): boolean => type.kind === "int" && type.bits === 8;

function pointerTo(type: CType): CType {
  if (isByte(type)) return TEXT;
  if (type === UNKNOWN || type.kind === "void" || type.kind === "opaque") return OPAQUE;
  if (type.kind === "struct" && type.holds === "value") return { ...type, holds: "pointer" };
  return type.kind === "function" && !type.nullable
    ? { ...type, nullable: true }
    : { kind: "array", of: orNull(type) };
}

function arrayOf(type: CType, size: Syntax | undefined, body: Body): CType {
  const found = size && attempt(() => expression(size, body).constant);
  const length = found instanceof Untranslatable ? undefined : found;
  if (length !== undefined && !(Number.isInteger(length) && length >= 0 && length <= MAX_ARRAY_LENGTH))
    refuse("an array in it is too long");
  if (type.kind === "void") refuse("it is an array of nothing");
  return isByte(type) && type.kind === "int" && !type.signed
    ? { kind: "bytes", length }
    : { kind: "array", of: orNull(type), length };
}

/** A pointer's type says too little: whether it is written through, or stands for an array, shows in its use. */
export function refine(type: CType, name: string, body: Body): CType {
  if (type.kind === "text" && body.usage.filled.has(name)) return BYTES;
  const isTable = type.kind === "struct" && type.holds === "pointer" && type.shape.owner === "mod";
  return isTable && body.usage.indexed.has(name) ? { kind: "array", of: { ...type, holds: "value" } } : type;
}

function parametersOf(list: Syntax | undefined, body: Body): Declarator[] {
  const parameters = (list?.children ?? []).map((node) => {
    if (node.type !== "parameter_declaration") refuse("it takes a varying number of arguments");
    const parameter = readDeclarator(child(node, "declarator"), baseType(child(node, "type"), body), body);
    const { type, name = "" } = parameter;
    const decayed: CType =
      type.kind === "bytes" ? TEXT : type.kind === "array" ? { kind: "array", of: type.of } : type;
    return { ...parameter, type: refine(decayed, name, body) };
  });
  return parameters.filter(({ type }) => type.kind !== "void");
}

function readDeclarator(outermost: Syntax | undefined, base: CType, body: Body): Declarator {
  let type = base;
  let parameters: Declarator[] = [];
  let node = outermost;
  for (
    ;
    node && !node.type.endsWith("identifier") && node.type !== "primitive_type";
    node =
      child(node, "declarator") ??
      childrenIn(node, undefined).find(({ type }) => /declarator$|identifier$/.test(type))
  ) {
    if (node.type.endsWith("pointer_declarator")) type = pointerTo(type);
    else if (node.type.endsWith("array_declarator")) type = arrayOf(type, child(node, "size"), body);
    else if (node.type.endsWith("function_declarator")) {
      parameters = parametersOf(child(node, "parameters"), body);
      type = { kind: "function", parameters: parameters.map((each) => each.type), returns: orNull(type) };
    }
  }
  return {
    name: node?.text,
    type,
    value: outermost?.type === "init_declarator" ? child(outermost, "value") : undefined,
    parameters,
  };
}

/** What a declaration, a typedef, a field or a function's head declares. */
export function declaratorsOf(node: Syntax, body: Body): Declarator[] {
  return body.module.descend(node.span, () => {
    const declarators = childrenIn(node, "declarator");
    const alias =
      node.type === "type_definition"
        ? declarators.find(({ type }) => type === "type_identifier")
        : undefined;
    const base = baseType(child(node, "type"), body, alias?.text);
    return declarators.map((declarator) => readDeclarator(declarator, base, body));
  });
}

/** The type in a cast or a `sizeof`. */
export const describedType = (node: Syntax | undefined, body: Body): CType =>
  readDeclarator(child(node, "declarator"), baseType(child(node, "type"), body), body).type;

/** The lines of a declaration, under the comments that it had. */
export const commented = (comments: readonly string[], ...code: string[]): string =>
  [...carryComments(comments), ...code].join("\n");
