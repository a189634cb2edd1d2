import { checkAddress, readScalar } from "../../sdk/game/scalars.ts";
import type { Memory, MessageContext } from "../../sdk/game/session.ts";
import { type GameAccess, type MemoryWrite, PAGE_SIZE } from "./access.ts";

/** Where the simulated game keeps what the real one allocates. */
export const SIMULATED = {
  play: 0x803e_6b20,
  player: 0x8040_0000,
  speaker: 0x8041_0000,
  // The real game has forgotten these two by the time a callback runs, so they lie outside its structs.
  speakerPointer: 0x8100_0000,
  lastChoice: 0x8100_0004,
} as const;

const BLANK_PAGE = new Uint8Array(PAGE_SIZE);

/** Visits each page that a range touches, with the part of the page and the part's place in the range. */
function eachPage(
  address: number,
  length: number,
  visit: (page: number, start: number, end: number, done: number) => void,
): void {
  for (let done = 0; done < length;) {
    const start = (address + done) % PAGE_SIZE;
    const end = Math.min(PAGE_SIZE, start + length - done);
    visit(address + done - start, start, end, done);
    done += end - start;
  }
}

/** The simulated game's memory. What was never written reads as zeros. */
export class Rdram implements Memory {
  /** A write replaces a page and never changes it, so forks can share pages. */
  #pages = new Map<number, Uint8Array>();

  read(address: number, length: number): Uint8Array {
    const first = checkAddress("A read", address, length);
    const bytes = new Uint8Array(length);
    eachPage(first, length, (page, start, end, done) => {
      const stored = this.#pages.get(page);
      if (stored) bytes.set(stored.subarray(start, end), done);
    });
    return bytes;
  }

  write(address: number, bytes: Uint8Array): void {
    eachPage(checkAddress("A write", address, bytes.length), bytes.length, (page, start, end, done) => {
      const copy = (this.#pages.get(page) ?? BLANK_PAGE).slice();
      copy.set(bytes.subarray(done, done + end - start), start);
      this.#pages.set(page, copy);
    });
  }

  /** Makes all of the writes or, if one is out of range, none. */
  apply(writes: readonly MemoryWrite[]): void {
    for (const { address, bytes } of writes) checkAddress("A write", address, bytes.length);
    for (const { address, bytes } of writes) this.write(address, bytes);
  }

  /** An independent copy. */
  fork(): Rdram {
    const copy = new Rdram();
    copy.restore(this);
    return copy;
  }

  /** Takes on the contents of another memory. */
  restore(source: Rdram): void {
    this.#pages = new Map(source.#pages);
  }

  /** One request's window onto this memory. The speaker and the last choice are the state's, unless given. */
  access(context: Partial<MessageContext> = {}): GameAccess {
    return {
      kind: "simulated",
      context: {
        play: context.play ?? SIMULATED.play,
        speaker: context.speaker ?? readScalar(this, "u32", SIMULATED.speakerPointer),
        lastChoice: context.lastChoice ?? readScalar(this, "u8", SIMULATED.lastChoice),
        previousId: context.previousId ?? 0,
      },
      peekPage: (address) => this.read(address, PAGE_SIZE),
      readPages: (address, count) => new Promise((resolve) => resolve(this.read(address, count * PAGE_SIZE))),
    };
  }
}
