// Written by scripts/generate. Change the generator, not this file.

export const PLAYER_FORM_FIERCE_DEITY = 0;
export const PLAYER_FORM_GORON = 1;
export const PLAYER_FORM_ZORA = 2;
export const PLAYER_FORM_DEKU = 3;
export const PLAYER_FORM_HUMAN = 4;
export const PLAYER_FORM_MAX = 5;
/** `PLAYER_FORM_FIERCE_DEITY` and the constants that go with it. */
export type PlayerTransformation =
  | typeof PLAYER_FORM_FIERCE_DEITY
  | typeof PLAYER_FORM_GORON
  | typeof PLAYER_FORM_ZORA
  | typeof PLAYER_FORM_DEKU
  | typeof PLAYER_FORM_HUMAN
  | typeof PLAYER_FORM_MAX;

export const PLAYER_MASK_NONE = 0;
export const PLAYER_MASK_TRUTH = 1;
export const PLAYER_MASK_KAFEIS_MASK = 2;
export const PLAYER_MASK_ALL_NIGHT = 3;
export const PLAYER_MASK_BUNNY = 4;
export const PLAYER_MASK_KEATON = 5;
export const PLAYER_MASK_GARO = 6;
export const PLAYER_MASK_ROMANI = 7;
export const PLAYER_MASK_CIRCUS_LEADER = 8;
export const PLAYER_MASK_POSTMAN = 9;
export const PLAYER_MASK_COUPLE = 0x0a;
export const PLAYER_MASK_GREAT_FAIRY = 0x0b;
export const PLAYER_MASK_GIBDO = 0x0c;
export const PLAYER_MASK_DON_GERO = 0x0d;
export const PLAYER_MASK_KAMARO = 0x0e;
export const PLAYER_MASK_CAPTAIN = 0x0f;
export const PLAYER_MASK_STONE = 0x10;
export const PLAYER_MASK_BREMEN = 0x11;
export const PLAYER_MASK_BLAST = 0x12;
export const PLAYER_MASK_SCENTS = 0x13;
export const PLAYER_MASK_GIANT = 0x14;
export const PLAYER_MASK_FIERCE_DEITY = 0x15;
export const PLAYER_MASK_GORON = 0x16;
export const PLAYER_MASK_ZORA = 0x17;
export const PLAYER_MASK_DEKU = 0x18;
export const PLAYER_MASK_MAX = 0x19;
/** `PLAYER_MASK_NONE` and the constants that go with it. */
export type PlayerMask =
  | typeof PLAYER_MASK_NONE
  | typeof PLAYER_MASK_TRUTH
  | typeof PLAYER_MASK_KAFEIS_MASK
  | typeof PLAYER_MASK_ALL_NIGHT
  | typeof PLAYER_MASK_BUNNY
  | typeof PLAYER_MASK_KEATON
  | typeof PLAYER_MASK_GARO
  | typeof PLAYER_MASK_ROMANI
  | typeof PLAYER_MASK_CIRCUS_LEADER
  | typeof PLAYER_MASK_POSTMAN
  | typeof PLAYER_MASK_COUPLE
  | typeof PLAYER_MASK_GREAT_FAIRY
  | typeof PLAYER_MASK_GIBDO
  | typeof PLAYER_MASK_DON_GERO
  | typeof PLAYER_MASK_KAMARO
  | typeof PLAYER_MASK_CAPTAIN
  | typeof PLAYER_MASK_STONE
  | typeof PLAYER_MASK_BREMEN
  | typeof PLAYER_MASK_BLAST
  | typeof PLAYER_MASK_SCENTS
  | typeof PLAYER_MASK_GIANT
  | typeof PLAYER_MASK_FIERCE_DEITY
  | typeof PLAYER_MASK_GORON
  | typeof PLAYER_MASK_ZORA
  | typeof PLAYER_MASK_DEKU
  | typeof PLAYER_MASK_MAX;

export const ITEM_OCARINA_OF_TIME = 0;
export const ITEM_BOW = 1;
export const ITEM_ARROW_FIRE = 2;
export const ITEM_ARROW_ICE = 3;
export const ITEM_ARROW_LIGHT = 4;
export const ITEM_OCARINA_FAIRY = 5;
export const ITEM_BOMB = 6;
export const ITEM_BOMBCHU = 7;
export const ITEM_DEKU_STICK = 8;
export const ITEM_DEKU_NUT = 9;
export const ITEM_MAGIC_BEANS = 0x0a;
export const ITEM_SLINGSHOT = 0x0b;
export const ITEM_POWDER_KEG = 0x0c;
export const ITEM_PICTOGRAPH_BOX = 0x0d;
export const ITEM_LENS_OF_TRUTH = 0x0e;
export const ITEM_HOOKSHOT = 0x0f;
export const ITEM_SWORD_GREAT_FAIRY = 0x10;
export const ITEM_LONGSHOT = 0x11;
export const ITEM_BOTTLE = 0x12;
export const ITEM_POTION_RED = 0x13;
export const ITEM_POTION_GREEN = 0x14;
export const ITEM_POTION_BLUE = 0x15;
export const ITEM_FAIRY = 0x16;
export const ITEM_DEKU_PRINCESS = 0x17;
export const ITEM_MILK_BOTTLE = 0x18;
export const ITEM_MILK_HALF = 0x19;
export const ITEM_FISH = 0x1a;
export const ITEM_BUG = 0x1b;
export const ITEM_BLUE_FIRE = 0x1c;
export const ITEM_POE = 0x1d;
export const ITEM_BIG_POE = 0x1e;
export const ITEM_SPRING_WATER = 0x1f;
export const ITEM_HOT_SPRING_WATER = 0x20;
export const ITEM_ZORA_EGG = 0x21;
export const ITEM_GOLD_DUST = 0x22;
export const ITEM_MUSHROOM = 0x23;
export const ITEM_SEAHORSE = 0x24;
export const ITEM_CHATEAU = 0x25;
export const ITEM_HYLIAN_LOACH = 0x26;
export const ITEM_OBABA_DRINK = 0x27;
export const ITEM_MOONS_TEAR = 0x28;
export const ITEM_DEED_LAND = 0x29;
export const ITEM_DEED_SWAMP = 0x2a;
export const ITEM_DEED_MOUNTAIN = 0x2b;
export const ITEM_DEED_OCEAN = 0x2c;
export const ITEM_ROOM_KEY = 0x2d;
export const ITEM_LETTER_MAMA = 0x2e;
export const ITEM_LETTER_TO_KAFEI = 0x2f;
export const ITEM_PENDANT_OF_MEMORIES = 0x30;
export const ITEM_TINGLE_MAP = 0x31;
export const ITEM_MASK_DEKU = 0x32;
export const ITEM_MASK_GORON = 0x33;
export const ITEM_MASK_ZORA = 0x34;
export const ITEM_MASK_FIERCE_DEITY = 0x35;
export const ITEM_MASK_TRUTH = 0x36;
export const ITEM_MASK_KAFEIS_MASK = 0x37;
export const ITEM_MASK_ALL_NIGHT = 0x38;
export const ITEM_MASK_BUNNY = 0x39;
export const ITEM_MASK_KEATON = 0x3a;
export const ITEM_MASK_GARO = 0x3b;
export const ITEM_MASK_ROMANI = 0x3c;
export const ITEM_MASK_CIRCUS_LEADER = 0x3d;
export const ITEM_MASK_POSTMAN = 0x3e;
export const ITEM_MASK_COUPLE = 0x3f;
export const ITEM_MASK_GREAT_FAIRY = 0x40;
export const ITEM_MASK_GIBDO = 0x41;
export const ITEM_MASK_DON_GERO = 0x42;
export const ITEM_MASK_KAMARO = 0x43;
export const ITEM_MASK_CAPTAIN = 0x44;
export const ITEM_MASK_STONE = 0x45;
export const ITEM_MASK_BREMEN = 0x46;
export const ITEM_MASK_BLAST = 0x47;
export const ITEM_MASK_SCENTS = 0x48;
export const ITEM_MASK_GIANT = 0x49;
export const ITEM_BOW_FIRE = 0x4a;
export const ITEM_BOW_ICE = 0x4b;
export const ITEM_BOW_LIGHT = 0x4c;
export const ITEM_SWORD_KOKIRI = 0x4d;
export const ITEM_SWORD_RAZOR = 0x4e;
export const ITEM_SWORD_GILDED = 0x4f;
export const ITEM_SWORD_DEITY = 0x50;
export const ITEM_SHIELD_HERO = 0x51;
export const ITEM_SHIELD_MIRROR = 0x52;
export const ITEM_QUIVER_30 = 0x53;
export const ITEM_QUIVER_40 = 0x54;
export const ITEM_QUIVER_50 = 0x55;
export const ITEM_BOMB_BAG_20 = 0x56;
export const ITEM_BOMB_BAG_30 = 0x57;
export const ITEM_BOMB_BAG_40 = 0x58;
export const ITEM_WALLET_DEFAULT = 0x59;
export const ITEM_WALLET_ADULT = 0x5a;
export const ITEM_WALLET_GIANT = 0x5b;
export const ITEM_FISHING_ROD = 0x5c;
export const ITEM_REMAINS_ODOLWA = 0x5d;
export const ITEM_REMAINS_GOHT = 0x5e;
export const ITEM_REMAINS_GYORG = 0x5f;
export const ITEM_REMAINS_TWINMOLD = 0x60;
export const ITEM_SONG_SONATA = 0x61;
export const ITEM_SONG_LULLABY = 0x62;
export const ITEM_SONG_NOVA = 0x63;
export const ITEM_SONG_ELEGY = 0x64;
export const ITEM_SONG_OATH = 0x65;
export const ITEM_SONG_SARIA = 0x66;
export const ITEM_SONG_TIME = 0x67;
export const ITEM_SONG_HEALING = 0x68;
export const ITEM_SONG_EPONA = 0x69;
export const ITEM_SONG_SOARING = 0x6a;
export const ITEM_SONG_STORMS = 0x6b;
export const ITEM_SONG_SUN = 0x6c;
export const ITEM_BOMBERS_NOTEBOOK = 0x6d;
export const ITEM_SKULL_TOKEN = 0x6e;
export const ITEM_HEART_CONTAINER = 0x6f;
export const ITEM_HEART_PIECE = 0x70;
export const ITEM_71 = 0x71;
export const ITEM_72 = 0x72;
export const ITEM_SONG_LULLABY_INTRO = 0x73;
export const ITEM_KEY_BOSS = 0x74;
export const ITEM_COMPASS = 0x75;
export const ITEM_DUNGEON_MAP = 0x76;
export const ITEM_STRAY_FAIRIES = 0x77;
export const ITEM_KEY_SMALL = 0x78;
export const ITEM_MAGIC_JAR_SMALL = 0x79;
export const ITEM_MAGIC_JAR_BIG = 0x7a;
export const ITEM_HEART_PIECE_2 = 0x7b;
export const ITEM_INVALID_1 = 0x7c;
export const ITEM_INVALID_2 = 0x7d;
export const ITEM_INVALID_3 = 0x7e;
export const ITEM_INVALID_4 = 0x7f;
export const ITEM_INVALID_5 = 0x80;
export const ITEM_INVALID_6 = 0x81;
export const ITEM_INVALID_7 = 0x82;
export const ITEM_RECOVERY_HEART = 0x83;
export const ITEM_RUPEE_GREEN = 0x84;
export const ITEM_RUPEE_BLUE = 0x85;
export const ITEM_RUPEE_10 = 0x86;
export const ITEM_RUPEE_RED = 0x87;
export const ITEM_RUPEE_PURPLE = 0x88;
export const ITEM_RUPEE_SILVER = 0x89;
export const ITEM_RUPEE_HUGE = 0x8a;
export const ITEM_DEKU_STICKS_5 = 0x8b;
export const ITEM_DEKU_STICKS_10 = 0x8c;
export const ITEM_DEKU_NUTS_5 = 0x8d;
export const ITEM_DEKU_NUTS_10 = 0x8e;
export const ITEM_BOMBS_5 = 0x8f;
export const ITEM_BOMBS_10 = 0x90;
export const ITEM_BOMBS_20 = 0x91;
export const ITEM_BOMBS_30 = 0x92;
export const ITEM_ARROWS_10 = 0x93;
export const ITEM_ARROWS_30 = 0x94;
export const ITEM_ARROWS_40 = 0x95;
export const ITEM_ARROWS_50 = 0x96;
export const ITEM_BOMBCHUS_20 = 0x97;
export const ITEM_BOMBCHUS_10 = 0x98;
export const ITEM_BOMBCHUS_1 = 0x99;
export const ITEM_BOMBCHUS_5 = 0x9a;
export const ITEM_DEKU_STICK_UPGRADE_20 = 0x9b;
export const ITEM_DEKU_STICK_UPGRADE_30 = 0x9c;
export const ITEM_DEKU_NUT_UPGRADE_30 = 0x9d;
export const ITEM_DEKU_NUT_UPGRADE_40 = 0x9e;
export const ITEM_CHATEAU_2 = 0x9f;
export const ITEM_MILK = 0xa0;
export const ITEM_GOLD_DUST_2 = 0xa1;
export const ITEM_HYLIAN_LOACH_2 = 0xa2;
export const ITEM_SEAHORSE_CAUGHT = 0xa3;
export const ITEM_MAP_POINT_GREAT_BAY = 0xa4;
export const ITEM_MAP_POINT_ZORA_HALL = 0xa5;
export const ITEM_MAP_POINT_ROMANI_RANCH = 0xa6;
export const ITEM_MAP_POINT_DEKU_PALACE = 0xa7;
export const ITEM_MAP_POINT_WOODFALL = 0xa8;
export const ITEM_MAP_POINT_CLOCK_TOWN = 0xa9;
export const ITEM_MAP_POINT_SNOWHEAD = 0xaa;
export const ITEM_MAP_POINT_IKANA_GRAVEYARD = 0xab;
export const ITEM_MAP_POINT_IKANA_CANYON = 0xac;
export const ITEM_MAP_POINT_GORON_VILLAGE = 0xad;
export const ITEM_MAP_POINT_STONE_TOWER = 0xae;
export const ITEM_MAP_POINT_GREAT_BAY_COAST = 0xaf;
export const ITEM_MAP_POINT_SOUTHERN_SWAMP = 0xb0;
export const ITEM_MAP_POINT_MOUNTAIN_VILLAGE = 0xb1;
export const ITEM_MAP_POINT_MILK_ROAD = 0xb2;
export const ITEM_MAP_POINT_ZORA_CAPE = 0xb3;
export const ITEM_B4 = 0xb4;
export const ITEM_B5 = 0xb5;
export const ITEM_B6 = 0xb6;
export const ITEM_B7 = 0xb7;
export const ITEM_B8 = 0xb8;
export const ITEM_B9 = 0xb9;
export const ITEM_BA = 0xba;
export const ITEM_BB = 0xbb;
export const ITEM_BC = 0xbc;
export const ITEM_BD = 0xbd;
export const ITEM_BE = 0xbe;
export const ITEM_BF = 0xbf;
export const ITEM_C0 = 0xc0;
export const ITEM_C1 = 0xc1;
export const ITEM_C2 = 0xc2;
export const ITEM_C3 = 0xc3;
export const ITEM_C4 = 0xc4;
export const ITEM_C5 = 0xc5;
export const ITEM_C6 = 0xc6;
export const ITEM_C7 = 0xc7;
export const ITEM_C8 = 0xc8;
export const ITEM_C9 = 0xc9;
export const ITEM_CA = 0xca;
export const ITEM_CB = 0xcb;
export const ITEM_CC = 0xcc;
export const ITEM_F0 = 0xf0;
export const ITEM_F1 = 0xf1;
export const ITEM_F2 = 0xf2;
export const ITEM_FC = 0xfc;
export const ITEM_FD = 0xfd;
export const ITEM_FE = 0xfe;
export const ITEM_NONE = 0xff;
/** `ITEM_OCARINA_OF_TIME` and the constants that go with it. */
export type ItemId =
  | typeof ITEM_OCARINA_OF_TIME
  | typeof ITEM_BOW
  | typeof ITEM_ARROW_FIRE
  | typeof ITEM_ARROW_ICE
  | typeof ITEM_ARROW_LIGHT
  | typeof ITEM_OCARINA_FAIRY
  | typeof ITEM_BOMB
  | typeof ITEM_BOMBCHU
  | typeof ITEM_DEKU_STICK
  | typeof ITEM_DEKU_NUT
  | typeof ITEM_MAGIC_BEANS
  | typeof ITEM_SLINGSHOT
  | typeof ITEM_POWDER_KEG
  | typeof ITEM_PICTOGRAPH_BOX
  | typeof ITEM_LENS_OF_TRUTH
  | typeof ITEM_HOOKSHOT
  | typeof ITEM_SWORD_GREAT_FAIRY
  | typeof ITEM_LONGSHOT
  | typeof ITEM_BOTTLE
  | typeof ITEM_POTION_RED
  | typeof ITEM_POTION_GREEN
  | typeof ITEM_POTION_BLUE
  | typeof ITEM_FAIRY
  | typeof ITEM_DEKU_PRINCESS
  | typeof ITEM_MILK_BOTTLE
  | typeof ITEM_MILK_HALF
  | typeof ITEM_FISH
  | typeof ITEM_BUG
  | typeof ITEM_BLUE_FIRE
  | typeof ITEM_POE
  | typeof ITEM_BIG_POE
  | typeof ITEM_SPRING_WATER
  | typeof ITEM_HOT_SPRING_WATER
  | typeof ITEM_ZORA_EGG
  | typeof ITEM_GOLD_DUST
  | typeof ITEM_MUSHROOM
  | typeof ITEM_SEAHORSE
  | typeof ITEM_CHATEAU
  | typeof ITEM_HYLIAN_LOACH
  | typeof ITEM_OBABA_DRINK
  | typeof ITEM_MOONS_TEAR
  | typeof ITEM_DEED_LAND
  | typeof ITEM_DEED_SWAMP
  | typeof ITEM_DEED_MOUNTAIN
  | typeof ITEM_DEED_OCEAN
  | typeof ITEM_ROOM_KEY
  | typeof ITEM_LETTER_MAMA
  | typeof ITEM_LETTER_TO_KAFEI
  | typeof ITEM_PENDANT_OF_MEMORIES
  | typeof ITEM_TINGLE_MAP
  | typeof ITEM_MASK_DEKU
  | typeof ITEM_MASK_GORON
  | typeof ITEM_MASK_ZORA
  | typeof ITEM_MASK_FIERCE_DEITY
  | typeof ITEM_MASK_TRUTH
  | typeof ITEM_MASK_KAFEIS_MASK
  | typeof ITEM_MASK_ALL_NIGHT
  | typeof ITEM_MASK_BUNNY
  | typeof ITEM_MASK_KEATON
  | typeof ITEM_MASK_GARO
  | typeof ITEM_MASK_ROMANI
  | typeof ITEM_MASK_CIRCUS_LEADER
  | typeof ITEM_MASK_POSTMAN
  | typeof ITEM_MASK_COUPLE
  | typeof ITEM_MASK_GREAT_FAIRY
  | typeof ITEM_MASK_GIBDO
  | typeof ITEM_MASK_DON_GERO
  | typeof ITEM_MASK_KAMARO
  | typeof ITEM_MASK_CAPTAIN
  | typeof ITEM_MASK_STONE
  | typeof ITEM_MASK_BREMEN
  | typeof ITEM_MASK_BLAST
  | typeof ITEM_MASK_SCENTS
  | typeof ITEM_MASK_GIANT
  | typeof ITEM_BOW_FIRE
  | typeof ITEM_BOW_ICE
  | typeof ITEM_BOW_LIGHT
  | typeof ITEM_SWORD_KOKIRI
  | typeof ITEM_SWORD_RAZOR
  | typeof ITEM_SWORD_GILDED
  | typeof ITEM_SWORD_DEITY
  | typeof ITEM_SHIELD_HERO
  | typeof ITEM_SHIELD_MIRROR
  | typeof ITEM_QUIVER_30
  | typeof ITEM_QUIVER_40
  | typeof ITEM_QUIVER_50
  | typeof ITEM_BOMB_BAG_20
  | typeof ITEM_BOMB_BAG_30
  | typeof ITEM_BOMB_BAG_40
  | typeof ITEM_WALLET_DEFAULT
  | typeof ITEM_WALLET_ADULT
  | typeof ITEM_WALLET_GIANT
  | typeof ITEM_FISHING_ROD
  | typeof ITEM_REMAINS_ODOLWA
  | typeof ITEM_REMAINS_GOHT
  | typeof ITEM_REMAINS_GYORG
  | typeof ITEM_REMAINS_TWINMOLD
  | typeof ITEM_SONG_SONATA
  | typeof ITEM_SONG_LULLABY
  | typeof ITEM_SONG_NOVA
  | typeof ITEM_SONG_ELEGY
  | typeof ITEM_SONG_OATH
  | typeof ITEM_SONG_SARIA
  | typeof ITEM_SONG_TIME
  | typeof ITEM_SONG_HEALING
  | typeof ITEM_SONG_EPONA
  | typeof ITEM_SONG_SOARING
  | typeof ITEM_SONG_STORMS
  | typeof ITEM_SONG_SUN
  | typeof ITEM_BOMBERS_NOTEBOOK
  | typeof ITEM_SKULL_TOKEN
  | typeof ITEM_HEART_CONTAINER
  | typeof ITEM_HEART_PIECE
  | typeof ITEM_71
  | typeof ITEM_72
  | typeof ITEM_SONG_LULLABY_INTRO
  | typeof ITEM_KEY_BOSS
  | typeof ITEM_COMPASS
  | typeof ITEM_DUNGEON_MAP
  | typeof ITEM_STRAY_FAIRIES
  | typeof ITEM_KEY_SMALL
  | typeof ITEM_MAGIC_JAR_SMALL
  | typeof ITEM_MAGIC_JAR_BIG
  | typeof ITEM_HEART_PIECE_2
  | typeof ITEM_INVALID_1
  | typeof ITEM_INVALID_2
  | typeof ITEM_INVALID_3
  | typeof ITEM_INVALID_4
  | typeof ITEM_INVALID_5
  | typeof ITEM_INVALID_6
  | typeof ITEM_INVALID_7
  | typeof ITEM_RECOVERY_HEART
  | typeof ITEM_RUPEE_GREEN
  | typeof ITEM_RUPEE_BLUE
  | typeof ITEM_RUPEE_10
  | typeof ITEM_RUPEE_RED
  | typeof ITEM_RUPEE_PURPLE
  | typeof ITEM_RUPEE_SILVER
  | typeof ITEM_RUPEE_HUGE
  | typeof ITEM_DEKU_STICKS_5
  | typeof ITEM_DEKU_STICKS_10
  | typeof ITEM_DEKU_NUTS_5
  | typeof ITEM_DEKU_NUTS_10
  | typeof ITEM_BOMBS_5
  | typeof ITEM_BOMBS_10
  | typeof ITEM_BOMBS_20
  | typeof ITEM_BOMBS_30
  | typeof ITEM_ARROWS_10
  | typeof ITEM_ARROWS_30
  | typeof ITEM_ARROWS_40
  | typeof ITEM_ARROWS_50
  | typeof ITEM_BOMBCHUS_20
  | typeof ITEM_BOMBCHUS_10
  | typeof ITEM_BOMBCHUS_1
  | typeof ITEM_BOMBCHUS_5
  | typeof ITEM_DEKU_STICK_UPGRADE_20
  | typeof ITEM_DEKU_STICK_UPGRADE_30
  | typeof ITEM_DEKU_NUT_UPGRADE_30
  | typeof ITEM_DEKU_NUT_UPGRADE_40
  | typeof ITEM_CHATEAU_2
  | typeof ITEM_MILK
  | typeof ITEM_GOLD_DUST_2
  | typeof ITEM_HYLIAN_LOACH_2
  | typeof ITEM_SEAHORSE_CAUGHT
  | typeof ITEM_MAP_POINT_GREAT_BAY
  | typeof ITEM_MAP_POINT_ZORA_HALL
  | typeof ITEM_MAP_POINT_ROMANI_RANCH
  | typeof ITEM_MAP_POINT_DEKU_PALACE
  | typeof ITEM_MAP_POINT_WOODFALL
  | typeof ITEM_MAP_POINT_CLOCK_TOWN
  | typeof ITEM_MAP_POINT_SNOWHEAD
  | typeof ITEM_MAP_POINT_IKANA_GRAVEYARD
  | typeof ITEM_MAP_POINT_IKANA_CANYON
  | typeof ITEM_MAP_POINT_GORON_VILLAGE
  | typeof ITEM_MAP_POINT_STONE_TOWER
  | typeof ITEM_MAP_POINT_GREAT_BAY_COAST
  | typeof ITEM_MAP_POINT_SOUTHERN_SWAMP
  | typeof ITEM_MAP_POINT_MOUNTAIN_VILLAGE
  | typeof ITEM_MAP_POINT_MILK_ROAD
  | typeof ITEM_MAP_POINT_ZORA_CAPE
  | typeof ITEM_B4
  | typeof ITEM_B5
  | typeof ITEM_B6
  | typeof ITEM_B7
  | typeof ITEM_B8
  | typeof ITEM_B9
  | typeof ITEM_BA
  | typeof ITEM_BB
  | typeof ITEM_BC
  | typeof ITEM_BD
  | typeof ITEM_BE
  | typeof ITEM_BF
  | typeof ITEM_C0
  | typeof ITEM_C1
  | typeof ITEM_C2
  | typeof ITEM_C3
  | typeof ITEM_C4
  | typeof ITEM_C5
  | typeof ITEM_C6
  | typeof ITEM_C7
  | typeof ITEM_C8
  | typeof ITEM_C9
  | typeof ITEM_CA
  | typeof ITEM_CB
  | typeof ITEM_CC
  | typeof ITEM_F0
  | typeof ITEM_F1
  | typeof ITEM_F2
  | typeof ITEM_FC
  | typeof ITEM_FD
  | typeof ITEM_FE
  | typeof ITEM_NONE;

