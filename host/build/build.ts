import { type UnzipFileInfo, unzipSync } from "fflate";
import { EztrError } from "../../sdk/errors.ts";
import type { Host } from "../host.ts";
import { lintHost } from "../lint/lint.ts";
import { writeNrm } from "../nrm/writer.ts";
import type { LoadedPlugin } from "../plugins/version.ts";
import { hasErrors, type Problem } from "../problems/problem.ts";
import { describeMod, type DetailOverrides, type ModDetails } from "./details.ts";
import { gatherMessages } from "./gather.ts";
import { EZTR, MARK, textProgram } from "./program.ts";

export interface BuildOptions extends DetailOverrides {
  /** Whether to build without the plugins' callbacks, in place of stopping for them. */
  readonly staticOnly?: boolean | undefined;
}

export interface BuiltMod {
  readonly details: ModDetails;
  readonly messages: number;
  readonly nrm: Uint8Array;
}

/** Makes one mod of the host's plugins, or of those `chosen`. With any error among the problems, there is no mod. */
export async function buildMod(
  host: Host,
  chosen: readonly LoadedPlugin[] | undefined,
  { staticOnly = false, ...overrides }: BuildOptions = {},
): Promise<{ mod?: BuiltMod; problems: Problem[] }> {
  const plugins = chosen ?? host.table.plugins;
  const findings = (await lintHost(host)).filter(
    ({ plugin }) => !chosen || plugin === "" || chosen.some(({ id }) => id === plugin),
  );
  const { messages, problems: obstacles } = await gatherMessages(host, plugins, staticOnly);
  const keyOf = ({ code, severity, id }: Problem): string => `${code} ${severity} ${id ?? ""}`;
  const known = new Set(findings.map(keyOf));
  const problems = [...findings, ...obstacles.filter((problem) => !known.has(keyOf(problem)))];
  if (hasErrors(problems)) return { problems };
  if (messages.length === 0) {
    throw new EztrError(
      "no-messages",
      "There is no stored message to put into a mod.",
      "`eztr list` shows them all.",
    );
  }

  const details = describeMod(plugins, host.folder, overrides);
  const manifest = {
    id: details.id,
    display_name: details.name,
    version: details.version,
    authors: [...details.authors],
    description: details.description,
    short_description: details.description,
    dependencies: [`${EZTR.id}:${EZTR.version}`],
  };
  const nrm = writeNrm({ manifest, ...textProgram(messages) });
  return { mod: { details, messages: messages.length, nrm }, problems };
}

const MAX_ENTRY_BYTES = 32 * 2 ** 20;

/** Whether this is a mod or a package that `buildMod` made, which a new build may therefore replace unasked. */
export function isBuiltFile(zip: Uint8Array): boolean {
  const entryOf = (bytes: Uint8Array, pattern: RegExp): Uint8Array | undefined => {
    const filter = (file: UnzipFileInfo): boolean =>
      pattern.test(file.name) && file.originalSize < MAX_ENTRY_BYTES;
    return Object.values(unzipSync(bytes, { filter }))[0];
  };
  try {
    return Buffer.from(entryOf(entryOf(zip, /\.nrm$/) ?? zip, /^mod_binary\.bin$/) ?? []).includes(MARK);
  } catch {
    return false;
  }
}
