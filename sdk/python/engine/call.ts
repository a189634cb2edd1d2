import type { Context } from "./context.ts";
import type { OptionalHandle, REPY_Handle } from "./handles.ts";
import type { HostValues } from "./host-values.ts";
import type { CApi, CVariable, FileTree, Pointer } from "./machine.ts";
import type { Turn } from "./turn.ts";
import { POINTER_SIZE, type Wasm } from "./wasm.ts";

/** A C string: text, or bytes as they are. Either ends at its first zero. */
export type CString = string | Uint8Array;

/** Thrown inside the SDK while Python's own error indicator is set. It never reaches a plugin. */
export const RAISED = new Error("Python raised an exception.");

export type ExceptionName = CVariable extends infer Name
  ? Name extends `PyExc_${infer Rest}`
    ? Rest
    : never
  : never;

/** What all calls into one Python share. */
export interface Engine {
  readonly wasm: Wasm;
  readonly files: FileTree;
  readonly hostValues: HostValues;
  /** Room for a few words, which any call may overwrite. */
  readonly scratch: Pointer;
  decodeSource(bytes: Uint8Array): string;
  run<Result>(context: Context, work: (py: Call) => Result): Result;
}

export const BUFFER_STRUCT_SIZE = 11 * POINTER_SIZE;
const BUFFER_LENGTH_OFFSET = 2 * POINTER_SIZE;
const PyBUF_FULL_RO = 0x11c;
const ROW_MAJOR = "C".charCodeAt(0);

export const bytesOf = (text: CString): Uint8Array => (typeof text === "string" ? Buffer.from(text) : text);

/**
 * One call from a plugin into Python, or back. It owns the objects and the memory that are made on the way, so the
 * code that uses it counts no references, and a failure anywhere leaks nothing.
 */
export class Call {
  readonly engine: Engine;
  readonly context: Context;
  readonly turn: Turn;
  readonly wasm: Wasm;
  readonly c: CApi;
  readonly #objects: Pointer[] = [];
  #deferred: (() => void)[] | undefined;

  constructor(engine: Engine, context: Context, turn: Turn) {
    this.engine = engine;
    this.context = context;
    this.turn = turn;
    this.wasm = engine.wasm;
    this.c = engine.wasm.c;
  }

  get none(): Pointer {
    return this.wasm.variables._Py_NoneStruct;
  }

