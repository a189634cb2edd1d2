/**
 * Parsing arguments. Output parameters become the result: an array with one value for each unit, groups flattened,
 * or `null` on failure. Only what C reads is passed: a type for `O!`, a converter for `O&`, an encoding for `es`.
 */
import type { Call, CString } from "../engine/call.ts";
import { toPython } from "../engine/convert.ts";
import { attempt } from "../engine/enter.ts";
import type { OptionalHandle, REPY_Handle } from "../engine/handles.ts";
import type { Pointer } from "../engine/machine.ts";
import { checkInt } from "../engine/numbers.ts";
import { POINTER_SIZE } from "../engine/wasm.ts";
import { OUTPUTS, SUCCESSORS } from "./parse-units.ts";
import { ArgumentList, formatText, isNull, VaList } from "./varargs.ts";

const TOKEN = /e[st]#?|[A-Za-z][#*!&]?|[^]/g;
/** CPython aborts at 30. */
const MAX_NESTING = 28;
const MAX_UNPACKED = 4096;

/** One argument: `null` for a unit, or the shapes inside a group. */
type Shape = null | Shape[];

interface Format {
  /** As today's CPython takes it. */
  readonly text: string;
  readonly shapes: Shape[];
  /** Each unit, with the index of the argument that it is part of. */
  readonly units: { readonly unit: string; readonly argument: number }[];
}

/** CPython trusts a format, and aborts on brackets that do not match. */
function readFormat(py: Call, given: CString): Format {
  const whole = formatText(py, given);
  const [body = ""] = whole.split(/[:;]/);
  const refuse = (why: string): never => py.raise("SystemError", `${why} in the format "${whole}"`);
  const tokens = body.match(TOKEN) ?? [];
  const [shapes, units]: [Shape[], Format["units"]] = [[], []];
  const open = [shapes];
  for (const token of tokens) {
    const isNested = open.length > 1;
    if (token === "(") {
      const group: Shape[] = [];
      open.at(-1)?.push(group);
      if (open.push(group) > MAX_NESTING) refuse("too many nested groups");
    } else if (token === ")" && isNested) {
      open.pop();
    } else if (Object.hasOwn(OUTPUTS, token)) {
      open.at(-1)?.push(null);
      units.push({ unit: token, argument: shapes.length - 1 });
    } else if (isNested || !"|$".includes(token)) {
      refuse(`unexpected "${token}"`);
    }
  }
  if (open.length > 1) refuse('missing ")"');
  return {
    text: tokens.map((token) => SUCCESSORS[token] ?? token).join("") + whole.slice(body.length),
    shapes,
    units,
  };
}

/** Runs one of CPython's parsers. `isGiven` tells which arguments were there: the others' units stay `undefined`. */
function parse(
  py: Call,
  { text, units }: Format,
  given: readonly unknown[],
  parser: (format: Pointer, list: Pointer) => number,
  isGiven: (argument: number) => boolean,
): unknown[] {
  const state = { py, inputs: new ArgumentList(py, given), list: new VaList(py) };
  const outputs = units.map(({ unit, argument }) => ({ argument, read: OUTPUTS[unit]?.(state, unit) }));
  state.inputs.end();
  if (py.checked(parser(py.cString(text), state.list.pack())) === 0)
    py.raise("SystemError", "the parser gave no reason");
  return outputs.map(({ argument, read }) => (isGiven(argument) ? read?.() : undefined));
}

function pinGroups(
  py: Call,
  { shapes }: Format,
  args: Pointer,
  kwargs = 0,
  keywords: readonly string[] = [],
): [Pointer, Pointer] {
  if (shapes.every((shape) => shape === null)) return [args, kwargs];
  const pinned = py.helper(
    "pin_groups",
    args,
    kwargs || py.none,
    toPython(py, shapes),
    toPython(py, keywords),
  );
  return [py.c.PyTuple_GetItem(pinned, 0), kwargs && py.c.PyTuple_GetItem(pinned, 1)];
}

/** {@link PyArg_ParseTuple} with the inputs in an array. */
export const PyArg_VaParse = (
  args: REPY_Handle,
  format: CString,
  inputs: readonly unknown[] = [],
): unknown[] | null =>
  attempt("PyArg_ParseTuple", null, (py) => {
    const given = py.read(args);
    const parsed = readFormat(py, format);
    const [tuple] = pinGroups(py, parsed, given);
    const parser = (text: Pointer, list: Pointer): number => py.c.PyArg_VaParse(tuple, text, list);
    return parse(py, parsed, inputs, parser, (argument) => argument < py.c.PyTuple_Size(tuple));
  });

