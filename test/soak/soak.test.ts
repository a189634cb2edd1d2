import { expect, test } from "vitest";
import { LINK, STEADY } from "../../bench/soak/plugins.ts";
import { soak } from "../../bench/soak/soak.ts";
import { Witness } from "../../bench/soak/witness.ts";
import { EZTR } from "../support/cli.ts";
import { tempFolder } from "../support/folders.ts";

test(
  "a short soak, which ends with a Ctrl-C that leaves no process behind",
  { timeout: 600_000 },
  async () => {
    const options = { eztr: EZTR, folder: tempFolder(), reloads: 100, requestsPerReload: 100, kills: 2 };
    const { counts, samples, faults } = await soak(options);
    expect(faults).toEqual([]);
    expect(counts).toMatchObject({ reloads: 100, broken: 10, kills: 2 });
    expect(counts.answered).toBeGreaterThanOrEqual(10_000);
    for (const total of Object.values(samples.at(-1))) expect(total).toBeGreaterThan(0);
  },
);

test.each([
  ["an older text after a newer", { text: "1" }, "Torn table"],
  ["the text of a broken save", { text: "7" }, "Torn table"],
  ["a missing message", { text: undefined }, "Torn table"],
  ["another custom ID", { next: 0x4e1e }, "Changed custom ID"],
])("the soak notices %s", (_, change, fault) => {
  const witness = Object.assign(new Witness(), { gapsAllowed: false });
  const reply = { id: LINK, text: "2", next: 0x4e1f, microseconds: 50 };
  const steady = { ...reply, id: STEADY, text: "Steady" };
  witness.judge([steady, reply, { ...reply, ...change }, steady], 1);
  expect([...witness.faults]).toEqual([expect.stringContaining(fault)]);
});
