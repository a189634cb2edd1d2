import { existsSync, lstatSync, statSync } from "node:fs";
import { cp, mkdtemp, writeFile } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { EztrError } from "../../sdk/errors.ts";
import { readFolder } from "./files.ts";
import { formatManifest, MANIFEST_FILE, type PackageManifest } from "./manifest.ts";
import { npm } from "./programs.ts";
import { packTarball } from "./tarball.ts";

const LOCAL_PATH = /^(?:file:|(?=\.{0,2}\/))(.+)$/;
const NEEDS_GIT = /^(git[+:]|(github|gitlab|bitbucket|gist):|[\w.-]+\/[\w.-]+(#|$))|\.git(#|$)/;

export const isLocal = (range: string): boolean => LOCAL_PATH.test(range);

/** Where a folder has just the packages that it needs to run, a copy of them spares the network. */
async function copyInstalled(
  { dependencies = {}, devDependencies = {} }: PackageManifest,
  home: string,
  folder: string,
): Promise<void> {
  const installed = join(home, "node_modules");
  const isPlainFolder = (name: string): boolean =>
    lstatSync(join(installed, name), { throwIfNoEntry: false })?.isDirectory() ?? false;
  if (Object.keys(devDependencies).length > 0 || !["", ...Object.keys(dependencies)].every(isPlainFolder))
    return;
  const filter = (path: string): boolean => basename(path) !== "eztr-ts" && !lstatSync(path).isSymbolicLink();
  await cp(installed, join(folder, "node_modules"), { recursive: true, filter });
}

/** npm would link to a folder and run its `prepare` script; of a tarball it makes a plain copy. */
async function installable(name: string, range: string, home: string, workshop: string): Promise<string> {
  const local = LOCAL_PATH.exec(range)?.[1];
  const refuse = (cause: string): EztrError =>
    new EztrError(
      "bad-dependency",
      `The plugin needs "${name}" ${cause}.`,
      "Ask its author to use a published version.",
    );
  if (local === undefined && NEEDS_GIT.test(range))
    throw refuse("from git, which npm cannot install without scripts");
  if (local === undefined) return range;
  const path = resolve(home, local);
  if (!existsSync(path)) throw refuse(`from ${local}, which is not there`);
  if (!statSync(path).isDirectory()) return `file:${path}`;
  const tarball = `${name.replace(/\W/g, "-")}.tgz`;
  await writeFile(join(workshop, tarball), packTarball(await readFolder(path)));
  return `file:${tarball}`;
}

/**
 * Installs the packages that the plugin in `folder` needs to run, and gives their names. npm works beside it, from a
 * package.json of ours, so that neither the plugin's scripts nor its .npmrc have any say.
 */
export async function installDependencies(
  manifest: PackageManifest,
  { folder, home = folder, scratch }: { folder: string; home?: string | undefined; scratch: string },
): Promise<string[]> {
  if (home !== folder && existsSync(join(home, MANIFEST_FILE))) await copyInstalled(manifest, home, folder);
  const workshop = await mkdtemp(join(scratch, "install-"));
  const missing = async (ranges: Record<string, string> = {}): Promise<Record<string, string>> => {
    const wanted: Record<string, string> = {};
    for (const [name, range] of Object.entries(ranges)) {
      const isThere = name === "eztr-ts" || existsSync(join(folder, "node_modules", name));
      if (!isThere) wanted[name] = await installable(name, range, home, workshop);
    }
    return wanted;
  };
  const dependencies = await missing(manifest.dependencies);
  const optionalDependencies = await missing(manifest.optionalDependencies);
  const names = Object.keys({ ...dependencies, ...optionalDependencies });
  if (names.length === 0) return names;

  await writeFile(
    join(workshop, MANIFEST_FILE),
    formatManifest({ private: true, dependencies, optionalDependencies }),
  );
  await npm(
    ["install", "--no-package-lock", "--no-bin-links", "--install-links", "--legacy-peer-deps"],
    workshop,
    scratch,
  );
  const installed = join(workshop, "node_modules");
  if (existsSync(installed))
    await cp(installed, join(folder, "node_modules"), { recursive: true, force: false });
  return names;
}