export const SLOT_OCARINA = 0;
export const SLOT_BOW = 1;
export const SLOT_ARROW_FIRE = 2;
export const SLOT_ARROW_ICE = 3;
export const SLOT_ARROW_LIGHT = 4;
export const SLOT_TRADE_DEED = 5;
export const SLOT_BOMB = 6;
export const SLOT_BOMBCHU = 7;
export const SLOT_DEKU_STICK = 8;
export const SLOT_DEKU_NUT = 9;
export const SLOT_MAGIC_BEANS = 0x0a;
export const SLOT_TRADE_KEY_MAMA = 0x0b;
export const SLOT_POWDER_KEG = 0x0c;
export const SLOT_PICTOGRAPH_BOX = 0x0d;
export const SLOT_LENS_OF_TRUTH = 0x0e;
export const SLOT_HOOKSHOT = 0x0f;
export const SLOT_SWORD_GREAT_FAIRY = 0x10;
export const SLOT_TRADE_COUPLE = 0x11;
export const SLOT_BOTTLE_1 = 0x12;
export const SLOT_BOTTLE_2 = 0x13;
export const SLOT_BOTTLE_3 = 0x14;
export const SLOT_BOTTLE_4 = 0x15;
export const SLOT_BOTTLE_5 = 0x16;
export const SLOT_BOTTLE_6 = 0x17;
export const SLOT_MASK_POSTMAN = 0x18;
export const SLOT_MASK_ALL_NIGHT = 0x19;
export const SLOT_MASK_BLAST = 0x1a;
export const SLOT_MASK_STONE = 0x1b;
export const SLOT_MASK_GREAT_FAIRY = 0x1c;
export const SLOT_MASK_DEKU = 0x1d;
export const SLOT_MASK_KEATON = 0x1e;
export const SLOT_MASK_BREMEN = 0x1f;
export const SLOT_MASK_BUNNY = 0x20;
export const SLOT_MASK_DON_GERO = 0x21;
export const SLOT_MASK_SCENTS = 0x22;
export const SLOT_MASK_GORON = 0x23;
export const SLOT_MASK_ROMANI = 0x24;
export const SLOT_MASK_CIRCUS_LEADER = 0x25;
export const SLOT_MASK_KAFEIS_MASK = 0x26;
export const SLOT_MASK_COUPLE = 0x27;
export const SLOT_MASK_TRUTH = 0x28;
export const SLOT_MASK_ZORA = 0x29;
export const SLOT_MASK_KAMARO = 0x2a;
export const SLOT_MASK_GIBDO = 0x2b;
export const SLOT_MASK_GARO = 0x2c;
export const SLOT_MASK_CAPTAIN = 0x2d;
export const SLOT_MASK_GIANT = 0x2e;
export const SLOT_MASK_FIERCE_DEITY = 0x2f;
export const SLOT_NONE = 0xff;
/** `SLOT_OCARINA` and the constants that go with it. */
export type InventorySlot =
  | typeof SLOT_OCARINA
  | typeof SLOT_BOW
  | typeof SLOT_ARROW_FIRE
  | typeof SLOT_ARROW_ICE
  | typeof SLOT_ARROW_LIGHT
  | typeof SLOT_TRADE_DEED
  | typeof SLOT_BOMB
  | typeof SLOT_BOMBCHU
  | typeof SLOT_DEKU_STICK
  | typeof SLOT_DEKU_NUT
  | typeof SLOT_MAGIC_BEANS
  | typeof SLOT_TRADE_KEY_MAMA
  | typeof SLOT_POWDER_KEG
  | typeof SLOT_PICTOGRAPH_BOX
  | typeof SLOT_LENS_OF_TRUTH
  | typeof SLOT_HOOKSHOT
  | typeof SLOT_SWORD_GREAT_FAIRY
  | typeof SLOT_TRADE_COUPLE
  | typeof SLOT_BOTTLE_1
  | typeof SLOT_BOTTLE_2
  | typeof SLOT_BOTTLE_3
  | typeof SLOT_BOTTLE_4
  | typeof SLOT_BOTTLE_5
  | typeof SLOT_BOTTLE_6
  | typeof SLOT_MASK_POSTMAN
  | typeof SLOT_MASK_ALL_NIGHT
  | typeof SLOT_MASK_BLAST
  | typeof SLOT_MASK_STONE
  | typeof SLOT_MASK_GREAT_FAIRY
  | typeof SLOT_MASK_DEKU
  | typeof SLOT_MASK_KEATON
  | typeof SLOT_MASK_BREMEN
  | typeof SLOT_MASK_BUNNY
  | typeof SLOT_MASK_DON_GERO
  | typeof SLOT_MASK_SCENTS
  | typeof SLOT_MASK_GORON
  | typeof SLOT_MASK_ROMANI
  | typeof SLOT_MASK_CIRCUS_LEADER
  | typeof SLOT_MASK_KAFEIS_MASK
  | typeof SLOT_MASK_COUPLE
  | typeof SLOT_MASK_TRUTH
  | typeof SLOT_MASK_ZORA
  | typeof SLOT_MASK_KAMARO
  | typeof SLOT_MASK_GIBDO
  | typeof SLOT_MASK_GARO
  | typeof SLOT_MASK_CAPTAIN
  | typeof SLOT_MASK_GIANT
  | typeof SLOT_MASK_FIERCE_DEITY
  | typeof SLOT_NONE;

export const QUEST_REMAINS_ODOLWA = 0;
export const QUEST_REMAINS_GOHT = 1;
export const QUEST_REMAINS_GYORG = 2;
export const QUEST_REMAINS_TWINMOLD = 3;
export const QUEST_SHIELD = 4;
export const QUEST_SWORD = 5;
export const QUEST_SONG_SONATA = 6;
export const QUEST_SONG_LULLABY = 7;
export const QUEST_SONG_BOSSA_NOVA = 8;
export const QUEST_SONG_ELEGY = 9;
export const QUEST_SONG_OATH = 0x0a;
export const QUEST_SONG_SARIA = 0x0b;
export const QUEST_SONG_TIME = 0x0c;
export const QUEST_SONG_HEALING = 0x0d;
export const QUEST_SONG_EPONA = 0x0e;
export const QUEST_SONG_SOARING = 0x0f;
export const QUEST_SONG_STORMS = 0x10;
export const QUEST_SONG_SUN = 0x11;
export const QUEST_BOMBERS_NOTEBOOK = 0x12;
export const QUEST_QUIVER = 0x13;
export const QUEST_BOMB_BAG = 0x14;
export const QUEST_SKULL_TOKEN = 0x15;
export const QUEST_HEART_PIECE = 0x16;
export const QUEST_17 = 0x17;
export const QUEST_SONG_LULLABY_INTRO = 0x18;
export const QUEST_PICTOGRAPH = 0x19;
export const QUEST_HEART_PIECE_COUNT = 0x1c;
/** `QUEST_REMAINS_ODOLWA` and the constants that go with it. */
export type QuestItem =
  | typeof QUEST_REMAINS_ODOLWA
  | typeof QUEST_REMAINS_GOHT
  | typeof QUEST_REMAINS_GYORG
  | typeof QUEST_REMAINS_TWINMOLD
  | typeof QUEST_SHIELD
  | typeof QUEST_SWORD
  | typeof QUEST_SONG_SONATA
  | typeof QUEST_SONG_LULLABY
  | typeof QUEST_SONG_BOSSA_NOVA
  | typeof QUEST_SONG_ELEGY
  | typeof QUEST_SONG_OATH
  | typeof QUEST_SONG_SARIA
  | typeof QUEST_SONG_TIME
  | typeof QUEST_SONG_HEALING
  | typeof QUEST_SONG_EPONA
  | typeof QUEST_SONG_SOARING
  | typeof QUEST_SONG_STORMS
  | typeof QUEST_SONG_SUN
  | typeof QUEST_BOMBERS_NOTEBOOK
  | typeof QUEST_QUIVER
  | typeof QUEST_BOMB_BAG
  | typeof QUEST_SKULL_TOKEN
  | typeof QUEST_HEART_PIECE
  | typeof QUEST_17
  | typeof QUEST_SONG_LULLABY_INTRO
  | typeof QUEST_PICTOGRAPH
  | typeof QUEST_HEART_PIECE_COUNT;

export const SCENE_20SICHITAI2 = 0;
export const SCENE_UNSET_01 = 1;
export const SCENE_UNSET_02 = 2;
export const SCENE_UNSET_03 = 3;
export const SCENE_UNSET_04 = 4;
export const SCENE_UNSET_05 = 5;
export const SCENE_UNSET_06 = 6;
export const SCENE_KAKUSIANA = 7;
export const SCENE_SPOT00 = 8;
export const SCENE_UNSET_09 = 9;
export const SCENE_WITCH_SHOP = 0x0a;
export const SCENE_LAST_BS = 0x0b;
export const SCENE_HAKASHITA = 0x0c;
export const SCENE_AYASHIISHOP = 0x0d;
export const SCENE_UNSET_0E = 0x0e;
export const SCENE_UNSET_0F = 0x0f;
export const SCENE_OMOYA = 0x10;
export const SCENE_BOWLING = 0x11;
export const SCENE_SONCHONOIE = 0x12;
export const SCENE_IKANA = 0x13;
export const SCENE_KAIZOKU = 0x14;
export const SCENE_MILK_BAR = 0x15;
export const SCENE_INISIE_N = 0x16;
export const SCENE_TAKARAYA = 0x17;
export const SCENE_INISIE_R = 0x18;
export const SCENE_OKUJOU = 0x19;
export const SCENE_OPENINGDAN = 0x1a;
export const SCENE_MITURIN = 0x1b;
export const SCENE_13HUBUKINOMITI = 0x1c;
export const SCENE_CASTLE = 0x1d;
export const SCENE_DEKUTES = 0x1e;
export const SCENE_MITURIN_BS = 0x1f;
export const SCENE_SYATEKI_MIZU = 0x20;
export const SCENE_HAKUGIN = 0x21;
export const SCENE_ROMANYMAE = 0x22;
export const SCENE_PIRATE = 0x23;
export const SCENE_SYATEKI_MORI = 0x24;
export const SCENE_SINKAI = 0x25;
export const SCENE_YOUSEI_IZUMI = 0x26;
export const SCENE_KINSTA1 = 0x27;
export const SCENE_KINDAN2 = 0x28;
export const SCENE_TENMON_DAI = 0x29;
export const SCENE_LAST_DEKU = 0x2a;
export const SCENE_22DEKUCITY = 0x2b;
export const SCENE_KAJIYA = 0x2c;
export const SCENE_00KEIKOKU = 0x2d;
export const SCENE_POSTHOUSE = 0x2e;
export const SCENE_LABO = 0x2f;
export const SCENE_DANPEI2TEST = 0x30;
export const SCENE_UNSET_31 = 0x31;
export const SCENE_16GORON_HOUSE = 0x32;
export const SCENE_33ZORACITY = 0x33;
export const SCENE_8ITEMSHOP = 0x34;
export const SCENE_F01 = 0x35;
export const SCENE_INISIE_BS = 0x36;
export const SCENE_30GYOSON = 0x37;
export const SCENE_31MISAKI = 0x38;
export const SCENE_TAKARAKUJI = 0x39;
export const SCENE_UNSET_3A = 0x3a;
export const SCENE_TORIDE = 0x3b;
export const SCENE_FISHERMAN = 0x3c;
export const SCENE_GORONSHOP = 0x3d;
export const SCENE_DEKU_KING = 0x3e;
export const SCENE_LAST_GORON = 0x3f;
export const SCENE_24KEMONOMITI = 0x40;
export const SCENE_F01_B = 0x41;
export const SCENE_F01C = 0x42;
export const SCENE_BOTI = 0x43;
export const SCENE_HAKUGIN_BS = 0x44;
export const SCENE_20SICHITAI = 0x45;
export const SCENE_21MITURINMAE = 0x46;
export const SCENE_LAST_ZORA = 0x47;
export const SCENE_11GORONNOSATO2 = 0x48;
export const SCENE_SEA = 0x49;
export const SCENE_35TAKI = 0x4a;
export const SCENE_REDEAD = 0x4b;
export const SCENE_BANDROOM = 0x4c;
export const SCENE_11GORONNOSATO = 0x4d;
export const SCENE_GORON_HAKA = 0x4e;
export const SCENE_SECOM = 0x4f;
export const SCENE_10YUKIYAMANOMURA = 0x50;
export const SCENE_TOUGITES = 0x51;
export const SCENE_DANPEI = 0x52;
export const SCENE_IKANAMAE = 0x53;
export const SCENE_DOUJOU = 0x54;
export const SCENE_MUSICHOUSE = 0x55;
export const SCENE_IKNINSIDE = 0x56;
export const SCENE_MAP_SHOP = 0x57;
export const SCENE_F40 = 0x58;
export const SCENE_F41 = 0x59;
export const SCENE_10YUKIYAMANOMURA2 = 0x5a;
export const SCENE_14YUKIDAMANOMITI = 0x5b;
export const SCENE_12HAKUGINMAE = 0x5c;
export const SCENE_17SETUGEN = 0x5d;
export const SCENE_17SETUGEN2 = 0x5e;
export const SCENE_SEA_BS = 0x5f;
export const SCENE_RANDOM = 0x60;
export const SCENE_YADOYA = 0x61;
export const SCENE_KONPEKI_ENT = 0x62;
export const SCENE_INSIDETOWER = 0x63;
export const SCENE_26SARUNOMORI = 0x64;
export const SCENE_LOST_WOODS = 0x65;
export const SCENE_LAST_LINK = 0x66;
export const SCENE_SOUGEN = 0x67;
export const SCENE_BOMYA = 0x68;
export const SCENE_KYOJINNOMA = 0x69;
export const SCENE_KOEPONARACE = 0x6a;
export const SCENE_GORONRACE = 0x6b;
export const SCENE_TOWN = 0x6c;
export const SCENE_ICHIBA = 0x6d;
export const SCENE_BACKTOWN = 0x6e;
export const SCENE_CLOCKTOWER = 0x6f;
export const SCENE_ALLEY = 0x70;
export const SCENE_MAX = 0x71;
/** `SCENE_20SICHITAI2` and the constants that go with it. */
export type SceneId =
  | typeof SCENE_20SICHITAI2
  | typeof SCENE_UNSET_01
  | typeof SCENE_UNSET_02
  | typeof SCENE_UNSET_03
  | typeof SCENE_UNSET_04
  | typeof SCENE_UNSET_05
  | typeof SCENE_UNSET_06
  | typeof SCENE_KAKUSIANA
  | typeof SCENE_SPOT00
  | typeof SCENE_UNSET_09
  | typeof SCENE_WITCH_SHOP
  | typeof SCENE_LAST_BS
  | typeof SCENE_HAKASHITA
  | typeof SCENE_AYASHIISHOP
  | typeof SCENE_UNSET_0E
  | typeof SCENE_UNSET_0F
  | typeof SCENE_OMOYA
  | typeof SCENE_BOWLING
  | typeof SCENE_SONCHONOIE
  | typeof SCENE_IKANA
  | typeof SCENE_KAIZOKU
  | typeof SCENE_MILK_BAR
  | typeof SCENE_INISIE_N
  | typeof SCENE_TAKARAYA
  | typeof SCENE_INISIE_R
  | typeof SCENE_OKUJOU
  | typeof SCENE_OPENINGDAN
  | typeof SCENE_MITURIN
  | typeof SCENE_13HUBUKINOMITI
  | typeof SCENE_CASTLE
  | typeof SCENE_DEKUTES
  | typeof SCENE_MITURIN_BS
  | typeof SCENE_SYATEKI_MIZU
  | typeof SCENE_HAKUGIN
  | typeof SCENE_ROMANYMAE
  | typeof SCENE_PIRATE
  | typeof SCENE_SYATEKI_MORI
  | typeof SCENE_SINKAI
  | typeof SCENE_YOUSEI_IZUMI
  | typeof SCENE_KINSTA1
  | typeof SCENE_KINDAN2
  | typeof SCENE_TENMON_DAI
  | typeof SCENE_LAST_DEKU
  | typeof SCENE_22DEKUCITY
  | typeof SCENE_KAJIYA
  | typeof SCENE_00KEIKOKU
  | typeof SCENE_POSTHOUSE
  | typeof SCENE_LABO
  | typeof SCENE_DANPEI2TEST
  | typeof SCENE_UNSET_31
  | typeof SCENE_16GORON_HOUSE
  | typeof SCENE_33ZORACITY
  | typeof SCENE_8ITEMSHOP
  | typeof SCENE_F01
  | typeof SCENE_INISIE_BS
  | typeof SCENE_30GYOSON
  | typeof SCENE_31MISAKI
  | typeof SCENE_TAKARAKUJI
  | typeof SCENE_UNSET_3A
  | typeof SCENE_TORIDE
  | typeof SCENE_FISHERMAN
  | typeof SCENE_GORONSHOP
  | typeof SCENE_DEKU_KING
  | typeof SCENE_LAST_GORON
  | typeof SCENE_24KEMONOMITI
  | typeof SCENE_F01_B
  | typeof SCENE_F01C
  | typeof SCENE_BOTI
  | typeof SCENE_HAKUGIN_BS
  | typeof SCENE_20SICHITAI
  | typeof SCENE_21MITURINMAE
  | typeof SCENE_LAST_ZORA
  | typeof SCENE_11GORONNOSATO2
  | typeof SCENE_SEA
  | typeof SCENE_35TAKI
  | typeof SCENE_REDEAD
  | typeof SCENE_BANDROOM
  | typeof SCENE_11GORONNOSATO
  | typeof SCENE_GORON_HAKA
  | typeof SCENE_SECOM
  | typeof SCENE_10YUKIYAMANOMURA
  | typeof SCENE_TOUGITES
  | typeof SCENE_DANPEI
  | typeof SCENE_IKANAMAE
  | typeof SCENE_DOUJOU
  | typeof SCENE_MUSICHOUSE
  | typeof SCENE_IKNINSIDE
  | typeof SCENE_MAP_SHOP
  | typeof SCENE_F40
  | typeof SCENE_F41
  | typeof SCENE_10YUKIYAMANOMURA2
  | typeof SCENE_14YUKIDAMANOMITI
  | typeof SCENE_12HAKUGINMAE
  | typeof SCENE_17SETUGEN
  | typeof SCENE_17SETUGEN2
  | typeof SCENE_SEA_BS
  | typeof SCENE_RANDOM
  | typeof SCENE_YADOYA
  | typeof SCENE_KONPEKI_ENT
  | typeof SCENE_INSIDETOWER
  | typeof SCENE_26SARUNOMORI
  | typeof SCENE_LOST_WOODS
  | typeof SCENE_LAST_LINK
  | typeof SCENE_SOUGEN
  | typeof SCENE_BOMYA
  | typeof SCENE_KYOJINNOMA
  | typeof SCENE_KOEPONARACE
  | typeof SCENE_GORONRACE
  | typeof SCENE_TOWN
  | typeof SCENE_ICHIBA
  | typeof SCENE_BACKTOWN
  | typeof SCENE_CLOCKTOWER
  | typeof SCENE_ALLEY
  | typeof SCENE_MAX;

