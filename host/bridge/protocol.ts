/** The wire format of docs/protocol.md. native/protocol.h is its other end. */
import type { MemoryWrite } from "../game/access.ts";

/** Covers the packets, the mod's record and the library's functions: raise it when any of them changes. */
export const PROTOCOL_VERSION = 1;

export const PacketType = {
  hello: 1,
  welcome: 2,
  event: 3,
  read: 4,
  allocate: 5,
  result: 6,
  commit: 7,
  wake: 8,
  /** These two pass between hosts, and from `eztr doctor`. */
  probe: 9,
  status: 10,
} as const;

const Step = { write: 1, command: 2, watch: 3 } as const;

const HEAD_SIZE = 8;
export const KEY_SIZE = 16;
export const MAX_BODY = 2 ** 20;
export const MAX_READ = 2 ** 16;
export const MAX_ALLOCATION = 2 ** 26;
export const MAX_COMMANDS = 64;

/** A number is a big-endian word. */
type Field = number | Uint8Array;

export interface Packet {
  readonly type: number;
  readonly body: Buffer;
}

/** The peer broke the protocol, which ends the connection. */
export class ProtocolError extends Error {}

export class VersionError extends ProtocolError {
  constructor(version: number) {
    super(
      `The bridge in the game speaks version ${version} of the protocol, and this host version ${PROTOCOL_VERSION}.`,
    );
  }
}

/** Returns where the word ends. */
function putWord(packet: Buffer, at: number, word: number): number {
  packet[at] = word >>> 24;
  packet[at + 1] = word >>> 16;
  packet[at + 2] = word >>> 8;
  packet[at + 3] = word;
  return at + 4;
}

export function encodePacket(type: number, fields: readonly Field[] = []): Buffer {
  let size = 0;
  for (const field of fields) size += typeof field === "number" ? 4 : field.length;
  const packet = Buffer.allocUnsafe(HEAD_SIZE + size);
  let at = putWord(packet, putWord(packet, 0, size), type);
  for (const field of fields) {
    if (typeof field === "number") {
      at = putWord(packet, at, field);
    } else {
      packet.set(field, at);
      at += field.length;
    }
  }
  return packet;
}

/** A call for the mod to make once the commit is applied. */
export interface ModCommand {
  readonly code: number;
  readonly value: number;
  /** 0, or an aligned address in game memory. */
  readonly address: number;
}

export interface Commit {
  readonly writes: readonly MemoryWrite[];
  readonly commands?: readonly ModCommand[];
  /** The pages to send with each event from now on. */
  readonly watch?: readonly number[] | undefined;
}

/** The bytes that some writes take in a commit. */
export const sizeOfWrites = (writes: readonly MemoryWrite[]): number =>
  writes.reduce((size, { bytes }) => size + 12 + bytes.length, 0);

/** The game waits for this, and it has a dozen writes of a byte or two, so it does without a list of fields. */
export function encodeCommit(serial: number, { writes, commands = [], watch }: Commit): Buffer {
  const size = 4 + sizeOfWrites(writes) + 16 * commands.length + (watch ? 8 + 4 * watch.length : 0);
  const packet = Buffer.allocUnsafe(HEAD_SIZE + size);
  let at = putWord(packet, putWord(packet, putWord(packet, 0, size), PacketType.commit), serial);
  for (const { address, bytes } of writes) {
    at = putWord(packet, putWord(packet, putWord(packet, at, Step.write), address), bytes.length);
    if (bytes.length > 4) packet.set(bytes, at);
    else for (let index = 0; index < bytes.length; index++) packet[at + index] = bytes[index] ?? 0;
    at += bytes.length;
  }
  for (const { code, value, address } of commands) {
    for (const word of [Step.command, code, value, address]) at = putWord(packet, at, word);
  }
  if (watch) for (const word of [Step.watch, watch.length, ...watch]) at = putWord(packet, at, word);
  return packet;
}

/** Cuts a stream into packets. */
export class PacketReader {
  /** A peer that has yet to show the key may send little more than that. */
  maxBody = 1024;
  #pending: Buffer | undefined;

  read(chunk: Buffer, receive: (packet: Packet) => void): void {
    const bytes = this.#pending ? Buffer.concat([this.#pending, chunk]) : chunk;
    let at = 0;
    while (at + HEAD_SIZE <= bytes.length) {
      const size = bytes.readUInt32BE(at);
      if (size > this.maxBody) throw new ProtocolError(`A packet of ${size} bytes is too long.`);
      const end = at + HEAD_SIZE + size;
      if (end > bytes.length) break;
      receive({ type: bytes.readUInt32BE(at + 4), body: bytes.subarray(at + HEAD_SIZE, end) });
      at = end;
    }
    this.#pending = at < bytes.length ? bytes.subarray(at) : undefined;
  }
}
