/** EZTR's registration functions. */
import { EztrError } from "../errors.ts";
import { createBuffer, type EZTR_MsgBuffer } from "../eztr/buffer.ts";
import { formatContent } from "../eztr/printf/format.ts";
import type { FormatArgument } from "../eztr/printf/arguments.ts";
import { playState } from "../game/play.ts";
import type { PlayState } from "../generated/game-structs.ts";
import { findEnd, HEADER_SIZE, MESSAGE_SIZE } from "../text/codes.ts";
import { buildMessage, checkHeader, EMPTY_MESSAGE } from "../text/header.ts";
import { checkHandle, type EZTR_CustomMsgHandle } from "./handles.ts";
import {
  checkId,
  type Draft,
  type MessageRef,
  type MessageRequest,
  refuseAsync,
  register,
} from "./registry.ts";
import { requireLoading, requireScope } from "./scope.ts";

/**
 * Runs each time its message opens. `buf` is a fresh copy of the stored message: what it holds afterwards is shown.
 * `play` works until the callback returns.
 */
export type EZTR_MsgCallback = (buf: EZTR_MsgBuffer, textId: number, play: PlayState) => void;

type Callback = EZTR_MsgCallback | null;

/** The header's fields, the content, a callback, and the arguments of the content's `%` conversions. */
type TextArguments = [
  text_box_type: number,
  text_box_y_pos: number,
  display_icon: number,
  next_message_id: number,
  first_item_rupees: number,
  second_item_rupees: number,
  pipe_escape_bytes: boolean,
  content: string | Uint8Array,
  callback?: Callback,
  ...args: FormatArgument[],
];

function messageIn(buf: EZTR_MsgBuffer): Uint8Array {
  const bytes = (buf as Partial<EZTR_MsgBuffer> | null)?.raw?.schar;
  const end = bytes ? findEnd(bytes, HEADER_SIZE) : -1;
  if (bytes && end >= 0) return bytes.slice(0, end + 1);
  throw new EztrError(
    "no-terminator",
    bytes
      ? `The buffer has no terminator within its ${MESSAGE_SIZE} bytes.`
      : "This is not a message buffer.",
    "Make it with EZTR_MsgBuffer_Create, and end its content with EZTR_CC_END.",
  );
}

function runCallback(
  callback: (...args: Parameters<EZTR_MsgCallback>) => unknown,
  { id, stored, session }: MessageRequest,
): Draft {
  const buf = createBuffer(stored.bytes);
  refuseAsync(callback(buf, id, playState(session)));
  return { bytes: messageIn(buf), finish: 0 };
}

function store(
  subject: string,
  target: MessageRef,
  bytes: Uint8Array,
  callback?: Callback,
  warnings?: readonly EztrError[],
): void {
  const scope = requireScope(subject);
  if (scope.phase !== "init") {
    throw new EztrError(
      "outside-init",
      `${subject} was called outside init.`,
      "Call it in the function given to EZTR_ON_INIT, and before any await.",
    );
  }
  if (callback && typeof callback !== "function") {
    throw new EztrError(
      "bad-argument",
      `The callback given to ${subject} is not a function.`,
      "Pass null for none.",
    );
  }
  register(scope, {
    target,
    draft: () => ({ bytes, finish: 0 }),
    callback: callback ? (request) => runCallback(callback, request) : undefined,
    warnings,
  });
}

function storeText(subject: string, target: MessageRef, text: TextArguments): void {
  const [type, position, icon, next, firstPrice, secondPrice, pipes, content, callback, ...args] = text;
  const header = checkHeader({ type, position, icon, next, firstPrice, secondPrice });
  const warnings: EztrError[] = [];
  const formatted = formatContent(content, args, { pipes, onWarning: (warning) => warnings.push(warning) });
  store(subject, target, buildMessage(header, formatted), callback, warnings);
}

