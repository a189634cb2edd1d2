import type { Call } from "./call.ts";
import type { Machine, Pointer } from "./machine.ts";
import { POINTER_SIZE, type Wasm } from "./wasm.ts";

/** A function that Python can call. `kwargs` may be 0. It returns an object, or throws. */
export type HostFunction = (py: Call, args: Pointer, kwargs: Pointer) => Pointer;

/** The converter of an `O&` unit. When values are built there is no object, and the result is one. */
export type Converter = (py: Call, object: Pointer) => number;

/** Runs the host's side of a call from Python. The result is 0, with an exception set, if the work throws. */
type Serve = (work: (py: Call) => number) => number;

const METH_VARARGS_AND_KEYWORDS = 3;

/**
 * The JavaScript values that Python holds. Each lies in a capsule and goes when that does, so that reloads leave
 * nothing behind, and four function pointers serve all plugins.
 */
export class HostValues {
  /** C converters whose `void*` is the result of {@link converter}. */
  readonly parseConverter: Pointer;
  readonly buildConverter: Pointer;
  readonly #wasm: Wasm;
  readonly #values = new Map<number, unknown>();
  /** A `PyMethodDef` for each name. They have to outlive the functions, and so are never freed. */
  readonly #definitions = new Map<string, Pointer>();
  readonly #destructor: Pointer;
  readonly #dispatcher: Pointer;
  #lastKey = 0;

  constructor(machine: Machine, wasm: Wasm, serve: Serve) {
    this.#wasm = wasm;
    const newReference = (object: Pointer): Pointer => {
      wasm.c.Py_IncRef(object);
      return object;
    };
    this.#destructor = machine.addFunction((capsule) => this.#values.delete(this.#keyOf(capsule)), "vi");
    this.#dispatcher = machine.addFunction(
      (capsule, args, kwargs) =>
        serve((py) => newReference((this.unwrap(capsule) as HostFunction)(py, args, kwargs))),
      "iiii",
    );
    this.parseConverter = machine.addFunction(
      (object, capsule) => serve((py) => (this.unwrap(capsule) as Converter)(py, object)),
      "iii",
    );
    this.buildConverter = machine.addFunction(
      (capsule) => serve((py) => newReference((this.unwrap(capsule) as Converter)(py, 0))),
      "ii",
    );
  }

  wrap(py: Call, value: unknown): Pointer {
    do this.#lastKey = (this.#lastKey % 0x7fff_ffff) + 1;
    while (this.#values.has(this.#lastKey));
    this.#values.set(this.#lastKey, value);
    return py.own(py.c.PyCapsule_New(this.#lastKey, 0, this.#destructor));
  }

  unwrap(capsule: Pointer): unknown {
    return this.#values.get(this.#keyOf(capsule));
  }

  converter(py: Call, convert: Converter): Pointer {
    return this.wrap(py, convert);
  }

  /** A built-in function, as a C extension would make it: it adds no frame to Python's stack. */
  createFunction(py: Call, name: string, implementation: HostFunction): Pointer {
    return py.own(py.c.PyCFunction_NewEx(this.#define(name), this.wrap(py, implementation), 0));
  }

  #keyOf(capsule: Pointer): number {
    return this.#wasm.c.PyCapsule_GetPointer(capsule, 0);
  }

  #define(name: string): Pointer {
    const known = this.#definitions.get(name);
    if (known !== undefined) return known;
    const [bytes, size] = [Buffer.from(name), 4 * POINTER_SIZE];
    const definition = this.#wasm.c.calloc(size + bytes.length + 1, 1);
    this.#wasm.setWords(definition, [definition + size, this.#dispatcher, METH_VARARGS_AND_KEYWORDS]);
    this.#wasm.write(definition + size, bytes);
    this.#definitions.set(name, definition);
    return definition;
  }
}
