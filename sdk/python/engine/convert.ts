/** Plain values cross between the languages as copies. Functions and other objects cross by reference. */
import { types } from "node:util";
import { Text } from "../../short/text.ts";
import type { Call } from "./call.ts";
import type { Pointer } from "./machine.ts";

type AnyFunction = (...args: unknown[]) => unknown;

const MAX_DEPTH = 100;

function checkDepth(py: Call, depth: number): void {
  if (depth > MAX_DEPTH)
    py.raise("ValueError", `the value contains itself, or is nested over ${MAX_DEPTH} deep`);
}

/** Game state looks like data, but is read through getters, and only as far as it is asked for. */
function isRecord(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype !== null) return false;
  return Object.values(Object.getOwnPropertyDescriptors(value)).every((property) => "value" in property);
}

export function byReference(py: Call, value: unknown): Pointer {
  return py.helper(value instanceof Text ? "Text" : "HostObject", py.engine.hostValues.wrap(py, value));
}

function objectToPython(py: Call, value: object, depth: number): Pointer {
  checkDepth(py, depth);
  const convert = (item: unknown): Pointer => toPython(py, item, depth + 1);
  if (types.isProxy(value)) return byReference(py, value);
  if (value instanceof Uint8Array) return py.bytes(value);
  if (Array.isArray(value)) return py.own(py.c.PySequence_List(py.tuple(Array.from(value, convert))));
  if (value instanceof Set) return py.builtin("set", py.tuple(Array.from(value, convert)));
  if (!(value instanceof Map) && !isRecord(value)) return byReference(py, value);
  const dict = py.dict();
  for (const [key, item] of value instanceof Map ? value : Object.entries(value)) {
    py.setItem(dict, convert(key), convert(item));
  }
  return dict;
}

/** Keyword arguments arrive as one last object, which is how JavaScript passes options. */
export function functionToPython(py: Call, name: string, implementation: AnyFunction): Pointer {
  return py.engine.hostValues.createFunction(py, name, (inner, args, kwargs) => {
    const hasKeywords = kwargs !== 0 && inner.toBoolean(kwargs);
    const values = [...inner.items(args), ...(hasKeywords ? [kwargs] : [])].map((item) =>
      fromPython(inner, item),
    );
    return toPython(inner, implementation(...values));
  });
}

export function toPython(py: Call, value: unknown, depth = 0): Pointer {
  switch (typeof value) {
    case "undefined":
      return py.none;
    case "boolean":
      return py.bool(value);
    case "number":
      return Number.isSafeInteger(value) ? py.int(value) : py.float(value);
    case "bigint":
      return py.int(value);
    case "string":
      return py.str(value);
    case "function":
      return functionToPython(py, value.name, value as AnyFunction);
    case "symbol":
      return byReference(py, value);
    case "object":
      return value === null ? py.none : objectToPython(py, value, depth);
  }
}

function intFromPython(py: Call, object: Pointer): number | bigint {
  const value = py.toBigInt(object);
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

function dictFromPython(py: Call, object: Pointer, depth: number): object {
  const pairs = fromPython(py, py.own(py.c.PyDict_Items(object)), depth - 1) as [unknown, unknown][];
  return pairs.every(([key]) => typeof key === "string")
    ? Object.fromEntries(pairs as [string, unknown][])
    : new Map(pairs);
}

/** The function runs in the plugin that it came from, whoever calls it, and lasts until that plugin unloads. */
function functionFromPython({ engine, context }: Call, object: Pointer): AnyFunction {
  const handle = context.handles.keep(object);
  return (...args) =>
    engine.run(context, (py) => {
      const values = py.tuple(args.map((value) => toPython(py, value)));
      return fromPython(py, py.own(py.c.PyObject_Call(py.read(handle), values, 0))) ?? undefined;
    });
}

export function fromPython(py: Call, object: Pointer, depth = 0): unknown {
  const { variables } = py.wasm;
  if (object === py.none) return null;
  checkDepth(py, depth);
  switch (py.c.Py_TYPE(object)) {
    case variables.PyBool_Type:
      return py.toBoolean(object);
    case variables.PyLong_Type:
      return intFromPython(py, object);
    case variables.PyFloat_Type:
      return py.c.PyFloat_AsDouble(object);
    case variables.PyUnicode_Type:
      return py.toText(object);
    case variables.PyBytes_Type:
      return py.toBytes(object);
    case variables.PyList_Type:
    case variables.PyTuple_Type:
      return py.items(object).map((item) => fromPython(py, item, depth + 1));
    case variables.PyDict_Type:
      return dictFromPython(py, object, depth);
    case variables.PyCapsule_Type:
      return py.checked(py.engine.hostValues.unwrap(object));
    default:
      if (py.c.PyCallable_Check(object) === 1) return functionFromPython(py, object);
      return fromPython(py, py.helper("simplify", object), depth + 1);
  }
}
