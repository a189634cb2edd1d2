import { clockOf, CURRENT_DAY, isNightTime } from "../../sdk/game/clock.ts";
import { type Form, FORM_VALUES, formName, FORMS, type Mask, maskName } from "../../sdk/game/forms.ts";
import { CUR_UPG_VALUE } from "../../sdk/game/inventory.ts";
import { GET_PLAYER, getPlayerName, gSaveContext } from "../../sdk/game/play.ts";
import { encodePlayerName } from "../../sdk/game/player-name.ts";
import { badValue, encodeScalar, readScalar } from "../../sdk/game/scalars.ts";
import { BANK_RUPEES, HIGH_SCORE } from "../../sdk/game/scores.ts";
import { addressOf, viewStruct } from "../../sdk/game/views.ts";
import {
  ACTORCAT_NPC,
  HS_BANK_RUPEES,
  PLAYER_MASK_NONE,
  UPG_WALLET,
} from "../../sdk/generated/game-constants.ts";
import { MASKS, UPGRADE_MASKS, UPGRADE_SHIFTS } from "../../sdk/generated/game-tables.ts";
import { SIMULATED } from "./rdram.ts";
import { choice, identifier, integer, type Setting, type SimulatedGame } from "./setting.ts";
import { parseTime } from "./state-values.ts";

/** The state keys that have names of their own. */
export interface NamedState {
  form: Form;
  /** By default, the mask that goes with the form. */
  mask: Mask;
  day: number;
  /** `"18:30"`, or the game's own number. It also decides whether it is night. */
  time: string | number;
  rupees: number;
  /** 0 holds 99 rupees, 1 holds 200 and 2 holds 500. */
  wallet: number;
  bankRupees: number;
  playerName: string;
  /** Heart containers, all full unless `health` says otherwise. */
  hearts: number;
  /** In sixteenths of a heart. */
  health: number;
  minigameScore: number;
  /** A `SCENE_*` constant or its name. */
  scene: string | number;
  /** An `ACTOR_*` constant, its name, or `"none"`. */
  speaker: string | number;
  /** The option picked in the box before, from 0. */
  lastChoice: number;
}

const { save } = gSaveContext;
const { playerData, inventory, highScores } = save.saveInfo;
const HEART = 16;
const MOST_HEARTS = 20;

function formatTime(time: number): string {
  const { hour, minute } = clockOf(time);
  return [hour, minute].map((part) => String(part).padStart(2, "0")).join(":");
}

function placeSpeaker(id: number | null, { memory, play }: SimulatedGame): void {
  const speaker =
    id === null
      ? null
      : Object.assign(viewStruct("Actor", SIMULATED.speaker, memory), { id, category: ACTORCAT_NPC });
  Object.assign(play.actorCtx.actorLists[ACTORCAT_NPC] ?? {}, { first: speaker, length: speaker ? 1 : 0 });
  GET_PLAYER(play).talkActor = speaker;
  memory.write(SIMULATED.speakerPointer, encodeScalar("speaker", "u32", addressOf(speaker)));
}

/** In the order in which they are applied: `mask` after `form`, and `health` after `hearts`. */
export const SETTINGS: { readonly [Key in keyof NamedState]: Setting<NamedState[Key]> } = {
  form: choice(
    "Form",
    { options: FORMS, prefix: "PLAYER_FORM_", numberOf: (form) => FORM_VALUES[form] },
    {
      read: ({ play }) => formName(GET_PLAYER(play).transformation),
      write(form, { play }) {
        const player = GET_PLAYER(play);
        player.transformation = save.playerForm = FORM_VALUES[form];
        if (form !== "human") save.equippedMask = PLAYER_MASK_NONE;
        player.currentMask = form === "human" ? save.equippedMask : MASKS.indexOf(form);
      },
    },
  ),
  mask: choice(
    "Mask",
    { options: MASKS, prefix: "PLAYER_MASK_", numberOf: (mask) => MASKS.indexOf(mask) },
    {
      read: ({ play }) => maskName(GET_PLAYER(play).currentMask),
      write(mask, { play }) {
        GET_PLAYER(play).currentMask = MASKS.indexOf(mask);
        save.equippedMask = mask in FORM_VALUES ? PLAYER_MASK_NONE : MASKS.indexOf(mask);
      },
    },
  ),
  day: integer("Day", 0, 4, {
    read: CURRENT_DAY,
    write: (day) => (save.day = save.eventDayCount = day),
  }),
  time: {
    label: "Time",
    control: { kind: "time" },
    read: () => formatTime(save.time),
    parse(key, given) {
      const time = parseTime(key, given);
      return { value: time, write: () => Object.assign(save, { time, isNight: Number(isNightTime(time)) }) };
    },
  },
  rupees: integer("Rupees", 0, 0x7fff, {
    read: () => playerData.rupees,
    write: (rupees) => (playerData.rupees = rupees),
  }),
  wallet: integer("Wallet size", 0, 2, {
    read: () => CUR_UPG_VALUE(UPG_WALLET),
    write(level) {
      inventory.upgrades =
        (inventory.upgrades & ~UPGRADE_MASKS[UPG_WALLET]) | (level << UPGRADE_SHIFTS[UPG_WALLET]);
    },
  }),
  bankRupees: integer("Rupees in the bank", 0, 0xffff, {
    read: BANK_RUPEES,
    write: (rupees) => (highScores[HS_BANK_RUPEES] = (HIGH_SCORE(HS_BANK_RUPEES) & ~0xffff) | rupees),
  }),
  playerName: {
    label: "Name",
    control: { kind: "text", maxLength: playerData.playerName.length },
    read: getPlayerName,
    parse(key, given) {
      const bytes = typeof given === "string" ? encodePlayerName(given) : undefined;
      if (!bytes) throw badValue(key, given, "up to 8 plain letters, digits, spaces, hyphens and full stops");
      return { value: String(given), write: () => (playerData.playerName = bytes) };
    },
  },
  hearts: integer("Heart containers", 1, MOST_HEARTS, {
    read: () => Math.ceil(playerData.healthCapacity / HEART),
    write: (hearts) => (playerData.health = playerData.healthCapacity = hearts * HEART),
  }),
  health: integer("Health (16 to a heart)", 0, MOST_HEARTS * HEART, {
    read: () => playerData.health,
    write(health) {
      playerData.health = health;
      playerData.healthCapacity = Math.max(playerData.healthCapacity, Math.ceil(health / HEART) * HEART);
    },
  }),
  minigameScore: integer("Minigame score", 0, 0xffff, {
    read: () => gSaveContext.minigameScore,
    write: (score) => (gSaveContext.minigameScore = score),
  }),
  scene: identifier(
    "Scene",
    { prefix: "SCENE_" },
    {
      read: ({ play }) => play.sceneId,
      write: (id, { play }) => (play.sceneId = id ?? 0),
    },
  ),
  speaker: identifier(
    "Speaker",
    { prefix: "ACTOR_", none: true },
    {
      read({ memory }) {
        const address = readScalar(memory, "u32", SIMULATED.speakerPointer);
        return address === 0 ? null : viewStruct("Actor", address, memory).id;
      },
      write: placeSpeaker,
    },
  ),
  lastChoice: integer("Last choice", 0, 2, {
    read: ({ memory }) => readScalar(memory, "u8", SIMULATED.lastChoice),
    write: (option, { memory }) => memory.write(SIMULATED.lastChoice, Uint8Array.of(option)),
  }),
};
