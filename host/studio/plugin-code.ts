import { formatDump } from "../../sdk/eztr/dump.ts";

/** A whole plugin that registers the same bytes. */
export function pluginCode(id: number, message: Uint8Array): string {
  const call = formatDump(id, message, {
    style: "typescript",
    byteFormat: "escapes",
    ccMacros: true,
  }).trimEnd();
  const outsideStrings = call.replace(/"(?:[^"\\]|\\.)*"/g, "");
  const names = [...new Set(["EZTR_ON_INIT", ...(outsideStrings.match(/\bEZTR_\w+/g) ?? [])])].sort();
  const imports = `import {\n${names.map((name) => `  ${name},\n`).join("")}} from "eztr-ts";`;
  return `${imports}\n\nEZTR_ON_INIT(() => {\n${call.replace(/^/gm, "  ")}\n});\n`;
}
