/** How long `eztr import` takes over a translation of the whole game, and how that grows. */
import { createRequire } from "node:module";
import { join } from "node:path";
import { formatId } from "../sdk/text/ids.ts";
import { type Figure, interleave, milliseconds } from "./support/figures.ts";
import { EZTR, folderWith, runNode } from "./support/processes.ts";

const MESSAGES = 4600;

function call(id: number): string {
  const text = `Line ${id} tells of the |01harbour|00|11and its caf|9D, |1E|48|03at length.|19|BF`;
  const header =
    "EZTR_STANDARD_TEXT_BOX_I, 0, EZTR_ICON_NO_ICON, EZTR_NO_VALUE, EZTR_NO_VALUE, EZTR_NO_VALUE";
  return `    EZTR_Basic_ReplaceText(${formatId(id)}, ${header}, true, "${text}", NULL);`;
}

/** One C file of about 1 MB a language. The game has too few IDs for more, so an option chooses among them. */
function mod(languages: number): string {
  const calls = Array.from({ length: MESSAGES }, (_, id) => call(id)).join("\n");
  const cases = Array.from({ length: languages }, (_, at) => `case ${at}:\n${calls}\nbreak;`);
  const code = `EZTR_ON_INIT void init(void) {\nswitch (recomp_get_config_u32("language")) {\n${cases.join("\n")}\n}\n}\n`;
  return folderWith({ "mod.c": code });
}

const importing = (folder: string) => (): Promise<number> =>
  milliseconds(() =>
    runNode([EZTR, "import", join(folder, "mod.c"), "--out", join(folder, "out"), "--force"]),
  );

export async function run(): Promise<Figure[]> {
  const [small, large] = [mod(1), mod(10)];
  const prettier = [
    createRequire(import.meta.url).resolve("prettier/bin/prettier.cjs"),
    "--check",
    join(small, "out", "index.ts"),
  ];
  const { one, ten, formatting } = await interleave(
    { rounds: 3, warmUp: 0 },
    { one: importing(small), ten: importing(large), formatting: () => milliseconds(() => runNode(prettier)) },
  );
  return [
    {
      work: "`eztr import`, 1 MB with 4,600 messages",
      peer: "`prettier --check` of the result",
      unit: "ms",
      ours: one,
      theirs: formatting,
      limit: 2,
    },
    {
      work: "`eztr import`, 10 MB with 46,000 messages",
      peer: "1 MB",
      unit: "ms",
      ours: ten,
      theirs: one,
      limit: 10,
    },
  ];
}
