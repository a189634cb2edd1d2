/**
 * Saves a plugin over and over while the real library asks for its messages. The host is killed now and then in the
 * first part, and lives through all of the second, in which what it holds must not grow.
 */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { readConnection } from "../../host/bridge/connection-file.ts";
import { Requester } from "../../test/support/requester.ts";
import { DevProcess, until, type Usage } from "./dev-process.ts";
import { isBroken, OTHER_FILES, story } from "./plugins.ts";
import { Witness } from "./witness.ts";

export interface SoakOptions {
  /** Node's arguments that start `eztr`. */
  readonly eztr: readonly string[];
  /** An empty folder to work in. */
  readonly folder: string;
  readonly reloads: number;
  /** The least that must be answered for each. */
  readonly requestsPerReload: number;
  readonly kills: number;
  readonly onProgress?: (counts: Counts) => void;
}

type Counts = Witness["counts"] & Record<"reloads" | "broken" | "kills", number>;

export interface SoakResult {
  readonly counts: Counts;
  readonly samples: (Usage & { readonly reloads: number })[];
  readonly faults: string[];
}

/** In tenths of the run: where the kills end, and where the last host has warmed up. */
const KILLS_END = 3;
const WARM = 5;
/** The saves between two pauses. */
const LINT_EVERY = 20;

/** Threads start on demand, and an allocator keeps some of what is freed. One leaked plugin version holds 80 kB. */
const GROWTH_ALLOWED: Usage = {
  processes: 0,
  threads: 4,
  handles: 2,
  watchers: 0,
  heapMB: 2,
  residentMB: 64,
};

/** The supervisor gives up on a host that dies sooner. */
const SHORTEST_LIFE_MS = 1000;

class Soak {
  readonly witness = new Witness();
  readonly #options: SoakOptions;
  readonly #game: Requester;
  readonly #plugins: string;
  readonly #counts = { reloads: 0, broken: 0, kills: 0 };
  dev: DevProcess;

  constructor(options: SoakOptions, game: Requester) {
    this.#options = options;
    this.#game = game;
    this.#plugins = join(options.folder, "plugins");
    mkdirSync(this.#plugins);
    this.#write({ ...OTHER_FILES, "story.ts": story(0) });
    this.dev = this.#startDev();
  }

  get counts(): Counts {
    return { ...this.#counts, ...this.witness.counts };
  }

  /** Goes on asking until the save has had its effect, and enough has been answered. */
  async save(number: number): Promise<void> {
    const { witness, dev } = this;
    const [logged, quota] = [dev.reloads, witness.counts.answered + this.#options.requestsPerReload];
    this.#write({ "story.ts": story(number) });
    const hasEffect = (): boolean => (isBroken(number) ? dev.reloads > logged : witness.newest === number);
    await until(`save ${number}, as the game still has the stale text of an earlier one`, async () => {
      do await this.#ask();
      while (hasEffect() && witness.counts.answered < quota);
      return hasEffect();
    });
    this.#counts.reloads++;
    if (isBroken(number)) this.#counts.broken++;
    else witness.gapsAllowed = false;
    this.#checkFiles(number);
  }

  /** Strikes a few milliseconds into a save: the host alone, or every other time its supervisor too. */
  async kill(number: number): Promise<void> {
    const kills = ++this.#counts.kills;
    await setTimeout(SHORTEST_LIFE_MS);
    this.witness.gapsAllowed = true;
    this.#write({ "story.ts": story(number) });
    const strike = setTimeout((kills * 7) % 40).then(() =>
      kills % 2 === 0 ? this.dev.stop("SIGKILL") : this.dev.killHost(),
    );
    for (let batch = 0; batch < 20; batch++) await this.#ask();
    await strike;
    if (kills % 2 === 0) this.dev = this.#startDev();
    await this.dev.ready();
    this.#checkFiles(number);
    // A plugin that was running when the host died is held back until it is saved.
    this.#write({ "sequel.ts": `${OTHER_FILES["sequel.ts"]}// ${kills}\n` });
  }

  async #ask(): Promise<void> {
    const start = performance.now();
    const replies = await this.#game.request(this.witness.batch);
    this.witness.judge(replies, performance.now() - start);
  }

  #checkFiles(number: number): void {
    const { witness } = this;
    witness.judgeIdFile(join(this.#plugins, ".eztr", "ids.json"));
    if (!readConnection(this.#options.folder)) witness.faults.add("Damaged file: the connection file.");
    if (readFileSync(join(this.#plugins, "story.ts"), "utf8") !== story(number))
      witness.faults.add("Damaged file: story.ts.");
  }

  #write(files: Readonly<Record<string, string>>): void {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(this.#plugins, name), text);
  }

  #startDev(): DevProcess {
    const { eztr, folder } = this.#options;
    const args = [
      "dev",
      "--json",
      "--no-open",
      "--port",
      "0",
      "--game-dir",
      folder,
      "--plugins",
      this.#plugins,
    ];
    return new DevProcess([...eztr, ...args], folder);
  }
}

function growthFaults(samples: readonly Usage[]): string[] {
  const [first, last] = [samples[0], samples.at(-1)];
  return (Object.keys(GROWTH_ALLOWED) as (keyof Usage)[]).flatMap((name) =>
    first && last && last[name] - first[name] > GROWTH_ALLOWED[name]
      ? `Growth: ${name} went from ${first[name]} to ${last[name]}.`
      : [],
  );
}

export async function soak(options: SoakOptions): Promise<SoakResult> {
  const tenth = Math.ceil(options.reloads / 10);
  const killEvery = Math.floor((KILLS_END * tenth) / options.kills);
  const samples: SoakResult["samples"] = [];
  const game = await Requester.start(options.folder);
  const run = new Soak(options, game);
  const abandon = (): void => void run.dev.stop("SIGKILL").then(() => process.exit(130));
  process.once("SIGINT", abandon);
  try {
    await run.dev.ready();
    for (let reloads = 1, number = 1; reloads <= options.reloads; reloads++) {
      if (reloads % killEvery === 0 && run.counts.kills < options.kills) await run.kill(number++);
      await run.save(number++);
      if (reloads % LINT_EVERY === 0 || reloads % tenth === 0) await run.dev.linted();
      if (reloads % tenth !== 0) continue;
      options.onProgress?.(run.counts);
      if (reloads >= WARM * tenth) samples.push({ reloads, ...(await run.dev.usage()) });
    }
    await run.dev.stop("SIGINT");
  } catch (error) {
    run.witness.faults.add(String(error));
  } finally {
    process.off("SIGINT", abandon);
    await Promise.all([run.dev.stop("SIGKILL"), game.driver.close()]);
  }
  return { counts: run.counts, samples, faults: [...run.witness.faults, ...growthFaults(samples)] };
}
