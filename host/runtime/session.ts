import { EztrError } from "../../sdk/errors.ts";
import {
  type GameSession,
  type Heap,
  MEMORY_END,
  MEMORY_START,
  type MessageContext,
} from "../../sdk/game/session.ts";
import { formatAddress } from "../../sdk/text/ids.ts";
import { type Effects, type GameCommand, type MemoryWrite, PAGE_SIZE } from "../game/access.ts";
import type { GameView } from "../worker/protocol.ts";
import { ask, send } from "./link.ts";

const MAX_WRITES = 65_536;
const MAX_COMMANDS = 16;

/** Stands apart from the session, so that a block that is held for long does not keep the session's pages. */
const heapOf = (call: number): Heap => ({
  allocate: (size) => ask({ type: "allocate", call, size }) as number,
  free: (address) => send({ type: "free", address }),
});

const tooMany = (what: string): EztrError =>
  new EztrError(
    "too-many-effects",
    `One callback made more than ${what}.`,
    "Look for a loop that never ends.",
  );

/** One callback's view of the game: pages fetched on demand, and writes held back until it has succeeded. */
export class Session implements GameSession {
  readonly context: MessageContext;
  readonly heap: Heap | undefined;
  readonly #call: number;
  readonly #pages = new Map<number, Uint8Array>();
  readonly #pagesRead = new Set<number>();
  readonly #writes: MemoryWrite[] = [];
  readonly #commands: GameCommand[] = [];

  constructor(call: number, { context, hasHeap, addresses, pages }: GameView) {
    this.context = context;
    this.heap = hasHeap ? heapOf(call) : undefined;
    this.#call = call;
    addresses.forEach((address, index) => this.#keepPage(address, pages, index));
  }

  read(address: number, length: number): Uint8Array {
    const bytes = new Uint8Array(checkRange(address, length));
    this.#eachPart(address, length, (part, offset) => bytes.set(part, offset));
    return bytes;
  }

  write(address: number, bytes: Uint8Array): void {
    checkRange(address, bytes.length);
    if (this.#writes.length === MAX_WRITES) throw tooMany(`${MAX_WRITES} writes`);
    this.overlay(address, bytes);
    this.#writes.push({ address, bytes: new Uint8Array(bytes) });
  }

  /** Changes what this session reads, without asking the game to write it. */
  overlay(address: number, bytes: Uint8Array): void {
    this.#eachPart(address, bytes.length, (part, offset) =>
      part.set(bytes.subarray(offset, offset + part.length)),
    );
  }

  command(command: GameCommand): void {
    if (this.#commands.push(command) > MAX_COMMANDS) throw tooMany(`${MAX_COMMANDS} commands`);
  }

  effects(succeeded: boolean): Effects {
    const pagesRead = [...this.#pagesRead];
    return succeeded
      ? { writes: this.#writes, commands: this.#commands, pagesRead }
      : { writes: [], commands: [], pagesRead };
  }

  /** Visits the range page by page, with each part's offset in the range. */
  #eachPart(address: number, length: number, visit: (part: Uint8Array, offset: number) => void): void {
    const end = address + length;
    for (let at = address; at < end;) {
      const start = at % PAGE_SIZE;
      const part = this.#page(at - start, end).subarray(start, start + end - at);
      visit(part, at - address);
      at += part.length;
    }
  }

  /** A miss fetches every page up to `end` at once, as each question costs a round trip. */
  #page(address: number, end: number): Uint8Array {
    this.#pagesRead.add(address);
    const known = this.#pages.get(address);
    if (known) return known;
    const count = Math.ceil((end - address) / PAGE_SIZE);
    const bytes = ask({ type: "page", call: this.#call, address, count }) as Uint8Array;
    for (let index = 1; index < count; index++) this.#keepPage(address + index * PAGE_SIZE, bytes, index);
    return this.#keepPage(address, bytes, 0);
  }

  /** A page that is already here may have been written to, so it stays. */
  #keepPage(address: number, pages: Uint8Array, index: number): Uint8Array {
    const page = this.#pages.get(address) ?? pages.subarray(index * PAGE_SIZE, (index + 1) * PAGE_SIZE);
    this.#pages.set(address, page);
    return page;
  }
}

function checkRange(address: number, length: number): number {
  const whole = Number.isInteger(address) && Number.isInteger(length) && length >= 0;
  if (whole && address >= MEMORY_START && address + length <= MEMORY_END) return length;
  throw new EztrError(
    "bad-address",
    `${length} bytes at ${formatAddress(address)} do not lie within game memory.`,
    "Addresses run from 0x80000000 to 0x9FFFFFFF. Check pointers for null before following them.",
  );
}
