/**
 * A stand-in for the game. The bridge mod runs on Unicorn and calls the real library, whose swizzled memory is the
 * game's. The message functions here do only what the mod can tell from the real ones.
 */
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { Bridge } from "../../host/bridge/bridge.ts";
import { buildBridgeMod } from "../../host/bridge/mod.ts";
import { SIMULATED } from "../../host/game/rdram.ts";
import { newGame } from "../../host/game/state.ts";
import { locateField } from "../../sdk/game/layout.ts";
import { encodeScalar, readScalar } from "../../sdk/game/scalars.ts";
import { GLOBALS } from "../../sdk/generated/game-tables.ts";
import { encodeText } from "../../sdk/text/encode.ts";
import { readableText } from "../../sdk/text/readable.ts";
import { Driver } from "../support/driver.ts";
import { type Files, tempFolder } from "../support/folders.ts";
import { plugin, startHost } from "../support/host.ts";
import { RunningMod } from "../support/mips.ts";

export const { play: PLAY, player: PLAYER, speaker: SPEAKER } = SIMULATED;
export const HEAP = 0x9000_0000;
/** Long enough for the busiest machine. A test of what happens at the deadline takes the library as it ships. */
export const PATIENT = ["-DDEADLINE_MS=600000"];

const [SHOULD_ADVANCE, CLOSE, OPEN_TEXT, DESCRIBE, START, CONTINUE] = [
  0x80147624, 0x801477b4, 0x80150d08, 0x801514b0, 0x801518b0, 0x80151938,
];
const BUFFER = PLAY + 0x162f0;
/** What the mod's own code reads of `play`: from the buffer to the end of the pause menu's state. */
const MESSAGE_STATE = [BUFFER, 0x1000] as const;
const END_TYPES = [
  [0xc2, 0x10],
  [0xc3, 0x11],
  [0x1a, 0x30],
  [0x19, 0x40],
];

export const messageOf = (text: string, header = "0000feffffffffffffffff") =>
  Buffer.concat([Buffer.from(header, "hex"), encodeText(text), Buffer.of(0xbf)]);

export const gameFolder = () => join(tempFolder({ "Zoë's game/mods/.keep": "" }), "Zoë's game");

function locate(path: string) {
  const inSave = path.startsWith("save.");
  const { offset, type } = locateField(inSave ? "SaveContext" : "PlayState", path);
  return { address: (inSave ? GLOBALS.gSaveContext : PLAY) + offset, type };
}

export class Game {
  /** Messages in the ROM, or from a mod below the bridge. Any other ID has "Vanilla" and its number. */
  readonly rom = new Map<number, Buffer>();
  /** IDs that the loader swaps for others. */
  readonly swaps = new Map<number, number>();
  /** The calls that the mod has made to act on the box. */
  readonly calls = [];
  /** The size of each block that is allocated. */
  readonly blocks = new Map<number, number>();
  driver: Driver;
  #mod: RunningMod;
  #nextBlock = HEAP;
  #pressed = false;

  static async launch(folder: string, flags = PATIENT, nrm = buildBridgeMod()) {
    const game = new Game();
    game.driver = await Driver.start(folder, flags);
    game.#mod = await RunningMod.load(nrm, { functions: game.#functions() });
    onTestFinished(() => game.quit());
    await game.driver.load(newGame());
    return game;
  }

