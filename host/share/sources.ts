/** Where `eztr add` gets a plugin from. */
import { existsSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { EztrError } from "../../sdk/errors.ts";
import { packagePath } from "../files/package.ts";
import { discover, sourceAt } from "../plugins/discovery.ts";
import { collectPlugin } from "./collect.ts";
import { type FileSet, readFolder } from "./files.ts";
import { formatManifest, MANIFEST_FILE, parseManifest, withoutScope } from "./manifest.ts";
import { git, npmPack } from "./programs.ts";
import { readTarball } from "./tarball.ts";

export interface FetchedPlugin {
  readonly kind: "example" | "folder" | "file" | "tarball" | "git" | "npm";
  /** What its folder should be called. */
  readonly name: string;
  readonly files: FileSet;
  /** The folder that it was read from. Its `file:` dependencies start from there. */
  readonly home?: string;
}

const TARBALL = /\.(tgz|tar\.gz|tar)$/i;
const URL_START = /^((git\+)?(https?|ssh|file)|git):\/\/|^[\w.-]+@[\w.-]+:(?!\/\/)/i;
const NPM_SPEC = /^(@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*(@[\w.^~<>=*|+ -]+)?$/i;
const FILE_NAME = /\.([cm]?ts|csv|tsv|po|py|zip|tgz|gz|tar)$/i;

export const exampleNames = (): string[] => discover(packagePath("examples")).map(({ name }) => name);

function named(kind: FetchedPlugin["kind"], files: FileSet, fallback: string): FetchedPlugin {
  const { eztr, name = fallback } = parseManifest(files.get(MANIFEST_FILE));
  return { kind, files, name: eztr?.folder ?? withoutScope(name) };
}

async function fromFile(path: string): Promise<FetchedPlugin> {
  const source = sourceAt(path);
  if (!source) return named("tarball", await readTarball(path), basename(path).replace(TARBALL, ""));
  const { files, manifest } = await collectPlugin(source);
  files.set(MANIFEST_FILE, formatManifest({ private: true, ...manifest }));
  return { kind: "file", name: source.name, files };
}

const fromFolder = async (path: string): Promise<FetchedPlugin> => ({
  kind: "folder",
  name: basename(path),
  files: await readFolder(path),
  home: path,
});

/** An example's tests and picture belong to the index of examples, not to the user's project. */
async function fromExample(path: string): Promise<FetchedPlugin> {
  const { name, files } = await (statSync(path).isDirectory() ? fromFolder(path) : fromFile(path));
  for (const file of files.keys()) if (/\.test\.ts$|\.png$/.test(file)) files.delete(file);
  return { kind: "example", name, files };
}

/** Nothing is checked out, so no hook, filter or link of the repository's has any effect. */
async function fromGit(address: string, scratch: string): Promise<FetchedPlugin> {
  const [url = "", ref = "HEAD"] = address.replace(/^git\+/, "").split("#");
  const [repository, archive] = [join(scratch, "repository"), join(scratch, "repository.tar")];
  await git(["init", "--quiet", "--bare", "--template=", repository], scratch);
  await git(["--git-dir", repository, "fetch", "--quiet", "--depth=1", "--", url, ref], scratch);
  await git(
    ["--git-dir", repository, "archive", "--prefix=package/", "--output", archive, "FETCH_HEAD"],
    scratch,
  );
  const name = /([^/:\\]+?)(\/?\.git)?[/\\]?$/.exec(url)?.[1] ?? "plugin";
  return named("git", await readTarball(archive), name);
}

async function fromNpm(spec: string, project: string, scratch: string): Promise<FetchedPlugin> {
  const files = await readTarball(await npmPack(spec, project, scratch));
  const mentionsSdk = [...files].some(
    ([path, bytes]) => /\.(csv|po)$/.test(path) || Buffer.from(bytes).includes("eztr"),
  );
  if (mentionsSdk) return named("npm", files, "plugin");
  throw new EztrError("not-a-plugin", `The npm package "${spec}" is not an eztr-ts plugin.`, examplesHint());
}

const examplesHint = (): string => `Check the spelling. The examples are ${exampleNames().join(", ")}.`;

const isBareRepository = (path: string): boolean =>
  ["HEAD", "objects", "refs"].every((name) => existsSync(join(path, name)));

/** Fetches whatever `spec` names, running none of it. npm takes its settings from the project around `folder`. */
export async function fetchPlugin(spec: string, folder: string, scratch: string): Promise<FetchedPlugin> {
  const example = discover(packagePath("examples")).find(({ name }) => name === spec);
  if (example) return fromExample(example.path);

  const path = resolve(spec.replace(/^file:(?!\/\/)/, ""));
  if (isBareRepository(path)) return fromGit(path, scratch);
  if (spec !== "" && existsSync(path))
    return statSync(path).isDirectory() ? fromFolder(path) : fromFile(path);

  const address = spec.replace(/^github:/, "https://github.com/");
  if (/^https?:/i.test(address) && TARBALL.test(address)) return fromNpm(address, folder, scratch);
  if (URL_START.test(address)) return fromGit(address, scratch);
  if (NPM_SPEC.test(spec) && !FILE_NAME.test(spec)) return fromNpm(spec, folder, scratch);
  throw new EztrError("not-found", `There is no file, folder or example "${spec}".`, examplesHint());
}
