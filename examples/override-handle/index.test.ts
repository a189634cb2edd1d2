import { loadPlugin } from "eztr-ts/testing";
import { expect, onTestFinished, test } from "vitest";

test("the other plugin's message has this one's text", async () => {
  const game = await loadPlugin([
    new URL(".", import.meta.url),
    new URL("../message-chain", import.meta.url),
  ]);
  onTestFinished(() => game.close());

  await game.show("message-chain:middle");
  expect(await game.next()).toMatchObject({
    plugin: "override-handle",
    words: "The moral? Build further inland.",
  });
});
