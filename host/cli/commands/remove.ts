import { basename, relative, resolve } from "node:path";
import type { Command } from "commander";
import { EztrError } from "../../../sdk/errors.ts";
import { printable } from "../../problems/format.ts";
import { findPlugin, pluginPaths, removePlugin } from "../../share/remove.ts";
import type { CommonOptions } from "../options.ts";
import { note, printJson } from "../output.ts";

export function define(command: Command): void {
  command
    .argument("<plugin>", "its id, or the name of its folder or package")
    .option("--force", "delete it even if it was changed, or did not come from `eztr add`")
    .action(async (name: string, options: CommonOptions & { force?: boolean }) => {
      const folder = resolve(options.plugins);
      const path = findPlugin(name, folder);
      if (path === undefined) {
        const names = pluginPaths(folder).map((other) => basename(other));
        const remedy = `The plugins are ${names.join(", ") || "none"}.`;
        throw new EztrError("unknown-plugin", `There is no plugin "${name}".`, remedy);
      }
      await removePlugin(path, options.force);
      if (options.json) printJson({ path });
      else note(printable(`Removed ${relative(".", path)}.`));
    });
}
