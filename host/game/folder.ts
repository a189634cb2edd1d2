/** Finds the folder where Zelda64Recompiled keeps its mods, saves and ROM. */
import { existsSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { EztrError } from "../../sdk/errors.ts";

const NAME = "Zelda64Recompiled";
const FLATPAK = "io.github.zelda64recomp.zelda64recomp";

export interface System {
  readonly platform: NodeJS.Platform;
  readonly env: NodeJS.ProcessEnv;
  readonly home: string;
  readonly cwd: string;
}

const thisSystem = (): System => ({
  platform: process.platform,
  env: process.env,
  home: homedir(),
  cwd: process.cwd(),
});

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

function usualFolders({ platform, env, home }: System): string[] {
  if (platform === "win32") return [join(env.LOCALAPPDATA ?? join(home, "AppData", "Local"), NAME)];
  if (env.APP_FOLDER_PATH) return [env.APP_FOLDER_PATH];
  // The game ignores XDG_CONFIG_HOME.
  const config = join(home, ".config", NAME);
  if (platform === "darwin") return [join(home, "Library", "Application Support", NAME), config];
  const flatpak = join(home, ".var", "app", FLATPAK);
  return [config, ...["data", "config", ".config"].map((inner) => join(flatpak, inner, NAME))];
}

/** Where to look, best first. People often name the `mods` folder, so that stands for the one around it. */
function candidates(override: string | undefined, system: System): string[] {
  const { env, cwd } = system;
  const chosen = override ?? env.EZTR_GAME_DIR;
  if (!chosen) return existsSync(join(cwd, "portable.txt")) ? [cwd] : usualFolders(system);
  const folder = resolve(cwd, chosen);
  return [
    basename(folder).toLowerCase() === "mods" && !isFolder(join(folder, "mods")) ? dirname(folder) : folder,
  ];
}

/** The game's data folder, if it exists. `override` is `--game-dir`, and $EZTR_GAME_DIR is its default. */
export const findGameFolder = (override?: string, system = thisSystem()): string | undefined =>
  candidates(override, system).find(isFolder);

export function requireGameFolder(override?: string, system = thisSystem()): string {
  const folder = findGameFolder(override, system);
  if (folder) return folder;
  throw new EztrError(
    "no-game-folder",
    `The data folder of Zelda64Recompiled was not found at ${candidates(override, system).join(" or ")}.`,
    "Start the game once so that it makes the folder, or pass --game-dir with the folder that holds mods and saves.",
  );
}
