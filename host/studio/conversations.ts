import { randomUUID } from "node:crypto";
import { HEADER_SIZE } from "../../sdk/text/codes.ts";
import { readHeader } from "../../sdk/text/header.ts";
import { readableToken } from "../../sdk/text/readable.ts";
import { type ShownMessage, Simulator } from "../game/simulator.ts";
import { type NamedState, parseState, readState, SIMULATED_PLAY } from "../game/state.ts";
import type { Host } from "../host.ts";
import { splitBoxes } from "../layout/boxes.ts";
import { layoutPages } from "../layout/layout.ts";
import type { PageView, Playthrough, Step, Turn } from "./api.ts";

/** One for each open page is enough. A conversation that was dropped is simply played again. */
const MAX_KEPT = 8;

export interface PlayRequest {
  readonly start: number;
  /** `KEY=VALUE` pairs. */
  readonly state: readonly string[];
  readonly steps: readonly Step[];
  /** The token of a playthrough whose steps these go on from. */
  readonly resume: string | undefined;
}

/** One conversation in a simulated game of its own. */
class Conversation {
  readonly turns: Turn[] = [];
  readonly steps: Step[] = [];
  readonly state: NamedState;
  readonly #host: Host;
  readonly #game: Simulator;

  constructor(host: Host, state: readonly string[], seen: ReadonlyMap<number, Uint8Array>) {
    this.#host = host;
    this.#game = new Simulator(host, parseState(state));
    this.state = readState(this.#game.memory);
    if (!host.rom) for (const [id, bytes] of seen) this.#game.vanilla.set(id, bytes);
  }

  get closed(): boolean {
    return !this.#game.current;
  }

  async open(id: number): Promise<this> {
    this.#record(await this.#game.open(id));
    return this;
  }

  /** Returns false for a step that an edit has made impossible. */
  async take(step: Step): Promise<boolean> {
    const options = this.#game.current?.choices.length;
    if (options === undefined || (step === "next" ? options > 0 : step >= options)) return false;
    this.steps.push(step);
    this.#record(await (step === "next" ? this.#game.advance() : this.#game.choose(step)));
    return true;
  }

  #record(shown: ShownMessage | undefined): void {
    if (!shown) return;
    const { id, plugin, bytes, choices, problem } = shown;
    const { handle, dynamic = false } = this.#host.table.get(id) ?? {};
    const vanilla = this.#game.vanilla.get(id) ?? this.#host.rom?.messages.get(id);
    this.turns.push({
      id,
      plugin,
      handle: handle?.name,
      dynamic,
      header: readHeader(bytes),
      size: bytes.length,
      pages: this.#pagesOf(bytes),
      vanilla: vanilla && plugin !== undefined ? this.#pagesOf(vanilla) : undefined,
      choices,
      problem,
    });
  }

  #pagesOf(message: Uint8Array): PageView[] {
    const texts = splitBoxes(message, HEADER_SIZE).map(({ tokens }) => tokens.map(readableToken).join(""));
    const pages = layoutPages(message, { memory: this.#game.memory, play: SIMULATED_PLAY });
    // The lines hold every glyph already.
    return pages.map((page, index) => ({ ...page, glyphs: undefined, text: texts[index] ?? "" }));
  }
}

/**
 * Plays what pages ask for. The page holds the writer's steps, and has them replayed after a save. A step forward
 * goes on in the same game, so that a callback that counts or rolls dice does not change what is already on screen.
 */
export class Conversations {
  readonly #host: Host;
  readonly #seen: ReadonlyMap<number, Uint8Array>;
  readonly #kept = new Map<string, Conversation>();

  /** `seen` holds the vanilla messages that the running game has shown, which stand in for a ROM. */
  constructor(host: Host, seen: ReadonlyMap<number, Uint8Array>) {
    this.#host = host;
    this.#seen = seen;
  }

  async play({ start, state, steps, resume = "" }: PlayRequest): Promise<Playthrough> {
    const kept = this.#kept.get(resume);
    this.#kept.delete(resume);
    const conversation = kept ?? (await new Conversation(this.#host, state, this.#seen).open(start));
    for (const step of steps.slice(conversation.steps.length)) if (!(await conversation.take(step))) break;

    const token = randomUUID();
    this.#kept.set(token, conversation);
    for (const stale of [...this.#kept.keys()].slice(0, -MAX_KEPT)) this.#kept.delete(stale);
    const { turns, closed } = conversation;
    return { token, turns, steps: conversation.steps, closed, state: conversation.state };
  }
}
