import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packagePath } from "../../host/files/package.ts";
import { locateField } from "../../sdk/game/layout.ts";
import { tempFolder } from "../support/folders.ts";
import { Game, gameFolder, HEAP, messageOf, play, PLAYER, serve, SPEAKER } from "./game.ts";

const RUPEES = "save.saveInfo.playerData.rupees";

const fields = async (game, names) =>
  Object.fromEntries(await Promise.all(names.map(async (name) => [name, await game.get(`msgCtx.${name}`)])));

/** Sets fields to a value that the bridge never writes, and expects these after `action`. */
async function expectFields(game, action, expected) {
  await game.set(Object.fromEntries(Object.keys(expected).map((name) => [`msgCtx.${name}`, 99])));
  await action();
  expect(await fields(game, Object.keys(expected))).toEqual(expected);
}

describe("a message that loads", () => {
  test("is replaced in both loaders, by the ID that the game ends up with", async () => {
    const { game } = await play('replace(1, "Café"); replace(0xc9, "Swapped"); replace(0x1705, "A mask");');
    game.swaps.set(0x28, 0xc9);
    expect([await game.talk(1), await game.talk(0x28), await game.describe(0x1705)]).toEqual([
      "Café",
      "Swapped",
      "A mask",
    ]);
    expect(await game.talk(2)).toBe("Vanilla 2");
  });

  test("keeps the header and the ending that the game loaded", async () => {
    const { game } = await play('replace(1, "New");');
    game.rom.set(1, messageOf("Old\x19", "0110feffff0032ffffffff"));
    await game.talk(1);
    expect(await game.bytes()).toEqual(messageOf("New\x19", "0110feffff0032ffffffff"));
  });

  test("has the fields that the loader took from the old header set anew", async () => {
    const { game } = await play(`replace(1, "Hi", { box: 0x15, position: 0x21 });
      EZTR_ON_INIT(() => EZTR_Basic_ReplaceText(2, 0, 0x03, 0xfe, 0xffff, 0xffff, 0xffff, false, "Hi\\x1c\\x00\\x10", null));`);
    const parsed = { msgLength: 14, textBoxProperties: 0x1521, hasChoices: 1, unk11F0C: 1 };
    const box = {
      textBoxType: 5,
      textBoxPos: 2,
      textUnskippable: 1,
      unk120CE: 0,
      unk120D0: 0,
      unk120D2: 0,
      textColorAlpha: 255,
    };
    await expectFields(game, () => game.talk(1), { ...parsed, ...box });
    await expectFields(game, () => game.talk(2), { textUnskippable: 1, unk120CE: 255, textColorAlpha: 0 });
    const untouched = Object.fromEntries(Object.keys(box).map((name) => [name, 99]));
    await expectFields(game, () => game.describe(1), { ...parsed, ...untouched });
  });

  test("passes through untouched if a C mod supplied it, or if it is among the credits", async () => {
    const { game } = await play('message("mine", "Mine"); replace(6, ({ vanilla }) => text`${vanilla}!`);');
    for (const id of [5, 0x354d, 0x4e20]) {
      game.rom.set(id, messageOf("From C\x1f\x00\uf0bf and on", "0203fe354effffffffffff"));
      await expectFields(game, () => game.talk(id), { textBoxProperties: 99, textBoxType: 99 });
      expect(await game.bytes()).toEqual(game.rom.get(id));
    }
    game.rom.set(6, messageOf("From C"));
    expect([await game.talk(6), await game.talk(0x4e1f)]).toEqual(["From C!", "Mine"]);
  });

  test("is not replaced by bytes that would corrupt the game's memory", async () => {
    const { game, faults } = await play(`replace(1, "x".repeat(130), { wrap: false });
      replace(2, () => { gSaveContext.${RUPEES} = 9; return "x".repeat(130); }, { wrap: false });`);
    expect([await game.talk(1), await game.talk(2), await game.get(RUPEES)]).toEqual([
      "Vanilla 1",
      "Vanilla 2",
      0,
    ]);
    await expect
      .poll(() => faults)
      .toMatchObject([1, 2].map((id) => ({ code: "too-many-glyphs", plugin: "a", id, line: id })));
  });

  test("feeds the dump events and the dump file", async () => {
    const file = join(tempFolder(), "dump.txt");
    const source = 'replace(1, "New"); EZTR_ON_DUMP_BUFFER((id) => console.log(`dumped ${id}`));';
    const { game, log } = await play(source, {}, { dump: { mode: "on", file } });
    await game.talk(1);
    await game.describe(2);
    await expect.poll(() => log.map(({ msg }) => msg)).toEqual(["dumped 1", "dumped 2"]);
    await expect.poll(() => readFileSync(file, "utf8")).toMatch(/Vanilla 1.*Vanilla 2/s);
  });
});

