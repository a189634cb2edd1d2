import type { Entry, LoadedPlugin } from "../plugins/version.ts";
import { differingIds } from "./packed.ts";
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

/** Where the plugins at one rank of two tables may differ. */
function suspects(old: LoadedPlugin | undefined, now: LoadedPlugin | undefined): number[] {
  if (old === now) return [];
  if (old && old.id === now?.id) return differingIds(old.contents.messages, now.contents.messages);
  return [...(old?.ids ?? []), ...(now?.ids ?? [])];
}

/** The IDs whose stored message differs between two tables. */
export function messageChanges(before: MessageTable, after: MessageTable): MessageChanges {
  const ranks = Math.max(before.plugins.length, after.plugins.length);
  const ids = Array.from({ length: ranks }, (_, rank) => suspects(before.plugins[rank], after.plugins[rank]));
  const changes: MessageChanges = { added: [], changed: [], removed: [] };
  for (const id of new Set(ids.flat())) {
    const [old, now] = [before.get(id), after.get(id)];
    if (!old) changes.added.push(id);
    else if (!now) changes.removed.push(id);
    else if (!sameStored(old, now)) changes.changed.push(id);
  }
  return changes;
}
