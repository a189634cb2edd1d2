import { EztrError } from "../errors.ts";
import type { Actor, Player, PlayState, SaveContext } from "../generated/game-structs.ts";
import { GLOBALS } from "../generated/game-tables.ts";
import { badArgument } from "./arguments.ts";
import { decodePlayerName } from "./player-name.ts";
import { activeSession, type GameSession, type Memory, requireSession, setSession } from "./session.ts";
import { viewStruct } from "./views.ts";

/** A session's memory for as long as its callback runs. The scene may be gone by any later one. */
class SceneMemory implements Memory {
  readonly #session: GameSession;

  constructor(session: GameSession) {
    this.#session = session;
  }

  read(address: number, length: number): Uint8Array {
    return this.#open().read(address, length);
  }

  write(address: number, bytes: Uint8Array): void {
    this.#open().write(address, bytes);
  }

  #open(): Memory {
    if (activeSession() === this.#session) return this.#session;
    throw new EztrError(
      "stale-play",
      "`play`, or something reached from it, was used after its callback had returned.",
      "Use the `play` that each callback is given. To remember something, copy the number out while the callback runs.",
    );
  }
}

/** Kept on the session, as a WeakMap is slow to collect keys that live for one request. */
const SCENE = Symbol("scene");

export const sceneMemory = (session: GameSession & { [SCENE]?: Memory }): Memory =>
  (session[SCENE] ??= new SceneMemory(session));

/** A callback's `play`. It works only while `session` is the active one. */
export const playState = (session: GameSession): PlayState =>
  viewStruct("PlayState", session.context.play, sceneMemory(session));

/** The save file of the game that the running callback serves, with the C field paths. */
export const gSaveContext: SaveContext = viewStruct("SaveContext", GLOBALS.gSaveContext, {
  read: (address, length) => requireSession("gSaveContext").read(address, length),
  write: (address, bytes) => requireSession("gSaveContext").write(address, bytes),
});

/** The player's actor: `GET_PLAYER(play).transformation === PLAYER_FORM_DEKU`. */
export function GET_PLAYER(play: PlayState): Player {
  const lists = (play as Partial<PlayState> | null | undefined)?.actorCtx?.actorLists;
  if (!lists) throw badArgument("GET_PLAYER", play, "the callback's `play`");
  const player = lists[2].first;
  if (player) return player;
  throw new EztrError(
    "no-player",
    "This scene has no player at the moment.",
    "Check play.actorCtx.actorLists[2].first for null, or read the form from gSaveContext.save.playerForm.",
  );
}

export function speakerOf(session: GameSession): Actor | null {
  const { speaker } = session.context;
  return speaker === 0 ? null : viewStruct("Actor", speaker, sceneMemory(session));
}

/** The actor that says this message, or `null` for title cards, the pause menu and other text that nobody says. */
export const getSpeaker = (): Actor | null => speakerOf(requireSession("getSpeaker"));

/** The option that the player picked in the box before this message, from 0. */
export const getLastChoice = (): number => requireSession("getLastChoice").context.lastChoice;

/** The name on the save file. */
export const getPlayerName = (): string => decodePlayerName(gSaveContext.save.saveInfo.playerData.playerName);

/** Lets the host use `gSaveContext` and the macros on a game of its choice, outside any callback. */
export function withGame<T>(game: { memory: Memory; play: number }, action: (play: PlayState) => T): T {
  const session: GameSession = {
    context: { play: game.play, speaker: 0, lastChoice: 0, previousId: 0 },
    read: (address, length) => game.memory.read(address, length),
    write: (address, bytes) => game.memory.write(address, bytes),
  };
  const outer = setSession(session);
  try {
    return action(playState(session));
  } finally {
    setSession(outer);
  }
}
