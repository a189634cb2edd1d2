import { checkIndex } from "./arguments.ts";
import type { GameArray } from "./field-types.ts";
import { gSaveContext } from "./play.ts";

const { eventInf } = gSaveContext;
const { weekEventReg, inventory, playerData } = gSaveContext.save.saveInfo;

/** Some bits of one byte of an array. */
interface Flag {
  readonly bytes: GameArray<number>;
  readonly index: number;
  readonly mask: number;
}

function weekEvent(macro: string, flag: number): Flag {
  checkIndex(macro, flag, weekEventReg.length << 8, "a WEEKEVENTREG_* constant, or (index << 8) | mask");
  return { bytes: weekEventReg, index: flag >> 8, mask: flag & 0xff };
}

function eventInfo(macro: string, flag: number): Flag {
  checkIndex(macro, flag, eventInf.length << 4, "an EVENTINF_* constant, or (index << 4) | bit");
  return { bytes: eventInf, index: flag >> 4, mask: (1 << (flag & 0xf)) & 0xff };
}

const isSet = ({ bytes, index, mask }: Flag): boolean => ((bytes[index] ?? 0) & mask) !== 0;

function change({ bytes, index, mask }: Flag, on: boolean): void {
  const byte = bytes[index] ?? 0;
  bytes[index] = on ? byte | mask : byte & ~mask;
}

/** Whether a story flag is set. C's unnamed `WEEKEVENTREG_12_40` is written `(12 << 8) | 0x40`. */
export const CHECK_WEEKEVENTREG = (flag: number): boolean => isSet(weekEvent("CHECK_WEEKEVENTREG", flag));

/** Sets a story flag. */
export const SET_WEEKEVENTREG = (flag: number): void => change(weekEvent("SET_WEEKEVENTREG", flag), true);

/** Clears a story flag. */
export const CLEAR_WEEKEVENTREG = (flag: number): void =>
  change(weekEvent("CLEAR_WEEKEVENTREG", flag), false);

/** Whether a short-lived event flag is set. C's unnamed `EVENTINF_35` is written `0x35`. */
export const CHECK_EVENTINF = (flag: number): boolean => isSet(eventInfo("CHECK_EVENTINF", flag));

/** Sets a short-lived event flag. */
export const SET_EVENTINF = (flag: number): void => change(eventInfo("SET_EVENTINF", flag), true);

/** Clears a short-lived event flag. */
export const CLEAR_EVENTINF = (flag: number): void => change(eventInfo("CLEAR_EVENTINF", flag), false);

const questBit = (macro: string, item: number): number =>
  1 << checkIndex(macro, item, 32, "a QUEST_* constant");

/** Whether the player has a song, a boss's remains or another `QUEST_*` item. */
export const CHECK_QUEST_ITEM = (item: number): boolean =>
  (inventory.questItems & questBit("CHECK_QUEST_ITEM", item)) !== 0;

/** Gives the player a `QUEST_*` item. */
export function SET_QUEST_ITEM(item: number): void {
  inventory.questItems |= questBit("SET_QUEST_ITEM", item);
}

/** Takes a `QUEST_*` item away. */
export function REMOVE_QUEST_ITEM(item: number): void {
  inventory.questItems &= ~questBit("REMOVE_QUEST_ITEM", item);
}

/** Whether the player has struck the owl statue at an `OWL_WARP_*` place. */
export function GET_OWL_STATUE_ACTIVATED(owl: number): boolean {
  const bit = checkIndex("GET_OWL_STATUE_ACTIVATED", owl, 16, "an OWL_WARP_* constant");
  return (playerData.owlActivationFlags & (1 << bit)) !== 0;
}
