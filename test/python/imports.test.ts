import { expect, test } from "vitest";
import * as py from "../../sdk/python/index.ts";
import { writeFiles } from "../support/folders.ts";
import { nextVersion, otherPlugin, outcome, repr, run, running, show, usePython, value } from "./support.ts";

usePython();

const nameOf = (module) => show("_0.__name__", module);
const compile = (source) => py.REPY_CompileCStr(source, "<sample>", py.REPY_CODE_EXEC);
const frozen = (source) => py.REPY_CastByteStr(py.PyMarshal_WriteObjectToString(compile(source)));
const isLoaded = (name) => py.REPY_DictHasCStr(py.PyImport_GetModuleDict(), name);

test("PyImport_ImportModule gives the module named, and PyImport_ImportModuleEx its package", () => {
  writeFiles(running.folder, { "town/__init__.py": "", "town/inn.py": "" });
  expect(nameOf(py.PyImport_ImportModule("town.inn"))).toBe("'town.inn'");
  expect(nameOf(py.PyImport_ImportModuleEx("town.inn", 0, 0, 0))).toBe("'town'");
  expect(nameOf(py.PyImport_ImportModuleEx("town.inn", 0, 0, value("['x']")))).toBe("'town.inn'");
  expect(outcome(py.PyImport_ImportModule("nowhere"))).toEqual([0, "ModuleNotFoundError"]);
});

test("PyImport_Import goes through the __import__ in force", () => {
  run(
    "import builtins\nreal = __import__\nbuiltins.__import__ = lambda name, *rest: print(name) or real(name, *rest)",
  );
  expect(nameOf(py.PyImport_Import(value("'math'")))).toBe("'math'");
  expect(running.lines).toContain("info: math");
  expect(outcome(py.PyImport_Import(value("1")))).toEqual([0, "TypeError"]);
});

test("PyImport_ReloadModule runs the file again, and keeps the names that it dropped", () => {
  writeFiles(running.folder, { "verse.py": "a = b = 1" });
  const module = py.PyImport_ImportModule("verse");
  writeFiles(running.folder, { "verse.py": "a = c = 2" });
  expect(show("[_0 is _1, _0.a, _0.b]", module, py.PyImport_ReloadModule(module))).toBe("[True, 2, 1]");
  expect(outcome(py.PyImport_ReloadModule(value("1")))).toEqual([0, "TypeError"]);
});

test("PyImport_AddModule adds an empty module to PyImport_GetModuleDict, and imports nothing", () => {
  writeFiles(running.folder, { "blank.py": "x = 1" });
  const module = py.PyImport_AddModule("blank");
  expect([isLoaded("blank"), py.REPY_HasAttrCStr(module, "x"), py.PyImport_AddModule("blank")]).toEqual([
    true,
    false,
    module,
  ]);
});

test("PyImport_ExecCodeModule runs a code object as a module, and takes a failed one out", () => {
  expect(show("_0.x", py.PyImport_ExecCodeModule("made", compile("x = 5")))).toBe("5");
  expect(outcome(py.PyImport_ExecCodeModule("made", compile("1 / 0")))).toEqual([0, "ZeroDivisionError"]);
  expect(isLoaded("made")).toBe(false);
  for (const source of ["'x = 1'", "(lambda x: lambda: x)(1).__code__"]) {
    expect(outcome(py.PyImport_ExecCodeModule("made", value(source)))).toEqual([0, "TypeError"]);
  }
});

test("PyImport_GetMagicNumber is what importlib puts in .pyc files", () => {
  const magic = value("int.from_bytes(__import__('_frozen_importlib_external').MAGIC_NUMBER, 'little')");
  expect(py.PyImport_GetMagicNumber()).toBe(py.REPY_CastU32(magic));
});

test("_PyImport_Init makes the interpreter, and leaves one that exists alone", () => {
  const other = otherPlugin();
  other.run(() => {
    py._PyImport_Init();
    py.PyImport_AddModule("kept");
    py._PyImport_Init();
    expect(isLoaded("kept")).toBe(true);
  });
});

