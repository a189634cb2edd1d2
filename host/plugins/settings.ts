import { EztrError, type SourceLocation } from "../../sdk/errors.ts";
import { parseOption } from "../../sdk/plugin/config.ts";
import { JsonFile } from "../files/json.ts";
import { type Problem, problemFrom } from "../problems/problem.ts";
import type { Manifest, Settings } from "../worker/protocol.ts";

export const SETTINGS_FILE = "eztr.json";
const FORMAT_VERSION = 1;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isIdList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((id) => typeof id === "string");

/** Each key of eztr.json, with its check and what to write there. */
const KEYS: Readonly<Record<string, { fits(value: unknown): boolean; expected: string } | undefined>> = {
  version: { fits: (value) => value === FORMAT_VERSION, expected: `${FORMAT_VERSION}, or update eztr-ts` },
  order: { fits: isIdList, expected: 'a list of plugin ids, such as ["first", "second"]' },
  disabled: { fits: isIdList, expected: 'a list of plugin ids, such as ["old-mod"]' },
  config: {
    fits: (value) => isObject(value) && Object.values(value).every(isObject),
    expected: 'options by plugin, such as { "shop": { "mood": "calm" } }',
  },
  $schema: { fits: () => true, expected: "a URL" },
};

export function mergeSettings(base: Settings, over: Settings): Settings {
  const ids = new Set([...Object.keys(base), ...Object.keys(over)]);
  return Object.fromEntries([...ids].map((id) => [id, { ...base[id], ...over[id] }]));
}

/** The contents of eztr.json. */
export class FolderSettings {
  readonly order: readonly string[];
  readonly disabled: readonly string[];
  readonly config: Settings;
  readonly #json: JsonFile;

  constructor(file: string, bytes: Uint8Array = new Uint8Array()) {
    const json = (this.#json = new JsonFile(file, bytes));
    const { value = {} } = json;
    const refuse = (cause: string, remedy: string, ...path: string[]): EztrError =>
      new EztrError("bad-settings", cause, remedy, json.locate(path));
    if (!isObject(value))
      throw refuse("The settings are not an object.", 'Write { "order": [], "disabled": [] }.');

    const settings: Record<string, unknown> = {};
    for (const [key, setting] of Object.entries(value)) {
      const name = key.toLowerCase();
      const rule = Object.hasOwn(KEYS, name) ? KEYS[name] : undefined;
      if (!rule)
        throw refuse(`There is no setting "${key}".`, "The settings are order, disabled and config.", key);
      if (!rule.fits(setting)) throw refuse(`"${key}" has the wrong form.`, `Make it ${rule.expected}.`, key);
      settings[name] = setting;
    }
    this.order = (settings.order ?? []) as string[];
    this.disabled = (settings.disabled ?? []) as string[];
    this.config = (settings.config ?? {}) as Settings;
  }

  /** Finds settings that name no plugin or fit no option. `overrides` come from the command line or the studio. */
  check(manifests: ReadonlyMap<string, Manifest | undefined>, overrides: Settings): Problem[] {
    const problems: Problem[] = [];
    const checkId = (id: string, location: () => SourceLocation | undefined): void => {
      if (manifests.has(id)) return;
      const remedy = `The plugins are ${[...manifests.keys()].join(", ") || "none"}.`;
      const place = location();
      const error = new EztrError(
        "unknown-plugin",
        `The settings name "${id}", which is no plugin here.`,
        remedy,
        place,
      );
      problems.push(problemFrom(error, "", place ? "warning" : "error"));
    };
    for (const list of ["order", "disabled"] as const) {
      this[list].forEach((id, index) => checkId(id, () => this.#json.locate([list, index])));
    }
    for (const [id, values = {}] of Object.entries(mergeSettings(this.config, overrides))) {
      checkId(id, () => (overrides[id] ? undefined : this.#json.locate(["config", id])));
      const options = manifests.get(id)?.options;
      for (const [key, value] of Object.entries(values)) {
        try {
          if (options) parseOption(options, key, value);
        } catch (error) {
          const place =
            overrides[id]?.[key] === undefined ? this.#json.locate(["config", id, key]) : undefined;
          problems.push({ ...problemFrom(error as EztrError, id), ...place });
        }
      }
    }
    return problems;
  }
}
