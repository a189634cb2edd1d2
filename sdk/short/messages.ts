/** The short form's registration. It works at a plugin's top level, and in init. */
import { Facts, type GameFacts } from "../game/facts.ts";
import {
  checkHandle,
  checkRef,
  type EZTR_CustomMsgHandle,
  EZTR_DEFINE_CUSTOM_MSG_HANDLE,
} from "../plugin/handles.ts";
import {
  type Draft,
  type MessageRef,
  type MessageRequest,
  refuseAsync,
  register,
  type Registration,
} from "../plugin/registry.ts";
import { requireLoading } from "../plugin/scope.ts";
import { HEADER_SIZE } from "../text/codes.ts";
import { splitEnding } from "../text/ending.ts";
import { followChoice, handlesChoices, linksOf } from "./choices.ts";
import { type MessageOptions, prepareDraft } from "./options.ts";
import { encodeTyped, Text, toText } from "./text.ts";

/** What a callback of the short form is told. */
export interface MessageFacts extends GameFacts {
  /** The ID of the message that is opening. */
  readonly id: number;
  /** The text that the message would have without this plugin, less its ending. */
  readonly vanilla: Text;
}

/** Makes a message's text each time that it opens. Returning `vanilla`, or nothing, leaves the message as it was. */
export type MessageCallback = (facts: MessageFacts) => Text | string | undefined;

export type MessageContent = Text | string | MessageCallback;

const NO_TEXT = new Text(new Uint8Array());

class RequestFacts extends Facts implements MessageFacts {
  readonly id: number;
  readonly #message: Uint8Array;
  #vanilla: Text | undefined;

  constructor({ id, vanilla, session }: MessageRequest) {
    super(session);
    this.id = id;
    this.#message = vanilla;
  }

  get vanilla(): Text {
    return (this.#vanilla ??= new Text(splitEnding(this.#message.subarray(HEADER_SIZE)).body));
  }

  isVanilla(result: unknown): boolean {
    return result === this.#vanilla;
  }
}

function runCallback(
  callback: MessageCallback,
  options: MessageOptions | undefined,
  request: MessageRequest,
): Draft {
  const facts = new RequestFacts(request);
  const result = refuseAsync(callback(facts));
  const unchanged = result === undefined || (facts.isVanilla(result) && options === undefined);
  return unchanged ? { bytes: request.vanilla, finish: 0 } : prepareDraft(toText(result), options)();
}

/** `origin` is for messages that are written somewhere else than the call: in a table, or in Python. */
export function registerMessage(
  target: MessageRef,
  content: MessageContent,
  options?: MessageOptions,
  origin?: Pick<Registration, "location" | "role">,
): void {
  const scope = requireLoading("Registering a message");
  const { choices, silence: rules } = options ?? {};
  const handled = handlesChoices(choices) ? choices : undefined;
  const isDynamic = typeof content === "function";
  const stored = isDynamic
    ? NO_TEXT
    : typeof content === "string"
      ? new Text(encodeTyped(content))
      : toText(content);
  if (rules) silence(target, ...rules);
  register(scope, {
    target: checkRef(target),
    draft: prepareDraft(stored, options),
    callback: isDynamic ? (request) => runCallback(content, options, request) : undefined,
    onChoice: handled && ((choice, session) => followChoice(handled, choice, session)),
    links: handled && linksOf(handled),
    ...origin,
  });
}

/**
 * Replaces a message's text. Its header and its ending stay, since shops read their prices from the one and speakers
 * wait for the other; `options` changes them.
 *
 * @example
 * replace(0x061b, text`Back to work, ${red("apprentice")}!`);
 * replace(0x064b, ({ form, vanilla }) => (form === "deku" ? text`Just looking?` : vanilla));
 */
export function replace(target: MessageRef, content: MessageContent, options?: MessageOptions): void {
  registerMessage(target, content, options);
}

/**
 * Adds a message of your own, and returns its handle.
 *
 * @example
 * const offer = message("offer", text`Hear a secret?`, { choices: { Yes: secret, No: close } });
 */
export function message(
  name: string | EZTR_CustomMsgHandle,
  content: MessageContent,
  options?: MessageOptions,
): EZTR_CustomMsgHandle {
  const target = typeof name === "string" ? handle(name) : checkHandle(name);
  registerMessage(target, content, options);
  return target;
}

/** The handle of the message called `name`, for linking to one that is written further down. */
export const handle = (name: string): EZTR_CustomMsgHandle => EZTR_DEFINE_CUSTOM_MSG_HANDLE(name);

/**
 * Swaps words in a message's vanilla text, and leaves the rest as it is.
 *
 * @example
 * edit(0x0c01, { morning: "daybreak", clock: red("sundial") });
 */
export function edit(target: MessageRef, swaps: Readonly<Record<string, Text | string>>): void {
  const pairs = Object.entries(swaps).map(
    ([words, swap]) => [words, typeof swap === "string" ? new Text(encodeTyped(swap)) : swap] as const,
  );
  registerMessage(target, ({ vanilla }) => {
    const found = pairs.filter(([words]) => vanilla.includes(words));
    return found.reduce((edited, [words, swap]) => edited.replace(words, swap), vanilla);
  });
}

/** Switches lint rules off for one of this plugin's messages, by their codes. */
export function silence(target: MessageRef, ...rules: string[]): void {
  requireLoading("silence").registry.silenced.push({ target: checkRef(target), rules });
}
