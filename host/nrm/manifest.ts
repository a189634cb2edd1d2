import { z } from "zod";
import { refuse, refuseRepeats } from "./refuse.ts";

const ID = /^[A-Za-z_]\w*$/;

function isVersion(text: string): boolean {
  const numbers = /^(\d+)\.(\d+)\.(\d+)(?:[-+].*)?$/.exec(text)?.slice(1);
  return numbers?.every((number) => Number(number) <= 0xffff) ?? false;
}

function isDependency(text: string): boolean {
  const [id = "", version, ...rest] = text.split(":");
  return ID.test(id) && (version === undefined || isVersion(version)) && rest.length === 0;
}

const dependencies = z.array(z.string().refine(isDependency, 'expected "id" or "id:1.2.3"')).optional();
const named = { id: z.string(), name: z.string(), description: z.string().optional() };
const number = z.number().optional();

const option = z.discriminatedUnion("type", [
  z
    .strictObject({
      ...named,
      type: z.literal("Enum"),
      options: z.array(z.string()),
      default: z.string().optional(),
    })
    .refine((it) => it.default === undefined || it.options.includes(it.default), "the default is no option"),
  z.strictObject({
    ...named,
    type: z.literal("Number"),
    min: number,
    max: number,
    step: number,
    precision: number,
    default: number,
    percent: z.boolean().optional(),
  }),
  z.strictObject({ ...named, type: z.literal("String"), default: z.string().optional() }),
]);

const schema = z.strictObject({
  id: z.string().regex(ID, "expected letters, digits and underscores, with no digit first"),
  display_name: z.string(),
  version: z.string().refine(isVersion, "expected three numbers up to 65535, such as 1.0.0"),
  authors: z.array(z.string()),
  description: z.string().optional(),
  short_description: z.string().optional(),
  enabled_by_default: z.boolean().optional(),
  dependencies,
  optional_dependencies: dependencies,
  native_libraries: z
    .record(z.string(), z.array(z.string()))
    .refine((libraries) => Object.keys(libraries).length <= 1, "a second library would erase the first")
    .optional(),
  config_schema: z.strictObject({ options: z.array(option) }).optional(),
});

/** `mod.json`, without the two keys that are the same in every mod. */
export type ModManifest = z.infer<typeof schema>;

export const dependencyIds = ({ dependencies = [], optional_dependencies = [] }: ModManifest): string[] =>
  [...dependencies, ...optional_dependencies].map((dependency) => dependency.replace(/:.*/, ""));

/** The game's JSON reader refuses half of a surrogate pair, which `JSON.stringify` would write as an escape. */
const wellFormed = (_key: string, value: unknown): unknown =>
  typeof value === "string" ? Buffer.from(value).toString() : value;

export function encodeManifest(manifest: ModManifest): Uint8Array {
  const { data, error } = schema.safeParse(manifest);
  if (!data) {
    const faults = error.issues.map(({ path, message }) => `${path.join(".") || "manifest"}: ${message}`);
    refuse(`The game would refuse this mod's manifest (${faults.join("; ")}).`, "Correct that value.");
  }
  refuseRepeats("dependency", dependencyIds(data));
  refuseRepeats("option", data.config_schema?.options.map(({ id }) => id) ?? []);
  // Before 1.2.1, hooks and callbacks ignore the order of the mod menu.
  const whole = { game_id: "mm", minimum_recomp_version: "1.2.1", ...data };
  return Buffer.from(`${JSON.stringify(whole, wellFormed, 2)}\n`);
}
