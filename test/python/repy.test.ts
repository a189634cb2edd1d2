import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readMemory, readU32, writeMemory } from "../../sdk/index.ts";
import * as py from "../../sdk/python/index.ts";
import { writeFiles } from "../support/folders.ts";
import {
  bytes,
  hexOf,
  nextVersion,
  otherPlugin,
  outcome,
  repr,
  run,
  running,
  show,
  takeError,
  usePython,
  value,
} from "./support.ts";

usePython();

const int = py.REPY_CreateS32_SUH;
const str = py.REPY_CreateStr_SUH;
const once = (source) => py.REPY_MakeSUH(value(source));

describe("handles", () => {
  test("each is fresh, and owns one reference", () => {
    const first = value("type('Thing', (), {})()");
    const weak = value("__import__('weakref').ref(_0)", first);
    const second = py.REPY_CopyHandle(first);
    expect(second).toBeGreaterThan(first);
    py.REPY_Release(first);
    expect([py.REPY_IsValidHandle(first), show("_0() is None", weak)]).toEqual([false, "False"]);
    py.REPY_Release(second);
    expect(show("_0() is None", weak)).toBe("True");
  });

  test("a dead, zero or foreign handle is an error that names the plugin", () => {
    const dead = value("1");
    py.REPY_Release(dead);
    const foreign = otherPlugin().run(() => value("1"));
    for (const handle of [dead, py.REPY_NO_OBJECT, foreign, "1", undefined]) {
      expect(() => py.REPY_Len(handle)).toThrow(/The plugin "sample" used .* no Python object/);
    }
    expect(() => py.REPY_Release(dead)).toThrow("no Python object");
  });

  test("a single-use handle survives questions about it, and dies when it is read", () => {
    const handle = py.REPY_MakeSUH(value("[1]"));
    expect([py.REPY_GetSUH(handle), py.REPY_IsValidHandle(handle)]).toEqual([true, true]);
    py.REPY_SetSUH(handle, false);
    expect([py.REPY_Len(handle), py.REPY_GetSUH(handle)]).toEqual([1, false]);
    py.REPY_SetSUH(handle, true);
    const copy = py.REPY_CopyHandle(handle);
    expect([py.REPY_IsValidHandle(handle), py.REPY_GetSUH(copy)]).toEqual([false, false]);
  });

  test("a single-use handle dies in a call that fails, and may be passed twice", () => {
    const [scope, twice] = [py.REPY_CreateDict_SUH(0), int(7)];
    expect(outcome(py.REPY_EvalCStr("1 +", scope, scope))).toEqual([0, "SyntaxError"]);
    expect(repr(py.REPY_CreateTuple(2, twice, twice))).toBe("(7, 7)");
    expect([scope, twice].map(py.REPY_IsValidHandle)).toEqual([false, false]);
  });

  test("a nested call leaves the outer call's single-use handles alone", () => {
    const scope = py.REPY_CreateDict_SUH(0);
    py.Py_InitModule("probe", {
      alive: () => py.REPY_CreateBool(py.REPY_CastS32(int(1)) && py.REPY_IsValidHandle(scope)),
    });
    expect(repr(py.REPY_EvalCStr("__import__('probe').alive()", scope))).toBe("True");
  });

  test("unloading releases every handle and game allocation", () => {
    const version = nextVersion();
    const address = version.run(() => {
      value("type('Thing', (), {'__del__': lambda self: print('freed')})()");
      return py.REPY_AllocAndCopyBuffer(false, once("b'abcd'"), null);
    });
    expect(version.lines).toEqual([]);
    version.unload();
    expect(version.lines).toEqual(["info: freed"]);
    expect(py.recomp_alloc(4)).toBe(address);
  });
});

