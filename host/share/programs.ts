/** npm and git, run so that they execute nothing of a package's and write only in a scratch folder. */
import { mkdir, mkdtemp, readdir, rm, rmdir } from "node:fs/promises";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import spawn from "cross-spawn";
import { EztrError } from "../../sdk/errors.ts";

const TIME_LIMIT_MINUTES = 10;
const LINES_OF_COMPLAINT = 6;

/** Lends `work` an empty folder in `parent`, which is made if need be and removed again if it ends up empty. */
export async function withScratch<Result>(
  parent: string,
  work: (scratch: string) => Promise<Result>,
): Promise<Result> {
  const made = await mkdir(parent, { recursive: true });
  const scratch = await mkdtemp(join(parent, "eztr-scratch-"));
  try {
    return await work(scratch);
  } finally {
    await rm(scratch, { recursive: true, force: true, maxRetries: 5 });
    if (made !== undefined) await rmdir(parent).catch(() => undefined);
  }
}

async function run(program: string, args: readonly string[], cwd: string, scratch: string): Promise<void> {
  const env = { ...process.env, TMPDIR: scratch, TMP: scratch, TEMP: scratch };
  const child = spawn(program, args, {
    cwd,
    env,
    stdio: ["ignore", "ignore", "pipe"],
    timeout: TIME_LIMIT_MINUTES * 60_000,
  });
  const status = new Promise((resolve) => child.on("close", resolve).on("error", resolve));
  const complaint = child.stderr ? await text(child.stderr) : "";
  if ((await status) === 0) return;
  if ((await status) instanceof Error) {
    throw new EztrError(
      "missing-program",
      `${program} could not be started.`,
      `Install ${program}, and try again.`,
    );
  }
  const lines = complaint.split(/\r?\n/).filter((line) => line.trim() !== "" && !/\blog/i.test(line));
  const cause = `${program} failed:\n${lines.slice(0, LINES_OF_COMPLAINT).join("\n")}`;
  throw new EztrError(`${program}-failed`, cause, "Check the name or address, and your connection.");
}

export const git = (args: readonly string[], scratch: string): Promise<void> =>
  run("git", args, scratch, scratch);

export function npm(args: readonly string[], cwd: string, scratch: string): Promise<void> {
  const quiet = ["--no-audit", "--no-fund", "--no-update-notifier", "--loglevel=error", "--logs-max=0"];
  // Some versions of npm run `prepare` in spite of --ignore-scripts. They cannot without git and a shell.
  const absent = join(scratch, "scripts-are-not-run");
  const inert = ["--ignore-scripts", `--script-shell=${absent}`, `--git=${absent}`];
  return run("npm", [...args, ...quiet, ...inert, `--cache=${join(scratch, "npm-cache")}`], cwd, scratch);
}

/** Fetches or makes a package's tarball, and gives its path. */
export async function npmPack(spec: string, cwd: string, scratch: string): Promise<string> {
  const destination = await mkdtemp(join(scratch, "tarball-"));
  await npm(["pack", spec, `--pack-destination=${destination}`], cwd, scratch);
  const [name = ""] = await readdir(destination);
  return join(destination, name);
}
