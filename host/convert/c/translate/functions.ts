import type { CSymbol, Placed } from "../program.ts";
import { child, type Syntax } from "../read/syntax.ts";
import { Body, type Phase } from "./body.ts";
import { zeroOf } from "./conversions.ts";
import { checkSyntax, commented, type Declarator, declaratorsOf, parseChunk } from "./declarators.ts";
import { salvage } from "./fallback.ts";
import { type Declaration, type Module, placeOf } from "./module.ts";
import { endsInJump, statements } from "./statements.ts";
import {
  attempt,
  type FunctionType,
  isCallback,
  isString,
  nonNullName,
  refuse,
  typeName,
  Untranslatable,
  type Value,
  VOID,
} from "./types.ts";

interface Head {
  readonly type: FunctionType;
  readonly names: readonly string[];
}

/** Reads a function's head, and puts its parameters in scope. */
function enter(node: Syntax, name: string | undefined, body: Body): Head {
  const declarator: Declarator | undefined = declaratorsOf(checkSyntax(node), body).find(
    (each) => each.name === name,
  );
  if (declarator?.type.kind !== "function") refuse(`${name ?? "it"} is not a function`);
  body.returns = declarator.type.returns;
  // Refuses a result that cannot be made, before anything can refer to the function.
  if (body.returns.kind !== "void") zeroOf(body.returns);
  const names = declarator.parameters.map(({ name = "unused", type }) => {
    const code = body.localName(name);
    body.declare(name, { code, type, assignable: true });
    return code;
  });
  return { type: declarator.type, names };
}

function block(node: Syntax, body: Body): string[] {
  const lines = statements(child(node, "body")?.children ?? [], body);
  return body.returns.kind === "void" || endsInJump(lines)
    ? lines
    : [...lines, `return ${zeroOf(body.returns)};`];
}

function plainFunction(name: string, { type, names }: Head, lines: readonly string[]): string[] {
  const parameters = type.parameters.map((each, at) => `${names[at] ?? ""}: ${typeName(each)}`);
  return [`function ${name}(${parameters.join(", ")}): ${typeName(type.returns)} {`, ...lines, "}"];
}

/** A function of a native library or of another mod becomes a place for its port. */
function stub({ name, chunk }: CSymbol, { type }: Head, body: Body): string[] {
  const origin = "comes from a native library or another mod";
  if (type.returns.kind === "void" && !type.parameters.some(isString)) refuse(`${name} ${origin}`);
  body.effects.unported = true;
  const comment = body.untranslated(
    chunk.span,
    `${name} ${origin}`,
    "A message that needs it shows its stored text.",
  );
  return [...comment, "return notPorted();"];
}

/** What can be saved of a function that registers messages, but cannot be read as a whole. */
function salvaged(placed: Placed, reason: Untranslatable, body: Body): string[] {
  if (!body.module.setting.program.registers(placed.chunk)) throw reason;
  body.returns = VOID;
  return salvage(parseChunk(placed, body.module), reason, body);
}

export function translateFunction(symbol: CSymbol, module: Module, early: (value: Value) => void): Value {
  const { chunk } = symbol;
  if (chunk.roles.has("patch")) refuse(`${symbol.name} is the mod's patch of a function of the game`);
  if (!chunk.functionName && !chunk.roles.has("import"))
    refuse(`${symbol.name} is defined outside the mod's files`);
  const phase: Phase = module.setting.program.registers(chunk) ? "loading" : "showing";
  const body = new Body(module, symbol, phase);
  const node = parseChunk(symbol, module);
  const found = attempt(() => enter(node, symbol.name, body));
  const head: Head =
    found instanceof Untranslatable
      ? { type: { kind: "function", parameters: [], returns: VOID }, names: [] }
      : found;
  const name = module.claim(symbol.name);
  const isMessageCallback = isCallback(head.type) && chunk.functionName !== undefined;
  // A callback answers for itself: whatever it cannot do ends in its stored text.
  const value: Value = { code: name, type: head.type, effects: isMessageCallback ? undefined : body.effects };
  // A constant is not hoisted, so nothing that the callback needs may name it.
  if (!isMessageCallback) early(value);

  const lines =
    found instanceof Untranslatable
      ? salvaged(symbol, found, body)
      : chunk.functionName
        ? block(node, body)
        : stub(symbol, head, body);
  const [open, close] = body.effects.unported ? ["orStoredText(", ")"] : ["", ""];
  const code = isMessageCallback
    ? [`const ${name} = EZTR_MSG_CALLBACK(${open}(${head.names.join(", ")}) => {`, ...lines, `})${close};`]
    : plainFunction(name, head, lines);
  module.declarations.push({ name, code: commented(chunk.comments, code.join("\n")), effects: body.effects });
  module.translated.add(placeOf(symbol));
  return { ...value, isEmpty: chunk.tokens.at(-2)?.text === "{" };
}

/** A function that EZTR calls on one of its events, as the call that subscribes it. */
export function translateListener(placed: Placed, event: string, module: Module): Declaration {
  const { chunk } = placed;
  const node = parseChunk(placed, module);
  const subscribe = (names: readonly string[], lines: readonly string[], { effects }: Body): Declaration => {
    const code = [`${event}((${names.join(", ")}) => {`, ...lines, "});"].join("\n");
    return { name: "", code: commented(chunk.comments, code), effects };
  };
  module.translated.add(placeOf(placed));
  const whole = attempt(() => {
    const body = new Body(module, placed, "loading");
    const { type, names } = enter(node, chunk.functionName, body);
    const expected = event === "EZTR_ON_INIT" ? "" : "number,EZTR_MsgBuffer";
    if (!expected.startsWith(type.parameters.map(nonNullName).join()))
      refuse("its parameters are not those of the event");
    return subscribe(names, block(node, body), body);
  });
  if (!(whole instanceof Untranslatable)) return whole;
  const body = new Body(module, placed, "loading");
  return subscribe([], salvage(node, whole, body), body);
}
