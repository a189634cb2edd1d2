export * from "../generated/game-constants.ts";
export type {
  Actor,
  ActorList,
  CycleSceneFlags,
  Font,
  MessageContext,
  MessageTableEntry,
  PermanentSceneFlags,
  Player,
  PlayerList,
  PlayState,
  SaveContext,
} from "../generated/game-structs.ts";
export {
  CLOCK_TIME,
  CURRENT_DAY,
  CURRENT_TIME,
  TIME_TO_MINUTES,
  TIME_UNTIL_MOON_CRASH,
  TIME_UNTIL_NEW_DAY,
} from "./clock.ts";
export type { GameFacts } from "./facts.ts";
export type { GameArray } from "./field-types.ts";
export * from "./flags.ts";
export type { Form, Mask } from "./forms.ts";
export { recomp_alloc, recomp_free } from "./heap.ts";
export * from "./inventory.ts";
export * from "./pictograph.ts";
export { GET_PLAYER, getLastChoice, getPlayerName, getSpeaker, gSaveContext } from "./play.ts";
export * from "./raw.ts";
export * from "./scores.ts";
export { addressOf } from "./views.ts";
