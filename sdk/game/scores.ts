import {
  HS_BANK_RUPEES,
  HS_BOAT_ARCHERY,
  HS_LOTTERY_GUESS,
  HS_SHOOTING_GALLERY,
  SCENE_KINSTA1,
} from "../generated/game-constants.ts";
import { checkNumber, elementAt } from "./arguments.ts";
import { gSaveContext, playState } from "./play.ts";
import { requireSession } from "./session.ts";

const { saveInfo } = gSaveContext.save;

/** All 32 bits of an `HS_*` record. Several records pack two numbers: see {@link BANK_RUPEES} and its kin. */
export const HIGH_SCORE = (record: number): number =>
  elementAt("HIGH_SCORE", saveInfo.highScores, record, "an HS_* constant");

/** The rupees in the bank. */
export const BANK_RUPEES = (): number => HIGH_SCORE(HS_BANK_RUPEES) & 0xffff;

/** The best score on the swamp boat. */
export const BOAT_ARCHERY_HIGH_SCORE = (): number => HIGH_SCORE(HS_BOAT_ARCHERY) >>> 16;

/** The player's lottery ticket, one hex digit for each of its digits: the ticket 4-0-7 gives 0x407. */
export const LOTTERY_GUESS = (): number => HIGH_SCORE(HS_LOTTERY_GUESS) & 0xfff;

/** The best scores of both shooting galleries: the town's in the low 16 bits, the swamp's in the high. */
export const SHOOTING_GALLERY_HIGH_SCORE = (): number => HIGH_SCORE(HS_SHOOTING_GALLERY);

/** The best score in the town's shooting gallery. */
export const TOWN_SHOOTING_GALLERY_HIGH_SCORE = (): number => SHOOTING_GALLERY_HIGH_SCORE() & 0xffff;

/** The best score in the swamp's shooting gallery. */
export const SWAMP_SHOOTING_GALLERY_HIGH_SCORE = (): number => SHOOTING_GALLERY_HIGH_SCORE() >>> 16;

/** The spider tokens found: the swamp house's for `SCENE_KINSTA1`, otherwise the ocean house's. By default, for this scene. */
export function SKULL_TOKEN_COUNT(
  sceneId: number = playState(requireSession("SKULL_TOKEN_COUNT")).sceneId,
): number {
  const counts = saveInfo.skullTokenCount;
  return checkNumber("SKULL_TOKEN_COUNT", sceneId) === SCENE_KINSTA1 ? counts >>> 16 : counts & 0xffff;
}