describe("a callback", () => {
  test("reads the live game afresh each time, and writes to it", async () => {
    const { game } = await play(`replace(1, ({ form, rupees, playerName }) => {
      gSaveContext.${RUPEES} += 1;
      return \`\${playerName} \${form} \${rupees} \${gSaveContext.${RUPEES}}\`;
    });`);
    expect(await game.talk(1)).toBe("Link human 0 1");
    await game.driver.write(PLAYER + locateField("Player", "transformation").offset, Uint8Array.of(3));
    await game.set({ [RUPEES]: 300 });
    expect([await game.talk(1), await game.get(RUPEES)]).toEqual(["Link deku 300 301", 301]);
  });

  test("moves unaligned and large ranges", async () => {
    const { game } = await play(`replace(1, () => {
      writeMemory(0x80700001, readMemory(0x80600003, 0x1ffff));
      return "Copied";
    });`);
    const bytes = Buffer.from(Array.from({ length: 0x1ffff }, (_, index) => index % 251));
    await game.driver.write(0x80600003, bytes);
    expect(await game.talk(1)).toBe("Copied");
    expect((await game.driver.read(0x80700001, bytes.length)).equals(bytes)).toBe(true);
  });

  test("gets the speaker and the last choice as they were on entry", async () => {
    const { game } = await play(
      'replace(1, ({ speaker, lastChoice }) => `${speaker?.id ?? "nobody"} ${lastChoice}`);',
    );
    await game.driver.write(SPEAKER, Uint8Array.of(0, 77));
    expect(await game.talk(1)).toBe("77 0");
    await game.set({ "msgCtx.choiceIndex": 2 });
    expect(await game.goOn(1)).toBe("77 2");
    expect(await game.load(1)).toBe("nobody 0");
    await game.talk(1);
    expect(await game.describe(1)).toBe("nobody 0");
  });

  test("changes nothing if it throws, or writes more than a reply holds", async () => {
    const { game, faults } = await play(`
      replace(1, () => { gSaveContext.${RUPEES} = 5; closeMessage(); throw new Error("Oops"); });
      replace(2, () => { gSaveContext.${RUPEES} = 5; writeMemory(0x80600000, new Uint8Array(2 ** 20)); return "Big"; });`);
    expect([await game.talk(1), await game.talk(2)]).toEqual(["Vanilla 1", "Vanilla 2"]);
    await game.frame();
    expect([await game.get(RUPEES), game.calls]).toEqual([0, []]);
    expect(faults).toMatchObject([
      { message: expect.stringContaining("Oops") },
      { code: "too-many-effects" },
    ]);
  });

  test("allocates in the game's heap, and what it holds is freed when the plugin unloads", async () => {
    const { game, save } = await play(`let first = 0;
      replace(1, () => { first = recomp_alloc(24); writeU32(first, 0xcafef00d); recomp_alloc(8); return first.toString(16); });
      replace(2, () => { recomp_free(first); return "Freed"; });`);
    const first = parseInt(await game.talk(1), 16);
    expect([first, await game.driver.read(first, 4)]).toEqual([
      HEAP + 0x1000,
      Buffer.from("cafef00d", "hex"),
    ]);
    expect([...game.blocks.values()]).toEqual([24, 8]);
    await game.talk(2);
    await game.playUntil(() => [...game.blocks.values()]).toEqual([8]);
    await save("");
    await game.playUntil(() => game.blocks.size).toBe(0);
  });
});

