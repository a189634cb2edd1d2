import { EztrError } from "../../sdk/errors.ts";
import { DAY_LENGTH, MINUTES_PER_DAY } from "../../sdk/game/clock.ts";
import { badValue, isIntegerIn, showValue } from "../../sdk/game/scalars.ts";
import { foldName, suggestName } from "../../sdk/game/suggest.ts";
import * as constants from "../../sdk/generated/game-constants.ts";

export type ConstantName = keyof typeof constants;

export const CONSTANT_NAMES = Object.keys(constants).sort() as ConstantName[];

export const valueOf = (name: ConstantName): number => constants[name];

/** An enum's members in order of value, without the one that only counts the others. */
export const constantsWith = (prefix: string): ConstantName[] =>
  CONSTANT_NAMES.filter(
    (name) => name.startsWith(prefix) && name !== `${prefix}MAX` && name !== `${prefix}ID_MAX`,
  ).sort((a, b) => valueOf(a) - valueOf(b));

/** The name that `value` spells, in any letter case and with or without the prefix. */
export function findName<Name extends string>(
  value: unknown,
  names: readonly Name[],
  prefix = "",
): Name | undefined {
  if (typeof value !== "string") return undefined;
  const spellings = [foldName(value), foldName(prefix + value)];
  return names.find((name) => spellings.includes(foldName(name)));
}

export function badName(key: string, value: unknown, names: readonly string[]): EztrError {
  const given = typeof value === "string" ? value : "";
  return new EztrError("bad-value", `${key} cannot be ${showValue(value)}.`, suggestName(given, names));
}

/** Text that spells a number, in decimal or with 0x, becomes that number. Other values stay as they are. */
export function toNumber(value: unknown): unknown {
  if (typeof value !== "string") return value;
  return /^([+-]?(\d+(\.\d+)?|\.\d+)|0x[\da-f]+)$/i.test(value.trim()) ? Number(value) : value;
}

export function parseInteger(key: string, value: unknown, min: number, max: number): number {
  const number = toNumber(value);
  if (!isIntegerIn(number, min, max)) throw badValue(key, number, `a whole number from ${min} to ${max}`);
  return number;
}

export function parseSwitch(key: string, value: unknown): boolean {
  if (typeof value === "boolean") return value;
  const word = typeof value === "string" || typeof value === "number" ? String(value).trim() : "";
  if (/^(true|yes|on|1)$/i.test(word)) return true;
  if (/^(false|no|off|0)$/i.test(word)) return false;
  throw badValue(key, value, "true or false");
}

/** `18:30`, `6:30 pm` or the game's own number. */
export function parseTime(key: string, value: unknown): number {
  const raw = toNumber(value);
  if (isIntegerIn(raw, 0, DAY_LENGTH - 1)) return raw;

  const match =
    typeof raw === "string" ? /^(\d\d?)(?::([0-5]\d))? ?(am|pm)?$/.exec(raw.trim().toLowerCase()) : null;
  const [, hourText, minute = "0", half] = match ?? [];
  const hour = Number(hourText);
  if (!(half ? isIntegerIn(hour, 1, 12) : isIntegerIn(hour, 0, 23))) {
    throw badValue(key, raw, `a time such as 18:30, or the game's own number from 0 to ${DAY_LENGTH - 1}`);
  }
  const hourOfDay = half ? (hour % 12) + (half === "pm" ? 12 : 0) : hour;
  // CLOCK_TIME rounds down, and so does the game's clock: together they would show 18:30 as 18:29.
  return Math.ceil(((hourOfDay * 60 + Number(minute)) * DAY_LENGTH) / MINUTES_PER_DAY);
}
