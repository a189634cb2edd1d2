import { checkNumber } from "./arguments.ts";
import { gSaveContext } from "./play.ts";

export const DAY_LENGTH = 0x1_0000;
export const MINUTES_PER_DAY = 24 * 60;
const DAWN = 0x4000;
const DUSK = 0xc000;

const { save } = gSaveContext;

/** The save's day count goes on past the end of a cycle. */
export const dayOf = (count: number): number => count % 5;

/** The day that the player sees: 1 to 3 in ordinary play, 0 before the first dawn and 4 after the last. */
export const CURRENT_DAY = (): number => dayOf(save.day);

/** The time of day, from 0 at midnight to 0xFFFF. Compare it with {@link CLOCK_TIME}. */
export const CURRENT_TIME = (): number => save.time;

/** A time of day in the game's units: `CURRENT_TIME() >= CLOCK_TIME(18, 0)`. */
export function CLOCK_TIME(hour: number, minute: number): number {
  const minutes = checkNumber("CLOCK_TIME", hour) * 60 + checkNumber("CLOCK_TIME", minute);
  return Math.floor((minutes * DAY_LENGTH) / MINUTES_PER_DAY);
}

/** A time or a duration in minutes, with the fraction that the game's clock leaves out. */
export const TIME_TO_MINUTES = (time: number): number =>
  (checkNumber("TIME_TO_MINUTES", time) * MINUTES_PER_DAY) / DAY_LENGTH;

/** The time left until 06:00, in the game's units. */
export const TIME_UNTIL_NEW_DAY = (): number => DAY_LENGTH - ((save.time - DAWN) & 0xffff);

/** The time left until the dawn after the third day, in the game's units. */
export const TIME_UNTIL_MOON_CRASH = (): number => (3 - CURRENT_DAY()) * DAY_LENGTH + TIME_UNTIL_NEW_DAY();

export const isNightTime = (time: number): boolean => time < DAWN || time >= DUSK;

/** A time as the game's clock shows it. */
export function clockOf(time: number): { hour: number; minute: number } {
  const minutes = Math.floor(TIME_TO_MINUTES(time));
  return { hour: Math.floor(minutes / 60), minute: minutes % 60 };
}
