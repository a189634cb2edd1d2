import { EztrError } from "../../sdk/errors.ts";
import type { MessageTable } from "./table.ts";

/** Reads an ID as users write it: `0x061B`, `1563` or `plugin:handle`. */
export function parseReference(reference: string): number | { plugin: string; name: string } {
  const text = reference.trim();
  if (/^(0x[\da-f]+|\d+)$/i.test(text) && Number(text) <= 0xffff) return Number(text);
  const [, plugin, name] = /^([^:]+):([^:]+)$/.exec(text) ?? [];
  if (plugin !== undefined && name !== undefined) return { plugin, name };
  throw new EztrError(
    "bad-id",
    `"${reference}" is not a message ID.`,
    "Write it as 0x061B, 1563 or plugin:handle.",
  );
}

export function resolveId(table: MessageTable, reference: string | number): number {
  const parsed = parseReference(String(reference));
  if (typeof parsed === "number") return parsed;
  const plugin = table.plugins.find(({ id }) => id === parsed.plugin);
  const id =
    plugin?.contents.handles.find(({ name }) => name === parsed.name)?.id ??
    // `list` shows a handle beside the plugin that replaced its text, so that name works too.
    table.entries.find(
      ({ handle, plugin }) => handle?.name === parsed.name && [plugin, handle.plugin].includes(parsed.plugin),
    )?.id;
  if (id !== undefined) return id;
  const cause = plugin
    ? `"${plugin.id}" has no handle "${parsed.name}".`
    : `No plugin "${parsed.plugin}" is loaded.`;
  throw new EztrError("unknown-message", cause, "`eztr list` shows every message.");
}
