import { cursor, moveSelection, openChoices, proceed, rewind } from "./play.ts";
import { query, view } from "./store.ts";

export const SEARCH_ID = "search";
export const STAGE_ID = "stage";

const MOVES: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10 };

export const focusStage = (): void => document.getElementById(STAGE_ID)?.focus({ preventScroll: true });

function focusSearch(): void {
  view.value = "messages";
  // The box may only be there once the view has been drawn.
  requestAnimationFrame(() => document.querySelector<HTMLInputElement>(`#${SEARCH_ID}`)?.select());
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

function playAction(key: string, target: Element): (() => void) | undefined {
  const options = openChoices.value?.length ?? 0;
  const move = MOVES[key];
  const playing = (action: () => void) => (): void => {
    action();
    focusStage();
  };
  if (target.closest(`#${STAGE_ID}`) && move && !key.startsWith("Arrow")) return undefined;
  if (target.closest(`#${STAGE_ID}`) && move && options > 0)
    return () => (cursor.value = (cursor.value + move + options) % options);
  if (move) return () => moveSelection(move);
  if (key === "Enter" && !target.closest("button, a, summary")) return playing(proceed);
  if (/^[1-3]$/.test(key) && options > 0) return playing(() => proceed(Number(key) - 1));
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
