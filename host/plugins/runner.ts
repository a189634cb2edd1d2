import { sep } from "node:path";
import type { Place } from "../compile/bundle.ts";
import type { GameAccess } from "../game/access.ts";
import type { Failure } from "../problems/failure.ts";
import type { Problem, Severity } from "../problems/problem.ts";
import { framesOf } from "../problems/stack.ts";
import type { Call, Calls, Notice, Settings, Site } from "../worker/protocol.ts";
import { PluginThread } from "../worker/thread.ts";
import { readIfThere } from "./source-files.ts";
import { type Entry, type Evaluated, LoadedPlugin, type Version } from "./version.ts";

export interface RunnerListener {
  customIds(keys: readonly string[]): number[];
  /** Reads a file that a version's code asks for, and watches it. By default it is only read. */
  readWatched?(path: string, version: Version): Uint8Array | undefined;
  /** Called once for each new problem of a version. */
  problem?(problem: Problem, version: Version): void;
  /** Log lines, commands and the like. Output that belongs to no plugin has no version. */
  notice?(notice: Notice, version: Version | undefined): void;
  stalled?(version: Version | undefined): void;
  /** The thread had to be replaced, and every version in it is gone. */
  lost?(): void;
}

/** Runs plugin versions in a thread, and turns what goes wrong there into problems with a file and a line. */
export class Runner {
  readonly #listener: RunnerListener;
  readonly #versions = new Map<number, Version>();
  #thread: PluginThread;
  #loading: Version | undefined;

  constructor(listener: RunnerListener) {
    this.#listener = listener;
    this.#thread = this.#startThread();
  }

  /**
   * Runs a version's top-level code. Without a result, either the version has stopped, or another plugin's fault cut
   * the call short.
   */
  async evaluate(
    version: Version,
    settings: Settings,
    imports: readonly Evaluated[],
  ): Promise<Evaluated | undefined> {
    const { source, bundle } = version;
    this.#versions.set(version.number, (this.#loading = version));
    await this.#prepare(version);
    if (version.stopped) return undefined;
    const manifest = await this.call("evaluate", {
      version: version.number,
      key: source.path,
      entry: source.entry,
      defaults: { id: source.name, version: source.version },
      code: bundle.parts.code,
      settings,
      imports: new Map(imports.map(({ version }) => [version.source.entry, version.number])),
    });
    this.#loading = undefined;
    if (manifest) version.id = manifest.id;
    return manifest && { version, manifest };
  }

  /** Runs a version's init. A missing result means the same as for `evaluate`. */
  async init(evaluated: Evaluated, dependencies: readonly Evaluated[]): Promise<LoadedPlugin | undefined> {
    this.#loading = evaluated.version;
    const contents = await this.call("init", {
      version: evaluated.version.number,
      dependencies: new Map(dependencies.map(({ manifest, version }) => [manifest.id, version.number])),
    });
    this.#loading = undefined;
    if (!contents || evaluated.version.stopped) return undefined;
    // Only the two parts, so that a plugin does not keep its dependencies' old messages alive.
    return new LoadedPlugin(
      evaluated,
      contents,
      dependencies.map(({ version, manifest }) => ({ version, manifest })),
    );
  }

  async unload(version: Version): Promise<void> {
    await this.call("unload", { version: version.number });
    this.#versions.delete(version.number);
  }

  call<Method extends keyof Calls>(
    method: Method,
    params: Call<Method>["params"],
    game?: GameAccess,
  ): Promise<Awaited<ReturnType<Calls[Method]>> | undefined> {
    return this.#thread.call(method, params, game);
  }

  /** Where a message, given by its row, or a handle, given by its name, was declared. */
  async locate(version: Version, target: number | string): Promise<Place> {
    return this.#place(version, await this.call("site", { version: version.number, target }));
  }

  /** Records a failure of one of the version's calls. */
  report(version: Version, failure: Failure, severity: Severity, id?: number): Problem {
    const { code, message, remedy, detail, location, stack } = failure;
    const place = this.#place(version, location ?? stack);
    const problem = { code, severity, message, remedy, plugin: version.id, id, ...place, detail };
    if (version.addProblem(problem)) this.#listener.problem?.(problem, version);
    return problem;
  }

  /** Records a failure of one message. If its stack trace leads to no plugin code, it stands at the registration. */
  async reportAt({ owner: { version }, row, id }: Entry, failure: Failure): Promise<Problem> {
    const hasPlace = failure.location !== undefined || framesOf(failure.stack).length > 0;
    const location = hasPlace ? failure.location : await this.locate(version, row);
    return this.report(version, { ...failure, location }, "error", id);
  }

  stop(version: Version, failure: Failure): void {
    if (version.stopped) return;
    version.stopped = true;
    version.fault = this.report(version, failure, "error");
    if (failure.code === "out-of-memory") void this.call("dropMemory", { version: version.number });
  }

  close(): Promise<void> {
    return this.#thread.close();
  }

  async #prepare(version: Version): Promise<void> {
    const { modules } = version.bundle.parts;
    const failure = modules.length > 0 ? await this.call("prepare", { modules }) : undefined;
    if (failure) this.stop(version, failure);
  }

  /** The innermost place in the user's own files, or else the plugin's main file. */
  #place(version: Version, site: Site): Place {
    if (typeof site === "object") return version.bundle.withSource(site, version.watched.get(site.file));
    for (const frame of framesOf(site)) {
      const place = this.#versions.get(frame.version)?.bundle.trace(frame.line, frame.column);
      if (place && !place.file.slice(version.source.path.length).includes(`${sep}node_modules${sep}`))
        return place;
    }
    return { file: version.source.entry };
  }

  #startThread(): PluginThread {
    return new PluginThread({
      customIds: (keys) => this.#listener.customIds(keys),
      readWatched: (number, path) => {
        const version = this.#versions.get(number);
        return version && this.#listener.readWatched
          ? this.#listener.readWatched(path, version)
          : readIfThere(path);
      },
      notice: (notice) => this.#receive(notice),
      stalled: (number) => this.#listener.stalled?.(this.#versions.get(number)),
      lost: (number, failure) => {
        const culprit = this.#versions.get(number) ?? this.#loading;
        if (culprit) this.stop(culprit, failure);
        this.#thread = this.#startThread();
        this.#listener.lost?.();
      },
    });
  }

  #receive(notice: Notice): void {
    const version = this.#versions.get(notice.version);
    if (!("failure" in notice)) this.#listener.notice?.(notice, version);
    else if (version && notice.type === "stopped") this.stop(version, notice.failure);
    else if (version)
      this.report(version, notice.failure, notice.type === "error" ? "error" : "warning", notice.id);
  }
}
