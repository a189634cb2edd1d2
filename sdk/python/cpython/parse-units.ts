/** For each unit of a parsing format: where CPython is to put its value, and how to read that afterwards. */
import { BUFFER_STRUCT_SIZE, type Call } from "../engine/call.ts";
import type { Pointer } from "../engine/machine.ts";
import { POINTER_SIZE } from "../engine/wasm.ts";
import { callPlugin } from "./callbacks.ts";
import type { ArgumentList, VaList } from "./varargs.ts";

interface Parse {
  readonly py: Call;
  readonly inputs: ArgumentList;
  readonly list: VaList;
}

/** Adds a unit's addresses to the list. The result reads its value, once CPython has stored it. */
type Output = (parse: Parse, unit: string) => () => unknown;

function addSlot({ py, list }: Parse, size = POINTER_SIZE): Pointer {
  const slot = py.allocate(size);
  list.pointer(slot);
  return slot;
}

const scalar =
  (size: number, read: (view: DataView, at: number) => unknown): Output =>
  (parse) => {
    const slot = addSlot(parse, size);
    return () => read(parse.py.wasm.view, slot);
  };

const pointerTo =
  (read: (py: Call, pointer: Pointer) => unknown): Output =>
  (parse) => {
    const slot = addSlot(parse);
    return () => {
      const pointer = parse.py.wasm.word(slot);
      return pointer === 0 ? null : read(parse.py, pointer);
    };
  };

const byte = scalar(1, (view, at) => view.getUint8(at));
const int = scalar(4, (view, at) => view.getInt32(at, true));
const unsignedInt = scalar(4, (view, at) => view.getUint32(at, true));
const text = pointerTo((py, pointer) => py.wasm.readText(pointer));
const object = pointerTo((py, pointer) => py.borrowedHandle(pointer));

const unicode = pointerTo((py, pointer) => {
  if (pointer === py.none) return null;
  return py.isInstance(pointer, "PyUnicode_Type")
    ? py.toText(pointer)
    : py.raise("TypeError", "argument must be str or None");
});

const counted: Output = (parse) => {
  const [data, length] = [addSlot(parse), addSlot(parse)];
  const { wasm } = parse.py;
  return () => (wasm.word(data) === 0 ? null : wasm.read(wasm.word(data), wasm.word(length)));
};

const buffer: Output = (parse, unit) => {
  const { py } = parse;
  const slot = addSlot(parse, BUFFER_STRUCT_SIZE);
  py.defer(() => py.c.PyBuffer_Release(slot));
  return () => (unit === "z*" && py.wasm.word(slot) === 0 ? null : py.copyBuffer(slot));
};

/** With `#`, a `Uint8Array` after the encoding is the buffer to fill. Otherwise CPython allocates one. */
const encoded: Output = (parse, unit) => {
  const { py, inputs, list } = parse;
  list.string(inputs.take(unit));
  const data = addSlot(parse);
  const length = unit.endsWith("#") ? addSlot(parse) : 0;
  const given =
    length !== 0 && inputs.peek() instanceof Uint8Array ? (inputs.take(unit) as Uint8Array) : undefined;
  if (given) {
    py.wasm.setWords(data, [py.allocate(given.length)]);
    py.wasm.setWords(length, [given.length]);
  } else {
    py.defer(() => py.c.PyMem_Free(py.wasm.word(data)));
  }
  return () => {
    const bytes = py.wasm.read(py.wasm.word(data), length === 0 ? undefined : py.wasm.word(length));
    given?.set(bytes);
    given?.fill(0, bytes.length, bytes.length + 1);
    return bytes;
  };
};

const typed: Output = (parse, unit) => {
  const { py, inputs, list } = parse;
  const type = py.read(inputs.take(unit) as number);
  if (!py.isInstance(type, "PyType_Type")) py.raise("TypeError", '"O!" needs the handle of a type');
  list.pointer(type);
  return object(parse, unit);
};

const converted: Output = ({ py, inputs, list }, unit) => {
  const convert = inputs.takeFunction(unit);
  const { hostValues } = py.engine;
  let value: unknown;
  list.pointer(hostValues.parseConverter);
  list.pointer(
    hostValues.converter(py, (inner, given) => {
      value = callPlugin(inner, () => convert(inner.borrowedHandle(given)));
      return value === null ? inner.raise("TypeError", "the converter refused the argument") : 1;
    }),
  );
  return () => value;
};

// prettier-ignore
export const OUTPUTS: Readonly<Record<string, Output>> = {
  b: byte, B: byte, c: byte,
  h: scalar(2, (view, at) => view.getInt16(at, true)),
  H: scalar(2, (view, at) => view.getUint16(at, true)),
  i: int, l: int, n: int, C: int, p: int,
  I: unsignedInt, k: unsignedInt,
  L: scalar(8, (view, at) => view.getBigInt64(at, true)),
  K: scalar(8, (view, at) => view.getBigUint64(at, true)),
  f: scalar(4, (view, at) => view.getFloat32(at, true)),
  d: scalar(8, (view, at) => view.getFloat64(at, true)),
  D: scalar(16, (view, at) => [view.getFloat64(at, true), view.getFloat64(at + 8, true)]),
  s: text, z: text,
  y: pointerTo((py, pointer) => py.wasm.read(pointer)),
  "s#": counted, "z#": counted, "y#": counted,
  "s*": buffer, "z*": buffer, "y*": buffer, "w*": buffer, "t#": buffer, w: buffer, "w#": buffer,
  u: unicode, "u#": unicode, Z: unicode, "Z#": unicode,
  es: encoded, et: encoded, "es#": encoded, "et#": encoded,
  O: object, S: object, U: object, Y: object,
  "O!": typed,
  "O&": converted,
};

/** Units that CPython has dropped, and those that do their work now. */
// prettier-ignore
export const SUCCESSORS: Readonly<Record<string, string>> = {
  u: "U", "u#": "U", Z: "O", "Z#": "O", "t#": "y*", w: "w*", "w#": "w*",
};
