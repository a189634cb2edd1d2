/** Writes `mod_syms.bin`, whose fields are all little-endian words. */
import { CODE_SECTION, GAME_EVENTS, GAME_FUNCTIONS, GAME_IMPORTS } from "./game-functions.ts";
import { alignTo4, LINK_ADDRESS, type Section } from "./linker.ts";
import { dependencyIds } from "./manifest.ts";
import type { Foreign, Mod } from "./mod.ts";
import { refuse, refuseRepeats } from "./refuse.ts";

const MAGIC = "N64RSYMS";
const VERSION = 1;

function words(values: readonly number[]): Uint8Array {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, index) => bytes.writeUInt32LE(value, 4 * index));
  return bytes;
}

class StringPool {
  readonly #names: string[] = [];
  #size = 0;

  /** Returns the two fields that stand for the name. */
  add(name: string): [offset: number, length: number] {
    const length = Buffer.byteLength(name);
    this.#names.push(name);
    this.#size += length;
    return [this.#size - length, length];
  }

  bytes(): Uint8Array {
    return Buffer.concat([Buffer.from(this.#names.join(""))], alignTo4(this.#size));
  }
}

/** The loader wants every import and event to exist, used or not. Of other mods, only the id can be checked. */
function checkExists(
  mod: Mod,
  { from, name }: Foreign,
  ofGame: readonly string[],
  own: readonly string[],
): void {
  if (from === "*" || from === ".") {
    if ((from === "*" ? ofGame : own).includes(name)) return;
    refuse(`"${from}" is not known to supply "${name}".`, "Check the name, and where it comes from.");
  }
  if (dependencyIds(mod.manifest).includes(from)) return;
  refuse(`"${name}" comes from "${from}", which the manifest does not list.`, "Add it to the dependencies.");
}

export function encodeSymbols(mod: Mod, { binary, bssSize, functions, relocations }: Section): Uint8Array {
  const { imports = [], exports = [], callbacks = [], hooks = [] } = mod;
  const keyOf = ({ from, name }: Foreign): string => `${from}:${name}`;
  // The loader merges repeats, which would shift every later index.
  const eventsByKey = new Map(callbacks.map(({ event }) => [keyOf(event), event]));
  const events = [...eventsByKey.values()];
  const dependencies = [...new Set([...imports, ...events].map(({ from }) => from))];

  const own = [
    ...Object.values(mod.manifest.native_libraries ?? {}).flat(),
    ...exports.map(({ name }) => name),
  ];
  refuseRepeats("export", own);
  for (const foreign of imports) checkExists(mod, foreign, GAME_IMPORTS, own);
  for (const event of events) checkExists(mod, event, GAME_EVENTS, []);

  const functionIndices = new Map(functions.map(({ piece }, index) => [piece.name, index]));
  const indexOf = (name: string): number =>
    functionIndices.get(name) ?? refuse(`This mod has no function "${name}".`, "Check the name.");
  const pool = new StringPool();
  const foreignRow = ({ from, name }: Foreign): number[] => [...pool.add(name), dependencies.indexOf(from)];

  const tables = [
    dependencies.map((name) => [0, ...pool.add(name)]),
    imports.map(foreignRow),
    events.map(foreignRow),
    [], // Replacements: two mods that replace one function conflict.
    exports.map(({ name, run }) => [indexOf(run), ...pool.add(name)]),
    callbacks.map(({ event, run }) => [[...eventsByKey.keys()].indexOf(keyOf(event)), indexOf(run)]),
    [], // Events of the mod's own.
    hooks.map(({ on, of, run }) => [
      indexOf(run),
      CODE_SECTION.rom,
      GAME_FUNCTIONS[of],
      on === "return" ? 1 : 0,
    ]),
  ];
  const strings = pool.bytes();
  return Buffer.concat([
    Buffer.from(MAGIC),
    words([VERSION, 1, ...tables.map((table) => table.length), strings.length]),
    strings,
    words([0, 0, LINK_ADDRESS, binary.length, bssSize, functions.length, relocations.length]),
    words(functions.flatMap(({ offset, size }) => [offset, size])),
    words(relocations.flatMap(({ offset, type, value, target }) => [offset, type, value, target])),
    words(tables.flat(2)),
  ]);
}
