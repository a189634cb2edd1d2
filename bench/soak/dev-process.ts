/** `eztr dev` with everything that it starts, seen through Linux's /proc. */
import { type ChildProcess, spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync, readlinkSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";

const GIVE_UP_MS = 60_000;

/** Totals over all the processes. */
export interface Usage {
  readonly processes: number;
  readonly threads: number;
  readonly handles: number;
  readonly watchers: number;
  readonly heapMB: number;
  readonly residentMB: number;
}

export async function until(what: string, isDone: () => boolean | Promise<boolean>): Promise<void> {
  const end = performance.now() + GIVE_UP_MS;
  while (!(await isDone())) {
    if (performance.now() > end) throw new Error(`Gave up waiting for ${what}.`);
    await setTimeout(2);
  }
}

/** Processes and their handles come and go while they are being read. */
function ifPresent<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const procFile = (pid: string, name: string): string =>
  ifPresent(() => readFileSync(`/proc/${pid}/${name}`, "utf8")) ?? "";
const status = (pid: string, name: string): number =>
  Number(RegExp(`^${name}:\\s+(\\d+)`, "m").exec(procFile(pid, "status"))?.[1] ?? 0);
const handlesOf = (pid: string): string[] => ifPresent(() => readdirSync(`/proc/${pid}/fd`)) ?? [];
const sum = <Item>(items: readonly Item[], count: (item: Item) => number): number =>
  items.reduce((total, item) => total + count(item), 0);

const watchersOf = (pid: string): number =>
  sum(handlesOf(pid), (handle) =>
    ifPresent(() => readlinkSync(`/proc/${pid}/fd/${handle}`))?.includes("inotify")
      ? procFile(pid, `fdinfo/${handle}`).split("inotify wd:").length - 1
      : 0,
  );

export class DevProcess {
  /** How many reloads it has logged. */
  reloads = 0;
  readonly #child: ChildProcess;
  readonly #group: number;
  readonly #heapFile: string;
  #hostPid: number | undefined;
  #isLinted = false;
  #errors = "";

  /** `args` go to Node. It leads a process group, as it would in a terminal. */
  constructor(args: readonly string[], folder: string) {
    if (!existsSync("/proc/self/fdinfo")) throw new Error("The soak needs Linux.");
    this.#heapFile = join(folder, "heaps.txt");
    const NODE_OPTIONS = `--expose-gc --require ${JSON.stringify(join(import.meta.dirname, "heap-probe.js"))}`;
    const env = {
      ...process.env,
      NODE_OPTIONS,
      EZTR_SOAK_HEAPS: this.#heapFile,
      EZTR_CACHE_DIR: join(folder, "cache"),
    };
    const child = spawn(process.execPath, args, { env, detached: true });
    if (child.pid === undefined) throw new Error("Node did not start.");
    this.#child = child;
    this.#group = child.pid;
    child.stderr.on("data", (chunk: Buffer) => (this.#errors += chunk.toString()));
    createInterface(child.stdout).on("line", (line) => {
      if (line.includes('"event":"reload"')) this.reloads++;
      if (line.includes('"msg":"ready"')) this.#follow(JSON.parse(line) as { pid: number; url: string });
    });
  }

  /** The processes of its group that have not ended. */
  get pids(): string[] {
    return readdirSync("/proc").filter((pid) => {
      const [state, , group] = /^\d+$/.test(pid)
        ? (procFile(pid, "stat").split(") ").at(-1)?.split(" ") ?? [])
        : [];
      return Number(group) === this.#group && state !== "Z";
    });
  }

  ready(): Promise<void> {
    return until("`eztr dev` to be ready", () => {
      if (this.#child.exitCode !== null) throw new Error(`\`eztr dev\` has ended:\n${this.#errors}`);
      return this.#hostPid !== undefined;
    });
  }

  /** The lint waits for a pause in the saving, and only then starts its thread. */
  linted(): Promise<void> {
    return until("the lint", () => this.#isLinted);
  }

  /** Kills the host alone, which the supervisor then starts again. */
  killHost(): void {
    if (this.#hostPid !== undefined) process.kill(this.#hostPid, "SIGKILL");
    this.#hostPid = undefined;
  }

  /** Signals the whole group, as Ctrl-C does with SIGINT, and waits until nothing of it is left. */
  async stop(signal: NodeJS.Signals): Promise<void> {
    ifPresent(() => process.kill(-this.#group, signal));
    await until(`every process to end after ${signal}`, () => this.pids.length === 0);
  }

  async usage(): Promise<Usage> {
    writeFileSync(this.#heapFile, "");
    const nodes = [this.#group, this.#hostPid];
    for (const pid of nodes) if (pid) process.kill(pid, "SIGUSR2");
    const heaps = (): string[] => readFileSync(this.#heapFile, "utf8").match(/\d+$/gm) ?? [];
    await until("each heap's size", () => heaps().length === nodes.length);
    const { pids } = this;
    return {
      processes: pids.length,
      threads: sum(pids, (pid) => status(pid, "Threads")),
      handles: sum(pids, (pid) => handlesOf(pid).length),
      watchers: sum(pids, watchersOf),
      heapMB: Number((sum(heaps(), Number) / 2 ** 20).toFixed(2)),
      residentMB: Math.round(sum(pids, (pid) => status(pid, "VmRSS")) / 1024),
    };
  }

  /** Listens as an open studio page does. The connection breaks whenever the host is killed. */
  #follow({ pid, url }: { pid: number; url: string }): void {
    get(`${url}/api/studio/notices`, (notices) => {
      this.#hostPid = pid;
      createInterface(notices)
        .on("error", () => undefined)
        .on("line", (line) => {
          if (line.includes('"type":"reload"')) this.#isLinted = false;
          if (line.includes('"type":"linted"')) this.#isLinted = true;
        });
    }).on("error", () => undefined);
  }
}
