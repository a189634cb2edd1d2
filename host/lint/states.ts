/** The game states and option values under which callbacks are tried. */
import { FORMS } from "../../sdk/game/forms.ts";
import type { GameAccess } from "../game/access.ts";
import { applyState, newGame, type StateText } from "../game/state.ts";
import type { Manifest } from "../worker/protocol.ts";

export interface Situation {
  readonly state: StateText;
  readonly game: GameAccess;
}

type Choices = readonly (readonly [key: string, values: readonly string[]])[];

const STATE_CHOICES: Choices = [
  ["time", ["12:00", "22:00"]],
  ["day", ["1", "2", "3"]],
  ["form", ["human", ...FORMS.filter((form) => form !== "human")]],
];

/** Each set of options loads the plugin again. Past this many, options are changed one at a time. */
const MAX_COMBINATIONS = 32;

/** Every way to pick one value for each key, starting with all the first values. */
const combinations = (choices: Choices): StateText[] =>
  choices.reduce<StateText[]>(
    (sets, [key, values]) => sets.flatMap((set) => values.map((value) => ({ [key]: value, ...set }))),
    [{}],
  );

let known: Situation[] | undefined;

/** Every form, on every day, by day and by night. */
export const situations = (): readonly Situation[] =>
  (known ??= combinations(STATE_CHOICES).map((state) => {
    const memory = newGame();
    applyState(memory, state);
    return { state, game: memory.access() };
  }));

/** The part of the first of the `failing` states that matters: the keys for which another value mends the fault. */
export function causeOf(failing: readonly StateText[], tried: readonly StateText[]): StateText {
  const [first = {}] = failing;
  const passing = tried.filter((state) => !failing.includes(state));
  const entries = Object.entries(first);
  const matters = ([key]: [string, string]): boolean =>
    passing.some((state) => entries.every(([other, value]) => other === key || state[other] === value));
  const cause = entries.filter(matters);
  return cause.length === 0 && passing.length > 0 ? first : Object.fromEntries(cause);
}

/** Other values for a plugin's enum options. Each set holds only what it changes, and the smallest come first. */
export function otherOptions({ options, config }: Manifest): StateText[] {
  const choices: Choices = Object.entries(options).flatMap(([key, option]) =>
    option.type === "enum" ? [[key, option.options] as const] : [],
  );
  const count = choices.reduce((product, [, values]) => product * values.length, 1);
  const sets =
    count <= MAX_COMBINATIONS ? combinations(choices) : choices.flatMap((one) => combinations([one]));
  return sets
    .map((set) => Object.entries(set).filter(([key, value]) => value !== config[key]))
    .filter((changes) => changes.length > 0)
    .sort((a, b) => a.length - b.length)
    .map((changes) => Object.fromEntries(changes));
}
