import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { EztrError } from "../../../sdk/errors.ts";
import { refuseOverwrite, writeAtomically } from "../../files/write.ts";
import type { Host } from "../../host.ts";
import { discover, sourceAt } from "../../plugins/discovery.ts";
import { hasErrors } from "../../problems/problem.ts";
import { type PackedPlugin, packPlugin } from "../../share/pack.ts";
import { withHost } from "../open-host.ts";
import type { CommonOptions } from "../options.ts";
import { note, print, printJson, reportProblems } from "../output.ts";
import { selectPlugins } from "../select-plugins.ts";

interface PackOptions extends CommonOptions {
  readonly out: string;
  readonly force?: boolean;
}

/** A plugin that is named by its path may lie outside the plugins folder, and is then loaded alone. */
function folderFor(name: string | undefined, plugins: string): string {
  const path = name === undefined ? undefined : sourceAt(name)?.path;
  return path === undefined || discover(plugins).some((source) => source.path === path) ? plugins : path;
}

async function packFrom(host: Host, name: string | undefined): Promise<PackedPlugin | undefined> {
  const isKnownId = host.plugins.some(({ id }) => id === name);
  const problems = host.problems.filter(({ plugin }) => !isKnownId || plugin === name);
  reportProblems(problems);
  if (hasErrors(problems)) return undefined;
  const plugins = selectPlugins(host, name === undefined ? [] : [name]);
  if (plugins[0] && plugins.length === 1) return packPlugin(plugins[0]);
  const remedy = `Name one: ${plugins.map(({ id }) => id).join(", ") || "there is none"}.`;
  throw new EztrError("which-plugin", "A tarball holds exactly one plugin.", remedy);
}

export function define(command: Command): void {
  command
    .argument("[plugin]", "its id or path, if there is more than one")
    .option("--out <path>", "the .tgz file to write, or a folder for it", ".")
    .option("--force", "replace the file if it exists")
    .action(async (name: string | undefined, options: PackOptions) => {
      const plugins = folderFor(name, options.plugins);
      const packed = await withHost({ ...options, plugins }, (host) =>
        packFrom(host, plugins === options.plugins ? name : undefined),
      );
      if (!packed) return;
      const { out } = options;
      const isFile = existsSync(out) ? statSync(out).isFile() : /\.(tgz|tar\.gz)$/i.test(out);
      const file = isFile ? out : join(out, packed.fileName);
      refuseOverwrite(file, options.force);
      await writeAtomically(file, packed.tarball);
      note(`Packed ${packed.name} ${packed.version}: ${packed.files.join(", ")}`);
      if (options.json) printJson({ file, name: packed.name, version: packed.version, files: packed.files });
      else print(file);
    });
}
