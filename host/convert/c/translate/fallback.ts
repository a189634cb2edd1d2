/** What becomes of a statement that has no translation. Its C always stays, as a marked comment. */
import { spanning } from "../read/lexer.ts";
import { isRegistration } from "../read/preprocess.ts";
import type { Word } from "../read/render.ts";
import { child, childrenIn, descendants, type Syntax, wordsOf } from "../read/syntax.ts";
import { isMember, usageOf } from "../read/usage.ts";
import type { Body } from "./body.ts";
import { calleeOf } from "./calls.ts";
import { parseWords } from "./declarators.ts";
import { block, caseBody, statement } from "./statements.ts";
import { Untranslatable } from "./types.ts";

const JUMPS = new Set(["return", "break", "continue", "goto"]);
const CONTROL = /^(if|switch|while|for|do|labeled)_statement$/;

function registers(name: string, { module, unit }: Body): boolean {
  const symbol = module.setting.program.find(name, "value", unit);
  return (
    isRegistration(name) ||
    (symbol?.chunk.functionName !== undefined && module.setting.program.registers(symbol.chunk))
  );
}

/** The mod's variables that the statement may change. */
function changedVariables(words: readonly Word[], body: Body): string[] {
  const { assigned, filled } = usageOf(words);
  const names = words.filter(({ text }, at) => /^[A-Za-z_]/.test(text) && !isMember(words, at));
  return [...new Set(names.map(({ text }) => text))].filter((name) => {
    const local = body.local(name);
    if (local instanceof Untranslatable) return false;
    if (!local) {
      const symbol = body.module.setting.program.find(name, "value", body.unit);
      if (symbol?.kind !== "definition" || symbol.chunk.functionName) return false;
      const isBuffer =
        symbol.chunk.tokens.some(({ text }) => text === "[") &&
        !symbol.chunk.tokens.some(({ text }) => text === "const" || text === "=");
      return assigned.has(name) || filled.has(name) || isBuffer;
    }
    const { type } = local;
    const isGame = type.kind === "opaque" || (type.kind === "struct" && type.shape.owner === "game");
    return assigned.has(name) || (!isGame && (filled.has(name) || /^(bytes|array|struct)$/.test(type.kind)));
  });
}

function declaredVariables(node: Syntax): string[] {
  const nameIn = (declarator: Syntax): string[] =>
    [...descendants(declarator)]
      .filter(({ type }) => type === "identifier")
      .slice(0, 1)
      .map(({ text }) => text);
  return node.type === "declaration" ? childrenIn(node, "declarator").flatMap(nameIn) : [];
}

/** Each whole call of a function that registers, found by its brackets alone. */
function findCalls(words: readonly Word[], body: Body): Word[][] {
  const calls: Word[][] = [];
  for (let at = 0; at < words.length; at++) {
    if (
      words[at + 1]?.text !== "(" ||
      !registers(words[at]?.text ?? "", body) ||
      words[at]?.text === body.placed.chunk.functionName
    )
      continue;
    const start = at++;
    for (let depth = 1; depth > 0 && at + 1 < words.length && words[at + 1]?.text !== ";";) {
      const text = words[++at]?.text;
      depth += Number(text === "(") - Number(text === ")");
    }
    calls.push(words.slice(start, at + 1));
  }
  return calls;
}

/** Keeps the registrations of code that cannot be read, without the conditions around them. */
export function salvage(node: Syntax, reason: Untranslatable, body: Body): string[] {
  const calls = findCalls(wordsOf(node), body);
  const isOneCall = calls.length === 1 && node.last - node.first <= (calls[0]?.length ?? 0);
  if (calls.length === 0 || isOneCall)
    return body.untranslated(
      node.span,
      reason.message,
      isOneCall ? "Its text is not registered." : "The plugin goes on without it.",
    );
  const comment = body.untranslated(node.span, reason.message, "The messages in it are all registered.");
  const kept = calls.flatMap((call) => {
    const words = [...call, ...call.slice(-1).map((last) => ({ ...last, text: ";", pieces: undefined }))];
    const [first, ...rest] = parseWords({ words, comments: [], macros: new Map() }, body.placed, body.module);
    const whole =
      first && rest.length > 0
        ? {
            ...first,
            broken: true,
            last: words.length - 1,
            span: spanning(first.span, words.at(-1) ?? first.span),
          }
        : first;
    return whole ? body.branch()(() => statement(whole, body)) : [];
  });
  return [...comment, ...kept];
}

/** An `if`, a `switch` or a loop whose head has no translation: each arm that registers is run, once. */
function keepArms(node: Syntax, reason: Untranslatable, body: Body): string[] {
  const main = child(node, "consequence") ?? child(node, "body") ?? node.children.at(-1);
  const arms =
    node.type === "switch_statement"
      ? (main?.children ?? []).map((each): Syntax => ({
          ...each,
          type: "compound_statement",
          children: each.type === "case_statement" ? caseBody(each) : [each],
        }))
      : [main, child(node, "alternative")?.children[0]].filter((arm) => arm !== undefined);
  const head =
    node.type === "do_statement"
      ? child(node, "condition")?.span
      : main && { ...node.span, end: main.span.start };
  const span = head?.file === node.span.file && head.end > head.start ? head : node.span;
  return body.scoped(() => {
    const start = child(node, "initializer");
    for (const name of start ? declaredVariables(start) : []) body.declare(name, reason);
    const comment = body.untranslated(span, reason.message, "The messages under it are all registered.");
    return [
      ...comment,
      ...arms.flatMap((arm) => body.allowing([], () => body.branch()(() => block(arm, body)))),
    ];
  });
}

function whileLoading(
  node: Syntax,
  reason: Untranslatable,
  changed: readonly string[],
  body: Body,
): string[] {
  const words = wordsOf(node);
  // A loop that lost a step might never end.
  const steersLoop = changed.length > 0 || words.some(({ text }) => JUMPS.has(text));
  const isRegistrationCall = node.children.some((each) => isRegistration(calleeOf(each)));
  if (body.allowedJumps.has("continue") && steersLoop && !isRegistrationCall) throw reason;
  const hasArms = CONTROL.test(node.type) && !node.broken && findCalls(words, body).length > 0;
  if (!hasArms) {
    const lines = salvage(node, reason, body);
    if (!isRegistrationCall) changed.forEach((name) => body.spoil(name));
    return lines;
  }
  if (/^(while|for|do)_/.test(node.type)) changed.forEach((name) => body.spoil(name));
  return keepArms(node, reason, body);
}

function whileShowing(
  node: Syntax,
  reason: Untranslatable,
  changed: readonly string[],
  body: Body,
): string[] {
  const words = wordsOf(node);
  const mayMatter =
    changed.length > 0 ||
    node.broken ||
    words.some(({ text }) => JUMPS.has(text) || body.module.setting.program.isOwnFunction(text, body.unit));
  if (!mayMatter) return body.untranslated(node.span, reason.message, "The text is made without it.");
  body.effects.unported = true;
  body.jumps.return++;
  const stop = body.returns.kind === "void" ? "notPorted();" : "return notPorted();";
  return [
    ...body.untranslated(node.span, reason.message, "A message that comes here shows its stored text."),
    stop,
  ];
}

export function leaveOut(node: Syntax, reason: Untranslatable, body: Body): string[] {
  body.module.spend(node.last - node.first, node.span);
  const declared = declaredVariables(node);
  for (const name of declared)
    body.declare(name, new Untranslatable(`${name} is set by code that is not translated`));
  const changed = changedVariables(wordsOf(node), body);
  return (body.phase === "loading" ? whileLoading : whileShowing)(node, reason, changed, body);
}
