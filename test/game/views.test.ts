import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import { Rdram } from "../../host/game/rdram.ts";
import { gameFacts } from "../../sdk/game/facts.ts";
import {
  ACTOR_EN_TEST,
  ACTORCAT_NPC,
  addressOf,
  GET_PLAYER,
  getLastChoice,
  getSpeaker,
  gSaveContext,
} from "../../sdk/game/index.ts";
import { locateField } from "../../sdk/game/layout.ts";
import { viewStruct } from "../../sdk/game/views.ts";
import fields from "./fixtures/fields.json" with { type: "json" };
import { failure, gameWith, inCallback } from "./game.ts";

const BASE = 0x8020_0000;
const { playerData, inventory } = gSaveContext.save.saveInfo;

/** For each type, a value and its bytes. */
const SAMPLES = {
  u8: [0xfe, "fe"],
  s8: [-2, "fe"],
  u16: [0xfedc, "fedc"],
  s16: [-292, "fedc"],
  u32: [0xfedcba98, "fedcba98"],
  s32: [-19088744, "fedcba98"],
  u64: [0xfedcba9876543210n, "fedcba9876543210"],
  f32: [-1.5, "bfc00000"],
};

describe("layout", () => {
  it("has every field at the offset that the game's compiler gave it", () => {
    for (const [struct, path, offset] of fields) expect(locateField(struct, path).offset, path).toBe(offset);
  });

  it("writes and reads every number, and the last element of every array, in big-endian order", () => {
    for (const [struct, path, offset, type, size] of fields.filter((row) => row[3] in SAMPLES)) {
      const memory = new Rdram();
      const steps = path.split(".");
      let key = steps.pop();
      let owner = steps.reduce((view, step) => view[step], viewStruct(struct, BASE, memory));
      while (Array.isArray(owner[key])) [owner, key] = [owner[key], owner[key].length - 1];

      const [value, hex] = SAMPLES[type];
      owner[key] = value;
      expect(owner[key], path).toBe(value);
      expect(Buffer.from(memory.read(BASE + offset, size + 1)).toString("hex"), path).toBe(
        `${hex}00`.padStart(size * 2 + 2, "0"),
      );
    }
  });

  it("gives addresses", () =>
    inCallback((play) => {
      expect(addressOf(gSaveContext)).toBe(0x801ef670);
      expect(addressOf(inventory.items)).toBe(0x801ef670 + 112);
      expect(addressOf(play.msgCtx) - addressOf(play)).toBe(0x4908);
      expect(addressOf(null)).toBe(0);
      expect(failure(() => addressOf(playerData.rupees))).toMatch(/^bad-argument: addressOf got 0/);
    }));
});

describe("arrays", () => {
  it("index, iterate and assign as arrays do", () =>
    inCallback(() => {
      const { saveInfo } = gSaveContext.save;
      const code = saveInfo.bomberCode;
      saveInfo.bomberCode = Uint8Array.of(5, 4, 3, 2, 1);
      code[0] += 1;
      expect(code).toEqual([6, 4, 3, 2, 1]);
      expect([code.at(-1), code[5], code.indexOf(3), code.join("")]).toEqual([1, undefined, 2, "64321"]);
      expect(Object.keys(code)).toEqual(["0", "1", "2", "3", "4"]);
      expect([...code.fill(9, 3)]).toEqual([6, 4, 3, 9, 9]);

      saveInfo.lotteryCodes[1] = [7, 8, 9];
      expect(saveInfo.lotteryCodes.flat().slice(3, 6)).toEqual([7, 8, 9]);
    }));

  it("keep their length, and stay whole when an assignment fails", () =>
    inCallback(() => {
      const { saveInfo } = gSaveContext.save;
      const before = [...saveInfo.bomberCode];
      expect(failure(() => saveInfo.bomberCode.push(1))).toMatch(/^bad-index: .*no element 5.*0 to 4/);
      expect(failure(() => saveInfo.bomberCode.pop())).toMatch(/^bad-index/);
      expect(failure(() => (saveInfo.bomberCode[-1] = 1))).toMatch(/^bad-index/);
      expect(failure(() => (saveInfo.bomberCode = [1]))).toMatch(/array of 5 elements/);
      expect(failure(() => (saveInfo.bomberCode = [1, 1, 1, 1, "1"]))).toMatch(
        /bomberCode\[4\] cannot be '1'/,
      );
      expect(saveInfo.bomberCode).toEqual(before);
    }));
});

