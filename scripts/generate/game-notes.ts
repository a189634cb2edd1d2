/** What an editor shows when the pointer rests on a struct. */
export const STRUCT_NOTES: Record<string, string> = {
  PlayState: "The scene that is being played: its actors, its text box and its menus.",
  SaveContext: "The save file, and what the game remembers from one scene to the next.",
  Actor: "Anything that acts in a scene: a person, an enemy, a sign.",
  Player: "The actor that the player controls.",
  ActorList: "The actors of one category. Follow `next` from `first` to visit them all.",
  PlayerList: "The actor list that the player heads.",
  MessageContext: "The state of the text box.",
  MessageTableEntry: "Where one message lies in the ROM.",
  Font: "The loaded message and the pictures of its glyphs.",
  PermanentSceneFlags: "A scene's flags as the save file keeps them.",
  CycleSceneFlags: "A scene's flags during the present three days.",
};

const SAVE_INFO = "SaveContext.save.saveInfo";

/** The same for fields whose names do not tell enough. */
export const FIELD_NOTES: Record<string, string> = {
  "PlayState.actorCtx.actorLists": "One list for each `ACTORCAT_*`.",
  "PlayState.csCtx.state": "Other than 0 during a scripted cutscene.",
  "PlayState.pauseCtx.state": "Other than 0 while the game is paused.",
  "Font.msgBuf": "The loaded message, header first.",
  "Font.messageEnd": "The message's size in bytes.",
  "MessageContext.textboxSegment": "The address of the box's picture.",
  "MessageContext.currentTextId": "The open message, or 0.",
  "MessageContext.msgLength": "Other than 0 while a message is open.",
  "MessageContext.nextTextId": "Not yet set when a message callback runs. 0xFFFF stands for none.",
  "MessageContext.hasChoices": "Despite its name, whether lines are centred.",
  "MessageContext.choiceIndex":
    "The cursor's option, from 0. Always 0 in a message callback: use `getLastChoice()`.",
  "MessageContext.talkActor": "In a message callback, still the speaker before this one: use `getSpeaker()`.",
  "MessageTableEntry.segment": "The message's segment address.",
  "SaveContext.save.time": "From 0 at midnight to 0xFFFF. Compare it with `CLOCK_TIME(hour, minute)`.",
  "SaveContext.save.day": "Goes up at 06:00. `CURRENT_DAY()` gives the day that the player sees.",
  "SaveContext.save.timeSpeedOffset": "-2 while time is slowed, otherwise 0.",
  "SaveContext.timerCurTimes": "In hundredths of a second, for each `TIMER_ID_*`.",
  [`${SAVE_INFO}.playerData.playerName`]:
    "In the file screen's own alphabet. `getPlayerName()` gives a string.",
  [`${SAVE_INFO}.playerData.health`]: "In sixteenths of a heart.",
  [`${SAVE_INFO}.playerData.healthCapacity`]: "In sixteenths of a heart.",
  [`${SAVE_INFO}.playerData.magic`]: "A meter holds 48, a double one 96.",
  [`${SAVE_INFO}.playerData.rupees`]:
    "What the counter shows. `rupeeAccumulator` has what is still to be added.",
  [`${SAVE_INFO}.inventory.items`]: "The `ITEM_*` in each `SLOT_*`, or `ITEM_NONE`.",
  [`${SAVE_INFO}.inventory.ammo`]: "For each `SLOT_*` before the masks.",
  [`${SAVE_INFO}.inventory.strayFairies`]: "For each `DUNGEON_SCENE_INDEX_*`.",
  [`${SAVE_INFO}.highScores`]: "For each `HS_*`.",
  [`${SAVE_INFO}.lotteryCodes`]: "Three digits for each day, the first day at index 0.",
};
