import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Host } from "../../host/host.ts";
import { conflictProblem } from "../../host/messages/table.ts";
import { plugin, startHost } from "../support/host.ts";

const defined = (definition, words = "x") =>
  plugin(`definePlugin(${JSON.stringify(definition)}); replace(1, "${words}");`);
const ranking = (host) => host.table.plugins.map(({ id }) => id);

test("discovery takes files and folders, and passes over what is no plugin", async () => {
  const { host } = await startHost({
    "file.ts": "",
    "script.js": "",
    "folder/index.ts": "",
    "package/package.json": '{ "main": "src/main.js", "version": "2.1.0" }',
    "package/src/main.js": "",
    "named.ts": defined({ id: "chosen", version: "1.2.3" }),
    ...Object.fromEntries(
      ["_draft.ts", ".hidden.ts", "a.test.ts", "a.spec.js", "types.d.ts", "notes/readme.ts", "data.json"].map(
        (name) => [name, "broken("],
      ),
    ),
  });
  expect(host.plugins.map(({ id, version }) => `${id}@${version}`)).toEqual([
    "chosen@1.2.3",
    "file@0.0.0",
    "folder@0.0.0",
    "package@2.1.0",
    "script@0.0.0",
  ]);
  expect(host.problems).toEqual([]);
});

describe("order", () => {
  const files = {
    "a.ts": defined({}),
    "b.ts": defined({}),
    "c.ts": defined({ dependencies: { a: "*" } }),
  };

  test("puts a plugin above its dependencies, then goes by id, and a conflict names everyone", async () => {
    const { host } = await startHost(files);
    expect(ranking(host)).toEqual(["b", "c", "a"]);
    expect(host.table.conflicts.map(conflictProblem)).toMatchObject([
      { id: 1, plugin: "b", message: 'Several plugins replace 0x0001: "b" wins over "c", "a".' },
    ]);
  });

  test("follows eztr.json as it changes, and keeps the last good one", async () => {
    const { host, write } = await startHost({
      ...files,
      "eztr.json": '\uFEFF{ "Order": ["a"], /* mine */ }',
    });
    expect(ranking(host)).toEqual(["a", "b", "c"]);
    write({ "eztr.json": '{ "order": ["c"], "disabled": ["b"] }' });
    await expect.poll(() => ranking(host)).toEqual(["c", "a"]);
    write({ "eztr.json": '{\n  "order": "c"\n}' });
    await expect.poll(() => host.problems).toMatchObject([{ code: "bad-settings", line: 2 }]);
    expect(ranking(host)).toEqual(["c", "a"]);
    write({ "eztr.json": "{}" });
    await expect.poll(() => ranking(host)).toEqual(["b", "c", "a"]);
  });

  test("puts a plugin above those that it overrides, without a conflict", async () => {
    const { host } = await startHost({
      "a.ts": defined({}),
      "z.ts": defined({ overrides: ["a", "absent"] }),
    });
    expect([ranking(host), host.table.conflicts]).toEqual([["z", "a"], []]);
  });

  test("within a plugin, the first registration wins with a warning", async () => {
    const { host, text } = await startHost({ "a.ts": plugin('replace(1, "first");\nreplace(1, "second");') });
    expect(await text(1)).toBe("first");
    expect(host.problems).toMatchObject([{ code: "duplicate-message", severity: "warning", id: 1, line: 2 }]);
  });
});

describe("dependencies", () => {
  test("initialise first", async () => {
    const logs = (id, dependencies) =>
      plugin(`definePlugin(${JSON.stringify({ dependencies })}); EZTR_ON_INIT(() => console.log("${id}"));`);
    const { log } = await startHost({
      "a.ts": logs("a", { b: "*" }),
      "b.ts": logs("b", { c: "*" }),
      "c.ts": logs("c"),
    });
    expect(log).toMatchObject(["c", "b", "a"].map((id) => ({ plugin: id, msg: id })));
  });

  test("that are missing, too old or circular disable only the plugins concerned", async () => {
    const { host } = await startHost({
      "base.ts": defined({ version: "1.4.0" }),
      "fine.ts": defined({ dependencies: { base: "^1.2.0" } }),
      "picky.ts": defined({ dependencies: { base: ">=2" } }),
      "lonely.ts": defined({ dependencies: { ghost: "*" } }),
      "follower.ts": defined({ dependencies: { lonely: "*" } }),
      "hen.ts": defined({ dependencies: { egg: "*" } }),
      "egg.ts": defined({ dependencies: { hen: "*" } }),
    });
    expect(ranking(host)).toEqual(["fine", "base"]);
    expect(Object.fromEntries(host.problems.map(({ plugin, message }) => [plugin, message]))).toEqual({
      egg: "These plugins need each other: egg → hen → egg.",
      hen: "These plugins need each other: hen → egg → hen.",
      follower: '"follower" needs the plugin "lonely", which did not load.',
      lonely: '"lonely" needs the plugin "ghost", which is not here.',
      picky: '"picky" needs the plugin "base" at >=2, but it is at 1.4.0.',
    });
  });

  test("take their dependents with them as they go and come", async () => {
    const { host, folder, write } = await startHost({
      "a.ts": defined({ dependencies: { b: "1" } }),
      "b.ts": defined({ version: "1.0.0" }),
    });
    const steps = [
      [() => write({ "b.ts": defined({ version: "2.0.0" }) }), ["b"]],
      [() => write({ "b.ts": defined({ version: "1.1.0" }) }), ["a", "b"]],
      [() => write({ "b.ts": defined({ version: "1.1.0", dependencies: { a: "*" } }) }), []],
      [() => write({ "b.ts": defined({ version: "1.1.0" }) }), ["a", "b"]],
      [() => rmSync(join(folder, "b.ts")), []],
      [() => write({ "other.ts": defined({ id: "b", version: "1.0.0" }) }), ["a", "b"]],
    ];
    for (const [change, live] of steps) {
      change();
      await expect.poll(() => ranking(host)).toEqual(live);
    }
    expect(host.problems).toEqual([]);
  });

  test("a second plugin with the same id waits for the first to go", async () => {
    const { host, folder, text } = await startHost({
      "a.ts": defined({}, "first"),
      "b.ts": defined({ id: "a" }, "second"),
    });
    expect([await text(1), host.problems]).toMatchObject(["first", [{ code: "duplicate-plugin" }]]);
    rmSync(join(folder, "a.ts"));
    await expect.poll(() => text(1)).toBe("second");
  });
});

