import { HEADER_SIZE, MESSAGE_SIZE } from "../text/codes.ts";
import { DEFAULT_HEADER, writeHeader } from "../text/header.ts";
import type { TextSource } from "../text/stream.ts";
import { createBuffer, type EZTR_MsgBuffer, type EZTR_TextBoxIcon, type EZTR_TextBoxType } from "./buffer.ts";
import { clampSize, readSource, writeTerminated } from "./bytes.ts";
import { EZTR_MsgSContent_Len } from "./content.ts";
import { printMessage } from "./dump.ts";

/** Makes a buffer with the default header and empty content. */
export function EZTR_MsgBuffer_Create(): EZTR_MsgBuffer {
  return createBuffer();
}

/** Makes a buffer that holds a copy of a whole message: 11 bytes of header, then content. */
export function EZTR_MsgBuffer_CreateFromStr(src: TextSource): EZTR_MsgBuffer {
  return EZTR_MsgBuffer_CreateFromStrN(src, MESSAGE_SIZE);
}

/**
 * Makes a buffer that holds the start of a whole message, as `EZTR_MsgBuffer_NCopy` copies it.
 * @param len The most bytes to write, header and terminator included.
 */
export function EZTR_MsgBuffer_CreateFromStrN(src: TextSource, len: number): EZTR_MsgBuffer {
  const buf = createBuffer();
  EZTR_MsgBuffer_NCopy(buf, src, len);
  return buf;
}

/** Does nothing, since buffers are garbage-collected. It is here so that code ported from C runs unchanged. */
export const EZTR_MsgBuffer_Destroy: (buf: EZTR_MsgBuffer | null) => void = () => undefined;

/**
 * Copies a whole message into a buffer, header and all. In a string, the first 11 characters are header bytes.
 * @returns The length of `src` without its terminator, at most 1280.
 * @example EZTR_MsgBuffer_Copy(buf, other.raw.schar);
 */
export function EZTR_MsgBuffer_Copy(dst: EZTR_MsgBuffer, src: TextSource): number {
  return EZTR_MsgBuffer_NCopy(dst, src, MESSAGE_SIZE);
}

/**
 * Copies the start of a whole message into a buffer. A control code that does not fit is left out whole.
 * @param len The most bytes to write, header and terminator included. Below 12, only header bytes are copied.
 * @returns The length of `src` without its terminator, or `len` if that is less.
 */
export function EZTR_MsgBuffer_NCopy(dst: EZTR_MsgBuffer, src: TextSource, len: number): number {
  // A copy, since `src` may be a view of `dst`.
  const message = new Uint8Array(readSource(src, HEADER_SIZE));
  const size = clampSize(len, MESSAGE_SIZE);
  const headerSize = Math.min(size, HEADER_SIZE);
  dst.partition.header.set(message.subarray(0, headerSize));
  writeTerminated(dst.partition.content, message.subarray(HEADER_SIZE), size - headerSize);
  return Math.min(message.length, size);
}

/** The bytes of a buffer's message before its terminator, the 11 of the header included. */
export function EZTR_MsgBuffer_Len(buf: EZTR_MsgBuffer): number {
  return HEADER_SIZE + EZTR_MsgBuffer_ContentLen(buf);
}

/** The bytes of a buffer's content before its terminator. */
export function EZTR_MsgBuffer_ContentLen(buf: EZTR_MsgBuffer): number {
  return EZTR_MsgSContent_Len(buf.data.content);
}

/** Resets the header: the standard box, placed automatically, with no icon, next message or prices. */
export function EZTR_MsgBuffer_WriteDefaultHeader(buf: EZTR_MsgBuffer): void {
  writeHeader(buf.raw.schar, DEFAULT_HEADER);
}

/**
 * Sets all the fields of the header at once. The content stays.
 * @param text_box_type The box's look, such as `EZTR_STANDARD_TEXT_BOX_I`.
 * @param text_box_y_pos 0 automatic, 0x10 upper, 0x20 middle, 0x30 lower. Add 1 to forbid skipping the text.
 * @param display_icon The picture beside the text, or `EZTR_ICON_NO_ICON`.
 * @param next_message_id The message that opens after this one, or `EZTR_NO_VALUE`.
 * @param first_item_rupees A price that the speaker's code reads, or `EZTR_NO_VALUE`.
 * @param second_item_rupees A second price, or `EZTR_NO_VALUE`.
 */
export function EZTR_MsgBuffer_WriteHeader(
  buf: EZTR_MsgBuffer,
  text_box_type: EZTR_TextBoxType,
  text_box_y_pos: number,
  display_icon: EZTR_TextBoxIcon,
  next_message_id: number,
  first_item_rupees: number,
  second_item_rupees: number,
): void {
  Object.assign(buf.data, {
    text_box_type,
    text_box_y_pos,
    display_icon,
    next_message_id,
    first_item_rupees,
    second_item_rupees,
  });
}

