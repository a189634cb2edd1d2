/** Everything that can be said about one message by itself. */
import { Code } from "../../sdk/text/codes.ts";
import { NO_VALUE } from "../../sdk/text/header.ts";
import { optionCount } from "../layout/boxes.ts";
import { CONTENT_RULES, WAITS_FOR_SPEAKER } from "./content.ts";
import { HAZARDS } from "./hazards.ts";
import type { Finding } from "./rules.ts";
import { ID_RULES } from "./special-ids.ts";
import { choiceOf, codeName, quoteAt, type Subject, subjectOf } from "./subject.ts";

/** How a message ends, as far as the speaker's code can tell endings apart. */
export interface Ending {
  /** In words, to follow "ends with". */
  readonly kind: string;
  /** The message that the game goes on to by itself. */
  readonly next: number | undefined;
}

export interface Verdict {
  readonly findings: readonly Finding[];
  readonly ending: Ending;
  /** Set if the vanilla message is known, and ends in another way. */
  readonly vanillaEnding: Ending | undefined;
  readonly lastLine: string | undefined;
}

export const PLAIN_ENDING = "a button press";

const ALL_RULES = [...HAZARDS, ...CONTENT_RULES, ...ID_RULES];

const findingsOf = (subject: Subject): Finding[] => ALL_RULES.flatMap((rule) => [...rule(subject)]);

export function endingOf({ header, last }: Subject): Ending {
  const waiting = (kind: string): Ending => ({ kind, next: undefined });
  const choice = choiceOf(last);
  if (choice) return waiting(`a choice of ${optionCount(choice)}`);
  const input = last.tokens.find(({ byte, code }) => code?.class === "input" || byte === Code.PAUSE_MENU);
  if (input) return waiting(codeName(input));
  const closer = last.closer?.byte ?? Code.END;
  if (WAITS_FOR_SPEAKER.has(closer)) return waiting("an event (EZTR_CC_EVENT, _EVENT2 or _PERSISTENT)");
  const kind = closer === Code.FADE || closer === Code.FADE_SKIPPABLE ? "a fade" : PLAIN_ENDING;
  return { kind, next: header.next === NO_VALUE ? undefined : header.next };
}

/** Lints a whole message. A warning that `vanilla` earns for the same line is not the plugin's doing, and is left out. */
export function lintMessage(bytes: Uint8Array, id?: number, vanillaBytes?: Uint8Array): Verdict {
  const vanilla = vanillaBytes && subjectOf(vanillaBytes, id);
  const subject = { ...subjectOf(bytes, id), vanilla };
  const own = findingsOf(subject);
  const inherited = vanilla && own.length > 0 ? findingsOf(vanilla) : [];
  const isInherited = ({ code, severity, text }: Finding): boolean =>
    severity === "warning" && inherited.some((other) => other.code === code && other.text === text);

  const ending = endingOf(subject);
  const vanillaEnding = vanilla && endingOf(vanilla);
  const same = vanillaEnding?.kind === ending.kind && vanillaEnding.next === ending.next;
  const leadsOn = ending.next !== undefined || (vanilla && !same);
  return {
    findings: own.filter((found) => !isInherited(found)),
    ending,
    vanillaEnding: same ? undefined : vanillaEnding,
    lastLine: leadsOn ? quoteAt(subject.last) : undefined,
  };
}
