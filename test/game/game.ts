import { expect } from "vitest";
import { applyState, type GameState, newGame } from "../../host/game/state.ts";
import { EztrError } from "../../sdk/errors.ts";
import type { PlayState } from "../../sdk/game/index.ts";
import { playState } from "../../sdk/game/play.ts";
import { type GameSession, setSession } from "../../sdk/game/session.ts";

export function gameWith(state: GameState = {}) {
  const memory = newGame();
  applyState(memory, state);
  return memory;
}

/** Runs `action` as the host runs a callback. */
export function inCallback<T>(action: (play: PlayState, session: GameSession) => T, memory = newGame()): T {
  const session: GameSession = {
    context: memory.access().context,
    read: (address, length) => memory.read(address, length),
    write: (address, bytes) => memory.write(address, bytes),
  };
  const outer = setSession(session);
  try {
    return action(playState(session), session);
  } finally {
    setSession(outer);
  }
}

/** The EztrError that `action` throws, as `code: cause remedy`. */
export function failure(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    if (!(error instanceof EztrError)) throw error;
    return `${error.code}: ${error.message} ${error.remedy}`;
  }
  return expect.unreachable("Nothing was thrown.");
}
