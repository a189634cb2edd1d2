/** A new project, which runs at once and without the network. */
import { existsSync, lstatSync } from "node:fs";
import { mkdir, readFile, symlink } from "node:fs/promises";
import { basename, join } from "node:path";
import { EztrError } from "../../sdk/errors.ts";
import { packagePath, packageVersion } from "../files/package.ts";
import { writeAtomically } from "../files/write.ts";
import { FileSet, readFolder } from "./files.ts";
import { formatManifest, MANIFEST_FILE, packageName, parseManifest } from "./manifest.ts";
import { packTarball } from "./tarball.ts";

const TSCONFIG = {
  compilerOptions: {
    target: "ES2023",
    module: "Preserve",
    strict: true,
    allowImportingTsExtensions: true,
    resolveJsonModule: true,
    skipLibCheck: true,
    noEmit: true,
  },
  include: ["plugins"],
};

const GITIGNORE = "node_modules/\ndist/\n";

const projectManifest = (name: string, tarball: string): object => ({
  name,
  version: "1.0.0",
  private: true,
  type: "module",
  scripts: {
    start: "eztr dev",
    test: "node --test",
    check: "eztr check",
    build: `eztr build --id ${name} --out dist/${name}.nrm`,
  },
  devDependencies: { "eztr-ts": `file:${tarball}` },
});

/** This very eztr-ts, however it got here. With it, `npm install` works on any computer and needs no release. */
async function ownTarball(): Promise<Uint8Array> {
  const manifest = parseManifest(await readFile(packagePath(MANIFEST_FILE)));
  const files = new FileSet().set(MANIFEST_FILE, formatManifest({ ...manifest, scripts: undefined }));
  for (const name of [...(manifest.files ?? []), "README.md", "LICENSE"]) {
    const path = packagePath(name);
    if (!existsSync(path)) continue;
    if (lstatSync(path).isFile()) files.set(name, await readFile(path));
    else for (const [inner, bytes] of await readFolder(path)) files.set(`${name}/${inner}`, bytes);
  }
  return packTarball(files);
}

/** Does for the import and the command what `npm install` would, by linking to this installation. */
async function linkPackage(folder: string): Promise<void> {
  const [modules, commands] = [join(folder, "node_modules"), join(folder, "node_modules", ".bin")];
  await mkdir(commands, { recursive: true });
  // On Windows, a junction needs no special rights.
  await symlink(packagePath(), join(modules, "eztr-ts"), "junction");
  await writeAtomically(
    join(commands, "eztr"),
    '#!/bin/sh\nexec node "$(dirname "$0")/../eztr-ts/bin/eztr.js" "$@"\n',
    0o755,
  );
  if (process.platform === "win32") {
    await writeAtomically(join(commands, "eztr.cmd"), '@node "%~dp0\\..\\eztr-ts\\bin\\eztr.js" %*\r\n');
  }
}

const isThere = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** Writes what is missing, and leaves every file that exists as it is. */
export async function initProject(folder: string): Promise<{ created: string[]; kept: string[] }> {
  const tarball = `vendor/eztr-ts-${packageVersion()}.tgz`;
  const files = (await readFolder(packagePath("assets", "starter")))
    .set(MANIFEST_FILE, formatManifest(projectManifest(packageName(basename(folder)), tarball)))
    .set("tsconfig.json", formatManifest(TSCONFIG))
    .set(".gitignore", GITIGNORE);
  const kept = [...files.keys()].filter((path) => isThere(join(folder, path)));
  if (kept.length === files.size) {
    throw new EztrError("exists", "This is a project already.", "Start it with `npm start`.", {
      file: folder,
    });
  }
  if (!kept.includes(MANIFEST_FILE) && !isThere(join(folder, tarball)))
    files.set(tarball, await ownTarball());

  for (const path of kept) files.delete(path);
  for (const [path, contents] of files) await writeAtomically(join(folder, path), contents);
  if (!isThere(join(folder, "node_modules", "eztr-ts"))) await linkPackage(folder);
  return { created: [...files.keys()], kept };
}
