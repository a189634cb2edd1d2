/** Calls of the `EZTR_Basic_` functions. Whatever is wrong with one argument, the text is kept. */
import { CONTENT_SIZE } from "../../../../sdk/text/codes.ts";
import { buildMessage, DEFAULT_HEADER, NO_ICON } from "../../../../sdk/text/header.ts";
import { formatId, HIGHEST_VANILLA_ID, LAST_CUSTOM_ID } from "../../../../sdk/text/ids.ts";
import { lintMessage } from "../../../lint/message.ts";
import type { Argument } from "../../source/calls.ts";
import { carryComments, trailingComment } from "../../source/comments.ts";
import { bytesOf } from "../../source/strings.ts";
import type { Syntax } from "../read/syntax.ts";
import type { Body } from "./body.ts";
import { argumentsOf, calleeOf, formatArguments, kindOf } from "./calls.ts";
import { convert, toInt } from "./conversions.ts";
import { expression } from "./expressions.ts";
import { BUFFER_POINTER, callbackType } from "./library.ts";
import {
  attempt,
  BOOL,
  type CType,
  HANDLE,
  INT,
  int,
  OPAQUE,
  refuse,
  TEXT,
  Untranslatable,
  type Value,
} from "./types.ts";

const NAME = /^EZTR_Basic_(Replace|AddCustom|ReplaceCustom)(Text|TextEmpty|Buffer)$/;
const HEADER_DEFAULTS = [
  "EZTR_STANDARD_TEXT_BOX_I",
  "0",
  "EZTR_ICON_NO_ICON",
  "EZTR_NO_VALUE",
  "EZTR_NO_VALUE",
  "EZTR_NO_VALUE",
];
const [PIPES, CONTENT, CALLBACK] = [7, 8, 9];

/** One registration, while its arguments are translated. */
class Registration {
  readonly values: Value[] = [];
  mayFail = false;
  readonly #nodes: readonly Syntax[];
  readonly #body: Body;
  /** The C of the arguments that had to be replaced. */
  readonly #leftOut = new Map<number, string[]>();

  constructor(nodes: readonly Syntax[], body: Body) {
    this.#nodes = nodes;
    this.#body = body;
  }

