/** A record of what `add` put into a plugin's folder, by which `remove` knows that nothing of the user's is there. */
import { createHash } from "node:crypto";
import { z } from "zod";
import type { FileSet } from "./files.ts";
import { formatManifest } from "./manifest.ts";

export const RECEIPT_FILE = ".eztr-added.json";
const FORMAT_VERSION = 1;

const schema = z.object({ version: z.literal(FORMAT_VERSION), files: z.record(z.string(), z.string()) });

/** Git on Windows changes line ends, which is no edit. */
const digest = (bytes: Uint8Array): string =>
  createHash("sha256")
    .update(Buffer.from(bytes).toString("latin1").replaceAll("\r\n", "\n"), "latin1")
    .digest("hex");

const digestsOf = (files: FileSet): [string, string][] =>
  [...files]
    .filter(([path]) => path !== RECEIPT_FILE && !path.split("/").includes("node_modules"))
    .map(([path, bytes]) => [path, digest(bytes)]);

export const formatReceipt = (files: FileSet): string =>
  formatManifest({ version: FORMAT_VERSION, files: Object.fromEntries(digestsOf(files)) });

/** The files that were changed or made since the plugin was added; undefined if there is no record of that. */
export function editedFiles(files: FileSet): string[] | undefined {
  try {
    const receipt = schema.parse(JSON.parse(new TextDecoder().decode(files.get(RECEIPT_FILE))));
    return digestsOf(files).flatMap(([path, now]) => (receipt.files[path] === now ? [] : [path]));
  } catch {
    return undefined;
  }
}