/** The look of the box: `buf.data.text_box_type`. */
export function EZTR_MsgBuffer_GetTextBoxType(buf: EZTR_MsgBuffer): EZTR_TextBoxType {
  return buf.data.text_box_type;
}

/** Sets the look of the box, such as `EZTR_WOODEN_SIGN_BACKGROUND`. */
export function EZTR_MsgBuffer_SetTextBoxType(buf: EZTR_MsgBuffer, type: EZTR_TextBoxType): void {
  buf.data.text_box_type = type;
}

/** The place of the box (high nibble) and how its text is revealed (low nibble): `buf.data.text_box_y_pos`. */
export function EZTR_MsgBuffer_GetTextBoxYPos(buf: EZTR_MsgBuffer): number {
  return buf.data.text_box_y_pos;
}

/** Places the box: 0 automatic, 0x10 upper, 0x20 middle, 0x30 lower. Add 1 to forbid skipping the text. */
export function EZTR_MsgBuffer_SetTextBoxYPos(buf: EZTR_MsgBuffer, pos: number): void {
  buf.data.text_box_y_pos = pos;
}

/** The picture beside the text, or `EZTR_ICON_NO_ICON`: `buf.data.display_icon`. */
export function EZTR_MsgBuffer_GetTextBoxDisplayIcon(buf: EZTR_MsgBuffer): EZTR_TextBoxIcon {
  return buf.data.display_icon;
}

/** Sets the picture beside the text; `EZTR_ICON_NO_ICON` removes it. */
export function EZTR_MsgBuffer_SetTextBoxDisplayIcon(buf: EZTR_MsgBuffer, icon: EZTR_TextBoxIcon): void {
  buf.data.display_icon = icon;
}

/** The message that opens after this one, or `EZTR_NO_VALUE`: `buf.data.next_message_id`. */
export function EZTR_MsgBuffer_GetNextMsg(buf: EZTR_MsgBuffer): number {
  return buf.data.next_message_id;
}

/** Sets the message that opens after this one. The game does not follow it after a choice or an event ending. */
export function EZTR_MsgBuffer_SetNextMsg(buf: EZTR_MsgBuffer, textId: number): void {
  buf.data.next_message_id = textId;
}

/** The first price in the header, or `EZTR_NO_VALUE`: `buf.data.first_item_rupees`. */
export function EZTR_MsgBuffer_GetFirstItemRupees(buf: EZTR_MsgBuffer): number {
  return buf.data.first_item_rupees;
}

/** Sets the first price, which the code of a shop reads. The text does not change with it. */
export function EZTR_MsgBuffer_SetFirstItemRupees(buf: EZTR_MsgBuffer, val: number): void {
  buf.data.first_item_rupees = val;
}

/** The second price in the header, or `EZTR_NO_VALUE`: `buf.data.second_item_rupees`. */
export function EZTR_MsgBuffer_GetSecondItemRupees(buf: EZTR_MsgBuffer): number {
  return buf.data.second_item_rupees;
}

/** Sets the second price, for a message that offers two things. */
export function EZTR_MsgBuffer_SetSecondItemRupees(buf: EZTR_MsgBuffer, val: number): void {
  buf.data.second_item_rupees = val;
}

/** The content of a buffer, as a view to read and write: `buf.data.content`. */
export function EZTR_MsgBuffer_GetContentPtr(buf: EZTR_MsgBuffer): Uint8Array {
  return buf.data.content;
}

/** Prints the header's fields, and the content up to its terminator. `setDumpOptions` chooses the spelling. */
export function EZTR_MsgBuffer_Print(buf: EZTR_MsgBuffer): void {
  printMessage(0, buf.raw.schar, { style: "plain" });
}

/** As `EZTR_MsgBuffer_Print`, with all 1269 bytes of content, even those after the terminator. */
export function EZTR_MsgBuffer_PrintFull(buf: EZTR_MsgBuffer): void {
  printMessage(0, buf.raw.schar, { style: "plain", full: true });
}

/** EZTR's code takes an ID and a buffer, while its header declares the buffer alone. */
type CCodeArguments = [textId: number, buf: EZTR_MsgBuffer] | [buf: EZTR_MsgBuffer];

function printCCode(args: CCodeArguments, full: boolean): void {
  const [textId, buf] = args.length === 1 ? [0, args[0]] : args;
  printMessage(textId, buf.raw.schar, { style: "c", full });
}

/** Prints a buffer as a call of `EZTR_Basic_ReplaceText`, to paste into a C mod. Without an ID it writes 0x0000. */
export function EZTR_MsgBuffer_PrintCCode(...args: CCodeArguments): void {
  printCCode(args, false);
}

/** As `EZTR_MsgBuffer_PrintCCode`, with all 1269 bytes of content, even those after the terminator. */
export function EZTR_MsgBuffer_PrintFullCCode(...args: CCodeArguments): void {
  printCCode(args, true);
}
