import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../host/files/package.ts";

const FENCED_BLOCK = /^([ \t]*)(`{3,})(\w*).*\n([^]*?)^\1\2[ \t]*$/gm;

export const lineAt = (text: string, offset: number) => text.slice(0, offset).split("\n").length;

/** A page's code blocks, and its prose with every line where it was. */
export function parsePage(path: string, markdown: string) {
  const text = markdown.replaceAll("\r\n", "\n");
  const blocks = Array.from(text.matchAll(FENCED_BLOCK), ({ 3: language, 4: code, index }) => ({
    language,
    code,
    line: lineAt(text, index) + 1,
  }));
  return { path, blocks, prose: text.replace(FENCED_BLOCK, (block) => block.replace(/.+/g, "")) };
}

export const readPage = (path: string) => parsePage(path, readFileSync(path, "utf8"));

/** The README, the manual and the index of examples. */
export const manual = () =>
  ["", "docs", "examples"]
    .map((folder) => packagePath(folder))
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((path) => path.endsWith(".md"))
    .map(readPage);
