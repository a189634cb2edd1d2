import { type Command, Option } from "commander";
import type { DumpSettings } from "../dump/dumper.ts";

export interface DumpOptions {
  readonly dump?: DumpSettings["mode"];
  readonly dumpStyle: DumpSettings["style"];
  readonly dumpBytes: DumpSettings["byteFormat"];
  readonly dumpMacros?: boolean;
  readonly dumpFile?: string;
}

export function addDumpOptions(command: Command): Command {
  const choice = (flags: string, description: string, values: string[]): Option =>
    new Option(flags, description).choices(values);
  return command
    .addOption(choice("--dump <mode>", "print each vanilla message as it loads", ["off", "on", "full"]))
    .addOption(
      choice("--dump-style <style>", "the form of a dump", ["plain", "c", "typescript"]).default("plain"),
    )
    .addOption(
      choice("--dump-bytes <format>", "how dumps write bytes", ["pipes", "escapes"]).default("pipes"),
    )
    .option("--dump-macros", "write control codes in dumps as their EZTR_CC_ names")
    .option("--dump-file <file>", "also collect dumps in this file, one for each ID");
}

export const dumpSettings = ({
  dump,
  dumpStyle,
  dumpBytes,
  dumpMacros = false,
  dumpFile,
}: DumpOptions): DumpSettings => ({
  mode: dump ?? (dumpFile === undefined ? "off" : "on"),
  style: dumpStyle,
  byteFormat: dumpBytes,
  ccMacros: dumpMacros,
  file: dumpFile,
});
