/** The little of C's stdio that the chapter's `FILE*` parameters need. */
import { EztrError } from "../../errors.ts";
import { type Call, type CString, RAISED } from "../engine/call.ts";
import { attempt } from "../engine/enter.ts";
import type { Pointer } from "../engine/machine.ts";

/** An open file. It is closed when the plugin unloads, if not before. */
export type FILE = number;

/** Standard input, which is always at its end. */
export const stdin: FILE = 1;
/** Standard output, which goes to the plugin's log. */
export const stdout: FILE = 2;
/** Standard error, which goes to the plugin's log as warnings. */
export const stderr: FILE = 3;

/** By file descriptor, which is one less than the `FILE`, since 0 is `NULL`. */
const STANDARD_STREAMS = ["stdin", "stdout", "stderr"] as const;

export function fileOf(py: Call, file: FILE): Pointer {
  const standard = STANDARD_STREAMS[file - stdin];
  if (standard) return py.wasm.word(py.wasm.variables[standard]);
  if (py.context.files.has(file)) return file;
  const cause = `The plugin "${py.context.scope.id}" has no open file ${file}.`;
  throw new EztrError(
    "bad-python-file",
    cause,
    "Pass what fopen returned, unless that was 0, and before fclose.",
  );
}

function keepFile(py: Call, file: Pointer, name: Pointer): FILE {
  if (file === 0) {
    py.c.PyErr_SetFromErrnoWithFilename(py.wasm.word(py.wasm.variables.PyExc_OSError), name);
    throw RAISED;
  }
  py.context.files.add(file >>> 0);
  return file >>> 0;
}

/** The file has a descriptor of its own, so that closing it leaves Python's file open. */
export function fileForDescriptor(py: Call, descriptor: number, mode: string): FILE {
  if (descriptor < STANDARD_STREAMS.length) return stdin + descriptor;
  return keepFile(py, py.c.fdopen(py.c.dup(descriptor), py.cString(mode)), 0);
}

/** Opens a file, with a mode such as "rb" or "wb", or returns 0. A relative path starts from the plugin's folder. */
export const fopen = (path: CString, mode: CString): FILE =>
  attempt("fopen", 0, (py) => {
    const name = py.cString(py.path(path));
    return keepFile(py, py.c.fopen(name, py.cString(mode)), name);
  });

/** Goes back to the start of a file. */
export function rewind(file: FILE): void {
  attempt("rewind", 0, (py) => py.c.rewind(fileOf(py, file)));
}

/** Closes a file, and returns 0 on success. The standard streams serve all plugins, and stay open. */
export const fclose = (file: FILE): number =>
  attempt("fclose", -1, (py) => {
    const pointer = fileOf(py, file);
    return py.context.files.delete(file) ? py.c.fclose(pointer) : 0;
  });
