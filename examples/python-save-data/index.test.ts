import { loadPlugin } from "eztr-ts/testing";
import { expect, onTestFinished, test } from "vitest";

test("Python reads hearts and rupees from the save file's bytes", async () => {
  const game = await loadPlugin(new URL(".", import.meta.url));
  onTestFinished(() => game.close());

  const { words } = await game.show(0x061e, { hearts: 5, health: 40, rupees: 87 });
  expect(words).toBe("You have 2.5 of 5 hearts, and 87 rupees.");
});
