import { isRegistration } from "../read/preprocess.ts";
import { child, childrenIn, type Syntax } from "../read/syntax.ts";
import { update } from "./assignments.ts";
import type { Body, Jump } from "./body.ts";
import { argumentsOf, calleeOf, isFreeing } from "./calls.ts";
import { convert, toBool, toInt, zeroOf } from "./conversions.ts";
import { checkSyntax, declaratorsOf, hasKeyword } from "./declarators.ts";
import { expression, part, unwrap } from "./expressions.ts";
import { leaveOut } from "./fallback.ts";
import { withComments } from "./listing.ts";
import { registration } from "./registrations.ts";
import { attempt, INT, refuse, Untranslatable, type Value } from "./types.ts";
import { enumerate, variable } from "./variables.ts";

type Handler = (node: Syntax, body: Body) => string[];

const condition = (node: Syntax, body: Body): Value => toBool(part(node, "condition", body), body);

/** The statements of a block, or the one that stands in place of a block. */
function inner(node: Syntax | undefined, body: Body): string[] {
  const isBlock = node?.type === "compound_statement" && !node.broken;
  return node
    ? body.scoped(() => statements(isBlock ? node.children : [{ ...node, afterEmptyLine: false }], body))
    : [];
}

/** An expression whose result is not used. */
function effect(node: Syntax, body: Body): string {
  if (node.type === "update_expression") return update(node, body, true).code;
  if (node.type !== "comma_expression") return expression(node, body).code;
  return node.children.map((each) => effect(unwrap(each), body)).join(", ");
}

function expressionStatement(wrapped: Syntax, body: Body): string[] {
  const node = unwrap(wrapped);
  const callee = calleeOf(node);
  const parts = (field: string): string[] =>
    expressionStatement(child(node, field) ?? refuse("it is incomplete"), body);
  if (isRegistration(callee)) return [registration(node, body)];
  if (isFreeing(callee) && argumentsOf(node).length === 1) return [];
  if (node.type === "comma_expression") return [...parts("left"), ...parts("right")];
  if (node.type === "cast_expression") return parts("value");
  if (/^(identifier|\w+_literal|true|false|null)$/.test(node.type)) return [];
  if (node.type !== "conditional_expression") return [`${effect(node, body)};`];
  const arm = body.branch();
  return [
    `if (${condition(node, body).code}) {`,
    ...arm(() => parts("consequence")),
    "} else {",
    ...arm(() => parts("alternative")),
    "}",
  ];
}

const declaration: Handler = (node, body) => {
  const specifier = node.type === "enum_specifier" ? node : child(node, "type");
  if (specifier?.type === "enum_specifier")
    enumerate(specifier, body, ({ text }, value) => body.declare(text, value));
  if (node.type !== "declaration" || hasKeyword(node, "extern")) return [];
  return declaratorsOf(node, body).flatMap((declarator) => {
    if (declarator.name === undefined || (declarator.type.kind === "function" && !declarator.type.nullable))
      return [];
    // A static variable that changes has to outlive the call.
    const { assigned, filled, shared } = body.usage;
    const lasts =
      hasKeyword(node, "static") &&
      [assigned, filled, shared].some((names) => names.has(declarator.name ?? "")) &&
      !hasKeyword(node, "const");
    const name = lasts ? body.module.claim(declarator.name) : body.localName(declarator.name);
    const mentions = body.localMentions;
    const { code, value } = variable(declarator, name, hasKeyword(node, "const"), body);
    const isHoisted = lasts && body.localMentions === mentions;
    body.declare(declarator.name, value);
    if (isHoisted) body.module.declarations.push({ name, code });
    return isHoisted ? [] : [code];
  });
};

const ifStatement: Handler = (node, body) => {
  const test = condition(node, body);
  const arm = body.branch();
  const lines = [`if (${test.code}) {`, ...arm(() => inner(child(node, "consequence"), body))];
  const alternative = child(node, "alternative")?.children[0];
  const jumps = body.jumpCount;
  body.narrowing.forget(test.matches);
  const rest = arm(() => inner(alternative, body));
  if (body.jumpCount > jumps) body.narrowing.add(test.matches);
  if (!alternative) return [...lines, "}"];
  const isChain = alternative.type === "if_statement" && rest[0]?.startsWith("if (");
  return isChain ? [...lines, "} else", ...rest] : [...lines, "} else {", ...rest, "}"];
};

/** Translates what `jumps` can leave. They end there, and say nothing of the code that follows. */
function target(jumps: readonly Jump[], body: Body, work: () => string[]): string[] {
  const before = { ...body.jumps };
  const lines = body.allowing([...body.allowedJumps, ...jumps], work);
  for (const jump of jumps) body.jumps[jump] = before[jump];
  return lines;
}

const loopBody = (node: Syntax, body: Body): string[] =>
  target(["break", "continue"], body, () => body.branch()(() => inner(child(node, "body"), body)));

