/** Reads which mods a game has, and in what order it will run them. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { z } from "zod";
import { EztrError } from "../../sdk/errors.ts";
import { JsonFile } from "../files/json.ts";

const MANIFEST = "mod.json";
const MAX_MANIFEST_SIZE = 2 ** 20;

const menuSchema = z.object({
  enabled_mods: z.array(z.string()).default([]),
  mod_order: z.array(z.string()).default([]),
});

/** `mod_order` is the mod menu, top first. A mod that is not in it yet goes on top, and starts enabled. */
export type ModMenu = z.infer<typeof menuSchema>;

export function readModMenu(gameFolder: string): ModMenu {
  const file = join(gameFolder, "mods.json");
  const json = existsSync(file) ? new JsonFile(file, readFileSync(file)) : undefined;
  const { data, error } = menuSchema.safeParse(json?.value ?? {});
  if (data) return data;
  const location = json?.locate(error.issues[0]?.path ?? []);
  throw new EztrError(
    "bad-json",
    "This is not a list of mods.",
    "Open the game's mod menu, which writes it anew.",
    location,
  );
}

function manifestOf(path: string): Uint8Array | undefined {
  if (!path.toLowerCase().endsWith(".nrm")) return readFileSync(join(path, MANIFEST));
  return unzipSync(readFileSync(path), {
    filter: ({ name, originalSize }) => name === MANIFEST && originalSize < MAX_MANIFEST_SIZE,
  })[MANIFEST];
}

/** Every mod file and unzipped mod. What cannot be read is left out, as the game leaves it out. */
export function installedMods(gameFolder: string): { id: string; path: string }[] {
  const folder = join(gameFolder, "mods");
  return (existsSync(folder) ? readdirSync(folder) : []).flatMap((name) => {
    const path = join(folder, name);
    try {
      const { value } = new JsonFile(path, manifestOf(path) ?? new Uint8Array());
      return { id: z.object({ id: z.string() }).parse(value).id, path };
    } catch {
      return [];
    }
  });
}
