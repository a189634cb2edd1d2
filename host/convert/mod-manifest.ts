/** Reads a mod's mod.toml. */
import { basename } from "node:path";
import semver from "semver";
import { parse, TomlError } from "smol-toml";
import { z } from "zod";
import { EztrError } from "../../sdk/errors.ts";
import { EZTR_MOD_ID_STR } from "../../sdk/generated/eztr-constants.ts";
import type { ConfigOption } from "../../sdk/plugin/config.ts";
import type { PluginDefinition } from "../../sdk/plugin/define.ts";
import type { Problem } from "../problems/problem.ts";
import { type Api, parseApi } from "./api-version.ts";
import { warning } from "./warning.ts";

export interface ModManifest {
  readonly definition: PluginDefinition;
  /** The version of EZTR that the mod depends on, if it names one. */
  readonly api: Api | undefined;
  readonly problems: readonly Problem[];
}

const text = z.string().optional();
const number = z.union([z.number(), z.string().trim().min(1).pipe(z.coerce.number())]).optional();
const texts = z.array(z.string()).optional();
const named = { id: z.string(), name: text, description: text };

const optionSchema = z.discriminatedUnion("type", [
  z.object({ ...named, type: z.literal("enum"), options: z.array(z.string()).min(1), default: text }),
  z.object({
    ...named,
    type: z.literal("number"),
    min: number,
    max: number,
    step: number,
    precision: number,
    percent: z.boolean().optional(),
    default: number,
  }),
  z.object({ ...named, type: z.literal("string"), default: text }),
]);

const optionTable = z.looseObject({ type: z.string().toLowerCase().optional() });

const fileSchema = z.object({
  manifest: z.object({
    id: text,
    version: text,
    display_name: text,
    description: text,
    short_description: text,
    authors: texts,
    dependencies: texts,
    optional_dependencies: texts,
    config_options: z.array(optionTable).optional(),
  }),
});

const faults = ({ issues }: z.ZodError): string =>
  issues
    .slice(0, 3)
    .map(({ path, message }) => `${path.join(".")}: ${message}`)
    .join("; ");

/** A plugin's id cannot hold a colon, and is easier to type without spaces. */
export const pluginId = (name: string): string => name.trim().replace(/[\s:]+/g, "_") || "imported";

/** The SDK finds an option's index by its label, so no two may be alike. */
function distinct(labels: readonly string[]): string[] {
  const seen = new Set<string>();
  return labels.map((label, index) => (seen.size < seen.add(label).size ? label : `${label} (${index + 1})`));
}

function parseToml(file: string, source: string): unknown {
  try {
    return parse(source.replace(/\r\n?/g, "\n"));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const { message, line, column } = error;
    throw new EztrError("bad-manifest", `${message.split("\n")[0] ?? ""}.`, "Correct that line.", {
      file,
      line,
      column,
    });
  }
}

export function readManifest(file: string, source: string): ModManifest {
  const { data, error } = fileSchema.safeParse(parseToml(file, source));
  if (!data) {
    const cause = `${basename(file)} is not a mod's manifest (${faults(error)}).`;
    throw new EztrError("bad-manifest", cause, "Correct that value.", { file });
  }
  const { manifest } = data;
  const problems: Problem[] = [];
  const warn = (message: string, quoted: unknown): void => {
    const line = source.split(/\r\n?|\n/).findIndex((each) => each.includes(`"${String(quoted)}"`)) + 1;
    const remedy = "Correct it in the plugin's definePlugin call.";
    problems.push(warning({ code: "bad-manifest", message, remedy }, { file, line: line || undefined }));
  };

  const options = (manifest.config_options ?? []).flatMap((table): [string, ConfigOption][] => {
    const parsed = optionSchema.safeParse(table);
    if (!parsed.data) {
      warn(`An option was left out (${faults(parsed.error)}).`, table.id);
      return [];
    }
    const { id, ...option } = parsed.data;
    if (option.type !== "enum") return [[id, option]];
    if (option.default !== undefined && !option.options.includes(option.default)) {
      warn(`The default of the option "${id}" is none of its values, so the first is used.`, id);
      delete option.default;
    }
    return [[id, { ...option, options: distinct(option.options) }]];
  });

  const version = semver.valid(manifest.version) ?? semver.coerce(manifest.version)?.version;
  if (manifest.version !== undefined && version === undefined)
    warn("The version was left out: it has no number.", manifest.version);
  const eztr = [...(manifest.dependencies ?? []), ...(manifest.optional_dependencies ?? [])]
    .map((dependency) => dependency.split(":"))
    .find(([id]) => id?.trim() === EZTR_MOD_ID_STR);
  return {
    definition: {
      id: manifest.id === undefined ? undefined : pluginId(manifest.id),
      version,
      name: manifest.display_name,
      description: [manifest.short_description, manifest.description].find(Boolean)?.trim(),
      authors: manifest.authors,
      config: Object.fromEntries(options),
    },
    api: parseApi(eztr?.[1] ?? ""),
    problems,
  };
}
