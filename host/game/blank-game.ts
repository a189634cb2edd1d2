import type { Scalar } from "../../sdk/game/field-types.ts";
import { encodePlayerName } from "../../sdk/game/player-name.ts";
import { encodeScalar, SCALAR_SIZES } from "../../sdk/game/scalars.ts";
import { viewStruct } from "../../sdk/game/views.ts";
import {
  ACTORCAT_PLAYER,
  EQUIP_SLOT_B,
  EQUIP_TYPE_SHIELD,
  EQUIP_VALUE_SHIELD_HERO,
  EQUIP_VALUE_SWORD_KOKIRI,
  ITEM_NONE,
  ITEM_SWORD_KOKIRI,
  LANGUAGE_ENG,
  SLOT_NONE,
  UPG_DEKU_NUTS,
  UPG_DEKU_STICKS,
} from "../../sdk/generated/game-constants.ts";
import {
  EQUIP_SHIFTS,
  GLOBALS,
  ITEM_SLOTS,
  UPGRADE_CAPACITIES,
  UPGRADE_SHIFTS,
} from "../../sdk/generated/game-tables.ts";
import { GLYPHS } from "../../sdk/generated/text-engine.ts";
import { Rdram, SIMULATED } from "./rdram.ts";

const NONE = 0xffff;
const NO_ICON = 0xfe;
const FIRST_GLYPH = 0x20;

function writeTables(memory: Rdram): void {
  const put = (table: keyof typeof GLOBALS, type: Scalar, index: number, value: number): void =>
    memory.write(GLOBALS[table] + index * SCALAR_SIZES[type], encodeScalar(table, type, value));

  ITEM_SLOTS.forEach((slot, item) => put("gItemSlots", "u8", item, slot));
  UPGRADE_CAPACITIES.flat().forEach((capacity, index) => put("gUpgradeCapacities", "u16", index, capacity));
  for (const { byte, width } of GLYPHS) put("sNESFontWidths", "f32", byte - FIRST_GLYPH, width);
  // Without a ROM the message tables are empty: they hold only their end marks.
  put("sMessageTableNES", "u16", 0, NONE);
  put("sMessageTableCredits", "u16", 0, NONE);
}

function writeScene(memory: Rdram): void {
  const { actorCtx, msgCtx } = viewStruct("PlayState", SIMULATED.play, memory);
  const player = viewStruct("Player", SIMULATED.player, memory);
  player.actor.category = ACTORCAT_PLAYER;
  player.heldItemId = ITEM_NONE;
  actorCtx.actorLists[ACTORCAT_PLAYER].first = player;
  actorCtx.actorLists[ACTORCAT_PLAYER].length = 1;

  msgCtx.nextTextId = msgCtx.ocarinaAction = NONE;
  msgCtx.itemId = NO_ICON;
  msgCtx.messageTableNES = viewStruct("MessageTableEntry", GLOBALS.sMessageTableNES, memory);
  msgCtx.messageTableCredits = viewStruct("MessageTableEntry", GLOBALS.sMessageTableCredits, memory);
}

function writeSave(memory: Rdram): void {
  const { save, options } = viewStruct("SaveContext", GLOBALS.gSaveContext, memory);
  const { saveInfo } = save;
  const { inventory, equips } = saveInfo;
  options.language = LANGUAGE_ENG;
  save.hasTatl = 1;

  inventory.items.fill(ITEM_NONE);
  inventory.upgrades = (1 << UPGRADE_SHIFTS[UPG_DEKU_STICKS]) | (1 << UPGRADE_SHIFTS[UPG_DEKU_NUTS]);
  for (const name of inventory.dekuPlaygroundPlayerName) Object.assign(name, encodePlayerName(""));
  equips.equipment = EQUIP_VALUE_SWORD_KOKIRI | (EQUIP_VALUE_SHIELD_HERO << EQUIP_SHIFTS[EQUIP_TYPE_SHIELD]);
  for (const buttons of equips.buttonItems) buttons.fill(ITEM_NONE);
  for (const slots of equips.cButtonSlots) slots.fill(SLOT_NONE);
  const [humanButtons] = equips.buttonItems;
  if (humanButtons) humanButtons[EQUIP_SLOT_B] = ITEM_SWORD_KOKIRI;

  // The game draws these at random for each file. Fixed ones keep previews and tests repeatable.
  saveInfo.bomberCode = [3, 1, 5, 2, 4];
  saveInfo.spiderHouseMaskOrder = [0, 1, 2, 3, 1, 0];
  saveInfo.lotteryCodes = [
    [4, 0, 7],
    [2, 9, 5],
    [8, 1, 6],
  ];
}

/** A running game with everything in its place, before any state key is applied. */
export function blankGame(): Rdram {
  const memory = new Rdram();
  writeTables(memory);
  writeScene(memory);
  writeSave(memory);
  return memory;
}
