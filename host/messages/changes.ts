import type { Entry } from "../plugins/version.ts";
import type { MessageTable } from "./table.ts";

export interface MessageChanges {
  readonly added: number[];
  readonly changed: number[];
  readonly removed: number[];
}

const sameStored = (a: Entry, b: Entry): boolean =>
  a.plugin === b.plugin &&
  a.dynamic === b.dynamic &&
  a.draft.finish === b.draft.finish &&
  Buffer.compare(a.draft.bytes, b.draft.bytes) === 0;

/** The IDs whose stored message differs between two tables. Only plugins that changed or moved are looked at. */
export function messageChanges(before: MessageTable, after: MessageTable): MessageChanges {
  const differing = [
    ...before.plugins.filter((plugin, rank) => after.plugins[rank] !== plugin),
    ...after.plugins.filter((plugin, rank) => before.plugins[rank] !== plugin),
  ];
  const changes: MessageChanges = { added: [], changed: [], removed: [] };
  for (const id of new Set(differing.flatMap((plugin) => plugin.ids))) {
    const [old, now] = [before.get(id), after.get(id)];
    if (!old) changes.added.push(id);
    else if (!now) changes.removed.push(id);
    else if (!sameStored(old, now)) changes.changed.push(id);
  }
  return changes;
}
