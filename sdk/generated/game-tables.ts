// Written by scripts/generate. Change the generator, not this file.

/** The addresses of the game's global variables. */
export const GLOBALS = {
  gSaveContext: 0x801ef670,
  gRegEditor: 0x801f3f60,
  gItemSlots: 0x801c2078,
  gUpgradeCapacities: 0x801c1e0c,
  gItemPrices: 0x801c20c8,
  sMessageTableNES: 0x801c6b98,
  sMessageTableCredits: 0x801cfb08,
  sNESFontWidths: 0x801d0470,
  iconByteToItemId: 0x801cff94,
} as const;

/** The characters of a player's name, by their bytes in the save file. */
export const NAME_ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz -.";

/** The names of the masks, by their `PLAYER_MASK_*` values. */
export const MASKS = [
  "none",
  "truth",
  "kafeis-mask",
  "all-night",
  "bunny",
  "keaton",
  "garo",
  "romani",
  "circus-leader",
  "postman",
  "couple",
  "great-fairy",
  "gibdo",
  "don-gero",
  "kamaro",
  "captain",
  "stone",
  "bremen",
  "blast",
  "scents",
  "giant",
  "fierce-deity",
  "goron",
  "zora",
  "deku",
] as const;

export const ITEM_SLOTS = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 18, 18, 18, 18, 18, 18, 18, 18, 18, 18, 18, 18,
  18, 18, 18, 18, 18, 18, 18, 18, 18, 18, 18, 5, 5, 5, 5, 5, 11, 11, 17, 17, 17, 29, 35, 41, 47, 40, 38, 25,
  32, 30, 44, 36, 37, 24, 39, 28, 43, 33, 42, 45, 27, 31, 26, 34, 46, 1, 1, 1,
] as const;

export const UPGRADE_MASKS = [7, 56, 448, 3584, 12288, 114688, 917504, 7340032] as const;

export const UPGRADE_SHIFTS = [0, 3, 6, 9, 12, 14, 17, 20] as const;

export const UPGRADE_CAPACITIES = [
  [0, 30, 40, 50],
  [0, 20, 30, 40],
  [0, 0, 0, 0],
  [0, 0, 0, 0],
  [99, 200, 500, 500],
  [0, 30, 40, 50],
  [0, 10, 20, 30],
  [0, 20, 30, 40],
] as const;

export const EQUIP_MASKS = [15, 240, 3840, 61440] as const;

export const EQUIP_SHIFTS = [0, 4, 8, 12] as const;
