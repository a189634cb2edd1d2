import { readFileSync, realpathSync } from "node:fs";
import { type Command, InvalidArgumentError } from "commander";
import { EztrError } from "../../../sdk/errors.ts";
import { carryOver } from "../../convert/translation/carry-over.ts";
import { compileTranslation } from "../../convert/translation/compile.ts";
import { rowsOfEntries, rowsOfVanilla } from "../../convert/translation/export.ts";
import { formatOf, isTranslationFile } from "../../convert/translation/formats.ts";
import { type ExportedRow, type Sheet, UNNAMED_LANGUAGE } from "../../convert/translation/sheet.ts";
import { refuseOverwrite, writeAtomically } from "../../files/write.ts";
import type { Host } from "../../host.ts";
import { MessageTable } from "../../messages/table.ts";
import type { LoadedPlugin } from "../../plugins/version.ts";
import { hasErrors } from "../../problems/problem.ts";
import { loadExtracted } from "../../rom/cache.ts";
import { withHost } from "../open-host.ts";
import type { CommonOptions } from "../options.ts";
import { note, plural, printJson, reportProblems } from "../output.ts";
import { selectPlugins } from "../select-plugins.ts";

interface ExportOptions extends CommonOptions {
  readonly out: string;
  readonly vanilla?: boolean;
  readonly language?: string;
  readonly from?: string;
  readonly force?: boolean;
}

const NO_SHEET: Sheet = { languages: [UNNAMED_LANGUAGE], rows: [], problems: [] };

function parseOut(file: string): string {
  if (isTranslationFile(file)) return file;
  throw new InvalidArgumentError("End it in .csv, .tsv, .po or .pot.");
}

function parseLanguage(name: string): string {
  if (/^\p{Letter}[\p{Letter}\p{Mark}\d _-]*$/u.test(name)) return name;
  throw new InvalidArgumentError("Give a code or a name, such as pt-BR or Deutsch.");
}

async function vanillaRows(): Promise<ExportedRow[]> {
  const rom = await loadExtracted();
  if (rom) return rowsOfVanilla(rom.messages);
  throw new EztrError("needs-rom", "The game's text has not been extracted.", "Run `eztr extract` first.");
}

/** The next translator should start from the original, and not from the German that lies beside it. */
const translatesAnother = ({ version, manifest }: LoadedPlugin, host: Host): boolean =>
  isTranslationFile(version.source.entry) &&
  host.table.plugins.some(({ id }) => id !== manifest.id && manifest.overrides.includes(id));

function pluginRows(host: Host, names: readonly string[], earlierFile?: string): ExportedRow[] | undefined {
  reportProblems(host.problems);
  if (hasErrors(host.problems)) return undefined;
  // The earlier file must not become its own source.
  const earlier = earlierFile && realpathSync.native(earlierFile);
  const plugins = selectPlugins(host, names)
    .filter((plugin) => names.length > 0 || !translatesAnother(plugin, host))
    .filter(({ version }) => realpathSync.native(version.source.entry) !== earlier);
  const { entries } = new MessageTable(plugins);
  if (entries.length === 0) {
    throw new EztrError(
      "no-messages",
      "No plugin supplies a message.",
      "For the game's own text, pass --vanilla.",
    );
  }
  const dynamic = entries.filter((entry) => entry.dynamic).length;
  if (dynamic > 0)
    note(`Callbacks make ${plural(dynamic, "message")}, of which only the stored text is exported.`);
  return rowsOfEntries(host, entries);
}

/** A row with an error might be left behind, so those come first. */
function readEarlier(file: string): Sheet | undefined {
  const bytes = readFileSync(file);
  const problems = compileTranslation(file, bytes).problems.map((problem) => ({ ...problem, plugin: "" }));
  reportProblems(problems);
  return hasErrors(problems) ? undefined : formatOf(file).read(file, bytes);
}

async function exportMessages(names: readonly string[], options: ExportOptions): Promise<void> {
  const { out, from, language = UNNAMED_LANGUAGE } = options;
  refuseOverwrite(out, options.force);
  const earlier = from === undefined ? NO_SHEET : readEarlier(from);
  const rows =
    earlier &&
    (await (options.vanilla ? vanillaRows() : withHost(options, (host) => pluginRows(host, names, from))));
  if (!rows) return;
  const languages = earlier.languages.map((name) => (name === UNNAMED_LANGUAGE ? language : name));
  await writeAtomically(out, formatOf(out).write(carryOver(rows, earlier), languages));
  if (options.json) printJson({ file: out, messages: rows.length });
  else note(`Wrote ${plural(rows.length, "message")} to ${out}.`);
}

export function define(command: Command): void {
  command
    .argument("[plugin...]", "the plugins to export; by default, all")
    .requiredOption("--out <file>", "the .csv, .tsv, .po or .pot file to write", parseOut)
    .option("--vanilla", "export the game's own text, after `eztr extract`")
    .option("--language <name>", "name the language that it will be translated into", parseLanguage)
    .option("--from <file>", "carry over the translations of an earlier export")
    .option("--force", "replace the file if it exists")
    .action(async (names: string[], options: ExportOptions) => {
      if (options.vanilla && names.length > 0)
        command.error("error: name plugins or pass --vanilla, not both");
      await exportMessages(names, options);
    });
}
