import { readFile } from "node:fs/promises";
import { basename, parse } from "node:path";
import { format } from "prettier";
import { EztrError } from "../../../sdk/errors.ts";
import type { Problem } from "../../problems/problem.ts";
import { compileTranslation } from "./compile.ts";
import { isPo } from "./formats.ts";
import { isLanguage } from "./languages.ts";
import { ORIGINAL_LANGUAGE } from "./runtime.ts";
import { UNNAMED_LANGUAGE } from "./sheet.ts";

/** In a subfolder, where no host takes them for plugins of their own. */
const TEXT_FOLDER = "text";

/** One language of one file. */
interface Part {
  readonly variable: string;
  /** What the file calls it. */
  readonly column: string;
  /** What the option calls it. */
  readonly label: string;
}

/** `de.csv`, `shop.de.csv` and `shop-German.csv` say in their names what their columns may not. */
function labelOf(column: string, path: string): string {
  if (column !== UNNAMED_LANGUAGE) return column;
  const { name } = parse(path);
  return [name, ...name.split(/[-_. ]/).reverse()].find(isLanguage) ?? column;
}

function unusedName(path: string, taken: ReadonlyMap<string, unknown>): string {
  const { name, ext } = parse(path);
  const extension = isPo(path) ? ".po" : ext.toLowerCase() === ".tsv" ? ".tsv" : ".csv";
  // Windows and macOS ignore letter case.
  const names = new Set(
    [...taken.keys(), `${TEXT_FOLDER}/index${extension}`].map((key) => key.toLowerCase()),
  );
  for (let copy = 1; ; copy++) {
    const candidate = `${TEXT_FOLDER}/${name}${copy === 1 ? "" : `-${copy}`}${extension}`;
    if (!names.has(candidate.toLowerCase())) return candidate;
  }
}

function indexSource(imports: ReadonlyMap<string, string>, parts: readonly Part[]): Promise<string> {
  const quote = JSON.stringify;
  const labels = [...new Set(parts.map(({ label }) => label))];
  const overrides = `overrides: [${[...imports.keys()].map((variable) => `...${variable}.overrides`).join(", ")}]`;
  const call = ({ variable, column }: Part): string =>
    `${variable}.register(${parts.filter((part) => part.variable === variable).length > 1 ? quote(column) : ""});`;
  const option = `language: { type: "enum", name: "Language", options: ${quote([...labels, ORIGINAL_LANGUAGE])} }`;
  const body =
    labels.length === 1
      ? [`definePlugin({ ${overrides} });`, "", ...parts.map(call)]
      : [
          `const { config } = definePlugin({ ${overrides}, config: { ${option} } });`,
          "",
          ...parts.map((part) => `if (config.language === ${quote(part.label)}) ${call(part)}`),
        ];
  const lines = [
    'import { definePlugin } from "eztr-ts";',
    ...[...imports].map(([variable, file]) => `import ${variable} from ${quote(`./${file}`)};`),
    "",
    ...body,
  ];
  return format(lines.join("\n"), { parser: "typescript", printWidth: 110 });
}

/** The files of one plugin folder. The translations stay as they are, so that translators can go on with them. */
export async function importTranslations(
  paths: readonly string[],
): Promise<{ files: Map<string, string | Uint8Array>; problems: Problem[] }> {
  const files = new Map<string, string | Uint8Array>();
  const imports = new Map<string, string>();
  const parts: Part[] = [];
  const problems: Problem[] = [];
  const unnamedOwners = new Map<unknown, string>();
  for (const path of paths) {
    const bytes = await readFile(path);
    const { translation, problems: found } = compileTranslation(path, bytes);
    const variable = paths.length === 1 ? "translation" : `translation${imports.size + 1}`;
    const name = unusedName(path, files);
    files.set(name, bytes);
    imports.set(variable, name);
    parts.push(
      ...translation.languages.map((column) => ({ variable, column, label: labelOf(column, path) })),
    );
    problems.push(...found.map((problem) => ({ ...problem, plugin: "" })));

    if (parts.at(-1)?.label !== UNNAMED_LANGUAGE) continue;
    const rival = translation.messages.map(({ target }) => unnamedOwners.get(target)).find(Boolean);
    if (rival !== undefined) {
      const cause = `This file has the same messages as ${rival}, and neither names its language.`;
      throw new EztrError("unnamed-language", cause, "Name the files as in de.csv and fr.csv.", {
        file: path,
      });
    }
    for (const { target } of translation.messages) unnamedOwners.set(target, basename(path));
  }
  files.set("index.ts", await indexSource(imports, parts));
  return { files, problems };
}
