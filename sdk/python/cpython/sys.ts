/** The plugin's own `sys` module. Each reload starts with a fresh one. */
import { delimiter } from "node:path";
import type { CString } from "../engine/call.ts";
import { fromPython } from "../engine/convert.ts";
import { attempt } from "../engine/enter.ts";
import type { OptionalHandle, REPY_Handle } from "../engine/handles.ts";
import { type FILE, fileForDescriptor, fileOf, stderr, stdout } from "./files.ts";
import { packPrintf } from "./printf.ts";

/** A borrowed handle to `sys.<name>`, or 0, with no error, if there is none. */
export const PySys_GetObject = (name: CString): REPY_Handle =>
  attempt("PySys_GetObject", 0, (py) => py.borrowedHandle(py.c.PySys_GetObject(py.cString(name))));

/** Sets `sys.<name>`, or deletes it when given 0. It returns 0, or -1 on failure. */
export const PySys_SetObject = (name: CString, value: OptionalHandle): number =>
  attempt("PySys_SetObject", -1, (py) => {
    const object = py.readOptional(value);
    return py.checked(py.c.PySys_SetObject(py.cString(name), object));
  });

/** The file behind `sys.<name>`, or `fallback` if that is missing or is no real file. */
export const PySys_GetFile = (name: CString, fallback: FILE | null): FILE =>
  attempt("PySys_GetFile", 0, (py) => {
    const found = fromPython(py, py.helper("file_descriptor", py.cStr(name))) as [number, string] | null;
    return found ? fileForDescriptor(py, ...found) : (fallback ?? 0);
  });

/** Empties `sys.warnoptions`. */
export function PySys_ResetWarnOptions(): void {
  attempt("PySys_ResetWarnOptions", 0, (py) => py.checked(py.c.PySys_ResetWarnOptions()));
}

/** Appends to `sys.warnoptions`. */
export function PySys_AddWarnOption(option: string): void {
  attempt("PySys_AddWarnOption", 0, (py) => py.checked(py.c.PySys_AddWarnOption(py.wideString(option))));
}

/**
 * Replaces `sys.path` with a list of paths, parted by `:`, or by `;` on Windows. As in C, that drops the standard
 * library from it: `REPY_AddCStrToSysPath` only adds.
 */
export function PySys_SetPath(path: CString): void {
  attempt("PySys_SetPath", 0, (py) => {
    const entries = py.toText(py.cStr(path)).split(delimiter);
    return py.checked(py.c.PySys_SetPath(py.wideString(entries.map((entry) => py.path(entry)).join(":"))));
  });
}

function write(
  name: "PySys_WriteStdout" | "PySys_WriteStderr",
  fallback: FILE,
  format: CString,
  values: unknown[],
): void {
  attempt(name, 0, (py) => {
    py.c[name](py.cString(format), packPrintf(py, format, values));
    // CPython turns to C's own stream, which is buffered, when that of `sys` fails.
    return py.c.fflush(fileOf(py, fallback));
  });
}

/** Formats as printf does and writes to `sys.stdout`, which is the plugin's log. It cuts the text at 1000 bytes. */
export function PySys_WriteStdout(format: CString, ...values: unknown[]): void {
  write("PySys_WriteStdout", stdout, format, values);
}

/** {@link PySys_WriteStdout} for `sys.stderr`, which the log shows as warnings. */
export function PySys_WriteStderr(format: CString, ...values: unknown[]): void {
  write("PySys_WriteStderr", stderr, format, values);
}
