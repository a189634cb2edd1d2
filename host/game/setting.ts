import { isIntegerIn } from "../../sdk/game/scalars.ts";
import type { Memory } from "../../sdk/game/session.ts";
import type { PlayState } from "../../sdk/generated/game-structs.ts";
import {
  badName,
  type ConstantName,
  constantsWith,
  findName,
  parseInteger,
  toNumber,
  valueOf,
} from "./state-values.ts";

/** What kind of input suits a key. */
export type StateControl =
  | { readonly kind: "choice"; readonly options: readonly string[] }
  | { readonly kind: "number"; readonly min: number; readonly max: number }
  | { readonly kind: "time" }
  | { readonly kind: "text"; readonly maxLength: number };

export interface SimulatedGame {
  readonly memory: Memory;
  readonly play: PlayState;
}

/** A checked value in its usual spelling, and how to put it into a game. Run `write` under `withGame`. */
export interface Change {
  readonly value: string | number | bigint | boolean;
  write(game: SimulatedGame): void;
}

/** One named state key. */
export interface Setting<Value> {
  readonly label: string;
  readonly control: StateControl;
  parse(key: string, value: unknown): Change;
  read(game: SimulatedGame): Value;
}

interface Accessors<Value> {
  read: (game: SimulatedGame) => Value;
  write: (value: Value, game: SimulatedGame) => void;
}

export function integer(
  label: string,
  min: number,
  max: number,
  { read, write }: Accessors<number>,
): Setting<number> {
  return {
    label,
    control: { kind: "number", min, max },
    read,
    parse(key, given) {
      const value = parseInteger(key, given, min, max);
      return { value, write: (game) => write(value, game) };
    },
  };
}

/** One of a list of names, which may also be given as its constant or the constant's name. */
export function choice<Name extends string>(
  label: string,
  names: { options: readonly Name[]; prefix: string; numberOf: (name: Name) => number },
  { read, write }: Accessors<Name>,
): Setting<Name> {
  const { options, prefix, numberOf } = names;
  const members = constantsWith(prefix);
  return {
    label,
    control: { kind: "choice", options },
    read,
    parse(key, given) {
      const constant = findName(given, members);
      const number = constant ? valueOf(constant) : toNumber(given);
      const value = options.find((name) => numberOf(name) === number) ?? findName(given, options);
      if (value === undefined) throw badName(key, given, options);
      return { value, write: (game) => write(value, game) };
    },
  };
}

/** An enum member by name, or any ID, since other mods add their own. With `none`, that word stands for `null`. */
export function identifier(
  label: string,
  { prefix, none }: { prefix: string; none?: true },
  { read, write }: Accessors<number | null>,
): Setting<string | number> {
  const members = constantsWith(prefix);
  const options: ("none" | ConstantName)[] = none ? ["none", ...members] : members;
  const nameOf = (id: number | null): string | number =>
    id === null ? "none" : (members.find((name) => valueOf(name) === id) ?? id);

  function parseId(key: string, given: unknown): number | null {
    const number = toNumber(given);
    if (isIntegerIn(number, 0, 0x7fff)) return number;
    const name = findName(given, options, prefix);
    if (name === undefined) throw badName(key, given, options);
    return name === "none" ? null : valueOf(name);
  }

  return {
    label,
    control: { kind: "choice", options },
    read: (game) => nameOf(read(game)),
    parse(key, given) {
      const id = parseId(key, given);
      return { value: nameOf(id), write: (game) => write(id, game) };
    },
  };
}