  /** Runs when the call ends, however it ends. */
  defer(step: () => void): void {
    (this.#deferred ??= []).push(step);
  }

  finish(): void {
    for (let step = this.#deferred?.pop(); step; step = this.#deferred?.pop()) step();
    for (const object of this.#objects) this.c.Py_DecRef(object);
  }

  raise(type: ExceptionName, message: string): never {
    this.c.PyErr_SetObject(this.wasm.word(this.wasm.variables[`PyExc_${type}`]), this.str(message));
    throw RAISED;
  }

  /** Passes on the result of a C function whose failure shows only in the error indicator. */
  checked<Result>(result: Result): Result {
    if (this.c.PyErr_Occurred() !== 0) throw RAISED;
    return result;
  }

  /** Takes a C function's new reference. */
  own(object: Pointer): Pointer {
    if (object === 0) throw RAISED;
    this.#objects.push(object);
    return object;
  }

  /** Keeps a borrowed reference good until the call ends. */
  hold(object: Pointer): Pointer {
    this.c.Py_IncRef(object);
    return this.own(object);
  }

  /** The object behind a plugin's handle. A single-use handle dies when the call ends. */
  read(handle: REPY_Handle): Pointer {
    const { handles } = this.context;
    const { object, singleUse } = handles.get(handle);
    if (singleUse) this.defer(() => handles.release(handle));
    return this.hold(object);
  }

  readOptional(handle: OptionalHandle): Pointer {
    return handle ? this.read(handle) : 0;
  }

  handle(object: Pointer): REPY_Handle {
    return this.context.handles.add(object);
  }

  /** A handle for a C function's new reference. */
  newHandle(object: Pointer): REPY_Handle {
    return this.handle(this.own(object));
  }

  /** A handle for a C function's borrowed reference, or 0 for `NULL`. */
  borrowedHandle(object: Pointer): REPY_Handle {
    return this.checked(object) && this.context.handles.borrow(this.hold(object));
  }

  /** Zeroed memory. */
  allocate(size: number): Pointer {
    const block = this.c.calloc(Math.max(size, 1), 1) >>> 0;
    if (block === 0) this.raise("MemoryError", `there is no room for ${size} bytes`);
    this.defer(() => this.c.free(block));
    return block;
  }

  words(words: readonly number[]): Pointer {
    const block = this.allocate(words.length * POINTER_SIZE);
    this.wasm.setWords(block, words);
    return block;
  }

  /** A terminated copy in Python's memory. */
  cString(text: CString): Pointer {
    const bytes = bytesOf(this.checkString(text));
    const block = this.allocate(bytes.length + 1);
    this.wasm.write(block, bytes);
    return block;
  }

  /** The same as `wchar_t`, which holds one code point. */
  wideString(text: string): Pointer {
    if (typeof text !== "string") this.raise("TypeError", `expected a string, not ${typeof text}`);
    return this.words([...Array.from(text, (character) => character.codePointAt(0) ?? 0), 0]);
  }

  checkString(text: unknown): CString {
    if (typeof text === "string" || text instanceof Uint8Array) return text;
    return this.raise(
      "TypeError",
      `expected a string or a Uint8Array, not ${text === null ? "null" : typeof text}`,
    );
  }

  /** The bytes before the first zero or, given a length, exactly that many. */
  cBytes(text: CString, length?: number): Uint8Array {
    const bytes = bytesOf(this.checkString(text));
    if (length === undefined) return bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes;
    if (Number.isInteger(length) && length >= 0 && length <= bytes.length) return bytes.subarray(0, length);
    return this.raise(
      "ValueError",
      `the length ${length} does not lie within the ${bytes.length} bytes given`,
    );
  }

  /** A `str` from a C string. */
  cStr(text: CString, length?: number): Pointer {
    return this.str(this.cBytes(text, length));
  }

  str(text: CString): Pointer {
    const bytes = bytesOf(text);
    return this.own(this.c.PyUnicode_FromStringAndSize(this.cString(bytes), bytes.length));
  }

  bytes(bytes: Uint8Array): Pointer {
    return this.own(this.c.PyBytes_FromStringAndSize(this.cString(bytes), bytes.length));
  }

  int(value: number | bigint): Pointer {
    if (Number.isSafeInteger(Number(value))) return this.own(this.c.PyLong_FromDouble(Number(value)));
    const hex = value < 0 ? `-${(-value).toString(16)}` : value.toString(16);
    return this.own(this.c.PyLong_FromString(this.cString(hex), 0, 16));
  }

  float(value: number): Pointer {
    return this.own(this.c.PyFloat_FromDouble(value));
  }

  bool(value: boolean): Pointer {
    return this.own(this.c.PyBool_FromLong(Number(value)));
  }

  tuple(items: readonly Pointer[]): Pointer {
    const tuple = this.own(this.c.PyTuple_New(items.length));
    items.forEach((item, index) => {
      this.c.Py_IncRef(item);
      this.c.PyTuple_SetItem(tuple, index, item);
    });
    return tuple;
  }

  dict(): Pointer {
    return this.own(this.c.PyDict_New());
  }

  /** A path of the user's, as Python has to spell it. */
  path(path: CString): string {
    return this.engine.files.toPython(Buffer.from(this.cBytes(path)).toString());
  }

  toText(str: Pointer): string {
    const text = this.checked(this.c.PyUnicode_AsUTF8AndSize(str, this.engine.scratch));
    return this.wasm.readText(text, this.wasm.word(this.engine.scratch));
  }

  /** A copy of the content of any object with the buffer protocol. */
  toBytes(object: Pointer): Uint8Array {
    const buffer = this.allocate(BUFFER_STRUCT_SIZE);
    this.checked(this.c.PyObject_GetBuffer(object, buffer, PyBUF_FULL_RO));
    this.defer(() => this.c.PyBuffer_Release(buffer));
    return this.copyBuffer(buffer);
  }

  /** What a filled `Py_buffer` shows. */
  copyBuffer(buffer: Pointer): Uint8Array {
    const length = this.wasm.word(buffer + BUFFER_LENGTH_OFFSET);
    const copy = this.allocate(length);
    this.checked(this.c.PyBuffer_ToContiguous(copy, buffer, length, ROW_MAJOR));
    return this.wasm.read(copy, length);
  }

  toBigInt(integer: Pointer): bigint {
    // -1 also stands for a number that is too large, and for a failure.
    const small = this.c.PyLong_AsLongAndOverflow(integer, this.engine.scratch);
    if (small !== -1) return BigInt(small);
    this.checked(small);
    const hex = this.toText(this.own(this.c.PyNumber_ToBase(integer, 16)));
    return hex.startsWith("-") ? -BigInt(hex.slice(1)) : BigInt(hex);
  }

  toBoolean(object: Pointer): boolean {
    return this.checked(this.c.PyObject_IsTrue(object)) === 1;
  }

  /** What any iterable yields. */
  items(iterable: Pointer): Pointer[] {
    const tuple = this.own(this.c.PySequence_Tuple(iterable));
    return Array.from({ length: this.c.PyTuple_Size(tuple) }, (_, index) =>
      this.c.PyTuple_GetItem(tuple, index),
    );
  }

  isInstance(object: Pointer, type: CVariable & `${string}_Type`): boolean {
    return this.c.PyType_IsSubtype(this.c.Py_TYPE(object), this.wasm.variables[type]) === 1;
  }

  attribute(object: Pointer, name: string): Pointer {
    return this.own(this.c.PyObject_GetAttrString(object, this.cString(name)));
  }

  setItem(container: Pointer, key: Pointer, value: Pointer): void {
    this.checked(this.c.PyObject_SetItem(container, key, value));
  }

  /** Takes up to 15 arguments. CPython has copied them by the time that it runs anything. */
  invoke(callable: Pointer, args: readonly Pointer[]): Pointer {
    const { scratch } = this.engine;
    const { view } = this.wasm;
    for (let index = 0; index <= args.length; index++) {
      view.setInt32(scratch + index * POINTER_SIZE, args[index] ?? 0, true);
    }
    return this.own(this.c.PyObject_CallFunctionObjArgs(callable, scratch));
  }

  /** Calls one of Python's built-in functions, as it was before any plugin code ran. */
  builtin(name: string, ...args: Pointer[]): Pointer {
    return this.invoke(this.context.interpreter.builtins.get(name) ?? 0, args);
  }

  /** Calls a function of the package `_eztr`, which is the part of the SDK that is written in Python. */
  helper(name: string, ...args: Pointer[]): Pointer {
    return this.invoke(this.context.interpreter.helpers.get(name) ?? 0, args);
  }
}
