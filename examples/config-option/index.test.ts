import { loadPlugin } from "eztr-ts/testing";
import { expect, onTestFinished, test } from "vitest";

test("the options choose the guard's words", async () => {
  const game = await loadPlugin(new URL(".", import.meta.url));
  onTestFinished(() => game.close());

  expect((await game.show(0x0514)).words).toBe("Fine day for a walk, traveller!");
  await game.setOption("config-option", "mood", "grumpy");
  await game.setOption("config-option", "nickname", "shorty");
  expect((await game.show(0x0514)).words).toBe("Move along, shorty.");
});
