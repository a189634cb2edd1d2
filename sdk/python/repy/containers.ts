import { attempt } from "../engine/enter.ts";
import type { OptionalHandle, REPY_Handle } from "../engine/handles.ts";
import { checkInt } from "../engine/numbers.ts";
import { type Key, readCounted, readKey, singleUse } from "./forms.ts";

/** A tuple of `size` objects. */
export const REPY_CreateTuple = (size: number, ...items: REPY_Handle[]): REPY_Handle =>
  attempt("REPY_CreateTuple", 0, (py) => py.handle(py.tuple(readCounted(py, size, items))));
/** {@link REPY_CreateTuple}, as a single-use handle. */
export const REPY_CreateTuple_SUH = singleUse(REPY_CreateTuple);

/** A tuple of a key and a value, for {@link REPY_CreateDict}. */
export const REPY_CreatePair = (key: Key, value: REPY_Handle): REPY_Handle =>
  attempt("REPY_CreatePair", 0, (py) => {
    const item = py.read(value);
    return py.handle(py.tuple([readKey(py, key), item]));
  });
/** {@link REPY_CreatePair}, as a single-use handle. */
export const REPY_CreatePair_SUH = singleUse(REPY_CreatePair);
/** {@link REPY_CreatePair} with a string for the key. */
export const REPY_CreatePairCStr = REPY_CreatePair;
/** {@link REPY_CreatePairCStr}, as a single-use handle. */
export const REPY_CreatePairCStr_SUH = REPY_CreatePair_SUH;

/** A dict of `size` pairs. */
export const REPY_CreateDict = (size = 0, ...pairs: REPY_Handle[]): REPY_Handle =>
  attempt("REPY_CreateDict", 0, (py) =>
    py.handle(py.builtin("dict", py.tuple(readCounted(py, size, pairs)))),
  );
/** {@link REPY_CreateDict}, as a single-use handle. */
export const REPY_CreateDict_SUH = singleUse(REPY_CreateDict);

/** Python's `dict[key]`. A missing key is a `KeyError`. */
export const REPY_DictGet = (dict: REPY_Handle, key: Key): REPY_Handle =>
  attempt("REPY_DictGet", 0, (py) => py.newHandle(py.c.PyObject_GetItem(py.read(dict), readKey(py, key))));
/** {@link REPY_DictGet} with a string for the key. */
export const REPY_DictGetCStr = REPY_DictGet;

/** Python's `dict[key] = value`. It says whether that succeeded. */
export const REPY_DictSet = (dict: REPY_Handle, key: Key, value: REPY_Handle): boolean =>
  attempt("REPY_DictSet", false, (py) => {
    const item = py.read(value);
    py.setItem(py.read(dict), readKey(py, key), item);
    return true;
  });
/** {@link REPY_DictSet} with a string for the key. */
export const REPY_DictSetCStr = REPY_DictSet;

/** Python's `key in dict`. */
export const REPY_DictHas = (dict: REPY_Handle, key: Key): boolean =>
  attempt(
    "REPY_DictHas",
    false,
    (py) => py.checked(py.c.PySequence_Contains(py.read(dict), readKey(py, key))) === 1,
  );
/** {@link REPY_DictHas} with a string for the key. */
export const REPY_DictHasCStr = REPY_DictHas;

/** Python's `del dict[key]`. It says whether that succeeded. */
export const REPY_DictDel = (dict: REPY_Handle, key: Key): boolean =>
  attempt(
    "REPY_DictDel",
    false,
    (py) => py.checked(py.c.PyObject_DelItem(py.read(dict), readKey(py, key))) === 0,
  );
/** {@link REPY_DictDel} with a string for the key. */
export const REPY_DictDelCStr = REPY_DictDel;

/** Python's `len`. */
export const REPY_Len = (object: REPY_Handle): number =>
  attempt("REPY_Len", 0, (py) => py.checked(py.c.PyObject_Size(py.read(object))));

/** Python's `tuple[index]`. A negative index counts from the end. */
export const REPY_TupleGetIndexS32 = (tuple: REPY_Handle, index: number): REPY_Handle =>
  attempt("REPY_TupleGetIndexS32", 0, (py) =>
    py.newHandle(py.c.PyObject_GetItem(py.read(tuple), py.int(checkInt(py, index)))),
  );

/** Python's `iter`. */
export const REPY_Iter = (object: REPY_Handle): REPY_Handle =>
  attempt("REPY_Iter", 0, (py) => py.handle(py.builtin("iter", py.read(object))));

/** Python's `next`. At the end it gives the default; without one it gives 0, quietly if `swallowStop` is set. */
export const REPY_Next = (
  iterator: REPY_Handle,
  fallback?: OptionalHandle,
  swallowStop: boolean | number = false,
): REPY_Handle =>
  attempt("REPY_Next", 0, (py) => {
    const end = swallowStop ? py.builtin("object") : 0;
    const last = py.readOptional(fallback) || end;
    const item = py.builtin("next", py.read(iterator), ...(last ? [last] : []));
    return item === end ? 0 : py.handle(item);
  });
