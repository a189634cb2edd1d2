import { EztrError } from "../errors.ts";
import { warn } from "./output.ts";
import { requireScope } from "./scope.ts";

interface OptionBase {
  /** The label that players see. */
  readonly name?: string;
  readonly description?: string;
}

/** One of a list of labels. The default is the first, unless another is named. */
export interface EnumOption extends OptionBase {
  readonly type: "enum";
  readonly options: readonly string[];
  readonly default?: string;
}

/** A number. The default is 0, or the nearest value in range. */
export interface NumberOption extends OptionBase {
  readonly type: "number";
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
  readonly precision?: number;
  readonly percent?: boolean;
  readonly default?: number;
}

/** Free text. The default is empty. */
export interface StringOption extends OptionBase {
  readonly type: "string";
  readonly default?: string;
}

export type ConfigOption = EnumOption | NumberOption | StringOption;
export type ConfigSchema = Readonly<Record<string, ConfigOption>>;

/** The value of each option: an enum's label, a number or a string. */
export type ConfigValues<Schema extends ConfigSchema> = {
  readonly [Key in keyof Schema]: Schema[Key] extends EnumOption
    ? Schema[Key]["options"][number]
    : Schema[Key] extends NumberOption
      ? number
      : string;
};

export type OptionValue = string | number;

export interface Options {
  readonly schema: ConfigSchema;
  readonly values: Readonly<Record<string, OptionValue>>;
}

function expectation(option: ConfigOption): string {
  if (option.type === "enum") return `one of ${option.options.join(", ")}`;
  if (option.type === "string") return "text";
  const from = option.min === undefined ? "" : ` from ${option.min}`;
  return `a number${from}${option.max === undefined ? "" : ` up to ${option.max}`}`;
}

function accept(option: ConfigOption, text: string): OptionValue | undefined {
  if (option.type === "string") return text;
  const trimmed = text.trim();
  const number = trimmed === "" ? NaN : Number(trimmed);
  if (option.type === "number") {
    const inRange = number >= (option.min ?? -Infinity) && number <= (option.max ?? Infinity);
    return inRange && Number.isFinite(number) ? number : undefined;
  }
  return (
    option.options.find((label) => label === text) ??
    option.options.find((label) => label.toLowerCase() === trimmed.toLowerCase()) ??
    option.options[number]
  );
}

/** Reads a value as the user gave it. An enum takes its label, in any letter case, or its index. */
export function parseOption(schema: ConfigSchema, key: string, given: unknown): OptionValue {
  const option = optionOf(schema, key);
  const isScalar = typeof given === "string" || typeof given === "number" || typeof given === "boolean";
  const value = isScalar ? accept(option, String(given)) : undefined;
  if (value !== undefined) return value;
  throw new EztrError(
    "bad-option",
    `The option "${key}" cannot be ${JSON.stringify(given)}.`,
    `Make it ${expectation(option)}.`,
  );
}

function optionOf(schema: ConfigSchema, key: string): ConfigOption {
  const option = Object.hasOwn(schema, key) ? schema[key] : undefined;
  if (option) return option;
  const known = Object.keys(schema);
  throw new EztrError(
    "unknown-option",
    `The plugin has no option "${key}".`,
    known.length > 0
      ? `Its options are ${known.join(", ")}.`
      : "Declare it first, in definePlugin({ config }).",
  );
}

function defaultOf(key: string, option: ConfigOption): OptionValue {
  switch (option.type) {
    case "enum":
      return parseOption({ [key]: option }, key, option.default ?? option.options[0]);
    case "number":
      return option.default ?? Math.min(Math.max(0, option.min ?? 0), option.max ?? Infinity);
    case "string":
      return option.default ?? "";
    default:
      throw new EztrError(
        "bad-definition",
        `The option "${key}" has no known type.`,
        'Give it the type "enum", "number" or "string".',
      );
  }
}

/** A setting that does not fit leaves the default in place. The host reports it, knowing where it came from. */
export function resolveOptions(schema: ConfigSchema, settings: Readonly<Record<string, unknown>>): Options {
  const values = Object.entries(schema).map(([key, option]): [string, OptionValue] => {
    const fallback = defaultOf(key, option);
    try {
      return [key, parseOption(schema, key, settings[key])];
    } catch {
      return [key, fallback];
    }
  });
  return { schema, values: Object.freeze(Object.fromEntries(values)) };
}

function readOption(subject: string, key: string): { option: ConfigOption; value: OptionValue } {
  const { schema = {}, values = {} } = requireScope(subject).registry.options ?? {};
  return { option: optionOf(schema, key), value: values[key] ?? "" };
}

function readNumber(subject: string, key: string): number {
  const { option, value } = readOption(subject, key);
  if (option.type === "enum") return option.options.indexOf(String(value));
  if (option.type === "number") return Number(value);
  warn(
    new EztrError(
      "bad-option",
      `${subject} read the string option "${key}" as 0.`,
      "Use recomp_get_config_string.",
    ),
  );
  return 0;
}

/** An option as a whole number: an enum's index, or a number without its fraction. */
export const recomp_get_config_u32 = (key: string): number => readNumber("recomp_get_config_u32", key) >>> 0;

/** An option as a number: an enum's index, or the number itself. */
export const recomp_get_config_double = (key: string): number => readNumber("recomp_get_config_double", key);

/** An option as text: an enum's label, or the string itself. */
export const recomp_get_config_string = (key: string): string =>
  String(readOption("recomp_get_config_string", key).value);
