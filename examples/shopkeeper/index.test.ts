import { loadPlugin } from "eztr-ts/testing";
import { expect, onTestFinished, test } from "vitest";

test("the greeting depends on the player's form", async () => {
  const game = await loadPlugin(new URL(".", import.meta.url));
  onTestFinished(() => game.close());

  expect((await game.show(0x064b)).words).toBe("Come in, and mind the powder.");
  expect((await game.show(0x064b, { form: "deku", day: 2 })).words).toBe(
    "Day 2, and no scrub has caught fire yet.",
  );
  expect((await game.show(0x064b, { form: "goron" })).words).toBe("Please, no rolling indoors.");
});
