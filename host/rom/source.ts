/** Finds the user's ROM and reads it. It is only ever opened for reading: the game deletes a copy that has changed. */
import { statSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { join, resolve } from "node:path";
import { EztrError } from "../../sdk/errors.ts";
import { findGameFolder } from "../game/folder.ts";
import { type Extraction, extractRom } from "./extract.ts";
import { CARTRIDGE_SIZE } from "./image.ts";

const STORED_NAME = "mm.n64.us.1.0.z64";
const NAME_IT =
  "Name your ROM, as in `eztr extract game.z64`, or pass --game-dir with the game's data folder.";

/** The file that the user named, or else the game's stored copy. A folder stands for the copy in it. */
export function findRom(path: string | undefined, gameDir: string | undefined): string {
  const place = path ?? findGameFolder(gameDir);
  if (place === undefined) {
    const location = gameDir === undefined ? undefined : { file: resolve(gameDir) };
    throw new EztrError("no-rom", "The data folder of Zelda64Recompiled was not found.", NAME_IT, location);
  }
  return resolve(
    statSync(place, { throwIfNoEntry: false })?.isDirectory() ? join(place, STORED_NAME) : place,
  );
}

async function readRom(file: string): Promise<Uint8Array> {
  const unreadable = ({ code = "" }: NodeJS.ErrnoException): never => {
    throw new EztrError(
      "no-rom",
      code === "ENOENT" ? "There is no ROM here." : `The ROM cannot be read (${code}).`,
      NAME_IT,
    );
  };
  const stats = await stat(file).catch(unreadable);
  if (stats.isFile() && stats.size <= CARTRIDGE_SIZE) return readFile(file).catch(unreadable);
  const cause = stats.isFile()
    ? "This file is larger than any N64 ROM: it may be a disc image."
    : "This is not a file.";
  throw new EztrError("not-a-rom", cause, "Name a .z64, .v64 or .n64 file.");
}

export async function extractFile(file: string): Promise<Extraction> {
  try {
    return extractRom(await readRom(file));
  } catch (error) {
    throw error instanceof EztrError
      ? new EztrError(error.code, error.message, error.remedy, { file })
      : error;
  }
}