  get args(): Argument[] {
    return this.values.map(({ code, terms = [code] }, at) => {
      const { above, beside } = this.#nodes[at] ?? {};
      const comments = [...carryComments(above).filter(Boolean), ...(this.#leftOut.get(at) ?? [])];
      return {
        terms: terms.map((term) => term.replace(/^\((-\w+)\)$/, "$1")),
        above: comments,
        beside: trailingComment(beside),
      };
    });
  }

  required(at: number, type: CType): Value {
    const node = this.#nodes[at] ?? refuse("it has too few arguments");
    return convert(expression(node, this.#body), type, this.#body);
  }

  /** Translates an argument that the message can do without. */
  optional(at: number, standIn: Value, outcome: string, translate: (value: Value) => Value): Value {
    const node = this.#nodes[at];
    if (!node) return standIn;
    const value = attempt(() => translate(expression(node, this.#body)));
    if (!(value instanceof Untranslatable)) return value;
    const place = Math.min(at, CALLBACK);
    const comment = this.#body.untranslated(node.span, value.message, outcome);
    this.#leftOut.set(place, [...(this.#leftOut.get(place) ?? []), ...comment]);
    return standIn;
  }

  callback(at: number): Value {
    const none: Value = { code: "null", type: OPAQUE, isEmpty: true };
    return this.optional(
      at,
      { ...none, isEmpty: at >= this.#nodes.length },
      "The message has no callback, and shows its stored text.",
      (value) =>
        value.type.kind === "null" || value.constant === 0
          ? none
          : { ...convert(value, callbackType(), this.#body), isEmpty: value.isEmpty },
    );
  }

  text(): void {
    const body = this.#body;
    const header = HEADER_DEFAULTS.map((code, at) =>
      this.optional(at + 1, { code, type: INT }, `${code} stands in for it.`, (value) =>
        value.type.kind === "int" ? value : toInt(value, INT),
      ),
    );
    const pipes = this.optional(
      PIPES,
      { code: "true", type: BOOL, constant: 1 },
      "Pipe escapes are on.",
      (value) => convert(value, BOOL, body),
    );
    const content = this.required(CONTENT, TEXT);
    const callback = this.callback(CALLBACK);
    const args = body.module.setting.api.contentIsFormat
      ? this.#nodes
          .slice(CALLBACK + 1)
          .map((_node, at) =>
            this.optional(
              CALLBACK + 1 + at,
              { code: "0", type: OPAQUE },
              "Its conversion shows as it is written.",
              (value) => value,
            ),
          )
      : undefined;
    const [format = content, ...values] = this.#format(content, pipes, args);
    this.values.push(...header, pipes, format, callback, ...values);
    if (format.content && callback.isEmpty) this.#checkLook(header, format.content);
  }

  /** The mistakes that show only on screen. `eztr check` finds the rest, and runs the callbacks too. */
  #checkLook([type, position, icon]: readonly Value[], content: readonly number[]): void {
    const fields = {
      type: type?.constant ?? 0,
      position: position?.constant ?? 0,
      icon: icon?.constant ?? NO_ICON,
    };
    const { findings } = lintMessage(buildMessage({ ...DEFAULT_HEADER, ...fields }, content));
    for (const { code, message } of findings.filter(
      ({ code }) => code === "line-too-wide" || code === "empty-message",
    )) {
      const span = this.#nodes[CONTENT]?.span;
      if (span)
        this.#body.warn({ code, message, remedy: "It is stored as it was. Mend it in the plugin." }, span);
    }
  }

  #format(content: Value, pipes: Value, args: readonly Value[] | undefined): Value[] {
    const node = this.#nodes[CONTENT];
    if (node && content.fragments && pipes.constant !== undefined) {
      const result = formatArguments(node, content, pipes.constant === 1, args, this.#body);
      // What the conversions add could make the text too long.
      const room = CONTENT_SIZE - bytesOf(content.fragments).length;
      const added = result
        .slice(1)
        .map((value) =>
          kindOf(value) === "number" ? 40 : value.fragments ? bytesOf(value.fragments).length + 40 : Infinity,
        );
      this.mayFail ||=
        added.length > 0 &&
        (added.reduce((a, b) => a + b) > room || /%[^a-z%]*(\*|\d\d)/i.test(bytesOf(content.fragments)));
      return result;
    }
    this.mayFail = true;
    const format = (code: string): Value => ({ code, type: TEXT });
    if (!args)
      return [
        format(
          pipes.constant === undefined ? `(${pipes.code} ? "%m" : "%M")` : pipes.constant ? '"%m"' : '"%M"',
        ),
        content,
      ];
    const usable = args.filter((value) => kindOf(value) !== "unusable");
    return [format(`strayPercentsAsText(${content.code}, ${usable.length})`), ...usable];
  }
}

function vanillaId(registration: Registration, body: Body): { value: Value; target: string | undefined } {
  const value = registration.required(0, int(16, false));
  const highest = body.module.setting.api.hasCustomMessages ? HIGHEST_VANILLA_ID : LAST_CUSTOM_ID;
  if (value.constant === undefined) return { value, target: undefined };
  if (value.constant > highest)
    refuse(`EZTR refuses the ID ${formatId(value.constant)}, which is past the game's own`);
  return { value, target: formatId(value.constant) };
}

export function registration(node: Syntax, body: Body): string {
  const callee = calleeOf(node);
  const [, action, form] = NAME.exec(callee) ?? refuse(`EZTR has no function ${callee}`);
  if (body.phase !== "loading") refuse("EZTR takes registrations only during init");
  const call = new Registration(argumentsOf(node), body);
  const handle = action === "Replace" ? undefined : call.required(0, HANDLE);
  const { value, target } = handle
    ? { value: handle, target: handle.handle && `The handle ${handle.handle}` }
    : vanillaId(call, body);
  call.values.push(value);
  if (form === "Text") call.text();
  else if (form === "Buffer") call.values.push(call.required(1, BUFFER_POINTER), call.callback(2));
  else call.values.push(call.callback(1));
  const mayFail = call.mayFail || target === undefined || form === "Buffer";
  return body.register({ callee, args: call.args, target, mayFail, span: node.span });
}
