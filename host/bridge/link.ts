import type { Socket } from "node:net";
import { PAGE_SIZE } from "../game/access.ts";
import {
  encodePacket,
  type Packet,
  PacketType,
  PROTOCOL_VERSION,
  ProtocolError,
  VersionError,
} from "./protocol.ts";
import { type MessageRecord, readRecord, RECORD, RECORD_SIZE } from "./record.ts";

/** One event from the game, which now waits for a commit. */
export interface LinkEvent {
  readonly serial: number;
  readonly record: MessageRecord;
  /** The watched pages, each after its address. */
  readonly pages: Buffer;
}

interface Question {
  readonly size: number;
  readonly resolve: (result: Buffer) => void;
  readonly reject: (error: Error) => void;
}

const EVENT_HEAD_SIZE = 12;

function readEvent(body: Buffer): LinkEvent {
  const record = body.subarray(EVENT_HEAD_SIZE, EVENT_HEAD_SIZE + RECORD_SIZE);
  const version = record[RECORD.version];
  if (version !== undefined && version !== PROTOCOL_VERSION) throw new VersionError(version);
  const pages = body.subarray(EVENT_HEAD_SIZE + RECORD_SIZE);
  if (
    record.length < RECORD_SIZE ||
    body.readUInt32BE(8) !== RECORD_SIZE ||
    pages.length % (4 + PAGE_SIZE) !== 0
  ) {
    throw new ProtocolError("An event has the wrong length.");
  }
  return { serial: body.readUInt32BE(0), record: readRecord(body.readUInt32BE(4), record), pages };
}

/** The connection to a game that has shown its key. */
export class Link {
  /** How long the game waits for each commit, in milliseconds. */
  readonly deadline: number;
  /** Differs from one launch of the game to the next. */
  readonly run: number;
  readonly #socket: Socket;
  /** The game answers in order. */
  readonly #questions: Question[] = [];

  constructor(socket: Socket, deadline: number, run: number) {
    this.#socket = socket;
    this.deadline = deadline;
    this.run = run;
    socket.on("close", () => {
      for (const { reject } of this.#questions.splice(0)) reject(new ProtocolError("The game has gone."));
    });
  }

  get isOpen(): boolean {
    return !this.#socket.destroyed;
  }

  send(packet: Buffer): void {
    this.#socket.write(packet);
  }

  /** Sends a packet to which the game answers with `size` bytes. */
  ask(type: number, fields: readonly number[], size: number): Promise<Buffer> {
    this.send(encodePacket(type, fields));
    return new Promise((resolve, reject) => this.#questions.push({ size, resolve, reject }));
  }

  /** Takes a packet from the game, and returns it unless it answered a question. */
  receive({ type, body }: Packet): LinkEvent | undefined {
    if (type === PacketType.event) return readEvent(body);
    if (type !== PacketType.result || this.#questions[0]?.size !== body.length) {
      throw new ProtocolError(`A packet of type ${type} was not expected.`);
    }
    this.#questions.shift()?.resolve(body);
    return undefined;
  }

  close(): void {
    this.#socket.destroy();
  }
}
