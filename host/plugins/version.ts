import type { Bundle } from "../compile/bundle.ts";
import { indexMessages, type StoredMessage, unpackMessage } from "../messages/packed.ts";
import type { Problem } from "../problems/problem.ts";
import type { Contents, Manifest } from "../worker/protocol.ts";
import type { PluginSource } from "./discovery.ts";

/** A callback that fails in a new way each time must not fill the memory. */
const MAX_PROBLEMS = 1000;

let lastNumber = 0;

/** One run of one plugin's code, from its first line until it is unloaded. */
export class Version {
  readonly number = ++lastNumber;
  readonly source: PluginSource;
  readonly bundle: Bundle;
  /** The plugin's id, as far as it is known yet. */
  id: string;
  /** Whether it is live, or has been. */
  committed = false;
  /** Set by a fault. The stored texts of a stopped version are still served, but none of its code runs. */
  stopped = false;
  /** Why it stopped. */
  fault: Problem | undefined;
  /** Files that its code asked to be reloaded for. */
  readonly watched = new Map<string, Uint8Array | undefined>();
  readonly #problems = new Map<string, Problem>();

  constructor(source: PluginSource, bundle: Bundle, id: string) {
    this.source = source;
    this.bundle = bundle;
    this.id = id;
  }

  get problems(): Problem[] {
    return Array.from(this.#problems.values(), (problem) => ({ ...problem, plugin: this.id }));
  }

  /** Returns false for a problem that is already known. */
  addProblem(problem: Problem): boolean {
    const key = JSON.stringify([problem.code, problem.message, problem.id, problem.file, problem.line]);
    if (this.#problems.has(key) || (this.#problems.size >= MAX_PROBLEMS && !this.stopped)) return false;
    this.#problems.set(key, problem);
    return true;
  }
}

/** A version whose top-level code has run. */
export interface Evaluated {
  readonly version: Version;
  readonly manifest: Manifest;
}

/** One plugin's text for one ID. It is the same object for as long as that plugin version is loaded. */
export interface Entry extends StoredMessage {
  readonly plugin: string;
  readonly owner: LoadedPlugin;
  readonly row: number;
}

/** A version that has initialised, with what it registered. */
export class LoadedPlugin implements Evaluated {
  readonly version: Version;
  readonly manifest: Manifest;
  readonly contents: Contents;
  /** The plugins that it depends on or imports. */
  readonly dependencies: readonly Evaluated[];
  readonly #rows: ReadonlyMap<number, number>;
  readonly #entries: (Entry | undefined)[] = [];

  constructor({ version, manifest }: Evaluated, contents: Contents, dependencies: readonly Evaluated[]) {
    this.version = version;
    this.manifest = manifest;
    this.contents = contents;
    this.dependencies = dependencies;
    this.#rows = indexMessages(contents.messages);
  }

  get id(): string {
    return this.manifest.id;
  }

  get size(): number {
    return this.#rows.size;
  }

  /** Every `plugin:handle` that it defines or supplies text for. */
  get handleKeys(): string[] {
    const own = this.contents.handles.map(({ name }) => ({ plugin: this.id, name }));
    const supplied = [...this.contents.messages.details.values()].flatMap(({ handle }) => handle ?? []);
    return [...own, ...supplied].map(({ plugin, name }) => `${plugin}:${name}`);
  }

  get ids(): number[] {
    return [...this.#rows.keys()];
  }

  /** In the order of registration. */
  get entries(): Entry[] {
    return Array.from(this.#rows.values(), (row) => this.#entryAt(row));
  }

  get(id: number): Entry | undefined {
    const row = this.#rows.get(id);
    return row === undefined ? undefined : this.#entryAt(row);
  }

  #entryAt(row: number): Entry {
    return (this.#entries[row] ??= {
      ...unpackMessage(this.contents.messages, row),
      plugin: this.id,
      owner: this,
      row,
    });
  }
}