export const UPG_QUIVER = 0;
export const UPG_BOMB_BAG = 1;
export const UPG_STRENGTH = 2;
export const UPG_SCALE = 3;
export const UPG_WALLET = 4;
export const UPG_BULLET_BAG = 5;
export const UPG_DEKU_STICKS = 6;
export const UPG_DEKU_NUTS = 7;
/** `UPG_QUIVER` and the constants that go with it. */
export type UpgradeType =
  | typeof UPG_QUIVER
  | typeof UPG_BOMB_BAG
  | typeof UPG_STRENGTH
  | typeof UPG_SCALE
  | typeof UPG_WALLET
  | typeof UPG_BULLET_BAG
  | typeof UPG_DEKU_STICKS
  | typeof UPG_DEKU_NUTS;

export const EQUIP_TYPE_SWORD = 0;
export const EQUIP_TYPE_SHIELD = 1;
export const EQUIP_TYPE_TUNIC = 2;
export const EQUIP_TYPE_MAX = 3;
/** `EQUIP_TYPE_SWORD` and the constants that go with it. */
export type EquipmentType =
  typeof EQUIP_TYPE_SWORD | typeof EQUIP_TYPE_SHIELD | typeof EQUIP_TYPE_TUNIC | typeof EQUIP_TYPE_MAX;

export const EQUIP_VALUE_SWORD_NONE = 0;
export const EQUIP_VALUE_SWORD_KOKIRI = 1;
export const EQUIP_VALUE_SWORD_RAZOR = 2;
export const EQUIP_VALUE_SWORD_GILDED = 3;
export const EQUIP_VALUE_SWORD_DIETY = 4;
export const EQUIP_VALUE_SWORD_MAX = 5;
/** `EQUIP_VALUE_SWORD_NONE` and the constants that go with it. */
export type EquipValueSword =
  | typeof EQUIP_VALUE_SWORD_NONE
  | typeof EQUIP_VALUE_SWORD_KOKIRI
  | typeof EQUIP_VALUE_SWORD_RAZOR
  | typeof EQUIP_VALUE_SWORD_GILDED
  | typeof EQUIP_VALUE_SWORD_DIETY
  | typeof EQUIP_VALUE_SWORD_MAX;

export const EQUIP_VALUE_SHIELD_NONE = 0;
export const EQUIP_VALUE_SHIELD_HERO = 1;
export const EQUIP_VALUE_SHIELD_MIRROR = 2;
export const EQUIP_VALUE_SHIELD_MAX = 3;
/** `EQUIP_VALUE_SHIELD_NONE` and the constants that go with it. */
export type EquipValueShield =
  | typeof EQUIP_VALUE_SHIELD_NONE
  | typeof EQUIP_VALUE_SHIELD_HERO
  | typeof EQUIP_VALUE_SHIELD_MIRROR
  | typeof EQUIP_VALUE_SHIELD_MAX;

export const EQUIP_SLOT_NONE = -1;
export const EQUIP_SLOT_B = 0;
export const EQUIP_SLOT_C_LEFT = 1;
export const EQUIP_SLOT_C_DOWN = 2;
export const EQUIP_SLOT_C_RIGHT = 3;
export const EQUIP_SLOT_A = 4;
/** `EQUIP_SLOT_NONE` and the constants that go with it. */
export type EquipSlot =
  | typeof EQUIP_SLOT_NONE
  | typeof EQUIP_SLOT_B
  | typeof EQUIP_SLOT_C_LEFT
  | typeof EQUIP_SLOT_C_DOWN
  | typeof EQUIP_SLOT_C_RIGHT
  | typeof EQUIP_SLOT_A;

export const DUNGEON_NONE = -1;
export const DUNGEON_BOSS_KEY = 0;
export const DUNGEON_COMPASS = 1;
export const DUNGEON_MAP = 2;
export const DUNGEON_STRAY_FAIRIES = 3;
export const DUNGEON_FLOOR_INDEX_4 = 4;
export const DUNGEON_FLOOR_INDEX_3 = 5;
export const DUNGEON_FLOOR_INDEX_2 = 6;
export const DUNGEON_FLOOR_INDEX_1 = 7;
export const DUNGEON_FLOOR_INDEX_0 = 8;
/** `DUNGEON_NONE` and the constants that go with it. */
export type DungeonItem =
  | typeof DUNGEON_NONE
  | typeof DUNGEON_BOSS_KEY
  | typeof DUNGEON_COMPASS
  | typeof DUNGEON_MAP
  | typeof DUNGEON_STRAY_FAIRIES
  | typeof DUNGEON_FLOOR_INDEX_4
  | typeof DUNGEON_FLOOR_INDEX_3
  | typeof DUNGEON_FLOOR_INDEX_2
  | typeof DUNGEON_FLOOR_INDEX_1
  | typeof DUNGEON_FLOOR_INDEX_0;

export const DUNGEON_SCENE_INDEX_WOODFALL_TEMPLE = 0;
export const DUNGEON_SCENE_INDEX_SNOWHEAD_TEMPLE = 1;
export const DUNGEON_SCENE_INDEX_GREAT_BAY_TEMPLE = 2;
export const DUNGEON_SCENE_INDEX_STONE_TOWER_TEMPLE = 3;
export const DUNGEON_SCENE_INDEX_STONE_TOWER_TEMPLE_INVERTED = 4;
export const DUNGEON_SCENE_INDEX_WOODFALL_TEMPLE_BOSS = 5;
export const DUNGEON_SCENE_INDEX_SNOWHEAD_TEMPLE_BOSS = 6;
export const DUNGEON_SCENE_INDEX_GREAT_BAY_TEMPLE_BOSS = 7;
export const DUNGEON_SCENE_INDEX_STONE_TOWER_TEMPLE_BOSS = 8;
/** `DUNGEON_SCENE_INDEX_WOODFALL_TEMPLE` and the constants that go with it. */
export type DungeonSceneIndex =
  | typeof DUNGEON_SCENE_INDEX_WOODFALL_TEMPLE
  | typeof DUNGEON_SCENE_INDEX_SNOWHEAD_TEMPLE
  | typeof DUNGEON_SCENE_INDEX_GREAT_BAY_TEMPLE
  | typeof DUNGEON_SCENE_INDEX_STONE_TOWER_TEMPLE
  | typeof DUNGEON_SCENE_INDEX_STONE_TOWER_TEMPLE_INVERTED
  | typeof DUNGEON_SCENE_INDEX_WOODFALL_TEMPLE_BOSS
  | typeof DUNGEON_SCENE_INDEX_SNOWHEAD_TEMPLE_BOSS
  | typeof DUNGEON_SCENE_INDEX_GREAT_BAY_TEMPLE_BOSS
  | typeof DUNGEON_SCENE_INDEX_STONE_TOWER_TEMPLE_BOSS;

export const HS_BANK_RUPEES = 0;
export const HS_UNK_1 = 1;
export const HS_FISHING = 2;
export const HS_BOAT_ARCHERY = 3;
export const HS_HORSE_BACK_BALLOON = 4;
export const HS_LOTTERY_GUESS = 5;
export const HS_SHOOTING_GALLERY = 6;
export const HS_MAX = 7;
/** `HS_BANK_RUPEES` and the constants that go with it. */
export type HighScore =
  | typeof HS_BANK_RUPEES
  | typeof HS_UNK_1
  | typeof HS_FISHING
  | typeof HS_BOAT_ARCHERY
  | typeof HS_HORSE_BACK_BALLOON
  | typeof HS_LOTTERY_GUESS
  | typeof HS_SHOOTING_GALLERY
  | typeof HS_MAX;

export const TIMER_ID_POSTMAN = 0;
export const TIMER_ID_MINIGAME_1 = 1;
export const TIMER_ID_2 = 2;
export const TIMER_ID_MOON_CRASH = 3;
export const TIMER_ID_MINIGAME_2 = 4;
export const TIMER_ID_ENV_HAZARD = 5;
export const TIMER_ID_GORON_RACE_UNUSED = 6;
export const TIMER_ID_MAX = 7;
export const TIMER_ID_NONE = 0x63;
/** `TIMER_ID_POSTMAN` and the constants that go with it. */
export type TimerId =
  | typeof TIMER_ID_POSTMAN
  | typeof TIMER_ID_MINIGAME_1
  | typeof TIMER_ID_2
  | typeof TIMER_ID_MOON_CRASH
  | typeof TIMER_ID_MINIGAME_2
  | typeof TIMER_ID_ENV_HAZARD
  | typeof TIMER_ID_GORON_RACE_UNUSED
  | typeof TIMER_ID_MAX
  | typeof TIMER_ID_NONE;

export const OWL_WARP_GREAT_BAY_COAST = 0;
export const OWL_WARP_ZORA_CAPE = 1;
export const OWL_WARP_SNOWHEAD = 2;
export const OWL_WARP_MOUNTAIN_VILLAGE = 3;
export const OWL_WARP_CLOCK_TOWN = 4;
export const OWL_WARP_MILK_ROAD = 5;
export const OWL_WARP_WOODFALL = 6;
export const OWL_WARP_SOUTHERN_SWAMP = 7;
export const OWL_WARP_IKANA_CANYON = 8;
export const OWL_WARP_STONE_TOWER = 9;
export const OWL_WARP_ENTRANCE = 0x0a;
export const OWL_WARP_MAX = 0x0b;
export const OWL_WARP_NONE = 0xff;
/** `OWL_WARP_GREAT_BAY_COAST` and the constants that go with it. */
export type OwlWarpId =
  | typeof OWL_WARP_GREAT_BAY_COAST
  | typeof OWL_WARP_ZORA_CAPE
  | typeof OWL_WARP_SNOWHEAD
  | typeof OWL_WARP_MOUNTAIN_VILLAGE
  | typeof OWL_WARP_CLOCK_TOWN
  | typeof OWL_WARP_MILK_ROAD
  | typeof OWL_WARP_WOODFALL
  | typeof OWL_WARP_SOUTHERN_SWAMP
  | typeof OWL_WARP_IKANA_CANYON
  | typeof OWL_WARP_STONE_TOWER
  | typeof OWL_WARP_ENTRANCE
  | typeof OWL_WARP_MAX
  | typeof OWL_WARP_NONE;

export const GAMEMODE_NORMAL = 0;
export const GAMEMODE_TITLE_SCREEN = 1;
export const GAMEMODE_FILE_SELECT = 2;
export const GAMEMODE_END_CREDITS = 3;
export const GAMEMODE_OWL_SAVE = 4;
/** `GAMEMODE_NORMAL` and the constants that go with it. */
export type GameMode =
  | typeof GAMEMODE_NORMAL
  | typeof GAMEMODE_TITLE_SCREEN
  | typeof GAMEMODE_FILE_SELECT
  | typeof GAMEMODE_END_CREDITS
  | typeof GAMEMODE_OWL_SAVE;

export const LANGUAGE_JPN = 0;
export const LANGUAGE_ENG = 1;
export const LANGUAGE_GER = 2;
export const LANGUAGE_FRE = 3;
export const LANGUAGE_SPA = 4;
export const LANGUAGE_MAX = 5;
/** `LANGUAGE_JPN` and the constants that go with it. */
export type Language =
  | typeof LANGUAGE_JPN
  | typeof LANGUAGE_ENG
  | typeof LANGUAGE_GER
  | typeof LANGUAGE_FRE
  | typeof LANGUAGE_SPA
  | typeof LANGUAGE_MAX;

export const MSGMODE_NONE = 0;
export const MSGMODE_TEXT_START = 1;
export const MSGMODE_TEXT_BOX_GROWING = 2;
export const MSGMODE_TEXT_STARTING = 3;
export const MSGMODE_TEXT_NEXT_MSG = 4;
export const MSGMODE_TEXT_CONTINUING = 5;
export const MSGMODE_TEXT_DISPLAYING = 6;
export const MSGMODE_TEXT_AWAIT_INPUT = 7;
export const MSGMODE_TEXT_DELAYED_BREAK = 8;
export const MSGMODE_9 = 9;
export const MSGMODE_OCARINA_STARTING = 0x0a;
export const MSGMODE_SONG_DEMONSTRATION_STARTING = 0x0b;
export const MSGMODE_SONG_PROMPT_STARTING = 0x0c;
export const MSGMODE_OCARINA_PLAYING = 0x0d;
export const MSGMODE_E = 0x0e;
export const MSGMODE_OCARINA_FAIL = 0x0f;
export const MSGMODE_OCARINA_FAIL_NO_TEXT = 0x10;
export const MSGMODE_OCARINA_NOTES_DROP = 0x11;
export const MSGMODE_SONG_PLAYED = 0x12;
export const MSGMODE_SETUP_DISPLAY_SONG_PLAYED = 0x13;
export const MSGMODE_DISPLAY_SONG_PLAYED = 0x14;
export const MSGMODE_DISPLAY_SONG_PLAYED_TEXT_BEGIN = 0x15;
export const MSGMODE_16 = 0x16;
export const MSGMODE_17 = 0x17;
export const MSGMODE_18 = 0x18;
export const MSGMODE_19 = 0x19;
export const MSGMODE_SONG_DEMONSTRATION = 0x1a;
export const MSGMODE_SONG_DEMONSTRATION_DONE = 0x1b;
export const MSGMODE_SONG_PROMPT = 0x1c;
export const MSGMODE_SONG_PROMPT_SUCCESS = 0x1d;
export const MSGMODE_SONG_PROMPT_FAIL = 0x1e;
export const MSGMODE_SONG_PROMPT_NOTES_DROP = 0x1f;
export const MSGMODE_OCARINA_AWAIT_INPUT = 0x20;
export const MSGMODE_21 = 0x21;
export const MSGMODE_22 = 0x22;
export const MSGMODE_23 = 0x23;
export const MSGMODE_24 = 0x24;
export const MSGMODE_25 = 0x25;
export const MSGMODE_26 = 0x26;
export const MSGMODE_SCARECROW_LONG_RECORDING_START = 0x27;
export const MSGMODE_SCARECROW_LONG_RECORDING_ONGOING = 0x28;
export const MSGMODE_SCARECROW_LONG_DEMONSTRATION = 0x29;
export const MSGMODE_SCARECROW_SPAWN_RECORDING_START = 0x2a;
export const MSGMODE_SCARECROW_SPAWN_RECORDING_ONGOING = 0x2b;
export const MSGMODE_SCARECROW_SPAWN_RECORDING_FAILED = 0x2c;
export const MSGMODE_SCARECROW_SPAWN_RECORDING_DONE = 0x2d;
export const MSGMODE_SCARECROW_SPAWN_DEMONSTRATION = 0x2e;
export const MSGMODE_2F = 0x2f;
export const MSGMODE_30 = 0x30;
export const MSGMODE_31 = 0x31;
export const MSGMODE_32 = 0x32;
export const MSGMODE_33 = 0x33;
export const MSGMODE_34 = 0x34;
export const MSGMODE_35 = 0x35;
export const MSGMODE_36 = 0x36;
export const MSGMODE_37 = 0x37;
export const MSGMODE_38 = 0x38;
export const MSGMODE_39 = 0x39;
export const MSGMODE_3A = 0x3a;
export const MSGMODE_3B = 0x3b;
export const MSGMODE_3C = 0x3c;
export const MSGMODE_3D = 0x3d;
export const MSGMODE_3E = 0x3e;
export const MSGMODE_3F = 0x3f;
export const MSGMODE_40 = 0x40;
export const MSGMODE_TEXT_AWAIT_NEXT = 0x41;
export const MSGMODE_TEXT_DONE = 0x42;
export const MSGMODE_TEXT_CLOSING = 0x43;
export const MSGMODE_PAUSED = 0x44;
export const MSGMODE_SCENE_TITLE_CARD_FADE_IN_BACKGROUND = 0x45;
export const MSGMODE_SCENE_TITLE_CARD_FADE_IN_TEXT = 0x46;
export const MSGMODE_SCENE_TITLE_CARD_DISPLAYING = 0x47;
export const MSGMODE_SCENE_TITLE_CARD_FADE_OUT_TEXT = 0x48;
export const MSGMODE_SCENE_TITLE_CARD_FADE_OUT_BACKGROUND = 0x49;
export const MSGMODE_NEW_CYCLE_0 = 0x4a;
export const MSGMODE_NEW_CYCLE_1 = 0x4b;
export const MSGMODE_NEW_CYCLE_2 = 0x4c;
export const MSGMODE_OWL_SAVE_0 = 0x4d;
export const MSGMODE_OWL_SAVE_1 = 0x4e;
export const MSGMODE_OWL_SAVE_2 = 0x4f;
/** `MSGMODE_NONE` and the constants that go with it. */
export type MessageMode =
  | typeof MSGMODE_NONE
  | typeof MSGMODE_TEXT_START
  | typeof MSGMODE_TEXT_BOX_GROWING
  | typeof MSGMODE_TEXT_STARTING
  | typeof MSGMODE_TEXT_NEXT_MSG
  | typeof MSGMODE_TEXT_CONTINUING
  | typeof MSGMODE_TEXT_DISPLAYING
  | typeof MSGMODE_TEXT_AWAIT_INPUT
  | typeof MSGMODE_TEXT_DELAYED_BREAK
  | typeof MSGMODE_9
  | typeof MSGMODE_OCARINA_STARTING
  | typeof MSGMODE_SONG_DEMONSTRATION_STARTING
  | typeof MSGMODE_SONG_PROMPT_STARTING
  | typeof MSGMODE_OCARINA_PLAYING
  | typeof MSGMODE_E
  | typeof MSGMODE_OCARINA_FAIL
  | typeof MSGMODE_OCARINA_FAIL_NO_TEXT
  | typeof MSGMODE_OCARINA_NOTES_DROP
  | typeof MSGMODE_SONG_PLAYED
  | typeof MSGMODE_SETUP_DISPLAY_SONG_PLAYED
  | typeof MSGMODE_DISPLAY_SONG_PLAYED
  | typeof MSGMODE_DISPLAY_SONG_PLAYED_TEXT_BEGIN
  | typeof MSGMODE_16
  | typeof MSGMODE_17
  | typeof MSGMODE_18
  | typeof MSGMODE_19
  | typeof MSGMODE_SONG_DEMONSTRATION
  | typeof MSGMODE_SONG_DEMONSTRATION_DONE
  | typeof MSGMODE_SONG_PROMPT
  | typeof MSGMODE_SONG_PROMPT_SUCCESS
  | typeof MSGMODE_SONG_PROMPT_FAIL
  | typeof MSGMODE_SONG_PROMPT_NOTES_DROP
  | typeof MSGMODE_OCARINA_AWAIT_INPUT
  | typeof MSGMODE_21
  | typeof MSGMODE_22
  | typeof MSGMODE_23
  | typeof MSGMODE_24
  | typeof MSGMODE_25
  | typeof MSGMODE_26
  | typeof MSGMODE_SCARECROW_LONG_RECORDING_START
  | typeof MSGMODE_SCARECROW_LONG_RECORDING_ONGOING
  | typeof MSGMODE_SCARECROW_LONG_DEMONSTRATION
  | typeof MSGMODE_SCARECROW_SPAWN_RECORDING_START
  | typeof MSGMODE_SCARECROW_SPAWN_RECORDING_ONGOING
  | typeof MSGMODE_SCARECROW_SPAWN_RECORDING_FAILED
  | typeof MSGMODE_SCARECROW_SPAWN_RECORDING_DONE
  | typeof MSGMODE_SCARECROW_SPAWN_DEMONSTRATION
  | typeof MSGMODE_2F
  | typeof MSGMODE_30
  | typeof MSGMODE_31
  | typeof MSGMODE_32
  | typeof MSGMODE_33
  | typeof MSGMODE_34
  | typeof MSGMODE_35
  | typeof MSGMODE_36
  | typeof MSGMODE_37
  | typeof MSGMODE_38
  | typeof MSGMODE_39
  | typeof MSGMODE_3A
  | typeof MSGMODE_3B
  | typeof MSGMODE_3C
  | typeof MSGMODE_3D
  | typeof MSGMODE_3E
  | typeof MSGMODE_3F
  | typeof MSGMODE_40
  | typeof MSGMODE_TEXT_AWAIT_NEXT
  | typeof MSGMODE_TEXT_DONE
  | typeof MSGMODE_TEXT_CLOSING
  | typeof MSGMODE_PAUSED
  | typeof MSGMODE_SCENE_TITLE_CARD_FADE_IN_BACKGROUND
  | typeof MSGMODE_SCENE_TITLE_CARD_FADE_IN_TEXT
  | typeof MSGMODE_SCENE_TITLE_CARD_DISPLAYING
  | typeof MSGMODE_SCENE_TITLE_CARD_FADE_OUT_TEXT
  | typeof MSGMODE_SCENE_TITLE_CARD_FADE_OUT_BACKGROUND
  | typeof MSGMODE_NEW_CYCLE_0
  | typeof MSGMODE_NEW_CYCLE_1
  | typeof MSGMODE_NEW_CYCLE_2
  | typeof MSGMODE_OWL_SAVE_0
  | typeof MSGMODE_OWL_SAVE_1
  | typeof MSGMODE_OWL_SAVE_2;

