import { describe, expect, test } from "vitest";
import { layoutMessage, layoutPages } from "../../host/layout/layout.ts";
import { gameValues, widestValues } from "../../host/layout/values.ts";
import { GLOBALS } from "../../sdk/generated/game-tables.ts";
import { CONTROL_CODES } from "../../sdk/generated/text-engine.ts";
import { gameIn, message } from "./support.ts";

const pagesOf = (content, header, state) => layoutPages(message(`${content}\xbf`, header), gameIn(state));
const starts = (content, header, state) => pagesOf(content, header, state)[0].lines.map(({ x, y }) => [x, y]);

describe("values", () => {
  const codes = CONTROL_CODES.filter((code) => code.class === "value" || code.class === "input");
  const valueOf = (name, game) => gameValues(game)(codes.find((code) => code.name === name));
  const info = (path, value) => ({ [`gSaveContext.save.saveInfo.${path}`]: value });
  const timer = (slot, value) => ({ [`gSaveContext.timerCurTimes[${slot}]`]: value });

  test.each([
    ["NAME", { playerName: "A b" }, "A b"],
    ["TIME", { time: "18:00" }, `18"00'`],
    ["TIME", { time: 0xffff }, `23"59'`],
    ["TIME_UNTIL_NEW_DAY", { time: "06:00" }, "24:00"],
    ["TIME_UNTIL_NEW_DAY", { time: "03:00" }, "03:00"],
    ["TIME_UNTIL_MOON_CRASH", { day: 2, time: "18:00" }, "36:00"],
    ["HOURS_UNTIL_MOON_CRASH", { day: 1, time: "06:00" }, "72 hours"],
    ["HOURS_UNTIL_MOON_CRASH", { day: 3, time: "04:30" }, "1 hour"],
    ["POINTS_TENS", { minigameScore: 7 }, "7"],
    ["POINTS_BOAT_ARCHERY", { minigameScore: 0 }, "0"],
    ["RUPEES_SELECTED", { "play.msgCtx.rupeesSelected": 1 }, "1 Rupee"],
    ["RUPEES_TOTAL", { "play.msgCtx.rupeesTotal": 250 }, "250 Rupees"],
    ["STRAY_FAIRIES", info("inventory.strayFairies[0]", 2), "2nd"],
    ["STRAY_FAIRIES", info("inventory.strayFairies[0]", 11), "11th"],
    ["STRAY_FAIRIES_LEFT_SNOWHEAD", info("inventory.strayFairies[1]", 4), "11"],
    ["TOKENS", info("skullTokenCount", 0x0015_0017), "23rd"],
    ["TOKENS", { ...info("skullTokenCount", 0x0015_0017), scene: "SCENE_KINSTA1" }, "21st"],
    ["CHEST_FLAGS", { scene: "SCENE_KINSTA1", "gSaveContext.cycleSceneFlags[39].chest": 12 }, "12"],
    ["HS_POINTS_BANK_RUPEES", info("highScores[0]", 0x0001_1388), "5000"],
    ["HS_BOAT_ARCHERY", info("highScores[3]", 0x0014_0041), "20"],
    ["HS_TIME_BOAT_ARCHERY", info("highScores[3]", 0x0014_0041), `01"05'`],
    ["HS_HORSE_BACK_BALLOON", info("highScores[4]", 42_507), `11'05"07`],
    ["TIMER_MINIGAME_1", timer(1, 6507), `1'05"07`],
    ["TIMER_2", timer(2, 7), '0"07'],
    ["TIMER_MOON_CRASH", timer(3, 36_000), `10'00"00`],
    ["TIMER_POSTMAN", timer(0, 7000), '10"00'],
    ["LOTTERY_CODE", { day: 2, ...info("lotteryCodes[1][2]", 9) }, expect.stringMatching(/^\d\d9$/)],
    ["LOTTERY_CODE_GUESS", info("highScores[5]", 0x1047), "047"],
    ["SPIDER_HOUSE_MASK_CODE_2", info("spiderHouseMaskOrder[1]", 2), "\x04YELLOW\x00"],
    ["TIME_SPEED", { "gSaveContext.save.timeSpeedOffset": -2 }, "Slow"],
  ])("%s with %o", (name, state, text) => {
    expect(valueOf(name, gameIn(state))).toEqual(text);
  });

  test("the held item's price is always plural", () => {
    const game = gameIn();
    game.memory.write(
      GLOBALS.gItemPrices,
      Uint8Array.from({ length: 512 }, (_, at) => at % 2),
    );
    expect(valueOf("HELD_ITEM_PRICE", game)).toBe("1 Rupees");
  });

  test.each(codes)("$name has, at its widest, as many glyphs as the game allows for", (code) => {
    expect(valueOf(code.name, gameIn()).replace(/[^!-~]/g, "").length).toBeLessThanOrEqual(code.maxGlyphs);
    expect(widestValues(code).replace(/[^!-~]/g, "")).toHaveLength(code.maxGlyphs);
  });
});

