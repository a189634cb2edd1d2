/** What each plugin keeps from one version to the next. */
interface Kept {
  readonly values: Map<unknown, unknown>;
  readonly removals: (() => void)[];
}

const byPlugin = new Map<string, Kept>();

function recordOf(key: string): Kept {
  const kept = byPlugin.get(key) ?? { values: new Map(), removals: [] };
  byPlugin.set(key, kept);
  return kept;
}

export const keptBy = (key: string): Map<unknown, unknown> => recordOf(key).values;

export function onForget(key: string, remove: () => void): void {
  recordOf(key).removals.push(remove);
}

export function forget(key: string): void {
  const { removals } = recordOf(key);
  byPlugin.delete(key);
  for (const remove of removals) remove();
}
