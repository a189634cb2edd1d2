/**
 * The record that the mod keeps of the latest message, and sends with every event. Since it lives in the game,
 * a host that starts later can still rewrite the open box, or put the vanilla text back.
 */
import type { MessageContext } from "../../sdk/game/session.ts";
import { Code, findEnd, HEADER_SIZE, MESSAGE_SIZE } from "../../sdk/text/codes.ts";

export const EventKind = {
  /** `Message_OpenText` has loaded a message. */
  text: 1,
  /** The pause menu has loaded a description. */
  description: 2,
  choice: 3,
  close: 4,
  /** The host asked for a turn between two frames. */
  turn: 5,
} as const;

export const CommandCode = { open: 1, continue: 2, close: 3, free: 4 } as const;

/** Offsets. The fields before `id` are bytes. */
export const RECORD = {
  version: 0,
  kind: 1,
  isOpen: 2,
  lastChoice: 3,
  inNotebook: 4,
  /** Set by the host: the buffer holds a plugin's text. */
  replaced: 5,
  /** Set by the host: the text has a choice that no game code expects. */
  ownChoice: 6,
  /** The bridge opened this conversation, so no game code will end it. */
  ownBox: 7,
  id: 8,
  previousId: 10,
  play: 12,
  speaker: 16,
  vanilla: 20,
} as const;

export const RECORD_SIZE = RECORD.vanilla + MESSAGE_SIZE;

export interface MessageRecord extends MessageContext {
  /** Where the record lies in the game. */
  readonly address: number;
  readonly kind: number;
  readonly id: number;
  readonly isOpen: boolean;
  readonly inNotebook: boolean;
  readonly replaced: boolean;
  readonly ownBox: boolean;
  /** The message as the game, or a mod below the bridge, loaded it. */
  readonly vanilla: Uint8Array;
}

/** The buffer's bytes up to the terminator, which is supplied if another mod left none. */
function messageIn(buffer: Uint8Array): Uint8Array {
  const end = findEnd(buffer, HEADER_SIZE);
  return end < 0 ? Uint8Array.of(...buffer.subarray(0, HEADER_SIZE), Code.END) : buffer.subarray(0, end + 1);
}

export const readRecord = (address: number, bytes: Buffer): MessageRecord => ({
  address,
  kind: bytes.readUInt8(RECORD.kind),
  id: bytes.readUInt16BE(RECORD.id),
  isOpen: bytes[RECORD.isOpen] !== 0,
  inNotebook: bytes[RECORD.inNotebook] !== 0,
  replaced: bytes[RECORD.replaced] !== 0,
  ownBox: bytes[RECORD.ownBox] !== 0,
  play: bytes.readUInt32BE(RECORD.play),
  speaker: bytes.readUInt32BE(RECORD.speaker),
  lastChoice: bytes.readUInt8(RECORD.lastChoice),
  previousId: bytes.readUInt16BE(RECORD.previousId),
  // A plain view, whose `slice` copies as callers expect. A Buffer's does not.
  vanilla: messageIn(new Uint8Array(bytes.buffer, bytes.byteOffset + RECORD.vanilla, MESSAGE_SIZE)),
});
