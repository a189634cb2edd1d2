import { readFileSync } from "node:fs";
import { applyState, newGame, SIMULATED_PLAY } from "../../host/game/state.ts";
import { buildMessage, DEFAULT_HEADER } from "../../sdk/text/header.ts";

export const ROWS = readFileSync(new URL("../conformance/fixtures/layout.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

/** One byte for each character. */
export const bytes = (text) => Uint8Array.from(Buffer.from(text, "latin1"));
export const latin1 = (data) => Buffer.from(data).toString("latin1");
export const message = (content, header = {}) =>
  buildMessage({ ...DEFAULT_HEADER, ...header }, bytes(content));

export function gameIn(state = {}) {
  const memory = newGame();
  applyState(memory, state);
  return { memory, play: SIMULATED_PLAY };
}
