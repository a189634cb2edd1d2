import { readFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { packageVersion } from "../files/package.ts";
import type { LoadedPlugin } from "../plugins/version.ts";
import { collectPlugin } from "./collect.ts";
import { installDependencies, isLocal } from "./dependencies.ts";
import { formatManifest, MANIFEST_FILE, packageName, withoutScope } from "./manifest.ts";
import { npmPack, withScratch } from "./programs.ts";
import { RECEIPT_FILE } from "./receipt.ts";
import { readTarball } from "./tarball.ts";

export interface PackedPlugin {
  readonly name: string;
  readonly version: string;
  /** The name that npm gives the tarball. */
  readonly fileName: string;
  readonly tarball: Uint8Array;
  readonly files: readonly string[];
}

/** Secrets and earlier output, which nobody means to share. */
const PRIVATE_FILE = /(^|\/)\.env(\.[^/]*)?$|\.(nrm|z64|n64|v64)$/i;

/** npm does the packing, in a copy, so that `files` and .npmignore mean what they always do. */
export async function packPlugin({
  version: { source },
  manifest: plugin,
}: LoadedPlugin): Promise<PackedPlugin> {
  const { files, manifest: own } = await collectPlugin(source);
  const name = own.name ?? packageName(plugin.id);
  const { version } = plugin;
  // A dependency on a local path cannot be fetched elsewhere, so it travels inside the tarball.
  const wanted = own.bundleDependencies ?? own.bundledDependencies;
  const bundled = Object.entries(own.dependencies ?? {}).filter(
    ([other, range]) => isLocal(range) || (Array.isArray(wanted) ? wanted.includes(other) : wanted === true),
  );
  const manifest = {
    name,
    description: plugin.description,
    keywords: ["eztr-plugin"],
    ...own,
    version,
    scripts: undefined,
    ...(bundled.length > 0 && {
      dependencies: {
        ...own.dependencies,
        ...Object.fromEntries(bundled.flatMap(([other, range]) => (isLocal(range) ? [[other, "*"]] : []))),
      },
      bundleDependencies: bundled.map(([other]) => other),
    }),
    // The host supplies the SDK, so npm must never fetch it.
    peerDependencies: { "eztr-ts": `>=${packageVersion()}`, ...own.peerDependencies },
    peerDependenciesMeta: { ...(own.peerDependenciesMeta as object), "eztr-ts": { optional: true } },
    // A plugin that does not name itself goes by the name of its folder.
    eztr:
      withoutScope(name) !== source.name && plugin.id === source.name ? { folder: source.name } : undefined,
  };
  for (const path of files.keys()) {
    const isOldTarball = path.startsWith(packageName(name)) && path.endsWith(".tgz");
    if (path === RECEIPT_FILE || isOldTarball || PRIVATE_FILE.test(path)) files.delete(path);
  }
  files.set(MANIFEST_FILE, formatManifest(manifest));

  return withScratch(tmpdir(), async (scratch) => {
    const copy = join(scratch, "package");
    await files.writeTo(copy);
    const home = source.path === source.entry ? undefined : source.path;
    if (bundled.length > 0)
      await installDependencies(
        { ...own, dependencies: Object.fromEntries(bundled) },
        { folder: copy, home, scratch },
      );
    const file = await npmPack(".", copy, scratch);
    const packed = [...(await readTarball(file)).keys()].sort();
    return { name, version, fileName: basename(file), tarball: await readFile(file), files: packed };
  });
}
