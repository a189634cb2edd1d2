// Written by scripts/generate. Change the generator, not this file.

/** The addresses that value codes read. */
export const ADDRESS = {
  time: 0x801ef67c,
  day: 0x801ef688,
  timeSpeedOffset: 0x801ef684,
  playerName: 0x801ef69c,
  strayFairies: 0x801ef744,
  dekuPlaygroundPlayerName: 0x801ef74e,
  dekuPlaygroundHighScores: 0x801f04dc,
  skullTokenCount: 0x801f0530,
  highScores: 0x801f054c,
  lotteryCodes: 0x801f065c,
  spiderHouseMaskOrder: 0x801f0665,
  bomberCode: 0x801f066b,
  timerCurTimes: 0x801f3450,
  minigameScore: 0x801f35aa,
  cycleSceneFlags: 0x801f35d8,
  dungeonSceneSharedIndex: 0x801f3f38,
  itemPrices: 0x801c20c8,
} as const;

/** Offsets from the start of the `PlayState`. */
export const PLAY = {
  sceneId: 0xa4,
  player: 0x1ccc,
  rupeesSelected: 0x16980,
  rupeesTotal: 0x16984,
} as const;

export const PLAYER_HELD_ITEM = 328;
export const SCENE_FLAGS_SIZE = 20;
export const SWAMP_SPIDER_HOUSE = 39;

/** The character of each byte of a stored name. */
export const NAME_CHARACTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz -.";
