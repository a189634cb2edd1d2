import { z } from "zod";
import { EztrError } from "../../sdk/errors.ts";
import { JsonFile } from "../files/json.ts";

export const MANIFEST_FILE = "package.json";

const ranges = z.record(z.string(), z.string()).optional();

const schema = z.looseObject({
  name: z.string().optional(),
  version: z.string().optional(),
  description: z.string().optional(),
  homepage: z.string().optional(),
  author: z.union([z.string(), z.looseObject({ name: z.string().optional() })]).optional(),
  files: z.array(z.string()).optional(),
  dependencies: ranges,
  optionalDependencies: ranges,
  devDependencies: ranges,
  peerDependencies: ranges,
  /** The plugin's own name, where npm would not allow it for a package. */
  eztr: z.looseObject({ folder: z.string().optional() }).optional(),
});

export type PackageManifest = z.infer<typeof schema>;

/** The contents of a package.json. One that does not exist is empty. */
export function parseManifest(bytes: Uint8Array | undefined, file = MANIFEST_FILE): PackageManifest {
  if (!bytes) return {};
  const json = new JsonFile(file, bytes);
  const { error } = schema.safeParse(json.value);
  // zod's copy would have the keys in another order.
  if (!error) return json.value as PackageManifest;
  const { path = [], message = "" } = error.issues[0] ?? {};
  const cause = `"${path.join(".")}" is not as npm expects it. ${message}.`;
  throw new EztrError("bad-package", cause, "Correct the package.json.", json.locate(path));
}

export const formatManifest = (manifest: object): string => `${JSON.stringify(manifest, undefined, 2)}\n`;

/** The nearest thing to `name` that npm allows. */
export const packageName = (name: string): string =>
  name
    .normalize("NFD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase()
    .replace(/[^a-z\d._-]+/g, "-")
    .replace(/^[._-]+|-+$/g, "") || "plugin";

export const withoutScope = (name: string): string => name.replace(/^@[^/]+\//, "");
