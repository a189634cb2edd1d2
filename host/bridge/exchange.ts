import type { MessageContext } from "../../sdk/game/session.ts";
import { type GameAccess, type MemoryWrite, PAGE_SIZE } from "../game/access.ts";
import type { Link, LinkEvent } from "./link.ts";
import {
  type Commit,
  encodeCommit,
  MAX_ALLOCATION,
  MAX_READ,
  PacketType,
  ProtocolError,
} from "./protocol.ts";
import type { MessageRecord } from "./record.ts";

/** What is kept back from the game's deadline, for the way there and back and for Windows' coarse timers. */
const MARGIN_MS = process.platform === "win32" ? 15 : 5;

/** The game while it waits for the reply to one event. */
export class Exchange implements GameAccess {
  readonly kind = "live";
  readonly record: MessageRecord;
  readonly free: (address: number) => void;
  /** What the commit will write. Later reads see it already, as they would in the simulated game. */
  writes: readonly MemoryWrite[] = [];
  readonly #link: Link;
  readonly #event: LinkEvent;
  readonly #started = performance.now();
  #committed = false;

  constructor(link: Link, event: LinkEvent, free: (address: number) => void) {
    this.record = event.record;
    this.free = free;
    this.#link = link;
    this.#event = event;
  }

  get context(): MessageContext {
    const { play, speaker, lastChoice, previousId } = this.record;
    return { play, speaker, lastChoice, previousId };
  }

  /** How long plugins have for one event, in milliseconds. */
  get patience(): number {
    return this.#link.deadline - MARGIN_MS;
  }

  peekPage(address: number): Uint8Array | undefined {
    const { pages } = this.#event;
    for (let at = 4; at < pages.length; at += 4 + PAGE_SIZE) {
      if (pages.readUInt32BE(at - 4) === address)
        return this.#withWrites(address, pages.subarray(at, at + PAGE_SIZE));
    }
    return undefined;
  }

  async readPages(address: number, count: number): Promise<Uint8Array> {
    const known = count === 1 ? this.peekPage(address) : undefined;
    if (known) return known;
    const parts: Buffer[] = [];
    for (let done = 0; done < count * PAGE_SIZE; done += MAX_READ) {
      const size = Math.min(MAX_READ, count * PAGE_SIZE - done);
      parts.push(await this.#ask(PacketType.read, [address + done, size], size));
    }
    return this.#withWrites(address, Buffer.concat(parts));
  }

  async allocate(size: number): Promise<number> {
    if (size > MAX_ALLOCATION) return 0;
    return (await this.#ask(PacketType.allocate, [Math.max(size, 1)], 4)).readUInt32BE();
  }

  write(writes: readonly MemoryWrite[]): void {
    this.writes = this.writes.concat(writes);
  }

  /** The result of `work`, or `undefined` once the reply can wait for it no longer. */
  inTime<Result>(work: Promise<Result>): Promise<Result | undefined> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(
        resolve,
        Math.max(0, this.#started + this.patience - performance.now()),
        undefined,
      );
      work.then(resolve, reject).then(() => clearTimeout(timer), reject);
    });
  }

  /** Lets the game go on. It applies the whole commit, or drops the connection. */
  commit({ commands, watch }: Omit<Commit, "writes">): void {
    this.#committed = true;
    this.#link.send(encodeCommit(this.#event.serial, { writes: this.writes, commands, watch }));
  }

  #ask(type: number, fields: readonly number[], size: number): Promise<Buffer> {
    if (this.#committed || !this.#link.isOpen) throw new ProtocolError("The game has stopped waiting.");
    return this.#link.ask(type, [this.#event.serial, ...fields], size);
  }

  #withWrites(address: number, bytes: Buffer): Uint8Array {
    for (const write of this.writes) {
      const offset = write.address - address;
      if (offset >= bytes.length || offset + write.bytes.length <= 0) continue;
      bytes.set(write.bytes.subarray(Math.max(0, -offset), bytes.length - offset), Math.max(0, offset));
    }
    return bytes;
  }
}