test("_PyImport_FindExtension restores what _PyImport_FixupExtension saved, past PyImport_Cleanup but not _PyImport_Fini", () => {
  py.REPY_ConstructModuleFromCStr("native", "x = 1", true);
  expect(show("_0['x']", py._PyImport_FixupExtension("native", "native.so"))).toBe("1");
  py.PyImport_Cleanup();
  expect([isLoaded("native"), isLoaded("sys")]).toEqual([false, true]);
  expect(show("_0.x", py._PyImport_FindExtension("native", "native.so"))).toBe("1");
  py._PyImport_Fini();
  expect([isLoaded("native"), ...outcome(py._PyImport_FindExtension("native", "native.so"))]).toEqual([
    false,
    0,
    undefined,
  ]);
  expect(outcome(py._PyImport_FixupExtension("native", "native.so"))).toEqual([0, "SystemError"]);
});

test("PyImport_FrozenModules serves PyImport_ImportFrozenModule and import, in this plugin alone", () => {
  expect(py.PyImport_FrozenModules.value).toBeNull();
  const code = frozen("x = 1");
  py.PyImport_FrozenModules.value = [
    { name: "ice", code, size: -code.length },
    { name: "ice.cube", code: frozen("y = 2") },
    { name: "slush", code: frozen("1 / 0") },
    { name: null },
  ];
  for (const plugin of [otherPlugin(), nextVersion()])
    expect(plugin.run(() => py.PyImport_ImportFrozenModule("ice"))).toBe(0);
  expect([py.PyImport_ImportFrozenModule("ice"), py.PyImport_ImportFrozenModule("water")]).toEqual([1, 0]);
  expect(show("[_0.x, _1.y]", py.PyImport_ImportModule("ice"), py.PyImport_ImportModule("ice.cube"))).toBe(
    "[1, 2]",
  );
  expect(outcome(py.PyImport_ImportFrozenModule("slush"))).toEqual([-1, "ZeroDivisionError"]);
});

test("PyImport_AppendInittab makes a module on its first import, in this plugin alone", () => {
  let inits = 0;
  const add = (_self, args) => {
    const parsed = py.PyArg_ParseTuple(args, "ii:add");
    return parsed && py.Py_BuildValue("i", parsed[0] + parsed[1]);
  };
  const init = () => (inits++, py.Py_InitModule("sums", { add }));
  expect([py.PyImport_AppendInittab("sums", init), inits]).toEqual([0, 0]);
  expect([show("__import__('sums').add(2, 3)"), show("__import__('sums').add(1, 1)"), inits]).toEqual([
    "5",
    "2",
    1,
  ]);
  expect(outcome(py.REPY_EvalCStr("__import__('sums').add('a')"))).toEqual([0, "TypeError"]);
  expect(nextVersion().run(() => outcome(py.PyImport_ImportModule("sums")))).toEqual([
    0,
    "ModuleNotFoundError",
  ]);
});

test("PyImport_ExtendInittab adds all of its entries or none", () => {
  const entry = (name) => ({ name, initfunc: () => void py.PyImport_AddModule(name) });
  expect(outcome(py.PyImport_ExtendInittab([entry("one"), { name: "two" }]))).toEqual([-1, "TypeError"]);
  expect(outcome(py.PyImport_ImportModule("one"))).toEqual([0, "ModuleNotFoundError"]);
  expect(py.PyImport_ExtendInittab([entry("one"), entry("two"), { name: null }])).toBe(0);
  expect(nameOf(py.PyImport_ImportModule("two"))).toBe("'two'");
});

test("what a plugin's function throws is an exception that Python can catch", () => {
  py.Py_InitModule("risky", { call: () => new Array(-1) });
  const scope = run("import risky\ntry: risky.call()\nexcept ValueError as error: caught = str(error)");
  expect(repr(py.REPY_DictGetCStr(scope, "caught"))).toBe("'Invalid array length'");
});
