/** The package as users get it. npm fetches its dependencies, so this needs the registry or a warm cache. */
import { existsSync, lstatSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { packagePath } from "../../host/files/package.ts";
import { readTarball } from "../../host/share/tarball.ts";
import { asInGame, startMod } from "../build/support.ts";
import { startDev } from "../support/cli.ts";
import { writeFiles } from "../support/folders.ts";
import { copyTree, pack, run } from "./support.ts";

const INSTALL_TIMEOUT = 15 * 60_000;

const PYTHON_PLUGIN = {
  "plugins/snake/lines.py": 'def greet(day):\n    return f"Hiss, day {day}."\n',
  "plugins/snake/index.ts": `import { replace, text } from "eztr-ts";
    import { greet } from "./lines.py";
    replace(0x0c01, ({ day }) => text\`\${greet(day)}\`);`,
};

const C_MOD = `#include "eztr_api.h"
  EZTR_ON_INIT void init(void) {
    EZTR_Basic_ReplaceText(0x064B, EZTR_STANDARD_TEXT_BOX_I, 0, EZTR_ICON_NO_ICON, EZTR_NO_VALUE, EZTR_NO_VALUE,
      EZTR_NO_VALUE, false, "From C." EZTR_CC_END, NULL);
  }`;

/** Each expected error shows that a type has arrived, and is not just `any`. */
const TYPED = `import { replace } from "eztr-ts";
  import { startHost } from "eztr-ts/host";
  import { REPY_CreateStr } from "eztr-ts/python";
  import { loadPlugin } from "eztr-ts/testing";
  import german from "./de.po";
  // @ts-expect-error
  replace(0x061b, "Hi", { ending: "never" });
  // @ts-expect-error
  startHost({ plugins: 1 });
  // @ts-expect-error
  REPY_CreateStr({});
  // @ts-expect-error
  loadPlugin(1);
  // @ts-expect-error
  german.register(1);`;

let root: string;
const sources = { "npm pack": "", "a git URL": "" };

beforeAll(async () => {
  root = realpathSync.native(mkdtempSync(join(tmpdir(), "eztr-release-")));
  sources["a git URL"] = await copyTree(join(root, "tree"));
  sources["npm pack"] = await pack(join(root, "tree"), join(root, "packed"));
}, INSTALL_TIMEOUT);

afterAll(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));

test("publint has nothing to say about the tarball", async () => {
  const tarball = new Uint8Array(readFileSync(sources["npm pack"])).buffer;
  const { messages, pkg } = await publint({ pack: { tarball }, level: "warning" });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
});

// These follow one project through its first day, so they run in order.
describe.each(Object.keys(sources))("installed from %s", (source) => {
  let project: string;
  const eztr = (...args: string[]) => run(project, "npx", "--no", "eztr", ...args);

  beforeAll(async () => {
    // Side by side, so that the project finds nothing in a folder above it. Spaces and accents are meant.
    const tools = join(root, source, "tools");
    project = join(root, source, "Mein Café");
    writeFiles(tools, { "package.json": "{}" });
    await run(tools, "npm", "install", sources[source]);
    await run(tools, "npx", "--no", "eztr", "init", project);
  }, INSTALL_TIMEOUT);

  test("a new project passes its own test and check", async () => {
    expect(await run(project, "npm", "test")).toMatch(/\bpass 1\b/);
    expect(JSON.parse(await run(project, "npm", "run", "--silent", "check", "--", "--json"))).toEqual([]);
  });

  test("it builds a mod that matches its preview", async () => {
    await run(project, "npm", "run", "build");
    const { messages, idOf } = await startMod(readFileSync(join(project, "dist", "mein-cafe.nrm")));
    expect([...messages.keys()]).toEqual([0x061b]);
    expect(messages).toEqual(await asInGame(JSON.parse(await eztr("list", "--json")), idOf));
  });

  test("eztr dev serves the studio, and picks up a Python plugin and an example", async () => {
    const program = [join(project, "node_modules", "eztr-ts", "bin", "eztr.js")];
    const dev = await startDev([], { program, cwd: project });
    const textOf = async (id: string) => (await dev.get(`/api/messages/${id}?day=2`)).text;
    expect(await textOf("0x061B")).toMatch(/^Hello/);

    const page = await (await fetch(dev.url)).text();
    const parts = Array.from(page.matchAll(/\b(?:src|href)="([^"]+)"/g), ([, name]) => name);
    expect(parts).toContainEqual(expect.stringMatching(/\.js$/));
    for (const name of parts)
      expect([name, (await fetch(new URL(name, dev.url))).status]).toEqual([name, 200]);

    writeFiles(project, PYTHON_PLUGIN);
    await expect.poll(() => textOf("0x0C01"), { timeout: 90_000 }).toBe("Hiss, day 2.");
    await eztr("add", "message-chain");
    await expect.poll(() => textOf("message-chain:start")).toBeTypeOf("string");
  });

  test("it imports a C mod", async () => {
    writeFiles(project, { "old/mod.c": C_MOD });
    await eztr("import", "old", "--out", "plugins/old");
    expect(JSON.parse(await eztr("show", "0x064B", "--json"))).toMatchObject({ text: "From C." });
  });

  test("an editor has the types of every entry point", async () => {
    writeFiles(project, { ...PYTHON_PLUGIN, "plugins/_typed.ts": TYPED });
    expect(await run(project, process.execPath, packagePath("node_modules/typescript/bin/tsc"))).toBe("");
  });

  test(
    "`npm install` gives the project its own eztr-ts, and leaves the one that made it alone",
    async () => {
      const installed = join(project, "node_modules", "eztr-ts");
      const maker = realpathSync(installed);
      await run(project, "npm", "install");
      expect(lstatSync(installed).isDirectory()).toBe(true);
      expect(await run(project, "npm", "test")).toMatch(/\bpass 1\b/);

      const shipped = [...(await readTarball(sources["npm pack"])).keys()];
      expect(
        shipped.filter((path) => ![installed, maker].every((home) => existsSync(join(home, path)))),
      ).toEqual([]);
    },
    INSTALL_TIMEOUT,
  );
});