export const TEXT_STATE_NONE = 0;
export const TEXT_STATE_NEXT = 1;
export const TEXT_STATE_CLOSING = 2;
export const TEXT_STATE_FADING = 3;
export const TEXT_STATE_CHOICE = 4;
export const TEXT_STATE_EVENT = 5;
export const TEXT_STATE_DONE = 6;
export const TEXT_STATE_SONG_DEMO_DONE = 7;
export const TEXT_STATE_8 = 8;
export const TEXT_STATE_9 = 9;
export const TEXT_STATE_AWAITING_NEXT = 0x0a;
export const TEXT_STATE_11 = 0x0b;
export const TEXT_STATE_12 = 0x0c;
export const TEXT_STATE_13 = 0x0d;
export const TEXT_STATE_INPUT_RUPEES = 0x0e;
export const TEXT_STATE_INPUT_BOMBER_CODE = 0x0f;
export const TEXT_STATE_PAUSE_MENU = 0x10;
export const TEXT_STATE_INPUT_LOTTERY_CODE = 0x11;
export const TEXT_STATE_18 = 0x12;
/** `TEXT_STATE_NONE` and the constants that go with it. */
export type TextState =
  | typeof TEXT_STATE_NONE
  | typeof TEXT_STATE_NEXT
  | typeof TEXT_STATE_CLOSING
  | typeof TEXT_STATE_FADING
  | typeof TEXT_STATE_CHOICE
  | typeof TEXT_STATE_EVENT
  | typeof TEXT_STATE_DONE
  | typeof TEXT_STATE_SONG_DEMO_DONE
  | typeof TEXT_STATE_8
  | typeof TEXT_STATE_9
  | typeof TEXT_STATE_AWAITING_NEXT
  | typeof TEXT_STATE_11
  | typeof TEXT_STATE_12
  | typeof TEXT_STATE_13
  | typeof TEXT_STATE_INPUT_RUPEES
  | typeof TEXT_STATE_INPUT_BOMBER_CODE
  | typeof TEXT_STATE_PAUSE_MENU
  | typeof TEXT_STATE_INPUT_LOTTERY_CODE
  | typeof TEXT_STATE_18;

export const TEXTBOX_TYPE_BLACK = 0;
export const TEXTBOX_TYPE_WOODEN = 1;
export const TEXTBOX_TYPE_BLUE_FADED = 2;
export const TEXTBOX_TYPE_OCARINA = 3;
export const TEXTBOX_TYPE_4 = 4;
export const TEXTBOX_TYPE_CLEAR = 5;
export const TEXTBOX_TYPE_DISPLAY_ALL = 6;
export const TEXTBOX_TYPE_CLEAR_DISPLAY_ALL = 7;
export const TEXTBOX_TYPE_BLUE = 8;
export const TEXTBOX_TYPE_PAUSE_INFO = 9;
export const TEXTBOX_TYPE_A = 0x0a;
export const TEXTBOX_TYPE_B = 0x0b;
export const TEXTBOX_TYPE_TITLE_CARD = 0x0c;
export const TEXTBOX_TYPE_NOTEBOOK_NOTIFICATION = 0x0d;
export const TEXTBOX_TYPE_OCARINA_FREE_PLAY = 0x0e;
export const TEXTBOX_TYPE_F = 0x0f;
export const TEXTBOX_TYPE_MAX = 0x10;
/** `TEXTBOX_TYPE_BLACK` and the constants that go with it. */
export type TextBoxType =
  | typeof TEXTBOX_TYPE_BLACK
  | typeof TEXTBOX_TYPE_WOODEN
  | typeof TEXTBOX_TYPE_BLUE_FADED
  | typeof TEXTBOX_TYPE_OCARINA
  | typeof TEXTBOX_TYPE_4
  | typeof TEXTBOX_TYPE_CLEAR
  | typeof TEXTBOX_TYPE_DISPLAY_ALL
  | typeof TEXTBOX_TYPE_CLEAR_DISPLAY_ALL
  | typeof TEXTBOX_TYPE_BLUE
  | typeof TEXTBOX_TYPE_PAUSE_INFO
  | typeof TEXTBOX_TYPE_A
  | typeof TEXTBOX_TYPE_B
  | typeof TEXTBOX_TYPE_TITLE_CARD
  | typeof TEXTBOX_TYPE_NOTEBOOK_NOTIFICATION
  | typeof TEXTBOX_TYPE_OCARINA_FREE_PLAY
  | typeof TEXTBOX_TYPE_F
  | typeof TEXTBOX_TYPE_MAX;

