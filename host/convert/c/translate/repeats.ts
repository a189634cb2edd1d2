/** Finds the messages that are registered more than once, and which registration EZTR keeps. */
import type { Api } from "../../api-version.ts";
import type { Effects, Path, Site } from "./effects.ts";

export interface Repeats {
  /** Each registration that never counts, with one that beats it. */
  readonly lost: ReadonlyMap<Site, Site>;
  /** Those whose turn only shows while the plugin loads, in a version where the last one wins. */
  readonly contested: ReadonlySet<Site>;
}

interface Visit {
  readonly site: Site;
  readonly path: Path;
}

/** Past these, it is left to the plugin to settle while it loads. */
const MAX_STEPS = 500_000;
const MAX_RIVALS = 64;
const MAX_CALL_DEPTH = 200;

/** Every way in which the init functions come to a registration, in order. Undefined if there are too many. */
function listVisits(inits: readonly Effects[]): Visit[] | undefined {
  const visits: Visit[] = [];
  const running = new Set<Effects>();
  let count = 0;
  function walk(effects: Effects, outer: Path): boolean {
    if (running.has(effects) || running.size > MAX_CALL_DEPTH) return false;
    running.add(effects);
    // Each call takes its branches anew.
    const call = count;
    const isWhole = effects.steps.every((step) => {
      const path = outer + step.path.replaceAll(":", `.${call}:`);
      count += 1 + (path.length >> 6);
      return (
        count < MAX_STEPS &&
        ("site" in step ? visits.push({ site: step.site, path }) > 0 : walk(step.callee, path))
      );
    });
    running.delete(effects);
    return isWhole;
  }
  return inits.every((effects) => walk(effects, "")) ? visits : undefined;
}

/** Whether they lie in different arms of one choice. */
function exclusive(a: Path, b: Path): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at < a.length && at < b.length && /:\d*$/.test(a.slice(Math.max(at - 12, 0), at));
}

const isAddition = ({ site }: Visit): boolean => site.callee.includes("AddCustom");

export function findRepeats(inits: readonly Effects[], sites: readonly Site[], { winner }: Api): Repeats {
  const visits = listVisits(inits);
  const byTarget = new Map<string | undefined, Visit[]>();
  for (const visit of visits ?? [])
    (byTarget.get(visit.site.target) ?? byTarget.set(visit.site.target, []).get(visit.site.target))?.push(
      visit,
    );

  const lost = new Map<Site, Site>();
  const contested = new Set<Site>();
  const isReplacement = ({ callee }: Site): boolean => !callee.includes("AddCustom");
  for (const [target, group] of byTarget) {
    // A handle takes its first text in every version.
    const lastWins = winner === "last" && !group.every(isAddition);
    if (target === undefined || group.length === 1) continue;
    const ranked = lastWins ? group.toReversed() : group;
    const live: Visit[] = [];
    for (const visit of ranked) {
      const better =
        live.length > MAX_RIVALS ? undefined : live.find(({ path }) => visit.path.startsWith(path));
      if (better) lost.set(visit.site, better.site);
      else live.push(visit);
    }
    for (const { site } of live) lost.delete(site);
    const rivals = group.filter(({ site }) => !lost.has(site));
    const overlap =
      rivals.length > MAX_RIVALS ||
      rivals.some((a, at) => rivals.slice(0, at).some((b) => !exclusive(a.path, b.path)));
    if (lastWins && overlap) for (const { site } of rivals) contested.add(site);
  }
  // An ID that is worked out could be any other.
  const isOpen = !visits || byTarget.get(undefined)?.some(({ site }) => isReplacement(site));
  if (winner === "last" && isOpen) for (const site of sites.filter(isReplacement)) contested.add(site);
  return { lost, contested };
}
