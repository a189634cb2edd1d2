/** Python's `marshal` format, in which numbers are little-endian. */
import { bytesOf, type Call, type CString } from "../engine/call.ts";
import { attempt } from "../engine/enter.ts";
import type { REPY_Handle } from "../engine/handles.ts";
import type { Pointer } from "../engine/machine.ts";
import { checkInt, checkInteger } from "../engine/numbers.ts";
import { type FILE, fileOf } from "./files.ts";

/** The newest version of the format. */
export const Py_MARSHAL_VERSION = 5;

/** CPython's writers report nothing, and would leave the bytes in a buffer. */
function flush(py: Call, file: Pointer): void {
  if (py.c.fflush(file) !== 0 || py.c.ferror(file) !== 0)
    py.raise("OSError", "the file could not be written");
}

/** Writes the low 32 bits of an integer. */
export function PyMarshal_WriteLongToFile(
  value: number | bigint,
  file: FILE,
  version = Py_MARSHAL_VERSION,
): void {
  attempt("PyMarshal_WriteLongToFile", undefined, (py) => {
    py.c.PyMarshal_WriteLongToFile(
      Number(BigInt.asIntN(32, checkInteger(py, value))),
      fileOf(py, file),
      checkInt(py, version),
    );
    flush(py, fileOf(py, file));
  });
}

/** Writes an object. One that cannot be marshalled stores a `ValueError`, and writes nothing. */
export function PyMarshal_WriteObjectToFile(
  value: REPY_Handle,
  file: FILE,
  version = Py_MARSHAL_VERSION,
): void {
  attempt("PyMarshal_WriteObjectToFile", undefined, (py) => {
    const object = py.read(value);
    // Only the form that writes to memory reports such an object.
    py.own(py.c.PyMarshal_WriteObjectToString(object, checkInt(py, version)));
    py.checked(py.c.PyMarshal_WriteObjectToFile(object, fileOf(py, file), checkInt(py, version)));
    flush(py, fileOf(py, file));
  });
}

/** A handle to the `bytes` that an object marshals to. `REPY_CastByteStr` copies them out. */
export const PyMarshal_WriteObjectToString = (
  value: REPY_Handle,
  version = Py_MARSHAL_VERSION,
): REPY_Handle =>
  attempt("PyMarshal_WriteObjectToString", 0, (py) =>
    py.newHandle(py.c.PyMarshal_WriteObjectToString(py.read(value), checkInt(py, version))),
  );

/** Reads a signed 32-bit integer. At the end of the file it gives -1, and stores an `EOFError`. */
export const PyMarshal_ReadLongFromFile = (file: FILE): number =>
  attempt("PyMarshal_ReadLongFromFile", -1, (py) =>
    py.checked(py.c.PyMarshal_ReadLongFromFile(fileOf(py, file))),
  );

/** {@link PyMarshal_ReadLongFromFile} for 16 bits. */
export const PyMarshal_ReadShortFromFile = (file: FILE): number =>
  attempt("PyMarshal_ReadShortFromFile", -1, (py) =>
    py.checked(py.c.PyMarshal_ReadShortFromFile(fileOf(py, file))),
  );

/** Reads the next object. */
export const PyMarshal_ReadObjectFromFile = (file: FILE): REPY_Handle =>
  attempt("PyMarshal_ReadObjectFromFile", 0, (py) =>
    py.newHandle(py.c.PyMarshal_ReadObjectFromFile(fileOf(py, file))),
  );

/** Reads the next object in one go, which may use up the rest of the file. */
export const PyMarshal_ReadLastObjectFromFile = (file: FILE): REPY_Handle =>
  attempt("PyMarshal_ReadLastObjectFromFile", 0, (py) =>
    py.newHandle(py.c.PyMarshal_ReadLastObjectFromFile(fileOf(py, file))),
  );

/** Reads an object from the first `length` bytes, or from all of them. */
export const PyMarshal_ReadObjectFromString = (data: CString, length?: number): REPY_Handle =>
  attempt("PyMarshal_ReadObjectFromString", 0, (py) => {
    const bytes = py.cBytes(data, length ?? bytesOf(py.checkString(data)).length);
    return py.newHandle(py.c.PyMarshal_ReadObjectFromString(py.cString(bytes), bytes.length));
  });
