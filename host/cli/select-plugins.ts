import { existsSync, realpathSync } from "node:fs";
import { EztrError } from "../../sdk/errors.ts";
import type { Host } from "../host.ts";
import type { LoadedPlugin } from "../plugins/version.ts";

/** The live plugins that the user has named by id or by path, in their order of rank; with no names, all. */
export function selectPlugins({ table }: Host, names: readonly string[]): LoadedPlugin[] {
  const chosen = names.map((name) => {
    const path = existsSync(name) ? realpathSync.native(name) : undefined;
    const plugin =
      table.plugins.find(({ id }) => id === name) ??
      table.plugins.find(({ version: { source } }) => source.name === name || source.path === path);
    if (plugin) return plugin;
    const remedy = `The plugins are ${table.plugins.map(({ id }) => id).join(", ") || "none"}.`;
    throw new EztrError("unknown-plugin", `No plugin "${name}" is loaded.`, remedy);
  });
  return table.plugins.filter((plugin) => names.length === 0 || chosen.includes(plugin));
}
