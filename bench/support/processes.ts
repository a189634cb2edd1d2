import { type ChildProcessByStdio, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { Readable, Writable } from "node:stream";
import { text } from "node:stream/consumers";
import { packagePath } from "../../host/files/package.ts";

/** The built command, as users run it. */
export const EZTR = packagePath("bin/eztr.js");

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "eztr-bench-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** A new folder with these files, which is removed at exit. */
export function folderWith(files: Readonly<Record<string, string>>): string {
  const folder = mkdtempSync(join(scratch, "work-"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export type Child = ChildProcessByStdio<Writable, Readable, Readable>;

/** Out of reach of the developer's own game and ROM. */
const spawnNode = (args: readonly string[], cwd = scratch): Child =>
  spawn(process.execPath, args, {
    cwd,
    env: {
      ...process.env,
      EZTR_GAME_DIR: folderWith({}),
      EZTR_CACHE_DIR: join(scratch, "cache"),
      // Reading extra certificates slows every start of Node, which would flatter us beside the peers that are a start.
      NODE_EXTRA_CA_CERTS: undefined,
    },
  });

export function startNode(args: readonly string[], cwd?: string): Child {
  const child = spawnNode(args, cwd);
  child.stderr.on("data", (chunk: Buffer) => process.stderr.write(chunk));
  return child;
}

/** Runs Node to its end, which must be a success. */
export async function runNode(args: readonly string[]): Promise<void> {
  const child = spawnNode(args);
  child.stdout.resume();
  const errors = text(child.stderr);
  const [code] = (await once(child, "close")) as [number | null];
  if (code !== 0) throw new Error(`node ${args.join(" ")} ended with ${String(code)}.\n${await errors}`);
}

export async function stop(child: Child): Promise<void> {
  child.kill();
  await once(child, "close");
}
