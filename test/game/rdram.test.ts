import fc from "fast-check";
import { expect, it } from "vitest";
import { Rdram } from "../../host/game/rdram.ts";
import { SIMULATED_PLAY } from "../../host/game/state.ts";
import { failure, gameWith } from "./game.ts";

const BASE = 0x8000_0000;

it("behaves as a flat array, and its forks keep what they had", () => {
  const writes = fc.array(fc.tuple(fc.nat(1024), fc.uint8Array({ maxLength: 700, size: "max" })));
  fc.assert(
    fc.property(writes, fc.nat(1024), (steps, from) => {
      const memory = new Rdram();
      const model = new Uint8Array(2048);
      for (const [offset, bytes] of steps) {
        const [fork, before] = [memory.fork(), model.slice()];
        memory.write(BASE + offset, bytes);
        model.set(bytes, offset);
        expect(Buffer.compare(fork.read(BASE, 2048), before)).toBe(0);
      }
      expect(Buffer.compare(memory.read(BASE + from, 1000), model.subarray(from, from + 1000))).toBe(0);
    }),
    { seed: 1 },
  );
});

it("applies all writes or none", () => {
  const memory = new Rdram();
  const writes = [BASE, 0].map((address) => ({ address, bytes: Uint8Array.of(7) }));
  expect(failure(() => memory.apply(writes))).toMatch(/^bad-address/);
  expect(memory.read(BASE, 1)[0]).toBe(0);
  memory.apply(writes.slice(0, 1));
  expect(memory.read(BASE, 1)[0]).toBe(7);
});

it("serves pages and the state's context to a request", async () => {
  const memory = gameWith({ lastChoice: 2 });
  memory.write(BASE + 256, Uint8Array.of(9));
  const access = memory.access({ previousId: 5 });
  expect(access.context).toEqual({ play: SIMULATED_PLAY, speaker: 0, lastChoice: 2, previousId: 5 });
  expect(memory.access({ lastChoice: 0 }).context.lastChoice).toBe(0);
  expect([access.peekPage(BASE + 256)[0], (await access.readPages(BASE, 2))[256]]).toEqual([9, 9]);
  await expect(access.readPages(0, 1)).rejects.toMatchObject({ code: "bad-address" });
});
