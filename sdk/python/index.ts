/** `eztr-ts/python`: Python for plugins. The host starts it before a plugin that imports this, so nothing here awaits. */

// The easy way
export { importPython } from "./modules.ts";

// REPY
export type { REPY_Handle } from "./engine/handles.ts";
export * from "./repy/code.ts";
export * from "./repy/containers.ts";
export * from "./repy/errors.ts";
export * from "./repy/handles.ts";
export * from "./repy/memory.ts";
export * from "./repy/objects.ts";
export * from "./repy/values.ts";
export { recomp_alloc, recomp_free } from "../game/heap.ts";

// The utilities of CPython's C API
export * from "./cpython/build.ts";
export { fclose, type FILE, fopen, rewind, stderr, stdin, stdout } from "./cpython/files.ts";
export * from "./cpython/imports.ts";
export * from "./cpython/marshal.ts";
export * from "./cpython/module-tables.ts";
export * from "./cpython/os.ts";
export * from "./cpython/parse.ts";
export * from "./cpython/process.ts";
export * from "./cpython/reflection.ts";
export * from "./cpython/strings.ts";
export * from "./cpython/sys.ts";