export const ACTOR_PLAYER = 0;
export const ACTOR_EN_TEST = 1;
export const ACTOR_EN_GIRLA = 2;
export const ACTOR_EN_PART = 3;
export const ACTOR_EN_LIGHT = 4;
export const ACTOR_EN_DOOR = 5;
export const ACTOR_EN_BOX = 6;
export const ACTOR_EN_PAMETFROG = 7;
export const ACTOR_EN_OKUTA = 8;
export const ACTOR_EN_BOM = 9;
export const ACTOR_EN_WALLMAS = 0x0a;
export const ACTOR_EN_DODONGO = 0x0b;
export const ACTOR_EN_FIREFLY = 0x0c;
export const ACTOR_EN_HORSE = 0x0d;
export const ACTOR_EN_ITEM00 = 0x0e;
export const ACTOR_EN_ARROW = 0x0f;
export const ACTOR_EN_ELF = 0x10;
export const ACTOR_EN_NIW = 0x11;
export const ACTOR_EN_TITE = 0x12;
export const ACTOR_UNSET_13 = 0x13;
export const ACTOR_EN_PEEHAT = 0x14;
export const ACTOR_EN_BUTTE = 0x15;
export const ACTOR_EN_INSECT = 0x16;
export const ACTOR_EN_FISH = 0x17;
export const ACTOR_EN_HOLL = 0x18;
export const ACTOR_EN_DINOFOS = 0x19;
export const ACTOR_EN_HATA = 0x1a;
export const ACTOR_EN_ZL1 = 0x1b;
export const ACTOR_EN_VIEWER = 0x1c;
export const ACTOR_EN_BUBBLE = 0x1d;
export const ACTOR_DOOR_SHUTTER = 0x1e;
export const ACTOR_UNSET_1F = 0x1f;
export const ACTOR_EN_BOOM = 0x20;
export const ACTOR_EN_TORCH2 = 0x21;
export const ACTOR_EN_MINIFROG = 0x22;
export const ACTOR_UNSET_23 = 0x23;
export const ACTOR_EN_ST = 0x24;
export const ACTOR_UNSET_25 = 0x25;
export const ACTOR_EN_A_OBJ = 0x26;
export const ACTOR_OBJ_WTURN = 0x27;
export const ACTOR_EN_RIVER_SOUND = 0x28;
export const ACTOR_UNSET_29 = 0x29;
export const ACTOR_EN_OSSAN = 0x2a;
export const ACTOR_UNSET_2B = 0x2b;
export const ACTOR_UNSET_2C = 0x2c;
export const ACTOR_EN_FAMOS = 0x2d;
export const ACTOR_UNSET_2E = 0x2e;
export const ACTOR_EN_BOMBF = 0x2f;
export const ACTOR_UNSET_30 = 0x30;
export const ACTOR_UNSET_31 = 0x31;
export const ACTOR_EN_AM = 0x32;
export const ACTOR_EN_DEKUBABA = 0x33;
export const ACTOR_EN_M_FIRE1 = 0x34;
export const ACTOR_EN_M_THUNDER = 0x35;
export const ACTOR_BG_BREAKWALL = 0x36;
export const ACTOR_UNSET_37 = 0x37;
export const ACTOR_DOOR_WARP1 = 0x38;
export const ACTOR_OBJ_SYOKUDAI = 0x39;
export const ACTOR_ITEM_B_HEART = 0x3a;
export const ACTOR_EN_DEKUNUTS = 0x3b;
export const ACTOR_EN_BBFALL = 0x3c;
export const ACTOR_ARMS_HOOK = 0x3d;
export const ACTOR_EN_BB = 0x3e;
export const ACTOR_BG_KEIKOKU_SPR = 0x3f;
export const ACTOR_UNSET_40 = 0x40;
export const ACTOR_EN_WOOD02 = 0x41;
export const ACTOR_UNSET_42 = 0x42;
export const ACTOR_EN_DEATH = 0x43;
export const ACTOR_EN_MINIDEATH = 0x44;
export const ACTOR_UNSET_45 = 0x45;
export const ACTOR_UNSET_46 = 0x46;
export const ACTOR_EN_VM = 0x47;
export const ACTOR_DEMO_EFFECT = 0x48;
export const ACTOR_DEMO_KANKYO = 0x49;
export const ACTOR_EN_FLOORMAS = 0x4a;
export const ACTOR_UNSET_4B = 0x4b;
export const ACTOR_EN_RD = 0x4c;
export const ACTOR_BG_F40_FLIFT = 0x4d;
export const ACTOR_BG_HEAVY_BLOCK = 0x4e;
export const ACTOR_OBJ_MURE = 0x4f;
export const ACTOR_EN_SW = 0x50;
export const ACTOR_OBJECT_KANKYO = 0x51;
export const ACTOR_UNSET_52 = 0x52;
export const ACTOR_UNSET_53 = 0x53;
export const ACTOR_EN_HORSE_LINK_CHILD = 0x54;
export const ACTOR_DOOR_ANA = 0x55;
export const ACTOR_UNSET_56 = 0x56;
export const ACTOR_UNSET_57 = 0x57;
export const ACTOR_UNSET_58 = 0x58;
export const ACTOR_UNSET_59 = 0x59;
export const ACTOR_UNSET_5A = 0x5a;
export const ACTOR_EN_ENCOUNT1 = 0x5b;
export const ACTOR_DEMO_TRE_LGT = 0x5c;
export const ACTOR_UNSET_5D = 0x5d;
export const ACTOR_UNSET_5E = 0x5e;
export const ACTOR_EN_ENCOUNT2 = 0x5f;
export const ACTOR_EN_FIRE_ROCK = 0x60;
export const ACTOR_BG_CTOWER_ROT = 0x61;
export const ACTOR_MIR_RAY = 0x62;
export const ACTOR_UNSET_63 = 0x63;
export const ACTOR_EN_SB = 0x64;
export const ACTOR_EN_BIGSLIME = 0x65;
export const ACTOR_EN_KAREBABA = 0x66;
export const ACTOR_EN_IN = 0x67;
export const ACTOR_UNSET_68 = 0x68;
export const ACTOR_EN_RU = 0x69;
export const ACTOR_EN_BOM_CHU = 0x6a;
export const ACTOR_EN_HORSE_GAME_CHECK = 0x6b;
export const ACTOR_EN_RR = 0x6c;
export const ACTOR_UNSET_6D = 0x6d;
export const ACTOR_UNSET_6E = 0x6e;
export const ACTOR_UNSET_6F = 0x6f;
export const ACTOR_UNSET_70 = 0x70;
export const ACTOR_UNSET_71 = 0x71;
export const ACTOR_UNSET_72 = 0x72;
export const ACTOR_EN_FR = 0x73;
export const ACTOR_UNSET_74 = 0x74;
export const ACTOR_UNSET_75 = 0x75;
export const ACTOR_UNSET_76 = 0x76;
export const ACTOR_UNSET_77 = 0x77;
export const ACTOR_UNSET_78 = 0x78;
export const ACTOR_EN_FISHING = 0x79;
export const ACTOR_OBJ_OSHIHIKI = 0x7a;
export const ACTOR_EFF_DUST = 0x7b;
export const ACTOR_BG_UMAJUMP = 0x7c;
export const ACTOR_ARROW_FIRE = 0x7d;
export const ACTOR_ARROW_ICE = 0x7e;
export const ACTOR_ARROW_LIGHT = 0x7f;
export const ACTOR_ITEM_ETCETERA = 0x80;
export const ACTOR_OBJ_KIBAKO = 0x81;
export const ACTOR_OBJ_TSUBO = 0x82;
export const ACTOR_UNSET_83 = 0x83;
export const ACTOR_EN_IK = 0x84;
export const ACTOR_UNSET_85 = 0x85;
export const ACTOR_UNSET_86 = 0x86;
export const ACTOR_UNSET_87 = 0x87;
export const ACTOR_UNSET_88 = 0x88;
export const ACTOR_DEMO_SHD = 0x89;
export const ACTOR_EN_DNS = 0x8a;
export const ACTOR_ELF_MSG = 0x8b;
export const ACTOR_EN_HONOTRAP = 0x8c;
export const ACTOR_EN_TUBO_TRAP = 0x8d;
export const ACTOR_OBJ_ICE_POLY = 0x8e;
export const ACTOR_EN_FZ = 0x8f;
export const ACTOR_EN_KUSA = 0x90;
export const ACTOR_OBJ_BEAN = 0x91;
export const ACTOR_OBJ_BOMBIWA = 0x92;
export const ACTOR_OBJ_SWITCH = 0x93;
export const ACTOR_UNSET_94 = 0x94;
export const ACTOR_OBJ_LIFT = 0x95;
export const ACTOR_OBJ_HSBLOCK = 0x96;
export const ACTOR_EN_OKARINA_TAG = 0x97;
export const ACTOR_UNSET_98 = 0x98;
export const ACTOR_EN_GOROIWA = 0x99;
export const ACTOR_UNSET_9A = 0x9a;
export const ACTOR_UNSET_9B = 0x9b;
export const ACTOR_EN_DAIKU = 0x9c;
export const ACTOR_EN_NWC = 0x9d;
export const ACTOR_ITEM_INBOX = 0x9e;
export const ACTOR_EN_GE1 = 0x9f;
export const ACTOR_OBJ_BLOCKSTOP = 0xa0;
export const ACTOR_EN_SDA = 0xa1;
export const ACTOR_EN_CLEAR_TAG = 0xa2;
export const ACTOR_UNSET_A3 = 0xa3;
export const ACTOR_EN_GM = 0xa4;
export const ACTOR_EN_MS = 0xa5;
export const ACTOR_EN_HS = 0xa6;
export const ACTOR_BG_INGATE = 0xa7;
export const ACTOR_EN_KANBAN = 0xa8;
export const ACTOR_UNSET_A9 = 0xa9;
export const ACTOR_EN_ATTACK_NIW = 0xaa;
export const ACTOR_UNSET_AB = 0xab;
export const ACTOR_UNSET_AC = 0xac;
export const ACTOR_UNSET_AD = 0xad;
export const ACTOR_EN_MK = 0xae;
export const ACTOR_EN_OWL = 0xaf;
export const ACTOR_EN_ISHI = 0xb0;
export const ACTOR_OBJ_HANA = 0xb1;
export const ACTOR_OBJ_LIGHTSWITCH = 0xb2;
export const ACTOR_OBJ_MURE2 = 0xb3;
export const ACTOR_UNSET_B4 = 0xb4;
export const ACTOR_EN_FU = 0xb5;
export const ACTOR_UNSET_B6 = 0xb6;
export const ACTOR_UNSET_B7 = 0xb7;
export const ACTOR_EN_STREAM = 0xb8;
export const ACTOR_EN_MM = 0xb9;
export const ACTOR_UNSET_BA = 0xba;
export const ACTOR_UNSET_BB = 0xbb;
export const ACTOR_EN_WEATHER_TAG = 0xbc;
export const ACTOR_EN_ANI = 0xbd;
export const ACTOR_UNSET_BE = 0xbe;
export const ACTOR_EN_JS = 0xbf;
export const ACTOR_UNSET_C0 = 0xc0;
export const ACTOR_UNSET_C1 = 0xc1;
export const ACTOR_UNSET_C2 = 0xc2;
export const ACTOR_UNSET_C3 = 0xc3;
export const ACTOR_EN_OKARINA_EFFECT = 0xc4;
export const ACTOR_EN_MAG = 0xc5;
export const ACTOR_ELF_MSG2 = 0xc6;
export const ACTOR_BG_F40_SWLIFT = 0xc7;
export const ACTOR_UNSET_C8 = 0xc8;
export const ACTOR_UNSET_C9 = 0xc9;
export const ACTOR_EN_KAKASI = 0xca;
export const ACTOR_OBJ_MAKEOSHIHIKI = 0xcb;
export const ACTOR_OCEFF_SPOT = 0xcc;
export const ACTOR_UNSET_CD = 0xcd;
export const ACTOR_EN_TORCH = 0xce;
export const ACTOR_UNSET_CF = 0xcf;
export const ACTOR_SHOT_SUN = 0xd0;
export const ACTOR_UNSET_D1 = 0xd1;
export const ACTOR_UNSET_D2 = 0xd2;
export const ACTOR_OBJ_ROOMTIMER = 0xd3;
export const ACTOR_EN_SSH = 0xd4;
export const ACTOR_UNSET_D5 = 0xd5;
export const ACTOR_OCEFF_WIPE = 0xd6;
export const ACTOR_OCEFF_STORM = 0xd7;
export const ACTOR_OBJ_DEMO = 0xd8;
export const ACTOR_EN_MINISLIME = 0xd9;
export const ACTOR_EN_NUTSBALL = 0xda;
export const ACTOR_UNSET_DB = 0xdb;
export const ACTOR_UNSET_DC = 0xdc;
export const ACTOR_UNSET_DD = 0xdd;
export const ACTOR_UNSET_DE = 0xde;
export const ACTOR_OCEFF_WIPE2 = 0xdf;
export const ACTOR_OCEFF_WIPE3 = 0xe0;
export const ACTOR_UNSET_E1 = 0xe1;
export const ACTOR_EN_DG = 0xe2;
export const ACTOR_EN_SI = 0xe3;
export const ACTOR_OBJ_COMB = 0xe4;
export const ACTOR_OBJ_KIBAKO2 = 0xe5;
export const ACTOR_UNSET_E6 = 0xe6;
export const ACTOR_EN_HS2 = 0xe7;
export const ACTOR_OBJ_MURE3 = 0xe8;
export const ACTOR_EN_TG = 0xe9;
export const ACTOR_UNSET_EA = 0xea;
export const ACTOR_UNSET_EB = 0xeb;
export const ACTOR_EN_WF = 0xec;
export const ACTOR_EN_SKB = 0xed;
export const ACTOR_UNSET_EE = 0xee;
export const ACTOR_EN_GS = 0xef;
export const ACTOR_OBJ_SOUND = 0xf0;
export const ACTOR_EN_CROW = 0xf1;
export const ACTOR_UNSET_F2 = 0xf2;
export const ACTOR_EN_COW = 0xf3;
export const ACTOR_UNSET_F4 = 0xf4;
export const ACTOR_UNSET_F5 = 0xf5;
export const ACTOR_OCEFF_WIPE4 = 0xf6;
export const ACTOR_UNSET_F7 = 0xf7;
export const ACTOR_EN_ZO = 0xf8;
export const ACTOR_OBJ_MAKEKINSUTA = 0xf9;
export const ACTOR_EN_GE3 = 0xfa;
export const ACTOR_UNSET_FB = 0xfb;
export const ACTOR_OBJ_HAMISHI = 0xfc;
export const ACTOR_EN_ZL4 = 0xfd;
export const ACTOR_EN_MM2 = 0xfe;
export const ACTOR_UNSET_FF = 0xff;
export const ACTOR_DOOR_SPIRAL = 0x100;
export const ACTOR_UNSET_101 = 0x101;
export const ACTOR_OBJ_PZLBLOCK = 0x102;
export const ACTOR_OBJ_TOGE = 0x103;
export const ACTOR_UNSET_104 = 0x104;
export const ACTOR_OBJ_ARMOS = 0x105;
export const ACTOR_OBJ_BOYO = 0x106;
export const ACTOR_UNSET_107 = 0x107;
export const ACTOR_UNSET_108 = 0x108;
export const ACTOR_EN_GRASSHOPPER = 0x109;
export const ACTOR_UNSET_10A = 0x10a;
export const ACTOR_OBJ_GRASS = 0x10b;
export const ACTOR_OBJ_GRASS_CARRY = 0x10c;
export const ACTOR_OBJ_GRASS_UNIT = 0x10d;
export const ACTOR_UNSET_10E = 0x10e;
export const ACTOR_UNSET_10F = 0x10f;
export const ACTOR_BG_FIRE_WALL = 0x110;
export const ACTOR_EN_BU = 0x111;
export const ACTOR_EN_ENCOUNT3 = 0x112;
export const ACTOR_EN_JSO = 0x113;
export const ACTOR_OBJ_CHIKUWA = 0x114;
export const ACTOR_EN_KNIGHT = 0x115;
export const ACTOR_EN_WARP_TAG = 0x116;
export const ACTOR_EN_AOB_01 = 0x117;
export const ACTOR_EN_BOJ_01 = 0x118;
export const ACTOR_EN_BOJ_02 = 0x119;
export const ACTOR_EN_BOJ_03 = 0x11a;
export const ACTOR_EN_ENCOUNT4 = 0x11b;
export const ACTOR_EN_BOM_BOWL_MAN = 0x11c;
export const ACTOR_EN_SYATEKI_MAN = 0x11d;
export const ACTOR_UNSET_11E = 0x11e;
export const ACTOR_BG_ICICLE = 0x11f;
export const ACTOR_EN_SYATEKI_CROW = 0x120;
export const ACTOR_EN_BOJ_04 = 0x121;
export const ACTOR_EN_CNE_01 = 0x122;
export const ACTOR_EN_BBA_01 = 0x123;
export const ACTOR_EN_BJI_01 = 0x124;
export const ACTOR_BG_SPDWEB = 0x125;
export const ACTOR_UNSET_126 = 0x126;
export const ACTOR_UNSET_127 = 0x127;
export const ACTOR_EN_MT_TAG = 0x128;
export const ACTOR_BOSS_01 = 0x129;
export const ACTOR_BOSS_02 = 0x12a;
export const ACTOR_BOSS_03 = 0x12b;
export const ACTOR_BOSS_04 = 0x12c;
export const ACTOR_BOSS_05 = 0x12d;
export const ACTOR_BOSS_06 = 0x12e;
export const ACTOR_BOSS_07 = 0x12f;
export const ACTOR_BG_DY_YOSEIZO = 0x130;
export const ACTOR_UNSET_131 = 0x131;
export const ACTOR_EN_BOJ_05 = 0x132;
export const ACTOR_UNSET_133 = 0x133;
export const ACTOR_UNSET_134 = 0x134;
export const ACTOR_EN_SOB1 = 0x135;
export const ACTOR_UNSET_136 = 0x136;
export const ACTOR_UNSET_137 = 0x137;
export const ACTOR_EN_GO = 0x138;
export const ACTOR_UNSET_139 = 0x139;
export const ACTOR_EN_RAF = 0x13a;
export const ACTOR_OBJ_FUNEN = 0x13b;
export const ACTOR_OBJ_RAILLIFT = 0x13c;
export const ACTOR_BG_NUMA_HANA = 0x13d;
export const ACTOR_OBJ_FLOWERPOT = 0x13e;
export const ACTOR_OBJ_SPINYROLL = 0x13f;
export const ACTOR_DM_HINA = 0x140;
export const ACTOR_EN_SYATEKI_WF = 0x141;
export const ACTOR_OBJ_SKATEBLOCK = 0x142;
export const ACTOR_OBJ_ICEBLOCK = 0x143;
export const ACTOR_EN_BIGPAMET = 0x144;
export const ACTOR_EN_SYATEKI_DEKUNUTS = 0x145;
export const ACTOR_ELF_MSG3 = 0x146;
export const ACTOR_EN_FG = 0x147;
export const ACTOR_DM_RAVINE = 0x148;
export const ACTOR_DM_SA = 0x149;
export const ACTOR_EN_SLIME = 0x14a;
export const ACTOR_EN_PR = 0x14b;
export const ACTOR_OBJ_TOUDAI = 0x14c;
export const ACTOR_OBJ_ENTOTU = 0x14d;
export const ACTOR_OBJ_BELL = 0x14e;
export const ACTOR_EN_SYATEKI_OKUTA = 0x14f;
export const ACTOR_UNSET_150 = 0x150;
export const ACTOR_OBJ_SHUTTER = 0x151;
export const ACTOR_DM_ZL = 0x152;
export const ACTOR_EN_ELFGRP = 0x153;
export const ACTOR_DM_TSG = 0x154;
export const ACTOR_EN_BAGUO = 0x155;
export const ACTOR_OBJ_VSPINYROLL = 0x156;
export const ACTOR_OBJ_SMORK = 0x157;
export const ACTOR_EN_TEST2 = 0x158;
export const ACTOR_EN_TEST3 = 0x159;
export const ACTOR_EN_TEST4 = 0x15a;
export const ACTOR_EN_BAT = 0x15b;
export const ACTOR_EN_SEKIHI = 0x15c;
export const ACTOR_EN_WIZ = 0x15d;
export const ACTOR_EN_WIZ_BROCK = 0x15e;
export const ACTOR_EN_WIZ_FIRE = 0x15f;
export const ACTOR_EFF_CHANGE = 0x160;
export const ACTOR_DM_STATUE = 0x161;
export const ACTOR_OBJ_FIRESHIELD = 0x162;
export const ACTOR_BG_LADDER = 0x163;
export const ACTOR_EN_MKK = 0x164;
export const ACTOR_DEMO_GETITEM = 0x165;
export const ACTOR_UNSET_166 = 0x166;
export const ACTOR_EN_DNB = 0x167;
export const ACTOR_EN_DNH = 0x168;
export const ACTOR_EN_DNK = 0x169;
export const ACTOR_EN_DNQ = 0x16a;
export const ACTOR_UNSET_16B = 0x16b;
export const ACTOR_BG_KEIKOKU_SAKU = 0x16c;
export const ACTOR_OBJ_HUGEBOMBIWA = 0x16d;
export const ACTOR_EN_FIREFLY2 = 0x16e;
export const ACTOR_EN_RAT = 0x16f;
export const ACTOR_EN_WATER_EFFECT = 0x170;
export const ACTOR_EN_KUSA2 = 0x171;
export const ACTOR_BG_SPOUT_FIRE = 0x172;
export const ACTOR_UNSET_173 = 0x173;
export const ACTOR_BG_DBLUE_MOVEBG = 0x174;
export const ACTOR_EN_DY_EXTRA = 0x175;
export const ACTOR_EN_BAL = 0x176;
export const ACTOR_EN_GINKO_MAN = 0x177;
export const ACTOR_EN_WARP_UZU = 0x178;
export const ACTOR_OBJ_DRIFTICE = 0x179;
export const ACTOR_EN_LOOK_NUTS = 0x17a;
export const ACTOR_EN_MUSHI2 = 0x17b;
export const ACTOR_EN_FALL = 0x17c;
export const ACTOR_EN_MM3 = 0x17d;
export const ACTOR_BG_CRACE_MOVEBG = 0x17e;
export const ACTOR_EN_DNO = 0x17f;
export const ACTOR_EN_PR2 = 0x180;
export const ACTOR_EN_PRZ = 0x181;
export const ACTOR_EN_JSO2 = 0x182;
export const ACTOR_OBJ_ETCETERA = 0x183;
export const ACTOR_EN_EGOL = 0x184;
export const ACTOR_OBJ_MINE = 0x185;
export const ACTOR_OBJ_PURIFY = 0x186;
export const ACTOR_EN_TRU = 0x187;
export const ACTOR_EN_TRT = 0x188;
export const ACTOR_UNSET_189 = 0x189;
export const ACTOR_UNSET_18A = 0x18a;
export const ACTOR_EN_TEST5 = 0x18b;
export const ACTOR_EN_TEST6 = 0x18c;
export const ACTOR_EN_AZ = 0x18d;
export const ACTOR_EN_ESTONE = 0x18e;
export const ACTOR_BG_HAKUGIN_POST = 0x18f;
export const ACTOR_DM_OPSTAGE = 0x190;
export const ACTOR_DM_STK = 0x191;
export const ACTOR_DM_CHAR00 = 0x192;
export const ACTOR_DM_CHAR01 = 0x193;
export const ACTOR_DM_CHAR02 = 0x194;
export const ACTOR_DM_CHAR03 = 0x195;
export const ACTOR_DM_CHAR04 = 0x196;
export const ACTOR_DM_CHAR05 = 0x197;
export const ACTOR_DM_CHAR06 = 0x198;
export const ACTOR_DM_CHAR07 = 0x199;
export const ACTOR_DM_CHAR08 = 0x19a;
export const ACTOR_DM_CHAR09 = 0x19b;
export const ACTOR_OBJ_TOKEIDAI = 0x19c;
export const ACTOR_UNSET_19D = 0x19d;
export const ACTOR_EN_MNK = 0x19e;
export const ACTOR_EN_EGBLOCK = 0x19f;
export const ACTOR_EN_GUARD_NUTS = 0x1a0;
export const ACTOR_BG_HAKUGIN_BOMBWALL = 0x1a1;
export const ACTOR_OBJ_TOKEI_TOBIRA = 0x1a2;
export const ACTOR_BG_HAKUGIN_ELVPOLE = 0x1a3;
export const ACTOR_EN_MA4 = 0x1a4;
export const ACTOR_EN_TWIG = 0x1a5;
export const ACTOR_EN_PO_FUSEN = 0x1a6;
export const ACTOR_EN_DOOR_ETC = 0x1a7;
export const ACTOR_EN_BIGOKUTA = 0x1a8;
export const ACTOR_BG_ICEFLOE = 0x1a9;
export const ACTOR_OBJ_OCARINALIFT = 0x1aa;
export const ACTOR_EN_TIME_TAG = 0x1ab;
export const ACTOR_BG_OPEN_SHUTTER = 0x1ac;
export const ACTOR_BG_OPEN_SPOT = 0x1ad;
export const ACTOR_BG_FU_KAITEN = 0x1ae;
export const ACTOR_OBJ_AQUA = 0x1af;
export const ACTOR_EN_ELFORG = 0x1b0;
export const ACTOR_EN_ELFBUB = 0x1b1;
export const ACTOR_UNSET_1B2 = 0x1b2;
export const ACTOR_EN_FU_MATO = 0x1b3;
export const ACTOR_EN_FU_KAGO = 0x1b4;
export const ACTOR_EN_OSN = 0x1b5;
export const ACTOR_BG_CTOWER_GEAR = 0x1b6;
export const ACTOR_EN_TRT2 = 0x1b7;
export const ACTOR_OBJ_TOKEI_STEP = 0x1b8;
export const ACTOR_BG_LOTUS = 0x1b9;
export const ACTOR_EN_KAME = 0x1ba;
export const ACTOR_OBJ_TAKARAYA_WALL = 0x1bb;
export const ACTOR_BG_FU_MIZU = 0x1bc;
export const ACTOR_EN_SELLNUTS = 0x1bd;
export const ACTOR_BG_DKJAIL_IVY = 0x1be;
export const ACTOR_UNSET_1BF = 0x1bf;
export const ACTOR_OBJ_VISIBLOCK = 0x1c0;
export const ACTOR_EN_TAKARAYA = 0x1c1;
export const ACTOR_EN_TSN = 0x1c2;
export const ACTOR_EN_DS2N = 0x1c3;
export const ACTOR_EN_FSN = 0x1c4;
export const ACTOR_EN_SHN = 0x1c5;
export const ACTOR_UNSET_1C6 = 0x1c6;
export const ACTOR_EN_STOP_HEISHI = 0x1c7;
export const ACTOR_OBJ_BIGICICLE = 0x1c8;
export const ACTOR_EN_LIFT_NUTS = 0x1c9;
export const ACTOR_EN_TK = 0x1ca;
export const ACTOR_UNSET_1CB = 0x1cb;
export const ACTOR_BG_MARKET_STEP = 0x1cc;
export const ACTOR_OBJ_LUPYGAMELIFT = 0x1cd;
export const ACTOR_EN_TEST7 = 0x1ce;
export const ACTOR_OBJ_LIGHTBLOCK = 0x1cf;
export const ACTOR_MIR_RAY2 = 0x1d0;
export const ACTOR_EN_WDHAND = 0x1d1;
export const ACTOR_EN_GAMELUPY = 0x1d2;
export const ACTOR_BG_DANPEI_MOVEBG = 0x1d3;
export const ACTOR_EN_SNOWWD = 0x1d4;
export const ACTOR_EN_PM = 0x1d5;
export const ACTOR_EN_GAKUFU = 0x1d6;
export const ACTOR_ELF_MSG4 = 0x1d7;
export const ACTOR_ELF_MSG5 = 0x1d8;
export const ACTOR_EN_COL_MAN = 0x1d9;
export const ACTOR_EN_TALK_GIBUD = 0x1da;
export const ACTOR_EN_GIANT = 0x1db;
export const ACTOR_OBJ_SNOWBALL = 0x1dc;
export const ACTOR_BOSS_HAKUGIN = 0x1dd;
export const ACTOR_EN_GB2 = 0x1de;
export const ACTOR_EN_ONPUMAN = 0x1df;
export const ACTOR_BG_TOBIRA01 = 0x1e0;
export const ACTOR_EN_TAG_OBJ = 0x1e1;
export const ACTOR_OBJ_DHOUSE = 0x1e2;
export const ACTOR_OBJ_HAKAISI = 0x1e3;
export const ACTOR_BG_HAKUGIN_SWITCH = 0x1e4;
export const ACTOR_UNSET_1E5 = 0x1e5;
export const ACTOR_EN_SNOWMAN = 0x1e6;
export const ACTOR_TG_SW = 0x1e7;
export const ACTOR_EN_PO_SISTERS = 0x1e8;
export const ACTOR_EN_PP = 0x1e9;
export const ACTOR_EN_HAKUROCK = 0x1ea;
export const ACTOR_EN_HANABI = 0x1eb;
export const ACTOR_OBJ_DOWSING = 0x1ec;
export const ACTOR_OBJ_WIND = 0x1ed;
export const ACTOR_EN_RACEDOG = 0x1ee;
export const ACTOR_EN_KENDO_JS = 0x1ef;
export const ACTOR_BG_BOTIHASIRA = 0x1f0;
export const ACTOR_EN_FISH2 = 0x1f1;
export const ACTOR_EN_PST = 0x1f2;
export const ACTOR_EN_POH = 0x1f3;
export const ACTOR_OBJ_SPIDERTENT = 0x1f4;
export const ACTOR_EN_ZORAEGG = 0x1f5;
export const ACTOR_EN_KBT = 0x1f6;
export const ACTOR_EN_GG = 0x1f7;
export const ACTOR_EN_MARUTA = 0x1f8;
export const ACTOR_OBJ_SNOWBALL2 = 0x1f9;
export const ACTOR_EN_GG2 = 0x1fa;
export const ACTOR_OBJ_GHAKA = 0x1fb;
export const ACTOR_EN_DNP = 0x1fc;
export const ACTOR_EN_DAI = 0x1fd;
export const ACTOR_BG_GORON_OYU = 0x1fe;
export const ACTOR_EN_KGY = 0x1ff;
export const ACTOR_EN_INVADEPOH = 0x200;
export const ACTOR_EN_GK = 0x201;
export const ACTOR_EN_AN = 0x202;
export const ACTOR_UNSET_203 = 0x203;
export const ACTOR_EN_BEE = 0x204;
export const ACTOR_EN_OT = 0x205;
export const ACTOR_EN_DRAGON = 0x206;
export const ACTOR_OBJ_DORA = 0x207;
export const ACTOR_EN_BIGPO = 0x208;
export const ACTOR_OBJ_KENDO_KANBAN = 0x209;
export const ACTOR_OBJ_HARIKO = 0x20a;
export const ACTOR_EN_STH = 0x20b;
export const ACTOR_BG_SINKAI_KABE = 0x20c;
export const ACTOR_BG_HAKA_CURTAIN = 0x20d;
export const ACTOR_BG_KIN2_BOMBWALL = 0x20e;
export const ACTOR_BG_KIN2_FENCE = 0x20f;
export const ACTOR_BG_KIN2_PICTURE = 0x210;
export const ACTOR_BG_KIN2_SHELF = 0x211;
export const ACTOR_EN_RAIL_SKB = 0x212;
export const ACTOR_EN_JG = 0x213;
export const ACTOR_EN_TRU_MT = 0x214;
export const ACTOR_OBJ_UM = 0x215;
export const ACTOR_EN_NEO_REEBA = 0x216;
export const ACTOR_BG_MBAR_CHAIR = 0x217;
export const ACTOR_BG_IKANA_BLOCK = 0x218;
export const ACTOR_BG_IKANA_MIRROR = 0x219;
export const ACTOR_BG_IKANA_ROTARYROOM = 0x21a;
export const ACTOR_BG_DBLUE_BALANCE = 0x21b;
export const ACTOR_BG_DBLUE_WATERFALL = 0x21c;
export const ACTOR_EN_KAIZOKU = 0x21d;
export const ACTOR_EN_GE2 = 0x21e;
export const ACTOR_EN_MA_YTS = 0x21f;
export const ACTOR_EN_MA_YTO = 0x220;
export const ACTOR_OBJ_TOKEI_TURRET = 0x221;
export const ACTOR_BG_DBLUE_ELEVATOR = 0x222;
export const ACTOR_OBJ_WARPSTONE = 0x223;
export const ACTOR_EN_ZOG = 0x224;
export const ACTOR_OBJ_ROTLIFT = 0x225;
export const ACTOR_OBJ_JG_GAKKI = 0x226;
export const ACTOR_BG_INIBS_MOVEBG = 0x227;
export const ACTOR_EN_ZOT = 0x228;
export const ACTOR_OBJ_TREE = 0x229;
export const ACTOR_OBJ_Y2LIFT = 0x22a;
export const ACTOR_OBJ_Y2SHUTTER = 0x22b;
export const ACTOR_OBJ_BOAT = 0x22c;
export const ACTOR_OBJ_TARU = 0x22d;
export const ACTOR_OBJ_HUNSUI = 0x22e;
export const ACTOR_EN_JC_MATO = 0x22f;
export const ACTOR_MIR_RAY3 = 0x230;
export const ACTOR_EN_ZOB = 0x231;
export const ACTOR_ELF_MSG6 = 0x232;
export const ACTOR_OBJ_NOZOKI = 0x233;
export const ACTOR_EN_TOTO = 0x234;
export const ACTOR_EN_RAILGIBUD = 0x235;
export const ACTOR_EN_BABA = 0x236;
export const ACTOR_EN_SUTTARI = 0x237;
export const ACTOR_EN_ZOD = 0x238;
export const ACTOR_EN_KUJIYA = 0x239;
export const ACTOR_EN_GEG = 0x23a;
export const ACTOR_OBJ_KINOKO = 0x23b;
export const ACTOR_OBJ_YASI = 0x23c;
export const ACTOR_EN_TANRON1 = 0x23d;
export const ACTOR_EN_TANRON2 = 0x23e;
export const ACTOR_EN_TANRON3 = 0x23f;
export const ACTOR_OBJ_CHAN = 0x240;
export const ACTOR_EN_ZOS = 0x241;
export const ACTOR_EN_S_GORO = 0x242;
export const ACTOR_EN_NB = 0x243;
export const ACTOR_EN_JA = 0x244;
export const ACTOR_BG_F40_BLOCK = 0x245;
export const ACTOR_BG_F40_SWITCH = 0x246;
export const ACTOR_EN_PO_COMPOSER = 0x247;
export const ACTOR_EN_GURUGURU = 0x248;
export const ACTOR_OCEFF_WIPE5 = 0x249;
export const ACTOR_EN_STONE_HEISHI = 0x24a;
export const ACTOR_OCEFF_WIPE6 = 0x24b;
export const ACTOR_EN_SCOPENUTS = 0x24c;
export const ACTOR_EN_SCOPECROW = 0x24d;
export const ACTOR_OCEFF_WIPE7 = 0x24e;
export const ACTOR_EFF_KAMEJIMA_WAVE = 0x24f;
export const ACTOR_EN_HG = 0x250;
export const ACTOR_EN_HGO = 0x251;
export const ACTOR_EN_ZOV = 0x252;
export const ACTOR_EN_AH = 0x253;
export const ACTOR_OBJ_HGDOOR = 0x254;
export const ACTOR_BG_IKANA_BOMBWALL = 0x255;
export const ACTOR_BG_IKANA_RAY = 0x256;
export const ACTOR_BG_IKANA_SHUTTER = 0x257;
export const ACTOR_BG_HAKA_BOMBWALL = 0x258;
export const ACTOR_BG_HAKA_TOMB = 0x259;
export const ACTOR_EN_SC_RUPPE = 0x25a;
export const ACTOR_BG_IKNV_DOUKUTU = 0x25b;
export const ACTOR_BG_IKNV_OBJ = 0x25c;
export const ACTOR_EN_PAMERA = 0x25d;
export const ACTOR_OBJ_HSSTUMP = 0x25e;
export const ACTOR_EN_HIDDEN_NUTS = 0x25f;
export const ACTOR_EN_ZOW = 0x260;
export const ACTOR_EN_TALK = 0x261;
export const ACTOR_EN_AL = 0x262;
export const ACTOR_EN_TAB = 0x263;
export const ACTOR_EN_NIMOTSU = 0x264;
export const ACTOR_EN_HIT_TAG = 0x265;
export const ACTOR_EN_RUPPECROW = 0x266;
export const ACTOR_EN_TANRON4 = 0x267;
export const ACTOR_EN_TANRON5 = 0x268;
export const ACTOR_EN_TANRON6 = 0x269;
export const ACTOR_EN_DAIKU2 = 0x26a;
export const ACTOR_EN_MUTO = 0x26b;
export const ACTOR_EN_BAISEN = 0x26c;
export const ACTOR_EN_HEISHI = 0x26d;
export const ACTOR_EN_DEMO_HEISHI = 0x26e;
export const ACTOR_EN_DT = 0x26f;
export const ACTOR_EN_CHA = 0x270;
export const ACTOR_OBJ_DINNER = 0x271;
export const ACTOR_EFF_LASTDAY = 0x272;
export const ACTOR_BG_IKANA_DHARMA = 0x273;
export const ACTOR_EN_AKINDONUTS = 0x274;
export const ACTOR_EFF_STK = 0x275;
export const ACTOR_EN_IG = 0x276;
export const ACTOR_EN_RG = 0x277;
export const ACTOR_EN_OSK = 0x278;
export const ACTOR_EN_STH2 = 0x279;
export const ACTOR_EN_YB = 0x27a;
export const ACTOR_EN_RZ = 0x27b;
export const ACTOR_EN_SCOPECOIN = 0x27c;
export const ACTOR_EN_BJT = 0x27d;
export const ACTOR_EN_BOMJIMA = 0x27e;
export const ACTOR_EN_BOMJIMB = 0x27f;
export const ACTOR_EN_BOMBERS = 0x280;
export const ACTOR_EN_BOMBERS2 = 0x281;
export const ACTOR_EN_BOMBAL = 0x282;
export const ACTOR_OBJ_MOON_STONE = 0x283;
export const ACTOR_OBJ_MU_PICT = 0x284;
export const ACTOR_BG_IKNINSIDE = 0x285;
export const ACTOR_EFF_ZORABAND = 0x286;
export const ACTOR_OBJ_KEPN_KOYA = 0x287;
export const ACTOR_OBJ_USIYANE = 0x288;
export const ACTOR_EN_NNH = 0x289;
export const ACTOR_OBJ_KZSAKU = 0x28a;
export const ACTOR_OBJ_MILK_BIN = 0x28b;
export const ACTOR_EN_KITAN = 0x28c;
export const ACTOR_BG_ASTR_BOMBWALL = 0x28d;
export const ACTOR_BG_IKNIN_SUSCEIL = 0x28e;
export const ACTOR_EN_BSB = 0x28f;
export const ACTOR_EN_RECEPGIRL = 0x290;
export const ACTOR_EN_THIEFBIRD = 0x291;
export const ACTOR_EN_JGAME_TSN = 0x292;
export const ACTOR_OBJ_JGAME_LIGHT = 0x293;
export const ACTOR_OBJ_YADO = 0x294;
export const ACTOR_DEMO_SYOTEN = 0x295;
export const ACTOR_DEMO_MOONEND = 0x296;
export const ACTOR_BG_LBFSHOT = 0x297;
export const ACTOR_BG_LAST_BWALL = 0x298;
export const ACTOR_EN_AND = 0x299;
export const ACTOR_EN_INVADEPOH_DEMO = 0x29a;
export const ACTOR_OBJ_DANPEILIFT = 0x29b;
export const ACTOR_EN_FALL2 = 0x29c;
export const ACTOR_DM_AL = 0x29d;
export const ACTOR_DM_AN = 0x29e;
export const ACTOR_DM_AH = 0x29f;
export const ACTOR_DM_NB = 0x2a0;
export const ACTOR_EN_DRS = 0x2a1;
export const ACTOR_EN_ENDING_HERO = 0x2a2;
export const ACTOR_DM_BAL = 0x2a3;
export const ACTOR_EN_PAPER = 0x2a4;
export const ACTOR_EN_HINT_SKB = 0x2a5;
export const ACTOR_DM_TAG = 0x2a6;
export const ACTOR_EN_BH = 0x2a7;
export const ACTOR_EN_ENDING_HERO2 = 0x2a8;
export const ACTOR_EN_ENDING_HERO3 = 0x2a9;
export const ACTOR_EN_ENDING_HERO4 = 0x2aa;
export const ACTOR_EN_ENDING_HERO5 = 0x2ab;
export const ACTOR_EN_ENDING_HERO6 = 0x2ac;
export const ACTOR_DM_GM = 0x2ad;
export const ACTOR_OBJ_SWPRIZE = 0x2ae;
export const ACTOR_EN_INVISIBLE_RUPPE = 0x2af;
export const ACTOR_OBJ_ENDING = 0x2b0;
export const ACTOR_EN_RSN = 0x2b1;
export const ACTOR_ID_MAX = 0x2b2;
/** `ACTOR_PLAYER` and the constants that go with it. */
export type ActorId =
  | typeof ACTOR_PLAYER
  | typeof ACTOR_EN_TEST
  | typeof ACTOR_EN_GIRLA
  | typeof ACTOR_EN_PART
  | typeof ACTOR_EN_LIGHT
  | typeof ACTOR_EN_DOOR
  | typeof ACTOR_EN_BOX
  | typeof ACTOR_EN_PAMETFROG
  | typeof ACTOR_EN_OKUTA
  | typeof ACTOR_EN_BOM
  | typeof ACTOR_EN_WALLMAS
  | typeof ACTOR_EN_DODONGO
  | typeof ACTOR_EN_FIREFLY
  | typeof ACTOR_EN_HORSE
  | typeof ACTOR_EN_ITEM00
  | typeof ACTOR_EN_ARROW
  | typeof ACTOR_EN_ELF
  | typeof ACTOR_EN_NIW
  | typeof ACTOR_EN_TITE
  | typeof ACTOR_UNSET_13
  | typeof ACTOR_EN_PEEHAT
  | typeof ACTOR_EN_BUTTE
  | typeof ACTOR_EN_INSECT
  | typeof ACTOR_EN_FISH
  | typeof ACTOR_EN_HOLL
  | typeof ACTOR_EN_DINOFOS
  | typeof ACTOR_EN_HATA
  | typeof ACTOR_EN_ZL1
  | typeof ACTOR_EN_VIEWER
  | typeof ACTOR_EN_BUBBLE
  | typeof ACTOR_DOOR_SHUTTER
  | typeof ACTOR_UNSET_1F
  | typeof ACTOR_EN_BOOM
  | typeof ACTOR_EN_TORCH2
  | typeof ACTOR_EN_MINIFROG
  | typeof ACTOR_UNSET_23
  | typeof ACTOR_EN_ST
  | typeof ACTOR_UNSET_25
  | typeof ACTOR_EN_A_OBJ
  | typeof ACTOR_OBJ_WTURN
  | typeof ACTOR_EN_RIVER_SOUND
  | typeof ACTOR_UNSET_29
  | typeof ACTOR_EN_OSSAN
  | typeof ACTOR_UNSET_2B
  | typeof ACTOR_UNSET_2C
  | typeof ACTOR_EN_FAMOS
  | typeof ACTOR_UNSET_2E
  | typeof ACTOR_EN_BOMBF
  | typeof ACTOR_UNSET_30
  | typeof ACTOR_UNSET_31
  | typeof ACTOR_EN_AM
  | typeof ACTOR_EN_DEKUBABA
  | typeof ACTOR_EN_M_FIRE1
  | typeof ACTOR_EN_M_THUNDER
  | typeof ACTOR_BG_BREAKWALL
  | typeof ACTOR_UNSET_37
  | typeof ACTOR_DOOR_WARP1
  | typeof ACTOR_OBJ_SYOKUDAI
  | typeof ACTOR_ITEM_B_HEART
  | typeof ACTOR_EN_DEKUNUTS
  | typeof ACTOR_EN_BBFALL
  | typeof ACTOR_ARMS_HOOK
  | typeof ACTOR_EN_BB
  | typeof ACTOR_BG_KEIKOKU_SPR
  | typeof ACTOR_UNSET_40
  | typeof ACTOR_EN_WOOD02
  | typeof ACTOR_UNSET_42
  | typeof ACTOR_EN_DEATH
  | typeof ACTOR_EN_MINIDEATH
  | typeof ACTOR_UNSET_45
  | typeof ACTOR_UNSET_46
  | typeof ACTOR_EN_VM
  | typeof ACTOR_DEMO_EFFECT
  | typeof ACTOR_DEMO_KANKYO
  | typeof ACTOR_EN_FLOORMAS
  | typeof ACTOR_UNSET_4B
  | typeof ACTOR_EN_RD
  | typeof ACTOR_BG_F40_FLIFT
  | typeof ACTOR_BG_HEAVY_BLOCK
  | typeof ACTOR_OBJ_MURE
  | typeof ACTOR_EN_SW
  | typeof ACTOR_OBJECT_KANKYO
  | typeof ACTOR_UNSET_52
  | typeof ACTOR_UNSET_53
  | typeof ACTOR_EN_HORSE_LINK_CHILD
  | typeof ACTOR_DOOR_ANA
  | typeof ACTOR_UNSET_56
  | typeof ACTOR_UNSET_57
  | typeof ACTOR_UNSET_58
  | typeof ACTOR_UNSET_59
  | typeof ACTOR_UNSET_5A
  | typeof ACTOR_EN_ENCOUNT1
  | typeof ACTOR_DEMO_TRE_LGT
  | typeof ACTOR_UNSET_5D
  | typeof ACTOR_UNSET_5E
  | typeof ACTOR_EN_ENCOUNT2
  | typeof ACTOR_EN_FIRE_ROCK
  | typeof ACTOR_BG_CTOWER_ROT
  | typeof ACTOR_MIR_RAY
  | typeof ACTOR_UNSET_63
  | typeof ACTOR_EN_SB
  | typeof ACTOR_EN_BIGSLIME
  | typeof ACTOR_EN_KAREBABA
  | typeof ACTOR_EN_IN
  | typeof ACTOR_UNSET_68
  | typeof ACTOR_EN_RU
  | typeof ACTOR_EN_BOM_CHU
  | typeof ACTOR_EN_HORSE_GAME_CHECK
  | typeof ACTOR_EN_RR
  | typeof ACTOR_UNSET_6D
  | typeof ACTOR_UNSET_6E
  | typeof ACTOR_UNSET_6F
  | typeof ACTOR_UNSET_70
  | typeof ACTOR_UNSET_71
  | typeof ACTOR_UNSET_72
  | typeof ACTOR_EN_FR
  | typeof ACTOR_UNSET_74
  | typeof ACTOR_UNSET_75
  | typeof ACTOR_UNSET_76
  | typeof ACTOR_UNSET_77
  | typeof ACTOR_UNSET_78
  | typeof ACTOR_EN_FISHING
  | typeof ACTOR_OBJ_OSHIHIKI
  | typeof ACTOR_EFF_DUST
  | typeof ACTOR_BG_UMAJUMP
  | typeof ACTOR_ARROW_FIRE
  | typeof ACTOR_ARROW_ICE
  | typeof ACTOR_ARROW_LIGHT
  | typeof ACTOR_ITEM_ETCETERA
  | typeof ACTOR_OBJ_KIBAKO
  | typeof ACTOR_OBJ_TSUBO
  | typeof ACTOR_UNSET_83
  | typeof ACTOR_EN_IK
  | typeof ACTOR_UNSET_85
  | typeof ACTOR_UNSET_86
  | typeof ACTOR_UNSET_87
  | typeof ACTOR_UNSET_88
  | typeof ACTOR_DEMO_SHD
  | typeof ACTOR_EN_DNS
  | typeof ACTOR_ELF_MSG
  | typeof ACTOR_EN_HONOTRAP
  | typeof ACTOR_EN_TUBO_TRAP
  | typeof ACTOR_OBJ_ICE_POLY
  | typeof ACTOR_EN_FZ
  | typeof ACTOR_EN_KUSA
  | typeof ACTOR_OBJ_BEAN
  | typeof ACTOR_OBJ_BOMBIWA
  | typeof ACTOR_OBJ_SWITCH
  | typeof ACTOR_UNSET_94
  | typeof ACTOR_OBJ_LIFT
  | typeof ACTOR_OBJ_HSBLOCK
  | typeof ACTOR_EN_OKARINA_TAG
  | typeof ACTOR_UNSET_98
  | typeof ACTOR_EN_GOROIWA
  | typeof ACTOR_UNSET_9A
  | typeof ACTOR_UNSET_9B
  | typeof ACTOR_EN_DAIKU
  | typeof ACTOR_EN_NWC
  | typeof ACTOR_ITEM_INBOX
  | typeof ACTOR_EN_GE1
  | typeof ACTOR_OBJ_BLOCKSTOP
  | typeof ACTOR_EN_SDA
  | typeof ACTOR_EN_CLEAR_TAG
  | typeof ACTOR_UNSET_A3
  | typeof ACTOR_EN_GM
  | typeof ACTOR_EN_MS
  | typeof ACTOR_EN_HS
  | typeof ACTOR_BG_INGATE
  | typeof ACTOR_EN_KANBAN
  | typeof ACTOR_UNSET_A9
  | typeof ACTOR_EN_ATTACK_NIW
  | typeof ACTOR_UNSET_AB
  | typeof ACTOR_UNSET_AC
  | typeof ACTOR_UNSET_AD
  | typeof ACTOR_EN_MK
  | typeof ACTOR_EN_OWL
  | typeof ACTOR_EN_ISHI
  | typeof ACTOR_OBJ_HANA
  | typeof ACTOR_OBJ_LIGHTSWITCH
  | typeof ACTOR_OBJ_MURE2
  | typeof ACTOR_UNSET_B4
  | typeof ACTOR_EN_FU
  | typeof ACTOR_UNSET_B6
  | typeof ACTOR_UNSET_B7
  | typeof ACTOR_EN_STREAM
  | typeof ACTOR_EN_MM
  | typeof ACTOR_UNSET_BA
  | typeof ACTOR_UNSET_BB
  | typeof ACTOR_EN_WEATHER_TAG
  | typeof ACTOR_EN_ANI
  | typeof ACTOR_UNSET_BE
  | typeof ACTOR_EN_JS
  | typeof ACTOR_UNSET_C0
  | typeof ACTOR_UNSET_C1
  | typeof ACTOR_UNSET_C2
  | typeof ACTOR_UNSET_C3
  | typeof ACTOR_EN_OKARINA_EFFECT
  | typeof ACTOR_EN_MAG
  | typeof ACTOR_ELF_MSG2
  | typeof ACTOR_BG_F40_SWLIFT
  | typeof ACTOR_UNSET_C8
  | typeof ACTOR_UNSET_C9
  | typeof ACTOR_EN_KAKASI
  | typeof ACTOR_OBJ_MAKEOSHIHIKI
  | typeof ACTOR_OCEFF_SPOT
  | typeof ACTOR_UNSET_CD
  | typeof ACTOR_EN_TORCH
  | typeof ACTOR_UNSET_CF
  | typeof ACTOR_SHOT_SUN
  | typeof ACTOR_UNSET_D1
  | typeof ACTOR_UNSET_D2
  | typeof ACTOR_OBJ_ROOMTIMER
  | typeof ACTOR_EN_SSH
  | typeof ACTOR_UNSET_D5
  | typeof ACTOR_OCEFF_WIPE
  | typeof ACTOR_OCEFF_STORM
  | typeof ACTOR_OBJ_DEMO
  | typeof ACTOR_EN_MINISLIME
  | typeof ACTOR_EN_NUTSBALL
  | typeof ACTOR_UNSET_DB
  | typeof ACTOR_UNSET_DC
  | typeof ACTOR_UNSET_DD
  | typeof ACTOR_UNSET_DE
  | typeof ACTOR_OCEFF_WIPE2
  | typeof ACTOR_OCEFF_WIPE3
  | typeof ACTOR_UNSET_E1
  | typeof ACTOR_EN_DG
  | typeof ACTOR_EN_SI
  | typeof ACTOR_OBJ_COMB
  | typeof ACTOR_OBJ_KIBAKO2
  | typeof ACTOR_UNSET_E6
  | typeof ACTOR_EN_HS2
  | typeof ACTOR_OBJ_MURE3
  | typeof ACTOR_EN_TG
  | typeof ACTOR_UNSET_EA
  | typeof ACTOR_UNSET_EB
  | typeof ACTOR_EN_WF
  | typeof ACTOR_EN_SKB
  | typeof ACTOR_UNSET_EE
  | typeof ACTOR_EN_GS
  | typeof ACTOR_OBJ_SOUND
  | typeof ACTOR_EN_CROW
  | typeof ACTOR_UNSET_F2
  | typeof ACTOR_EN_COW
  | typeof ACTOR_UNSET_F4
  | typeof ACTOR_UNSET_F5
  | typeof ACTOR_OCEFF_WIPE4
  | typeof ACTOR_UNSET_F7
  | typeof ACTOR_EN_ZO
  | typeof ACTOR_OBJ_MAKEKINSUTA
  | typeof ACTOR_EN_GE3
  | typeof ACTOR_UNSET_FB
  | typeof ACTOR_OBJ_HAMISHI
  | typeof ACTOR_EN_ZL4
  | typeof ACTOR_EN_MM2
  | typeof ACTOR_UNSET_FF
  | typeof ACTOR_DOOR_SPIRAL
  | typeof ACTOR_UNSET_101
  | typeof ACTOR_OBJ_PZLBLOCK
  | typeof ACTOR_OBJ_TOGE
  | typeof ACTOR_UNSET_104
  | typeof ACTOR_OBJ_ARMOS
  | typeof ACTOR_OBJ_BOYO
  | typeof ACTOR_UNSET_107
  | typeof ACTOR_UNSET_108
  | typeof ACTOR_EN_GRASSHOPPER
  | typeof ACTOR_UNSET_10A
  | typeof ACTOR_OBJ_GRASS
  | typeof ACTOR_OBJ_GRASS_CARRY
  | typeof ACTOR_OBJ_GRASS_UNIT
  | typeof ACTOR_UNSET_10E
  | typeof ACTOR_UNSET_10F
  | typeof ACTOR_BG_FIRE_WALL
  | typeof ACTOR_EN_BU
  | typeof ACTOR_EN_ENCOUNT3
  | typeof ACTOR_EN_JSO
  | typeof ACTOR_OBJ_CHIKUWA
  | typeof ACTOR_EN_KNIGHT
  | typeof ACTOR_EN_WARP_TAG
  | typeof ACTOR_EN_AOB_01
  | typeof ACTOR_EN_BOJ_01
  | typeof ACTOR_EN_BOJ_02
  | typeof ACTOR_EN_BOJ_03
  | typeof ACTOR_EN_ENCOUNT4
  | typeof ACTOR_EN_BOM_BOWL_MAN
  | typeof ACTOR_EN_SYATEKI_MAN
  | typeof ACTOR_UNSET_11E
  | typeof ACTOR_BG_ICICLE
  | typeof ACTOR_EN_SYATEKI_CROW
  | typeof ACTOR_EN_BOJ_04
  | typeof ACTOR_EN_CNE_01
  | typeof ACTOR_EN_BBA_01
  | typeof ACTOR_EN_BJI_01
  | typeof ACTOR_BG_SPDWEB
  | typeof ACTOR_UNSET_126
  | typeof ACTOR_UNSET_127
  | typeof ACTOR_EN_MT_TAG
  | typeof ACTOR_BOSS_01
  | typeof ACTOR_BOSS_02
  | typeof ACTOR_BOSS_03
  | typeof ACTOR_BOSS_04
  | typeof ACTOR_BOSS_05
  | typeof ACTOR_BOSS_06
  | typeof ACTOR_BOSS_07
  | typeof ACTOR_BG_DY_YOSEIZO
  | typeof ACTOR_UNSET_131
  | typeof ACTOR_EN_BOJ_05
  | typeof ACTOR_UNSET_133
  | typeof ACTOR_UNSET_134
  | typeof ACTOR_EN_SOB1
  | typeof ACTOR_UNSET_136
  | typeof ACTOR_UNSET_137
  | typeof ACTOR_EN_GO
  | typeof ACTOR_UNSET_139
  | typeof ACTOR_EN_RAF
  | typeof ACTOR_OBJ_FUNEN
  | typeof ACTOR_OBJ_RAILLIFT
  | typeof ACTOR_BG_NUMA_HANA
  | typeof ACTOR_OBJ_FLOWERPOT
  | typeof ACTOR_OBJ_SPINYROLL
  | typeof ACTOR_DM_HINA
  | typeof ACTOR_EN_SYATEKI_WF
  | typeof ACTOR_OBJ_SKATEBLOCK
  | typeof ACTOR_OBJ_ICEBLOCK
  | typeof ACTOR_EN_BIGPAMET
  | typeof ACTOR_EN_SYATEKI_DEKUNUTS
  | typeof ACTOR_ELF_MSG3
  | typeof ACTOR_EN_FG
  | typeof ACTOR_DM_RAVINE
  | typeof ACTOR_DM_SA
  | typeof ACTOR_EN_SLIME
  | typeof ACTOR_EN_PR
  | typeof ACTOR_OBJ_TOUDAI
  | typeof ACTOR_OBJ_ENTOTU
  | typeof ACTOR_OBJ_BELL
  | typeof ACTOR_EN_SYATEKI_OKUTA
  | typeof ACTOR_UNSET_150
  | typeof ACTOR_OBJ_SHUTTER
  | typeof ACTOR_DM_ZL
  | typeof ACTOR_EN_ELFGRP
  | typeof ACTOR_DM_TSG
  | typeof ACTOR_EN_BAGUO
  | typeof ACTOR_OBJ_VSPINYROLL
  | typeof ACTOR_OBJ_SMORK
  | typeof ACTOR_EN_TEST2
  | typeof ACTOR_EN_TEST3
  | typeof ACTOR_EN_TEST4
  | typeof ACTOR_EN_BAT
  | typeof ACTOR_EN_SEKIHI
  | typeof ACTOR_EN_WIZ
  | typeof ACTOR_EN_WIZ_BROCK
  | typeof ACTOR_EN_WIZ_FIRE
  | typeof ACTOR_EFF_CHANGE
  | typeof ACTOR_DM_STATUE
  | typeof ACTOR_OBJ_FIRESHIELD
  | typeof ACTOR_BG_LADDER
  | typeof ACTOR_EN_MKK
  | typeof ACTOR_DEMO_GETITEM
  | typeof ACTOR_UNSET_166
  | typeof ACTOR_EN_DNB
  | typeof ACTOR_EN_DNH
  | typeof ACTOR_EN_DNK
  | typeof ACTOR_EN_DNQ
  | typeof ACTOR_UNSET_16B
  | typeof ACTOR_BG_KEIKOKU_SAKU
  | typeof ACTOR_OBJ_HUGEBOMBIWA
  | typeof ACTOR_EN_FIREFLY2
  | typeof ACTOR_EN_RAT
  | typeof ACTOR_EN_WATER_EFFECT
  | typeof ACTOR_EN_KUSA2
  | typeof ACTOR_BG_SPOUT_FIRE
  | typeof ACTOR_UNSET_173
  | typeof ACTOR_BG_DBLUE_MOVEBG
  | typeof ACTOR_EN_DY_EXTRA
  | typeof ACTOR_EN_BAL
  | typeof ACTOR_EN_GINKO_MAN
  | typeof ACTOR_EN_WARP_UZU
  | typeof ACTOR_OBJ_DRIFTICE
  | typeof ACTOR_EN_LOOK_NUTS
  | typeof ACTOR_EN_MUSHI2
  | typeof ACTOR_EN_FALL
  | typeof ACTOR_EN_MM3
  | typeof ACTOR_BG_CRACE_MOVEBG
  | typeof ACTOR_EN_DNO
  | typeof ACTOR_EN_PR2
  | typeof ACTOR_EN_PRZ
  | typeof ACTOR_EN_JSO2
  | typeof ACTOR_OBJ_ETCETERA
  | typeof ACTOR_EN_EGOL
  | typeof ACTOR_OBJ_MINE
  | typeof ACTOR_OBJ_PURIFY
  | typeof ACTOR_EN_TRU
  | typeof ACTOR_EN_TRT
  | typeof ACTOR_UNSET_189
  | typeof ACTOR_UNSET_18A
  | typeof ACTOR_EN_TEST5
  | typeof ACTOR_EN_TEST6
  | typeof ACTOR_EN_AZ
  | typeof ACTOR_EN_ESTONE
  | typeof ACTOR_BG_HAKUGIN_POST
  | typeof ACTOR_DM_OPSTAGE
  | typeof ACTOR_DM_STK
  | typeof ACTOR_DM_CHAR00
  | typeof ACTOR_DM_CHAR01
  | typeof ACTOR_DM_CHAR02
  | typeof ACTOR_DM_CHAR03
  | typeof ACTOR_DM_CHAR04
  | typeof ACTOR_DM_CHAR05
  | typeof ACTOR_DM_CHAR06
  | typeof ACTOR_DM_CHAR07
  | typeof ACTOR_DM_CHAR08
  | typeof ACTOR_DM_CHAR09
  | typeof ACTOR_OBJ_TOKEIDAI
  | typeof ACTOR_UNSET_19D
  | typeof ACTOR_EN_MNK
  | typeof ACTOR_EN_EGBLOCK
  | typeof ACTOR_EN_GUARD_NUTS
  | typeof ACTOR_BG_HAKUGIN_BOMBWALL
  | typeof ACTOR_OBJ_TOKEI_TOBIRA
  | typeof ACTOR_BG_HAKUGIN_ELVPOLE
  | typeof ACTOR_EN_MA4
  | typeof ACTOR_EN_TWIG
  | typeof ACTOR_EN_PO_FUSEN
  | typeof ACTOR_EN_DOOR_ETC
  | typeof ACTOR_EN_BIGOKUTA
  | typeof ACTOR_BG_ICEFLOE
  | typeof ACTOR_OBJ_OCARINALIFT
  | typeof ACTOR_EN_TIME_TAG
  | typeof ACTOR_BG_OPEN_SHUTTER
  | typeof ACTOR_BG_OPEN_SPOT
  | typeof ACTOR_BG_FU_KAITEN
  | typeof ACTOR_OBJ_AQUA
  | typeof ACTOR_EN_ELFORG
  | typeof ACTOR_EN_ELFBUB
  | typeof ACTOR_UNSET_1B2
  | typeof ACTOR_EN_FU_MATO
  | typeof ACTOR_EN_FU_KAGO
  | typeof ACTOR_EN_OSN
  | typeof ACTOR_BG_CTOWER_GEAR
  | typeof ACTOR_EN_TRT2
  | typeof ACTOR_OBJ_TOKEI_STEP
  | typeof ACTOR_BG_LOTUS
  | typeof ACTOR_EN_KAME
  | typeof ACTOR_OBJ_TAKARAYA_WALL
  | typeof ACTOR_BG_FU_MIZU
  | typeof ACTOR_EN_SELLNUTS
  | typeof ACTOR_BG_DKJAIL_IVY
  | typeof ACTOR_UNSET_1BF
  | typeof ACTOR_OBJ_VISIBLOCK
  | typeof ACTOR_EN_TAKARAYA
  | typeof ACTOR_EN_TSN
  | typeof ACTOR_EN_DS2N
  | typeof ACTOR_EN_FSN
  | typeof ACTOR_EN_SHN
  | typeof ACTOR_UNSET_1C6
  | typeof ACTOR_EN_STOP_HEISHI
  | typeof ACTOR_OBJ_BIGICICLE
  | typeof ACTOR_EN_LIFT_NUTS
  | typeof ACTOR_EN_TK
  | typeof ACTOR_UNSET_1CB
  | typeof ACTOR_BG_MARKET_STEP
  | typeof ACTOR_OBJ_LUPYGAMELIFT
  | typeof ACTOR_EN_TEST7
  | typeof ACTOR_OBJ_LIGHTBLOCK
  | typeof ACTOR_MIR_RAY2
  | typeof ACTOR_EN_WDHAND
  | typeof ACTOR_EN_GAMELUPY
  | typeof ACTOR_BG_DANPEI_MOVEBG
  | typeof ACTOR_EN_SNOWWD
  | typeof ACTOR_EN_PM
  | typeof ACTOR_EN_GAKUFU
  | typeof ACTOR_ELF_MSG4
  | typeof ACTOR_ELF_MSG5
  | typeof ACTOR_EN_COL_MAN
  | typeof ACTOR_EN_TALK_GIBUD
  | typeof ACTOR_EN_GIANT
  | typeof ACTOR_OBJ_SNOWBALL
  | typeof ACTOR_BOSS_HAKUGIN
  | typeof ACTOR_EN_GB2
  | typeof ACTOR_EN_ONPUMAN
  | typeof ACTOR_BG_TOBIRA01
  | typeof ACTOR_EN_TAG_OBJ
  | typeof ACTOR_OBJ_DHOUSE
  | typeof ACTOR_OBJ_HAKAISI
  | typeof ACTOR_BG_HAKUGIN_SWITCH
  | typeof ACTOR_UNSET_1E5
  | typeof ACTOR_EN_SNOWMAN
  | typeof ACTOR_TG_SW
  | typeof ACTOR_EN_PO_SISTERS
  | typeof ACTOR_EN_PP
  | typeof ACTOR_EN_HAKUROCK
  | typeof ACTOR_EN_HANABI
  | typeof ACTOR_OBJ_DOWSING
  | typeof ACTOR_OBJ_WIND
  | typeof ACTOR_EN_RACEDOG
  | typeof ACTOR_EN_KENDO_JS
  | typeof ACTOR_BG_BOTIHASIRA
  | typeof ACTOR_EN_FISH2
  | typeof ACTOR_EN_PST
  | typeof ACTOR_EN_POH
  | typeof ACTOR_OBJ_SPIDERTENT
  | typeof ACTOR_EN_ZORAEGG
  | typeof ACTOR_EN_KBT
  | typeof ACTOR_EN_GG
  | typeof ACTOR_EN_MARUTA
  | typeof ACTOR_OBJ_SNOWBALL2
  | typeof ACTOR_EN_GG2
  | typeof ACTOR_OBJ_GHAKA
  | typeof ACTOR_EN_DNP
  | typeof ACTOR_EN_DAI
  | typeof ACTOR_BG_GORON_OYU
  | typeof ACTOR_EN_KGY
  | typeof ACTOR_EN_INVADEPOH
  | typeof ACTOR_EN_GK
  | typeof ACTOR_EN_AN
  | typeof ACTOR_UNSET_203
  | typeof ACTOR_EN_BEE
  | typeof ACTOR_EN_OT
  | typeof ACTOR_EN_DRAGON
  | typeof ACTOR_OBJ_DORA
  | typeof ACTOR_EN_BIGPO
  | typeof ACTOR_OBJ_KENDO_KANBAN
  | typeof ACTOR_OBJ_HARIKO
  | typeof ACTOR_EN_STH
  | typeof ACTOR_BG_SINKAI_KABE
  | typeof ACTOR_BG_HAKA_CURTAIN
  | typeof ACTOR_BG_KIN2_BOMBWALL
  | typeof ACTOR_BG_KIN2_FENCE
  | typeof ACTOR_BG_KIN2_PICTURE
  | typeof ACTOR_BG_KIN2_SHELF
  | typeof ACTOR_EN_RAIL_SKB
  | typeof ACTOR_EN_JG
  | typeof ACTOR_EN_TRU_MT
  | typeof ACTOR_OBJ_UM
  | typeof ACTOR_EN_NEO_REEBA
  | typeof ACTOR_BG_MBAR_CHAIR
  | typeof ACTOR_BG_IKANA_BLOCK
  | typeof ACTOR_BG_IKANA_MIRROR
  | typeof ACTOR_BG_IKANA_ROTARYROOM
  | typeof ACTOR_BG_DBLUE_BALANCE
  | typeof ACTOR_BG_DBLUE_WATERFALL
  | typeof ACTOR_EN_KAIZOKU
  | typeof ACTOR_EN_GE2
  | typeof ACTOR_EN_MA_YTS
  | typeof ACTOR_EN_MA_YTO
  | typeof ACTOR_OBJ_TOKEI_TURRET
  | typeof ACTOR_BG_DBLUE_ELEVATOR
  | typeof ACTOR_OBJ_WARPSTONE
  | typeof ACTOR_EN_ZOG
  | typeof ACTOR_OBJ_ROTLIFT
  | typeof ACTOR_OBJ_JG_GAKKI
  | typeof ACTOR_BG_INIBS_MOVEBG
  | typeof ACTOR_EN_ZOT
  | typeof ACTOR_OBJ_TREE
  | typeof ACTOR_OBJ_Y2LIFT
  | typeof ACTOR_OBJ_Y2SHUTTER
  | typeof ACTOR_OBJ_BOAT
  | typeof ACTOR_OBJ_TARU
  | typeof ACTOR_OBJ_HUNSUI
  | typeof ACTOR_EN_JC_MATO
  | typeof ACTOR_MIR_RAY3
  | typeof ACTOR_EN_ZOB
  | typeof ACTOR_ELF_MSG6
  | typeof ACTOR_OBJ_NOZOKI
  | typeof ACTOR_EN_TOTO
  | typeof ACTOR_EN_RAILGIBUD
  | typeof ACTOR_EN_BABA
  | typeof ACTOR_EN_SUTTARI
  | typeof ACTOR_EN_ZOD
  | typeof ACTOR_EN_KUJIYA
  | typeof ACTOR_EN_GEG
  | typeof ACTOR_OBJ_KINOKO
  | typeof ACTOR_OBJ_YASI
  | typeof ACTOR_EN_TANRON1
  | typeof ACTOR_EN_TANRON2
  | typeof ACTOR_EN_TANRON3
  | typeof ACTOR_OBJ_CHAN
  | typeof ACTOR_EN_ZOS
  | typeof ACTOR_EN_S_GORO
  | typeof ACTOR_EN_NB
  | typeof ACTOR_EN_JA
  | typeof ACTOR_BG_F40_BLOCK
  | typeof ACTOR_BG_F40_SWITCH
  | typeof ACTOR_EN_PO_COMPOSER
  | typeof ACTOR_EN_GURUGURU
  | typeof ACTOR_OCEFF_WIPE5
  | typeof ACTOR_EN_STONE_HEISHI
  | typeof ACTOR_OCEFF_WIPE6
  | typeof ACTOR_EN_SCOPENUTS
  | typeof ACTOR_EN_SCOPECROW
  | typeof ACTOR_OCEFF_WIPE7
  | typeof ACTOR_EFF_KAMEJIMA_WAVE
  | typeof ACTOR_EN_HG
  | typeof ACTOR_EN_HGO
  | typeof ACTOR_EN_ZOV
  | typeof ACTOR_EN_AH
  | typeof ACTOR_OBJ_HGDOOR
  | typeof ACTOR_BG_IKANA_BOMBWALL
  | typeof ACTOR_BG_IKANA_RAY
  | typeof ACTOR_BG_IKANA_SHUTTER
  | typeof ACTOR_BG_HAKA_BOMBWALL
  | typeof ACTOR_BG_HAKA_TOMB
  | typeof ACTOR_EN_SC_RUPPE
  | typeof ACTOR_BG_IKNV_DOUKUTU
  | typeof ACTOR_BG_IKNV_OBJ
  | typeof ACTOR_EN_PAMERA
  | typeof ACTOR_OBJ_HSSTUMP
  | typeof ACTOR_EN_HIDDEN_NUTS
  | typeof ACTOR_EN_ZOW
  | typeof ACTOR_EN_TALK
  | typeof ACTOR_EN_AL
  | typeof ACTOR_EN_TAB
  | typeof ACTOR_EN_NIMOTSU
  | typeof ACTOR_EN_HIT_TAG
  | typeof ACTOR_EN_RUPPECROW
  | typeof ACTOR_EN_TANRON4
  | typeof ACTOR_EN_TANRON5
  | typeof ACTOR_EN_TANRON6
  | typeof ACTOR_EN_DAIKU2
  | typeof ACTOR_EN_MUTO
  | typeof ACTOR_EN_BAISEN
  | typeof ACTOR_EN_HEISHI
  | typeof ACTOR_EN_DEMO_HEISHI
  | typeof ACTOR_EN_DT
  | typeof ACTOR_EN_CHA
  | typeof ACTOR_OBJ_DINNER
  | typeof ACTOR_EFF_LASTDAY
  | typeof ACTOR_BG_IKANA_DHARMA
  | typeof ACTOR_EN_AKINDONUTS
  | typeof ACTOR_EFF_STK
  | typeof ACTOR_EN_IG
  | typeof ACTOR_EN_RG
  | typeof ACTOR_EN_OSK
  | typeof ACTOR_EN_STH2
  | typeof ACTOR_EN_YB
  | typeof ACTOR_EN_RZ
  | typeof ACTOR_EN_SCOPECOIN
  | typeof ACTOR_EN_BJT
  | typeof ACTOR_EN_BOMJIMA
  | typeof ACTOR_EN_BOMJIMB
  | typeof ACTOR_EN_BOMBERS
  | typeof ACTOR_EN_BOMBERS2
  | typeof ACTOR_EN_BOMBAL
  | typeof ACTOR_OBJ_MOON_STONE
  | typeof ACTOR_OBJ_MU_PICT
  | typeof ACTOR_BG_IKNINSIDE
  | typeof ACTOR_EFF_ZORABAND
  | typeof ACTOR_OBJ_KEPN_KOYA
  | typeof ACTOR_OBJ_USIYANE
  | typeof ACTOR_EN_NNH
  | typeof ACTOR_OBJ_KZSAKU
  | typeof ACTOR_OBJ_MILK_BIN
  | typeof ACTOR_EN_KITAN
  | typeof ACTOR_BG_ASTR_BOMBWALL
  | typeof ACTOR_BG_IKNIN_SUSCEIL
  | typeof ACTOR_EN_BSB
  | typeof ACTOR_EN_RECEPGIRL
  | typeof ACTOR_EN_THIEFBIRD
  | typeof ACTOR_EN_JGAME_TSN
  | typeof ACTOR_OBJ_JGAME_LIGHT
  | typeof ACTOR_OBJ_YADO
  | typeof ACTOR_DEMO_SYOTEN
  | typeof ACTOR_DEMO_MOONEND
  | typeof ACTOR_BG_LBFSHOT
  | typeof ACTOR_BG_LAST_BWALL
  | typeof ACTOR_EN_AND
  | typeof ACTOR_EN_INVADEPOH_DEMO
  | typeof ACTOR_OBJ_DANPEILIFT
  | typeof ACTOR_EN_FALL2
  | typeof ACTOR_DM_AL
  | typeof ACTOR_DM_AN
  | typeof ACTOR_DM_AH
  | typeof ACTOR_DM_NB
  | typeof ACTOR_EN_DRS
  | typeof ACTOR_EN_ENDING_HERO
  | typeof ACTOR_DM_BAL
  | typeof ACTOR_EN_PAPER
  | typeof ACTOR_EN_HINT_SKB
  | typeof ACTOR_DM_TAG
  | typeof ACTOR_EN_BH
  | typeof ACTOR_EN_ENDING_HERO2
  | typeof ACTOR_EN_ENDING_HERO3
  | typeof ACTOR_EN_ENDING_HERO4
  | typeof ACTOR_EN_ENDING_HERO5
  | typeof ACTOR_EN_ENDING_HERO6
  | typeof ACTOR_DM_GM
  | typeof ACTOR_OBJ_SWPRIZE
  | typeof ACTOR_EN_INVISIBLE_RUPPE
  | typeof ACTOR_OBJ_ENDING
  | typeof ACTOR_EN_RSN
  | typeof ACTOR_ID_MAX;

