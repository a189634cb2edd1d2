import { realpathSync, statSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import systemPaths, { type PlatformPath, posix } from "node:path";
import type { FileTree } from "../../sdk/python/engine/machine.ts";

export interface EmscriptenFiles {
  readonly filesystems: { readonly NODEFS: unknown };
  mkdirTree(path: string): void;
  mount(type: unknown, options: { root: string }, point: string): void;
}

/** Python's own library and devices lie here. */
const TAKEN = new Set(["lib", "dev", "proc"]);

/** The top folder of a POSIX path, or the drive or share of a Windows one, with the place where Python sees it. */
export function mountFor(path: string, paths: PlatformPath): { root: string; point: string } {
  if (paths.sep === "/") {
    const [, top = ""] = path.split("/");
    return { root: `/${top}`, point: TAKEN.has(top) ? `/host/${top}` : `/${top}` };
  }
  const { root } = paths.parse(path);
  return { root, point: posix.join("/", ...root.toLowerCase().split(/[\\:]/)) };
}

/** Shows Python the user's files: under their own paths, or on Windows with `C:\` as `/c`. */
export class MountedFiles implements FileTree {
  readonly #fs: WeakRef<EmscriptenFiles>;
  /** The real folder at each mount point. */
  readonly #roots = new Map<string, string>();

  constructor(fs: EmscriptenFiles) {
    // A plugin that crashed Python still refers to this, and must not keep Python's memory alive.
    this.#fs = new WeakRef(fs);
    for (const folder of [tmpdir(), homedir(), process.cwd()]) this.toPython(folder);
  }

  toPython(path: string): string {
    const withSlashes = (relative: string): string => relative.replaceAll(systemPaths.sep, "/");
    if (!systemPaths.isAbsolute(path)) return withSlashes(path);
    const whole = systemPaths.resolve(path);
    const { root, point } = mountFor(whole, systemPaths);
    this.#mount(root, point);
    return posix.join(point, withSlashes(systemPaths.relative(root, whole)));
  }

  toHost(path: string): string {
    for (const [point, root] of this.#roots) {
      if (`${path}/`.startsWith(`${point}/`)) return systemPaths.join(root, path.slice(point.length));
    }
    return path;
  }

  #mount(root: string, point: string): void {
    if (point === "/" || this.#roots.has(point) || !statSync(root, { throwIfNoEntry: false })?.isDirectory())
      return;
    const fs = this.#fs.deref();
    fs?.mkdirTree(point);
    fs?.mount(fs.filesystems.NODEFS, { root: realpathSync(root) }, point);
    this.#roots.set(point, root);
  }
}
