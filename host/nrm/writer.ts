import { zipSync } from "fflate";
import { link } from "./linker.ts";
import { encodeManifest } from "./manifest.ts";
import type { Mod } from "./mod.ts";
import { refuse } from "./refuse.ts";
import { encodeSymbols } from "./symbols.ts";

/** A ZIP whose bytes depend on its files alone. ZIP dates are local, so this one is the same in every zone. */
export const reproducibleZip = (files: Record<string, Uint8Array>): Uint8Array =>
  zipSync(files, { mtime: new Date(2000, 0, 1, 12) });

/** The bytes of a `.nrm` file. Throws for whatever the game's loader is known to refuse, or to skip silently. */
export function writeNrm(mod: Mod): Uint8Array {
  const manifest = encodeManifest(mod.manifest);
  const section = link(mod.pieces, mod.imports?.map(({ name }) => name) ?? []);
  return reproducibleZip({
    "mod.json": manifest,
    "mod_syms.bin": encodeSymbols(mod, section),
    "mod_binary.bin": section.binary,
    ...(mod.thumbnail && { "thumb.png": mod.thumbnail }),
  });
}

export function checkNrmName(path: string): void {
  if (!/\.offline\.nrm$/i.test(path)) return;
  refuse(
    "The game loads a file that ends in .offline.nrm in another way, which fails.",
    "Choose another name.",
  );
}