describe("code", () => {
  test("compiles in each mode, under the identifier given", () => {
    expect(repr(py.REPY_Eval(py.REPY_Compile(str("6 * 7"), str("sum"), str("eval"))))).toBe("42");
    expect(show("_0.co_filename", py.REPY_CompileCStr("x = 1", "setup", py.REPY_CODE_EXEC))).toBe("'setup'");
    expect(py.REPY_Exec(py.REPY_CompileCStr("1 + 1", "prompt", py.REPY_CODE_SINGLE))).toBe(true);
    expect(running.lines).toEqual(["info: 2"]);
    expect(outcome(py.REPY_CompileCStr("x = 1", "", py.REPY_CODE_EVAL))).toEqual([0, "SyntaxError"]);
    expect(outcome(py.REPY_CompileCStr("1", "", 3))).toEqual([0, "ValueError"]);
  });

  test("lengths count UTF-8 bytes", () => {
    const scope = py.REPY_CreateDict(0);
    expect(repr(py.REPY_Eval(py.REPY_CompileCStrN("'é' junk", 4, "", py.REPY_CODE_EVAL)))).toBe("'é'");
    expect(py.REPY_ExecCStrN("x='é' junk", 6, scope, 0)).toBe(true);
    expect(repr(py.REPY_EvalCStrN("x*2 junk", 3, scope, 0))).toBe("'éé'");
    expect(outcome(py.REPY_EvalCStrN("1", 2))).toEqual([0, "ValueError"]);
  });

  test("takes code as str, bytes or bytearray, and nothing else", () => {
    for (const source of ["'1+1'", "b'1+1'", "bytearray(b'1+1')"])
      expect(repr(py.REPY_Eval(once(source), 0, 0))).toBe("2");
    expect(outcome(py.REPY_Eval(int(1)))).toEqual([0, "TypeError"]);
    expect(outcome(py.REPY_Exec(str("1"), int(1)))).toEqual([false, "TypeError"]);
  });

  test("globals of 0 are thrown away, and locals of 0 are the globals", () => {
    const [globals, locals] = [py.REPY_CreateDict(0), py.REPY_CreateDict(0)];
    py.REPY_ExecCStr("lost = 1", 0, 0);
    expect(outcome(py.REPY_EvalCStr("lost", 0, 0))).toEqual([0, "NameError"]);
    py.REPY_ExecCStr("a = 1", globals, 0);
    py.REPY_ExecCStr("b = a + 1", globals, locals);
    expect([py.REPY_DictHasCStr(globals, "a"), py.REPY_DictHasCStr(globals, "b"), repr(locals)]).toEqual([
      true,
      false,
      "{'b': 2}",
    ]);
    expect(outcome(py.REPY_EvalCStr("(lambda: b)()", globals, locals))).toEqual([0, "NameError"]);
  });

  test("VariadicLocals makes a dict, or updates one without using it up", () => {
    const dict = py.REPY_VariadicLocals(0, 2, int(1), str("b"));
    expect(repr(dict)).toBe("{'_0': 1, '_1': 'b'}");
    expect(py.REPY_VariadicLocals_SUH(dict, 1, int(9))).toBe(dict);
    expect(py.REPY_VL(dict, 0)).toBe(dict);
    expect([py.REPY_GetSUH(dict), repr(dict), py.REPY_IsValidHandle(dict)]).toEqual([
      true,
      "{'_0': 9, '_1': 'b'}",
      false,
    ]);
    expect(outcome(py.REPY_VL(0, 2, int(1)))).toEqual([0, "TypeError"]);
  });
});

