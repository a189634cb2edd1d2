import type { JSX } from "preact";
import type { StudioPlugin } from "../../api.ts";
import { ask } from "../server.ts";
import { refresher } from "../tasks.ts";
import { InputField, SelectField } from "./fields.tsx";

export const hasOptions = ({ options }: StudioPlugin): boolean => Object.keys(options).length > 0;

const unsent = new Map<string, { plugin: string; option: string; value: string }>();

/** One at a time, since each loads the plugin again: of the values typed meanwhile, only the last is sent. */
const sendOptions = refresher(async () => {
  for (const [key, change] of unsent) {
    unsent.delete(key);
    await ask("POST option", change);
  }
});

export function setOption(plugin: string, option: string, value: string): void {
  unsent.set(`${plugin}:${option}`, { plugin, option, value });
  void sendOptions();
}

export const PluginOptions = ({ plugin: { id, options, config } }: { plugin: StudioPlugin }): JSX.Element => (
  <div class="fields" role="group" aria-label={`Options of ${id}`}>
    {Object.entries(options).map(([key, option]) => {
      const field = {
        label: option.name ?? key,
        hint: option.description,
        value: String(config[key] ?? ""),
        onChange: (value: string) => setOption(id, key, value),
      };
      if (option.type === "enum") return <SelectField key={key} {...field} options={option.options} />;
      if (option.type === "string") return <InputField key={key} {...field} type="text" />;
      const { min, max, step = "any" } = option;
      return <InputField key={key} {...field} type="number" limits={{ min, max, step }} />;
    })}
  </div>
);
