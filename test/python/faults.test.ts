/** A fault in one Python plugin, beside another Python plugin and one in TypeScript. */
import { expect, test } from "vitest";
import { plugin, startHost } from "../support/host.ts";

const inCallback = (code) =>
  `from eztr import *\n@replace(1)\ndef fault(game):\n${code.replace(/^/gm, "    ")}`;

async function startNeighbours() {
  const running = await startHost({
    "good.py": "from eztr import *\nprint('loaded')\nreplace(2, lambda game: game.form)",
    "plain.ts": plugin(`console.log("loaded"); replace(3, ({ form }) => form);`),
  });
  const { host, write, text, stateOf, log } = running;
  const loadsOf = (id) => log.filter(({ plugin, msg }) => plugin === id && msg === "loaded").length;

  /** Saves a plugin with this fault in its callback, calls it, and gives the problem. */
  async function suffer(code) {
    write({ "bad.py": inCallback(code) });
    await expect.poll(() => stateOf("bad")).toBe("running");
    await text(1);
    await expect.poll(() => stateOf("bad")).toBe("stopped");
    expect(await text(3)).toBe("human");
    await expect.poll(() => text(2)).toBe("human");
    return host.problems.find(({ plugin }) => plugin === "bad");
  }
  return { ...running, suffer, loadsOf };
}

test("a loop, an exit or deep recursion stops that plugin, and the others never notice", async () => {
  const { host, suffer, loadsOf, write, show, text } = await startNeighbours();
  expect(await suffer("while True: pass")).toMatchObject({ code: "timeout", line: 4 });
  expect(await suffer("import time; time.sleep(60)")).toMatchObject({ code: "timeout", line: 4 });
  expect(await suffer("import os; os._exit(3)")).toMatchObject({ code: "exit", line: 4 });
  expect(await suffer("import os; os.abort()")).toMatchObject({ code: "exit", line: 4 });

  write({ "bad.py": inCallback("sorted([game], key=fault)") });
  await expect.poll(async () => (await show(1)).problem?.message).toContain("RecursionError");
  write({ "bad.py": "while True: pass" });
  await expect
    .poll(() => host.problems)
    .toContainEqual(expect.objectContaining({ code: "timeout", line: 1 }));
  write({ "bad.py": inCallback("return 'mended'") });
  await expect.poll(() => text(1)).toBe("mended");
  expect([loadsOf("good"), loadsOf("plain")]).toEqual([1, 1]);
});

test("a fault that takes Python down costs that plugin, and the other Python plugins come back", async () => {
  const { host, suffer, loadsOf, write, text } = await startNeighbours();
  const uninterruptible = "while True:\n    try:\n        while True: pass\n    except BaseException: pass";
  expect(await suffer(uninterruptible)).toMatchObject({ code: "timeout" });
  expect(await suffer("import ctypes; ctypes.pythonapi.Py_Exit(3)")).toMatchObject({ code: "python-crash" });
  // Whether the stack or the time runs out first depends on the machine.
  expect((await suffer("import json; json.loads('[' * 10**7)")).code).toMatch(/python-crash|timeout/);
  write({ "bad.py": inCallback("return 'mended'") });
  await expect.poll(() => text(1)).toBe("mended");
  expect([loadsOf("good") > 1, loadsOf("plain"), host.problems]).toEqual([true, 1, []]);
});

test("plugins that load beside one that takes Python down still load", async () => {
  const { text, stateOf } = await startHost({
    "a.py": "from eztr import *\nreplace(1, lambda game: game.form)",
    "b.ts": plugin(`import { REPY_CastStr, REPY_EvalCStr } from "eztr-ts/python";
      EZTR_ON_INIT(() => replace(2, REPY_CastStr(REPY_EvalCStr("'in' + 'it'"))));`),
    "crash.py": "import signal; signal.raise_signal(signal.SIGABRT)",
  });
  expect([await text(1), await text(2), stateOf("crash")]).toEqual(["human", "init", "failed"]);
});
