import type { FileLoader } from "../compile/loaders.ts";
import { decodeFile } from "../files/decode.ts";

export const decodeSource = (bytes: Uint8Array): string => decodeFile(bytes).text.replace(/\r\n?/g, "\n");

/** The source travels in the bundle, so a version that is loaded again runs the code that it was built from. */
export const loadPython: FileLoader = (path, bytes) => {
  const args = [path, decodeSource(bytes)].map((text) => JSON.stringify(text));
  return `module.exports = require("eztr-ts:python").loadModule(${args.join(", ")});`;
};
