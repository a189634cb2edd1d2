import { existsSync } from "node:fs";
import { rename } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { EztrError } from "../../sdk/errors.ts";
import { discover, sourceAt } from "../plugins/discovery.ts";
import { installDependencies } from "./dependencies.ts";
import { checkPath, isInside } from "./files.ts";
import { MANIFEST_FILE, parseManifest } from "./manifest.ts";
import { withScratch } from "./programs.ts";
import { formatReceipt, RECEIPT_FILE } from "./receipt.ts";
import { type FetchedPlugin, fetchPlugin } from "./sources.ts";

export interface AddOptions {
  /** The name for its folder, in place of its own. */
  readonly name?: string | undefined;
  /** Whether to replace a plugin of that name. */
  readonly force?: boolean | undefined;
}

export interface AddedPlugin {
  readonly name: string;
  readonly kind: FetchedPlugin["kind"];
  readonly path: string;
  /** The npm packages that were installed for it. */
  readonly dependencies: readonly string[];
}

/** No host looks in here, and a rename from here is atomic, as it is on the same disk. */
export const scratchParent = (pluginsFolder: string): string => join(pluginsFolder, ".eztr");

const badName = (name: string): EztrError =>
  new EztrError("bad-name", `A plugin cannot be called "${name}".`, "Give it another name with --name.");

/** `folder` is alone in its parent, so a host's own rules can judge it. */
function checkIsPlugin(folder: string, spec: string): void {
  const [source] = discover(dirname(folder));
  if (source && isInside(source.path, source.entry) && existsSync(source.entry)) return;
  if (!source && sourceAt(folder)) throw badName(basename(folder));
  const inner = discover(join(folder, "plugins")).map(({ name }) => name);
  const remedy =
    inner.length > 0
      ? `It is a whole project. Add its plugins one by one, from its plugins folder: ${inner.join(", ")}.`
      : 'A plugin has an index.ts, or a package.json whose "main" names one of its files.';
  throw new EztrError("not-a-plugin", `There is no plugin in ${spec}.`, remedy);
}

/** Puts a plugin into the folder by one rename, so that a running host sees all of it or nothing. */
export function addPlugin(
  spec: string,
  pluginsFolder: string,
  options: AddOptions = {},
): Promise<AddedPlugin> {
  return withScratch(scratchParent(pluginsFolder), async (scratch) => {
    const { kind, files, home, name: ownName } = await fetchPlugin(spec, pluginsFolder, scratch);
    const name = options.name ?? ownName;
    if (name === "" || name.includes("/") || checkPath(name) !== name) throw badName(name);
    const path = join(pluginsFolder, name);
    const namesakes = [".ts", ".js", ".mts", ".mjs", ""]
      .map((extension) => path + extension)
      .filter(existsSync);
    if (namesakes[0] !== undefined && !options.force) {
      const remedy = "Pass --force to replace it, or add this one under another --name.";
      throw new EztrError("exists", `There is already a plugin "${name}".`, remedy, { file: namesakes[0] });
    }

    const folder = join(scratch, "staged", name);
    await files.set(RECEIPT_FILE, formatReceipt(files)).writeTo(folder);
    checkIsPlugin(folder, spec);
    const dependencies = await installDependencies(parseManifest(files.get(MANIFEST_FILE)), {
      folder,
      home,
      scratch,
    });
    for (const [index, old] of namesakes.entries()) await rename(old, join(scratch, `replaced-${index}`));
    await rename(folder, path);
    return { name, kind, path, dependencies };
  });
}
