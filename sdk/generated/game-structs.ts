// Written by scripts/generate. Change the generator, not this file.

import type { GameArray } from "../game/field-types.ts";
import type * as Enums from "./game-constants.ts";

/** The actors of one category. Follow `next` from `first` to visit them all. */
export interface ActorList {
  /** `s32` */
  length: number;
  first: Actor | null;
}

/** The actor list that the player heads. */
export interface PlayerList {
  /** `s32` */
  length: number;
  first: Player | null;
}

/** The scene that is being played: its actors, its text box and its menus. */
export interface PlayState {
  readonly state: {
    /** `u32` */
    frames: number;
  };
  /** `s16` */
  get sceneId(): Enums.SceneId;
  set sceneId(value: number);
  readonly actorCtx: {
    /** One list for each `ACTORCAT_*`. */
    readonly actorLists: GameArray<ActorList> & { readonly 2: PlayerList };
  };
  readonly csCtx: {
    /** Other than 0 during a scripted cutscene. `u8` */
    state: number;
  };
  readonly msgCtx: MessageContext;
  readonly interfaceCtx: object;
  readonly pauseCtx: {
    /** Other than 0 while the game is paused. `u16` */
    state: number;
    /** `u8` */
    bombersNotebookOpen: number;
    /** `u8` */
    itemDescriptionOn: number;
  };
  readonly roomCtx: {
    readonly curRoom: {
      /** `s8` */
      num: number;
    };
  };
  /** `u32` */
  gameplayFrames: number;
  /** `s8` */
  transitionTrigger: number;
  /** `u8` */
  transitionMode: number;
}

/** Anything that acts in a scene: a person, an enemy, a sign. */
export interface Actor {
  /** `s16` */
  get id(): Enums.ActorId;
  set id(value: number);
  /** `u8` */
  get category(): Enums.ActorType;
  set category(value: number);
  /** `s8` */
  room: number;
  /** `u32` */
  flags: number;
  readonly home: {
    readonly rot: {
      /** `s16` */
      x: number;
      /** `s16` */
      y: number;
      /** `s16` */
      z: number;
    };
  };
  /** `s16` */
  params: number;
  readonly world: {
    readonly pos: {
      /** `f32` */
      x: number;
      /** `f32` */
      y: number;
      /** `f32` */
      z: number;
    };
  };
  readonly shape: {
    readonly rot: {
      /** `s16` */
      y: number;
    };
  };
  /** `f32` */
  xzDistToPlayer: number;
  readonly colChkInfo: {
    /** `u8` */
    health: number;
  };
  /** `u16` */
  textId: number;
  parent: Actor | null;
  child: Actor | null;
  prev: Actor | null;
  next: Actor | null;
}

/** The actor that the player controls. */
export interface Player {
  readonly actor: Actor;
  /** `s8` */
  currentShield: number;
  /** `s8` */
  currentBoots: number;
  /** `s8` */
  heldItemButton: number;
  /** `s8` */
  heldItemAction: number;
  /** `u8` */
  heldItemId: number;
  /** `s8` */
  itemAction: number;
  /** `u8` */
  get transformation(): Enums.PlayerTransformation;
  set transformation(value: number);
  /** `u8` */
  get currentMask(): Enums.PlayerMask;
  set currentMask(value: number);
  /** `u8` */
  prevMask: number;
  /** `u32` */
  stateFlags1: number;
  /** `u32` */
  stateFlags2: number;
  /** `u32` */
  stateFlags3: number;
  talkActor: Actor | null;
  /** `s8` */
  exchangeItemAction: number;
  /** `s16` */
  getItemId: number;
}

/** The loaded message and the pictures of its glyphs. */
export interface Font {
  /** `u8[2][15360]` */
  get charBuf(): GameArray<GameArray<number>>;
  set charBuf(value: ArrayLike<ArrayLike<number>>);
  /** `u8[128]` */
  get iconBuf(): GameArray<number>;
  set iconBuf(value: ArrayLike<number>);
  /** `u8[40960]` */
  get fontBuf(): GameArray<number>;
  set fontBuf(value: ArrayLike<number>);
  /** The loaded message, header first. `u8[1280]` */
  get msgBuf(): GameArray<number>;
  set msgBuf(value: ArrayLike<number>);
  /** `u32` */
  messageStart: number;
  /** The message's size in bytes. `u32` */
  messageEnd: number;
  /** `u8` */
  unk_11D88: number;
}

