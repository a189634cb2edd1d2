import { existsSync } from "node:fs";
import { join } from "node:path";

const IMPORT = /^[ \t]*(?:from[ \t]+(\.*)[ \t]*([\p{ID_Continue}.]*)[ \t]+)?import[ \t]*(\([^)]*\)|.*)/gmu;

/** Each package on the way to a module, and the module itself. */
const filesOnTheWay = (folder: string, parts: readonly string[]): string[] =>
  parts
    .map((_, index) => join(folder, ...parts.slice(0, index + 1)))
    .flatMap((stem) => [`${stem}.py`, join(stem, "__init__.py")]);

/** The user's files that a module's import statements name. `root` is where absolute imports start. */
export function importedFiles(source: string, path: string, root: string): string[] {
  const candidates = [...source.matchAll(IMPORT)].flatMap(([, dots = "", module = "", list = ""]) => {
    const folder = dots ? join(path, ...Array.from(dots, () => "..")) : root;
    const names = list.replace(/#.*|[()]/g, "").split(",");
    return names.flatMap((name) => {
      const [dotted = ""] = name.trim().split(/[\s;]/);
      return filesOnTheWay(folder, `${module}.${dotted}`.split(".").filter(Boolean));
    });
  });
  return candidates.filter((file) => existsSync(file));
}
