import { type Logger, pino } from "pino";
import { printable } from "../problems/format.ts";
import { coloursFor } from "./output.ts";

interface LogLine {
  readonly level: number;
  readonly time: number;
  readonly msg?: string;
  readonly plugin?: string;
  /** Set on the host's own lines, which are formatted already. Any other line is a plugin's output. */
  readonly event?: string;
}

const OPTIONS = { level: "debug", base: undefined };

/** pino's JSON lines, as they are. */
export const jsonLogger = (stream: NodeJS.WriteStream): Logger => pino(OPTIONS, stream);

/** pino's lines for a person: the time, the plugin and the text. */
export function terminalLogger(
  stream: NodeJS.WriteStream,
  write = (text: string): unknown => stream.write(text),
): Logger {
  const colours = coloursFor(stream);
  const { warn = 0, error = 0 } = pino.levels.values;
  function format({ level, time, msg = "", plugin, event }: LogLine): string {
    const stamp = colours.dim(new Date(time).toTimeString().slice(0, 8));
    if (event !== undefined) return `${stamp} ${msg}\n`;
    const paint = level >= error ? colours.red : level >= warn ? colours.yellow : String;
    return `${stamp} ${plugin === undefined ? "" : colours.magenta(`[${printable(plugin)}] `)}${paint(printable(msg))}\n`;
  }
  return pino(OPTIONS, { write: (line) => void write(format(JSON.parse(line) as LogLine)) });
}
