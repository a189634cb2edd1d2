import type { Command } from "commander";
import { EztrError } from "../../../sdk/errors.ts";
import { refuseOverwrite, writeAtomically } from "../../files/write.ts";
import type { ShownMessage, Simulator } from "../../game/simulator.ts";
import { type GameState, parseState, SIMULATED_PLAY } from "../../game/state.ts";
import type { Host } from "../../host.ts";
import { layoutPages } from "../../layout/layout.ts";
import { messageJson } from "../../messages/json.ts";
import { preview } from "../../messages/preview.ts";
import { parseReference } from "../../messages/reference.ts";
import { drawMessage } from "../draw-message.ts";
import { addDumpOptions, type DumpOptions, dumpSettings } from "../dump-options.ts";
import { withHost } from "../open-host.ts";
import { collect, type CommonOptions } from "../options.ts";
import { coloursFor, note, print, printJson, reportProblems } from "../output.ts";

interface ShowOptions extends CommonOptions, DumpOptions {
  readonly state?: string[];
  readonly png?: string;
  readonly force?: boolean;
}

async function writePng(
  file: string,
  { bytes }: ShownMessage,
  { memory }: Simulator,
  host: Host,
): Promise<void> {
  const { renderPng } = await import("../../render/png.ts");
  await writeAtomically(file, renderPng(layoutPages(bytes, { memory, play: SIMULATED_PLAY }), host.rom));
}

async function show(host: Host, reference: string, state: GameState, options: ShowOptions): Promise<void> {
  host.on("dump", ({ text }) => note(text.trimEnd()));
  try {
    const { shown, game } = await preview(host, reference, state);
    if (options.json) printJson(messageJson(shown));
    else print(drawMessage(shown, coloursFor(process.stdout)));
    if (options.png !== undefined) await writePng(options.png, shown, game, host);
    if (shown.problem) process.exitCode = 1;
    await host.drained();
  } finally {
    reportProblems(host.problems);
  }
}

export function define(command: Command): void {
  addDumpOptions(command)
    .argument("<id>", "0x061B, 1563 or plugin:handle")
    .option("--state <key=value>", "set the game's state, such as form=deku; may be repeated", collect)
    .option("--png <file>", "also draw it into this picture")
    .option("--force", "replace that picture if it exists")
    .action(async (reference: string, options: ShowOptions) => {
      let state: GameState;
      try {
        parseReference(reference);
        state = parseState(options.state ?? []);
      } catch (error) {
        if (error instanceof EztrError) command.error(`error: ${error.message} ${error.remedy}`);
        throw error;
      }
      if (options.png !== undefined) refuseOverwrite(options.png, options.force);
      await withHost(options, (host) => show(host, reference, state, options), {
        dump: dumpSettings(options),
      });
    });
}
