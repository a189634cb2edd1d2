// Written by scripts/generate. Change the generator, not this file.

/** The last ID that the unmodified game uses for dialogue. Custom messages get higher ones. */
export const EZTR_MSG_HIGHEST_ID = 13644;
/** The bytes in a message buffer, header and content together. */
export const EZTR_MSG_BUFFER_SIZE = 1280;
/** The size of a message buffer in 16-bit units. */
export const EZTR_MSG_BUFFER_WIDE_SIZE = 640;
/** The bytes before a message's text: box type, position, icon, next ID, prices, padding. */
export const EZTR_MSG_HEADER_SIZE = 11;
/** The most bytes that a message's content can take, terminator included. */
export const EZTR_MSG_CONTENT_SIZE = 1269;
/** Marks a header's next message or price as unused. */
export const EZTR_NO_VALUE = 65535;
/** The byte that ends a message, as a number. In a string, write `EZTR_CC_END`. */
export const EZTR_MSG_ENDING_CHAR = 191;
/** The byte of `|`, which starts a pipe escape such as `|11`. */
export const EZTR_PIPE_CHAR = 124;
/** The mod ID of the original EZTR, which C mods name as a dependency. */
export const EZTR_MOD_ID_STR = "MM_EZ_Text_Replacer_API";

/** The usual black dialogue box. Its text is typed out. */
export const EZTR_STANDARD_TEXT_BOX_I = 0;
/** A wooden sign. Its text appears at once. */
export const EZTR_WOODEN_SIGN_BACKGROUND = 1;
/** A faded blue box. Its text is typed out. */
export const EZTR_TRANSLUSCENT_BLUE_TEXT_BOX = 2;
/** The red music staff. It starts ocarina input, so it is not for dialogue. */
export const EZTR_OCARINA_STAFF = 3;
/** No box: white text, always at the bottom of the screen. */
export const EZTR_INVISIBLE_TEXT_BOX_I = 4;
/** No box: black text. */
export const EZTR_INVISIBLE_TEXT_BOX_II = 5;
/** The black dialogue box, with text that appears at once. */
export const EZTR_STANDARD_TEXT_BOX_II = 6;
/** No box: white text, typed out. */
export const EZTR_INVISIBLE_TEXT_BOX = 7;
/** A blue box. Its text appears at once. */
export const EZTR_BLUE_TEXT_BOX = 8;
/** The box of pause menu descriptions: black there, red elsewhere. Its text appears at once. */
export const EZTR_RED_TEXT_BOX_I = 9;
/** White text on a low black strip, whose width the game does not set. */
export const EZTR_INVISIBLE_TEXT_BOX_III = 10;
/** No box: white text that appears at once. */
export const EZTR_INVISIBLE_TEXT_BOX_IV = 11;
/** No box: the type that title cards use. */
export const EZTR_INVISIBLE_TEXT_BOX_V = 12;
/** The pale box of a notebook notice, with black text. */
export const EZTR_BOMBERS_NOTEBOOK = 13;
/** No box: the type used while the ocarina is played freely. */
export const EZTR_INVISIBLE_TEXT_BOX_VI = 14;
/** A red box. Its text is typed out. */
export const EZTR_RED_TEXT_BOX_II = 15;

