import type { Command } from "commander";
import { uninstallBridge } from "../../bridge/install.ts";
import { requireGameFolder } from "../../game/folder.ts";
import { addGameOptions, type GameOptions } from "../game-options.ts";
import { print, printJson } from "../output.ts";

export function define(command: Command): void {
  addGameOptions(command).action(async ({ gameDir, json }: GameOptions) => {
    const folder = requireGameFolder(gameDir);
    const removed = await uninstallBridge(folder);
    if (json) printJson({ folder, removed });
    else
      print(
        removed.map((file) => `Removed ${file}`).join("\n") || `The bridge is not installed in ${folder}.`,
      );
  });
}
