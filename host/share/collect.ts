/** Gathers one of the user's plugins into a package, with whatever it uses from outside its folder. */
import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, dirname, join, relative, resolve } from "node:path";
import { build } from "esbuild";
import { EztrError } from "../../sdk/errors.ts";
import { Compiler } from "../compile/compiler.ts";
import { sourceAt, type PluginSource } from "../plugins/discovery.ts";
import { FileSet, isInside, portablePath, readFolder } from "./files.ts";
import { MANIFEST_FILE, type PackageManifest, parseManifest } from "./manifest.ts";

const readIfThere = (path: string): Uint8Array | undefined =>
  existsSync(path) ? readFileSync(path) : undefined;

/** The files that the plugin imports. Compiling finds them without running it. */
async function inputsOf({ entry, path }: PluginSource): Promise<Map<string, Uint8Array>> {
  const isSibling = (file: string): boolean =>
    [file, dirname(file)].some(
      (other) =>
        dirname(other) === dirname(path) && !/^[_.]/.test(basename(other)) && sourceAt(other)?.entry === file,
    );
  const compiler = new Compiler(entry, { read: readIfThere, isPluginEntry: isSibling });
  const { bundle, problems } = await compiler.build().finally(() => compiler.close());
  const error = problems.find(({ severity }) => severity === "error");
  if (!bundle) {
    const { code = "syntax-error", message = "", remedy = "", file = entry, line } = error ?? {};
    throw new EztrError(code, message, remedy, { file, line });
  }
  // Between two folders, `../other/index.ts` still leads there once both have been added elsewhere.
  const lost = bundle.parts.importedPlugins.find(
    (other) => path === entry || dirname(other) === dirname(path),
  );
  if (lost !== undefined) {
    const cause = `The plugin imports ${basename(lost)}, another plugin, which will not lie there once it is shared.`;
    const remedy = "Use EZTR_IMPORT_CUSTOM_MSG_HANDLE, or make each of the two a folder with an index.ts.";
    throw new EztrError("imports-plugin", cause, remedy, { file: entry });
  }
  return new Map(
    [...bundle.parts.inputs].flatMap(([file, bytes]) => (bytes ? [[file, bytes] as const] : [])),
  );
}

async function importedPackages(inputs: readonly string[]): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: inputs.filter((file) => /\.[cm]?[jt]s$/i.test(file)),
    external: ["*"],
    bundle: true,
    platform: "node",
    format: "esm",
    outdir: "unwritten",
    entryNames: "[dir]/[name]-[hash]",
    write: false,
    metafile: true,
    tsconfigRaw: {},
    logLevel: "silent",
  }).catch(() => ({ metafile: undefined }));
  return Object.values(metafile?.outputs ?? {})
    .flatMap(({ imports }) => imports.filter(({ path }) => !isBuiltin(path)))
    .flatMap(({ path }) => /^(@[^/]+\/)?\w[^/:]*(?=\/|$)/.exec(path)?.[0] ?? [])
    .filter((name) => name !== "eztr-ts");
}

/** The range that the nearest package.json above asks for, or else one for the version that is installed. */
function rangeOf(name: string, folder: string): string {
  const manifestAt = (...parts: string[]): PackageManifest => {
    const file = join(folder, ...parts, MANIFEST_FILE);
    return parseManifest(readIfThere(file), file);
  };
  const { dependencies, devDependencies } = manifestAt();
  const { version } = manifestAt("node_modules", name);
  const declared = dependencies?.[name] ?? devDependencies?.[name];
  const range =
    declared?.replace(/^file:(.*)/, (_all, path: string) => `file:${resolve(folder, path)}`) ??
    (version && `^${version}`);
  return range ?? (dirname(folder) === folder ? "*" : rangeOf(name, dirname(folder)));
}

export interface CollectedPlugin {
  readonly files: FileSet;
  /** Its own package.json, with the entry file and the packages that it imports. Not yet among the files. */
  readonly manifest: PackageManifest;
}

export async function collectPlugin(source: PluginSource): Promise<CollectedPlugin> {
  const isFolder = source.path !== source.entry;
  const home = isFolder ? source.path : dirname(source.path);
  const inputs = await inputsOf(source);
  let root = home;
  while ([...inputs.keys()].some((file) => !isInside(root, file)) && root !== dirname(root))
    root = dirname(root);
  const pathOf = (file: string): string => portablePath(relative(root, file));

  const files = new FileSet();
  const own = isFolder ? await readFolder(home) : new FileSet();
  for (const [path, bytes] of own) if (path !== MANIFEST_FILE) files.set(pathOf(join(home, path)), bytes);
  for (const [file, bytes] of inputs) files.set(pathOf(file), bytes);

  const manifest = parseManifest(own.get(MANIFEST_FILE), join(home, MANIFEST_FILE));
  const undeclared = (await importedPackages([...inputs.keys()])).filter(
    (name) => !manifest.dependencies?.[name] && !manifest.optionalDependencies?.[name],
  );
  const added = undeclared.map((name) => [name, rangeOf(name, home)] as const);
  return {
    files,
    manifest: {
      ...manifest,
      main: pathOf(source.entry),
      ...(added.length > 0 && { dependencies: { ...manifest.dependencies, ...Object.fromEntries(added) } }),
      // These name files, which have moved down into a folder.
      ...(root !== home && { exports: undefined, module: undefined, files: undefined }),
      ...(root === home &&
        manifest.files && { files: [...new Set([...manifest.files, ...[...inputs.keys()].map(pathOf)])] }),
    },
  };
}