describe("rules that no recorded row shows", () => {
  test("a value counts 12 px a character in centring", () => {
    expect(starts("\x0f", { type: 0x10 }, { minigameScore: 111 })).toEqual([[65 + (192 - 36) / 2, 168]]);
  });

  test("a choice stops centring from its own line on, and any icon byte stops it everywhere", () => {
    expect(starts("MM\x11\xc2a\x11b", { type: 0x10 }).map(([x]) => x)).toEqual([151, 75, 75]);
    expect(starts("MM", { type: 0x10, icon: 0xca })).toEqual([[65, 168]]);
  });

  test("a choice takes the icon's indent off every line but the first", () => {
    expect(starts("q\x11q\x11\xc2a\x11b", { icon: 0x41 }).map(([x]) => x)).toEqual([81, 65, 75, 75]);
    expect(starts("q\x11\xc3a\x11b\x11c", { icon: 0x41 }).map(([x]) => x)).toEqual([103, 87, 87, 87]);
  });

  test("later boxes inherit a choice", () => {
    const [, after] = pagesOf("q\x11\xc2a\x11b\x10c\x11d");
    expect(after.marker.kind).toBe("arrow");
    expect(after.lines.map(({ x }) => x)).toEqual([65, 75]);
  });

  test("an icon without a picture still indents", () => {
    expect(pagesOf("a", { icon: 0 })[0]).toMatchObject({ icon: null, lines: [{ x: 81 }] });
  });

  test("the ocarina box starts at its top", () => {
    expect(starts("a", { type: 3 })).toEqual([[65, 144]]);
  });

  test("the cross forces three lines and moves the pen", () => {
    expect(pagesOf("\xc1a")[0]).toMatchObject({
      cross: { x: 45, y: 150 },
      glyphs: [[97, 77, 156, 255, 255, 255]],
    });
  });

  test("the fifth digit of the Bombers' code moves the text", () => {
    const y = (digit) => starts("\xdf", {}, { "gSaveContext.save.saveInfo.bomberCode[4]": digit })[0][1];
    expect([y(1), y(5)]).toEqual([162, 150]);
  });

  test("editable digits stand 12 px apart", () => {
    expect(pagesOf("\xd5")[0].glyphs.map(([, x]) => x)).toEqual([65, 77, 89]);
  });

  test("nothing after the first terminator is shown", () => {
    expect(pagesOf("a\x1ab\x10c")).toMatchObject([{ marker: null, glyphs: [[97, 65, 168, 255, 255, 255]] }]);
  });
});

test("pages give each line's overflow, and each option's cursor", () => {
  const [page] = pagesOf(`${"W".repeat(21)}  \x11\xc2a\x11b`);
  expect(page.lines.map(({ width, overflow }) => [width, overflow])).toEqual([
    [231, 6],
    [6, 0],
    [6, 0],
  ]);
  expect(page.cursors).toEqual([168, 180]);
});

test("no bytes at all give one empty box", () => {
  expect(layoutMessage(new Uint8Array(), gameIn())).toEqual([
    { boxY: 142, icon: null, marker: null, glyphs: [] },
  ]);
});
