/** `eztr-ts/testing`: load a plugin into the simulated game, and assert on what it shows. */
import { fileURLToPath } from "node:url";
import picocolors from "picocolors";
import { pino } from "pino";
import { Code, findEnd, HEADER_SIZE } from "../../sdk/text/codes.ts";
import { concatBytes } from "../../sdk/text/bytes.ts";
import { encodeText } from "../../sdk/text/encode.ts";
import { buildMessage, DEFAULT_HEADER, type Header } from "../../sdk/text/header.ts";
import { type ShownMessage, Simulator } from "../game/simulator.ts";
import { type GameState, type NamedState, readState } from "../game/state.ts";
import { Host } from "../host.ts";
import { resolveId } from "../messages/reference.ts";
import { formatProblem } from "../problems/format.ts";
import type { Problem } from "../problems/problem.ts";

export type { Box } from "../layout/layout.ts";
export type { GameState, Header, NamedState, Problem };

/** An ID, or a custom message as `"plugin:handle"`. */
export type MessageName = number | string;

export interface TestMessage extends Omit<ShownMessage, "problem"> {
  /** The text on one line, so that a test does not depend on where it wraps. */
  readonly words: string;
}

export interface LoadOptions {
  /** Option values by plugin id. */
  readonly config?: Readonly<Record<string, Readonly<Record<string, string | number>>>>;
  readonly state?: GameState;
}

/** A simulated game with plugins loaded. Each method rejects, with the file and the line, if plugin code fails. */
export interface TestGame {
  /** What the plugins have printed. */
  readonly log: readonly string[];
  /** The game's state, with whatever callbacks have written. */
  readonly state: NamedState;
  set(state: GameState): void;
  /** Gives a message the vanilla text, and header fields, that the plugin is to find. */
  setVanilla(id: number, content: string, header?: Partial<Header>): void;
  /** Sets an option, and loads its plugin again. */
  setOption(plugin: string, option: string, value: string | number): Promise<void>;
  /** Opens a message, as talking to someone does. */
  show(message: MessageName, state?: GameState): Promise<TestMessage>;
  /** Presses on. Gives the message that follows, or `undefined` once the box has closed. */
  next(): Promise<TestMessage | undefined>;
  /** Picks an option by its label or its index, and gives what follows. */
  choose(option: string | number): Promise<TestMessage | undefined>;
  /** Loads the plugins again, as a save does. */
  reload(): Promise<void>;
  close(): Promise<void>;
}

const toPath = (path: string | URL): string => (path instanceof URL ? fileURLToPath(path) : path);

/**
 * Loads a plugin's file or folder, or several.
 *
 * @example
 * const game = await loadPlugin(new URL("./shop.ts", import.meta.url));
 * expect((await game.show(0x064b, { form: "deku" })).words).toBe("Just looking?");
 * await game.close();
 */
export async function loadPlugin(
  plugins: string | URL | readonly (string | URL)[],
  options: LoadOptions = {},
): Promise<TestGame> {
  const log: string[] = [];
  const logger = pino(
    { level: "debug" },
    { write: (line) => void log.push((JSON.parse(line) as { msg: string }).msg) },
  );
  const host = new Host({ plugins: [plugins].flat().map(toPath), config: options.config, logger });
  const errors: Problem[] = [];
  host.on("fault", (problem) => problem.severity === "error" && errors.push(problem));

  async function checked(
    step: Promise<ShownMessage | undefined> | Promise<void>,
  ): Promise<TestMessage | undefined> {
    const shown = (await step) as ShownMessage | undefined;
    await host.drained();
    const error = errors.splice(0)[0] ?? shown?.problem;
    if (error) throw new Error(formatProblem(error, picocolors.createColors(false)));
    return shown && { ...shown, words: shown.text.replace(/\s+/g, " ").trim() };
  }

  let game: Simulator;
  try {
    await checked(host.settled());
    game = new Simulator(host, options.state);
  } catch (error) {
    await host.close();
    throw error;
  }
  return {
    log,
    get state() {
      return readState(game.memory);
    },
    set: (state) => game.set(state),
    setVanilla(id, content, header) {
      const bytes = buildMessage(
        { ...DEFAULT_HEADER, ...header },
        concatBytes([encodeText(content), [Code.END]]),
      );
      game.vanilla.set(id, bytes.subarray(0, findEnd(bytes, HEADER_SIZE) + 1));
    },
    async setOption(plugin, option, value) {
      await checked(host.setOption(plugin, option, value));
    },
    async show(message, state = {}) {
      game.set(state);
      const shown = await checked(game.open(resolveId(host.table, message)));
      if (!shown) throw new Error(`A plugin closed ${message} as soon as it had opened.`);
      return shown;
    },
    next: () => checked(game.advance()),
    choose: (option) => checked(game.choose(option)),
    async reload() {
      await checked(host.reload());
    },
    close: () => host.close(),
  };
}