describe("pointers", () => {
  it("give typed views that compare as pointers do, or null", () =>
    inCallback(
      (play) => {
        const player = GET_PLAYER(play);
        expect(play.actorCtx.actorLists[2].first).toBe(player);
        expect(play.actorCtx.actorLists[ACTORCAT_NPC].first).toBe(getSpeaker());
        expect([getSpeaker().id, getSpeaker().parent, getLastChoice()]).toEqual([ACTOR_EN_TEST, null, 1]);

        getSpeaker().parent = player.actor;
        expect(getSpeaker().parent).toBe(player.actor);
        expect(failure(() => (player.talkActor = play))).toMatch(/null or a view of type Actor/);
      },
      gameWith({ speaker: ACTOR_EN_TEST, lastChoice: 1 }),
    ));

  it("report a wild pointer, a missing player and a missing `play`", () =>
    inCallback((play, session) => {
      session.write(addressOf(play) + 0x1ccc, Uint8Array.of(0, 0, 0, 4));
      expect(failure(() => GET_PLAYER(play))).toMatch(/^bad-address: .*0x00000004/);
      play.actorCtx.actorLists[2].first = null;
      expect(failure(() => GET_PLAYER(play))).toMatch(/^no-player/);
      expect(failure(() => GET_PLAYER())).toMatch(/Pass the callback's `play`/);
    }));
});

describe("assignment", () => {
  it.each(["5", 1.5, NaN, 65536, -32769, true, undefined, 5n])("refuses %s for an s16", (value) =>
    inCallback(() => {
      expect(failure(() => (playerData.rupees = value))).toMatch(
        /^bad-value: .*playerData.rupees .*-32768 to 32767/,
      );
    }),
  );

  it("refuses unknown fields, whole structs, and numbers for bigints", () =>
    inCallback((play) => {
      expect(failure(() => (playerData.rupies = 1))).toMatch(/^unknown-field: .*Did you mean rupees\?/);
      expect(failure(() => (play.msgCtx = {}))).toMatch(/one by one/);
      expect(failure(() => (gSaveContext.timerCurTimes[0] = 1))).toMatch(/bigint/);
    }));

  it("takes the signed results of bit operators", () =>
    inCallback(() => {
      inventory.questItems |= 0x8000_0000;
      expect(inventory.questItems).toBe(0x8000_0000);
    }));
});

describe("lifetime", () => {
  it("ends `play` and all that came from it with the callback", () => {
    const uses = inCallback(
      (play, session) => {
        const [player, speaker, facts, bytes] = [
          GET_PLAYER(play),
          getSpeaker(),
          gameFacts(session),
          play.msgCtx.decodedBuffer,
        ];
        return [
          () => play.sceneId,
          () => (play.sceneId = 1),
          () => player.currentMask,
          () => speaker.id,
          () => facts.day,
          () => bytes[0],
        ];
      },
      gameWith({ speaker: ACTOR_EN_TEST }),
    );
    for (const use of uses) {
      expect(failure(use)).toMatch(/^stale-play/);
      expect(inCallback(() => failure(use))).toMatch(/^stale-play/);
    }
  });

  it("points gSaveContext at the running callback's game", () => {
    expect([5, 9].map((rupees) => inCallback(() => playerData.rupees, gameWith({ rupees })))).toEqual([5, 9]);
    expect(failure(() => playerData.rupees)).toMatch(/^outside-callback: gSaveContext/);
  });
});

it("shows views in console.log and JSON", () =>
  inCallback((play) => {
    expect(inspect(GET_PLAYER(play))).toMatch(/^Player \{.*transformation: 4/s);
    expect(inspect(gSaveContext.save.saveInfo.bomberCode)).toBe("[ 3, 1, 5, 2, 4 ]");
    expect(JSON.parse(JSON.stringify(gSaveContext))).toMatchObject({
      save: { day: 1 },
      timerCurTimes: Array(7).fill("0"),
    });
  }));

it("tells the short form the facts", () => {
  const facts = {
    form: "human",
    mask: "all-night",
    day: 3,
    rupees: 42,
    playerName: "A b-9.Zz",
    lastChoice: 2,
  } as const;
  inCallback(
    (play, session) => {
      const found = gameFacts(session);
      expect(found).toMatchObject({ ...facts, hour: 18, minute: 30, night: true, speaker: null });
      expect(found.player).toBe(GET_PLAYER(play));
    },
    gameWith({ ...facts, time: "18:30" }),
  );
});
