/** The writer's place: a message, the game's state and the steps taken since. A save replays it. */
import { batch, computed, signal } from "@preact/signals";
import { formatId } from "../../../sdk/text/ids.ts";
import type { Notes, Playthrough, Step } from "../api.ts";
import { ask, Refusal } from "./server.ts";
import { foundRows, view } from "./store.ts";
import { HEAD_START_MS, refresher } from "./tasks.ts";

export const selected = signal<number | undefined>(undefined);
/** Only the keys that the user has set, since some keys follow from others. */
export const gameState = signal<Readonly<Record<string, string>>>({});
/** Why the host refused the last change of state, which has been taken back. */
export const stateError = signal<string | undefined>(undefined);
/** Why the conversation cannot be played. */
export const playError = signal<string | undefined>(undefined);
export const playthrough = signal<Playthrough | undefined>(undefined);
export const notes = signal<readonly Notes[]>([]);
/** The option that the arrow keys have moved to. */
export const cursor = signal(0);

/** The options of the message that the player is at. */
export const openChoices = computed(() =>
  playthrough.value?.closed ? undefined : playthrough.value?.turns.at(-1)?.choices,
);

/** Kept even where an edit has cut the conversation short, so that undoing the edit brings the writer back. */
let steps: readonly Step[] = [];
/** Set while `steps` go on from that playthrough and nothing else has changed. */
let resume: string | undefined;
let changes = 0;
/** The last state that the host took. */
let accepted = gameState.peek();
/** Keys that were pressed before the host had answered the one before. */
let typedAhead: (() => void)[] | undefined;

export const refreshNotes = refresher(async () => {
  const ids = new Set(playthrough.peek()?.turns.map(({ id }) => id));
  notes.value = await ask("GET notes", { id: [...ids] });
}, HEAD_START_MS);

function refuse(state: typeof accepted, reason: string): void {
  if (state === accepted) {
    playthrough.value = undefined;
    playError.value = reason;
  } else if (state === gameState.peek()) {
    gameState.value = accepted;
    stateError.value = reason;
    rememberPlace();
    replay();
  }
}

const fetchPlaythrough = refresher(async () => {
  const [id, state, asked] = [selected.peek(), gameState.peek(), changes];
  if (id === undefined) return;
  const pairs = Object.entries(state).map(([key, value]) => `${key}=${value}`);
  try {
    const played = await ask("POST play", { id, state: pairs, step: steps, resume });
    resume = asked === changes ? played.token : undefined;
    accepted = state;
    batch(() => {
      playthrough.value = played;
      playError.value = undefined;
      if (cursor.value >= (openChoices.value?.length ?? 0)) cursor.value = 0;
    });
    void refreshNotes();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    refuse(state, error.message);
  }
});

function play(): void {
  const isWaiting = typedAhead !== undefined;
  const played = fetchPlaythrough();
  if (isWaiting) return;
  const waiting = (typedAhead = []);
  void played.then(() => {
    typedAhead = undefined;
    waiting.forEach(inTurn);
  });
}

/** Plays the conversation again from its start. */
export function replay(): void {
  changes++;
  resume = undefined;
  play();
}

function rememberPlace(): void {
  const state = new URLSearchParams(gameState.value).toString();
  if (selected.value !== undefined)
    history.replaceState(null, "", `#${formatId(selected.value)}${state && `?${state}`}`);
}

/** Goes to the place in the address, such as `#0x061B?form=deku`. */
export function restorePlace(): void {
  const [, id, state] = /^#(0x[\da-f]{1,4})(?:\?(.*))?$/i.exec(location.hash) ?? [];
  if (id === undefined) return;
  gameState.value = Object.fromEntries(new URLSearchParams(state));
  select(Number(id));
}

export function select(id: number): void {
  steps = [];
  batch(() => {
    selected.value = id;
    cursor.value = 0;
    view.value = "messages";
  });
  rememberPlace();
  replay();
}

/** Moves the selection through the list by some rows. */
export function moveSelection(by: number): void {
  const rows = foundRows.value;
  const at = rows.findIndex(({ id }) => id === selected.value);
  const row = rows[at < 0 ? 0 : Math.max(0, Math.min(rows.length - 1, at + by))];
  if (row && row.id !== selected.value) select(row.id);
}

/** A key that is given as undefined goes back to a new game's value. */
export function changeState(changed: Readonly<Record<string, string | undefined>>): void {
  const entries = Object.entries({ ...gameState.value, ...changed });
  gameState.value = Object.fromEntries(
    entries.filter((entry): entry is [string, string] => entry[1] !== undefined),
  );
  stateError.value = undefined;
  rememberPlace();
  replay();
}

export function resetState(): void {
  gameState.value = {};
  changeState({});
}

/** Runs `action` once the page shows the outcome of the last step, so that quick keys do what slow ones would. */
export function inTurn(action: () => void): void {
  if (typedAhead) typedAhead.push(action);
  else action();
}

/** Answers the message at `turn`. If that is not the last one, what followed it is dropped. */
export function takeStep(turn: number, step: Step): void {
  const taken = playthrough.value?.steps ?? [];
  steps = [...taken.slice(0, turn), step];
  cursor.value = 0;
  if (turn < taken.length) replay();
  else play();
}

/** Picks an option of the open message, or presses on if it has none. */
export function proceed(option = cursor.value): void {
  const [options, turn] = [openChoices.value?.length, playthrough.value?.steps.length ?? 0];
  if (options === 0) takeStep(turn, "next");
  else if (options !== undefined && option < options) takeStep(turn, option);
}

/** Takes back the last `count` steps. */
export function rewind(count: number): void {
  steps = playthrough.value?.steps.slice(0, -count) ?? [];
  replay();
}
