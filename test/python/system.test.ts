/** The utilities for the operating system, `sys`, the process and reflection. */
import { readFileSync, utimesSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import * as py from "../../sdk/python/index.ts";
import { writeFiles } from "../support/folders.ts";
import {
  hexOf,
  nextVersion,
  otherPlugin,
  outcome,
  repr,
  run,
  running,
  show,
  usePython,
  value,
} from "./support.ts";

usePython();

describe("operating system", () => {
  test("Py_FdIsInteractive: neither a file nor the plugin's input is a terminal", () => {
    const file = py.fopen("notes.bin", "wb");
    expect([py.Py_FdIsInteractive(file, "notes.bin"), py.Py_FdIsInteractive(py.stdin, null)]).toEqual([0, 0]);
    py.fclose(file);
    expect(() => py.Py_FdIsInteractive(file, null)).toThrow("has no open file");
    expect(outcome(py.fopen("missing.bin", "rb"))).toEqual([0, "FileNotFoundError"]);
  });

  test("PyOS_GetLastModificationTime gives whole seconds", () => {
    writeFiles(running.folder, { "old.txt": "" });
    const path = join(running.folder, "old.txt");
    utimesSync(path, 1, 1_000_000_000.75);
    expect([path, "old.txt"].map(py.PyOS_GetLastModificationTime)).toEqual([1e9, 1e9]);
    expect(outcome(py.PyOS_GetLastModificationTime("missing"))).toEqual([-1, "FileNotFoundError"]);
  });

  test("PyOS_AfterFork leaves Python as it was", () => {
    const handle = value("[1]");
    py.PyOS_AfterFork();
    expect(repr(handle)).toBe("[1]");
  });

  test("PyOS_CheckStack finds room at the top level", () => {
    expect(outcome(py.PyOS_CheckStack())).toEqual([0, undefined]);
  });

  test("PyOS_setsig and PyOS_getsig keep a table for each plugin version", () => {
    const handler = () => undefined;
    expect([py.PyOS_setsig(2, handler), py.PyOS_getsig(2)]).toEqual([py.SIG_DFL, handler]);
    expect(nextVersion().run(() => py.PyOS_getsig(2))).toBe(py.SIG_DFL);
    expect([py.PyOS_setsig(2, py.SIG_IGN), py.PyOS_getsig(2)]).toEqual([handler, py.SIG_IGN]);
    expect([py.PyOS_setsig(9, handler), py.PyOS_getsig(0), py.PyOS_getsig(999)]).toEqual([-1, -1, -1]);
  });
});

describe("sys", () => {
  test("PySys_SetObject sets and deletes, and PySys_GetObject lends", () => {
    expect(py.PySys_SetObject("motto", value("'onward'"))).toBe(0);
    const lent = py.PySys_GetObject("motto");
    py.REPY_Release(lent);
    expect([repr(lent), show("__import__('sys').motto")]).toEqual(["'onward'", "'onward'"]);
    expect(py.PySys_SetObject("motto", 0)).toBe(0);
    expect(outcome(py.PySys_GetObject("motto"))).toEqual([0, undefined]);
  });

  test("PySys_GetFile gives the file behind a name, or the default", () => {
    run("import sys, io; sys.record = open('record.bin', 'wb'); sys.fake = io.BytesIO()");
    py.PyMarshal_WriteLongToFile(1, py.PySys_GetFile("record", null));
    expect(hexOf(readFileSync(join(running.folder, "record.bin")))).toBe("01000000");
    expect(["stdout", "fake", "missing"].map((name) => py.PySys_GetFile(name, py.stderr))).toEqual([
      py.stdout,
      py.stderr,
      py.stderr,
    ]);
  });

  test("PySys_AddWarnOption and PySys_ResetWarnOptions edit sys.warnoptions", () => {
    py.PySys_AddWarnOption("ignore");
    py.PySys_AddWarnOption("error:é");
    expect(repr(py.PySys_GetObject("warnoptions"))).toBe("['ignore', 'error:é']");
    py.PySys_ResetWarnOptions();
    expect(repr(py.PySys_GetObject("warnoptions"))).toBe("[]");
  });

  test("PySys_SetPath replaces sys.path, for this version alone", () => {
    writeFiles(running.folder, { "two/found.py": "x = 2" });
    py.PySys_SetPath(["one", join(running.folder, "two")].join(delimiter));
    expect([py.REPY_Len(py.PySys_GetObject("path")), show("__import__('found').x")]).toEqual([2, "2"]);
    expect(nextVersion().run(() => show("__import__('colorsys').ONE_THIRD < 1"))).toBe("True");
  });

  test("PySys_WriteStdout and PySys_WriteStderr format into the log, up to 1000 bytes", () => {
    py.PySys_WriteStdout("%s has %03d, %.1f%%\n", "Zoë", 7, 2.25);
    py.PySys_WriteStderr("%s", "x".repeat(2000));
    expect(running.lines).toEqual(["info: Zoë has 007, 2.2%", `warn: ${"x".repeat(1000)}... truncated`]);
    expect(outcome(py.PySys_WriteStdout("%s"))).toEqual([undefined, "TypeError"]);
  });

  test("PySys_WriteStdout follows sys.stdout, and does without it", () => {
    py.PySys_SetObject("stdout", value("__import__('io').StringIO()"));
    py.PySys_WriteStdout("caught");
    expect(show("_0.getvalue()", py.PySys_GetObject("stdout"))).toBe("'caught'");
    py.PySys_SetObject("stdout", 0);
    py.PySys_WriteStdout("direct\n");
    expect(running.lines).toEqual(["info: direct"]);
  });
});

describe("process", () => {
  test("Py_AtExit holds 32 functions for each plugin, and runs the last first", () => {
    const calls = [];
    const results = Array.from({ length: 33 }, (_, index) => py.Py_AtExit(() => calls.push(index)));
    expect(results).toEqual([...Array(32).fill(0), -1]);
    expect(nextVersion().run(() => py.Py_AtExit(() => undefined))).toBe(0);
    running.unload();
    expect(calls).toEqual(Array.from({ length: 32 }, (_, index) => 31 - index));
  });

  test.each([
    ["Py_Exit", () => py.Py_Exit(3), /status 3/, ["cleanup"]],
    ["Py_FatalError", () => py.Py_FatalError("no hope"), /Fatal Python error: no hope/, []],
  ])(
    "%s stops the calling plugin alone, even from under Python code that catches it",
    (_name, end, message, expected) => {
      const [plugin, calls] = [nextVersion(), []];
      plugin.run(() => {
        py.Py_AtExit(() => calls.push("cleanup"));
        py.Py_InitModule("door", { end });
        expect(() => py.REPY_ExecCStr("import door\ntry: door.end()\nexcept BaseException: pass")).toThrow(
          message,
        );
      });
      plugin.unload();
      expect([plugin.stopped.message, calls]).toEqual([expect.stringMatching(message), expected]);
      expect([running.stopped, show("1 + 1"), process.exitCode]).toEqual([undefined, "2", undefined]);
    },
  );
});

describe("reflection", () => {
  const frameParts = () => [py.PyEval_GetFrame(), py.PyEval_GetGlobals(), py.PyEval_GetLocals()];

  test("PyEval_GetFrame, PyEval_GetGlobals and PyEval_GetLocals show the Python code that called the plugin", () => {
    expect(outcome(frameParts())).toEqual([[0, 0, 0], undefined]);
    let seen;
    py.Py_InitModule("mirror", {
      look: () => void (seen = show("[_0.f_code.co_name, _1['outer'], _2]", ...frameParts())),
    });
    run("import mirror\nouter = 1\ndef visit(inner): mirror.look()\nvisit(2)");
    expect(seen).toBe("['visit', 1, {'inner': 2}]");
  });

  test("PyEval_GetBuiltins gives the plugin's own builtins, and PyEval_GetRestricted is false", () => {
    py.REPY_DictSetCStr(py.PyEval_GetBuiltins(), "answer", value("42"));
    expect([show("answer"), py.PyEval_GetRestricted()]).toEqual(["42", 0]);
    expect(otherPlugin().run(() => outcome(py.REPY_EvalCStr("answer")))).toEqual([0, "NameError"]);
  });

  test.each([
    ["lambda: 0", "<lambda>()"],
    ["len", "len()"],
    ["type('A', (), {'m': lambda self: 0})().m", "<lambda>()"],
    ["1.5", "float object"],
  ])("PyEval_GetFuncName and PyEval_GetFuncDesc describe %s", (source, expected) => {
    expect(py.PyEval_GetFuncName(value(source)) + py.PyEval_GetFuncDesc(value(source))).toBe(expected);
  });
});
