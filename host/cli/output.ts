/** Data goes to stdout, and everything else to stderr. */
import picocolors from "picocolors";
import type { Colors } from "picocolors/types.js";
import { formatProblem } from "../problems/format.ts";
import { hasErrors, type Problem } from "../problems/problem.ts";

export const EXIT_FAULT = 1;

export function coloursFor(stream: { readonly isTTY?: boolean }): Colors {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  return picocolors.createColors(FORCE_COLOR ? FORCE_COLOR !== "0" : !NO_COLOR && stream.isTTY === true);
}

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value));
}

/** A line for the user that is not the command's data. */
export function note(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** Prints problems to stderr. An error among them makes the command exit with 1. */
export function reportProblems(problems: readonly Problem[]): void {
  const colours = coloursFor(process.stderr);
  for (const problem of problems) note(formatProblem(problem, colours));
  if (hasErrors(problems)) process.exitCode = EXIT_FAULT;
}

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