/** The state of the text box. */
export interface MessageContext {
  readonly font: Font;
  /** The address of the box's picture. `u32` */
  textboxSegment: number;
  /** The open message, or 0. `u16` */
  currentTextId: number;
  /** `u16` */
  choiceTextId: number;
  /** `u16` */
  textBoxProperties: number;
  /** `u8` */
  get textBoxType(): Enums.TextBoxType;
  set textBoxType(value: number);
  /** `u8` */
  textBoxPos: number;
  /** `u8` */
  unk11F0C: number;
  /** Other than 0 while a message is open. `s32` */
  msgLength: number;
  /** Not yet set when a message callback runs. 0xFFFF stands for none. `u16` */
  nextTextId: number;
  /** `u16` */
  itemId: number;
  /** Despite its name, whether lines are centred. `u8` */
  hasChoices: number;
  /** `s16[3]` */
  get lineIndent(): GameArray<number>;
  set lineIndent(value: ArrayLike<number>);
  /** `u8` */
  get msgMode(): Enums.MessageMode;
  set msgMode(value: number);
  /** `u8[200]` */
  get decodedBuffer(): GameArray<number>;
  set decodedBuffer(value: ArrayLike<number>);
  /** `u16` */
  msgBufPos: number;
  /** `u16` */
  textDrawPos: number;
  /** `u16` */
  decodedTextLen: number;
  /** `u16` */
  textUnskippable: number;
  /** `s16` */
  textPosX: number;
  /** `s16` */
  textPosY: number;
  /** `s16` */
  textPosXTarget: number;
  /** `s16` */
  textPosYTarget: number;
  /** `s16` */
  lineHeight: number;
  /** `s16[3]` */
  get choicePosY(): GameArray<number>;
  set choicePosY(value: ArrayLike<number>);
  /** `s16` */
  textboxXTarget: number;
  /** `s16` */
  textboxYTarget: number;
  /** `s16` */
  unk12010: number;
  /** `s16` */
  unk12012: number;
  /** `s16` */
  unk12014: number;
  /** `s16` */
  unk12016: number;
  /** `s16` */
  textColorR: number;
  /** `s16` */
  textColorG: number;
  /** `s16` */
  textColorB: number;
  /** `s16` */
  textColorAlpha: number;
  /** `u8` */
  get textboxEndType(): Enums.TextboxEndType;
  set textboxEndType(value: number);
  /** The cursor's option, from 0. Always 0 in a message callback: use `getLastChoice()`. `u8` */
  choiceIndex: number;
  /** `u8` */
  choiceNum: number;
  /** `u8` */
  stateTimer: number;
  /** `u16` */
  textDelayTimer: number;
  /** `u16` */
  textDelay: number;
  /** `u16` */
  ocarinaMode: number;
  /** `u16` */
  ocarinaAction: number;
  /** `u16` */
  lastPlayedSong: number;
  /** `s16` */
  textboxColorRed: number;
  /** `s16` */
  textboxColorGreen: number;
  /** `s16` */
  textboxColorBlue: number;
  /** `s16` */
  textboxColorAlphaTarget: number;
  /** `s16` */
  textboxColorAlphaCurrent: number;
  /** In a message callback, still the speaker before this one: use `getSpeaker()`. */
  talkActor: Actor | null;
  /** `s16[6]` */
  get codeGuessDigits(): GameArray<number>;
  set codeGuessDigits(value: ArrayLike<number>);
  /** `s16` */
  textboxX: number;
  /** `s16` */
  textboxY: number;
  /** `s32` */
  firstChoicePrice: number;
  /** `s32` */
  secondChoicePrice: number;
  /** `s32` */
  unk12074: number;
  /** `s32` */
  rupeesSelected: number;
  /** `s32` */
  rupeesTotal: number;
  messageTableNES: MessageTableEntry | null;
  messageTableCredits: MessageTableEntry | null;
  /** `s16` */
  textIsCredits: number;
  /** `u8` */
  textboxSkipped: number;
  /** `f32` */
  textCharScale: number;
  /** `u8` */
  bombersNotebookEventQueueCount: number;
  /** `s16` */
  unk120C8: number;
  /** `s16` */
  unk120CA: number;
  /** `s16` */
  unk120CC: number;
  /** `s16` */
  unk120CE: number;
  /** `s16` */
  unk120D0: number;
  /** `s16` */
  unk120D2: number;
  /** `s16` */
  lineCount: number;
}

