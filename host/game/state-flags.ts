import { EztrError } from "../../sdk/errors.ts";
import {
  CLEAR_EVENTINF,
  CLEAR_WEEKEVENTREG,
  REMOVE_QUEST_ITEM,
  SET_EVENTINF,
  SET_QUEST_ITEM,
  SET_WEEKEVENTREG,
} from "../../sdk/game/flags.ts";
import { SLOT } from "../../sdk/game/inventory.ts";
import { gSaveContext } from "../../sdk/game/play.ts";
import { foldName } from "../../sdk/game/suggest.ts";
import {
  ITEM_NONE,
  QUEST_HEART_PIECE_COUNT,
  SLOT_BOTTLE_1,
  SLOT_BOTTLE_6,
} from "../../sdk/generated/game-constants.ts";
import { ITEM_SLOTS } from "../../sdk/generated/game-tables.ts";
import { constantsWith, valueOf } from "./state-values.ts";

/** A state key that is on or off. Call `set` under `withGame`. */
export interface Flag {
  readonly key: string;
  set(on: boolean): void;
}

type Action = (value: number) => void;

const flag = (key: string, value: number, give: Action, take: Action): Flag => ({
  key,
  set: (on) => (on ? give : take)(value),
});

const { items } = gSaveContext.save.saveInfo.inventory;

function giveItem(item: number): void {
  if (items.includes(item)) return;
  const slot = SLOT(item) === SLOT_BOTTLE_1 ? items.indexOf(ITEM_NONE, SLOT_BOTTLE_1) : SLOT(item);
  if (SLOT(item) === SLOT_BOTTLE_1 && (slot < 0 || slot > SLOT_BOTTLE_6)) {
    throw new EztrError(
      "bad-value",
      "The player cannot carry more than six bottles.",
      "Leave one of them out.",
    );
  }
  items[slot] = item;
}

function takeItem(item: number): void {
  items.forEach((held, slot) => {
    if (held === item) items[slot] = ITEM_NONE;
  });
}

const family = (prefix: string, give: Action, take: Action, end = Infinity): Flag[] =>
  constantsWith(prefix)
    .filter((name) => valueOf(name) < end)
    .map((name) => flag(name, valueOf(name), give, take));

const FLAGS = [
  ...family("WEEKEVENTREG_", SET_WEEKEVENTREG, CLEAR_WEEKEVENTREG),
  ...family("EVENTINF_", SET_EVENTINF, CLEAR_EVENTINF),
  ...family("QUEST_", SET_QUEST_ITEM, REMOVE_QUEST_ITEM, QUEST_HEART_PIECE_COUNT),
  ...family("ITEM_", giveItem, takeItem, ITEM_SLOTS.length),
];

export const FLAG_KEYS: readonly string[] = FLAGS.map(({ key }) => key);

/** Flags that C names only by their place: `WEEKEVENTREG_12_40` and `EVENTINF_35`. */
function unnamedFlag(key: string): Flag | undefined {
  const [, index, mask] = /^WEEKEVENTREG_(\d\d)_([\dA-F]{2})$/.exec(key) ?? [];
  if (mask) return flag(key, (Number(index) << 8) | parseInt(mask, 16), SET_WEEKEVENTREG, CLEAR_WEEKEVENTREG);
  const [, place] = /^EVENTINF_([0-7]{2})$/.exec(key) ?? [];
  return place ? flag(key, parseInt(place, 16), SET_EVENTINF, CLEAR_EVENTINF) : undefined;
}

export function findFlag(key: string): Flag | undefined {
  const folded = foldName(key);
  return FLAGS.find((known) => foldName(known.key) === folded) ?? unnamedFlag(key.toUpperCase());
}
