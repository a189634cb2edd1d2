import { relative, resolve } from "node:path";
import type { Command } from "commander";
import { initProject } from "../../share/init.ts";
import type { CommonOptions } from "../options.ts";
import { note, printJson } from "../output.ts";

export function define(command: Command): void {
  command
    .argument("[dir]", "the project's folder", ".")
    .action(async (dir: string, options: CommonOptions) => {
      const folder = resolve(dir);
      const { created, kept } = await initProject(folder);
      if (options.json) printJson({ folder, created, kept });
      if (kept.length > 0) note(`Left as they were: ${kept.join(", ")}`);
      const way = relative(".", folder);
      const steps = [
        ...(way === "" ? [] : [`cd ${/^[\w./\\-]+$/.test(way) ? way : `"${way}"`}`]),
        kept.includes("package.json") ? "npx eztr dev" : "npm start",
      ];
      note(`Your project is ready. Start it, and then edit plugins/hello.ts:\n\n  ${steps.join("\n  ")}\n`);
    });
}