/** The save file, and what the game remembers from one scene to the next. */
export interface SaveContext {
  readonly save: {
    /** `s32` */
    entrance: number;
    /** `u8` */
    get equippedMask(): Enums.PlayerMask;
    set equippedMask(value: number);
    /** `u8` */
    isFirstCycle: number;
    /** `u8` */
    linkAge: number;
    /** `s32` */
    cutsceneIndex: number;
    /** From 0 at midnight to 0xFFFF. Compare it with `CLOCK_TIME(hour, minute)`. `u16` */
    time: number;
    /** `u16` */
    owlWarpId: number;
    /** `s32` */
    isNight: number;
    /** -2 while time is slowed, otherwise 0. `s32` */
    timeSpeedOffset: number;
    /** Goes up at 06:00. `CURRENT_DAY()` gives the day that the player sees. `s32` */
    day: number;
    /** `s32` */
    eventDayCount: number;
    /** `u8` */
    get playerForm(): Enums.PlayerTransformation;
    set playerForm(value: number);
    /** `u8` */
    snowheadCleared: number;
    /** `u8` */
    hasTatl: number;
    /** `u8` */
    isOwlSave: number;
    readonly saveInfo: {
      readonly playerData: {
        /** `u8[6]` */
        get newf(): GameArray<number>;
        set newf(value: ArrayLike<number>);
        /** `u16` */
        threeDayResetCount: number;
        /** In the file screen's own alphabet. `getPlayerName()` gives a string. `u8[8]` */
        get playerName(): GameArray<number>;
        set playerName(value: ArrayLike<number>);
        /** In sixteenths of a heart. `s16` */
        healthCapacity: number;
        /** In sixteenths of a heart. `s16` */
        health: number;
        /** `s8` */
        magicLevel: number;
        /** A meter holds 48, a double one 96. `s8` */
        magic: number;
        /** What the counter shows. `rupeeAccumulator` has what is still to be added. `s16` */
        rupees: number;
        /** `u16` */
        swordHealth: number;
        /** `u8` */
        isMagicAcquired: number;
        /** `u8` */
        isDoubleMagicAcquired: number;
        /** `u8` */
        doubleDefense: number;
        /** `u16` */
        owlActivationFlags: number;
      };
      readonly equips: {
        /** `u8[4][4]` */
        get buttonItems(): GameArray<GameArray<number>>;
        set buttonItems(value: ArrayLike<ArrayLike<number>>);
        /** `u8[4][4]` */
        get cButtonSlots(): GameArray<GameArray<number>>;
        set cButtonSlots(value: ArrayLike<ArrayLike<number>>);
        /** `u16` */
        equipment: number;
      };
      readonly inventory: {
        /** The `ITEM_*` in each `SLOT_*`, or `ITEM_NONE`. `u8[48]` */
        get items(): GameArray<number>;
        set items(value: ArrayLike<number>);
        /** For each `SLOT_*` before the masks. `s8[24]` */
        get ammo(): GameArray<number>;
        set ammo(value: ArrayLike<number>);
        /** `u32` */
        upgrades: number;
        /** `u32` */
        questItems: number;
        /** `u8[10]` */
        get dungeonItems(): GameArray<number>;
        set dungeonItems(value: ArrayLike<number>);
        /** `s8[9]` */
        get dungeonKeys(): GameArray<number>;
        set dungeonKeys(value: ArrayLike<number>);
        /** `s8` */
        defenseHearts: number;
        /** For each `DUNGEON_SCENE_INDEX_*`. `s8[10]` */
        get strayFairies(): GameArray<number>;
        set strayFairies(value: ArrayLike<number>);
        /** `u8[3][8]` */
        get dekuPlaygroundPlayerName(): GameArray<GameArray<number>>;
        set dekuPlaygroundPlayerName(value: ArrayLike<ArrayLike<number>>);
      };
      readonly permanentSceneFlags: GameArray<PermanentSceneFlags>;
      /** `u32[3]` */
      get dekuPlaygroundHighScores(): GameArray<number>;
      set dekuPlaygroundHighScores(value: ArrayLike<number>);
      /** `u32` */
      skullTokenCount: number;
      /** `u32` */
      stolenItems: number;
      /** For each `HS_*`. `u32[7]` */
      get highScores(): GameArray<number>;
      set highScores(value: ArrayLike<number>);
      /** `u8[100]` */
      get weekEventReg(): GameArray<number>;
      set weekEventReg(value: ArrayLike<number>);
      /** `u32` */
      regionsVisited: number;
      /** `s8` */
      bombersCaughtNum: number;
      /** `s8[5]` */
      get bombersCaughtOrder(): GameArray<number>;
      set bombersCaughtOrder(value: ArrayLike<number>);
      /** Three digits for each day, the first day at index 0. `s8[3][3]` */
      get lotteryCodes(): GameArray<GameArray<number>>;
      set lotteryCodes(value: ArrayLike<ArrayLike<number>>);
      /** `s8[6]` */
      get spiderHouseMaskOrder(): GameArray<number>;
      set spiderHouseMaskOrder(value: ArrayLike<number>);
      /** `s8[5]` */
      get bomberCode(): GameArray<number>;
      set bomberCode(value: ArrayLike<number>);
      /** `u32` */
      pictoFlags0: number;
      /** `u32` */
      pictoFlags1: number;
    };
  };
  /** `u8[8]` */
  get eventInf(): GameArray<number>;
  set eventInf(value: ArrayLike<number>);
  /** `u16` */
  jinxTimer: number;
  /** `s16` */
  rupeeAccumulator: number;
  /** `s32` */
  fileNum: number;
  /** `s32` */
  get gameMode(): Enums.GameMode;
  set gameMode(value: number);
  /** `s32` */
  sceneLayer: number;
  /** `u8[7]` */
  get timerStates(): GameArray<number>;
  set timerStates(value: ArrayLike<number>);
  /** In hundredths of a second, for each `TIMER_ID_*`. `u64[7]` */
  get timerCurTimes(): GameArray<bigint>;
  set timerCurTimes(value: ArrayLike<bigint>);
  /** `s16` */
  magicCapacity: number;
  /** `u16` */
  mapIndex: number;
  /** `u16` */
  minigameStatus: number;
  /** `u16` */
  minigameScore: number;
  readonly options: {
    /** `u8` */
    get language(): Enums.Language;
    set language(value: number);
  };
  /** `s16` */
  healthAccumulator: number;
  readonly cycleSceneFlags: GameArray<CycleSceneFlags>;
  /** `u16` */
  get dungeonSceneSharedIndex(): Enums.DungeonSceneIndex;
  set dungeonSceneSharedIndex(value: number);
  /** `u8[27]` */
  get masksGivenOnMoon(): GameArray<number>;
  set masksGivenOnMoon(value: ArrayLike<number>);
}

