import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const manifest = createRequire(import.meta.url).resolve("eztr-ts/package.json");

/** A path in this package, whether the code runs from source or from `dist/`. */
export const packagePath = (...parts: string[]): string => join(dirname(manifest), ...parts);

export const packageVersion = (): string =>
  (JSON.parse(readFileSync(manifest, "utf8")) as { version: string }).version;
