import { existsSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { EztrError } from "../../sdk/errors.ts";

/** Writes the whole file or leaves it as it was, making its folder first. */
export async function writeAtomically(path: string, data: string | Uint8Array, mode?: number): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await writeFileAtomic(path, typeof data === "string" ? data : Buffer.from(data), { mode });
}

/** Stops a command from writing over something of the user's without `--force`. */
export function refuseOverwrite(path: string, force = false): void {
  if (force || !existsSync(path)) return;
  throw new EztrError(
    "exists",
    "This already exists.",
    "Choose another name, or pass --force to replace it.",
    {
      file: path,
    },
  );
}
