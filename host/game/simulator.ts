import { EztrError } from "../../sdk/errors.ts";
import type { MessageContext } from "../../sdk/game/session.ts";
import { Code, HEADER_SIZE, tokenize } from "../../sdk/text/codes.ts";
import { NO_VALUE, readHeader } from "../../sdk/text/header.ts";
import { choiceLabels, readableText } from "../../sdk/text/readable.ts";
import type { Host } from "../host.ts";
import { type Box, layoutMessage } from "../layout/layout.ts";
import type { Problem } from "../problems/problem.ts";
import type { Effects, GameCommand, GameEvent } from "./access.ts";
import type { Rdram } from "./rdram.ts";
import { applyState, type GameState, newGame, SIMULATED_PLAY } from "./state.ts";

/** A message as the simulated game got it. */
export interface ShownMessage {
  readonly id: number;
  /** The plugin that supplied it, if any did. */
  readonly plugin: string | undefined;
  /** The whole message, header through terminator. */
  readonly bytes: Uint8Array;
  /** Plain text, with `\n` between lines and a blank line between pages. A button is `[A]`, a value `{NAME}`. */
  readonly text: string;
  /** The options of its choice, if it has one. */
  readonly choices: readonly string[];
  /** Each page as the game lays it out. */
  readonly boxes: readonly Box[];
  /** Why this is the stored or the vanilla text, in place of what the plugin meant. */
  readonly problem: Problem | undefined;
}

/** Listeners that open messages can set each other off for ever. */
const MAX_COMMANDS_IN_A_ROW = 100;

/** After these, the game follows no link: it waits for the speaker's code. */
const WAITING_CODES = new Set<number>([
  Code.EVENT,
  Code.PERSISTENT,
  Code.EVENT2,
  Code.TWO_CHOICE,
  Code.THREE_CHOICE,
]);

/**
 * A game with no speakers: it opens messages, follows links and tells plugins what the player does. Where the real
 * game would wait for a speaker's code, it closes the box.
 */
export class Simulator {
  readonly memory: Rdram;
  /** The message in the open box. */
  current: ShownMessage | undefined;
  /** Vanilla messages that take the place of the host's. */
  readonly vanilla = new Map<number, Uint8Array>();
  readonly #host: Host;
  #context: Partial<MessageContext> = {};

  constructor(host: Host, state: GameState = {}) {
    this.#host = host;
    this.memory = newGame();
    this.set(state);
  }

  set(state: GameState): void {
    applyState(this.memory, state);
  }

  /** One request, with no box opened and no event sent. The callback's writes take effect. */
  async show(id: number): Promise<ShownMessage> {
    return (await this.#load(id)).shown;
  }

  /** Starts a conversation. */
  open(id: number): Promise<ShownMessage | undefined> {
    return this.carryOut([{ type: "open", id, speaker: 0 }]);
  }

  /** The player presses on at the end of the message. */
  advance(): Promise<ShownMessage | undefined> {
    const { bytes } = this.#requireOpen();
    const { next } = readHeader(bytes);
    const waits = tokenize(bytes, HEADER_SIZE).some(({ byte }) => WAITING_CODES.has(byte));
    return this.carryOut([next === NO_VALUE || waits ? { type: "close" } : { type: "continue", id: next }]);
  }

  /** The player picks an option, by its index from 0 or by its label. */
  async choose(option: number | string): Promise<ShownMessage | undefined> {
    const { id, choices } = this.#requireOpen();
    const choice = typeof option === "number" ? option : choices.indexOf(option);
    if (choices[choice] === undefined) {
      const remedy =
        choices.length > 0 ? `The options are ${choices.join(", ")}.` : "This message has no choice.";
      throw new EztrError("bad-choice", `There is no option ${JSON.stringify(option)}.`, remedy);
    }
    this.#context = { ...this.#context, lastChoice: choice };
    const commands = await this.#notify({ type: "choice", id, choice });
    return this.carryOut(commands.length > 0 ? commands : [{ type: "close" }]);
  }

  /** Carries out commands, and those that plugins answer them with. Gives what is open in the end. */
  async carryOut(commands: readonly GameCommand[]): Promise<ShownMessage | undefined> {
    const queue = [...commands];
    for (const [index, command] of queue.entries()) {
      if (index === MAX_COMMANDS_IN_A_ROW) {
        const cause = `Plugins opened or closed ${MAX_COMMANDS_IN_A_ROW} messages without waiting for the player.`;
        throw new EztrError(
          "endless-conversation",
          cause,
          "Look for a listener that opens the message it listens to.",
        );
      }
      queue.push(...(await (command.type === "close" ? this.#close() : this.#open(command))));
    }
    return this.current;
  }

  async #open(command: Exclude<GameCommand, { type: "close" }>): Promise<GameCommand[]> {
    if (command.type === "continue") this.#context = { ...this.#context, previousId: this.current?.id ?? 0 };
    else this.#context = command.speaker === 0 ? {} : { speaker: command.speaker };
    const { shown, effects } = await this.#load(command.id);
    this.current = shown;
    return [...effects.commands, ...(await this.#notify({ type: "open", id: command.id }))];
  }

  async #close(): Promise<readonly GameCommand[]> {
    const { current } = this;
    this.current = undefined;
    const commands = current ? await this.#notify({ type: "close", id: current.id }) : [];
    this.#context = {};
    return commands;
  }

  async #load(id: number): Promise<{ shown: ShownMessage; effects: Effects }> {
    const vanilla = this.vanilla.get(id) ?? this.#host.vanilla(id);
    const answer = await this.#host.request(id, vanilla, this.memory.access(this.#context));
    const { bytes = vanilla, plugin, effects, problem } = answer;
    this.memory.apply(effects.writes);
    const content = bytes.subarray(HEADER_SIZE);
    const boxes = layoutMessage(bytes, { memory: this.memory, play: SIMULATED_PLAY });
    return {
      shown: {
        id,
        plugin,
        bytes,
        text: readableText(content),
        choices: choiceLabels(content),
        boxes,
        problem,
      },
      effects,
    };
  }

  async #notify(event: GameEvent): Promise<readonly GameCommand[]> {
    const { writes, commands } = await this.#host.notify(event, this.memory.access(this.#context));
    this.memory.apply(writes);
    return commands;
  }

  #requireOpen(): ShownMessage {
    if (this.current) return this.current;
    throw new EztrError("no-open-message", "No message is open.", "Open one first.");
  }
}
