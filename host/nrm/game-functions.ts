/** The section of the US ROM that holds the message code. It is no overlay, so it never moves. */
export const CODE_SECTION = { rom: 0x00b3_c000, vram: 0x800a_5ac0 } as const;

/** What a mod may call or hook. The loader refuses any address at which no function starts. */
export const GAME_FUNCTIONS = {
  Message_ShouldAdvance: 0x8014_7624,
  Message_CloseTextbox: 0x8014_77b4,
  Message_OpenText: 0x8015_0d08,
  Message_PauseMenu_ShowDescription: 0x8015_14b0,
  Message_StartTextbox: 0x8015_18b0,
  Message_ContinueTextbox: 0x8015_1938,
} as const;

export type GameFunction = keyof typeof GAME_FUNCTIONS;

export const isGameFunction = (name: string): name is GameFunction => Object.hasOwn(GAME_FUNCTIONS, name);

/** The events of `*` that are known to exist. */
export const GAME_EVENTS: readonly string[] = [
  "recomp_on_init",
  "recomp_on_play_main",
  "recomp_on_play_update",
  "recomp_after_play_update",
];

/** The imports of `*` that are known to exist. */
export const GAME_IMPORTS: readonly string[] = [
  "recomp_alloc",
  "recomp_free",
  "recomp_get_config_u32",
  "recomp_get_config_string",
  "recomp_get_mod_folder_path",
];
