import type { Actor, Player, PlayState, SaveContext } from "../generated/game-structs.ts";
import { GLOBALS } from "../generated/game-tables.ts";
import { clockOf, dayOf } from "./clock.ts";
import { type Form, formName, type Mask, maskName } from "./forms.ts";
import { GET_PLAYER, playState, sceneMemory, speakerOf } from "./play.ts";
import { decodePlayerName } from "./player-name.ts";
import type { GameSession } from "./session.ts";
import { viewStruct } from "./views.ts";

/** What writers most often ask of the game. Each is read when it is used, and only while the callback runs. */
export interface GameFacts {
  readonly form: Form;
  /** The mask being worn, such as `"bunny"`, or `"none"`. */
  readonly mask: Mask;
  /** 1 to 3 in ordinary play. It changes at 06:00. */
  readonly day: number;
  /** 0 to 23. */
  readonly hour: number;
  readonly minute: number;
  /** From 18:00 to 06:00. */
  readonly night: boolean;
  /** In the wallet. */
  readonly rupees: number;
  readonly playerName: string;
  readonly play: PlayState;
  readonly player: Player;
  /** The actor that says this message, if any does. */
  readonly speaker: Actor | null;
  /** The option that the player picked in the box before this message, from 0. */
  readonly lastChoice: number;
}

/** The getters are on the prototype, so spreading loses them: extend the class to add to them. */
export class Facts implements GameFacts {
  readonly #session: GameSession;

  constructor(session: GameSession) {
    this.#session = session;
  }

  get #save(): SaveContext["save"] {
    return viewStruct("SaveContext", GLOBALS.gSaveContext, sceneMemory(this.#session)).save;
  }

  get form(): Form {
    return formName(this.player.transformation);
  }

  get mask(): Mask {
    return maskName(this.player.currentMask);
  }

  get day(): number {
    return dayOf(this.#save.day);
  }

  get hour(): number {
    return clockOf(this.#save.time).hour;
  }

  get minute(): number {
    return clockOf(this.#save.time).minute;
  }

  get night(): boolean {
    return this.#save.isNight !== 0;
  }

  get rupees(): number {
    return this.#save.saveInfo.playerData.rupees;
  }

  get playerName(): string {
    return decodePlayerName(this.#save.saveInfo.playerData.playerName);
  }

  get play(): PlayState {
    return playState(this.#session);
  }

  get player(): Player {
    return GET_PLAYER(this.play);
  }

  get speaker(): Actor | null {
    return speakerOf(this.#session);
  }

  get lastChoice(): number {
    return this.#session.context.lastChoice;
  }
}

export const gameFacts = (session: GameSession): GameFacts => new Facts(session);
