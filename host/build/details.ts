/** What a mod says about itself, and the files that go with it. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { LoadedPlugin } from "../plugins/version.ts";
import { MANIFEST_FILE, type PackageManifest, parseManifest, withoutScope } from "../share/manifest.ts";

export interface ModDetails {
  /** Letters, digits and underscores, as both the game and Thunderstore want. */
  readonly id: string;
  readonly name: string;
  readonly version: string;
  readonly description: string;
  readonly authors: readonly string[];
  readonly website: string;
  /** Where to look for an icon.png, a README.md and a CHANGELOG.md, best first. */
  readonly folders: readonly string[];
}

export type DetailOverrides = Partial<Pick<ModDetails, "id" | "name" | "version" | "authors">>;

function identifier(name: string): string {
  const plain = name
    .normalize("NFD")
    .replace(/\p{Mark}/gu, "")
    .replace(/\W+/g, "_");
  return /^[a-z]/i.test(plain) ? plain : `mod_${plain}`;
}

function manifestIn(folder: string): PackageManifest {
  const file = join(folder, MANIFEST_FILE);
  return parseManifest(existsSync(file) ? readFileSync(file) : undefined, file);
}

/** npm writes a person as `{ name }` or as `Name <address> (site)`. */
function authorsOf({ author }: PackageManifest): string[] {
  const name = typeof author === "object" ? author.name : author?.replace(/\s*[<(].*/, "");
  return name ? [name] : [];
}

/** One plugin speaks for itself. Several go by the package.json of their project, or else by all their ids. */
export function describeMod(
  plugins: readonly LoadedPlugin[],
  pluginsFolder: string,
  overrides: DetailOverrides,
): ModDetails {
  const manifests = plugins.map(({ manifest }) => manifest).sort((a, b) => (a.id < b.id ? -1 : 1));
  const only = plugins.length === 1 ? plugins[0] : undefined;
  const source = only?.version.source;
  const ownFolder = source && source.path !== source.entry ? [source.path] : [];
  const project = dirname(pluginsFolder);
  const folders = [...ownFolder, pluginsFolder];
  const about = manifestIn(ownFolder[0] ?? project);

  const id =
    overrides.id ??
    only?.id ??
    withoutScope(about.name ?? manifests.map((manifest) => manifest.id).join("-"));
  const versions = [only?.manifest.version, about.version, ...manifests.map(({ version }) => version)];
  const authors = [...new Set(manifests.flatMap((manifest) => manifest.authors ?? []))];
  return {
    id: identifier(id),
    name: overrides.name ?? only?.manifest.name ?? id,
    version:
      overrides.version ??
      versions.find((version) => version !== undefined && version !== "0.0.0") ??
      "0.0.0",
    description: only?.manifest.description ?? about.description ?? "",
    authors: overrides.authors ?? (authors.length > 0 ? authors : authorsOf(about)),
    website: about.homepage ?? "",
    folders,
  };
}

export const findCompanion = ({ folders }: ModDetails, name: string): string | undefined =>
  folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
