import { EztrError } from "../../errors.ts";
import type { CApi, Pointer } from "./machine.ts";

/** Stands for one reference to a Python object. 0 is no object, which is not the same as `None`. */
export type REPY_Handle = number;

/** Where C takes `NULL`, so does TypeScript: as 0, `null` or nothing. */
export type OptionalHandle = REPY_Handle | null | undefined;

interface Entry {
  readonly object: Pointer;
  readonly borrowed: boolean;
  singleUse: boolean;
}

const MAX_HANDLES = 1_000_000;
const LAST_HANDLE = 0xffff_ffff;
const FIRST_SWEEP = 256;

/** One count for all plugins, so that a handle from another plugin or an earlier version is never taken for one's own. */
let lastHandle = 0;

/** The handles of one plugin version. */
export class Handles {
  readonly #c: CApi;
  readonly #owner: { readonly id: string };
  readonly #entries = new Map<REPY_Handle, Entry>();
  readonly #borrowed = new Map<Pointer, REPY_Handle>();
  readonly #kept = new Map<Pointer, REPY_Handle>();
  #sweepAt = FIRST_SWEEP;

  constructor(c: CApi, owner: { readonly id: string }) {
    this.#c = c;
    this.#owner = owner;
  }

  /** A new handle, with a reference of its own. */
  add(object: Pointer, borrowed = false): REPY_Handle {
    if (this.#entries.size >= MAX_HANDLES) {
      throw new EztrError(
        "too-many-handles",
        `The plugin "${this.#owner.id}" holds ${MAX_HANDLES} Python handles.`,
        "Free those that are done with: REPY_Release, or the _SUH forms.",
      );
    }
    do lastHandle = (lastHandle % LAST_HANDLE) + 1;
    while (this.#entries.has(lastHandle));
    this.#c.Py_IncRef(object);
    this.#entries.set(lastHandle, { object, borrowed, singleUse: false });
    return lastHandle;
  }

  /** C's borrowed reference: it needs no release, and lasts for as long as anything else holds the object. */
  borrow(object: Pointer): REPY_Handle {
    const known = this.#borrowed.get(object);
    if (known !== undefined) return known;
    const handle = this.add(object, true);
    if (this.#borrowed.size >= this.#sweepAt) this.#sweep();
    this.#borrowed.set(object, handle);
    return handle;
  }

  /** For the SDK's own use: one handle for each object, which lasts until the plugin unloads. */
  keep(object: Pointer): REPY_Handle {
    const handle = this.#kept.get(object) ?? this.add(object);
    this.#kept.set(object, handle);
    return handle;
  }

  has(handle: REPY_Handle): boolean {
    return this.#entries.has(handle);
  }

  get(handle: REPY_Handle): Entry {
    const entry = this.#entries.get(handle);
    if (entry) return entry;
    const given = typeof handle === "number" ? `the handle ${handle}` : `a ${typeof handle} as a handle`;
    throw new EztrError(
      "bad-python-handle",
      `The plugin "${this.#owner.id}" used ${given}, which stands for no Python object.`,
      handle === 0
        ? "0 is what a failed call returns: see the log, or REPY_GetErrorValue."
        : "A handle ends when it is released, when it is single-use and has been used, and when the plugin reloads.",
    );
  }

  /** Does nothing for a handle that is borrowed, or already gone. */
  release(handle: REPY_Handle): void {
    const entry = this.#entries.get(handle);
    if (entry && !entry.borrowed) this.#drop(handle, entry);
  }

  releaseAll(): void {
    this.#entries.forEach((entry, handle) => this.#drop(handle, entry));
  }

  #drop(handle: REPY_Handle, { object, borrowed }: Entry): void {
    this.#entries.delete(handle);
    if (borrowed) this.#borrowed.delete(object);
    this.#c.Py_DecRef(object);
  }

  #sweep(): void {
    for (const [object, handle] of this.#borrowed) {
      if (this.#c.Py_REFCNT(object) === 1) this.#drop(handle, this.get(handle));
    }
    this.#sweepAt = Math.max(FIRST_SWEEP, this.#borrowed.size * 2);
  }
}
