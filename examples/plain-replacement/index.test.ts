import { loadPlugin } from "eztr-ts/testing";
import { expect, onTestFinished, test } from "vitest";

test("the foreman has new words", async () => {
  const game = await loadPlugin(new URL(".", import.meta.url));
  onTestFinished(() => game.close());

  expect((await game.show(0x061c)).words).toMatch(/^Measure twice, saw once\./);
});