const forStatement: Handler = (node, body) =>
  body.scoped(() => {
    const [start, step] = [child(node, "initializer"), child(node, "update")];
    const setUp = !start
      ? []
      : start.type === "declaration"
        ? declaration(start, body)
        : [`${effect(start, body)};`];
    const test = child(node, "condition") ? condition(node, body).code : "";
    const lines = loopBody(node, body);
    const loop = [
      `for (${setUp.length === 1 ? setUp.join("") : ";"} ${test}; ${step ? effect(step, body) : ""}) {`,
      ...lines,
      "}",
    ];
    return setUp.length > 1 ? ["{", ...setUp, ...loop, "}"] : loop;
  });

const doStatement: Handler = (node, body) => {
  const isWrapper =
    unwrap(child(node, "condition") ?? node).text === "0" &&
    !node.words.slice(node.first, node.last).some(({ text }) => text === "break" || text === "continue");
  if (isWrapper) return block(child(node, "body") ?? node, body);
  return ["do {", ...loopBody(node, body), `} while (${condition(node, body).code});`];
};

export const endsInJump = (lines: readonly string[]): boolean =>
  /^(break|continue|return)\b/.test(lines.findLast((line) => line && !line.startsWith("//")) ?? "");

const declares = (lines: readonly string[]): boolean => lines.some((line) => /^(let|const) /.test(line));

export function caseBody(node: Syntax): Syntax[] {
  const [first, ...rest] = childrenIn(node, undefined);
  const isBlock = first?.type === "compound_statement" && !first.broken && !first.above && !first.beside;
  return first ? [...(isBlock ? first.children : [first]), ...rest] : [];
}

/** TypeScript may be set to refuse falling through, so a case repeats those that it falls into. */
function caseLines(cases: readonly Syntax[], first: number, body: Body): string[] {
  const lines: string[] = [];
  for (let at = first, node = cases[at]; node && !endsInJump(lines); node = cases[++at]) {
    const list = caseBody(node);
    for (const line of statements(list, body)) lines.push(line);
    if (at === first && list.every(({ type }) => type === "comment")) return lines;
  }
  return endsInJump(lines) || first === cases.length - 1 ? lines : [...lines, "break;"];
}

const switchStatement: Handler = (node, body) => {
  const number = (value: Value): Value => (value.type.kind === "int" ? value : toInt(value, INT));
  const subject = number(part(node, "condition", body));
  const cases = (child(node, "body")?.children ?? []).filter(({ type }) => type !== "comment");
  if (cases.some(({ type, broken }) => broken || type !== "case_statement"))
    refuse("its switch has statements outside the cases");
  const labels = cases.map((each) => child(each, "value") && number(part(each, "value", body)));
  if (labels.filter((label) => !label).length > 1) refuse("its switch has two defaults");
  const { code } = body.narrowing.compare(
    subject,
    labels.filter((label) => label !== undefined),
  );
  const arm = body.branch();
  const lines = target(["break"], body, () =>
    cases.flatMap((each, at) => {
      const inside = arm(() => caseLines(cases, at, body));
      const label = labels[at] ? `case ${labels[at].code}:` : "default:";
      return withComments(each, declares(inside) ? [`${label} {`, ...inside, "}"] : [label, ...inside]);
    }),
  );
  return [`switch (${code}) {`, ...lines, "}"];
};

const jump: Handler = (node, body) => {
  const kind = node.text as Jump;
  const [result] = node.children;
  const isVoid = body.returns.kind === "void";
  const before = result && isVoid ? expressionStatement(result, body) : [];
  if (!body.allowedJumps.has(kind)) return before;
  const value =
    kind !== "return" || isVoid
      ? ""
      : ` ${result ? convert(expression(result, body), body.returns, body).code : zeroOf(body.returns)}`;
  body.jumps[kind]++;
  return [...before, `${kind}${value};`];
};

/** A block needs its braces only for what it declares. */
export function block(node: Syntax, body: Body): string[] {
  const lines = inner(node, body);
  return declares(lines) ? ["{", ...lines, "}"] : lines;
}

const HANDLERS: Readonly<Record<string, Handler>> = {
  comment: () => [],
  expression_statement: (node, body) => (node.children[0] ? expressionStatement(node.children[0], body) : []),
  declaration,
  enum_specifier: declaration,
  compound_statement: block,
  if_statement: ifStatement,
  switch_statement: switchStatement,
  while_statement: (node, body) => [`while (${condition(node, body).code}) {`, ...loopBody(node, body), "}"],
  do_statement: doStatement,
  for_statement: forStatement,
  return_statement: jump,
  break_statement: jump,
  continue_statement: jump,
};

export function statement(node: Syntax, body: Body): string[] {
  const undo = body.effects.checkpoint();
  const lines = attempt(() =>
    body.module.descend(node.span, () => {
      const handler = HANDLERS[checkSyntax(node).type] ?? refuse(`it is a ${node.type.replaceAll("_", " ")}`);
      return handler(node, body);
    }),
  );
  if (!(lines instanceof Untranslatable)) return lines;
  undo();
  return leaveOut(node, lines, body);
}

export function statements(nodes: readonly Syntax[], body: Body): string[] {
  return nodes.flatMap((node) => {
    const jumps = body.jumpCount;
    const lines = withComments(node, statement(node, body));
    if (body.jumpCount > jumps) body.mayHaveLeft();
    return lines;
  });
}
