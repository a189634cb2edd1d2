import { dirname } from "node:path";
import type { FileLoader, LoaderContext } from "../compile/loaders.ts";
import { decodeFile } from "../files/decode.ts";
import { importedFiles } from "./neighbours.ts";

export const decodeSource = (bytes: Uint8Array): string => decodeFile(bytes).text.replace(/\r\n?/g, "\n");

/** Makes the modules that a file imports inputs of the build, so that a packed plugin takes them along. */
function readImports(entry: string, context: LoaderContext): void {
  const files = new Set([entry]);
  for (const file of files) {
    const bytes = context.read(file);
    for (const imported of bytes ? importedFiles(decodeSource(bytes), file, dirname(entry)) : [])
      files.add(imported);
  }
}

/** The source travels in the bundle, so a version that is loaded again runs the code that it was built from. */
export const loadPython: FileLoader = (path, bytes, context) => {
  readImports(path, context);
  const args = [path, decodeSource(bytes)].map((text) => JSON.stringify(text));
  return `module.exports = require("eztr-ts:python").loadModule(${args.join(", ")});`;
};
