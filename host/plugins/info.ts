import type { ConfigSchema, OptionValue } from "../../sdk/plugin/config.ts";
import type { MessageTable } from "../messages/table.ts";
import type { PluginState, Slot } from "./slot.ts";

/** A plugin as plain data, for showing. */
export interface PluginInfo {
  readonly id: string;
  readonly version: string;
  readonly name?: string | undefined;
  readonly description?: string | undefined;
  /** Its main file. */
  readonly file: string;
  readonly state: PluginState;
  /** How many messages it supplies, whether or not they win. */
  readonly messages: number;
  readonly dependencies: Readonly<Record<string, string>>;
  readonly options: ConfigSchema;
  readonly config: Readonly<Record<string, OptionValue>>;
}

export function describePlugins(slots: readonly Slot[], table: MessageTable): PluginInfo[] {
  const rankOf = ({ live }: Slot): number => (live ? table.plugins.indexOf(live) : slots.length);
  return slots
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .map(({ id, state, source, live, manifest: declared }) => {
      const {
        version = source.version,
        name,
        description,
        dependencies = {},
        options = {},
        config = {},
      } = live?.manifest ?? declared ?? {};
      return {
        id,
        version,
        name,
        description,
        file: source.entry,
        state,
        messages: live?.size ?? 0,
        dependencies,
        options,
        config,
      };
    });
}