export const ACTORCAT_SWITCH = 0;
export const ACTORCAT_BG = 1;
export const ACTORCAT_PLAYER = 2;
export const ACTORCAT_EXPLOSIVES = 3;
export const ACTORCAT_NPC = 4;
export const ACTORCAT_ENEMY = 5;
export const ACTORCAT_PROP = 6;
export const ACTORCAT_ITEMACTION = 7;
export const ACTORCAT_MISC = 8;
export const ACTORCAT_BOSS = 9;
export const ACTORCAT_DOOR = 0x0a;
export const ACTORCAT_CHEST = 0x0b;
export const ACTORCAT_MAX = 0x0c;
/** `ACTORCAT_SWITCH` and the constants that go with it. */
export type ActorType =
  | typeof ACTORCAT_SWITCH
  | typeof ACTORCAT_BG
  | typeof ACTORCAT_PLAYER
  | typeof ACTORCAT_EXPLOSIVES
  | typeof ACTORCAT_NPC
  | typeof ACTORCAT_ENEMY
  | typeof ACTORCAT_PROP
  | typeof ACTORCAT_ITEMACTION
  | typeof ACTORCAT_MISC
  | typeof ACTORCAT_BOSS
  | typeof ACTORCAT_DOOR
  | typeof ACTORCAT_CHEST
  | typeof ACTORCAT_MAX;