/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING = 0x00;
/** Draws the "green rupee" icon at the left of every box of the message. */
export const EZTR_ICON_GREEN_RUPEE = 0x01;
/** Draws the "blue rupee" icon at the left of every box of the message. */
export const EZTR_ICON_BLUE_RUPEE = 0x02;
/** Draws the "white rupee" icon at the left of every box of the message. */
export const EZTR_ICON_WHITE_RUPEE = 0x03;
/** Draws the "red rupee" icon at the left of every box of the message. */
export const EZTR_ICON_RED_RUPEE = 0x04;
/** Draws the "purple rupee" icon at the left of every box of the message. */
export const EZTR_ICON_PURPLE_RUPEE = 0x05;
/** Draws the "white rupee" icon at the left of every box of the message. */
export const EZTR_ICON_WHITE_RUPEE_1 = 0x06;
/** Draws the "orange rupee" icon at the left of every box of the message. */
export const EZTR_ICON_ORANGE_RUPEE = 0x07;
/** Draws the "adult wallet" icon at the left of every box of the message. */
export const EZTR_ICON_ADULT_WALLET = 0x08;
/** Draws the "giants wallet" icon at the left of every box of the message. */
export const EZTR_ICON_GIANTS_WALLET = 0x09;
/** Draws the "recovery heart" icon at the left of every box of the message. */
export const EZTR_ICON_RECOVERY_HEART = 0x0a;
/** Draws the "recovery heart" icon at the left of every box of the message. */
export const EZTR_ICON_RECOVERY_HEART_1 = 0x0b;
/** Draws the "piece of heart" icon at the left of every box of the message. */
export const EZTR_ICON_PIECE_OF_HEART = 0x0c;
/** Draws the "heart container" icon at the left of every box of the message. */
export const EZTR_ICON_HEART_CONTAINER = 0x0d;
/** Draws the "small magic jar" icon at the left of every box of the message. */
export const EZTR_ICON_SMALL_MAGIC_JAR = 0x0e;
/** Draws the "large magic jar" icon at the left of every box of the message. */
export const EZTR_ICON_LARGE_MAGIC_JAR = 0x0f;
/** Draws the "recovery heart" icon at the left of every box of the message. */
export const EZTR_ICON_RECOVERY_HEART_2 = 0x10;
/** Draws the "stray fairy" icon at the left of every box of the message. */
export const EZTR_ICON_STRAY_FAIRY = 0x11;
/** Draws the "recovery heart" icon at the left of every box of the message. */
export const EZTR_ICON_RECOVERY_HEART_3 = 0x12;
/** Draws the "recovery heart" icon at the left of every box of the message. */
export const EZTR_ICON_RECOVERY_HEART_4 = 0x13;
/** Draws the "bomb" icon at the left of every box of the message. */
export const EZTR_ICON_BOMB = 0x14;
/** Draws the "bomb" icon at the left of every box of the message. */
export const EZTR_ICON_BOMB_1 = 0x15;
/** Draws the "bomb" icon at the left of every box of the message. */
export const EZTR_ICON_BOMB_2 = 0x16;
/** Draws the "bomb" icon at the left of every box of the message. */
export const EZTR_ICON_BOMB_3 = 0x17;
/** Draws the "bomb" icon at the left of every box of the message. */
export const EZTR_ICON_BOMB_4 = 0x18;
/** Draws the "deku stick" icon at the left of every box of the message. */
export const EZTR_ICON_DEKU_STICK = 0x19;
/** Draws the "bombchu" icon at the left of every box of the message. */
export const EZTR_ICON_BOMBCHU = 0x1a;
/** Draws the "bomb bag" icon at the left of every box of the message. */
export const EZTR_ICON_BOMB_BAG = 0x1b;
/** Draws the "big bomb bag" icon at the left of every box of the message. */
export const EZTR_ICON_BIG_BOMB_BAG = 0x1c;
/** Draws the "bigger bomb bag" icon at the left of every box of the message. */
export const EZTR_ICON_BIGGER_BOMB_BAG = 0x1d;
/** Draws the "heros bow" icon at the left of every box of the message. */
export const EZTR_ICON_HEROS_BOW = 0x1e;
/** Draws the "heros bow" icon at the left of every box of the message. */
export const EZTR_ICON_HEROS_BOW_1 = 0x1f;
/** Draws the "heros bow" icon at the left of every box of the message. */
export const EZTR_ICON_HEROS_BOW_2 = 0x20;
/** Draws the "heros bow" icon at the left of every box of the message. */
export const EZTR_ICON_HEROS_BOW_3 = 0x21;
/** Draws the "quiver" icon at the left of every box of the message. */
export const EZTR_ICON_QUIVER = 0x22;
/** Draws the "big quiver" icon at the left of every box of the message. */
export const EZTR_ICON_BIG_QUIVER = 0x23;
/** Draws the "biggest quiver" icon at the left of every box of the message. */
export const EZTR_ICON_BIGGEST_QUIVER = 0x24;
/** Draws the "fire arrow" icon at the left of every box of the message. */
export const EZTR_ICON_FIRE_ARROW = 0x25;
/** Draws the "ice arrow" icon at the left of every box of the message. */
export const EZTR_ICON_ICE_ARROW = 0x26;
/** Draws the "light arrow" icon at the left of every box of the message. */
export const EZTR_ICON_LIGHT_ARROW = 0x27;
/** Draws the "deku nut" icon at the left of every box of the message. */
export const EZTR_ICON_DEKU_NUT = 0x28;
/** Draws the "deku nut" icon at the left of every box of the message. */
export const EZTR_ICON_DEKU_NUT_1 = 0x29;
/** Draws the "deku nut" icon at the left of every box of the message. */
export const EZTR_ICON_DEKU_NUT_2 = 0x2a;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_1 = 0x2b;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_2 = 0x2c;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_3 = 0x2d;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_4 = 0x2e;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_5 = 0x2f;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_6 = 0x30;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_7 = 0x31;
/** Draws the "heros shield" icon at the left of every box of the message. */
export const EZTR_ICON_HEROS_SHIELD = 0x32;
/** Draws the "mirror shield" icon at the left of every box of the message. */
export const EZTR_ICON_MIRROR_SHIELD = 0x33;
/** Draws the "powder keg" icon at the left of every box of the message. */
export const EZTR_ICON_POWDER_KEG = 0x34;
/** Draws the "magic bean" icon at the left of every box of the message. */
export const EZTR_ICON_MAGIC_BEAN = 0x35;
/** Draws the "pictograph box" icon at the left of every box of the message. */
export const EZTR_ICON_PICTOGRAPH_BOX = 0x36;
/** Draws the "kokiri sword" icon at the left of every box of the message. */
export const EZTR_ICON_KOKIRI_SWORD = 0x37;
/** Draws the "razor sword" icon at the left of every box of the message. */
export const EZTR_ICON_RAZOR_SWORD = 0x38;
/** Draws the "gilded sword" icon at the left of every box of the message. */
export const EZTR_ICON_GILDED_SWORD = 0x39;
/** Draws the "fierce deitys sword" icon at the left of every box of the message. */
export const EZTR_ICON_FIERCE_DEITYS_SWORD = 0x3a;
/** Draws the "great fairys sword" icon at the left of every box of the message. */
export const EZTR_ICON_GREAT_FAIRYS_SWORD = 0x3b;
/** Draws the "small key" icon at the left of every box of the message. */
export const EZTR_ICON_SMALL_KEY = 0x3c;
/** Draws the "boss key" icon at the left of every box of the message. */
export const EZTR_ICON_BOSS_KEY = 0x3d;
/** Draws the "dungeon map" icon at the left of every box of the message. */
export const EZTR_ICON_DUNGEON_MAP = 0x3e;
/** Draws the "compass" icon at the left of every box of the message. */
export const EZTR_ICON_COMPASS = 0x3f;
/** Draws the "powder keg" icon at the left of every box of the message. */
export const EZTR_ICON_POWDER_KEG_1 = 0x40;
/** Draws the "hookshot" icon at the left of every box of the message. */
export const EZTR_ICON_HOOKSHOT = 0x41;
/** Draws the "lens of truth" icon at the left of every box of the message. */
export const EZTR_ICON_LENS_OF_TRUTH = 0x42;
/** Draws the "pictograph box" icon at the left of every box of the message. */
export const EZTR_ICON_PICTOGRAPH_BOX_1 = 0x43;
/** Draws the "fishing rod" icon at the left of every box of the message. */
export const EZTR_ICON_FISHING_ROD = 0x44;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_8 = 0x45;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_9 = 0x46;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_10 = 0x47;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_11 = 0x48;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_12 = 0x49;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_13 = 0x4a;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_14 = 0x4b;
/** Draws the "ocarina of time" icon at the left of every box of the message. */
export const EZTR_ICON_OCARINA_OF_TIME = 0x4c;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_15 = 0x4d;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_16 = 0x4e;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_17 = 0x4f;
/** Draws the "bombers notebook" icon at the left of every box of the message. */
export const EZTR_ICON_BOMBERS_NOTEBOOK = 0x50;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_18 = 0x51;
/** Draws the "gold skulltula token" icon at the left of every box of the message. */
export const EZTR_ICON_GOLD_SKULLTULA_TOKEN = 0x52;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_19 = 0x53;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_20 = 0x54;
/** Draws the "odolwas remains" icon at the left of every box of the message. */
export const EZTR_ICON_ODOLWAS_REMAINS = 0x55;
/** Draws the "gohts remains" icon at the left of every box of the message. */
export const EZTR_ICON_GOHTS_REMAINS = 0x56;
/** Draws the "gyorgs remains" icon at the left of every box of the message. */
export const EZTR_ICON_GYORGS_REMAINS = 0x57;
/** Draws the "twinmolds remains" icon at the left of every box of the message. */
export const EZTR_ICON_TWINMOLDS_REMAINS = 0x58;
/** Draws the "red potion" icon at the left of every box of the message. */
export const EZTR_ICON_RED_POTION = 0x59;
/** Draws the "empty bottle" icon at the left of every box of the message. */
export const EZTR_ICON_EMPTY_BOTTLE = 0x5a;
/** Draws the "red potion" icon at the left of every box of the message. */
export const EZTR_ICON_RED_POTION_1 = 0x5b;
/** Draws the "green potion" icon at the left of every box of the message. */
export const EZTR_ICON_GREEN_POTION = 0x5c;
/** Draws the "blue potion" icon at the left of every box of the message. */
export const EZTR_ICON_BLUE_POTION = 0x5d;
/** Draws the "fairys spirit" icon at the left of every box of the message. */
export const EZTR_ICON_FAIRYS_SPIRIT = 0x5e;
/** Draws the "deku princess" icon at the left of every box of the message. */
export const EZTR_ICON_DEKU_PRINCESS = 0x5f;
/** Draws the "milk" icon at the left of every box of the message. */
export const EZTR_ICON_MILK = 0x60;
/** Draws the "milk half" icon at the left of every box of the message. */
export const EZTR_ICON_MILK_HALF = 0x61;
/** Draws the "fish" icon at the left of every box of the message. */
export const EZTR_ICON_FISH = 0x62;
/** Draws the "bug" icon at the left of every box of the message. */
export const EZTR_ICON_BUG = 0x63;
/** Draws the "blue fire" icon at the left of every box of the message. */
export const EZTR_ICON_BLUE_FIRE = 0x64;
/** Draws the "poe" icon at the left of every box of the message. */
export const EZTR_ICON_POE = 0x65;
/** Draws the "big poe" icon at the left of every box of the message. */
export const EZTR_ICON_BIG_POE = 0x66;
/** Draws the "spring water" icon at the left of every box of the message. */
export const EZTR_ICON_SPRING_WATER = 0x67;
/** Draws the "hot spring water" icon at the left of every box of the message. */
export const EZTR_ICON_HOT_SPRING_WATER = 0x68;
/** Draws the "zora egg" icon at the left of every box of the message. */
export const EZTR_ICON_ZORA_EGG = 0x69;
/** Draws the "gold dust" icon at the left of every box of the message. */
export const EZTR_ICON_GOLD_DUST = 0x6a;
/** Draws the "mushroom" icon at the left of every box of the message. */
export const EZTR_ICON_MUSHROOM = 0x6b;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_21 = 0x6c;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_22 = 0x6d;
/** Draws the "seahorse" icon at the left of every box of the message. */
export const EZTR_ICON_SEAHORSE = 0x6e;
/** Draws the "chateau romani" icon at the left of every box of the message. */
export const EZTR_ICON_CHATEAU_ROMANI = 0x6f;
/** Draws the "hylian loach" icon at the left of every box of the message. */
export const EZTR_ICON_HYLIAN_LOACH = 0x70;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_23 = 0x71;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_24 = 0x72;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_25 = 0x73;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_26 = 0x74;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_27 = 0x75;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_28 = 0x76;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_29 = 0x77;
/** Draws the "deku mask" icon at the left of every box of the message. */
export const EZTR_ICON_DEKU_MASK = 0x78;
/** Draws the "goron mask" icon at the left of every box of the message. */
export const EZTR_ICON_GORON_MASK = 0x79;
/** Draws the "zora mask" icon at the left of every box of the message. */
export const EZTR_ICON_ZORA_MASK = 0x7a;
/** Draws the "fierce deity mask" icon at the left of every box of the message. */
export const EZTR_ICON_FIERCE_DEITY_MASK = 0x7b;
/** Draws the "mask of truth" icon at the left of every box of the message. */
export const EZTR_ICON_MASK_OF_TRUTH = 0x7c;
/** Draws the "kafeis mask" icon at the left of every box of the message. */
export const EZTR_ICON_KAFEIS_MASK = 0x7d;
/** Draws the "all night mask" icon at the left of every box of the message. */
export const EZTR_ICON_ALL_NIGHT_MASK = 0x7e;
/** Draws the "bunny hood" icon at the left of every box of the message. */
export const EZTR_ICON_BUNNY_HOOD = 0x7f;
/** Draws the "keaton mask" icon at the left of every box of the message. */
export const EZTR_ICON_KEATON_MASK = 0x80;
/** Draws the "garo mask" icon at the left of every box of the message. */
export const EZTR_ICON_GARO_MASK = 0x81;
/** Draws the "romani mask" icon at the left of every box of the message. */
export const EZTR_ICON_ROMANI_MASK = 0x82;
/** Draws the "circus leaders mask" icon at the left of every box of the message. */
export const EZTR_ICON_CIRCUS_LEADERS_MASK = 0x83;
/** Draws the "postmans hat" icon at the left of every box of the message. */
export const EZTR_ICON_POSTMANS_HAT = 0x84;
/** Draws the "couples mask" icon at the left of every box of the message. */
export const EZTR_ICON_COUPLES_MASK = 0x85;
/** Draws the "great fairys mask" icon at the left of every box of the message. */
export const EZTR_ICON_GREAT_FAIRYS_MASK = 0x86;
/** Draws the "gibdo mask" icon at the left of every box of the message. */
export const EZTR_ICON_GIBDO_MASK = 0x87;
/** Draws the "don geros mask" icon at the left of every box of the message. */
export const EZTR_ICON_DON_GEROS_MASK = 0x88;
/** Draws the "kamaros mask" icon at the left of every box of the message. */
export const EZTR_ICON_KAMAROS_MASK = 0x89;
/** Draws the "captains hat" icon at the left of every box of the message. */
export const EZTR_ICON_CAPTAINS_HAT = 0x8a;
/** Draws the "stone mask" icon at the left of every box of the message. */
export const EZTR_ICON_STONE_MASK = 0x8b;
/** Draws the "bremen mask" icon at the left of every box of the message. */
export const EZTR_ICON_BREMEN_MASK = 0x8c;
/** Draws the "blast mask" icon at the left of every box of the message. */
export const EZTR_ICON_BLAST_MASK = 0x8d;
/** Draws the "mask of scents" icon at the left of every box of the message. */
export const EZTR_ICON_MASK_OF_SCENTS = 0x8e;
/** Draws the "giants mask" icon at the left of every box of the message. */
export const EZTR_ICON_GIANTS_MASK = 0x8f;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_30 = 0x90;
/** Draws the "chateau romani" icon at the left of every box of the message. */
export const EZTR_ICON_CHATEAU_ROMANI_1 = 0x91;
/** Draws the "milk" icon at the left of every box of the message. */
export const EZTR_ICON_MILK_1 = 0x92;
/** Draws the "gold dust" icon at the left of every box of the message. */
export const EZTR_ICON_GOLD_DUST_1 = 0x93;
/** Draws the "hylian loach" icon at the left of every box of the message. */
export const EZTR_ICON_HYLIAN_LOACH_1 = 0x94;
/** Draws the "seahorse" icon at the left of every box of the message. */
export const EZTR_ICON_SEAHORSE_1 = 0x95;
/** Draws the "moons tear" icon at the left of every box of the message. */
export const EZTR_ICON_MOONS_TEAR = 0x96;
/** Draws the "town title deed" icon at the left of every box of the message. */
export const EZTR_ICON_TOWN_TITLE_DEED = 0x97;
/** Draws the "swamp title deed" icon at the left of every box of the message. */
export const EZTR_ICON_SWAMP_TITLE_DEED = 0x98;
/** Draws the "mountain title deed" icon at the left of every box of the message. */
export const EZTR_ICON_MOUNTAIN_TITLE_DEED = 0x99;
/** Draws the "ocean title deed" icon at the left of every box of the message. */
export const EZTR_ICON_OCEAN_TITLE_DEED = 0x9a;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_31 = 0x9b;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_32 = 0x9c;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_33 = 0x9d;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_34 = 0x9e;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_35 = 0x9f;
/** Draws the "room key" icon at the left of every box of the message. */
export const EZTR_ICON_ROOM_KEY = 0xa0;
/** Draws the "special delivery to mama" icon at the left of every box of the message. */
export const EZTR_ICON_SPECIAL_DELIVERY_TO_MAMA = 0xa1;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_36 = 0xa2;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_37 = 0xa3;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_38 = 0xa4;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_39 = 0xa5;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_40 = 0xa6;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_41 = 0xa7;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_42 = 0xa8;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_43 = 0xa9;
/** Draws the "letter to kafei" icon at the left of every box of the message. */
export const EZTR_ICON_LETTER_TO_KAFEI = 0xaa;
/** Draws the "pendant of memories" icon at the left of every box of the message. */
export const EZTR_ICON_PENDANT_OF_MEMORIES = 0xab;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_44 = 0xac;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_45 = 0xad;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_46 = 0xae;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_47 = 0xaf;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_48 = 0xb0;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_49 = 0xb1;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_50 = 0xb2;
/** Draws the "tingles map" icon at the left of every box of the message. */
export const EZTR_ICON_TINGLES_MAP = 0xb3;
/** Draws the "tingles map" icon at the left of every box of the message. */
export const EZTR_ICON_TINGLES_MAP_1 = 0xb4;
/** Draws the "tingles map" icon at the left of every box of the message. */
export const EZTR_ICON_TINGLES_MAP_2 = 0xb5;
/** Draws the "tingles map" icon at the left of every box of the message. */
export const EZTR_ICON_TINGLES_MAP_3 = 0xb6;
/** Draws the "tingles map" icon at the left of every box of the message. */
export const EZTR_ICON_TINGLES_MAP_4 = 0xb7;
/** Draws the "tingles map" icon at the left of every box of the message. */
export const EZTR_ICON_TINGLES_MAP_5 = 0xb8;
/** Draws the "tingles map" icon at the left of every box of the message. */
export const EZTR_ICON_TINGLES_MAP_6 = 0xb9;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_51 = 0xba;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_52 = 0xbb;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_53 = 0xbc;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_54 = 0xbd;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_55 = 0xbe;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_56 = 0xbf;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_57 = 0xc0;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_58 = 0xc1;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_59 = 0xc2;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_60 = 0xc3;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_61 = 0xc4;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_62 = 0xc5;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_63 = 0xc6;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_64 = 0xc7;
/** Draws no icon, but turns centring off. Prefer `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_65 = 0xc8;
/** Draws no icon, but turns centring off. Prefer `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_66 = 0xc9;
/** Draws no icon, but turns centring off. Prefer `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_67 = 0xca;
/** Draws no icon, but turns centring off. Prefer `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_68 = 0xcb;
/** Draws no icon, but turns centring off. Prefer `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_69 = 0xcc;
/** Draws no icon, but turns centring off. Prefer `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_70 = 0xcd;
/** Draws no icon, but turns centring off. Prefer `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_71 = 0xce;
/** Draws no icon, but turns centring off. Prefer `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_72 = 0xcf;
/** Draws no icon, but turns centring off. Prefer `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_73 = 0xd0;
/** Draws no icon, but turns centring off. Prefer `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_74 = 0xd1;
/** Draws no icon, but turns centring off. Prefer `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_75 = 0xd2;
/** Draws no icon, but turns centring off. Prefer `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_76 = 0xd3;
/** Draws no icon, but turns centring off. Prefer `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_77 = 0xd4;
/** Draws no icon, but turns centring off. Prefer `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_78 = 0xd5;
/** Draws no icon, but turns centring off. Prefer `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_79 = 0xd6;
/** Draws no icon, but turns centring off. Prefer `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_80 = 0xd7;
/** Draws the "small black line" icon at the left of every box of the message. */
export const EZTR_ICON_SMALL_BLACK_LINE = 0xd8;
/** Draws the "small black line" icon at the left of every box of the message. */
export const EZTR_ICON_SMALL_BLACK_LINE_1 = 0xd9;
/** Draws the "small black line" icon at the left of every box of the message. */
export const EZTR_ICON_SMALL_BLACK_LINE_2 = 0xda;
/** Draws the "small black line" icon at the left of every box of the message. */
export const EZTR_ICON_SMALL_BLACK_LINE_3 = 0xdb;
/** Draws the "anju" icon at the left of every box of the message. */
export const EZTR_ICON_ANJU = 0xdc;
/** Draws the "kafei" icon at the left of every box of the message. */
export const EZTR_ICON_KAFEI = 0xdd;
/** Draws the "curiosity shop owner" icon at the left of every box of the message. */
export const EZTR_ICON_CURIOSITY_SHOP_OWNER = 0xde;
/** Draws the "bomb shop owners mother" icon at the left of every box of the message. */
export const EZTR_ICON_BOMB_SHOP_OWNERS_MOTHER = 0xdf;
/** Draws the "romani" icon at the left of every box of the message. */
export const EZTR_ICON_ROMANI = 0xe0;
/** Draws the "cremia" icon at the left of every box of the message. */
export const EZTR_ICON_CREMIA = 0xe1;
/** Draws the "mayor dotour" icon at the left of every box of the message. */
export const EZTR_ICON_MAYOR_DOTOUR = 0xe2;
/** Draws the "madame aroma" icon at the left of every box of the message. */
export const EZTR_ICON_MADAME_AROMA = 0xe3;
/** Draws the "toto" icon at the left of every box of the message. */
export const EZTR_ICON_TOTO = 0xe4;
/** Draws the "gorman" icon at the left of every box of the message. */
export const EZTR_ICON_GORMAN = 0xe5;
/** Draws the "postman" icon at the left of every box of the message. */
export const EZTR_ICON_POSTMAN = 0xe6;
/** Draws the "rosa sisters" icon at the left of every box of the message. */
export const EZTR_ICON_ROSA_SISTERS = 0xe7;
/** Draws the "toilet hand" icon at the left of every box of the message. */
export const EZTR_ICON_TOILET_HAND = 0xe8;
/** Draws the "granny" icon at the left of every box of the message. */
export const EZTR_ICON_GRANNY = 0xe9;
/** Draws the "kamaro" icon at the left of every box of the message. */
export const EZTR_ICON_KAMARO = 0xea;
/** Draws the "grog" icon at the left of every box of the message. */
export const EZTR_ICON_GROG = 0xeb;
/** Draws the "gorman brothers" icon at the left of every box of the message. */
export const EZTR_ICON_GORMAN_BROTHERS = 0xec;
/** Draws the "shiro" icon at the left of every box of the message. */
export const EZTR_ICON_SHIRO = 0xed;
/** Draws the "guru guru" icon at the left of every box of the message. */
export const EZTR_ICON_GURU_GURU = 0xee;
/** Draws the "bombers" icon at the left of every box of the message. */
export const EZTR_ICON_BOMBERS = 0xef;
/** Draws the "exclamation mark" icon at the left of every box of the message. */
export const EZTR_ICON_EXCLAMATION_MARK = 0xf0;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_81 = 0xf1;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_82 = 0xf2;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_83 = 0xf3;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_84 = 0xf4;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_85 = 0xf5;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_86 = 0xf6;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_87 = 0xf7;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_88 = 0xf8;
/** Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_89 = 0xf9;
/** Lies beyond the game's table of icons. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_90 = 0xfa;
/** Lies beyond the game's table of icons. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_91 = 0xfb;
/** Lies beyond the game's table of icons. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_92 = 0xfc;
/** Lies beyond the game's table of icons. Use `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_NOTHING_93 = 0xfd;
/** No icon: the text has the whole box, and may be centred. */
export const EZTR_ICON_NO_ICON = 0xfe;
/** The highest icon number, which is that of `EZTR_ICON_NO_ICON`. */
export const EZTR_ICON_MAX = 0xfe;

