import { existsSync, readFileSync } from "node:fs";
import { type Command, InvalidArgumentError } from "commander";
import { buildMod, isBuiltFile } from "../../build/build.ts";
import { thunderstorePackage } from "../../build/thunderstore.ts";
import { refuseOverwrite, writeAtomically } from "../../files/write.ts";
import { checkNrmName } from "../../nrm/writer.ts";
import { withHost } from "../open-host.ts";
import { collect, type CommonOptions } from "../options.ts";
import { note, plural, printJson, reportProblems } from "../output.ts";
import { selectPlugins } from "../select-plugins.ts";

interface BuildFlags extends CommonOptions {
  readonly out: string;
  readonly staticOnly?: boolean;
  readonly id?: string;
  readonly name?: string;
  readonly modVersion?: string;
  readonly author?: string[];
  readonly force?: boolean;
}

function parseOut(file: string): string {
  if (/\.(nrm|zip)$/i.test(file)) return file;
  throw new InvalidArgumentError("End it in .nrm for a mod, or in .zip for a Thunderstore package.");
}

async function build(names: readonly string[], flags: BuildFlags): Promise<void> {
  const { out, staticOnly, id, name, modVersion: version, author: authors } = flags;
  checkNrmName(out);
  if (existsSync(out) && !isBuiltFile(readFileSync(out))) refuseOverwrite(out, flags.force);
  const { mod, problems } = await withHost(flags, (host) =>
    buildMod(host, names.length > 0 ? selectPlugins(host, names) : undefined, {
      staticOnly,
      id,
      name,
      version,
      authors,
    }),
  );
  reportProblems(problems);
  if (mod)
    await writeAtomically(out, /\.zip$/i.test(out) ? thunderstorePackage(mod.nrm, mod.details) : mod.nrm);

  const built = mod && {
    file: out,
    id: mod.details.id,
    version: mod.details.version,
    messages: mod.messages,
  };
  if (flags.json) printJson({ ...built, problems });
  else if (built)
    note(`Built ${built.id} ${built.version} with ${plural(built.messages, "message")}: ${out}`);
  else note("Nothing was built.");
}

export function define(command: Command): void {
  command
    .argument("[plugin...]", "the plugins to put into the mod; by default, all")
    .requiredOption("--out <file>", "the .nrm or Thunderstore .zip to write", parseOut)
    .option("--static-only", "leave out callbacks, choice handlers and listeners, and build the rest")
    .option("--id <id>", "the mod's id")
    .option("--name <name>", "the name that players see")
    .option("--mod-version <version>", "the mod's version")
    .option("--author <name>", "an author; may be repeated", collect)
    .option("--force", "replace the file even if it is not an earlier build")
    .action(build);
}