describe("errors", () => {
  test("a failure is logged, and stays stored until it is cleared or replaced", () => {
    const parts = () => [py.REPY_GetErrorType(), py.REPY_GetErrorValue(), py.REPY_GetErrorTrace()];
    expect(parts().map(repr)).toEqual(["None", "None", "None"]);
    expect(py.REPY_ExecCStr("pass\nraise KeyError('gone')")).toBe(false);
    expect(running.lines).toEqual([
      expect.stringMatching(/^error: REPY_ExecCStr failed: [^]*line 2[^]*KeyError: 'gone'$/),
    ]);
    expect(show("[_0.__name__, *_1.args, _2.tb_lineno]", ...parts())).toBe("['KeyError', 'gone', 2]");
    expect(py.REPY_IsErrorSet()).toBe(true);
    expect(otherPlugin().run(py.REPY_IsErrorSet)).toBe(false);
    py.REPY_EvalCStr("1 / 0");
    expect([takeError(), py.REPY_IsErrorSet()]).toEqual(["ZeroDivisionError", false]);
  });

  test("sys.exit is an ordinary failure", () => {
    expect(outcome(py.REPY_ExecCStr("import sys; sys.exit(3)"))).toEqual([false, "SystemExit"]);
    expect(running.stopped).toBeUndefined();
  });
});

describe("values", () => {
  const RANGES = [8, 16, 32, 64].flatMap((bits) => [
    [`U${bits}`, 0n, 2n ** BigInt(bits) - 1n],
    [`S${bits}`, -(2n ** BigInt(bits - 1)), 2n ** BigInt(bits - 1) - 1n],
  ]);

  test.each([...RANGES, ["Ptr", 0n, 0xffff_ffffn]])(
    "%s holds its whole range, and no more",
    (type, min, max) => {
      const [create, cast] = [py[`REPY_Create${type}_SUH`], py[`REPY_Cast${type}`]];
      const native = type.endsWith("64") ? BigInt : Number;
      fc.assert(
        fc.property(fc.bigInt({ min, max }), (number) => {
          expect([repr(create(native(number))), cast(create(native(number)))]).toEqual([
            String(number),
            native(number),
          ]);
        }),
        { seed: 1, numRuns: 20, examples: [[min], [max]] },
      );
      expect(repr(py[`REPY_Create${type}`](max + 1n))).toBe(String(min));
      for (const outside of [min - 1n, max + 1n])
        expect(outcome(cast(once(`${outside}`)))).toEqual([native(0), "OverflowError"]);
      expect(outcome(cast(once("1.5")))).toEqual([native(0), "TypeError"]);
      expect(outcome(create("1"))).toEqual([0, "TypeError"]);
    },
  );

  test("bools and floats", () => {
    expect(
      [
        py.REPY_CreateBool(2),
        py.REPY_CreateBool_SUH(false),
        py.REPY_CreateF32_SUH(0.1),
        py.REPY_CreateF64_SUH(0.1),
      ].map(repr),
    ).toEqual(["True", "False", "0.10000000149011612", "0.1"]);
    expect([py.REPY_CastBool(once("[]")), py.REPY_CastF32(once("0.1")), py.REPY_CastF64(once("3"))]).toEqual([
      false,
      Math.fround(0.1),
      3,
    ]);
    expect(outcome(py.REPY_CastF64(str("1")))).toEqual([0, "TypeError"]);
  });

  test("strings end at a zero, unless they have a length", () => {
    const made = [
      str("é\0x"),
      py.REPY_CreateStrN_SUH("é\0xy", 4),
      py.REPY_CreateByteStr_SUH(bytes("bf0001")),
      py.REPY_CreateByteStrN_SUH(bytes("bf0001"), 3),
    ];
    expect(made.map(repr)).toEqual(["'é'", "'é\\x00x'", "b'\\xbf'", "b'\\xbf\\x00\\x01'"]);
    expect(hexOf(py.REPY_CastByteStr(once("bytearray(b'\\0\\xbf')")))).toBe("00bf");
    expect(outcome(py.REPY_CreateStr(bytes("ff")))).toEqual([0, "UnicodeDecodeError"]);
    expect(outcome(py.REPY_CastStr(int(1)))).toEqual([null, "TypeError"]);
  });

  test("any text comes back as it went in", () => {
    const roundTrip = (text) =>
      py.REPY_CastStr(py.REPY_CreateStrN_SUH(text, Buffer.byteLength(text))) === text;
    fc.assert(fc.property(fc.string({ unit: "binary" }), roundTrip), { seed: 1, examples: [["\ufeffa"]] });
  });
});