/** A scene's flags as the save file keeps them. */
export interface PermanentSceneFlags {
  /** `u32` */
  chest: number;
  /** `u32` */
  switch0: number;
  /** `u32` */
  switch1: number;
  /** `u32` */
  clearedRoom: number;
  /** `u32` */
  collectible: number;
  /** `u32` */
  rooms: number;
}

/** A scene's flags during the present three days. */
export interface CycleSceneFlags {
  /** `u32` */
  chest: number;
  /** `u32` */
  switch0: number;
  /** `u32` */
  switch1: number;
  /** `u32` */
  clearedRoom: number;
  /** `u32` */
  collectible: number;
}

/** Where one message lies in the ROM. */
export interface MessageTableEntry {
  /** `u16` */
  textId: number;
  /** `u8` */
  typePos: number;
  /** The message's segment address. `u32` */
  segment: number;
}

export interface Structs {
  ActorList: ActorList;
  PlayerList: PlayerList;
  PlayState: PlayState;
  Actor: Actor;
  Player: Player;
  Font: Font;
  MessageContext: MessageContext;
  SaveContext: SaveContext;
  PermanentSceneFlags: PermanentSceneFlags;
  CycleSceneFlags: CycleSceneFlags;
  MessageTableEntry: MessageTableEntry;
}
