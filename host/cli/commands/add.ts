import { relative, resolve } from "node:path";
import type { Command } from "commander";
import { printable } from "../../problems/format.ts";
import { addPlugin, type AddOptions } from "../../share/add.ts";
import { exampleNames } from "../../share/sources.ts";
import type { CommonOptions } from "../options.ts";
import { note, printJson } from "../output.ts";

const TRUST_NOTICE =
  "A plugin is code that runs with your rights: it can read and change your files, and use the network.\n" +
  "Keep it only if you trust its author. No install scripts were run.";

export function define(command: Command): void {
  command
    .argument("<source>", "an example's name, a folder, a file, a tarball, a git URL or an npm name")
    .option("--name <name>", "the name for its folder")
    .option("--force", "replace a plugin of that name, along with any changes to it")
    .addHelpText("after", () => `\nExamples that you can add: ${exampleNames().join(", ")}`)
    .action(async (source: string, options: CommonOptions & AddOptions) => {
      const added = await addPlugin(source, resolve(options.plugins), options);
      const packages = added.dependencies.length > 0 ? `, with ${added.dependencies.join(", ")}` : "";
      note(printable(`Added ${relative(".", added.path)} (${added.kind})${packages}.`));
      note(TRUST_NOTICE);
      if (options.json) printJson(added);
    });
}