describe("containers and objects", () => {
  test("dicts", () => {
    const dict = py.REPY_CreateDict(
      2,
      py.REPY_CreatePair_SUH(int(1), str("a")),
      py.REPY_CreatePairCStr_SUH("b", int(2)),
    );
    py.REPY_DictSet(dict, int(1), str("one"));
    py.REPY_DictSetCStr(dict, "c", int(3));
    expect([
      repr(py.REPY_DictGet(dict, int(1))),
      repr(py.REPY_DictGetCStr(dict, "c")),
      py.REPY_Len(dict),
    ]).toEqual(["'one'", "3", 3]);
    py.REPY_DictDel(dict, int(1));
    py.REPY_DictDelCStr(dict, "b");
    expect([py.REPY_DictHas(dict, int(1)), repr(dict)]).toEqual([false, "{'c': 3}"]);
    expect(outcome(py.REPY_DictGetCStr(dict, "b"))).toEqual([0, "KeyError"]);
    expect(outcome(py.REPY_DictSet(dict, once("[]"), int(1)))).toEqual([false, "TypeError"]);
  });

  test("tuples and iterators", () => {
    const tuple = py.REPY_CreateTuple(2, int(4), int(5));
    expect(repr(py.REPY_TupleGetIndexS32(tuple, -1))).toBe("5");
    expect(outcome(py.REPY_TupleGetIndexS32(tuple, 2))).toEqual([0, "IndexError"]);
    const iterator = py.REPY_Iter(tuple);
    expect(
      [py.REPY_Next(iterator), py.REPY_Next(iterator), py.REPY_Next(iterator, str("end"))].map(repr),
    ).toEqual(["4", "5", "'end'"]);
    expect(outcome(py.REPY_Next(iterator, 0, true))).toEqual([0, undefined]);
    expect(outcome(py.REPY_Next(iterator, 0, false))).toEqual([0, "StopIteration"]);
  });

  test("attributes and calls", () => {
    const module = py.REPY_ConstructModuleFromCStr(
      "tools",
      "def join(*parts, by='-'): return by.join(parts)",
      false,
    );
    const [join, args] = [py.REPY_GetAttrCStr(module, "join", 0), value("'a', 'b'")];
    expect(repr(py.REPY_CallReturn(join, args, once("{'by': '+'}")))).toBe("'a+b'");
    expect(repr(py.REPY_CallAttrCStrReturn(module, "join", args, 0))).toBe("'a-b'");
    expect([py.REPY_Call(join, 0, 0), py.REPY_CallAttr(module, str("join"), args)]).toEqual([true, true]);
    expect(outcome(py.REPY_Call(join, int(1), 0))).toEqual([false, "TypeError"]);

    expect([
      py.REPY_SetAttrCStr(module, "x", int(1)),
      py.REPY_HasAttrCStr(module, "x"),
      py.REPY_DelAttrCStr(module, "x"),
    ]).toEqual([true, true, true]);
    expect(repr(py.REPY_GetAttr(module, str("x"), int(0)))).toBe("0");
    expect(outcome(py.REPY_GetAttr(module, str("x"), 0))).toEqual([0, "AttributeError"]);
  });

  test("modules", () => {
    writeFiles(running.folder, { "lib/rhymes.py": "word = 'moon'" });
    py.REPY_ConstructModuleFromCStrN("shared", "x = 1 junk", 5, true);
    py.REPY_ConstructModuleFromCStr("private", "", false);
    expect(show("_0.x", py.REPY_ImportModule("shared"))).toBe("1");
    expect(outcome(py.REPY_ImportModule("private"))).toEqual([0, "ModuleNotFoundError"]);
    py.REPY_AddCStrToSysPath("lib");
    expect(show("_0.word", py.REPY_ImportModule("rhymes"))).toBe("'moon'");
  });
});

