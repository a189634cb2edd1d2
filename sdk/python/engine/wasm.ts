import { C_FUNCTIONS, type CApi, type CVariable, type Machine, type Pointer } from "./machine.ts";

export const POINTER_SIZE = 4;

/**
 * The C functions and the memory of one Python. Anything thrown out of a C function has skipped Python's own
 * unwinding, and leaves it unfit for use: `crashed` is told, and gives the error to throw instead.
 */
export class Wasm {
  readonly c: CApi;
  readonly variables: Readonly<Record<CVariable, Pointer>>;
  #heapOf: () => Uint8Array;
  #viewed: Uint8Array | undefined;
  #view: DataView = new DataView(new ArrayBuffer(0));

  constructor(machine: Machine, crashed: (thrown: unknown) => Error) {
    this.variables = machine.variables;
    this.#heapOf = () => machine.heap();
    const guarded = C_FUNCTIONS.map((name) => {
      const raw = machine.functions[name];
      const call = (a = 0, b = 0, c = 0, d = 0, e = 0): number => {
        try {
          return raw(a, b, c, d, e);
        } catch (thrown) {
          throw crashed(thrown);
        }
      };
      return [name, call];
    });
    this.c = Object.fromEntries(guarded) as CApi;
  }

  /** Makes every later use throw, and lets go of Python's memory. */
  disable(refuse: () => never): void {
    for (const name of C_FUNCTIONS) this.c[name] = refuse;
    this.#heapOf = refuse;
    this.#viewed = undefined;
    this.#view = new DataView(new ArrayBuffer(0));
  }

  /** Good until the next C call. Python's memory is little-endian. */
  get view(): DataView {
    const heap = this.#heapOf();
    if (heap !== this.#viewed) [this.#viewed, this.#view] = [heap, new DataView(heap.buffer)];
    return this.#view;
  }

  /** Reads a pointer, an `int` or a `Py_ssize_t`. */
  word(address: Pointer): number {
    return this.view.getInt32(address >>> 0, true);
  }

  setWords(address: Pointer, words: readonly number[]): void {
    const { view } = this;
    words.forEach((word, index) => view.setInt32((address >>> 0) + index * POINTER_SIZE, word, true));
  }

  /** A copy of `length` bytes, or of those before the first zero. */
  read(address: Pointer, length?: number): Uint8Array {
    const [heap, start] = [this.#heapOf(), address >>> 0];
    return heap.slice(start, length === undefined ? heap.indexOf(0, start) : start + length);
  }

  readText(address: Pointer, length?: number): string {
    return Buffer.from(this.read(address, length).buffer).toString();
  }

  write(address: Pointer, bytes: Uint8Array): void {
    this.#heapOf().set(bytes, address >>> 0);
  }
}
