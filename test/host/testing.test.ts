import { join } from "node:path";
import { loadPlugin } from "eztr-ts/testing";
import { expect, onTestFinished, test } from "vitest";
import { tempFolder } from "../support/folders.ts";
import { plugin } from "../support/host.ts";

const load = (source) => loadPlugin(join(tempFolder({ "mine.ts": plugin(source) }), "mine.ts"));

test("a plugin that does not load rejects with its file and line", async () => {
  await expect(load('\nthrow new Error("no");')).rejects.toThrow(/mine\.ts:2/);
});

test("a failing callback rejects every time, and the game goes on", async () => {
  const game = await load('replace(1, () => null.field); edit(2, { old: "new" }); console.log("hi");');
  onTestFinished(() => game.close());
  await expect(game.show(1)).rejects.toThrow(/TypeError/);
  await expect(game.show(1)).rejects.toThrow(/TypeError/);
  game.setVanilla(2, "An old\x11hat\xBF", { firstPrice: 5 });
  expect(await game.show(2, { day: 3 })).toMatchObject({ text: "An new\nhat", words: "An new hat" });
  expect([game.log, game.state.day]).toEqual([["hi"], 3]);
});
