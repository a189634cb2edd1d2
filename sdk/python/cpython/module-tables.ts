/** Modules that a plugin supplies itself: frozen as bytecode, or written in TypeScript. Only that plugin sees them. */
import { type PluginScope, requireScope } from "../../plugin/scope.ts";
import type { Call, CString } from "../engine/call.ts";
import { attempt, enter } from "../engine/enter.ts";
import type { OptionalHandle, REPY_Handle } from "../engine/handles.ts";
import type { Pointer } from "../engine/machine.ts";
import { checkInt } from "../engine/numbers.ts";
import { POINTER_SIZE } from "../engine/wasm.ts";
import { callPlugin, lend, steal } from "./callbacks.ts";
import { isNull } from "./varargs.ts";

/** One frozen module. */
export interface _frozen {
  readonly name: string;
  /** A marshalled code object. */
  readonly code: Uint8Array;
  /** How much of `code` to use: all of it by default. A negative size marks a package, as it once did in C. */
  readonly size?: number;
  readonly is_package?: boolean;
}

/** One module that is written in TypeScript. */
export interface _inittab {
  readonly name: string;
  /** Runs on the first import. It returns the module, or leaves it in `sys.modules` as {@link Py_InitModule} does. */
  readonly initfunc: (() => OptionalHandle) | (() => void);
}

/** C ends a table with an empty entry, which is allowed here, and not needed. */
type Table<Entry> = readonly (Entry | { readonly name: null } | null)[];

function entriesOf<Entry extends { name: string }>(py: Call, table: Table<Entry>): Entry[] {
  if (!Array.isArray(table)) py.raise("TypeError", "the table must be an array");
  const end = table.findIndex((entry: Table<Entry>[number]) => isNull(entry?.name));
  return table.slice(0, end < 0 ? undefined : end) as Entry[];
}

const FROZEN_SIZE = 4 * POINTER_SIZE;

/** One block: the records, the empty one that ends them, and then their names and code. */
function packFrozen(py: Call, table: Table<_frozen>): Pointer {
  const records = entriesOf(py, table).map(({ name, code, size, is_package }) => {
    const length = size === undefined ? py.checkString(code).length : checkInt(py, size);
    const isPackage = Boolean(is_package) || length < 0;
    return { name: py.cBytes(name), code: py.cBytes(code, Math.abs(length)), isPackage };
  });
  const tableSize = (records.length + 1) * FROZEN_SIZE;
  const block = py.c.calloc(
    records.reduce((sum, { name, code }) => sum + name.length + 1 + code.length, tableSize),
    1,
  );
  if (block === 0) py.raise("MemoryError", "there is no room for the frozen modules");
  let free = block + tableSize;
  records.forEach(({ name, code, isPackage }, index) => {
    const codeAddress = free + name.length + 1;
    py.wasm.setWords(block + index * FROZEN_SIZE, [free, codeAddress, code.length, Number(isPackage)]);
    py.wasm.write(free, name);
    py.wasm.write(codeAddress, code);
    free = codeAddress + code.length;
  });
  return block;
}

const frozenTables = new WeakMap<PluginScope, Table<_frozen> | null>();

/**
 * The plugin's table of frozen modules, `null` at first. An import cannot be assigned to, so it lies in `value`.
 *
 * @example
 * PyImport_FrozenModules.value = [{ name: "spells", code: marshalledCode }];
 */
export const PyImport_FrozenModules = {
  get value(): Table<_frozen> | null {
    return frozenTables.get(requireScope("PyImport_FrozenModules")) ?? null;
  },
  set value(table: Table<_frozen> | null) {
    enter("PyImport_FrozenModules", (py) => {
      py.context.setFrozenTable(table ? packFrozen(py, table) : 0);
      frozenTables.set(py.context.scope, table && Object.freeze([...table]));
    });
  },
};

/** Runs a frozen module, again if it was loaded. It returns 1, or 0 if there is none of that name, or -1 if it fails. */
export const PyImport_ImportFrozenModule = (name: CString): number =>
  attempt("PyImport_ImportFrozenModule", -1, (py) =>
    py.checked(py.c.PyImport_ImportFrozenModule(py.cString(name))),
  );

/** A function for Python that calls the plugin and takes over the handle that it returns. Nothing means `None`. */
function pluginFunction(
  py: Call,
  name: string,
  callback: (args: REPY_Handle, kwargs: REPY_Handle) => unknown,
): Pointer {
  return py.engine.hostValues.createFunction(py, name, (inner, args, kwargs) => {
    const result = callPlugin(inner, () => callback(lend(inner, args), lend(inner, kwargs)));
    return isNull(result) ? inner.none : steal(inner, result);
  });
}

/** Adds several modules as {@link PyImport_AppendInittab} does: all of them and 0, or none and -1. */
export const PyImport_ExtendInittab = (table: Table<_inittab>): number =>
  attempt("PyImport_ExtendInittab", -1, (py) => {
    const entries = entriesOf(py, table).map(({ name, initfunc }) => {
      if (typeof initfunc !== "function") py.raise("TypeError", `the module "${name}" has no init function`);
      return [py.cStr(name), pluginFunction(py, "initfunc", () => initfunc())];
    });
    for (const entry of entries) py.helper("append_inittab", ...entry);
    return 0;
  });

/** Lets Python import a module that `initfunc` makes on first use. Unlike in C, it works at any time. It returns 0, or -1. */
export const PyImport_AppendInittab = (name: string, initfunc: _inittab["initfunc"]): number =>
  PyImport_ExtendInittab([{ name, initfunc }]);

/**
 * A module's function, written the C way. `args` is a tuple and `kwargs` a dict or 0; both are lent for the call. It
 * returns a handle, which Python takes over, or nothing for `None`. It fails by throwing, or by returning 0 after a
 * call that failed.
 */
export type PyCFunction = (self: REPY_Handle, args: REPY_Handle, kwargs: REPY_Handle) => OptionalHandle;

/** Adds functions to the module of that name, making it if need be, and gives a borrowed handle to it. */
export const Py_InitModule = (
  name: CString,
  methods: Readonly<Record<string, PyCFunction>> | null,
): REPY_Handle =>
  attempt("Py_InitModule", 0, (py) => {
    const module = py.hold(py.c.PyImport_AddModule(py.cString(name)));
    const self = py.borrowedHandle(module);
    for (const [key, method] of Object.entries(methods ?? {})) {
      py.builtin(
        "setattr",
        module,
        py.str(key),
        pluginFunction(py, key, (args, kwargs) => method(self, args, kwargs)),
      );
    }
    return self;
  });
