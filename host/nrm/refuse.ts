import { EztrError } from "../../sdk/errors.ts";

/** One bad mod keeps all of a player's mods from loading, so nothing doubtful is written. */
export function refuse(cause: string, remedy: string): never {
  throw new EztrError("bad-mod", cause, remedy);
}

export function refuseRepeats(what: string, names: readonly string[]): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) refuse(`The ${what} "${name}" is there twice.`, "Rename or remove one of them.");
    seen.add(name);
  }
}
