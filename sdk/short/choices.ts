import { EztrError } from "../errors.ts";
import { type GameFacts, gameFacts } from "../game/facts.ts";
import type { GameSession } from "../game/session.ts";
import { closeMessage, continueMessage } from "../plugin/conversation.ts";
import { checkRef } from "../plugin/handles.ts";
import { type MessageRef, refuseAsync } from "../plugin/registry.ts";
import { concatBytes } from "../text/bytes.ts";
import { Code } from "../text/codes.ts";
import { encodeTyped, Text } from "./text.ts";

/** As the target of a choice: ends the conversation. */
export const close: unique symbol = Symbol("close");

type Destination = MessageRef | typeof close;

/** Where an option leads. A function may read and change the game; if it returns nothing, the box closes. */
export type ChoiceTarget =
  Destination | ((game: GameFacts) => Destination | undefined) | ((game: GameFacts) => void);

/**
 * Targets by label; or `[label, target]` pairs, for labels that are coloured or are numbers, which an object would
 * sort; or labels alone, where the game's own code acts on the answer.
 */
export type Choices =
  | Readonly<Record<string, ChoiceTarget>>
  | readonly (readonly [label: Text | string, target: ChoiceTarget])[]
  | readonly (Text | string)[];

type Option = readonly [label: Text | string, target?: ChoiceTarget];

const isLabel = (value: unknown): value is Text | string =>
  typeof value === "string" || value instanceof Text;

function optionsOf(choices: Choices): Option[] {
  const list = (Array.isArray(choices) ? choices : Object.entries(choices)) as readonly (
    Option | Text | string
  )[];
  return list.map((option) => (isLabel(option) ? [option] : option));
}

export const handlesChoices = (choices: Choices | undefined): boolean =>
  choices !== undefined && optionsOf(choices).some((option) => option.length > 1);

export function encodeChoices(choices: Choices, question: Text): Uint8Array {
  const labels = optionsOf(choices).map(([label]) =>
    label instanceof Text ? label.bytes : encodeTyped(label),
  );
  if (labels.length !== 2 && labels.length !== 3) {
    throw new EztrError(
      "bad-choices",
      `The game shows two or three options, not ${labels.length}.`,
      "For more, let the last option lead to another choice.",
    );
  }
  return concatBytes([
    question.bytes.length > 0 ? [Code.NEWLINE] : [],
    [Code.COLOR_GREEN, labels.length === 2 ? Code.TWO_CHOICE : Code.THREE_CHOICE],
    ...labels.flatMap((label, index) => (index > 0 ? [[Code.NEWLINE], label] : [label])),
  ]);
}

/** The messages that the options lead to outright. */
export function linksOf(choices: Choices): MessageRef[] {
  return optionsOf(choices).flatMap(([label, target]) => {
    if (target === close || typeof target === "function") return [];
    if (target !== undefined) return [checkRef(target)];
    throw new EztrError(
      "bad-choices",
      `The option "${label.toString()}" leads nowhere.`,
      'Give it `close` or a message. For one that is written further down, use handle("name").',
    );
  });
}

export function followChoice(choices: Choices, choice: number, session: GameSession): void {
  const target = optionsOf(choices)[choice]?.[1];
  const result: unknown = typeof target === "function" ? refuseAsync(target(gameFacts(session))) : target;
  if (result === undefined || result === close) closeMessage();
  else continueMessage(result as MessageRef);
}
