import assert from "node:assert/strict";
import { test } from "node:test";
import { loadPlugin } from "eztr-ts/testing";

test("0x061B says hello", async (context) => {
  const game = await loadPlugin(new URL("../plugins/hello.ts", import.meta.url));
  context.after(() => game.close());

  const message = await game.show(0x061b);
  assert.match(message.words, /^Hello/);
});
