import { EztrError } from "../../sdk/errors.ts";
import { withGame } from "../../sdk/game/play.ts";
import { showValue } from "../../sdk/game/scalars.ts";
import type { Memory } from "../../sdk/game/session.ts";
import { nearestNames } from "../../sdk/game/suggest.ts";
import { blankGame } from "./blank-game.ts";
import { type Rdram, SIMULATED } from "./rdram.ts";
import type { Change, StateControl } from "./setting.ts";
import { findFlag, FLAG_KEYS } from "./state-flags.ts";
import { type NamedState, SETTINGS } from "./state-keys.ts";
import { parseField } from "./state-paths.ts";
import { type ConstantName, findName, parseSwitch } from "./state-values.ts";

export { FLAG_KEYS, type NamedState, type StateControl };

export const SIMULATED_PLAY: number = SIMULATED.play;

type FlagKey =
  | Extract<ConstantName, `${"WEEKEVENTREG" | "EVENTINF" | "QUEST" | "ITEM"}_${string}`>
  | `WEEKEVENTREG_${number}_${string}`
  | `EVENTINF_${number}`;

/** Changes to the simulated game, such as `{ form: "deku", day: 2, QUEST_SONG_TIME: true }`. */
export type GameState = Partial<
  NamedState &
    Record<FlagKey, boolean> &
    Record<`${"gSaveContext" | "play" | "save"}.${string}`, number | bigint>
>;

/** The same as typed into a form or a URL. */
export type StateText = Readonly<Record<string, string>>;

const NAMED_KEYS = Object.keys(SETTINGS) as (keyof NamedState)[];

/** The named keys, with what it takes to draw a control for each. */
export const STATE_KEYS: readonly { key: keyof NamedState; label: string; control: StateControl }[] =
  NAMED_KEYS.map((key) => ({ key, label: SETTINGS[key].label, control: SETTINGS[key].control }));

function unknownKey(key: string): EztrError {
  const nearest = nearestNames(key, [...NAMED_KEYS, ...FLAG_KEYS]);
  return new EztrError(
    "unknown-state-key",
    `There is no state key called ${showValue(key)}.`,
    (nearest.length > 0 ? `Did you mean ${nearest.join(" or ")}? ` : "") +
      `The keys are ${NAMED_KEYS.join(", ")}; WEEKEVENTREG_*, EVENTINF_* and QUEST_* flags; ` +
      "ITEM_* for what is on the item and mask screens; and paths such as gSaveContext.save.hasTatl.",
  );
}

/** Gives the key in its usual spelling. */
function parseEntry(key: string, given: unknown): [key: string, change: Change] {
  const named = findName(key, NAMED_KEYS);
  if (named) return [named, SETTINGS[named].parse(named, given)];

  const flag = findFlag(key);
  if (flag) {
    const value = parseSwitch(flag.key, given);
    return [flag.key, { value, write: () => flag.set(value) }];
  }

  const field = parseField(key, given);
  if (!field) throw unknownKey(key);
  return field;
}

/** Checks `KEY=VALUE` pairs from a command line. Where a key comes twice, the last value counts. */
export function parseState(pairs: readonly string[]): GameState {
  const entries = pairs.map((pair): [string, Change["value"]] => {
    const split = pair.indexOf("=");
    if (split < 0) {
      throw new EztrError(
        "bad-value",
        `${showValue(pair)} has no value.`,
        "Write KEY=VALUE, as in form=deku.",
      );
    }
    const [key, { value }] = parseEntry(pair.slice(0, split).trim(), pair.slice(split + 1).trim());
    return [key, value];
  });
  return Object.fromEntries(entries) as GameState;
}

/** Changes a simulated game. If any of the state is wrong, nothing changes. Flags and paths come after named keys. */
export function applyState(memory: Rdram, state: GameState | StateText): void {
  const changes = new Map(
    Object.entries<unknown>(state)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => parseEntry(key, value)),
  );
  const draft = memory.fork();
  withGame({ memory: draft, play: SIMULATED_PLAY }, (play) => {
    for (const key of new Set([...NAMED_KEYS, ...changes.keys()]))
      changes.get(key)?.write({ memory: draft, play });
  });
  memory.restore(draft);
}

/** The value of every named key in a simulated game. */
export function readState(memory: Memory): NamedState {
  const entries = withGame({ memory, play: SIMULATED_PLAY }, (play) =>
    NAMED_KEYS.map((key) => [key, SETTINGS[key].read({ memory, play })]),
  );
  return Object.fromEntries(entries) as NamedState;
}

let pristine: Rdram | undefined;

/** The first morning in Clock Town: a human called Link with a sword, a shield and an ocarina. */
export function newGame(): Rdram {
  if (!pristine) {
    pristine = blankGame();
    applyState(pristine, {
      form: "human",
      day: 1,
      time: "06:00",
      playerName: "Link",
      hearts: 3,
      scene: "SCENE_CLOCKTOWER",
      ITEM_OCARINA_OF_TIME: true,
    });
  }
  return pristine.fork();
}
