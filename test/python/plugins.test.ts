/** Python plugins in a real host. Each test starts Python, so each covers a whole story. */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Simulator } from "../../host/game/simulator.ts";
import { sourceAt } from "../../host/plugins/discovery.ts";
import { collectPlugin } from "../../host/share/collect.ts";
import { tempFolder } from "../support/folders.ts";
import { plugin, startHost } from "../support/host.ts";

const python = (...lines) => ["from eztr import *", ...lines].join("\n");

test("a .py file alone replaces messages, reads and writes the game, and follows choices", async () => {
  const { host, text, log, folder } = await startHost(
    {
      "inn.py": python(
        "from eztr import EZTR_ICON_BOMB, CURRENT_DAY",
        "config = define_plugin(version='1.2.0', config={'price': {'type': 'number', 'default': 20}})",
        "replace(1, t'A {red(\"warm\")} bed.', icon=EZTR_ICON_BOMB, second_price=7)",
        "@replace(2)",
        "def greet(game):",
        "    print('asked on day', CURRENT_DAY())",
        "    if game.form == 'deku': return f'{game.player_name} of {bytes(gSaveContext.save.saveInfo.playerData.playerName[:1]).hex()}'",
        "def pay(game):",
        "    gSaveContext.save.save_info.player_data.rupees -= config['price']",
        "    return message_paid",
        "message_paid = message('paid', lambda game: f'{game.rupees} left.')",
        "replace(3, 'Stay?', choices={'Yes': pay, 'No': close})",
        "on_message_close(lambda id, game: print('closed', id))",
      ),
    },
    { config: { inn: { price: "30" } } },
  );
  expect(host.problems).toEqual([]);
  expect(await text(1)).toBe("A warm bed.");
  expect(await host.locate(host.table.get(1))).toMatchObject({ file: join(folder, "inn.py"), line: 4 });
  expect(await text(2, { form: "deku", playerName: "Ann", day: 2 })).toBe("Ann of 0a");
  expect(log).toContainEqual(expect.objectContaining({ plugin: "inn", msg: "asked on day 2" }));

  const game = new Simulator(host, { rupees: 50 });
  await game.open(3);
  expect((await game.choose("Yes")).text).toBe("20 left.");
  await game.open(3);
  expect(await game.choose("No")).toBeUndefined();
  await expect.poll(() => log.map(({ msg }) => msg)).toContain("closed 3");
});

test("TypeScript calls a neighbouring file, and moves bytes through REPY", async () => {
  const { host, text, write } = await startHost({
    "_lines.py": "def greet(name): return f'Hello, {name}.'",
    "shared.py": "def shout(words): return words.upper()",
    "a.ts": plugin(`import { greet } from "./_lines.py"; import { shout } from "./shared.py";
      replace(1, greet("you")); replace(2, ({ form }) => shout(form));`),
    "b.ts": plugin(`import * as py from "eztr-ts/python";
      replace(3, () => {
        const address = addressOf(gSaveContext.save.saveInfo.playerData) + 0x16;
        const scope = py.REPY_VL_SUH(0, 1, py.REPY_MakeSUH(py.REPY_MemcpyToBytes(address, 2, true)));
        py.REPY_MemcpyFromBuffer(address, 2, false, py.REPY_MakeSUH(py.REPY_EvalCStr("(_0[0] * 2).to_bytes(2)", scope)));
        return String(gSaveContext.save.saveInfo.playerData.rupees);
      });`),
  });
  expect(host.problems).toEqual([]);
  expect([await text(1), await text(2), await text(3, { rupees: 21 })]).toEqual([
    "Hello, you.",
    "HUMAN",
    "42",
  ]);

  write({
    "_lines.py": "def greet(name): return f'Bye, {name}.'",
    "shared.py": "def shout(words): return words + '!'",
  });
  await expect.poll(async () => [await text(1), await text(2)]).toEqual(["Bye, you.", "human!"]);
});

