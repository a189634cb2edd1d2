import { basename, join, resolve } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { resolveConfig } from "prettier";
import { type Api, parseApi } from "../../convert/api-version.ts";
import { type Imported, importPaths } from "../../convert/import.ts";
import { refuseOverwrite, writeAtomically } from "../../files/write.ts";
import { printable } from "../../problems/format.ts";
import { hasErrors } from "../../problems/problem.ts";
import type { CommonOptions } from "../options.ts";
import { note, plural, printJson, reportProblems } from "../output.ts";
import { ProgressBar } from "../progress.ts";

interface ImportOptions extends CommonOptions {
  readonly out: string;
  readonly apiVersion?: Api;
  readonly force?: boolean;
}

function parseApiVersion(text: string): Api {
  const api = parseApi(text);
  if (api) return api;
  throw new InvalidArgumentError("Give a version of EZTR, such as 2.1.0.");
}

async function convert(paths: readonly string[], { out, apiVersion }: ImportOptions): Promise<Imported> {
  // A Prettier setting that cannot be read is no reason to stop.
  const style = await resolveConfig(join(out, "index.ts")).catch(() => null);
  const bar = new ProgressBar(process.stderr);
  try {
    return await importPaths(paths, {
      name: basename(resolve(out)),
      api: apiVersion,
      printWidth: style?.printWidth,
      onProgress: (fraction, step) => bar.show(fraction, step),
    });
  } finally {
    bar.clear();
  }
}

async function importPlugin(paths: readonly string[], options: ImportOptions): Promise<void> {
  const { out, force } = options;
  refuseOverwrite(join(out, "index.ts"), force);
  const {
    files,
    problems,
    plugin = basename(resolve(out)),
    apiVersion,
    registrations,
  } = await convert(paths, options);
  for (const name of files.keys()) refuseOverwrite(join(out, name), force);
  // A host that watches the folder loads the plugin as soon as it sees index.ts.
  const names = [...files.keys()].sort((a, b) => Number(a === "index.ts") - Number(b === "index.ts"));
  for (const name of names) await writeAtomically(join(out, name), files.get(name) ?? "");

  reportProblems(problems);

  const count = registrations === undefined ? "" : ` with ${plural(registrations, "registration")}`;
  const warnings =
    problems.length > 0
      ? ` See the ${plural(problems.length, hasErrors(problems) ? "problem" : "warning")} above.`
      : "";
  if (options.json) printJson({ plugin, out, files: names, apiVersion, registrations, problems });
  else note(printable(`Wrote the plugin ${plugin}${count} to ${out}.${warnings}`));
}

export function define(command: Command): void {
  command
    .argument("<path...>", "a mod's folder or files, dumps, or .csv and .po translations")
    .requiredOption("--out <dir>", "the folder to write the plugin to, such as plugins/my-mod")
    .option(
      "--api-version <version>",
      "read the C as for this version of EZTR, whatever mod.toml says",
      parseApiVersion,
    )
    .option("--force", "replace the plugin's files if they exist")
    .action(importPlugin);
}
