import type { Command } from "commander";
import { diagnoseOrder } from "../../bridge/doctor.ts";
import { bridgeFiles, installBridge } from "../../bridge/install.ts";
import { requireGameFolder } from "../../game/folder.ts";
import { addGameOptions, type GameOptions } from "../game-options.ts";
import { note, print, printJson } from "../output.ts";

export function define(command: Command): void {
  addGameOptions(command).action(async ({ gameDir, json }: GameOptions) => {
    const folder = requireGameFolder(gameDir);
    const written = await installBridge(folder);
    if (json) printJson({ folder, ...bridgeFiles(folder), written });
    else if (written.length === 0) print(`The bridge in ${folder} is up to date.`);
    else
      print(
        [...written.map((file) => `Wrote ${file}`), "Start or restart the game, and run `eztr dev`."].join(
          "\n",
        ),
      );

    const { status, message, remedy = "" } = diagnoseOrder(folder);
    if (status !== "ok") note(`${message} ${remedy}`);
  });
}
