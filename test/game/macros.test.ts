import { describe, expect, it } from "vitest";
import { FORMS } from "../../sdk/game/forms.ts";
import * as game from "../../sdk/game/index.ts";
import { failure, gameWith, inCallback } from "./game.ts";

const { save } = game.gSaveContext;
const { saveInfo } = save;
const { inventory } = saveInfo;

describe("macros", () => {
  it("tell the time", () =>
    inCallback(() => {
      expect([game.CLOCK_TIME(6, 0), game.CLOCK_TIME(18, 0), game.CLOCK_TIME(18, 30)]).toEqual([
        0x4000, 0xc000, 50517,
      ]);
      expect(game.TIME_TO_MINUTES(0x4100)).toBe(365.625);
      expect(game.TIME_UNTIL_MOON_CRASH()).toBe(3 * 0x10000);
      save.day = 8;
      save.time = 0x3000;
      expect([game.CURRENT_DAY(), game.CURRENT_TIME()]).toEqual([3, 0x3000]);
      expect([game.TIME_UNTIL_NEW_DAY(), game.TIME_UNTIL_MOON_CRASH()]).toEqual([0x1000, 0x1000]);
    }));

  it("set, check and clear flags without touching their neighbours", () =>
    inCallback(() => {
      saveInfo.weekEventReg[12] = 0x01;
      game.SET_WEEKEVENTREG(game.WEEKEVENTREG_SAVED_KOUME);
      expect(saveInfo.weekEventReg[12]).toBe(0x09);
      expect([0x0c08, 0x0c03, 0x0c06].map(game.CHECK_WEEKEVENTREG)).toEqual([true, true, false]);
      game.CLEAR_WEEKEVENTREG(game.WEEKEVENTREG_SAVED_KOUME);
      expect(saveInfo.weekEventReg[12]).toBe(0x01);

      [0x27, 0x20].forEach(game.SET_EVENTINF);
      game.CLEAR_EVENTINF(0x20);
      expect([game.gSaveContext.eventInf[2], game.CHECK_EVENTINF(0x27), game.CHECK_EVENTINF(0x20)]).toEqual([
        0x80,
        true,
        false,
      ]);

      saveInfo.playerData.owlActivationFlags = 1 << 9;
      expect([game.OWL_WARP_STONE_TOWER, game.OWL_WARP_ZORA_CAPE].map(game.GET_OWL_STATUE_ACTIVATED)).toEqual(
        [true, false],
      );
    }));

  it("read the inventory", () =>
    inCallback(() => {
      inventory.questItems = 0x3000_0040;
      game.SET_QUEST_ITEM(game.QUEST_PICTOGRAPH);
      game.REMOVE_QUEST_ITEM(game.QUEST_SONG_SONATA);
      expect([game.CHECK_QUEST_ITEM(25), game.CHECK_QUEST_ITEM(6), game.HEART_PIECE_COUNT()]).toEqual([
        true,
        false,
        3,
      ]);

      inventory.upgrades = 0x1000 | 0x18;
      expect([game.UPG_WALLET, game.UPG_BOMB_BAG].map(game.CUR_UPG_VALUE)).toEqual([1, 3]);
      expect([game.UPG_WALLET, game.UPG_BOMB_BAG].map(game.CUR_CAPACITY)).toEqual([200, 40]);

      inventory.items[32] = game.ITEM_MASK_BUNNY;
      inventory.ammo[6] = 17;
      expect([game.ITEM_MASK_BUNNY, game.ITEM_BOW].map(game.INV_CONTENT)).toEqual([
        game.ITEM_MASK_BUNNY,
        game.ITEM_NONE,
      ]);
      expect([game.AMMO(game.ITEM_BOMB), game.SLOT(game.ITEM_FISH)]).toEqual([17, game.SLOT_BOTTLE_1]);

      saveInfo.equips.equipment = 0x23;
      expect([game.EQUIP_TYPE_SWORD, game.EQUIP_TYPE_SHIELD].map(game.GET_CUR_EQUIP_VALUE)).toEqual([3, 2]);

      inventory.dungeonItems[1] = 0b100;
      expect([
        game.CHECK_DUNGEON_ITEM(game.DUNGEON_MAP, 1),
        game.CHECK_DUNGEON_ITEM(game.DUNGEON_COMPASS, 1),
      ]).toEqual([true, false]);
    }));

  it("give the B button's row for each form", () => {
    expect(FORMS.map((form) => inCallback(game.CUR_FORM, gameWith({ form })))).toEqual([0, 3, 1, 2, 0]);
  });

  it("tell what is in the pictograph", () =>
    inCallback(() => {
      saveInfo.pictoFlags0 = 1 << game.PICTO_VALID_TINGLE;
      saveInfo.pictoFlags1 = 1 << 2;
      expect([game.PICTO_VALID_TINGLE, game.PICTO_VALID_MONKEY, 34].map(game.Snap_CheckFlag)).toEqual([
        true,
        false,
        true,
      ]);
    }));

  it("unpack scores", () =>
    inCallback((play) => {
      saveInfo.highScores = [0xffff_1388, 0, 0, 0x8013_0001, 0, 0xf407, 0x0b54_0027];
      expect([game.BANK_RUPEES(), game.BOAT_ARCHERY_HIGH_SCORE(), game.LOTTERY_GUESS()]).toEqual([
        5000, 0x8013, 0x407,
      ]);
      expect([game.TOWN_SHOOTING_GALLERY_HIGH_SCORE(), game.SWAMP_SHOOTING_GALLERY_HIGH_SCORE()]).toEqual([
        39, 2900,
      ]);
      expect([game.HIGH_SCORE(0), game.SHOOTING_GALLERY_HIGH_SCORE()]).toEqual([0xffff_1388, 0x0b54_0027]);

      saveInfo.skullTokenCount = 0x001e_0007;
      expect([game.SKULL_TOKEN_COUNT(), game.SKULL_TOKEN_COUNT(game.SCENE_KINSTA1)]).toEqual([7, 30]);
      play.sceneId = game.SCENE_KINSTA1;
      expect(game.SKULL_TOKEN_COUNT()).toBe(30);
    }));

  it.each([
    ["CHECK_WEEKEVENTREG", 100 << 8],
    ["SET_EVENTINF", 0x80],
    ["CHECK_QUEST_ITEM", undefined],
    ["INV_CONTENT", game.ITEM_SONG_TIME],
    ["AMMO", game.ITEM_MASK_BUNNY],
    ["CUR_CAPACITY", -1],
    ["HIGH_SCORE", game.HS_MAX],
    ["CLOCK_TIME", "6:00"],
  ])("refuse %s(%s)", (macro, argument) => {
    expect(inCallback(() => failure(() => game[macro](argument)))).toMatch(`bad-argument: ${macro} got`);
  });
});

