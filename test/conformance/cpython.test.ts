/** Results recorded from native CPython 3.11, through its C API. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as py from "../../sdk/python/index.ts";
import { bytes, hexOf, repr, takeError, usePython, value } from "../python/support.ts";

usePython();

const ROWS = readFileSync(new URL("fixtures/cpython.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

const float = (literal) => Number(literal.replace("inf", "Infinity"));

/** From a tagged value to what the API takes or gives. The other tags hold that already. */
const UNTAG = {
  i64: BigInt,
  u64: BigInt,
  double: float,
  hex: bytes,
  py: value,
  null: () => null,
  unset: () => undefined,
};

function untag(tagged) {
  const [[tag, content]] = Object.entries(tagged);
  return tag in UNTAG ? UNTAG[tag](content) : content;
}

function expectValues(row, values) {
  expect(values === null).toBe("error" in row);
  if (values === null) return;
  // C strings come as strings and objects as handles, where the rows have bytes and reprs.
  const comparable = values.map((parsed, index) => {
    const expected = row.values[index] ?? {};
    if ("repr" in expected) return repr(parsed);
    return "hex" in expected ? bytes(hexOf(parsed)) : parsed;
  });
  expect(comparable).toStrictEqual(row.values.map(untag));
}

function expectObject(row, handle) {
  expect(handle === 0 ? undefined : repr(handle)).toBe(row.repr);
}

const inputsOf = ({ format, inputs = [] }) =>
  (format.match(/O!|e[st]/g) ?? []).map((unit, index) =>
    unit === "O!" ? value(inputs[index]) : inputs[index],
  );

const OPERATIONS = {
  build: (row) => expectObject(row, py.Py_BuildValue(row.format, ...row.args.map(untag))),
  parse: (row) => expectValues(row, py.PyArg_ParseTuple(value(row.tuple), row.format, ...inputsOf(row))),
  parse_kw(row) {
    const [args, kwargs] = [value(row.tuple), row.kwargs === null ? 0 : value(row.kwargs)];
    expectValues(
      row,
      py.PyArg_ParseTupleAndKeywords(args, kwargs, row.format, row.keywords, ...inputsOf(row)),
    );
  },
  marshal(row) {
    const written = py.PyMarshal_WriteObjectToString(value(row.source), row.version);
    const data = written && py.REPY_CastByteStr(written);
    if ("hex" in row) expect(hexOf(data)).toBe(row.hex);
    expectObject(row, data && py.PyMarshal_ReadObjectFromString(data, data.length));
  },
  unmarshal: (row) =>
    expectObject(row, py.PyMarshal_ReadObjectFromString(bytes(row.hex), row.hex.length / 2)),
};

test.each(ROWS)("$id", (row) => {
  OPERATIONS[row.op](row);
  expect(takeError()).toBe(row.error);
});