describe("custom messages", () => {
  const messages = (...names) => plugin(names.map((name) => `message("${name}", "${name}");`).join(""));
  const ids = (host) => Object.fromEntries(host.table.entries.map(({ id, handle }) => [handle.name, id]));

  test("count down, and keep their IDs across reloads, reordering and restarts", async () => {
    const { host, folder, write } = await startHost({ "a.ts": messages("one", "two") });
    expect(ids(host)).toEqual({ one: 0x4e1f, two: 0x4e1e });
    write({ "a.ts": messages("three", "two") });
    await expect.poll(() => ids(host)).toEqual({ two: 0x4e1e, three: 0x4e1d });
    await host.settled();
    expect(JSON.parse(readFileSync(join(folder, ".eztr/ids.json"), "utf8")).version).toBe(1);

    write({ "a.ts": messages("four", "three", "two", "one") });
    const restarted = await Host.start({ plugins: folder });
    await restarted.close();
    expect(ids(restarted)).toEqual({ one: 0x4e1f, two: 0x4e1e, three: 0x4e1d, four: 0x4e1c });
  });

  test("run out with a clear error, which costs no IDs", async () => {
    const many = (count) => plugin(`for (let n = 0; n < ${count}; n++) message("m${count}_" + n, "x");`);
    const { host, write } = await startHost({ "a.ts": many(6356) });
    expect(host.problems).toMatchObject([
      { code: "out-of-ids", plugin: "a", message: expect.stringContaining("6355") },
    ]);
    write({ "a.ts": many(6355) });
    await expect.poll(() => host.table.get(0x354d)).toBeDefined();
  });

  test("a damaged file of IDs is named and left alone", async () => {
    const { host, folder } = await startHost({
      "a.ts": messages("one"),
      ".eztr/ids.json": '{ "version": 9 }',
    });
    expect(host.problems).toMatchObject([{ code: "bad-id-file", file: join(folder, ".eztr", "ids.json") }]);
    expect(readFileSync(join(folder, ".eztr/ids.json"), "utf8")).toBe('{ "version": 9 }');
  });

  test("can be reworded by another plugin, which keeps their links and choices", async () => {
    const owner = (question) =>
      plugin(
        `message("ask", "${question}", { choices: { Yes: handle("yes"), No: close } }); message("yes", "Good.");`,
      );
    const { host, show, write, log } = await startHost({
      "owner.ts": owner("Well?"),
      "polite.ts": plugin(
        'console.log("loaded"); replace(EZTR_IMPORT_CUSTOM_MSG_HANDLE("owner", "ask"), "If you please?");',
      ),
    });
    const { id, ...shown } = await show("owner:ask");
    expect(shown).toMatchObject({ plugin: "polite", text: "If you please?\nYes\nNo" });
    expect([host.table.conflicts, host.table.choiceHandler(id).plugin]).toEqual([[], "owner"]);

    write({ "owner.ts": owner("So?") });
    await expect.poll(() => log.length).toBe(2);
    write({ "owner.ts": messages("other") });
    await expect
      .poll(() => host.problems)
      .toMatchObject([{ code: "unknown-handle", plugin: "polite", line: 1 }]);
  });
});

describe("options", () => {
  const shop = plugin(`const { config } = definePlugin({ config: {
      mood: { type: "enum", options: ["calm", "cross"] }, tip: { type: "number", min: 0, max: 9, default: 2.5 }, name: { type: "string", default: "Bo" } } });
    EZTR_ON_INIT(() => replace(1, [config.mood, recomp_get_config_u32("mood"), recomp_get_config_u32("tip"), recomp_get_config_double("tip"), recomp_get_config_string("name")].join(" ")));`);

  test("come from defaults, eztr.json and the command line, and a change runs init again", async () => {
    const { host, text, write } = await startHost({ "shop.ts": shop }, { config: { shop: { name: "Al" } } });
    expect(await text(1)).toBe("calm 0 2 2.5 Al");
    write({ "eztr.json": '{ "config": { "shop": { "mood": "CROSS", "name": "Cy" } } }' });
    await expect.poll(() => text(1)).toBe("cross 1 2 2.5 Al");
    await host.setOption("shop", "tip", "7");
    expect(await text(1)).toBe("cross 1 7 7 Al");
    await expect(host.setOption("shop", "tip", 10)).rejects.toThrow('The option "tip" cannot be 10.');
  });

  test("that do not fit are reported by line, and leave the default", async () => {
    const { host, text } = await startHost({
      "shop.ts": shop,
      "eztr.json": '{ "config": {\n"shop": { "mood": "glad",\n"colour": 1 },\n"shp": {} } }',
    });
    expect(await text(1)).toBe("calm 0 2 2.5 Bo");
    expect(host.problems).toMatchObject([
      { code: "bad-option", line: 2, remedy: "Make it one of calm, cross." },
      { code: "unknown-option", line: 3 },
      { code: "unknown-plugin", line: 4 },
    ]);
  });
});
