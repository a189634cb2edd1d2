/** Marshalling, parsing, building and printing. The recorded cases are in conformance/cpython.test.ts. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as py from "../../sdk/python/index.ts";
import { writeFiles } from "../support/folders.ts";
import { bytes, hexOf, outcome, repr, running, takeError, usePython, value } from "./support.ts";

usePython();

describe("marshal files", () => {
  test("what the PyMarshal_Write functions write, the PyMarshal_Read functions read", () => {
    const file = py.fopen("data.bin", "w+b");
    py.PyMarshal_WriteLongToFile(2 ** 32 - 2, file, 2);
    py.PyMarshal_WriteLongToFile(0x0001_8000, file, 2);
    expect(hexOf(readFileSync(join(running.folder, "data.bin")))).toBe("feffffff00800100");
    py.PyMarshal_WriteObjectToFile(value("{'a': 1}"), file, 2);
    expect(outcome(py.PyMarshal_WriteObjectToFile(value("[len]"), file))).toEqual([undefined, "ValueError"]);
    py.PyMarshal_WriteObjectToFile(value("'last'"), file, py.Py_MARSHAL_VERSION);
    py.rewind(file);
    expect([
      py.PyMarshal_ReadLongFromFile(file),
      py.PyMarshal_ReadShortFromFile(file),
      py.PyMarshal_ReadShortFromFile(file),
    ]).toEqual([-2, -0x8000, 1]);
    expect(
      [py.PyMarshal_ReadObjectFromFile(file), py.PyMarshal_ReadLastObjectFromFile(file)].map(repr),
    ).toEqual(["{'a': 1}", "'last'"]);
  });

  test("reading past the end, and writing to a file opened for reading, fail", () => {
    writeFiles(running.folder, { "empty.bin": "" });
    const file = py.fopen("empty.bin", "rb");
    expect(outcome(py.PyMarshal_ReadLongFromFile(file))).toEqual([-1, "EOFError"]);
    expect(outcome(py.PyMarshal_ReadShortFromFile(file))).toEqual([-1, "EOFError"]);
    expect(outcome(py.PyMarshal_ReadObjectFromFile(file))).toEqual([0, "EOFError"]);
    expect(outcome(py.PyMarshal_ReadLastObjectFromFile(file))).toEqual([0, "EOFError"]);
    expect(outcome(py.PyMarshal_WriteLongToFile(1, file))).toEqual([undefined, "OSError"]);
    expect(outcome(py.PyMarshal_ReadObjectFromString(bytes("4e"), 2))).toEqual([0, "ValueError"]);
  });
});

describe("parsing", () => {
  const parse = (source, format, ...inputs) => outcome(py.PyArg_ParseTuple(value(source), format, ...inputs));

  test.each([
    ["('é', 'ab')", "uu#", ["é", "ab"]],
    ["(None, 'x')", "ZZ#", [null, "x"]],
    ["(b'a', bytearray(b'b'), bytearray(b'c'))", "t#ww#", [bytes("61"), bytes("62"), bytes("63")]],
    ["(range(1000, 1002),)", "(ii)", [1000, 1001]],
    ["(1,)", "i|s(ii)", [1, undefined, undefined, undefined]],
  ])("PyArg_ParseTuple takes %s by %s", (source, format, expected) => {
    expect(parse(source, format)).toEqual([expected, undefined]);
  });

  test.each(["(i", "i)", "(i|i)", "q", "i#", "e", "(".repeat(40) + "i" + ")".repeat(40), "$i"])(
    "the format %s is an error, not an abort",
    (format) => expect(parse("(1,)", format)).toEqual([null, "SystemError"]),
  );

  test("wrong arguments and inputs are errors", () => {
    expect(parse("[1]", "i")).toEqual([null, "SystemError"]);
    expect(parse("(1,)", "Z")).toEqual([null, "TypeError"]);
    expect(parse("(b'a',)", "w")).toEqual([null, "TypeError"]);
    expect(parse("(1,)", "O!")).toEqual([null, "TypeError"]);
    expect(parse("(1,)", "O!", value("1"))).toEqual([null, "TypeError"]);
    expect(parse("(1,)", "i", "spare")).toEqual([null, "TypeError"]);
  });

  test("a converter gives the value, or fails with its own error", () => {
    const length = (handle) => py.REPY_Len(handle) || null;
    expect(parse("('abc',)", "O&", length)).toEqual([[3], undefined]);
    expect(parse("(1,)", "O&", length)).toEqual([null, "TypeError"]);
  });

  test("es# fills a buffer that is given, if it fits", () => {
    const buffer = bytes("ffffffff");
    expect([parse("('é',)", "es#", "latin-1", buffer), hexOf(buffer)]).toEqual([
      [[bytes("e9")], undefined],
      "e900ffff",
    ]);
    expect(parse("('long',)", "es#", "latin-1", buffer)).toEqual([null, "ValueError"]);
  });

  test("PyArg_VaParse and PyArg_VaParseTupleAndKeywords take their inputs in an array", () => {
    expect(py.PyArg_VaParse(value("('é',)"), "es", ["latin-1"])).toEqual([bytes("e9")]);
    const parseKeywords = (names) =>
      py.PyArg_VaParseTupleAndKeywords(value("(1,)"), value("{'c': 'é'}"), "i|i$es", names, ["utf-8"]);
    expect(parseKeywords(["a", "b", "c", null])).toEqual([1, undefined, bytes("c3a9")]);
    expect(outcome(parseKeywords(["a", "b", "d"]))).toEqual([null, "TypeError"]);
  });

  test("PyArg_Parse takes one object", () => {
    expect([py.PyArg_Parse(value("7"), "i"), py.PyArg_Parse(value("(1, 'a')"), "(is)")]).toEqual([
      [7],
      [1, "a"],
    ]);
    expect(outcome(py.PyArg_Parse(value("7"), "ii"))).toEqual([null, "SystemError"]);
    expect(outcome(py.PyArg_Parse(value("7"), "|i"))).toEqual([null, "SystemError"]);
  });

  test("PyArg_UnpackTuple checks the count", () => {
    const [first, second] = py.PyArg_UnpackTuple(value("('a',)"), "ref", 1, 2);
    expect([repr(first), second]).toEqual(["'a'", undefined]);
    expect(outcome(py.PyArg_UnpackTuple(value("()"), "ref", 1, 2))).toEqual([null, "TypeError"]);
    expect(outcome(py.PyArg_UnpackTuple(value("()"), null, 2, 1))).toEqual([null, "SystemError"]);
    expect(outcome(py.PyArg_UnpackTuple(value("[]"), null, 0, 1))).toEqual([null, "SystemError"]);
  });
});

describe("building", () => {
  test("O adds a reference, N takes one over, and O& calls a converter", () => {
    const [kept, given] = [value("[1]"), value("[2]")];
    expect(repr(py.Py_VaBuildValue("ONO&", [kept, given, py.REPY_CreateS32, 3]))).toBe("([1], [2], 3)");
    expect([kept, given].map(py.REPY_IsValidHandle)).toEqual([true, false]);
  });

  test.each([
    ["ii", [1], "TypeError"],
    ["i", [1, 2], "TypeError"],
    ["i", ["1"], "TypeError"],
    ["i", [2 ** 32], "OverflowError"],
    ["s", [5], "TypeError"],
    ["s#", ["a", 2], "ValueError"],
    ["(i]", [1], "SystemError"],
    ["O&", [1, 2], "TypeError"],
  ])("%s refuses %j", (format, args, error) => {
    expect(outcome(py.Py_BuildValue(format, ...args))).toEqual([0, error]);
  });
});

describe("strings", () => {
  function print(size, format, ...args) {
    const buffer = new Uint8Array(64).fill(0x23);
    const length = py.PyOS_snprintf(buffer, size, format, ...args);
    return [length, Buffer.from(buffer.subarray(0, buffer.indexOf(0))).toString(), takeError()];
  }

  test("PyOS_snprintf formats, cuts, terminates and gives the whole length", () => {
    expect(print(64, "%c|%-3d|%lld|%*.2f|%#x|%s", "A", 7, 2n ** 40n, 6, 1.005, 255, "é")).toEqual([
      34,
      "A|7  |1099511627776|  1.00|0xff|é",
      undefined,
    ]);
    expect(print(4, "%s", "abcdef")).toEqual([6, "abc", undefined]);
    const buffer = new Uint8Array(4);
    expect([py.PyOS_vsnprintf(buffer, 4, "%d%d", [1, 2]), hexOf(buffer)]).toEqual([2, "31320000"]);
  });

  test.each([
    [8, "%n", [1], "SystemError"],
    [8, "%s", [1], "TypeError"],
    [8, "%d", [], "TypeError"],
    [8, "%2000000000d", [1], "ValueError"],
    [65, "", [], "ValueError"],
  ])("PyOS_snprintf refuses size %i with %j and %j", (size, format, args, error) => {
    expect(print(size, format, ...args)).toEqual([-1, expect.any(String), error]);
  });

  test("PyOS_ascii_strtod and PyOS_ascii_atof read the number at the start", () => {
    expect([" \t-1.5e2x", "1,5", "x", "1e999"].map(py.PyOS_ascii_strtod)).toEqual([
      [-150, 8],
      [1, 1],
      [0, 0],
      [Infinity, 5],
    ]);
    expect(outcome(["2.5 rupees", ""].map(py.PyOS_ascii_atof))).toEqual([[2.5, 0], undefined]);
  });

  test("PyOS_ascii_formatd takes one floating-point conversion", () => {
    const format = (size, text) => outcome(py.PyOS_ascii_formatd(new Uint8Array(size), size, text, 1234.5));
    expect([format(16, "%.2e"), format(16, "%+09.1f")]).toEqual([
      ["1.23e+03", undefined],
      ["+001234.5", undefined],
    ]);
    for (const refused of [format(16, "%d"), format(16, "x%f"), format(4, "%f")])
      expect(refused).toEqual([null, "ValueError"]);
  });
});

describe("properties", () => {
  test("what Py_BuildValue builds survives marshalling, and PyArg_ParseTuple gives it back", () => {
    const field = fc.oneof(
      fc.tuple(fc.constant("i"), fc.integer()),
      fc.tuple(fc.constant("L"), fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })),
      fc.tuple(fc.constant("d"), fc.double()),
      fc.tuple(fc.constant("s"), fc.string({ unit: "grapheme" })),
    );
    const roundTrip = (fields) => {
      const [format, values] = [fields.map(([unit]) => unit).join(""), fields.map(([, item]) => item)];
      const data = py.REPY_CastByteStr(
        py.PyMarshal_WriteObjectToString(py.Py_BuildValue(`(${format})`, ...values)),
      );
      expect(py.PyArg_ParseTuple(py.PyMarshal_ReadObjectFromString(data), format)).toEqual(values);
    };
    fc.assert(fc.property(fc.array(field), roundTrip), { seed: 1 });
  });

  test("no format brings Python down", () => {
    const formats = fc.string({
      unit: fc.constantFrom(..."iisszyLdDcCpuZwte#*()()[]{}|$:;, %.l5"),
      maxLength: 6,
    });
    const args = fc.array(fc.constantFrom(1, -1, 1.5, "ab", null, [1, 2]), { maxLength: 3 });
    const tuples = ["()", "(1,)", "('a', 1)", "((1, 2), b'a')", "(((),),)"].map((source) => value(source));
    const attempt = (format, values, tuple) => {
      py.Py_BuildValue(format, ...values);
      py.PyOS_snprintf(new Uint8Array(8), 8, format, ...values);
      py.PyArg_ParseTuple(tuple, format);
      py.PyArg_Parse(tuple, format);
      py.PyArg_ParseTupleAndKeywords(tuple, 0, format, ["a", "b"]);
      expect(running.stopped).toBeUndefined();
    };
    fc.assert(fc.property(formats, args, fc.constantFrom(...tuples), attempt), {
      seed: 1,
      numRuns: 2000,
      endOnFailure: true,
    });
  });
});
