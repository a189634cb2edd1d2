/** `npm run soak [RELOADS]` runs the built `eztr dev` for a long day's work, and exits with 1 if anything gave way. */
import { EZTR, folderWith } from "../support/processes.ts";
import { soak } from "./soak.ts";

const reloads = Number(process.argv[2] ?? 5000);
if (!Number.isInteger(reloads) || reloads < 100) throw new Error("Give a number of reloads, from 100 up.");

const { counts, samples, faults } = await soak({
  eztr: [EZTR],
  folder: folderWith({}),
  reloads,
  requestsPerReload: 200,
  kills: Math.ceil(reloads / 250),
  onProgress: (counts) => console.error(JSON.stringify(counts)),
});
console.table([counts]);
console.table(samples);
console.log(faults.join("\n") || "Nothing gave way.");
if (faults.length > 0) process.exitCode = 1;