describe("memory", () => {
  function block(hex) {
    const address = py.recomp_alloc(hex.length / 2);
    writeMemory(address, bytes(hex));
    return address;
  }

  test("copies into Python, zeros included, and mirrors the whole range", () => {
    const address = block("0100030405");
    expect(show("_0.hex()", py.REPY_MemcpyToBytes(address, 5, false))).toBe("'0100030405'");
    expect(repr(py.REPY_MemcpyToByteArray(address, 5, true))).toBe("bytearray(b'\\x05\\x04\\x03\\x00\\x01')");
    expect(repr(py.REPY_MemcpyToBytes(address, 0, false))).toBe("b''");
  });

  test.each([
    ["b'\\1\\2\\3\\4'", 2, true, 2, "0201ffff"],
    ["b'\\1\\2\\3'", 4, true, 3, "030201ff"],
    ["memoryview(b'\\1\\2\\3\\4')[::2]", 4, false, 2, "0103ffff"],
    ["'text'", 4, false, 0, "ffffffff"],
  ])("copies %s out, cut to %i bytes before any mirroring", (source, length, reverse, count, hex) => {
    const address = block("ffffffff");
    expect(py.REPY_MemcpyFromBuffer(address, length, reverse, once(source))).toBe(count);
    expect(hexOf(readMemory(address, 4))).toBe(hex);
  });

  test("allocates a copy, and stores its size", () => {
    const [sizeAddress, size] = [block("00000000"), { value: 0 }];
    const address = py.REPY_AllocAndCopyBuffer(true, once("b'\\1\\0\\3'"), sizeAddress);
    expect([hexOf(readMemory(address, 3)), readU32(sizeAddress)]).toEqual(["030001", 3]);
    py.recomp_free(py.REPY_AllocAndCopyBuffer(false, once("bytes(9)"), size));
    expect(size.value).toBe(9);
  });
});

describe("interpreters", () => {
  const SPOIL =
    "import sys, builtins; sys.mark = builtins.mark = sys.modules['mark'] = 1; sys.path.append('mark')";
  const MARKS = "[hasattr(_0, 'mark'), 'mark' in __builtins__, 'mark' in _0.modules, 'mark' in _0.path]";
  const marks = () => show(MARKS, py.REPY_ImportModule("sys"));

  test("each plugin, and each version of one, has its own modules, sys and builtins", () => {
    run(SPOIL);
    expect(otherPlugin().run(marks)).toBe("[False, False, False, False]");
    expect(nextVersion().run(marks)).toBe("[False, False, False, False]");
    expect(marks()).toBe("[True, True, True, True]");
  });

  test("a change to the standard library stays in its plugin, whose interpreter ends with it", () => {
    const other = otherPlugin();
    other.run(() => run("import math; math.pi = 3"));
    expect(show("__import__('math').pi > 3")).toBe("True");
    other.remove();
    expect(show("1 + 1")).toBe("2");
  });

  test("versions that have unloaded leave no objects behind", () => {
    const source =
      "import eztr, sys\nclass Shop: pass\nsys.modules['shop'] = Shop\neztr.replace(1, lambda game: Shop)";
    function countAfterReloads() {
      for (let count = 0; count < 20; count++) {
        const version = nextVersion();
        version.run(() => run(source));
        version.unload();
      }
      return Number(show("len(__import__('gc').get_objects())"));
    }
    countAfterReloads();
    expect(countAfterReloads()).toBe(countAfterReloads());
  });

  test("a version that closes sys.stdout leaves the next one its own", () => {
    run("import sys; sys.stdout.close()");
    const next = nextVersion();
    next.run(() => run("print('é', end='')"));
    expect(next.lines).toEqual(["info: é"]);
  });

  test("atexit hooks run when the version that registered them unloads", () => {
    const [first, second] = [nextVersion(), nextVersion()];
    first.run(() => run("import atexit; atexit.register(print, 'first')"));
    second.run(() => run("import atexit; atexit.register(print, 'second')"));
    first.unload();
    expect([first.lines, second.lines]).toEqual([["info: first"], []]);
  });
});