  async quit() {
    await Promise.all([this.driver.close(), this.#mod.close()]);
  }

  /** A field of `play`, or of `gSaveContext` if the path starts with `save`. */
  async get(path: string) {
    const { address, type } = locate(path);
    const bytes = await this.driver.read(address, 4);
    return readScalar({ read: (_, length) => bytes.subarray(0, length) }, type, address);
  }

  async set(fields: Record<string, number>) {
    for (const [path, value] of Object.entries(fields)) {
      const { address, type } = locate(path);
      await this.driver.write(address, encodeScalar(path, type, value));
    }
  }

  async bytes() {
    return this.driver.read(BUFFER, await this.get("msgCtx.msgLength"));
  }

  /** What the box says, or "" if none is open. */
  async text() {
    return readableText((await this.bytes()).subarray(11));
  }

  /** An actor starts a conversation. */
  async talk(id: number, speaker = SPEAKER) {
    await this.#hook("entry", START, PLAY, id, speaker);
    return this.load(id);
  }

  async goOn(id: number) {
    await this.#hook("entry", CONTINUE, PLAY, id);
    return this.load(id);
  }

  describe(id: number) {
    return this.load(id, DESCRIBE);
  }

  /** A loader. By itself, this is how a title card opens. */
  async load(asked: number, loader = OPEN_TEXT) {
    await this.#hook("entry", loader, PLAY, asked);
    const id = this.swaps.get(asked) ?? asked;
    const message = this.rom.get(id) ?? messageOf(`Vanilla ${id}`);
    await this.driver.write(BUFFER, message);
    await this.set({
      "msgCtx.currentTextId": id,
      "msgCtx.msgLength": message.length,
      "msgCtx.choiceIndex": 0,
      "msgCtx.textboxEndType": 0,
      "msgCtx.msgMode": 1,
    });
    await this.#hook("return", loader);
    return this.text();
  }

  close() {
    return this.set({ "msgCtx.msgLength": 0, "msgCtx.msgMode": 0, "msgCtx.currentTextId": 0 });
  }

  /** The text has run to its end, and the player presses A. */
  async press(choice = 0) {
    const content = (await this.bytes()).subarray(11);
    const [, endType = 0] = END_TYPES.find(([code]) => content.includes(code)) ?? [];
    await this.set({
      "msgCtx.msgMode": 0x42,
      "msgCtx.textboxEndType": endType,
      "msgCtx.choiceIndex": choice,
    });
    await this.frame();
    this.#pressed = true;
    await this.frame();
    this.#pressed = false;
    return this.text();
  }

  async frame() {
    await this.#toEmulator();
    await this.#mod.raise("recomp_on_play_update", PLAY);
  }

  /** Runs frames until `look` gives what is expected of it. */
  playUntil(look: () => unknown = () => this.text()) {
    return expect.poll(() => this.frame().then(look));
  }

  /** Runs frames until the game has greeted a host, and has taken the turn that the host then asks for. */
  async connectTo(bridge: { connected: boolean }) {
    await this.playUntil(() => bridge.connected).toBe(true);
    await this.frame();
    await this.frame();
  }

  async #hook(...args: Parameters<RunningMod["hook"]>) {
    await this.#toEmulator();
    await this.#mod.hook(...args);
  }

  async #toEmulator() {
    await this.#mod.write(BUFFER, await this.driver.read(...MESSAGE_STATE));
  }

  #functions() {
    const native = (name: string) => async (args: number[], mod: RunningMod) => {
      const [address, length] = mod.section;
      await this.driver.write(address, await mod.read(address, length));
      const { v0, a1, a2 } = await this.driver.call(name, args[0], args[1]);
      // Only the data, since writing code would have Unicorn translate it again.
      const data = address + mod.file.binary.length;
      await mod.write(data, await this.driver.read(data, mod.file.bssSize));
      await this.#toEmulator();
      return new Map([
        [2, v0],
        [5, a1],
        [6, a2],
      ]);
    };
    const onBox = (name: string, arity: number, act: (...args: number[]) => Promise<unknown>) => {
      return async ([play, ...args]: number[]) => {
        expect(play).toBe(PLAY);
        this.calls.push([name, ...args.slice(0, arity)]);
        await act(...args);
        await this.#toEmulator();
      };
    };
    const natives = ["eztr_poll", "eztr_exchange", "eztr_resume", "eztr_next_command"];
    return {
      ...Object.fromEntries(natives.map((name) => [name, native(name)])),
      [START]: onBox("start", 2, (id, speaker) => this.talk(id, speaker)),
      [CONTINUE]: onBox("continue", 1, (id) => this.goOn(id)),
      [CLOSE]: onBox("close", 0, () => this.close()),
      [SHOULD_ADVANCE]: () => this.#pressed,
      recomp_alloc: ([size]) => {
        this.blocks.set((this.#nextBlock += 0x1000), size);
        return this.#nextBlock;
      },
      recomp_free: ([address]) => expect(this.blocks.delete(address), "a block is freed once").toBe(true),
    };
  }
}

/** A real host whose plugin `a` has this source, serving the game in a folder. */
export async function serve(gameDir: string, source: string, others: Files = {}, options = {}) {
  const hosted = await startHost({ "a.ts": plugin(source), ...others }, options);
  const bridge = await Bridge.start(hosted.host, { gameDir });
  onTestFinished(() => bridge.close());
  const faults = [];
  hosted.host.on("fault", (problem) => faults.push(problem));
  return {
    ...hosted,
    bridge,
    faults,
    /** Saves the plugin, and resolves once it has reloaded. */
    save: (next: string) =>
      new Promise((resolve) => {
        hosted.host.once("reload", resolve);
        hosted.write({ "a.ts": plugin(next) });
      }),
  };
}

/** The same, with a game that has connected. */
export async function play(source: string, others: Files = {}, options = {}) {
  const gameDir = gameFolder();
  const [served, game] = await Promise.all([serve(gameDir, source, others, options), Game.launch(gameDir)]);
  await game.connectTo(served.bridge);
  return { ...served, game, gameDir };
}
