/** What the SDK needs of CPython compiled to WebAssembly. The host supplies it, from Pyodide. */

// prettier-ignore
export const C_FUNCTIONS = [
  "calloc", "free", "dup", "fopen", "fdopen", "fflush", "ferror", "rewind", "fclose", "PyMem_Free",
  "Py_NewInterpreter", "Py_EndInterpreter", "PyThreadState_Get", "PyThreadState_Swap", "PyThreadState_SetAsyncExc",
  "PyThread_get_thread_ident", "Py_EnterRecursiveCall", "Py_LeaveRecursiveCall",
  "Py_IncRef", "Py_DecRef", "Py_REFCNT", "Py_TYPE", "PyType_IsSubtype",
  "PyErr_Occurred", "PyErr_Clear", "PyErr_SetObject", "PyErr_GetRaisedException", "PyErr_SetRaisedException",
  "PyErr_SetFromErrnoWithFilename",
  "PyObject_Call", "PyObject_CallFunctionObjArgs", "PyObject_GetAttr", "PyObject_GetAttrString", "PyObject_SetAttr",
  "PyObject_GetItem", "PyObject_SetItem", "PyObject_DelItem", "PyObject_Size", "PyObject_IsTrue", "PySequence_Contains",
  "PyCallable_Check", "PyCapsule_New", "PyCapsule_GetPointer", "PyCFunction_NewEx",
  "PyBool_FromLong", "PyLong_FromDouble", "PyLong_FromString", "PyLong_AsLongAndOverflow", "PyNumber_ToBase",
  "PyFloat_FromDouble", "PyFloat_AsDouble",
  "PyUnicode_FromStringAndSize", "PyUnicode_AsUTF8AndSize", "PyBytes_FromStringAndSize",
  "PyObject_GetBuffer", "PyBuffer_ToContiguous", "PyBuffer_Release",
  "PyTuple_New", "PyTuple_SetItem", "PyTuple_GetItem", "PyTuple_Size", "PySequence_Tuple", "PySequence_List",
  "PyDict_New", "PyDict_Items",
  "Py_FdIsInteractive", "PySys_GetObject", "PySys_SetObject", "PySys_ResetWarnOptions", "PySys_AddWarnOption",
  "PySys_SetPath", "PySys_WriteStdout", "PySys_WriteStderr",
  "PyImport_ImportModule", "PyImport_ImportModuleLevel", "PyImport_Import", "PyImport_ReloadModule", "PyImport_AddModule",
  "PyImport_ExecCodeModule", "PyImport_GetMagicNumber", "PyImport_GetModuleDict", "PyImport_ImportFrozenModule",
  "PyMarshal_WriteLongToFile", "PyMarshal_WriteObjectToFile", "PyMarshal_WriteObjectToString",
  "PyMarshal_ReadLongFromFile", "PyMarshal_ReadShortFromFile", "PyMarshal_ReadObjectFromFile",
  "PyMarshal_ReadLastObjectFromFile", "PyMarshal_ReadObjectFromString",
  "PyArg_VaParse", "PyArg_VaParseTupleAndKeywords", "PyArg_Parse", "PyArg_UnpackTuple", "Py_VaBuildValue",
  "PyOS_vsnprintf", "PyOS_string_to_double",
  "PyEval_GetBuiltins", "PyEval_GetLocals", "PyEval_GetGlobals", "PyEval_GetFrame", "PyEval_GetFuncName", "PyEval_GetFuncDesc",
] as const;

// prettier-ignore
export const C_VARIABLES = [
  "stdin", "stdout", "stderr", "PyImport_FrozenModules", "_Py_NoneStruct",
  "PyBool_Type", "PyLong_Type", "PyFloat_Type", "PyUnicode_Type", "PyBytes_Type", "PyList_Type", "PyTuple_Type",
  "PyDict_Type", "PyCapsule_Type", "PyCode_Type", "PyType_Type",
  "PyExc_AttributeError", "PyExc_KeyboardInterrupt", "PyExc_MemoryError", "PyExc_OSError", "PyExc_OverflowError",
  "PyExc_RecursionError", "PyExc_SystemError", "PyExc_TypeError", "PyExc_ValueError",
] as const;

export type CFunction = (...args: number[]) => number;
export type CApi = Record<(typeof C_FUNCTIONS)[number], CFunction>;
export type CVariable = (typeof C_VARIABLES)[number];

/** An address in Python's memory, often that of an object. Plugins never see one: they get handles. */
export type Pointer = number;

/** Python sees the user's files in one POSIX tree, whatever the system. */
export interface FileTree {
  /** Also makes the path reachable. A relative one stays relative. */
  toPython(path: string): string;
  toHost(path: string): string;
}

export interface Machine {
  readonly functions: Readonly<CApi>;
  /** The address of each. */
  readonly variables: Readonly<Record<CVariable, Pointer>>;
  readonly files: FileTree;
  /** The folder that holds the packages `eztr` and `_eztr`. */
  readonly packageFolder: string;
  /** Where the standard library's bytecode may be kept. */
  readonly bytecodeFolder: string;
  /** All of memory. Any call that allocates may replace it. */
  heap(): Uint8Array;
  /** A C function pointer. The signature is Emscripten's: "vi" takes an int and returns nothing. */
  addFunction(implementation: (...args: number[]) => unknown, signature: string): Pointer;
  /** `poll` is called every few bytecodes while Python runs. */
  listen(listener: { poll(): void; output(stream: "stdout" | "stderr", bytes: Uint8Array): void }): void;
  /** The text of a file as an editor saved it. */
  readonly decodeSource: (bytes: Uint8Array) => string;
}
