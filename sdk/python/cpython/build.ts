import type { Call, CString } from "../engine/call.ts";
import { attempt } from "../engine/enter.ts";
import type { OptionalHandle, REPY_Handle } from "../engine/handles.ts";
import type { Pointer } from "../engine/machine.ts";
import { checkInt, checkNumber } from "../engine/numbers.ts";
import { callPlugin, steal } from "./callbacks.ts";
import { ArgumentList, formatText, isNull, VaList } from "./varargs.ts";

const UNIT = /[szyuU]#?|[OSN]&?|[^]/g;
const PUNCTUATION = "()[]{} \t,:";

/** What one call builds from. */
interface Build {
  readonly py: Call;
  readonly args: ArgumentList;
  readonly list: VaList;
}

/** CPython would read past the end of the data, given a length that is too great. */
function addLength({ py, args, list }: Build, unit: string, available: number | undefined): void {
  if (!unit.endsWith("#")) return;
  const length = checkInt(py, args.take(unit));
  if (length > (available ?? length))
    py.raise("ValueError", `"${unit}" got the length ${length} for only ${available ?? 0}`);
  list.int(length);
}

function complexOf(py: Call, value: unknown): Pointer {
  const { real, imag } = Object(value) as { real?: unknown; imag?: unknown };
  const parts = new VaList(py);
  for (const part of Array.isArray(value) ? [value[0], value[1]] : [real, imag])
    parts.double(checkNumber(py, part));
  return parts.pack();
}

function addConverter({ py, args, list }: Build, unit: string): void {
  const [convert, anything] = [args.takeFunction(unit), args.take(unit)];
  const { hostValues } = py.engine;
  list.pointer(hostValues.buildConverter);
  list.pointer(
    hostValues.converter(py, (inner) => {
      const result = callPlugin(inner, () => convert(anything));
      return isNull(result)
        ? inner.raise("SystemError", "the converter returned no object")
        : steal(inner, result);
    }),
  );
}

/** Packs the arguments of one unit. */
function addUnit(build: Build, unit: string): void {
  const { py, args, list } = build;
  if (unit.endsWith("&")) {
    addConverter(build, unit);
    return;
  }
  const value = args.take(unit);
  const is = (letters: string): boolean => letters.includes(unit.charAt(0));
  if (is("bBhHiIlknp")) list.int(value);
  else if (is("cC")) list.character(value);
  else if (is("LK")) list.longLong(value);
  else if (is("df")) list.double(value);
  else if (is("D")) list.pointer(complexOf(py, value));
  else if (is("szyU")) addLength(build, unit, list.string(value));
  else if (is("u")) {
    list.pointer(isNull(value) ? 0 : py.wideString(value as string));
    addLength(build, unit, isNull(value) ? undefined : Array.from(value as string).length);
  } else
    list.pointer(is("N") && !isNull(value) ? steal(py, value) : py.readOptional(value as OptionalHandle));
}

function buildValue(py: Call, format: CString, values: readonly unknown[]): REPY_Handle {
  const text = formatText(py, format);
  const units = (text.match(UNIT) ?? []).filter((unit) => !PUNCTUATION.includes(unit));
  const unknown = units.find((unit) => !/^[bBhHiIlknpcCLKdfDszyUuOSN]/.test(unit));
  if (unknown !== undefined) py.raise("SystemError", `bad format char '${unknown}' passed to Py_BuildValue`);
  checkBrackets(py, text);
  const build = { py, args: new ArgumentList(py, values), list: new VaList(py) };
  for (const unit of units) addUnit(build, unit);
  build.args.end();
  // It is the handle that "N" gives up, so CPython is to add a reference of its own.
  return py.newHandle(py.c.Py_VaBuildValue(py.cString(text.replaceAll("N", "O")), build.list.pack()));
}

function checkBrackets(py: Call, format: string): void {
  const expected: string[] = [];
  const balanced = Array.from(format).every((character) => {
    if ("([{".includes(character)) expected.push(")]}".charAt("([{".indexOf(character)));
    return !")]}".includes(character) || expected.pop() === character;
  });
  if (!balanced || expected.length > 0) py.raise("SystemError", "unmatched paren in format");
}

/**
 * Builds a Python value from a format, with one argument for each that C would take: `"s#"` takes the string and its
 * length. `O` takes a handle, `N` also releases it, `D` takes `[real, imaginary]`, and `O&` takes a function that
 * returns a handle, then that function's argument.
 *
 * @example
 * Py_BuildValue("{s:i,s:[dd]}", "rupees", 99, "place", 1.5, -2);
 */
export const Py_BuildValue = (format: CString, ...values: unknown[]): REPY_Handle =>
  attempt("Py_BuildValue", 0, (py) => buildValue(py, format, values));

/** {@link Py_BuildValue} with the arguments in an array. */
export const Py_VaBuildValue = (format: CString, values: readonly unknown[]): REPY_Handle =>
  attempt("Py_VaBuildValue", 0, (py) => buildValue(py, format, values));
