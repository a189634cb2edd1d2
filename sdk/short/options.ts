import { EztrError } from "../errors.ts";
import { checkRef, idOf } from "../plugin/handles.ts";
import { type Draft, Finish, type MessageRef } from "../plugin/registry.ts";
import { concatBytes } from "../text/bytes.ts";
import { Code, CONTENT_SIZE, HEADER_SIZE, MESSAGE_SIZE } from "../text/codes.ts";
import { hasEnding } from "../text/ending.ts";
import {
  buildMessage,
  checkHeader,
  DEFAULT_HEADER,
  type Header,
  NO_ICON,
  NO_VALUE,
  writeHeader,
} from "../text/header.ts";
import { type Choices, encodeChoices, handlesChoices } from "./choices.ts";
import { checkRange } from "./marks.ts";
import type { Text } from "./text.ts";

const POSITIONS = { auto: 0x00, top: 0x10, middle: 0x20, bottom: 0x30 };

const ENDINGS = {
  end: [],
  continue: [Code.CONTINUE],
  event: [Code.EVENT],
  event2: [Code.EVENT2],
  persistent: [Code.PERSISTENT],
};

/**
 * How a message ends. After "end" and "continue", a button closes it or goes to the next. With "event", "event2" and
 * "persistent", it stays open until the speaker's code acts. `fadeAfter` closes it after so many frames.
 */
export type Ending = keyof typeof ENDINGS | { readonly fadeAfter: number; readonly skippable?: boolean };

/** Whatever is left out stays as in the message that is replaced. */
export interface MessageOptions {
  /** The kind of box, such as `EZTR_WOODEN_SIGN_BACKGROUND`. */
  readonly box?: number;
  /** Where the box stands, or the header's whole byte. */
  readonly position?: keyof typeof POSITIONS | number;
  /** An icon such as `EZTR_ICON_BOMB`, or `null` for none. */
  readonly icon?: number | null;
  /** The message that follows, or `null` for none. */
  readonly next?: MessageRef | null;
  /** The first number that shops and games read from the message. */
  readonly price?: number;
  readonly secondPrice?: number;
  readonly ending?: Ending;
  /** Two or three options, each with where it leads. Labels alone reword a choice that the game acts on. */
  readonly choices?: Choices;
  /** `false` leaves lines and pages exactly as written. */
  readonly wrap?: boolean;
  /** The codes of lint rules to switch off for this message. */
  readonly silence?: readonly string[];
}

const OPTION_NAMES = [
  "box",
  "position",
  "icon",
  "next",
  "price",
  "secondPrice",
  "ending",
  "choices",
  "wrap",
  "silence",
];
const BLANK_HEADER = buildMessage(DEFAULT_HEADER, []);
const WHOLE_HEADER = Object.keys(DEFAULT_HEADER).reduce(
  (bits, field) => bits | Finish[field as keyof Header],
  0,
);

function lookUp<Value>(what: string, table: Readonly<Record<string, Value>>, name: string): Value {
  if (Object.hasOwn(table, name)) return table[name] as Value;
  throw new EztrError(
    "bad-argument",
    `There is no ${what} "${name}".`,
    `Use one of ${Object.keys(table).join(", ")}.`,
  );
}

function encodeEnding(ending: Ending): number[] {
  if (typeof ending === "string") return lookUp<number[]>("ending", ENDINGS, ending);
  return [
    ending.skippable ? Code.FADE_SKIPPABLE : Code.FADE,
    0,
    checkRange("fadeAfter", ending.fadeAfter, 1, 0xff),
  ];
}

/** The fields that the options give. A link is filled in later, when handles have their IDs. */
function headerFields({
  box,
  position,
  icon,
  next,
  price,
  secondPrice,
  choices,
}: MessageOptions): Partial<Header> {
  const fields = {
    type: box,
    position: typeof position === "string" ? lookUp("position", POSITIONS, position) : position,
    icon: icon === null ? NO_ICON : icon,
    next: next !== undefined || handlesChoices(choices) ? NO_VALUE : undefined,
    firstPrice: price,
    secondPrice,
  };
  return checkHeader(Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)));
}

/** Checks and encodes at once, so that an error points at the call. The result gives the draft. */
export function prepareDraft(body: Text, options: MessageOptions | undefined): () => Draft {
  const { next, ending, choices, wrap = true } = options ?? {};
  for (const name in options)
    if (!OPTION_NAMES.includes(name)) {
      throw new EztrError(
        "bad-argument",
        `There is no option "${name}".`,
        `Use one of ${OPTION_NAMES.join(", ")}.`,
      );
    }
  const link = next === undefined || next === null ? undefined : checkRef(next);
  const fields = options ? headerFields(options) : {};
  const bytes = concatBytes([
    BLANK_HEADER,
    body.bytes,
    choices ? encodeChoices(choices, body) : [],
    ending ? encodeEnding(ending) : [],
    [Code.END],
  ]);
  if (bytes.length > MESSAGE_SIZE) throw tooLong(bytes.length - HEADER_SIZE);

  // The game follows a link only from a plain ending, so a link replaces the vanilla ending too.
  const endsItself =
    ending !== undefined || choices !== undefined || link !== undefined || hasEnding(body.bytes);
  let finish = WHOLE_HEADER | (endsItself ? 0 : Finish.ending) | (wrap ? Finish.wrap : 0);
  for (const field in fields) finish &= ~Finish[field as keyof Header];
  return () => {
    if (options)
      writeHeader(bytes, { ...DEFAULT_HEADER, ...fields, ...(link !== undefined && { next: idOf(link) }) });
    return { bytes, finish };
  };
}

export const tooLong = (length: number): EztrError =>
  new EztrError(
    "too-long",
    `The text takes ${length} bytes, and a message holds ${CONTENT_SIZE}.`,
    "Shorten it, or go on in a second message with the option `next`.",
  );
