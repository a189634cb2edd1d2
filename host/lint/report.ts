/** What the lint has learnt about one version of one plugin. */
import type { Place } from "../compile/bundle.ts";
import type { StateText } from "../game/state.ts";
import type { Entry } from "../plugins/version.ts";
import type { Problem } from "../problems/problem.ts";
import type { Verdict } from "./message.ts";
import type { Finding } from "./rules.ts";

/** One message under one set of options and, for a callback, in one state. */
export interface Showing {
  readonly entry: Entry;
  /** What it takes to see it; empty if nothing. */
  readonly state: StateText;
  readonly locate: () => Promise<Place>;
}

/** A message that leads somewhere, or ends unlike vanilla. Whether that is right depends on other messages. */
export interface Exit extends Showing {
  readonly verdict: Verdict;
}

export interface Report {
  readonly problems: readonly Problem[];
  readonly exits: readonly Exit[];
  /** The IDs that the plugin supplies only under other options. */
  readonly optionalIds: ReadonlySet<number>;
  /** By ID, the different messages that its callback wrote. The first is for a new game. */
  readonly written: ReadonlyMap<number, readonly Uint8Array[]>;
}

/** Says when a problem shows, if it does not always. */
export const withState = (problem: Problem, state: StateText): Problem =>
  Object.keys(state).length === 0 ? problem : { ...problem, state };

export const isSilenced = (entry: Entry | undefined, { code }: Finding): boolean =>
  entry?.silenced?.includes(code) ?? false;

/** A finding as a problem at the call that registered the message, unless it has a line of its own. */
export async function problemOf(
  found: Finding | Problem,
  { entry, state, locate }: Showing,
): Promise<Problem> {
  const place = "line" in found && found.line !== undefined ? {} : await locate();
  return withState({ ...found, plugin: entry.plugin, id: entry.id, ...place }, state);
}

const identify = ({ plugin, id, code, message, text }: Problem): string =>
  JSON.stringify([plugin, id, code, message, text]);

/** The problems that are not among the `known`, even on another line. */
export function without(problems: readonly Problem[], known: readonly Problem[]): readonly Problem[] {
  const keys = new Set(known.map(identify));
  return keys.size === 0 ? problems : problems.filter((problem) => !keys.has(identify(problem)));
}
