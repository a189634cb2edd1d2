import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished } from "vitest";
import { packagePath } from "../../host/files/package.ts";

export const EZTR = [
  "--import",
  pathToFileURL(packagePath("node_modules/tsx/dist/loader.mjs")).href,
  packagePath("host/cli/main.ts"),
];

interface RunOptions {
  /** Node's arguments for starting eztr; by default, from the source. */
  program?: string[];
  cwd?: string;
  env?: Record<string, string | undefined>;
}

function start(args: string[], { program = EZTR, cwd, env }: RunOptions) {
  const child = spawn(process.execPath, [...program, ...args], {
    cwd,
    env: { ...process.env, NO_COLOR: "1", ...env },
  });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  return { child, output, closed: once(child, "close").then(([code]) => code) };
}

/** Runs `eztr` to its end. */
export async function eztr(args: string[], options: RunOptions = {}) {
  const { child, output, closed } = start(args, options);
  child.stdin.end();
  const code = await closed;
  return { code, ...output, json: () => JSON.parse(output.stdout) };
}

/** Starts `eztr dev` on a free port, and stops it when the test ends. */
export function spawnDev(args: string[], options: RunOptions = {}) {
  const running = start(["dev", "--no-open", "--port", "0", ...args], options);
  onTestFinished(async () => {
    running.child.kill();
    await running.closed;
  });
  return running;
}

/** Starts `eztr dev --json` and waits until it is ready. */
export async function startDev(args: string[], options: RunOptions = {}) {
  const running = spawnDev(["--json", ...args], options);
  const lines = [];
  createInterface({ input: running.child.stdout }).on("line", (line) => lines.push(JSON.parse(line)));
  const ready = () => lines.findLast(({ msg }) => msg === "ready");
  await expect.poll(() => ready() ?? running.child.exitCode, { timeout: 90_000 }).toBeTruthy();
  if (!ready()) throw new Error(`eztr dev ended early:\n${running.output.stderr}`);
  const { url } = ready();
  return {
    ...running,
    url,
    lines,
    get: (path: string) => fetch(url + path).then((response) => response.json()),
  };
}
