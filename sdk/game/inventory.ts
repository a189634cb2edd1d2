import { type ItemId, PLAYER_FORM_HUMAN, QUEST_HEART_PIECE_COUNT } from "../generated/game-constants.ts";
import {
  EQUIP_MASKS,
  EQUIP_SHIFTS,
  ITEM_SLOTS,
  UPGRADE_CAPACITIES,
  UPGRADE_MASKS,
  UPGRADE_SHIFTS,
} from "../generated/game-tables.ts";
import { badArgument, checkIndex, elementAt } from "./arguments.ts";
import { gSaveContext } from "./play.ts";

const { save } = gSaveContext;
const { inventory, equips } = save.saveInfo;

const slotOf = (macro: string, item: number): number =>
  elementAt(macro, ITEM_SLOTS, item, "an ITEM_* constant for something on the item or mask screen");

/** The `SLOT_*` that an item is kept in. Whatever goes in a bottle gives the first bottle's. */
export const SLOT = (item: number): number => slotOf("SLOT", item);

/**
 * What lies in an item's slot: the player has a bow if `INV_CONTENT(ITEM_BOW) === ITEM_BOW`. It looks in the first
 * bottle only, so for what goes in bottles use `gSaveContext.save.saveInfo.inventory.items.includes(item)`.
 */
export const INV_CONTENT = (item: number): ItemId => inventory.items[slotOf("INV_CONTENT", item)] as ItemId;

/** How many the player has left: `AMMO(ITEM_BOMB)`. */
export function AMMO(item: number): number {
  const count = inventory.ammo[slotOf("AMMO", item)];
  if (count === undefined) throw badArgument("AMMO", item, "an ITEM_* constant that is not a mask");
  return count;
}

function upgradeLevel(macro: string, upgrade: number): number {
  const mask = elementAt(macro, UPGRADE_MASKS, upgrade, "a UPG_* constant");
  return (inventory.upgrades & mask) >>> (UPGRADE_SHIFTS[upgrade] ?? 0);
}

/** The level of a `UPG_*` upgrade, from 0. */
export const CUR_UPG_VALUE = (upgrade: number): number => upgradeLevel("CUR_UPG_VALUE", upgrade);

/** How much the player's wallet, quiver or bag holds: `CUR_CAPACITY(UPG_WALLET)`. */
export function CUR_CAPACITY(upgrade: number): number {
  const level = upgradeLevel("CUR_CAPACITY", upgrade);
  return UPGRADE_CAPACITIES[upgrade]?.[level] ?? 0;
}

/** Which sword or shield the player carries, as an `EQUIP_VALUE_*`: `GET_CUR_EQUIP_VALUE(EQUIP_TYPE_SWORD)`. */
export function GET_CUR_EQUIP_VALUE(type: number): number {
  const mask = elementAt("GET_CUR_EQUIP_VALUE", EQUIP_MASKS, type, "an EQUIP_TYPE_* constant");
  return (equips.equipment & mask) >>> (EQUIP_SHIFTS[type] ?? 0);
}

/**
 * The row of `buttonItems` that holds the B button. It is 0 for both the human and the Fierce Deity,
 * so tell forms apart with `GET_PLAYER(play).transformation`.
 */
export const CUR_FORM = (): number => (save.playerForm === PLAYER_FORM_HUMAN ? 0 : save.playerForm);

/** Whether the player has the `DUNGEON_BOSS_KEY`, `DUNGEON_COMPASS` or `DUNGEON_MAP` of a dungeon. */
export function CHECK_DUNGEON_ITEM(item: number, dungeon: number): boolean {
  const bit = checkIndex(
    "CHECK_DUNGEON_ITEM",
    item,
    3,
    "DUNGEON_BOSS_KEY, DUNGEON_COMPASS or DUNGEON_MAP first",
  );
  const items = elementAt(
    "CHECK_DUNGEON_ITEM",
    inventory.dungeonItems,
    dungeon,
    "a DUNGEON_SCENE_INDEX_* second",
  );
  return (items & (1 << bit)) !== 0;
}

/** How many pieces of the next heart the player holds. */
export const HEART_PIECE_COUNT = (): number => inventory.questItems >>> QUEST_HEART_PIECE_COUNT;
