import { posix, win32 } from "node:path";
import { expect, test } from "vitest";
import { mountFor } from "../../host/python/mounted-files.ts";
import { machineOf, startPyodide } from "../../host/python/pyodide.ts";

test("Pyodide exports every C function and variable that the SDK uses", async () => {
  const { functions, variables } = machineOf(await startPyodide());
  expect(Object.keys(functions).filter((name) => typeof functions[name] !== "function")).toEqual([]);
  expect(Object.keys(variables).filter((name) => !(variables[name] > 0))).toEqual([]);
});

test.each([
  ["/home/ann/mod.py", posix, "/home", "/home"],
  ["/lib/mod.py", posix, "/lib", "/host/lib"],
  ["C:\\Users\\Ann\\mod.py", win32, "C:\\", "/c"],
  ["\\\\nas\\Mods\\mod.py", win32, "\\\\nas\\Mods\\", "/nas/mods"],
])("%s is mounted where it hides nothing of Python's", (path, paths, root, point) => {
  expect(mountFor(path, paths)).toEqual({ root, point });
});
