/** Supplies the native library: prebuilt in a release, and compiled on the spot in a checkout. */
import { execFile } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { EztrError } from "../../sdk/errors.ts";
import { packagePath } from "../files/package.ts";
import { BRIDGE_NAME } from "./mod.ts";
import { PROTOCOL_VERSION } from "./protocol.ts";

export function libraryName(platform = process.platform): string {
  if (platform === "win32") return `${BRIDGE_NAME}.dll`;
  return `${BRIDGE_NAME}.${platform === "darwin" ? "dylib" : "so"}`;
}

/** The game is x64 on every Windows, and one file serves both kinds of Mac. */
export const prebuiltPath = (platform = process.platform, arch: string = process.arch): string =>
  packagePath("native", "prebuilt", platform === "linux" ? `linux-${arch}` : platform, libraryName(platform));

/** The protocol that a library's file speaks, if it is a bridge library. */
export function libraryVersion(library: Buffer): number | undefined {
  const version = /eztr-bridge protocol (\d+)/.exec(library.toString("latin1"))?.[1];
  return version === undefined ? undefined : Number(version);
}

/** Builds the library with a compiler that takes gcc's flags, given as a command with its first arguments. */
export async function compileLibrary(
  compiler: readonly string[],
  platform = process.platform,
): Promise<Buffer> {
  const [command = "", ...first] = compiler;
  const sources = readdirSync(packagePath("native")).filter((name) => name.endsWith(".c"));
  const flags = platform === "win32" ? ["-lws2_32"] : ["-fPIC", "-fvisibility=hidden", "-ldl"];
  const folder = await mkdtemp(join(tmpdir(), "eztr-bridge-"));
  const output = join(folder, libraryName(platform));
  try {
    const args = [...first, "-shared", "-O2", "-o", output, ...sources, ...flags];
    await promisify(execFile)(command, args, { cwd: packagePath("native") });
    return await readFile(output);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function compileWithSystemCompiler(): Promise<Buffer> {
  const { CC } = process.env;
  // $CC is either a path, which may hold spaces, or a command with arguments.
  const compilers = CC ? [existsSync(CC) ? [CC] : CC.trim().split(/\s+/)] : [["cc"], ["gcc"], ["clang"]];
  let cause = `no C compiler was found (${compilers.map(([command]) => command).join(", ")})`;
  for (const compiler of compilers) {
    try {
      return await compileLibrary(compiler);
    } catch (error) {
      const { code, message, stderr } = error as NodeJS.ErrnoException & { stderr?: string };
      if (code !== "ENOENT")
        cause = `${compiler.join(" ")} failed: ${(stderr?.length ? stderr : message).trim()}`;
    }
  }
  throw new EztrError(
    "no-library",
    `This copy of eztr-ts has no prebuilt bridge library for ${process.platform} on ${process.arch}, and ${cause}.`,
    "Install a release of eztr-ts, which has the library. Or install gcc or clang (MinGW-w64 on Windows), or set CC to one, and run `eztr install` again.",
  );
}

export async function obtainLibrary(prebuilt = prebuiltPath()): Promise<Buffer> {
  const library = existsSync(prebuilt) ? await readFile(prebuilt) : undefined;
  return library && libraryVersion(library) === PROTOCOL_VERSION ? library : compileWithSystemCompiler();
}
