/** Plain values between the languages, and the `eztr` module's stubs. */
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { packagePath } from "../../host/files/package.ts";
import { red, text } from "../../sdk/index.ts";
import { importPython } from "../../sdk/python/index.ts";
import { writeFiles } from "../support/folders.ts";
import { bytes, running, usePython } from "./support.ts";

usePython();

function load(source) {
  writeFiles(running.folder, { "sample.py": source });
  return importPython("./sample.py");
}

const evaluate = (source, ...args) =>
  load(
    "from eztr import *\ndef evaluate(source, *args): return eval(source, globals() | {'args': args})",
  ).evaluate(source, ...args);

test("JSON values come back as they went in", () => {
  const { same } = load("def same(value): return [value]");
  const plain = fc.jsonValue().map((value) => JSON.parse(JSON.stringify(value)));
  fc.assert(
    fc.property(plain, (value) => void expect(same(value)).toEqual([value])),
    { seed: 1 },
  );
});

test.each([
  [1, "1"],
  [1.5, "1.5"],
  [-(2n ** 70n), "-1180591620717411303424"],
  [undefined, "None"],
  [bytes("00bf"), "b'\\x00\\xbf'"],
  [new Map([[1, new Set([true])]]), "{1: {True}}"],
])("%s arrives as %s", (value, expected) => {
  expect(evaluate("repr(args[0])", value)).toBe(expected);
});

test.each([
  ["None", undefined],
  ["2 ** 64", 2n ** 64n],
  ["(1, None)", [1, null]],
  ["(n * n for n in range(3))", [0, 1, 4]],
  ["{1: 'a'}", new Map([[1, "a"]])],
  ["bytearray(b'a')", bytes("61")],
  ["__import__('enum').IntEnum('Day', 'ONE TWO').TWO", 2],
  ["__import__('enum').StrEnum('Form', 'DEKU').DEKU", "deku"],
  ["__import__('dataclasses').make_dataclass('Item', ['price'])(5)", { price: 5 }],
  ['t\'{red("Hot")} {1.26:.1f} {None}{"%d"!r}\'', text`${red("Hot")} 1.3 '%d'`],
  ["'a ' + red('b c').replace('c', 'd') + t'!'", text`a ${red("b d")}!`],
])("%s comes out as a plain value", (source, expected) => {
  expect(evaluate(source)).toEqual(expected);
});

test("functions and objects cross by reference", () => {
  class Counter {
    visitCount = 1;
  }
  const counter = new Counter();
  expect(evaluate("args[0](2, by=3)", (number, { by }) => number * by)).toBe(6);
  expect(evaluate("lambda n: n + args[0].visit_count", counter)(1)).toBe(2);
  expect(evaluate("setattr(args[0], 'visit_count', 5) or args[0]", counter)).toBe(counter);
  expect(counter.visitCount).toBe(5);
});

test.each([
  ["object()", "cannot be passed to TypeScript"],
  ["(lambda items: items.append(items) or items)([])", "contains itself"],
  ["__import__('itertools').count()", "over 1000000 items"],
  ["f'{red(1)}'", 'write t"..." instead'],
  ["__import__('eztr').EZTR_MsgSContent_Sprintf", "is for TypeScript"],
  ["read_text('missing.txt')", "FileNotFoundError"],
  ["replace(1, None)", "needs a text or a function"],
])("%s is refused with the reason", (source, reason) => {
  expect(() => evaluate(source)).toThrow(reason);
});

test("endless recursion between the languages is an error, not a crash", () => {
  const again = () => evaluate("args[0]()", again);
  expect(again).toThrow("RecursionError: Python and TypeScript call each other");
  expect(evaluate("args[0]()", () => 1)).toBe(1);
});

test("a module's values are live, and a misspelt name is an error", () => {
  const module = load("count = 0\ndef bump():\n  global count\n  count += 1");
  module.bump();
  expect([module.count, importPython("./sample.py").count]).toEqual([1, 1]);
  expect(() => module.bumb).toThrow("defines no bumb");
});

test("the stubs declare exactly what `from eztr import *` gives", () => {
  const { declared, imported } = load(`
import ast
def declared(source):
    names = {getattr(node, "name", None) or getattr(getattr(node, "target", None), "id", None) for node in ast.parse(source).body}
    return sorted(name for name in names if isinstance(name, str) and not name.startswith("_"))
def imported():
    exec("from eztr import *", {}, names := {})
    return sorted(names)
`);
  expect(declared(readFileSync(packagePath("assets/python/eztr/__init__.pyi"), "utf8"))).toEqual(imported());
});
