/** What the names at the top level of the C stand for. */
import { SDK_CONSTANTS } from "../../sdk-names.ts";
import { todoComment } from "../../source/comments.ts";
import { warning } from "../../warning.ts";
import type { CSymbol } from "../program.ts";
import { locate } from "../read/lexer.ts";
import { literalBytes } from "../read/literals.ts";
import { HANDLE_PREFIX, handleNameIn } from "../read/prelude.ts";
import { descendants } from "../read/syntax.ts";
import { usageOf } from "../read/usage.ts";
import { Body } from "./body.ts";
import { checkSyntax, commented, declaratorsOf, hasKeyword, parseChunk } from "./declarators.ts";
import { Effects } from "./effects.ts";
import { translateFunction } from "./functions.ts";
import { LIBRARY_FUNCTIONS, libraryValue } from "./library.ts";
import { type Module, placeOf } from "./module.ts";
import { attempt, HANDLE, orThrow, refuse, Untranslatable, type Value } from "./types.ts";
import { enumerate, variable } from "./variables.ts";

const IMPORTED_HANDLE = {
  code: "needs-plugin",
  message: "This handle belongs to another mod, so the plugin loads only beside a plugin with that mod's id.",
  remedy: "Import that mod too.",
};

/** A constant under its C name: the SDK's if that has the same value, and otherwise one of the plugin's own. */
export function namedConstant(
  name: string,
  value: Value,
  comments: readonly string[],
  module: Module,
): Value {
  const { type, constant } = value;
  if (type.kind === "int" && SDK_CONSTANTS.get(name) === constant) return { code: name, type, constant };
  return {
    code: module.define(name, (own) => commented(comments, `const ${own} = ${value.code};`)),
    type,
    constant,
  };
}

function handle(name: string, module: Module, symbol?: CSymbol): Value {
  return module.once(`handle ${name}`, () => {
    const own = module.claim(/^\d/.test(name) ? `_${name}` : name);
    const { roles, tokens = [], comments = [] } = symbol?.chunk ?? {};
    const from = tokens.find(({ kind }) => kind === "string");
    const code = from
      ? `const ${own} = EZTR_IMPORT_CUSTOM_MSG_HANDLE(${JSON.stringify(literalBytes(from.text).replace(/[^\w.-]/g, "_"))}, "${name}");`
      : `export const ${own} = EZTR_DEFINE_CUSTOM_MSG_HANDLE${roles?.has("private") ? "_NO_EXPORT" : ""}("${name}");`;
    const effects = new Effects();
    if (from) effects.problems.push(warning(IMPORTED_HANDLE, locate(from)));
    module.declarations.push({ name: own, code: commented(comments, code), effects });
    return { code: own, type: HANDLE, handle: name };
  });
}

function enumerator(symbol: CSymbol, module: Module): Value {
  const members = module.once(`enum ${placeOf(symbol)}`, () => {
    const body = new Body(module, symbol, "constant");
    const node = [...descendants(checkSyntax(parseChunk(symbol, module)))].find(
      ({ type }) => type === "enum_specifier",
    );
    if (!node) refuse(`${symbol.name} is not in an enum that can be read`);
    enumerate(node, body, ({ text, above = [], beside = [] }, value) =>
      body.declare(
        text,
        value instanceof Untranslatable
          ? value
          : namedConstant(text, value, [...above.filter(Boolean), ...beside], module),
      ),
    );
    return body;
  });
  return orThrow(members.local(symbol.name) ?? refuse(`${symbol.name} is not in an enum that can be read`));
}

/** The game's hooks, and their helpers, that write a global. */
function writersOf(name: string, module: Module): string[] {
  const writers = module.once("writers", () => {
    const byName = new Map<string, string[]>();
    for (const placed of module.setting.program.chunks) {
      const { functionName, tokens } = placed.chunk;
      if (!functionName || !module.setting.program.isGameCode(placed.chunk)) continue;
      const { assigned, filled } = usageOf(tokens);
      for (const each of new Set([...assigned, ...filled]))
        byName.set(each, [...(byName.get(each) ?? []).slice(0, 3), functionName]);
    }
    return byName;
  });
  return writers.get(name) ?? [];
}

function global(symbol: CSymbol, module: Module): Value {
  const { name, chunk } = symbol;
  if (symbol.kind === "prototype") refuse(`${name} is defined outside the mod's files`);
  const node = checkSyntax(parseChunk(symbol, module));
  const body = new Body(module, symbol, "constant");
  const declarator =
    declaratorsOf(node, body).find((each) => each.name === name) ?? refuse(`${name} is not a variable`);
  const own = module.claim(name);
  const { code, value } = variable(declarator, own, hasKeyword(node, "const"), body);

  const writers = value.constant === undefined && !value.fragments ? writersOf(name, module) : [];
  const isGamePointer = value.type.kind === "struct" && value.type.shape.owner === "game";
  if (isGamePointer && writers.length > 0)
    refuse(`${name} is set in ${writers.join(", ")}, which the plugin does not have`);
  const message = `${name} keeps its first value: it is set in ${writers.join(", ")}, which the plugin does not have.`;
  if (writers.length > 0)
    body.warn(
      {
        code: "set-by-hook",
        message,
        remedy: "Set it in the plugin, or read the game's state in its place.",
      },
      chunk.span,
    );
  const todo = writers.length > 0 ? todoComment(message) : [];
  module.declarations.push({
    name: own,
    code: commented(chunk.comments, ...todo, code),
    effects: body.effects,
  });
  return { ...value, effects: body.effects };
}

export function symbolValue(symbol: CSymbol, module: Module): Value {
  const { name, kind, chunk } = symbol;
  const handleName = handleNameIn(name);
  if (chunk.roles.has("handle") && handleName) return handle(handleName, module, symbol);
  if (kind === "enumerator") return enumerator(symbol, module);
  const isFunction =
    chunk.functionName !== undefined ||
    chunk.tokens.some(({ text }, at) => text === name && chunk.tokens[at + 1]?.text === "(");
  return module.once<Value>(`value ${name} ${placeOf(symbol)}`, (early) =>
    module.descend(chunk.span, () =>
      isFunction ? translateFunction(symbol, module, early) : global(symbol, module),
    ),
  );
}

export function resolveName(name: string, body: Body): Value {
  const local = body.local(name);
  if (local) {
    body.localMentions++;
    return orThrow(local);
  }
  const { module, unit } = body;
  const find = (wanted: string): CSymbol | undefined => module.setting.program.find(wanted, "value", unit);
  // With EZTR_NO_HANDLE_PREFIX, a handle goes by its bare name.
  const symbol = find(name) ?? find(HANDLE_PREFIX + name);
  const known = libraryValue(name);
  const own = symbol && attempt(() => symbolValue(symbol, module));
  if (own && !(known && own instanceof Untranslatable)) return orThrow(own);
  const handleName = handleNameIn(name);
  if (handleName) return handle(handleName, module);

  // A macro of the game's that takes no brackets, such as CURRENT_DAY.
  const macro = LIBRARY_FUNCTIONS.get(name);
  const value =
    macro?.needsGame && macro.parameters.length === 0 ? { code: `${name}()`, type: macro.returns } : known;
  if (!value) refuse(`${name} is not in the mod's files, and plugins do not have it`);
  if (value.constant === undefined) body.readsGame(name);
  return value;
}
