import { bytesOf, type Fragment } from "../../source/strings.ts";
import { type ArgumentKind, mendFormat } from "../format.ts";
import { isRegistration } from "../read/preprocess.ts";
import { child, type Syntax } from "../read/syntax.ts";
import type { Body } from "./body.ts";
import { convert, mismatch, nonNull, toNumber } from "./conversions.ts";
import { expression, sum, unwrap } from "./expressions.ts";
import { LIBRARY_FUNCTIONS, type Signature } from "./library.ts";
import { resolveName } from "./symbols.ts";
import {
  BYTES,
  type CType,
  int,
  isNumeric,
  isString,
  number,
  type Range,
  refuse,
  TEXT,
  U32,
  type Value,
  VOID,
} from "./types.ts";

const NEVER_NEGATIVE = /^(recomp_get_config_u32|strlen)$|Len$|printf$/;
const COUNT: Range = [0, 2 ** 31 - 1];

export const argumentsOf = (node: Syntax): readonly Syntax[] => child(node, "arguments")?.children ?? [];

/** The name of the function that a node calls, or "". */
export function calleeOf(node: Syntax): string {
  const callee = node.type === "call_expression" ? child(node, "function") : undefined;
  return callee?.type === "identifier" ? callee.text : "";
}

export const kindOf = ({ type }: Value): ArgumentKind =>
  isNumeric(type) ? "number" : isString(type) ? "text" : "unusable";

/** A format and its arguments, mended if the format is a constant. Undefined for `args` means that it is no format. */
export function formatArguments(
  node: Syntax,
  format: Value,
  pipes: boolean,
  args: readonly Value[] | undefined,
  body: Body,
): Value[] {
  if (!format.fragments)
    return [
      format,
      ...(args ?? []).map((arg) =>
        kindOf(arg) === "unusable" ? mismatch(arg.type, "a value to print") : arg,
      ),
    ];
  const mended = mendFormat(format.fragments, { pipes, args: args?.map(kindOf) });
  for (const finding of mended.findings) body.warn(finding, node.span);
  return [
    { ...sum(mended.terms), content: mended.content },
    ...mended.args.map((index) => args?.[index ?? -1] ?? number(0)),
  ];
}

function convertAll(name: string, nodes: readonly Syntax[], types: readonly CType[], body: Body): Value[] {
  if (nodes.length !== types.length)
    refuse(`${name} is given ${nodes.length} arguments, and takes ${types.length}`);
  return nodes.map((node, at) => convert(expression(node, body), types[at] ?? VOID, body));
}

/** An option's name that is worked out, which can be trusted only to be among those of mod.toml. */
function computedKey({ code, type }: Value, body: Body): Value {
  if (type.kind !== "text" || !body.module.hasOptions) refuse("it reads an option whose name cannot be told");
  return { code: `String(${code})`, type };
}

/** The SDK refuses to read an option that is not declared, where the game gives 0. */
function declareOption(name: string, fragments: readonly Fragment[], node: Syntax, body: Body): void {
  const { options } = body.module.setting;
  const id = bytesOf(fragments);
  if (!/^[ -~]*$/.test(id)) refuse("an option's name in it is not plain ASCII");
  if (options.has(id)) return;
  const type = name.endsWith("string") ? "string" : "number";
  options.set(id, { type });
  const message = `The option "${id}" is not in mod.toml. The plugin declares it as a ${type} that starts ${type === "string" ? "empty" : "at 0"}.`;
  body.warn(
    {
      code: "undeclared-option",
      message,
      remedy: "Import the mod with its mod.toml, or describe the option in definePlugin.",
    },
    node.span,
  );
}

function libraryCall(
  name: string,
  { parameters, returns, format, needsGame }: Signature,
  node: Syntax,
  body: Body,
): Value {
  if (needsGame) body.readsGame(name);
  const nodes = argumentsOf(node);
  const fixed = format ? nodes.slice(0, parameters.length) : nodes;
  // The header declares it with the buffer alone, and the library takes the ID first.
  const args = convertAll(
    name,
    fixed,
    name.endsWith("CCode") && nodes.length === 2 ? [U32, ...parameters] : parameters,
    body,
  );
  const last = args.at(-1);
  if (last && name.startsWith("recomp_get_config_")) {
    if (last.fragments) declareOption(name, last.fragments, node, body);
    else args[0] = computedKey(last, body);
  }
  if (last && format) {
    const values = nodes.slice(parameters.length).map((each) => expression(each, body));
    const text = format === "c" ? { code: last.code, type: TEXT } : last;
    args.splice(-1, 1, ...formatArguments(fixed.at(-1) ?? node, text, format === "pipes", values, body));
  }
  const family = name === "INV_CONTENT" || name === "SLOT" ? "" : undefined;
  const range = NEVER_NEGATIVE.test(name) ? COUNT : undefined;
  return { code: `${name}(${args.map(({ code }) => code).join(", ")})`, type: returns, range, family };
}

/** Memory needs no freeing here. */
export const isFreeing = (name: string): boolean => /^recomp_free(_config_string)?$/.test(name);

export function call(node: Syntax, body: Body): Value {
  const name = calleeOf(node);
  const args = argumentsOf(node);
  if (isRegistration(name))
    refuse(
      body.phase === "loading"
        ? "it registers a message in the middle of an expression"
        : "EZTR takes registrations only during init",
    );
  if (name === "recomp_alloc" && args[0])
    return { code: `new Uint8Array(${toNumber(expression(args[0], body)).code})`, type: BYTES };
  const signature = LIBRARY_FUNCTIONS.get(name);
  if (signature && !body.module.setting.program.isOwnFunction(name, body.unit))
    return libraryCall(name, signature, node, body);

  const callee = name
    ? resolveName(name, body)
    : expression(unwrap(child(node, "function") ?? refuse("it is incomplete")), body);
  const { type } = callee;
  if (type.kind === "handle") return { code: `EZTR_GET_ID(${callee.code})`, type: int(16, false) };
  if (type.kind !== "function") return mismatch(type, "a function");
  const values = convertAll(name || "a function", args, type.parameters, body);
  body.call(name, callee.effects);
  return { code: `${nonNull(callee)}(${values.map(({ code }) => code).join(", ")})`, type: type.returns };
}
