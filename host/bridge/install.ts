/** Puts the bridge into the game's mods folder, and takes it out. A mod without its library stops all mods loading. */
import { existsSync, readFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { EztrError } from "../../sdk/errors.ts";
import { writeAtomically } from "../files/write.ts";
import { libraryName, obtainLibrary } from "./library.ts";
import { BRIDGE_NAME, buildBridgeMod } from "./mod.ts";

export const bridgeFiles = (gameFolder: string): { mod: string; library: string } => ({
  mod: join(gameFolder, "mods", `${BRIDGE_NAME}.nrm`),
  library: join(gameFolder, "mods", libraryName()),
});

export const fileHolds = (file: string, bytes: Uint8Array): boolean =>
  existsSync(file) && readFileSync(file).equals(bytes);

async function change(file: string, work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    const cause = `This file could not be changed (${(error as NodeJS.ErrnoException).code ?? String(error)}).`;
    const remedy = "Close the game, which holds its mods open, and check that you may write to the folder.";
    throw new EztrError("cannot-write", cause, remedy, { file });
  }
}

/** Returns the files that had to be written. */
export async function installBridge(gameFolder: string, getLibrary = obtainLibrary): Promise<string[]> {
  const { mod, library } = bridgeFiles(gameFolder);
  const files = new Map([
    [library, await getLibrary()],
    [mod, buildBridgeMod()],
  ]);
  const written: string[] = [];
  for (const [file, bytes] of files) {
    await change(file, async () => {
      if (fileHolds(file, bytes)) return;
      await writeAtomically(file, bytes);
      written.push(file);
    });
  }
  return written;
}

/** Returns the files that were there. */
export async function uninstallBridge(gameFolder: string): Promise<string[]> {
  const { mod, library } = bridgeFiles(gameFolder);
  const present = [mod, library].filter((file) => existsSync(file));
  for (const file of present) await change(file, () => rm(file));
  return present;
}
