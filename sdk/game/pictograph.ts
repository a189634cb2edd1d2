import { checkIndex } from "./arguments.ts";
import { gSaveContext } from "./play.ts";

export const PICTO_VALID_IN_SWAMP = 1;
export const PICTO_VALID_MONKEY = 2;
export const PICTO_VALID_BIG_OCTO = 3;
export const PICTO_VALID_LULU_HEAD = 4;
export const PICTO_VALID_LULU_RIGHT_ARM = 5;
export const PICTO_VALID_LULU_LEFT_ARM = 6;
export const PICTO_VALID_SCARECROW = 7;
export const PICTO_VALID_TINGLE = 8;
export const PICTO_VALID_PIRATE_GOOD = 9;
export const PICTO_VALID_DEKU_KING = 10;
export const PICTO_VALID_PIRATE_TOO_FAR = 11;

/**
 * Whether the game last saw a `PICTO_VALID_*` subject in the player's pictograph. It does not judge the picture anew.
 * The place and the numbers of these flags are unverified: try it in the game before you rely on it.
 */
export function Snap_CheckFlag(flag: number): boolean {
  checkIndex("Snap_CheckFlag", flag, 64, "a PICTO_VALID_* constant");
  const { saveInfo } = gSaveContext.save;
  return ((flag < 32 ? saveInfo.pictoFlags0 : saveInfo.pictoFlags1) & (1 << (flag % 32))) !== 0;
}
