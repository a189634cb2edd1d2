import { existsSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { type ChokidarOptions, type FSWatcher, watch } from "chokidar";

const IGNORED = new Set(["node_modules", ".git", ".eztr", "__pycache__"]);

export interface WatchListener {
  changed(path: string): void;
  /** Whether a plugin is made from this file. */
  isInput(path: string): boolean;
  failed(error: unknown): void;
}

/** Reports changes in the plugins folder, and in the folders of files that plugins import from elsewhere. */
export class Watcher {
  readonly #root: string;
  readonly #listener: WatchListener;
  readonly #inside: FSWatcher;
  readonly #outside = new Map<string, FSWatcher>();
  readonly ready: Promise<void>;

  constructor(root: string, listener: WatchListener) {
    this.#root = root;
    this.#listener = listener;
    this.#inside = this.#watch(root, { ignoreInitial: true });
    this.ready = new Promise((resolve) => this.#inside.once("ready", resolve));
  }

  /** Covers these files too, whether or not they exist yet, in place of those given before. */
  cover(paths: Iterable<string>): void {
    const folders = new Set<string>();
    for (const path of paths) {
      if (path.startsWith(this.#root + sep)) continue;
      let folder = dirname(path);
      while (!existsSync(folder) && folder !== dirname(folder)) folder = dirname(folder);
      folders.add(folder);
    }
    for (const [folder, watcher] of this.#outside) {
      if (folders.delete(folder)) continue;
      this.#outside.delete(folder);
      void watcher.close();
    }
    // The first scan reports each file, which catches a save made since the compiler read it.
    for (const folder of folders) this.#outside.set(folder, this.#watch(folder, { depth: 0 }));
  }

  async close(): Promise<void> {
    await Promise.all([this.#inside, ...this.#outside.values()].map((watcher) => watcher.close()));
  }

  #watch(folder: string, options: ChokidarOptions): FSWatcher {
    const listener = this.#listener;
    const ignored = (path: string): boolean =>
      relative(folder, path)
        .split(sep)
        .some((part) => IGNORED.has(part));
    return watch(folder, { ...options, ignored, atomic: false })
      .on("all", (_event, path) => listener.changed(path))
      .on("error", (error) => listener.failed(error))
      .on("raw", (_event, name: string | null, details) => {
        // chokidar holds a second change back for up to 50 ms; the system's own event comes at once.
        const { watchedPath = folder } = details as { watchedPath?: string };
        const path = [watchedPath, join(watchedPath, name ?? "")].find((candidate) =>
          listener.isInput(candidate),
        );
        if (path !== undefined) listener.changed(path);
      });
  }
}