export const TEXTBOX_ENDTYPE_DEFAULT = 0;
export const TEXTBOX_ENDTYPE_TWO_CHOICE = 0x10;
export const TEXTBOX_ENDTYPE_THREE_CHOICE = 0x11;
export const TEXTBOX_ENDTYPE_12 = 0x12;
export const TEXTBOX_ENDTYPE_NEXT = 0x20;
export const TEXTBOX_ENDTYPE_PERSISTENT = 0x30;
export const TEXTBOX_ENDTYPE_EVENT = 0x40;
export const TEXTBOX_ENDTYPE_PAUSE_MENU = 0x41;
export const TEXTBOX_ENDTYPE_EVENT2 = 0x42;
export const TEXTBOX_ENDTYPE_FADE_NORMAL = 0x50;
export const TEXTBOX_ENDTYPE_FADE_SKIPPABLE = 0x52;
export const TEXTBOX_ENDTYPE_FADE_STAGES_1 = 0x55;
export const TEXTBOX_ENDTYPE_FADE_STAGES_2 = 0x56;
export const TEXTBOX_ENDTYPE_FADE_STAGES_3 = 0x57;
export const TEXTBOX_ENDTYPE_INPUT_BANK = 0x60;
export const TEXTBOX_ENDTYPE_INPUT_DOGGY_RACETRACK_BET = 0x61;
export const TEXTBOX_ENDTYPE_INPUT_BOMBER_CODE = 0x62;
export const TEXTBOX_ENDTYPE_INPUT_LOTTERY_CODE = 0x63;
export const TEXTBOX_ENDTYPE_64 = 0x64;
/** `TEXTBOX_ENDTYPE_DEFAULT` and the constants that go with it. */
export type TextboxEndType =
  | typeof TEXTBOX_ENDTYPE_DEFAULT
  | typeof TEXTBOX_ENDTYPE_TWO_CHOICE
  | typeof TEXTBOX_ENDTYPE_THREE_CHOICE
  | typeof TEXTBOX_ENDTYPE_12
  | typeof TEXTBOX_ENDTYPE_NEXT
  | typeof TEXTBOX_ENDTYPE_PERSISTENT
  | typeof TEXTBOX_ENDTYPE_EVENT
  | typeof TEXTBOX_ENDTYPE_PAUSE_MENU
  | typeof TEXTBOX_ENDTYPE_EVENT2
  | typeof TEXTBOX_ENDTYPE_FADE_NORMAL
  | typeof TEXTBOX_ENDTYPE_FADE_SKIPPABLE
  | typeof TEXTBOX_ENDTYPE_FADE_STAGES_1
  | typeof TEXTBOX_ENDTYPE_FADE_STAGES_2
  | typeof TEXTBOX_ENDTYPE_FADE_STAGES_3
  | typeof TEXTBOX_ENDTYPE_INPUT_BANK
  | typeof TEXTBOX_ENDTYPE_INPUT_DOGGY_RACETRACK_BET
  | typeof TEXTBOX_ENDTYPE_INPUT_BOMBER_CODE
  | typeof TEXTBOX_ENDTYPE_INPUT_LOTTERY_CODE
  | typeof TEXTBOX_ENDTYPE_64;

