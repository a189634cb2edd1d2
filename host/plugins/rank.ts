import type { LoadedPlugin } from "./version.ts";

const outranked = ({ manifest, dependencies }: LoadedPlugin): string[] => [
  ...manifest.overrides,
  ...dependencies.map((dependency) => dependency.manifest.id),
];

/** Plugins in the order in which they win: as `order` lists them, then each above those it builds on, then by id. */
export function rank(plugins: readonly LoadedPlugin[], order: readonly string[]): LoadedPlugin[] {
  const listed = [...new Set(order)].flatMap((id) => plugins.find((plugin) => plugin.id === id) ?? []);
  const waiting = plugins.filter((plugin) => !listed.includes(plugin)).sort((a, b) => (a.id < b.id ? -1 : 1));

  const pluginsAbove = new Map<string, number>();
  const count = (plugin: LoadedPlugin, change: number): void => {
    for (const id of outranked(plugin)) pluginsAbove.set(id, (pluginsAbove.get(id) ?? 0) + change);
  };
  for (const plugin of waiting) count(plugin, 1);

  const ranked = listed;
  while (waiting.length > 0) {
    // Only plugins that override each other leave none free; the first by id goes then.
    const free = waiting.findIndex(({ id }) => !pluginsAbove.get(id));
    for (const plugin of waiting.splice(Math.max(free, 0), 1)) {
      count(plugin, -1);
      ranked.push(plugin);
    }
  }
  return ranked;
}
