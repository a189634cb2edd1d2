import fc from "fast-check";
import { expect, it } from "vitest";
import { applyState, FLAG_KEYS, newGame, parseState, readState, STATE_KEYS } from "../../host/game/state.ts";
import { CONSTANT_NAMES, findName } from "../../host/game/state-values.ts";
import { EztrError } from "../../sdk/errors.ts";
import * as game from "../../sdk/game/index.ts";
import { failure, gameWith, inCallback } from "./game.ts";

const { save } = game.gSaveContext;
const typed = (...pairs: string[]) => gameWith(parseState(pairs));

it("starts each new game afresh, with the constant tables in place", () => {
  gameWith({ rupees: 5 });
  expect(readState(newGame())).toMatchObject({
    form: "human",
    day: 1,
    time: "06:00",
    rupees: 0,
    health: 48,
    speaker: "none",
  });
  inCallback(() => {
    expect(game.readU8(0x801c2078 + game.ITEM_MASK_BUNNY)).toBe(game.SLOT_MASK_BUNNY);
    expect(game.readU16(0x801c1e0c + game.UPG_WALLET * 8 + 2)).toBe(200);
    expect(game.readF32(0x801d0470 + 4 * ("T".charCodeAt(0) - 0x20))).toBe(9);
  });
});

it.each([
  ["FORM=Fierce Deity", { form: "fierce-deity", mask: "fierce-deity" }],
  ["form=player_form_zora", { form: "zora" }],
  ["form=3", { form: "deku" }],
  ["mask=ALL_NIGHT", { form: "human", mask: "all-night" }],
  [" day = 3 ", { day: 3 }],
  ["time=12:05 AM", { time: "00:05" }],
  ["time=6pm", { time: "18:00" }],
  ["time=0x8000", { time: "12:00" }],
  ["bank-rupees=5000", { bankRupees: 5000 }],
  ["player_name=007", { playerName: "007" }],
  ["hearts=10", { hearts: 10, health: 160 }],
  ["health=8", { hearts: 3, health: 8 }],
  ["health=70", { hearts: 5, health: 70 }],
  ["scene=milk_bar", { scene: "SCENE_MILK_BAR" }],
  ["speaker=1", { speaker: "ACTOR_EN_TEST" }],
  ["speaker=900", { speaker: 900 }],
  ["gsavecontext.SAVE.saveinfo.playerdata.rupees=12", { rupees: 12 }],
  ["save.saveInfo.highScores[HS_BANK_RUPEES]=7", { bankRupees: 7 }],
  ["play.sceneId=SCENE_TOWN", { scene: "SCENE_TOWN" }],
])("understands %s", (pair, expected) => {
  expect(readState(typed(pair))).toMatchObject(expected);
});

it("takes every value that a control offers, and reads it back", () => {
  for (const { key, control } of STATE_KEYS) {
    const values = control.options ?? (control.kind === "number" ? [control.min, control.max] : []);
    const memory = newGame();
    for (const value of values) {
      applyState(memory, { [key]: String(value) });
      expect(readState(memory)[key]).toBe(value);
    }
  }
});

it("tells every constant from the others, in any letter case", () => {
  const mistaken = CONSTANT_NAMES.filter((name) => findName(name.toLowerCase(), CONSTANT_NAMES) !== name);
  expect(mistaken).toEqual([]);
});

it("shows each minute of the day as it was typed, with night from 18:00 to 06:00", () => {
  const memory = newGame();
  for (let minutes = 0; minutes < 1440; minutes++) {
    const time = new Date(minutes * 60_000).toISOString().slice(11, 16);
    applyState(memory, { time });
    expect(inCallback(() => [Math.floor(game.TIME_TO_MINUTES(save.time)), save.isNight], memory)).toEqual([
      minutes,
      Number(time < "06:00" || time >= "18:00"),
    ]);
  }
});