describe("after a save, the open box", () => {
  test("starts again with the new text, and goes back to vanilla if that is removed", async () => {
    const { game, save } = await play('replace(1, "First");');
    await game.talk(1);
    const progress = {
      msgBufPos: 0,
      textDrawPos: 0,
      decodedTextLen: 0,
      choiceNum: 0,
      choiceIndex: 0,
      textboxEndType: 0,
    };
    const timers = { textDelayTimer: 0, textboxSkipped: 0, stateTimer: 0, itemId: 0xfe, textPosXTarget: 65 };
    const saveAndPlay = async () => {
      await game.set({ "msgCtx.msgMode": 0x41 });
      await save('replace(1, "Second", { box: 1 });');
      await game.playUntil().toBe("Second");
    };
    await expectFields(game, saveAndPlay, { ...progress, ...timers, msgMode: 1, textBoxType: 1 });
    await save("");
    await game.playUntil(() => game.bytes()).toEqual(messageOf("Vanilla 1"));
    expect([await game.get("msgCtx.textBoxType"), game.calls]).toEqual([0, []]);
  });

  test("runs its callback again for the text, without repeating the writes", async () => {
    const pay = (word) =>
      `replace(1, ({ speaker }) => { gSaveContext.${RUPEES} += 1; return "${word} " + speaker.id; });`;
    const { game, save } = await play(pay("Hello"));
    await game.talk(1);
    await save(pay("Bye"));
    await game.playUntil().toBe("Bye 0");
    expect(await game.get(RUPEES)).toBe(1);
  });

  test("stays as it is if its text is the same, or if starting again is not safe", async () => {
    const { game, save, bridge, host } = await play('replace(1, "0");');
    // Turns come in order, so once a later `show` has been refused, the save has had its turn.
    const takeTurns = async () => {
      await game.frame();
      const refused = new Promise((resolve) => host.once("fault", resolve));
      bridge.show(9);
      await game.playUntil(() => Promise.race([refused, undefined])).toMatchObject({ code: "game-busy" });
    };
    await game.talk(1);
    await game.set({ "msgCtx.msgMode": 6 });
    await save('replace(1, "0"); replace(2, "Other");');
    await takeTurns();
    expect(await game.get("msgCtx.msgMode")).toBe(6);

    const unsafe = [
      ["msgCtx.msgMode", 7],
      ["msgCtx.ocarinaAction", 1],
      ["msgCtx.ocarinaMode", 1],
      ["msgCtx.textIsCredits", 1],
      ["pauseCtx.bombersNotebookOpen", 1],
      ["pauseCtx.itemDescriptionOn", 1],
      ["csCtx.state", 1],
    ];
    for (const [index, [path, value]] of unsafe.entries()) {
      expect(await game.talk(1)).toBe(`${index}`);
      const before = await game.get(path);
      await game.set({ [path]: value });
      await save(`replace(1, "${index + 1}");`);
      await takeTurns();
      expect(await game.text(), path).toBe(`${index}`);
      await game.set({ [path]: before });
    }
  });

  test("follows a host that starts after the game, and the next host after that", async () => {
    const gameDir = gameFolder();
    const game = await Game.launch(gameDir);
    expect(await game.talk(1)).toBe("Vanilla 1");
    const first = await serve(gameDir, 'replace(1, "First");');
    await game.playUntil().toBe("First");
    await first.bridge.close();
    await serve(gameDir, "");
    await game.playUntil().toBe("Vanilla 1");
  });
});

describe("a conversation", () => {
  test("branches at a choice, as the example does", async () => {
    const example = readFileSync(packagePath("examples/branching-choices/index.ts"));
    const { game } = await play("", { "fortune.ts": example });
    await game.set({ [RUPEES]: 15 });
    await game.talk(0x1c10);
    const offer = (await game.bytes()).readUInt16BE(3);
    expect(await game.goOn(offer)).toContain("Your fortune");
    expect(await game.press(1)).toContain("I knew");
    await game.goOn(offer);
    expect([await game.press(0), await game.get(RUPEES)]).toEqual([
      expect.stringContaining("a long walk"),
      5,
    ]);
    await game.goOn(offer);
    expect(await game.press(2)).toBe("");
    expect(game.calls.map(([name]) => name)).toEqual(["continue", "continue", "close"]);
  });

  test("leaves the game's own choice to its speaker, and tells the listeners", async () => {
    const { game, log } = await play(`replace(1, "Buy?", { choices: ["Aye", "Nay"] });
      onMessageOpen((id, { day }) => console.log("open", id, day));
      onChoice(1, (choice) => console.log("choice", choice));
      onMessageClose((id) => console.log("close", id));`);
    game.rom.set(1, messageOf("Well?\x11\uf0c2Yes\x11No"));
    await game.talk(1);
    expect(await game.press(1)).toContain("Nay");
    await game.goOn(2);
    await game.close();
    await game
      .playUntil(() => log.map(({ msg }) => msg))
      .toEqual(["open 1 1", "choice 1", "open 2 1", "close 2"]);
    expect(game.calls).toEqual([]);
  });

  test("is opened, continued and closed by plugins, between frames", async () => {
    const { game, save } =
      await play(`replace(1, ({ speaker }) => { openMessage(2, speaker); return "One"; });
      onMessageOpen((id) => { if (id === 2) continueMessage(3); if (id === 3) closeMessage(); });`);
    expect([await game.talk(1), game.calls]).toEqual(["One", []]);
    await game.playUntil(() => game.calls).toEqual([["start", 2, SPEAKER], ["continue", 3], ["close"]]);
    await save('const late = message("late", "From a timer"); setTimeout(() => openMessage(late), 200);');
    await game.playUntil().toBe("From a timer");
  });

  test("is opened by the user for any ID but the credits, and ends though no speaker ends it", async () => {
    const { game, bridge, faults } = await play('replace(1, "Waiting", { ending: "event" });');
    expect([bridge.show(0x4e20), bridge.show(1)]).toEqual([true, true]);
    await game.playUntil().toBe("Waiting");
    expect(await game.press()).toBe("");
    expect(game.calls).toEqual([["start", 1, 0], ["close"]]);
    expect(faults).toMatchObject([{ code: "bad-command" }]);
  });

  test("does not trap the player in a plugin's choice once the host is gone", async () => {
    const { game, bridge } = await play('replace(1, "Well?", { choices: { Yes: 2, No: 3 } });');
    await game.talk(1);
    await bridge.close();
    expect(await game.press(0)).toBe("");
  });
});
