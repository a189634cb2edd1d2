import { type Command, InvalidArgumentError } from "commander";
import type { Settings } from "../worker/protocol.ts";

/** The flags that every command takes. */
export interface CommonOptions {
  readonly plugins: string;
  readonly config?: Settings;
  readonly json?: boolean;
}

/** `plugin.option=value` */
export const OPTION_ASSIGNMENT = /^([^=]+)\.([^=.]+)=(.*)$/s;

function addSetting(text: string, settings: Settings = {}): Settings {
  const [, plugin, option, value] = OPTION_ASSIGNMENT.exec(text) ?? [];
  if (plugin === undefined || option === undefined)
    throw new InvalidArgumentError("Write it as plugin.option=value.");
  return { ...settings, [plugin]: { ...settings[plugin], [option]: value } };
}

export function addCommonOptions(command: Command): Command {
  return command
    .option("--plugins <dir>", "the plugins folder", "plugins")
    .option("--config <plugin.option=value>", "set a plugin's option; may be repeated", addSetting)
    .option("--json", "print JSON");
}

/** For a flag that may be repeated. */
export const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];
