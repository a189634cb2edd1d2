import { createContext, Script } from "node:vm";
import fc from "fast-check";

/** Far above any honest run. A test's own timeout cannot stop a loop that never yields. */
const HANG_MS = 20_000;

const call = new Script("run()");
const context = createContext();

/** Checks `predicate` on seeded inputs, and counts a hang as a failure. `EZTR_FUZZ_TIMES=50` tries 50 times as many. */
export function fuzz<Input>(inputs: fc.Arbitrary<Input>, runs: number, predicate: (input: Input) => void) {
  const property = fc.property(inputs, (input) => {
    context.run = () => predicate(input);
    call.runInContext(context, { timeout: HANG_MS });
  });
  fc.assert(property, { seed: 64, numRuns: runs * Number(process.env.EZTR_FUZZ_TIMES ?? 1) });
}