/** Goes back to the box's own text colour. It also ends a `%s` argument, so pass such text to `%M`. */
export const EZTR_CC_COLOR_DEFAULT = "\x00";
/** Makes the text after it red, up to the next colour code. */
export const EZTR_CC_COLOR_RED = "\x01";
/** Makes the text after it green, up to the next colour code. */
export const EZTR_CC_COLOR_GREEN = "\x02";
/** Makes the text after it blue, up to the next colour code. */
export const EZTR_CC_COLOR_BLUE = "\x03";
/** Makes the text after it yellow, up to the next colour code. */
export const EZTR_CC_COLOR_YELLOW = "\x04";
/** Makes the text after it light blue, up to the next colour code. */
export const EZTR_CC_COLOR_LIGHTBLUE = "\x05";
/** Makes the text after it pink, up to the next colour code. */
export const EZTR_CC_COLOR_PINK = "\x06";
/** Makes the text after it silver, up to the next colour code. */
export const EZTR_CC_COLOR_SILVER = "\x07";
/** Makes the text after it orange, up to the next colour code. */
export const EZTR_CC_COLOR_ORANGE = "\x08";
/** Changes the typing speed to an unpredictable value. `"\n"` is this byte, and not a line break. Avoid it: it misbehaves in the game. */
export const EZTR_CC_TEXT_SPEED = "\x0A";
/** Shows the boat archery record. */
export const EZTR_CC_HS_BOAT_ARCHERY = "\x0B";
/** Shows the count of stray fairies found in this dungeon, as an ordinal such as 3rd. */
export const EZTR_CC_STRAY_FAIRIES = "\x0C";
/** Shows the count of Gold Skulltula tokens, as an ordinal such as 3rd. */
export const EZTR_CC_TOKENS = "\x0D";
/** Shows the minigame score, which must be below 100. */
export const EZTR_CC_POINTS_TENS = "\x0E";
/** Shows the minigame score, in up to four digits. */
export const EZTR_CC_POINTS_THOUSANDS = "\x0F";
/** Waits for a button, then goes on in a new box. */
export const EZTR_CC_BOX_BREAK = "\x10";
/** Starts a new line. A box holds four, and the game never wraps text itself. */
export const EZTR_CC_NEWLINE = "\x11";
/** As `EZTR_CC_BOX_BREAK`, for a box that ends in a line break: the empty last line takes no room. */
export const EZTR_CC_BOX_BREAK2 = "\x12";
/** Goes back to the start of the line without moving down. It counts as one of the box's lines. */
export const EZTR_CC_CARRIAGE_RETURN = "\x13";
/** Moves right. The argument is a number of spaces, 6 pixels each. One byte must follow; or use `EZTR_CC_SHIFT_ARGC`. */
export const EZTR_CC_SHIFT = "\x14";
/** Moves right. The argument is a number of spaces, 6 pixels each. This form takes it from the format's arguments, as a number. */
export const EZTR_CC_SHIFT_ARGC = "\x14%c";
/** Ends the text with a triangle marker. A button opens the next message, or closes the box. */
export const EZTR_CC_CONTINUE = "\x15";
/** Shows the player's name. */
export const EZTR_CC_NAME = "\x16";
/** Shows the text at once, up to `EZTR_CC_QUICKTEXT_DISABLE` or the end of the box. */
export const EZTR_CC_QUICKTEXT_ENABLE = "\x17";
/** Goes back to typing the text out. */
export const EZTR_CC_QUICKTEXT_DISABLE = "\x18";
/** Ends the text and leaves the box open until the speaker's code acts. The next ID is not followed. Shows a triangle marker. */
export const EZTR_CC_EVENT = "\x19";
/** Ends the text and leaves the box open until the speaker's code acts. The next ID is not followed. Shows no marker. */
export const EZTR_CC_PERSISTENT = "\x1A";
/** Goes on in a new box by itself. The argument is the wait, 1 to 255 frames. Two bytes must follow, the high one first; or use `EZTR_CC_BOX_BREAK_DELAYED_ARGW`. */
export const EZTR_CC_BOX_BREAK_DELAYED = "\x1B";
/** Goes on in a new box by itself. The argument is the wait, 1 to 255 frames. This form takes it from the format's arguments, as a number. */
export const EZTR_CC_BOX_BREAK_DELAYED_ARGW = "\x1B%w";
/** Ends the text, and closes the box or opens the next message by itself. The argument is the wait, 1 to 255 frames. Two bytes must follow, the high one first; or use `EZTR_CC_FADE_ARGW`. */
export const EZTR_CC_FADE = "\x1C";
/** Ends the text, and closes the box or opens the next message by itself. The argument is the wait, 1 to 255 frames. This form takes it from the format's arguments, as a number. */
export const EZTR_CC_FADE_ARGW = "\x1C%w";
/** As `EZTR_CC_FADE`, but a button cuts the wait short. Two bytes must follow, the high one first; or use `EZTR_CC_FADE_SKIPPABLE_ARGW`. */
export const EZTR_CC_FADE_SKIPPABLE = "\x1D";
/** As `EZTR_CC_FADE`, but a button cuts the wait short. This form takes it from the format's arguments, as a number. */
export const EZTR_CC_FADE_SKIPPABLE_ARGW = "\x1D%w";
/** Plays a sound. The argument is the sound effect's ID. Two bytes must follow, the high one first; or use `EZTR_CC_SFX_ARGW`. */
export const EZTR_CC_SFX = "\x1E";
/** Plays a sound. The argument is the sound effect's ID. This form takes it from the format's arguments, as a number. */
export const EZTR_CC_SFX_ARGW = "\x1E%w";
/** Pauses the typing. The argument is a number of frames. Two bytes must follow, the high one first; or use `EZTR_CC_DELAY_ARGW`. */
export const EZTR_CC_DELAY = "\x1F";
/** Pauses the typing. The argument is a number of frames. This form takes it from the format's arguments, as a number. */
export const EZTR_CC_DELAY_ARGW = "\x1F%w";
/** Draws the A button, in its own colour. */
export const EZTR_CC_BTN_A = "\uF0B0";
/** Draws the B button, in its own colour. */
export const EZTR_CC_BTN_B = "\uF0B1";
/** Draws the C button, in its own colour. */
export const EZTR_CC_BTN_C = "\uF0B2";
/** Draws the L button, in its own colour. */
export const EZTR_CC_BTN_L = "\uF0B3";
/** Draws the R button, in its own colour. */
export const EZTR_CC_BTN_R = "\uF0B4";
/** Draws the Z button, in its own colour. */
export const EZTR_CC_BTN_Z = "\uF0B5";
/** Draws the C-Up button, in its own colour. */
export const EZTR_CC_BTN_CUP = "\uF0B6";
/** Draws the C-Down button, in its own colour. */
export const EZTR_CC_BTN_CDOWN = "\uF0B7";
/** Draws the C-Left button, in its own colour. */
export const EZTR_CC_BTN_CLEFT = "\uF0B8";
/** Draws the C-Right button, in its own colour. */
export const EZTR_CC_BTN_CRIGHT = "\uF0B9";
/** Draws the targeting arrow. */
export const EZTR_CC_Z_TARGET = "\uF0BA";
/** Draws the control pad. */
export const EZTR_CC_CONTROL_PAD = "\uF0BB";
/** The terminator. A button then opens the next message, or closes the box. A string without it gets one. */
export const EZTR_CC_END = "\uF0BF";
/** Draws a large red cross behind the text, and lays the box out as three centred lines. */
export const EZTR_CC_BACKGROUND = "\uF0C1";
/** Makes the last two lines of the last box a choice. The speaker's code must act on the answer. */
export const EZTR_CC_TWO_CHOICE = "\uF0C2";
/** Makes the last three lines of the last box a choice. The speaker's code must act on the answer. */
export const EZTR_CC_THREE_CHOICE = "\uF0C3";
/** Shows the timer of the postman's game, in seconds and hundredths. */
export const EZTR_CC_TIMER_POSTMAN = "\uF0C4";
/** Shows the first minigame timer. */
export const EZTR_CC_TIMER_MINIGAME_1 = "\uF0C5";
/** Shows the game's timer number 2. */
export const EZTR_CC_TIMER_2 = "\uF0C6";
/** Shows the timer of the final countdown. */
export const EZTR_CC_TIMER_MOON_CRASH = "\uF0C7";
/** Shows the second minigame timer. */
export const EZTR_CC_TIMER_MINIGAME_2 = "\uF0C8";
/** Shows the timer of an environmental hazard. */
export const EZTR_CC_TIMER_ENV_HAZARD = "\uF0C9";
/** Shows the time of day, on a 24-hour clock. */
export const EZTR_CC_TIME = "\uF0CA";
/** Shows the scene's chest flags as a number. */
export const EZTR_CC_CHEST_FLAGS = "\uF0CB";
/** Lets the player enter three digits, as an amount for the bank. */
export const EZTR_CC_INPUT_BANK = "\uF0CC";
/** Shows the amount that the player entered, with the word for rupees. */
export const EZTR_CC_RUPEES_SELECTED = "\uF0CD";
/** Shows the amount in `msgCtx.rupeesTotal`, with the word for rupees. */
export const EZTR_CC_RUPEES_TOTAL = "\uF0CE";
/** Shows the time until the moon falls, as HH:MM. */
export const EZTR_CC_TIME_UNTIL_MOON_CRASH = "\uF0CF";
/** Lets the player enter two digits, as a bet on the dog race. */
export const EZTR_CC_INPUT_DOGGY_RACETRACK_BET = "\uF0D0";
/** Lets the player enter five digits, as the Bombers' code. */
export const EZTR_CC_INPUT_BOMBER_CODE = "\uF0D1";
/** Waits for the player to pick an item. `EZTR_CC_END` must come right after it. */
export const EZTR_CC_PAUSE_MENU = "\uF0D2";
/** Shows a label for the speed at which time passes. It also sets the choice cursor. */
export const EZTR_CC_TIME_SPEED = "\uF0D3";
/** Shows the name of the place chosen on the warp map. */
export const EZTR_CC_OWL_WARP = "\uF0D4";
/** Lets the player enter three digits, as a lottery ticket. */
export const EZTR_CC_INPUT_LOTTERY_CODE = "\uF0D5";
/** Shows the digits 1 to 6, each in the colour of that mask in the spider house's order. */
export const EZTR_CC_SPIDER_HOUSE_MASK_CODE = "\uF0D6";
/** Shows how many stray fairies are left in Woodfall Temple, followed by a leftover byte. Avoid it: it misbehaves in the game. */
export const EZTR_CC_STRAY_FAIRIES_LEFT_WOODFALL = "\uF0D7";
/** Shows how many stray fairies are left in Snowhead Temple, followed by a leftover byte. Avoid it: it misbehaves in the game. */
export const EZTR_CC_STRAY_FAIRIES_LEFT_SNOWHEAD = "\uF0D8";
/** Shows how many stray fairies are left in Great Bay Temple, followed by a leftover byte. Avoid it: it misbehaves in the game. */
export const EZTR_CC_STRAY_FAIRIES_LEFT_GREAT_BAY = "\uF0D9";
/** Shows how many stray fairies are left in Stone Tower Temple, followed by a leftover byte. Avoid it: it misbehaves in the game. */
export const EZTR_CC_STRAY_FAIRIES_LEFT_STONE_TOWER = "\uF0DA";
/** Shows the minigame score, as the boat archery does. */
export const EZTR_CC_POINTS_BOAT_ARCHERY = "\uF0DB";
/** Shows today's winning lottery number. */
export const EZTR_CC_LOTTERY_CODE = "\uF0DC";
/** Shows the number on the player's lottery ticket. */
export const EZTR_CC_LOTTERY_CODE_GUESS = "\uF0DD";
/** Shows the price of the item that the player holds, with the word for rupees. */
export const EZTR_CC_HELD_ITEM_PRICE = "\uF0DE";
/** Shows the five digits of the Bombers' code. It can shift the box's text up or down. */
export const EZTR_CC_BOMBER_CODE = "\uF0DF";
/** Ends the text and leaves the box open until the speaker's code acts. The next ID is not followed. Shows a square marker. */
export const EZTR_CC_EVENT2 = "\uF0E0";
/** Names the colour of the first mask in the spider house's order, in that colour. */
export const EZTR_CC_SPIDER_HOUSE_MASK_CODE_1 = "\uF0E1";
/** Names the colour of the second mask in the spider house's order, in that colour. */
export const EZTR_CC_SPIDER_HOUSE_MASK_CODE_2 = "\uF0E2";
/** Names the colour of the third mask in the spider house's order, in that colour. */
export const EZTR_CC_SPIDER_HOUSE_MASK_CODE_3 = "\uF0E3";
/** Names the colour of the fourth mask in the spider house's order, in that colour. */
export const EZTR_CC_SPIDER_HOUSE_MASK_CODE_4 = "\uF0E4";
/** Names the colour of the fifth mask in the spider house's order, in that colour. */
export const EZTR_CC_SPIDER_HOUSE_MASK_CODE_5 = "\uF0E5";
/** Names the colour of the sixth mask in the spider house's order, in that colour. */
export const EZTR_CC_SPIDER_HOUSE_MASK_CODE_6 = "\uF0E6";
/** Shows the whole hours until the moon falls, with the word for them. */
export const EZTR_CC_HOURS_UNTIL_MOON_CRASH = "\uF0E7";
/** Shows the time until the next day starts, as HH:MM. */
export const EZTR_CC_TIME_UNTIL_NEW_DAY = "\uF0E8";
/** Shows the bank balance, as a bare number. */
export const EZTR_CC_HS_POINTS_BANK_RUPEES = "\uF0F0";
/** Shows high score 1 as a number. */
export const EZTR_CC_HS_POINTS_UNK_1 = "\uF0F1";
/** Shows a number from beyond the table of high scores. Avoid it: it misbehaves in the game. */
export const EZTR_CC_HS_POINTS_FISHING = "\uF0F2";
/** Shows the low half of the boat archery's high score, as minutes and seconds. */
export const EZTR_CC_HS_TIME_BOAT_ARCHERY = "\uF0F3";
/** Shows the horseback balloon record, as minutes and seconds. */
export const EZTR_CC_HS_TIME_HORSE_BACK_BALLOON = "\uF0F4";
/** Shows the slot that stores the lottery guess, as minutes and seconds. */
export const EZTR_CC_HS_TIME_LOTTERY_GUESS = "\uF0F5";
/** Shows the record of the town's shooting gallery. */
export const EZTR_CC_HS_TOWN_SHOOTING_GALLERY = "\uF0F6";
/** Shows high score 1 as a time, with hundredths. */
export const EZTR_CC_HS_UNK_1 = "\uF0F7";
/** Shows the low half of high score 3 as a number. */
export const EZTR_CC_HS_UNK_3_LOWER = "\uF0F8";
/** Shows the horseback balloon record, with hundredths. */
export const EZTR_CC_HS_HORSE_BACK_BALLOON = "\uF0F9";
/** Shows the Deku playground's best time on the first day. */
export const EZTR_CC_HS_DEKU_PLAYGROUND_DAY_1 = "\uF0FA";
/** Shows the Deku playground's best time on the second day. */
export const EZTR_CC_HS_DEKU_PLAYGROUND_DAY_2 = "\uF0FB";
/** Shows the Deku playground's best time on the third day. */
export const EZTR_CC_HS_DEKU_PLAYGROUND_DAY_3 = "\uF0FC";
/** Shows who holds the Deku playground's record for the first day. */
export const EZTR_CC_DEKU_PLAYGROUND_NAME_DAY_1 = "\uF0FD";
/** Shows who holds the Deku playground's record for the second day. */
export const EZTR_CC_DEKU_PLAYGROUND_NAME_DAY_2 = "\uF0FE";
/** Shows who holds the Deku playground's record for the third day. */
export const EZTR_CC_DEKU_PLAYGROUND_NAME_DAY_3 = "\uF0FF";
