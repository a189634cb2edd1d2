/** Runs the real compiled library inside driver.c. */
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { mkdir, rename } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { compileLibrary, libraryName } from "../../host/bridge/library.ts";
import { packagePath } from "../../host/files/package.ts";
import { writeAtomically } from "../../host/files/write.ts";
import { type Rdram, SIMULATED } from "../../host/game/rdram.ts";
import { layoutOf } from "../../sdk/game/layout.ts";
import { GLOBALS } from "../../sdk/generated/game-tables.ts";
import { LineProcess } from "./line-process.ts";

/** Set by scripts/wine.ts to a compiler for Windows, as JSON. Everything then runs as Windows code. */
const { EZTR_WINE_COMPILER } = process.env;
const PLATFORM = EZTR_WINE_COMPILER ? "win32" : process.platform;
const COMPILER = EZTR_WINE_COMPILER ? (JSON.parse(EZTR_WINE_COMPILER) as string[]) : ["cc"];
const SOURCE = packagePath("test", "support", "driver.c");

const hexOf = (value: number | Uint8Array): string =>
  typeof value === "number" ? (value >>> 0).toString(16) : Buffer.from(value).toString("hex");

/** The steps of driver.c. */
export const step = {
  write: (address: number, bytes: Uint8Array): string => `write ${hexOf(address)} ${hexOf(bytes)}`,
  read: (address: number, length: number): string => `read ${hexOf(address)} ${hexOf(length)}`,
  call: (name: string, a0 = 0, a1 = 0): string => `call ${name} ${hexOf(a0)} ${hexOf(a1)}`,
  connect: (port: number): string => `connect ${hexOf(port)}`,
  echo: (length: number): string => `echo ${hexOf(length)}`,
};

/** The folder with the driver and the library, which are compiled once for the same sources and flags. */
async function build(flags: readonly string[]): Promise<string> {
  const [command = "", ...first] = [...COMPILER, "-Wall", "-Wextra", "-Werror", ...flags];
  const native = packagePath("native");
  const sources = readdirSync(native).flatMap((name) => (/\.[ch]$/.test(name) ? join(native, name) : []));
  const hash = createHash("sha256").update([command, ...first].join());
  for (const source of [SOURCE, ...sources]) hash.update(readFileSync(source));
  const folder = packagePath("node_modules", ".cache", "eztr-driver", hash.digest("hex").slice(0, 16));
  if (existsSync(join(folder, "driver.exe"))) return folder;

  const draft = join(folder, `${process.pid}.exe`);
  const inputs = [SOURCE, ...sources.filter((source) => /platform_\w+\.c$/.test(source))];
  const system = PLATFORM === "win32" ? "-lws2_32" : "-ldl";
  await mkdir(folder, { recursive: true });
  await promisify(execFile)(command, [...first, "-O2", "-I", native, "-o", draft, ...inputs, system]).catch(
    (cause: unknown) => Promise.reject(new Error(`This needs a C compiler (${command}).`, { cause })),
  );
  await writeAtomically(join(folder, "library"), await compileLibrary([command, ...first], PLATFORM));
  await rename(draft, join(folder, "driver.exe"));
  return folder;
}

export class Driver {
  readonly #process: LineProcess;

  private constructor(process: LineProcess) {
    this.#process = process;
  }

  /** Puts the library in a game's folder, and loads it from there. `flags` go to the compiler. */
  static async start(gameFolder: string, flags: readonly string[] = []): Promise<Driver> {
    const built = await build(flags);
    const [driver, library] = [join(built, "driver.exe"), join("mods", libraryName(PLATFORM))];
    await writeAtomically(join(gameFolder, library), readFileSync(join(built, "library")));
    return new Driver(
      EZTR_WINE_COMPILER
        ? new LineProcess("wine", [driver, library.replace("/", "\\")], "wine", { cwd: gameFolder })
        : new LineProcess(driver, [join(gameFolder, library)], "a library that does not crash"),
    );
  }

  /** The results of the steps, one word after another. */
  async run(steps: readonly string[]): Promise<string[]> {
    return (await this.#process.ask(steps.join(" "))).split(" ").slice(0, -1);
  }

  async read(address: number, length: number): Promise<Buffer> {
    return Buffer.from((await this.run([step.read(address, length)])).join(""), "hex");
  }

  async write(address: number, bytes: Uint8Array): Promise<void> {
    await this.run([step.write(address, bytes)]);
  }

  /** Copies in the scene, the player and the save of a simulated game. */
  async load(memory: Rdram): Promise<void> {
    const structs = {
      PlayState: SIMULATED.play,
      Player: SIMULATED.player,
      SaveContext: GLOBALS.gSaveContext,
    };
    for (const [name, address] of Object.entries(structs)) {
      await this.write(address, memory.read(address, layoutOf(name).size ?? 0));
    }
  }

  async call(name: string, a0 = 0, a1 = 0): Promise<{ v0: number; a1: number; a2: number }> {
    const [v0 = 0, ...rest] = (await this.run([step.call(name, a0, a1)])).map((word) => parseInt(word, 16));
    return { v0, a1: rest[0] ?? 0, a2: rest[1] ?? 0 };
  }

  close(): Promise<void> {
    return this.#process.close();
  }
}
