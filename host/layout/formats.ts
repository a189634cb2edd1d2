/** How the game writes numbers and times. */

const pad = (value: number): string => String(value).padStart(2, "0");
const split = (value: number, unit: number): [number, number] => [Math.floor(value / unit), value % unit];

/** The length of a day in the game's units of time. */
export const DAY = 0x10000;

const hoursAndMinutes = (time: number): [number, number] => split(Math.floor((time * 1440) / DAY), 60);

/** The game never counts past 29 with these, and has no rule for 31. */
const SUFFIXES: Readonly<Record<number, string>> = {
  1: "st",
  2: "nd",
  3: "rd",
  21: "st",
  22: "nd",
  23: "rd",
};

export const ordinal = (value: number): string => `${value}${SUFFIXES[value] ?? "th"}`;

export const rupees = (value: number): string => `${value} ${value === 1 ? "Rupee" : "Rupees"}`;

export function hours(time: number): string {
  const [count] = hoursAndMinutes(time);
  return `${count} ${count === 1 ? "hour" : "hours"}`;
}

export const clock = (time: number): string => `${hoursAndMinutes(time).map(pad).join('"')}'`;

export const countdown = (time: number): string => hoursAndMinutes(time).map(pad).join(":");

export const minutesSeconds = (seconds: number): string => `${split(seconds, 60).map(pad).join('"')}'`;

/** The game's first digit counts units of six minutes, not ten. */
export function timerFull(hundredths: number): string {
  const [minutes, rest] = split(hundredths, 6000);
  return `${split(minutes, 6).join("")}'${split(rest, 100).map(pad).join('"')}`;
}

export const timer = (hundredths: number): string => timerFull(hundredths).replace(/^[0']+(?=\d)/, "");

export const timerSeconds = (hundredths: number): string => timer(hundredths % 6000);
