import { readFileSync } from "node:fs";
import { decodeFile } from "../files/decode.ts";
import { reproducibleZip } from "../nrm/writer.ts";
import { formatManifest } from "../share/manifest.ts";
import { findCompanion, type ModDetails } from "./details.ts";
import { drawIcon, readIcon } from "./icon.ts";
import { EZTR } from "./program.ts";

/** Thunderstore knows EZTR by team and package, not by its mod id. */
const EZTR_PACKAGE = `LT_Schmiddy-EZ_Text_Replacer_API-${EZTR.version}`;
const MAX_DESCRIPTION_LENGTH = 250;

const escapeMarkdown = (text: string): string => text.replace(/[\\`*_[\]<>#]/g, "\\$&").replace(/\s+/g, " ");

const defaultReadme = ({ name }: ModDetails, description: string): string => `# ${escapeMarkdown(name)}

${escapeMarkdown(description)}

## Install

1. Install EZ Text Replacer API ${EZTR.version} or later.
2. Drag this ZIP file onto the Zelda64Recompiled window before starting the game.
`;

/** Thunderstore refuses any encoding but UTF-8 without a byte-order mark. */
function readMarkdown(details: ModDetails, name: string): string | undefined {
  const file = findCompanion(details, name);
  return file && decodeFile(readFileSync(file)).text.replace(/\r\n?/g, "\n");
}

export function thunderstorePackage(nrm: Uint8Array, details: ModDetails): Uint8Array {
  const description = details.description || "A text mod for Majora's Mask in Zelda64Recompiled.";
  const manifest = {
    name: details.id,
    version_number: details.version.replace(/[-+].*/, ""),
    website_url: details.website,
    description: description.slice(0, MAX_DESCRIPTION_LENGTH).replace(/\p{Surrogate}$/u, ""),
    dependencies: [EZTR_PACKAGE],
  };
  const icon = findCompanion(details, "icon.png");
  const changelog = readMarkdown(details, "CHANGELOG.md");
  return reproducibleZip({
    "manifest.json": Buffer.from(formatManifest(manifest)),
    "README.md": Buffer.from(readMarkdown(details, "README.md") ?? defaultReadme(details, description)),
    ...(changelog !== undefined && { "CHANGELOG.md": Buffer.from(changelog) }),
    "icon.png": icon === undefined ? drawIcon(details.name) : readIcon(icon),
    [`${details.id}.nrm`]: nrm,
  });
}
