/** `npm run bench [NAME...]` runs the benchmarks beside this file, and exits with 1 if a target is missed. */
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { basename } from "node:path";
import type { Figure } from "./support/figures.ts";

const all = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(".ts") && file !== basename(import.meta.filename))
  .map((file) => basename(file, ".ts"));
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !all.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from: ${all.join(", ")}.`);

const rounded = (value: number): number => Number(value.toPrecision(3));

console.log(
  `Node ${process.version}, ${process.platform}, ${cpus().length} × ${cpus()[0]?.model ?? "unknown"}\n`,
);
console.log("| Work | Ours | Peer | Theirs | Ratio | Limit | Met |\n|---|---|---|---|---|---|---|");
for (const name of wanted.length > 0 ? wanted : all) {
  const { run } = (await import(`./${name}.ts`)) as { run: () => Promise<Figure[]> };
  for (const { work, peer, unit, ours, theirs, limit } of await run()) {
    const met = ours / theirs <= limit;
    if (!met) process.exitCode = 1;
    const cells = [
      work,
      `${rounded(ours)} ${unit}`,
      peer,
      `${rounded(theirs)} ${unit}`,
      rounded(ours / theirs),
      limit,
    ];
    console.log(`| ${cells.join(" | ")} | ${met ? "yes" : "NO"} |`);
  }
}
