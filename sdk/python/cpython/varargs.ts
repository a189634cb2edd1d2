import { bytesOf, type Call } from "../engine/call.ts";
import type { Pointer } from "../engine/machine.ts";
import { checkBits, checkInt, checkNumber } from "../engine/numbers.ts";

/** The arguments after a format, taken one by one as its units ask for them. */
export class ArgumentList {
  readonly #py: Call;
  readonly #values: readonly unknown[];
  #taken = 0;

  constructor(py: Call, values: readonly unknown[]) {
    if (!Array.isArray(values)) py.raise("TypeError", "a va_list is an array here");
    this.#py = py;
    this.#values = values;
  }

  peek(): unknown {
    return this.#values[this.#taken];
  }

  take(unit: string): unknown {
    if (this.#taken < this.#values.length) return this.#values[this.#taken++];
    return this.#py.raise(
      "TypeError",
      `the format needs more than ${this.#taken} arguments: none is left for "${unit}"`,
    );
  }

  takeFunction(unit: string): (argument: unknown) => unknown {
    const value = this.take(unit);
    if (typeof value === "function") return value as (argument: unknown) => unknown;
    return this.#py.raise("TypeError", `"${unit}" needs a converter function`);
  }

  end(): void {
    if (this.#taken === this.#values.length) return;
    this.#py.raise(
      "TypeError",
      `the format takes ${this.#taken} arguments, but ${this.#values.length} were given`,
    );
  }
}

/** `NULL` for a pointer argument. */
export const isNull = (value: unknown): value is null | undefined | 0 =>
  value === null || value === undefined || value === 0;

/** Lays arguments out as a wasm32 `va_list`: four bytes each, or eight on a boundary of eight. */
export class VaList {
  readonly #py: Call;
  readonly #words: number[] = [];

  constructor(py: Call) {
    this.#py = py;
  }

  pointer(address: Pointer): void {
    this.#words.push(address);
  }

  int(value: unknown): void {
    this.#words.push(checkInt(this.#py, value));
  }

  /** An `int` that may also be given as one character. */
  character(value: unknown): void {
    this.int(typeof value === "string" && Array.from(value).length === 1 ? value.codePointAt(0) : value);
  }

  longLong(value: unknown): void {
    this.#pushWide(BigInt64Array.of(checkBits(this.#py, value, 64)));
  }

  double(value: unknown): void {
    this.#pushWide(Float64Array.of(checkNumber(this.#py, value)));
  }

  /** Returns the length in bytes, or `undefined` for `NULL`. */
  string(value: unknown): number | undefined {
    const bytes = isNull(value) ? undefined : bytesOf(this.#py.checkString(value));
    this.pointer(bytes ? this.#py.cString(bytes) : 0);
    return bytes?.length;
  }

  pack(): Pointer {
    return this.#py.words(this.#words);
  }

  #pushWide({ buffer }: BigInt64Array | Float64Array): void {
    if (this.#words.length % 2 === 1) this.#words.push(0);
    this.#words.push(...new Int32Array(buffer));
  }
}

/** Far above any real format, and low enough for C's recursion over its brackets. */
const MAX_FORMAT_LENGTH = 4096;

export function formatText(py: Call, format: unknown): string {
  const bytes = py.cBytes(py.checkString(format));
  if (bytes.length > MAX_FORMAT_LENGTH)
    py.raise("SystemError", `the format is over ${MAX_FORMAT_LENGTH} bytes long`);
  return Buffer.from(bytes).toString();
}