/**
 * Takes a tuple apart by a format. Integers and floats come as numbers (`L` and `K` as `bigint`), `s`, `z` and `u` as
 * strings, `y`, `es` and the `#` and `*` units as bytes, objects as borrowed handles, and an optional argument that
 * was left out as `undefined`. An `O&` converter gets a handle and returns the value, or `null` to refuse it.
 *
 * @example
 * const [name, count = 1] = PyArg_ParseTuple(args, "s|i") ?? [];
 */
export const PyArg_ParseTuple = (
  args: REPY_Handle,
  format: CString,
  ...inputs: unknown[]
): unknown[] | null => PyArg_VaParse(args, format, inputs);

/** {@link PyArg_ParseTupleAndKeywords} with the inputs in an array. */
export const PyArg_VaParseTupleAndKeywords = (
  args: REPY_Handle,
  kwargs: OptionalHandle,
  format: CString,
  keywords: readonly (string | null)[],
  inputs: readonly unknown[] = [],
): unknown[] | null =>
  attempt("PyArg_ParseTupleAndKeywords", null, (py) => {
    const [givenArgs, givenKwargs] = [py.read(args), py.readOptional(kwargs)];
    const parsed = readFormat(py, format);
    if (!Array.isArray(keywords)) py.raise("TypeError", "the keywords must be an array of names");
    const end = keywords.findIndex(isNull);
    const names = keywords.slice(0, end < 0 ? undefined : end) as string[];
    const table = py.words([...names.map((name) => py.cString(name)), 0]);
    const [tuple, dict] = pinGroups(py, parsed, givenArgs, givenKwargs, names);
    const parser = (text: Pointer, list: Pointer): number =>
      py.c.PyArg_VaParseTupleAndKeywords(tuple, dict, text, table, list);
    const isNamed = (name = ""): boolean =>
      dict !== 0 && py.checked(py.c.PySequence_Contains(dict, py.str(name))) === 1;
    return parse(
      py,
      parsed,
      inputs,
      parser,
      (argument) => argument < py.c.PyTuple_Size(tuple) || isNamed(names[argument]),
    );
  });

/** {@link PyArg_ParseTuple} for a tuple and a dict of keywords, which may be 0. `keywords` names each argument in turn. */
export const PyArg_ParseTupleAndKeywords = (
  args: REPY_Handle,
  kwargs: OptionalHandle,
  format: CString,
  keywords: readonly (string | null)[],
  ...inputs: unknown[]
): unknown[] | null => PyArg_VaParseTupleAndKeywords(args, kwargs, format, keywords, inputs);

/** {@link PyArg_ParseTuple} for one object, which the format's one unit or group describes. */
export const PyArg_Parse = (
  object: OptionalHandle,
  format: CString,
  ...inputs: unknown[]
): unknown[] | null =>
  attempt("PyArg_Parse", null, (py) => {
    const given = py.readOptional(object);
    const parsed = readFormat(py, format);
    const pinned = given && py.c.PyTuple_GetItem(pinGroups(py, parsed, py.tuple([given]))[0], 0);
    return parse(
      py,
      parsed,
      inputs,
      (text, list) => py.c.PyArg_Parse(pinned, text, list),
      () => true,
    );
  });

/**
 * The items of a tuple that must have from `min` to `max` of them, as `max` borrowed handles with `undefined` for
 * those left out. `name` is for the error message.
 */
export const PyArg_UnpackTuple = (
  args: REPY_Handle,
  name: CString | null,
  min: number,
  max: number,
): (REPY_Handle | undefined)[] | null =>
  attempt("PyArg_UnpackTuple", null, (py) => {
    const tuple = py.read(args);
    const [least, most] = [checkInt(py, min), checkInt(py, max)];
    if (least < 0 || least > most || most > MAX_UNPACKED) {
      py.raise("SystemError", `${least} to ${most} is not a range between 0 and ${MAX_UNPACKED}`);
    }
    const block = py.allocate(most * POINTER_SIZE);
    const slots = Array.from({ length: most }, (_, index) => block + index * POINTER_SIZE);
    py.checked(
      py.c.PyArg_UnpackTuple(tuple, isNull(name) ? 0 : py.cString(name), least, most, py.words(slots)),
    );
    return slots.map((slot) => py.borrowedHandle(py.wasm.word(slot)) || undefined);
  });
