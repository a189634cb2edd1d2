/**
 * Shared memory for the one call that a game waits on. Cloning its objects from thread to thread takes longer than
 * most callbacks do, so a request and its usual outcome lie here, and only the call's number is posted.
 */
import { MESSAGE_SIZE } from "../../sdk/text/codes.ts";
import { PAGE_SIZE } from "../game/access.ts";
import { MAX_RECENT_PAGES } from "../game/recent-pages.ts";
import type { Call, Outcome } from "./protocol.ts";

type Request = Call<"answer">["params"];

/** Where each word lies. The addresses of the pages come last. */
const Word = {
  version: 0,
  index: 1,
  id: 2,
  play: 3,
  speaker: 4,
  lastChoice: 5,
  previousId: 6,
  hasHeap: 7,
  finish: 8,
  length: 9,
  pageCount: 10,
  addresses: 11,
} as const;
const WORDS = Word.addresses + MAX_RECENT_PAGES;

export class Mailbox {
  readonly memory: SharedArrayBuffer;
  readonly #words: Uint32Array;
  readonly #message: Uint8Array;
  readonly #pages: Uint8Array;

  constructor(memory = new SharedArrayBuffer(4 * WORDS + MESSAGE_SIZE + MAX_RECENT_PAGES * PAGE_SIZE)) {
    this.memory = memory;
    this.#words = new Uint32Array(memory, 0, WORDS);
    this.#message = new Uint8Array(memory, 4 * WORDS, MESSAGE_SIZE);
    this.#pages = new Uint8Array(memory, 4 * WORDS + MESSAGE_SIZE);
  }

  /** Returns false for one that does not fit, which must then be posted whole. */
  putRequest({ version, index, id, vanilla, game }: Request): boolean {
    if (!this.#put(vanilla, game.addresses)) return false;
    const { play, speaker, lastChoice, previousId } = game.context;
    this.#words.set([version, index, id, play, speaker, lastChoice, previousId, Number(game.hasHeap)]);
    this.#pages.set(game.pages);
    return true;
  }

  takeRequest(): Request {
    const { bytes, addresses } = this.#take();
    const word = (at: number): number => this.#word(at);
    return {
      version: word(Word.version),
      index: word(Word.index),
      id: word(Word.id),
      vanilla: bytes,
      game: {
        context: {
          play: word(Word.play),
          speaker: word(Word.speaker),
          lastChoice: word(Word.lastChoice),
          previousId: word(Word.previousId),
        },
        hasHeap: word(Word.hasHeap) !== 0,
        addresses,
        pages: this.#pages.slice(0, addresses.length * PAGE_SIZE),
      },
    };
  }

  /** Only text fits: an outcome with a failure, a write or a command must be posted whole. */
  putOutcome(outcome: Outcome | undefined): boolean {
    if (!outcome?.draft || outcome.failure) return false;
    const { writes, commands, pagesRead } = outcome.effects;
    this.#words[Word.finish] = outcome.draft.finish;
    return writes.length + commands.length === 0 && this.#put(outcome.draft.bytes, pagesRead);
  }

  takeOutcome(): Outcome {
    const { bytes, addresses } = this.#take();
    return {
      draft: { bytes, finish: this.#word(Word.finish) },
      effects: { writes: [], commands: [], pagesRead: addresses },
    };
  }

  #put(message: Uint8Array, addresses: readonly number[]): boolean {
    if (message.length > MESSAGE_SIZE || addresses.length > MAX_RECENT_PAGES) return false;
    this.#words[Word.length] = message.length;
    this.#words[Word.pageCount] = addresses.length;
    this.#words.set(addresses, Word.addresses);
    this.#message.set(message);
    return true;
  }

  #take(): { bytes: Uint8Array; addresses: number[] } {
    const addresses: number[] = [];
    while (addresses.length < this.#word(Word.pageCount))
      addresses.push(this.#word(Word.addresses + addresses.length));
    return { bytes: this.#message.slice(0, this.#word(Word.length)), addresses };
  }

  #word(at: number): number {
    return this.#words[at] ?? 0;
  }
}