test("an edit to any file is live, and the last good version stays while one is broken", async () => {
  const { host, text, write, stateOf, folder } = await startHost({
    "inn/index.py": python(
      "words = __import__('words')",
      "visits = keep_state('visits', {'count': 0})",
      "sign = read_text('sign.txt')",
      "@replace(1)",
      "def greet(game):",
      "    visits['count'] += 1",
      "    return f'{words.pick()} {sign}'",
      "replace(2, lambda game: str(visits['count'] > 1))",
    ),
    "inn/words.py": "def pick(): return 'one'",
    "inn/sign.txt": "open",
  });
  expect(await text(1)).toBe("one open");

  write({ "inn/words.py": "def pick(): return 'two'" });
  await expect.poll(() => text(1)).toBe("two open");
  write({ "inn/sign.txt": "shut" });
  await expect.poll(() => text(1)).toBe("two shut");
  expect(await text(2)).toBe("True");

  write({ "inn/words.py": "x = 1\ndef pick(:" });
  await expect.poll(() => stateOf("inn")).toBe("stale");
  expect(host.problems).toMatchObject([
    { code: "syntax-error", file: join(folder, "inn/words.py"), line: 2, source: "def pick(:" },
  ]);
  expect(await text(1)).toBe("two shut");

  write({ "inn/words.py": "from later import pick" });
  await expect.poll(() => host.problems[0]?.message).toContain("No module named 'later'");
  write({ "inn/later.py": Buffer.from("\ufeffdef pick():\r\n  return 'é'\r\n", "utf16le") });
  await expect.poll(() => text(1)).toBe("é shut");
  write({ "inn/later.py": Buffer.from("def pick(): return 'ü'", "latin1") });
  await expect.poll(() => text(1)).toBe("ü shut");
  expect(host.problems).toEqual([]);
});

test("errors stand at the Python line, with a traceback, and cost one call", async () => {
  const { host, show, text, folder, stateOf } = await startHost({
    "inn/index.py": python("import sums", "replace(1, lambda game: sums.share(game.rupees))"),
    "inn/sums.py": "def share(rupees):\n    return str(10 // rupees)",
    "typo.py": python("", "replace(2, 'Snow ☃')"),
  });
  const { problem } = await show(1, { rupees: 0 });
  expect(problem).toMatchObject({
    message: expect.stringContaining("ZeroDivisionError"),
    file: join(folder, "inn/sums.py"),
    line: 2,
  });
  expect(problem.detail).toMatch(
    /index\.py", line 3, in <lambda>\n.*sums\.share[^]*sums\.py", line 2, in share\n +return str/,
  );
  expect([await text(1, { rupees: 5 }), stateOf("inn")]).toEqual(["2", "running"]);
  expect(host.problems).toContainEqual(
    expect.objectContaining({ code: "unknown-character", file: join(folder, "typo.py"), line: 3 }),
  );
});

test("a removed plugin runs its cleanups, and starts afresh when it comes back", async () => {
  const source = python(
    "import math",
    "math.loads = getattr(math, 'loads', 0) + 1",
    "replace(1, str(math.loads))",
    "on_cleanup(lambda: print('bye'))",
  );
  const { host, text, write, folder, log } = await startHost({ "inn.py": source });
  rmSync(join(folder, "inn.py"));
  await expect.poll(() => log.map(({ msg }) => msg)).toEqual(["bye"]);
  await host.settled();
  write({ "inn.py": source });
  await expect.poll(() => text(1)).toBe("1");
});

test("Python starts only when a plugin needs it, and callbacks are answered while a library loads", async () => {
  const { text, write, log } = await startHost({
    "a.ts": plugin(`replace(1, () => String(process.memoryUsage().external > 25e6));`),
  });
  expect(await text(1)).toBe("false");
  write({ "b.py": python("replace(2, lambda game: game.form)") });
  await expect.poll(() => text(2)).toBe("human");
  expect(await text(1)).toBe("true");

  // This stands in for a slow import, and ends only once the test has had its answers.
  const slowImport =
    "def wait():\n  print('waiting')\n  while not os.path.exists('go'): pass\n_eztr_host.off_the_clock(wait)";
  write({ "b.py": python("import os, _eztr_host", slowImport, "replace(2, 'new')") });
  await expect.poll(() => log.map(({ msg }) => msg)).toContain("waiting");
  expect([await text(1), await text(2)]).toEqual(["true", "human"]);
  write({ go: "" });
  await expect.poll(() => text(2)).toBe("new");
});

test("a packed .py file takes along the modules that it imports", async () => {
  const folder = tempFolder({
    "inn.py":
      "import os, _words as w  # _unused\ndef later():\n    from _town.people import (\n  baker,\n  guard)",
    "_words.py": "import _words",
    "_town/__init__.py": "",
    "_town/people/guard.py": "from .. import walls",
    "_town/walls.py": "",
    "_unused.py": "",
  });
  const { files } = await collectPlugin(sourceAt(join(folder, "inn.py")));
  expect([...files].map(([path]) => path).sort()).toEqual([
    "_town/__init__.py",
    "_town/people/guard.py",
    "_town/walls.py",
    "_words.py",
    "inn.py",
  ]);
});
