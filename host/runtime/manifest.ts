import validRange from "semver/ranges/valid.js";
import validVersion from "semver/functions/valid.js";
import { EztrError } from "../../sdk/errors.ts";
import type { Manifest } from "../worker/protocol.ts";
import type { Instance } from "./instance.ts";

function check(condition: unknown, cause: string, remedy: string): void {
  if (!condition) throw new EztrError("bad-definition", cause, remedy);
}

/** What the plugin has said about itself, checked, since a .js plugin has no types to keep it right. */
export function manifestOf({ id, registry }: Instance, defaultVersion: string): Manifest {
  const { version = defaultVersion, name, description, authors, overrides = [] } = registry.definition ?? {};
  const implied = registry.importedHandles
    .filter(({ plugin }) => plugin !== id)
    .map(({ plugin }) => [plugin, "*"]);
  const declared = registry.definition?.dependencies ?? {};
  const dependencies = { ...(Object.fromEntries(implied) as Record<string, string>), ...declared };

  check(
    typeof id === "string" && /^[^:]+$/.test(id),
    `"${id}" cannot be a plugin's id.`,
    "Use a name without a colon.",
  );
  check(validVersion(version), `"${version}" is not a version.`, 'Write three numbers, such as "1.0.0".');
  check(!Array.isArray(declared), "The dependencies are a list.", 'Give each a range: { other: "^1.0.0" }.');
  for (const [other, range] of Object.entries(dependencies)) {
    check(
      validRange(range),
      `"${range}" is not a version range for "${other}".`,
      'Write one such as "^1.0.0" or "*".',
    );
  }
  const { schema: options = {}, values: config = {} } = registry.options ?? {};
  // A function among these fails here, as the plugin's fault, and not on the way to the main thread.
  return structuredClone({
    id,
    version,
    name,
    description,
    authors,
    dependencies,
    overrides: [...overrides],
    options,
    config,
  });
}