it("keeps the save and the player in step, in whatever order the keys come", () => {
  const state = { health: 20, hearts: 7, mask: "none", form: "goron" } as const;
  expect(readState(gameWith(state))).toMatchObject(state);
  expect(
    inCallback((play) => [save.playerForm, game.GET_PLAYER(play).transformation], gameWith(state)),
  ).toEqual([1, 1]);
});

it("leaves choiceIndex at 0, as the real game does in a callback", () => {
  expect(
    inCallback((play) => [play.msgCtx.choiceIndex, game.getLastChoice()], typed("lastChoice=2")),
  ).toEqual([0, 2]);
});

it("sets flags, items and 64-bit fields", () => {
  const memory = typed(
    "weekeventreg_saved_koume=yes",
    "WEEKEVENTREG_12_40=1",
    "EVENTINF_35=on",
    "quest_song_time=true",
    "ITEM_FISH=true",
    "ITEM_BUG=true",
    "ITEM_OCARINA_OF_TIME=false",
    "timerCurTimes[1]=18446744073709551615",
  );
  inCallback(() => {
    expect([
      save.saveInfo.weekEventReg[12],
      game.gSaveContext.eventInf[3],
      save.saveInfo.inventory.questItems,
    ]).toEqual([0x48, 0x20, 1 << 12]);
    expect(save.saveInfo.inventory.items.filter((item) => item !== game.ITEM_NONE)).toEqual([
      game.ITEM_FISH,
      game.ITEM_BUG,
    ]);
    expect(game.gSaveContext.timerCurTimes[1]).toBe(2n ** 64n - 1n);
  }, memory);
});

it.each([
  ["from=deku", /^unknown-state-key: .*Did you mean form\?.*minigameScore/],
  ["SAVED_KOUME=1", /Did you mean WEEKEVENTREG_SAVED_KOUME/],
  ["form=dekku", /^bad-value: .*Did you mean deku\?.*fierce-deity/],
  ["scene=clock", /SCENE_CLOCKTOWER/],
  ["day=", /0 to 4/],
  ["day", /KEY=VALUE/],
  ["time=24:00", /18:30/],
  ["time=13pm", /18:30/],
  ["playerName=Zoë", /plain letters/],
  ["playerName=Alexandra", /up to 8/],
  ["QUEST_SONG_TIME=maybe", /true or false/],
  ["save.hasTattle=1", /Did you mean hasTatl/],
  ["eventInf[8]=1", /0 to 7/],
  ["eventInf=1", /gSaveContext.eventInf\[0\]/],
])("explains %s", (pair, expected) => {
  expect(failure(() => parseState([pair]))).toMatch(expected);
});

it("changes nothing when any of the state is wrong", () => {
  const memory = newGame();
  const bottles = ["FISH", "BUG", "POE", "FAIRY", "BIG_POE", "CHATEAU", "MUSHROOM"].map(
    (item) => `ITEM_${item}=1`,
  );
  expect(failure(() => applyState(memory, { day: 2, rupees: -1 }))).toMatch(/rupees cannot be -1/);
  expect(failure(() => applyState(memory, parseState(["day=2", ...bottles])))).toMatch(/six bottles/);
  expect(readState(memory).day).toBe(1);
});

it("answers any text with a state that applies, or with an EztrError", () => {
  const keys = fc.constantFrom(
    ...STATE_KEYS.map(({ key }) => key),
    ...FLAG_KEYS.slice(0, 3),
    "save.",
    "play.",
    "eventInf[",
    "__proto__",
    "",
  );
  const junk = fc.oneof(fc.constant(""), fc.string(), fc.integer({ min: -3, max: 30 }).map(String));
  fc.assert(
    fc.property(keys, junk, junk, (key, suffix, value) => {
      let state;
      try {
        state = parseState([`${key}${suffix}=${value}`]);
      } catch (error) {
        return error instanceof EztrError;
      }
      return Object.keys(readState(gameWith(state))).length === STATE_KEYS.length;
    }),
    { seed: 1, numRuns: 300 },
  );
});
