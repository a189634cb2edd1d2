import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";

/** Reads one table from the data folder named on the command line. */
export async function readTable(name: string): Promise<unknown> {
  const folder = process.argv[2];
  if (folder === undefined) throw new Error("Usage: npm run generate -- DATA_FOLDER");
  return JSON.parse(await readFile(join(folder, name), "utf8"));
}

/** Writes formatted source to a path under the project's root. */
export async function emit(path: string, source: string): Promise<void> {
  const filepath = fileURLToPath(new URL(`../../${path}`, import.meta.url));
  const banner = "// Written by scripts/generate. Change the generator, not this file.\n\n";
  await writeFile(filepath, await format(banner + source, { ...(await resolveConfig(filepath)), filepath }));
}
