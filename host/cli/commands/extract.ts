import type { Command } from "commander";
import { EztrError } from "../../../sdk/errors.ts";
import { problemFrom } from "../../problems/problem.ts";
import { romCacheFile, saveExtracted } from "../../rom/cache.ts";
import { extractFile, findRom } from "../../rom/source.ts";
import type { CommonOptions } from "../options.ts";
import { note, plural, print, printJson, reportProblems } from "../output.ts";

interface ExtractOptions extends CommonOptions {
  readonly gameDir?: string;
}

async function extract(path: string | undefined, options: ExtractOptions): Promise<void> {
  const rom = findRom(path, options.gameDir);
  const extraction = await extractFile(rom);
  await saveExtracted(extraction);

  const { byteOrder, retail, messages, unread } = extraction;
  const cache = romCacheFile();
  if (unread.length > 0) {
    const cause = `Some art could not be read: ${unread.join(", ")}.`;
    const error = new EztrError("rom-art-unread", cause, "Previews use eztr's own in its place.", {
      file: rom,
    });
    reportProblems([problemFrom(error, "", "warning")]);
  }
  if (options.json) {
    printJson({ rom, byteOrder, retail, messages: messages.size, unread, cache });
    return;
  }
  print(`Read ${plural(messages.size, "message")} from ${rom}\nSaved in ${cache}`);
  if (!retail)
    note("This ROM's hash is not the retail game's, so its text may differ from what players see.");
}

export function define(command: Command): void {
  command
    .argument("[rom]", "a .z64, .v64 or .n64 file (default: the ROM that the game has stored)")
    .option("--game-dir <dir>", "the game's data folder, if it is not in the usual place")
    .action(extract);
}
