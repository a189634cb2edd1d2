import {
  PLAYER_FORM_DEKU,
  PLAYER_FORM_FIERCE_DEITY,
  PLAYER_FORM_GORON,
  PLAYER_FORM_HUMAN,
  PLAYER_FORM_ZORA,
} from "../generated/game-constants.ts";
import { MASKS } from "../generated/game-tables.ts";

/** The names of the player's forms. */
export const FORMS = ["human", "deku", "goron", "zora", "fierce-deity"] as const;

/** The player's form, by name. */
export type Form = (typeof FORMS)[number];

/** The mask that the player wears, by name. */
export type Mask = (typeof MASKS)[number];

export const FORM_VALUES: Readonly<Record<Form, number>> = {
  human: PLAYER_FORM_HUMAN,
  deku: PLAYER_FORM_DEKU,
  goron: PLAYER_FORM_GORON,
  zora: PLAYER_FORM_ZORA,
  "fierce-deity": PLAYER_FORM_FIERCE_DEITY,
};

// Other mods can add forms and masks, which have no name here.
export const formName = (value: number): Form => FORMS.find((form) => FORM_VALUES[form] === value) ?? "human";
export const maskName = (value: number): Mask => MASKS[value] ?? "none";
