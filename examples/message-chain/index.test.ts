import { loadPlugin } from "eztr-ts/testing";
import { expect, onTestFinished, test } from "vitest";

test("each message leads to the next, and the last one closes the box", async () => {
  const game = await loadPlugin(new URL(".", import.meta.url));
  onTestFinished(() => game.close());

  await game.show(0x1c14);
  expect((await game.next()).words).toMatch(/^Its keeper/);
  expect((await game.next()).words).toMatch(/^One night/);
  expect((await game.next()).words).toBe("The moral? Keep a mop.");
  expect(await game.next()).toBeUndefined();
});
