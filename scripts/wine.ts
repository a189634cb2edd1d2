/** Runs the bridge's tests with the Windows DLL under wine, built as for a release. Arguments go to vitest. */
import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { cachePath } from "../host/files/cache.ts";
import { packagePath } from "../host/files/package.ts";
import { crossCompiler, WINDOWS_TARGET } from "./release-libraries.ts";

const env = {
  WINEPREFIX: cachePath("wine"),
  WINEDEBUG: "-all",
  // Or a new prefix offers to download .NET and a browser engine.
  WINEDLLOVERRIDES: "mscoree,mshtml=",
  // Wine takes the encoding of file names from the locale.
  LC_ALL: "C.UTF-8",
  ...process.env,
  EZTR_WINE_COMPILER: JSON.stringify(crossCompiler(WINDOWS_TARGET)),
};
const run = (command: string, ...args: string[]): number =>
  spawnSync(command, args, { env, cwd: packagePath(), stdio: "inherit" }).status ?? 1;

if (run("wine", "--version") !== 0) throw new Error("This needs wine, for 64-bit programs.");
mkdirSync(env.WINEPREFIX, { recursive: true });
// The server is kept up between tests, which would otherwise each wait for Windows to boot.
run("wineserver", "--persistent=60");
run("wine", "wineboot", "--init");
const vitest = packagePath("node_modules", "vitest", "vitest.mjs");
const suites = ["play", "faults", "server"].map((name) => `test/bridge/${name}.test.ts`);
// The first test also waits for zig to build its C runtime.
process.exitCode = run(
  process.execPath,
  vitest,
  "run",
  "--testTimeout=600000",
  ...suites,
  ...process.argv.slice(2),
);
run("wineserver", "--kill");