export const WEEKEVENTREG_ENTERED_TERMINA_FIELD = 2;
export const WEEKEVENTREG_ENTERED_IKANA_GRAVEYARD = 4;
export const WEEKEVENTREG_ENTERED_ROMANI_RANCH = 8;
export const WEEKEVENTREG_ENTERED_GORMAN_TRACK = 0x10;
export const WEEKEVENTREG_ENTERED_MOUNTAIN_VILLAGE_WINTER = 0x20;
export const WEEKEVENTREG_ENTERED_GORON_SHRINE = 0x40;
export const WEEKEVENTREG_ENTERED_SNOWHEAD = 0x80;
export const WEEKEVENTREG_ENTERED_SOUTHERN_SWAMP_POISONED = 0x101;
export const WEEKEVENTREG_ENTERED_WOODFALL = 0x102;
export const WEEKEVENTREG_ENTERED_DEKU_PALACE = 0x104;
export const WEEKEVENTREG_ENTERED_GREAT_BAY_COAST = 0x108;
export const WEEKEVENTREG_ENTERED_PIRATES_FORTRESS = 0x110;
export const WEEKEVENTREG_ENTERED_ZORA_HALL = 0x120;
export const WEEKEVENTREG_ENTERED_WATERFALL_RAPIDS = 0x140;
export const WEEKEVENTREG_ENTERED_IKANA_CANYON = 0x180;
export const WEEKEVENTREG_ENTERED_IKANA_CASTLE = 0x201;
export const WEEKEVENTREG_ENTERED_STONE_TOWER = 0x202;
export const WEEKEVENTREG_ENTERED_STONE_TOWER_INVERTED = 0x204;
export const WEEKEVENTREG_ENTERED_EAST_CLOCK_TOWN = 0x208;
export const WEEKEVENTREG_ENTERED_WEST_CLOCK_TOWN = 0x210;
export const WEEKEVENTREG_ENTERED_NORTH_CLOCK_TOWN = 0x220;
export const WEEKEVENTREG_ENTERED_WOODFALL_TEMPLE = 0x240;
export const WEEKEVENTREG_ENTERED_SNOWHEAD_TEMPLE = 0x280;
export const WEEKEVENTREG_ENTERED_PIRATES_FORTRESS_EXTERIOR = 0x301;
export const WEEKEVENTREG_ENTERED_STONE_TOWER_TEMPLE = 0x302;
export const WEEKEVENTREG_ENTERED_STONE_TOWER_TEMPLE_INVERTED = 0x304;
export const WEEKEVENTREG_ENTERED_THE_MOON = 0x308;
export const WEEKEVENTREG_ENTERED_MOON_DEKU_TRIAL = 0x310;
export const WEEKEVENTREG_ENTERED_MOON_GORON_TRIAL = 0x320;
export const WEEKEVENTREG_ENTERED_MOON_ZORA_TRIAL = 0x340;
export const WEEKEVENTREG_ENTERED_WOODFALL_TEMPLE_PRISON = 0x780;
export const WEEKEVENTREG_RECEIVED_DOGGY_RACETRACK_HEART_PIECE = 0x820;
export const WEEKEVENTREG_CLOCK_TOWER_OPENED = 0x840;
export const WEEKEVENTREG_TALKED_TINGLE = 0xa01;
export const WEEKEVENTREG_RECEIVED_BANK_WALLET_UPGRADE = 0xa08;
export const WEEKEVENTREG_SAVED_KOUME = 0xc08;
export const WEEKEVENTREG_RECEIVED_KOTAKE_BOTTLE = 0xc10;
export const WEEKEVENTREG_OCEANSIDE_SPIDER_HOUSE_BUYER_MOVED_IN = 0xd20;
export const WEEKEVENTREG_RECEIVED_OCEANSIDE_WALLET_UPGRADE = 0xd40;
export const WEEKEVENTREG_OCEANSIDE_SPIDER_HOUSE_COLLECTED_REWARD = 0xd80;
export const WEEKEVENTREG_SHARP_HOSTILE_CONVERSATION = 0xe02;
export const WEEKEVENTREG_IKANA_SPRING_RESTORED = 0xe04;
export const WEEKEVENTREG_DRANK_CHATEAU_ROMANI = 0xe08;
export const WEEKEVENTREG_WON_DEKU_PLAYGROUND_DAY_1 = 0xe10;
export const WEEKEVENTREG_WON_DEKU_PLAYGROUND_DAY_2 = 0xe20;
export const WEEKEVENTREG_WON_DEKU_PLAYGROUND_DAY_3 = 0xe40;
export const WEEKEVENTREG_RECEIVED_DEKU_PLAYGROUND_HEART_PIECE = 0xe80;
export const WEEKEVENTREG_TALKED_KOUME_INJURED = 0x1010;
export const WEEKEVENTREG_TALKED_KOUME_KIOSK_EMPTY = 0x1101;
export const WEEKEVENTREG_RECEIVED_LAND_TITLE_DEED = 0x1180;
export const WEEKEVENTREG_TALKED_CURIOSITY_SHOP_MAN_AS_GORON = 0x1204;
export const WEEKEVENTREG_TALKED_CURIOSITY_SHOP_MAN_AS_ZORA = 0x1208;
export const WEEKEVENTREG_TALKED_CURIOSITY_SHOP_MAN_AS_DEKU = 0x1210;
export const WEEKEVENTREG_HAS_POWDERKEG_PRIVILEGES = 0x1280;
export const WEEKEVENTREG_CLEARED_WOODFALL_TEMPLE = 0x1402;
export const WEEKEVENTREG_TALKED_GORON_GRAVEMAKER_AS_GORON = 0x1504;
export const WEEKEVENTREG_TALKED_THAWED_GRAVEYARD_GORON = 0x1508;
export const WEEKEVENTREG_PROMISED_TO_HELP_WITH_ALIENS = 0x1520;
export const WEEKEVENTREG_DEFENDED_AGAINST_ALIENS = 0x1601;
export const WEEKEVENTREG_RECEIVED_ALIENS_BOTTLE = 0x1602;
export const WEEKEVENTREG_CALMED_GORON_ELDERS_SON = 0x1604;
export const WEEKEVENTREG_RECEIVED_HONEY_AND_DARLING_HEART_PIECE = 0x1680;
export const WEEKEVENTREG_RECEIVED_GREAT_SPIN_ATTACK = 0x1702;
export const WEEKEVENTREG_RECEIVED_BEAVER_RACE_BOTTLE = 0x1780;
export const WEEKEVENTREG_RECEIVED_BEAVER_BROS_HEART_PIECE = 0x1901;
export const WEEKEVENTREG_DEPOSITED_LETTER_TO_KAFEI_SOUTH_UPPER_CLOCKTOWN = 0x1b02;
export const WEEKEVENTREG_DEPOSITED_LETTER_TO_KAFEI_NORTH_CLOCKTOWN = 0x1b04;
export const WEEKEVENTREG_DEPOSITED_LETTER_TO_KAFEI_EAST_UPPER_CLOCKTOWN = 0x1b08;
export const WEEKEVENTREG_DEPOSITED_LETTER_TO_KAFEI_EAST_LOWER_CLOCKTOWN = 0x1b10;
export const WEEKEVENTREG_DEPOSITED_LETTER_TO_KAFEI_SOUTH_LOWER_CLOCKTOWN = 0x1b20;
export const WEEKEVENTREG_RECEIVED_SEAHORSE_HEART_PIECE = 0x2001;
export const WEEKEVENTREG_RECEIVED_SWAMP_SHOOTING_GALLERY_HEART_PIECE = 0x2002;
export const WEEKEVENTREG_RECEIVED_TOWN_SHOOTING_GALLERY_HEART_PIECE = 0x2004;
export const WEEKEVENTREG_BOUGHT_CURIOSITY_SHOP_SPECIAL_ITEM = 0x2104;
export const WEEKEVENTREG_RECOVERED_STOLEN_BOMB_BAG = 0x2108;
export const WEEKEVENTREG_CLEARED_SNOWHEAD_TEMPLE = 0x2180;
export const WEEKEVENTREG_TALKED_SWAMP_SPIDER_HOUSE_MAN = 0x2208;
export const WEEKEVENTREG_RECEIVED_MASK_OF_TRUTH = 0x2240;
export const WEEKEVENTREG_TINGLE_MAP_BOUGHT_CLOCK_TOWN = 0x2301;
export const WEEKEVENTREG_TINGLE_MAP_BOUGHT_WOODFALL = 0x2302;
export const WEEKEVENTREG_TINGLE_MAP_BOUGHT_SNOWHEAD = 0x2304;
export const WEEKEVENTREG_TINGLE_MAP_BOUGHT_ROMANI_RANCH = 0x2308;
export const WEEKEVENTREG_TINGLE_MAP_BOUGHT_GREAT_BAY = 0x2310;
export const WEEKEVENTREG_TINGLE_MAP_BOUGHT_STONE_TOWER = 0x2320;
export const WEEKEVENTREG_RECEIVED_FROG_CHOIR_HEART_PIECE = 0x2380;
export const WEEKEVENTREG_RECEIVED_EVAN_HEART_PIECE = 0x2720;
export const WEEKEVENTREG_RECEIVED_GORON_RACE_BOTTLE = 0x2908;
export const WEEKEVENTREG_PROMISED_MIDNIGHT_MEETING = 0x3208;
export const WEEKEVENTREG_HAD_MIDNIGHT_MEETING = 0x3220;
export const WEEKEVENTREG_RECEIVED_PENDANT_OF_MEMORIES = 0x3280;
export const WEEKEVENTREG_DELIVERED_PENDANT_OF_MEMORIES = 0x3301;
export const WEEKEVENTREG_ESCAPED_SAKONS_HIDEOUT = 0x3320;
export const WEEKEVENTREG_COUPLES_MASK_CUTSCENE_FINISHED = 0x3340;
export const WEEKEVENTREG_ESCORTED_CREMIA = 0x3401;
export const WEEKEVENTREG_CLEARED_STONE_TOWER_TEMPLE = 0x3420;
export const WEEKEVENTREG_RECEIVED_BUSINESS_SCRUB_HEART_PIECE = 0x3502;
export const WEEKEVENTREG_GAVE_KOTAKE_MUSHROOM = 0x3508;
export const WEEKEVENTREG_RECEIVED_FREE_BLUE_POTION = 0x3510;
export const WEEKEVENTREG_TALKED_ROMANI_ON_NIGHT_1 = 0x3610;
export const WEEKEVENTREG_RECEIVED_SPIRIT_HOUSE_HEART_PIECE = 0x3640;
export const WEEKEVENTREG_TALKED_PART_TIMER_AS_GORON = 0x3704;
export const WEEKEVENTREG_TALKED_PART_TIMER_AS_ZORA = 0x3708;
export const WEEKEVENTREG_TALKED_PART_TIMER_AS_DEKU = 0x3710;
export const WEEKEVENTREG_TALKED_ANJU_IN_LAUNDRY_POOL = 0x3720;
export const WEEKEVENTREG_CLEARED_GREAT_BAY_TEMPLE = 0x3780;
export const WEEKEVENTREG_RECEIVED_MARINE_RESEARCH_LAB_FISH_HEART_PIECE = 0x3802;
export const WEEKEVENTREG_TALKED_ZORA_SHOPKEEPER_AS_HUMAN = 0x3910;
export const WEEKEVENTREG_TALKED_ZORA_SHOPKEEPER_AS_DEKU = 0x3920;
export const WEEKEVENTREG_TALKED_ZORA_SHOPKEEPER_AS_GORON = 0x3940;
export const WEEKEVENTREG_TALKED_ZORA_SHOPKEEPER_AS_ZORA = 0x3980;
export const WEEKEVENTREG_TALKED_GORON_SHOPKEEPER_AS_NON_GORON = 0x3a04;
export const WEEKEVENTREG_TALKED_GORON_SHOPKEEPER_AS_GORON = 0x3a08;
export const WEEKEVENTREG_TALKED_GORON_SHOPKEEPER_SPRING_AS_NON_GORON = 0x3a10;
export const WEEKEVENTREG_TALKED_GORON_SHOPKEEPER_SPRING_AS_GORON = 0x3a20;
export const WEEKEVENTREG_RECEIVED_BANK_HEART_PIECE = 0x3b08;
export const WEEKEVENTREG_RECEIVED_SWAMP_SHOOTING_GALLERY_QUIVER_UPGRADE = 0x3b10;
export const WEEKEVENTREG_RECEIVED_TOWN_SHOOTING_GALLERY_QUIVER_UPGRADE = 0x3b20;
export const WEEKEVENTREG_ATTENDED_MAYOR_MEETING = 0x3c08;
export const WEEKEVENTREG_RECEIVED_MAYOR_HEART_PIECE = 0x3c10;
export const WEEKEVENTREG_TALKED_MAYOR_NIGHT_3 = 0x3c40;
export const WEEKEVENTREG_KICKOUT_WAIT = 0x3f01;
export const WEEKEVENTREG_KICKOUT_TIME_PASSED = 0x3f02;
export const WEEKEVENTREG_RECEIVED_SWORDSMANS_SCHOOL_HEART_PIECE = 0x3f20;
export const WEEKEVENTREG_RESOLVED_MAYOR_MEETING = 0x3f80;
export const WEEKEVENTREG_TINGLE_RECOGNIZED_PLAYER_FORM_LOW_BIT = 0x4008;
export const WEEKEVENTREG_TINGLE_RECOGNIZED_PLAYER_FORM_HIGH_BIT = 0x4010;
export const WEEKEVENTREG_CAN_USE_CURIOSITY_SHOP_PEEPHOLE = 0x4020;
export const WEEKEVENTREG_TALKED_DOGGY_RACETRACK_OWNER_DAY_1 = 0x4080;
export const WEEKEVENTREG_TALKED_DOGGY_RACETRACK_OWNER_NIGHT_1 = 0x4101;
export const WEEKEVENTREG_TALKED_DOGGY_RACETRACK_OWNER_DAY_2 = 0x4102;
export const WEEKEVENTREG_TALKED_DOGGY_RACETRACK_OWNER_NIGHT_2 = 0x4104;
export const WEEKEVENTREG_TALKED_DOGGY_RACETRACK_OWNER_DAY_3 = 0x4108;
export const WEEKEVENTREG_TALKED_DOGGY_RACETRACK_OWNER_NIGHT_3 = 0x4110;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_MET_ANJU = 0x4201;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_MET_KAFEI = 0x4202;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_MET_CURIOSITY_SHOP_MAN = 0x4204;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_MET_BOMB_SHOP_LADY = 0x4208;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_MET_ROMANI = 0x4210;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_MET_CREMIA = 0x4220;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_MET_MAYOR_DOTOUR = 0x4240;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_MET_MADAME_AROMA = 0x4280;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_MET_TOTO = 0x4301;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_MET_GORMAN = 0x4302;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_MET_POSTMAN = 0x4304;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_MET_ROSA_SISTERS = 0x4308;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_MET_TOILET_HAND = 0x4310;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_MET_ANJUS_GRANDMOTHER = 0x4320;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_MET_KAMARO = 0x4340;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_MET_GROG = 0x4380;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_MET_GORMAN_BROTHERS = 0x4401;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_MET_SHIRO = 0x4402;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_MET_GURU_GURU = 0x4404;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_MET_BOMBERS = 0x4408;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_ROOM_KEY = 0x4410;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_PROMISED_MIDNIGHT_MEETING = 0x4420;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_PROMISED_TO_MEET_KAFEI = 0x4440;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_LETTER_TO_KAFEI = 0x4480;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_DEPOSITED_LETTER_TO_KAFEI = 0x4501;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_PENDANT_OF_MEMORIES = 0x4502;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_DELIVERED_PENDANT_OF_MEMORIES = 0x4504;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_ESCAPED_SAKONS_HIDEOUT = 0x4508;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_PROMISED_TO_HELP_WITH_ALIENS = 0x4510;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_DEFENDED_AGAINST_ALIENS = 0x4520;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_ALIENS_BOTTLE = 0x4540;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_ESCORTED_CREMIA = 0x4580;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_ROMANIS_MASK = 0x4601;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_KEATON_MASK = 0x4602;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_PRIORITY_MAIL = 0x4604;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_DELIVERED_PRIORITY_MAIL = 0x4608;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_LEARNED_SECRET_CODE = 0x4610;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_BOMBERS_NOTEBOOK = 0x4620;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_MAYOR_HP = 0x4640;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_ROSA_SISTERS_HP = 0x4680;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_TOILET_HAND_HP = 0x4701;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_GRANDMA_SHORT_STORY_HP = 0x4702;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_GRANDMA_LONG_STORY_HP = 0x4704;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_POSTMAN_HP = 0x4708;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_KAFEIS_MASK = 0x4710;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_ALL_NIGHT_MASK = 0x4720;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_BUNNY_HOOD = 0x4740;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_GAROS_MASK = 0x4780;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_CIRCUS_LEADERS_MASK = 0x4801;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_POSTMANS_HAT = 0x4802;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_COUPLES_MASK = 0x4804;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_BLAST_MASK = 0x4808;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_KAMAROS_MASK = 0x4810;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_STONE_MASK = 0x4820;
export const WEEKEVENTREG_BOMBERS_NOTEBOOK_EVENT_RECEIVED_BREMEN_MASK = 0x4840;
export const WEEKEVENTREG_ENTERED_BOMBERS_CODE = 0x4980;
export const WEEKEVENTREG_RECEIVED_ROOM_KEY = 0x4b10;
export const WEEKEVENTREG_RECEIVED_ROSA_SISTERS_HEART_PIECE = 0x4b80;
export const WEEKEVENTREG_RECEIVED_POSTMAN_COUNTING_GAME_HEART_PIECE = 0x4d01;
export const WEEKEVENTREG_SAKON_DEAD = 0x4f40;
export const WEEKEVENTREG_RECEIVED_KEATON_HEART_PIECE = 0x4f80;
export const WEEKEVENTREG_RECEIVED_PRIORITY_MAIL = 0x5010;
export const WEEKEVENTREG_PLAYING_SWORDSMAN_MINIGAME = 0x5208;
export const WEEKEVENTREG_RECEIVED_FISHERMANS_JUMPING_GAME_HEART_PIECE = 0x5210;
export const WEEKEVENTREG_RECEIVED_RED_POTION_FOR_KOUME = 0x5440;
export const WEEKEVENTREG_FAILED_RECEIVED_RED_POTION_FOR_KOUME_SHOP = 0x5508;
export const WEEKEVENTREG_FAILED_RECEIVED_RED_POTION_FOR_KOUME_WOODS = 0x5510;
export const WEEKEVENTREG_TALKED_TO_BOMBERS_GUARD = 0x5602;
export const WEEKEVENTREG_LISTENED_ANJU_POSTMAN_CONVERSATION = 0x5608;
export const WEEKEVENTREG_TALKING_TO_COW_WITH_VOICE = 0x5701;
export const WEEKEVENTREG_COUPLES_MASK_CUTSCENE_STARTED = 0x5702;
export const WEEKEVENTREG_GATEKEEPER_OPENED_GORON_SHRINE = 0x5840;
export const WEEKEVENTREG_GATEKEEPER_OPENED_GORON_SHRINE_FOR_HUMAN = 0x5880;
export const WEEKEVENTREG_GATEKEEPER_OPENED_GORON_SHRINE_FOR_DEKU = 0x5901;
export const WEEKEVENTREG_GATEKEEPER_OPENED_GORON_SHRINE_FOR_ZORA = 0x5902;
export const WEEKEVENTREG_GATEKEEPER_OPENED_GORON_SHRINE_FOR_GORON = 0x5904;
export const WEEKEVENTREG_FAILED_TO_DEFEND_AGAINST_ALIENS = 0x5910;
export const WEEKEVENTREG_RECEIVED_GOSSIP_STONE_GROTTO_HEART_PIECE = 0x5a10;

export const EVENTINF_TRIGGER_DAYTELOP = 0x27;
export const EVENTINF_HAS_DAYTIME_TRANSITION_CS = 0x52;
export const EVENTINF_INTRO_CS_WATCHED_GOHT = 0x53;
export const EVENTINF_INTRO_CS_WATCHED_ODOLWA = 0x54;
export const EVENTINF_INTRO_CS_WATCHED_TWINMOLD = 0x55;
export const EVENTINF_INTRO_CS_WATCHED_GYORG = 0x56;
export const EVENTINF_INTRO_CS_WATCHED_IGOS_DU_IKANA = 0x57;
export const EVENTINF_INTRO_CS_WATCHED_WART = 0x60;
export const EVENTINF_INTRO_CS_WATCHED_MAJORA = 0x61;
export const EVENTINF_ENTR_CS_WATCHED_GOHT = 0x62;
export const EVENTINF_INTRO_CS_WATCHED_GOMESS = 0x63;
export const EVENTINF_THREEDAYRESET_LOST_RUPEES = 0x70;
export const EVENTINF_THREEDAYRESET_LOST_BOMB_AMMO = 0x71;
export const EVENTINF_THREEDAYRESET_LOST_NUT_AMMO = 0x72;
export const EVENTINF_THREEDAYRESET_LOST_STICK_AMMO = 0x73;
export const EVENTINF_THREEDAYRESET_LOST_ARROW_AMMO = 0x74;
