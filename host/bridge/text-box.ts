/** What must change in the game's message context, beside the buffer, for a text box to show other bytes. */
import type { Scalar } from "../../sdk/game/field-types.ts";
import { locateField } from "../../sdk/game/layout.ts";
import { encodeScalar } from "../../sdk/game/scalars.ts";
import { viewStruct } from "../../sdk/game/views.ts";
import {
  MSGMODE_TEXT_START,
  TEXTBOX_TYPE_CLEAR,
  TEXTBOX_TYPE_NOTEBOOK_NOTIFICATION,
} from "../../sdk/generated/game-constants.ts";
import type { MessageContext, PlayState } from "../../sdk/generated/game-structs.ts";
import { MESSAGE_SIZE } from "../../sdk/text/codes.ts";
import { NO_ICON, NO_VALUE } from "../../sdk/text/header.ts";
import { type GameAccess, type MemoryWrite, PAGE_SIZE } from "../game/access.ts";
import { Rdram } from "../game/rdram.ts";
import { EventKind, type MessageRecord } from "./record.ts";

const offsetOf = (path: string): number => locateField("PlayState", path).offset;

const BUFFER = offsetOf("msgCtx.font.msgBuf");
const RevealMode = { unskippable: 1, fadeIn: 3 } as const;
const LEFT_MARGIN = 65;
/** The values of `msgMode` in which the box only shows text or waits for a button. */
const SHOWING_TEXT = new Set([1, 2, 3, 4, 5, 6, 8, 9, 0x41, 0x42]);

type Setter = (play: number, value: number) => MemoryWrite;

function setters<Name extends keyof MessageContext>(...names: Name[]): Record<Name, Setter> {
  const setter = (name: string): [string, Setter] => {
    const { offset, type } = locateField("PlayState", `msgCtx.${name}`);
    // Each field takes only a few values, and every message sets a dozen fields.
    const encoded: Uint8Array[] = [];
    const encode = (value: number): Uint8Array =>
      (encoded[value] ??= encodeScalar(name, type as Scalar, value));
    return [name, (play, value) => ({ address: play + offset, bytes: encode(value) })];
  };
  return Object.fromEntries(names.map(setter)) as Record<Name, Setter>;
}

const set = {
  ...setters("msgLength", "textBoxProperties", "hasChoices", "unk11F0C", "textBoxType", "textBoxPos"),
  ...setters("textUnskippable", "textColorAlpha", "msgMode", "itemId", "textPosXTarget"),
};
const setNextColour = Object.values(setters("unk120CE", "unk120D0", "unk120D2"));
const setProgress = Object.values({
  ...setters("msgBufPos", "textDrawPos", "decodedTextLen", "choiceNum", "choiceIndex"),
  ...setters("textboxEndType", "textDelayTimer", "textboxSkipped", "stateTimer"),
});

/** Puts a message in the buffer. The loader has parsed the old header already, so its results are redone. */
export function replaceText({ play, kind, inNotebook }: MessageRecord, message: Uint8Array): MemoryWrite[] {
  const [first = 0, second = 0] = message;
  const [type, mode] = [first & 0xf, second & 0xf];
  const writes = [
    { address: play + BUFFER, bytes: message },
    set.msgLength(play, message.length),
    set.textBoxProperties(play, (first << 8) | second),
    set.hasChoices(play, first >> 4),
    set.unk11F0C(play, mode),
  ];
  if (kind === EventKind.description) return writes;
  const isDark = inNotebook || type === TEXTBOX_TYPE_CLEAR || type === TEXTBOX_TYPE_NOTEBOOK_NOTIFICATION;
  writes.push(
    set.textBoxType(play, type),
    set.textBoxPos(play, second >> 4),
    set.textUnskippable(play, mode === RevealMode.unskippable || mode === RevealMode.fadeIn ? 1 : 0),
    set.textColorAlpha(play, mode === RevealMode.fadeIn ? 0 : 255),
    ...setNextColour.map((setter) => setter(play, isDark ? 0 : 255)),
  );
  return writes;
}

/** Makes the open box start again from its first page. */
export const reopenBox = (play: number): MemoryWrite[] => [
  ...setProgress.map((setter) => setter(play, 0)),
  set.itemId(play, NO_ICON),
  set.textPosXTarget(play, LEFT_MARGIN),
  set.msgMode(play, MSGMODE_TEXT_START),
];

/** The parts of `play` that a `TextBox` looks at, as the first and the last field of each. */
const SPANS = [
  [offsetOf("csCtx.state"), offsetOf("csCtx.state")],
  [BUFFER, offsetOf("pauseCtx.itemDescriptionOn")],
] as const;

/** The state of the game's text box between two frames. */
export class TextBox {
  readonly #memory = new Rdram();
  readonly #address: number;
  readonly #play: PlayState;

  private constructor(play: number) {
    this.#address = play;
    this.#play = viewStruct("PlayState", play, this.#memory);
  }

  static async read(game: GameAccess): Promise<TextBox> {
    const { play } = game.context;
    const box = new TextBox(play);
    for (const [first, last] of SPANS) {
      const start = play + first - ((play + first) % PAGE_SIZE);
      box.#memory.write(
        start,
        await game.readPages(start, Math.floor((play + last - start) / PAGE_SIZE) + 1),
      );
    }
    return box;
  }

  /** Whether a cutscene, a song, a menu or the credits have the game. */
  get isBusy(): boolean {
    const { csCtx, msgCtx, pauseCtx } = this.#play;
    return (
      csCtx.state !== 0 ||
      msgCtx.ocarinaMode !== 0 ||
      pauseCtx.state !== 0 ||
      pauseCtx.bombersNotebookOpen !== 0
    );
  }

  /** Whether the box shows this message, and can safely be made to start again. */
  canReopen(id: number): boolean {
    const { csCtx, msgCtx, pauseCtx } = this.#play;
    const others = [
      csCtx.state,
      msgCtx.ocarinaMode,
      msgCtx.textIsCredits,
      pauseCtx.bombersNotebookOpen,
      pauseCtx.itemDescriptionOn,
    ];
    return (
      msgCtx.currentTextId === id &&
      msgCtx.msgLength !== 0 &&
      SHOWING_TEXT.has(msgCtx.msgMode) &&
      msgCtx.ocarinaAction === NO_VALUE &&
      others.every((value) => value === 0)
    );
  }

  holds(message: Uint8Array): boolean {
    const buffer = this.#memory.read(this.#address + BUFFER, MESSAGE_SIZE);
    return Buffer.compare(buffer.subarray(0, message.length), message) === 0;
  }
}
