import { loadPlugin } from "eztr-ts/testing";
import { expect, onTestFinished, test } from "vitest";

test("each option leads somewhere, and the fortune costs Rupees", async () => {
  const game = await loadPlugin(new URL(".", import.meta.url));
  onTestFinished(() => game.close());

  await game.show(0x1c10, { rupees: 15, time: "12:00" });
  expect((await game.next()).choices).toEqual(["Tell me", "Are you any good?", "No, thanks"]);
  expect((await game.choose("Are you any good?")).words).toBe("I knew that you would ask that.");
  await game.next();
  expect((await game.choose("Tell me")).words).toContain("a long walk");
  expect(game.state.rupees).toBe(5);

  await game.show("branching-choices:offer");
  expect((await game.choose("Tell me")).words).toBe("I see... an empty wallet.");
  await game.show("branching-choices:offer");
  expect(await game.choose("No, thanks")).toBeUndefined();
});
