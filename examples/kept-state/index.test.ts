import { loadPlugin } from "eztr-ts/testing";
import { expect, onTestFinished, test } from "vitest";

test("the count goes on after a reload", async () => {
  const game = await loadPlugin(new URL(".", import.meta.url));
  onTestFinished(() => game.close());

  expect((await game.show(0x1c18)).words).toBe("Do not read this sign.");
  await game.next();
  await game.reload();
  expect((await game.show(0x1c18)).words).toBe("That makes 2 times.");
});
