/** Prints the closing line from vitest's JSON report. A step that failed without a failing test counts as one. */
import { readFileSync } from "node:fs";

const [report, ...failedSteps] = process.argv.slice(2);
const { numPassedTests = 0, numFailedTests = 0 } = JSON.parse(readFileSync(report, "utf8") || "{}");
const failed = numFailedTests + failedSteps.filter((step) => step !== "test" || numFailedTests === 0).length;

if (failedSteps.length > 0) console.log(`Failed: ${failedSteps.join(", ")}`);
console.log(`${numPassedTests} passed, ${failed} failed`);
process.exitCode = failed === 0 && numPassedTests > 0 ? 0 : 1;
