/** Makes the release tarball, with the bridge library for each system in it. Arguments go to `npm pack`. */
import { execFileSync } from "node:child_process";
import { relative, sep } from "node:path";
import { packagePath } from "../host/files/package.ts";
import { buildLibraries } from "./release-libraries.ts";

const npm = process.env.npm_execpath;
if (!npm) throw new Error("Run this with `npm run release`.");

const libraries = (await buildLibraries()).map((path) => relative(packagePath(), path).replaceAll(sep, "/"));

const output = execFileSync(process.execPath, [npm, "pack", "--json", ...process.argv.slice(2)], {
  cwd: packagePath(),
  encoding: "utf8",
  stdio: ["ignore", "pipe", "inherit"],
});
// The package's own build scripts may print before npm does.
const report = output.slice(output.search(/^\[$/m));
const [{ filename, files }] = JSON.parse(report) as [{ filename: string; files: { path: string }[] }];

const missing = libraries.filter((library) => !files.some(({ path }) => path === library));
if (missing.length > 0) throw new Error(`${filename} lacks ${missing.join(", ")}.`);
console.log([filename, ...libraries].join("\n  "));
