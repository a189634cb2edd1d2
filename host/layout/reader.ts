/** Reads the parts of a game that value codes show. */
import { locateField } from "../../sdk/game/layout.ts";
import { MEMORY_END, MEMORY_START, type Memory } from "../../sdk/game/session.ts";
import { GLOBALS } from "../../sdk/generated/game-tables.ts";
import { DAY } from "./formats.ts";

export interface GameView {
  readonly memory: Pick<Memory, "read">;
  /** The address of the `PlayState`. */
  readonly play: number;
}

const inSave = (path: string): number => GLOBALS.gSaveContext + locateField("SaveContext", path).offset;

export const ADDRESS = {
  time: inSave("save.time"),
  day: inSave("save.day"),
  timeSpeedOffset: inSave("save.timeSpeedOffset"),
  playerName: inSave("save.saveInfo.playerData.playerName"),
  strayFairies: inSave("save.saveInfo.inventory.strayFairies"),
  dekuPlaygroundPlayerName: inSave("save.saveInfo.inventory.dekuPlaygroundPlayerName"),
  dekuPlaygroundHighScores: inSave("save.saveInfo.dekuPlaygroundHighScores"),
  skullTokenCount: inSave("save.saveInfo.skullTokenCount"),
  highScores: inSave("save.saveInfo.highScores"),
  lotteryCodes: inSave("save.saveInfo.lotteryCodes"),
  spiderHouseMaskOrder: inSave("save.saveInfo.spiderHouseMaskOrder"),
  bomberCode: inSave("save.saveInfo.bomberCode"),
  timerCurTimes: inSave("timerCurTimes"),
  minigameScore: inSave("minigameScore"),
  cycleSceneFlags: inSave("cycleSceneFlags"),
  dungeonSceneSharedIndex: inSave("dungeonSceneSharedIndex"),
};

const DAWN = 0x4000;

/** Unlike a plugin's view of the game, it never throws: a preview must come out whatever the state. */
export class Reader {
  readonly #game: GameView;

  constructor(game: GameView) {
    this.#game = game;
  }

  /** Zeros outside the game's memory, where a wild pointer or index can lead. */
  bytes(address: number, length: number): number[] {
    const mapped = address >= MEMORY_START && address + length <= MEMORY_END;
    return [...(mapped ? this.#game.memory.read(address, length) : new Uint8Array(length))];
  }

  number(address: number, size: number): number {
    return this.bytes(address, size).reduce((value, byte) => value * 256 + byte, 0);
  }

  play(path: string, size: number): number {
    return this.number(this.#game.play + locateField("PlayState", path).offset, size);
  }

  get time(): number {
    return this.number(ADDRESS.time, 2);
  }

  get day(): number {
    return this.number(ADDRESS.day, 4) % 5;
  }

  get untilNewDay(): number {
    return DAY - ((this.time + DAY - DAWN) % DAY);
  }

  get untilMoonCrash(): number {
    return Math.max((3 - this.day) * DAY + this.untilNewDay, 0);
  }

  get chestFlags(): number {
    const size = inSave("cycleSceneFlags[1]") - ADDRESS.cycleSceneFlags;
    return this.number(ADDRESS.cycleSceneFlags + size * this.play("sceneId", 2), 4);
  }

  get heldItemPrice(): number {
    const player = this.play("actorCtx.actorLists[2].first", 4);
    const item = this.number(player + locateField("Player", "heldItemId").offset, 1);
    return this.number(GLOBALS.gItemPrices + 2 * item, 2);
  }
}
