import { cursor, inTurn, moveSelection, openChoices, proceed, rewind } from "./play.ts";
import { query, view } from "./store.ts";

export const SEARCH_ID = "search";
export const LIST_ID = "messages";
export const STAGE_ID = "stage";

const MOVES: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10 };

export const focusStage = (): void => document.getElementById(STAGE_ID)?.focus({ preventScroll: true });

const focusList = (): void => document.getElementById(LIST_ID)?.focus();

function focusSearch(): void {
  const box = document.querySelector<HTMLInputElement>(`#${SEARCH_ID}`);
  view.value = "messages";
  // From another view, the box is only there once this one has been drawn.
  if (box) box.select();
  else requestAnimationFrame(focusSearch);
}

function searchAction(key: string): (() => void) | undefined {
  const move = MOVES[key];
  if (move) return () => moveSelection(move);
  if (key === "Escape") return () => (query.value = "");
  if (key !== "Enter") return undefined;
  return () => {
    moveSelection(0);
    focusStage();
  };
}

/** In the conversation, the arrows pick among the options if there are any. */
function moveOnStage(by: number): void {
  const options = openChoices.value?.length ?? 0;
  if (options > 0) cursor.value = (cursor.value + by + options) % options;
  else moveSelection(by);
}

function choose(option: number): void {
  if (openChoices.value?.length) proceed(option);
}

function playAction(key: string, target: Element): (() => void) | undefined {
  const move = MOVES[key];
  const playing = (action: () => void) => (): void => {
    inTurn(action);
    focusStage();
  };
  if (move && !target.closest(`#${STAGE_ID}`)) return () => moveSelection(move);
  if (move) return key.startsWith("Arrow") ? playing(() => moveOnStage(move)) : undefined;
  if (key === "Escape") return focusList;
  if (key === "Enter" && !target.closest("button, a, summary")) return playing(() => proceed());
  if (/^[1-3]$/.test(key)) return playing(() => choose(Number(key) - 1));
  if (key === "Backspace") return playing(() => rewind(1));
  return key.toLowerCase() === "r" ? playing(() => rewind(Infinity)) : undefined;
}

function actionFor({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent): (() => void) | undefined {
  if (ctrlKey || metaKey || altKey) return key === "k" && !altKey ? focusSearch : undefined;
  if (!(target instanceof Element)) return undefined;
  if (target.id === SEARCH_ID) return searchAction(key);
  if (target.closest("input, select")) return key === "Escape" ? focusStage : undefined;
  if (key === "/") return focusSearch;
  return view.value === "messages" ? playAction(key, target) : undefined;
}

export function handleKey(event: KeyboardEvent): void {
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  action();
}
