import { EztrError } from "../errors.ts";
import { type ConfigSchema, type ConfigValues, resolveOptions } from "./config.ts";
import { requireLoading, requireScope } from "./scope.ts";

export interface PluginDefinition<Schema extends ConfigSchema = ConfigSchema> {
  /** What other plugins and eztr.json call this one. The default is the name of its file or folder. */
  readonly id?: string;
  /** A version such as "1.2.0". The default is the one in its package.json, or "0.0.0". */
  readonly version?: string;
  /** The name that players see. */
  readonly name?: string;
  readonly description?: string;
  readonly authors?: readonly string[];
  /** The plugins that this one needs, each with a version range such as "^1.2.0" or "*". */
  readonly dependencies?: Readonly<Record<string, string>>;
  /** Plugins whose messages this one replaces on purpose. It ranks above them, and does not need them. */
  readonly overrides?: readonly string[];
  /** Options for the user to set. Changing one loads the plugin again. */
  readonly config?: Schema;
}

export interface Plugin<Schema extends ConfigSchema = ConfigSchema> {
  readonly id: string;
  readonly config: ConfigValues<Schema>;
}

/**
 * Gives the plugin an id, a version, dependencies or options. Call it once, at the top level.
 *
 * @example
 * const { config } = definePlugin({ config: { mood: { type: "enum", options: ["calm", "cross"] } } });
 */
export function definePlugin<const Schema extends ConfigSchema>(
  definition: PluginDefinition<Schema>,
): Plugin<Schema> {
  const scope = requireScope("definePlugin");
  const { registry } = scope;
  const id = definition.id ?? scope.id;
  if (scope.phase !== "module" || registry.definition || (registry.idInUse && id !== scope.id)) {
    throw new EztrError(
      "bad-definition",
      registry.definition ? "definePlugin was called twice." : "definePlugin was called too late.",
      "Call it once, at the top level, before asking for the ID of any handle.",
    );
  }
  registry.definition = definition;
  registry.options = resolveOptions(definition.config ?? {}, scope.settingsFor(id));
  return { id, config: registry.options.values as ConfigValues<Schema> };
}

/**
 * Runs `init` once the plugin's dependencies have loaded. The EZTR_Basic functions work only in there.
 * Several init functions run in the order given.
 */
export function EZTR_ON_INIT(init: () => void): void {
  requireLoading("EZTR_ON_INIT").registry.inits.push(init);
}

/**
 * An object that outlives reloads of the plugin. The first load stores `initial`; later ones get the stored object
 * back, with any properties that `initial` has gained since.
 *
 * @example
 * const visits = keepState("visits", { count: 0 });
 */
export function keepState<State extends object>(name: string, initial: State): State {
  const { kept } = requireScope("keepState");
  if (!kept.has(name)) kept.set(name, initial);
  const state = kept.get(name) as State;
  const added = Array.isArray(initial) ? [] : Object.entries(initial).filter(([key]) => !(key in state));
  return Object.assign(state, Object.fromEntries(added));
}

/** Runs `cleanup` when this version of the plugin unloads, the last one registered first. Timers need none. */
export function onCleanup(cleanup: () => void): void {
  requireScope("onCleanup").onCleanup(cleanup);
}
