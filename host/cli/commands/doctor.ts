import type { Command } from "commander";
import { diagnose, type Diagnosis } from "../../bridge/doctor.ts";
import { addGameOptions, type GameOptions } from "../game-options.ts";
import { coloursFor, EXIT_FAULT, print, printJson } from "../output.ts";

const LABEL_WIDTH = 9;

function formatDiagnosis({ status, message, remedy }: Diagnosis): string {
  const { green, yellow, red } = coloursFor(process.stdout);
  const label = { ok: green, warning: yellow, error: red }[status](status.padEnd(LABEL_WIDTH));
  return label + message + (remedy ? `\n${" ".repeat(LABEL_WIDTH)}${remedy}` : "");
}

export function define(command: Command): void {
  addGameOptions(command).action(async ({ gameDir, json }: GameOptions) => {
    const diagnoses = await diagnose(gameDir);
    if (json) printJson(diagnoses);
    else print(diagnoses.map(formatDiagnosis).join("\n"));
    if (diagnoses.some(({ status }) => status === "error")) process.exitCode = EXIT_FAULT;
  });
}
