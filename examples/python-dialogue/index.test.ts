import { loadPlugin } from "eztr-ts/testing";
import { expect, onTestFinished, test } from "vitest";

test("the gossip tells a new rumour each time, and remembers across a reload", async () => {
  const game = await loadPlugin(new URL(".", import.meta.url));
  onTestFinished(() => game.close());

  expect((await game.show(0x061d, { playerName: "Ann" })).words).toContain("Psst, Ann. Heard the news?");
  const first = await game.choose("Do tell");
  expect(first.words).toMatch(/^They say that the .+\.$/);

  await game.reload();
  expect((await game.show(0x061d)).words).toContain("Another rumour?");
  expect((await game.choose("Do tell")).words).not.toBe(first.words);
});
