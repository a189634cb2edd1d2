import fc from "fast-check";
import { expect, test } from "vitest";
import { Mailbox } from "../../host/worker/mailbox.ts";
import { plugin, startHost } from "../support/host.ts";

const word = fc.integer({ min: 0, max: 2 ** 32 - 1 });
const bytes = fc.uint8Array({ maxLength: 1280, size: "max" });
const addresses = fc.array(word, { maxLength: 32, size: "max" });
const record = (fields) => fc.record(fields, { noNullPrototype: true });

test("a request and an outcome come out of the mailbox as they went in", () => {
  const sender = new Mailbox();
  const receiver = new Mailbox(sender.memory);
  const context = record({ play: word, speaker: word, lastChoice: word, previousId: word });
  const game = record({ context, hasHeap: fc.boolean(), addresses }).map((view) => ({
    ...view,
    pages: Uint8Array.from({ length: 256 * view.addresses.length }, (_, at) => at % 251),
  }));
  const request = record({ version: word, index: word, id: word, vanilla: bytes, game });
  const property = fc.property(
    request,
    record({ bytes, finish: word }),
    addresses,
    (sent, draft, pagesRead) => {
      expect([sender.putRequest(sent), receiver.takeRequest()]).toEqual([true, sent]);
      const outcome = { draft, effects: { writes: [], commands: [], pagesRead } };
      expect([receiver.putOutcome(outcome), sender.takeOutcome()]).toEqual([true, outcome]);
    },
  );
  fc.assert(property, { seed: 64, numRuns: 30 });
});

test("requests that overlap, or outgrow the mailbox, each get their own answer", async () => {
  const { text } = await startHost({
    "a.ts": plugin(`replace(1, ({ rupees }) => String(rupees));
      replace(2, () => String(readMemory(0x80600000, 0x4000).length));`),
  });
  const amounts = Array.from({ length: 20 }, (_, rupees) => rupees);
  expect(await Promise.all(amounts.map((rupees) => text(1, { rupees })))).toEqual(amounts.map(String));
  expect([await text(2), await text(2)]).toEqual(["16384", "16384"]);
});