/** Gives a function the type of a message callback, so that its parameters need no annotations. */
export const EZTR_MSG_CALLBACK = (callback: EZTR_MsgCallback): EZTR_MsgCallback => callback;

/** Replaces a message with a copy of `buf`, which you may then reuse. */
export function EZTR_Basic_ReplaceBuffer(textId: number, buf: EZTR_MsgBuffer, callback?: Callback): void {
  store("EZTR_Basic_ReplaceBuffer", checkId(textId), messageIn(buf), callback);
}

/**
 * Replaces a message, header and all. `content` is a printf format, so a percent sign is `%%`; with
 * `pipe_escape_bytes`, `|XX` stands for one byte. Nothing is wrapped: break lines with `EZTR_CC_NEWLINE`.
 */
export function EZTR_Basic_ReplaceText(textId: number, ...text: TextArguments): void {
  storeText("EZTR_Basic_ReplaceText", checkId(textId), text);
}

/** Replaces a message with an empty one, for `callback` to fill. */
export function EZTR_Basic_ReplaceTextEmpty(textId: number, callback: Callback): void {
  store("EZTR_Basic_ReplaceTextEmpty", checkId(textId), EMPTY_MESSAGE, callback);
}

/** Adds a message of your own, from a copy of `buf`. `EZTR_GET_ID(handle)` gives its ID. */
export function EZTR_Basic_AddCustomBuffer(
  handle: EZTR_CustomMsgHandle,
  buf: EZTR_MsgBuffer,
  callback?: Callback,
): void {
  store("EZTR_Basic_AddCustomBuffer", checkHandle(handle), messageIn(buf), callback);
}

/** Adds a message of your own. The arguments after the handle are those of {@link EZTR_Basic_ReplaceText}. */
export function EZTR_Basic_AddCustomText(handle: EZTR_CustomMsgHandle, ...text: TextArguments): void {
  storeText("EZTR_Basic_AddCustomText", checkHandle(handle), text);
}

/** Adds an empty message of your own, for `callback` to fill. */
export function EZTR_Basic_AddCustomTextEmpty(handle: EZTR_CustomMsgHandle, callback: Callback): void {
  store("EZTR_Basic_AddCustomTextEmpty", checkHandle(handle), EMPTY_MESSAGE, callback);
}

/** Replaces another plugin's custom message with a copy of `buf`. */
export function EZTR_Basic_ReplaceCustomBuffer(
  handle: EZTR_CustomMsgHandle,
  buf: EZTR_MsgBuffer,
  callback?: Callback,
): void {
  store("EZTR_Basic_ReplaceCustomBuffer", checkHandle(handle), messageIn(buf), callback);
}

/** Replaces another plugin's custom message. The arguments after the handle are those of {@link EZTR_Basic_ReplaceText}. */
export function EZTR_Basic_ReplaceCustomText(handle: EZTR_CustomMsgHandle, ...text: TextArguments): void {
  storeText("EZTR_Basic_ReplaceCustomText", checkHandle(handle), text);
}

/** Replaces another plugin's custom message with an empty one, for `callback` to fill. */
export function EZTR_Basic_ReplaceCustomTextEmpty(handle: EZTR_CustomMsgHandle, callback: Callback): void {
  store("EZTR_Basic_ReplaceCustomTextEmpty", checkHandle(handle), EMPTY_MESSAGE, callback);
}

/** Runs `listener` with each message that is dumped while dumping is "on". */
export function EZTR_ON_DUMP_BUFFER(listener: (textId: number, buf: EZTR_MsgBuffer) => void): void {
  requireLoading("EZTR_ON_DUMP_BUFFER").registry.listeners.dump.push(listener);
}

/** Runs `listener` with each message that is dumped while dumping is "full". */
export function EZTR_ON_DUMP_BUFFER_FULL(listener: (textId: number, buf: EZTR_MsgBuffer) => void): void {
  requireLoading("EZTR_ON_DUMP_BUFFER_FULL").registry.listeners.dumpFull.push(listener);
}
