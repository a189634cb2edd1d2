import type { Command } from "commander";
import type { CommonOptions } from "./options.ts";

export interface GameOptions extends CommonOptions {
  readonly gameDir?: string;
}

export const addGameOptions = (command: Command): Command =>
  command.option("--game-dir <dir>", "the game's data folder, if it is not in the usual place");