describe("raw memory", () => {
  const ADDRESS = 0x8050_00fe;

  it("is big-endian, at signed or unsigned addresses", () =>
    inCallback(() => {
      game.writeMemory(ADDRESS | 0, Uint8Array.of(0xbf, 0xc0, 0, 0, 0, 0, 0, 1));
      const readers = [
        game.readU8,
        game.readS8,
        game.readU16,
        game.readS16,
        game.readU32,
        game.readS32,
        game.readF32,
        game.readU64,
      ];
      expect(readers.map((read) => read(ADDRESS))).toEqual([
        0xbf,
        -65,
        0xbfc0,
        -16448,
        0xbfc0_0000,
        -0x4040_0000,
        -1.5,
        0xbfc0_0000_0000_0001n,
      ]);
      game.writeS16(ADDRESS + 1, -2);
      expect(game.readMemory(ADDRESS | 0, 4)).toEqual(Uint8Array.of(0xbf, 0xff, 0xfe, 0));
    }));

  it("checks addresses, lengths and values", () =>
    inCallback(() => {
      for (const address of [0, 0x7fff_ffff, 0x9fff_fffe, 2 ** 32 + ADDRESS, ADDRESS + 0.5, "0x80000000"]) {
        expect(failure(() => game.readU32(address))).toMatch(/^bad-address: readU32/);
      }
      expect(failure(() => game.readMemory(ADDRESS, -1))).toMatch(/^bad-argument/);
      expect(failure(() => game.readMemory(ADDRESS, 2 ** 25))).toMatch(/^bad-argument/);
      expect(failure(() => game.writeMemory(ADDRESS, "text"))).toMatch(/Uint8Array/);
      expect(failure(() => game.writeU8(ADDRESS, 256))).toMatch(/0 to 255/);
    }));

  it("needs a callback", () => {
    expect(failure(() => game.readU8(ADDRESS))).toMatch(/^outside-callback: readU8/);
  });
});
