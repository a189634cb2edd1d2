import { closeSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { plugin, startHost } from "../support/host.ts";

const says = (words, id = 1) => plugin(`replace(${id}, ${JSON.stringify(words)});`);

/** Every text that an ID has had, one for each reload. */
function history(host, id) {
  const texts = [];
  host.on("reload", ({ table }) => {
    const entry = table.get(id);
    texts.push(entry && Buffer.from(entry.draft.bytes.subarray(11, -1)).toString());
  });
  return texts;
}

describe("a save", () => {
  test("reloads that plugin and its dependents, and no others", async () => {
    const logs = (name, more = "") => plugin(`${more} console.log("loaded ${name}");`);
    const { host, write, log } = await startHost({
      "base.ts": logs("base"),
      "middle.ts": logs("middle", 'definePlugin({ dependencies: { base: "*" } });'),
      "top.ts": logs("top", 'definePlugin({ dependencies: { middle: "*", base: "*" } });'),
      "other.ts": logs("other"),
    });
    log.length = 0;
    const reloaded = new Promise((resolve) => host.once("reload", resolve));
    write({ "base.ts": logs("base again") });
    expect(await reloaded).toMatchObject({ plugins: ["base", "middle", "top"], problems: [] });
    expect(log.map(({ msg }) => msg)).toEqual(["loaded base again", "loaded middle", "loaded top"]);
  });

  test.each([
    ["a .ts file", "_words.ts", (words) => `export default ${JSON.stringify(words)};`],
    ["a .js file", "_words.js", (words) => `module.exports = ${JSON.stringify(words)};`],
    ["a JSON file", "words.json", (words) => JSON.stringify(words)],
    ["a text file", "words.txt", (words) => words],
    ["a file outside the plugins folder", "../shared/words.txt", (words) => words],
  ])("to %s reloads the plugin that imports it", async (_, name, contents) => {
    const { text, write } = await startHost({
      "a.ts": plugin(`import words from "./${name}"; replace(1, words);`),
      [name]: contents("before"),
    });
    expect(await text(1)).toBe("before");
    write({ [name]: contents("after") });
    await expect.poll(() => text(1)).toBe("after");
  });

  test("that changes nothing reloads nothing", async () => {
    const { host, write, text } = await startHost({ "a.ts": says("same"), "b.ts": says("old", 2) });
    const reloaded = [];
    host.on("reload", ({ plugins }) => reloaded.push(...plugins));
    write({ "a.ts": says("same"), "b.ts": says("new", 2) });
    await expect.poll(() => text(2)).toBe("new");
    expect(reloaded).toEqual(["b"]);
  });

  test("gives a plugin that imports another the live one's exports", async () => {
    const counter = (start) => `export const shared = { count: ${start} };`;
    const user = (id) =>
      plugin(`import { shared } from "./counter"; replace(${id}, () => String(shared.count++));`);
    const { text, write } = await startHost({ "counter.ts": counter(10), "a.ts": user(1), "b.ts": user(2) });
    expect([await text(1), await text(2)]).toEqual(["10", "11"]);
    write({ "counter.ts": counter(500) });
    await expect.poll(async () => Number(await text(1))).toBeGreaterThanOrEqual(500);
  });
});

describe("the ways in which editors save", () => {
  test("two saves 10 ms apart end on the second", async () => {
    const { text, write } = await startHost({ "a.ts": says("start") });
    for (let round = 0; round < 10; round++) {
      write({ "a.ts": says(`first ${round}`) });
      await setTimeout(10);
      write({ "a.ts": says(`other ${round}`) });
      await expect.poll(() => text(1)).toBe(`other ${round}`);
    }
  });

  test("truncate, pause, write never serves the empty file", async () => {
    const { host, folder, text, write } = await startHost({ "a.ts": says("before"), "b.ts": says("b", 2) });
    const texts = history(host, 1);
    const file = openSync(join(folder, "a.ts"), "w");
    // The pause lasts until a later save has been handled, so the host has seen the empty file.
    write({ "b.ts": says("later", 2) });
    await expect.poll(() => text(2)).toBe("later");
    writeSync(file, says("after"));
    closeSync(file);
    await expect.poll(() => text(1)).toBe("after");
    expect(texts).toEqual(["before", "after"]);
  });

  test("a file that stays empty is taken as it is", async () => {
    const { text, write } = await startHost({ "a.ts": says("before") });
    write({ "a.ts": "" });
    await expect.poll(() => text(1)).toBeUndefined();
  });

  test("saving by rename leaves no gap", async () => {
    const { host, folder, text } = await startHost({ "a.ts": says("start") });
    const texts = history(host, 1);
    const path = join(folder, "a.ts");
    writeFileSync(`${path}.tmp`, says("over the old"));
    renameSync(`${path}.tmp`, path);
    await expect.poll(() => text(1)).toBe("over the old");
    renameSync(path, `${path}~`);
    await setTimeout(10);
    writeFileSync(path, says("after a backup"));
    await expect.poll(() => text(1)).toBe("after a backup");
    expect(texts).toEqual(["over the old", "after a backup"]);
  });

  test("a checkout that changes 200 files ends with all of them live", async () => {
    const branch = (name) =>
      Object.fromEntries(
        Array.from({ length: 100 }, (_, id) => [
          [`p${id}/index.ts`, plugin(`import words from "./words.txt"; replace(${id}, "${name} " + words);`)],
          [`p${id}/words.txt`, name],
        ]).flat(),
      );
    const { host, text, write } = await startHost(branch("old"));
    write(branch("new"));
    const texts = () => Promise.all(Array.from({ length: 100 }, (_, id) => text(id)));
    await expect.poll(texts, { interval: 200, timeout: 90_000 }).toEqual(Array(100).fill("new new"));
    expect(host.problems).toEqual([]);
  });

  test("a slow build never lands after a newer one", async () => {
    const { host, text, write, log } = await startHost({ "a.ts": says("start") });
    const texts = history(host, 1);
    const slow = 'console.log("slow"); for (const end = Date.now() + 400; Date.now() < end; );';
    write({ "a.ts": plugin(`${slow} replace(1, "slow");`) });
    await expect.poll(() => log.length).toBe(1);
    write({ "a.ts": says("newer") });
    await expect.poll(() => text(1)).toBe("newer");
    await host.settled();
    expect(texts).toEqual(["slow", "newer"]);
  });

  const source = says("Déjà vu… “oui”");
  test.each([
    ["with a BOM and CRLF", Buffer.from(`\uFEFF${source}\r\n`)],
    ["as UTF-16", Buffer.from(`\uFEFF${source}`, "utf16le")],
    ["as big-endian UTF-16", Buffer.from(`\uFEFF${source}`, "utf16le").swap16()],
    [
      "as Windows-1252",
      Buffer.from(source.replace("…", "\x85").replace("“", "\x93").replace("”", "\x94"), "latin1"),
    ],
  ])("source saved %s, in a folder with spaces and accents", async (_, bytes) => {
    const { text, write } = await startHost({ "mon été.ts": says("start") }, {}, "Mes créations (2)");
    write({ "mon été.ts": bytes });
    await expect.poll(() => text(1)).toBe('Déjà vu... "oui"');
  });
});

describe("files that come and go", () => {
  test("adding, renaming and deleting a plugin", async () => {
    const { host, folder, show, text, write } = await startHost({});
    write({ "a.ts": says("file"), "pack/index.ts": says("folder", 2) });
    await expect.poll(async () => [await text(1), await text(2)]).toEqual(["file", "folder"]);

    renameSync(join(folder, "a.ts"), join(folder, "b.ts"));
    renameSync(join(folder, "pack"), join(folder, "box"));
    await expect.poll(async () => [(await show(1)).plugin, (await show(2)).plugin]).toEqual(["b", "box"]);
    write({ "box/index.ts": says("still watched", 2) });
    await expect.poll(() => text(2)).toBe("still watched");

    rmSync(join(folder, "b.ts"));
    rmSync(join(folder, "box"), { recursive: true });
    await expect.poll(() => host.plugins).toEqual([]);
    expect(host.table.entries).toEqual([]);
  });

  test("renaming a plugin that has its own id is no clash", async () => {
    const { host, folder } = await startHost({
      "a.ts": plugin('definePlugin({ id: "mine" }); replace(1, "x");'),
    });
    renameSync(join(folder, "a.ts"), join(folder, "b.ts"));
    await expect
      .poll(() => host.plugins)
      .toMatchObject([{ id: "mine", state: "running", file: join(folder, "b.ts") }]);
  });

  test("a plugin that is broken at the start loads once it is fixed", async () => {
    const { host, text, write, stateOf } = await startHost({ "a.ts": "replace(1, " });
    expect(stateOf("a")).toBe("failed");
    write({ "a.ts": says("fixed") });
    await expect.poll(() => text(1)).toBe("fixed");
    expect(host.problems).toEqual([]);
  });

  test.each(["_words.ts", "../later/deeper/words.ts"])(
    "a missing import %s is picked up when it appears",
    async (name) => {
      const { host, folder, text, write } = await startHost({
        "a.ts": plugin(`import { words } from "./${name.replace(".ts", "")}"; replace(1, words);`),
      });
      expect(host.problems).toMatchObject([{ code: "missing-import", plugin: "a", line: 1 }]);
      mkdirSync(join(folder, name, ".."), { recursive: true });
      write({ [name]: 'export const words = "here";' });
      await expect.poll(() => text(1)).toBe("here");
    },
  );
});

describe("the swap", () => {
  test("keeps the last good version, callbacks and all, until the next has initialised", async () => {
    const { host, text, write, stateOf } = await startHost({ "a.ts": plugin('replace(1, () => "good");') });
    write({ "a.ts": plugin('replace(2, "half"); EZTR_ON_INIT(() => { throw new Error("no"); });') });
    await expect.poll(() => stateOf("a")).toBe("stale");
    expect([await text(1), await text(2)]).toEqual(["good", undefined]);
    expect(host.problems).toMatchObject([{ plugin: "a", message: "Error: no" }]);
  });

  test("answers callbacks from the old version in the middle of a long load", async () => {
    const { folder, text, write, log } = await startHost({ "a.ts": plugin('replace(1, () => "old");') });
    const gate = JSON.stringify(join(folder, ".gate"));
    const loadUntilGate = `console.log("loading"); for (let n = 0; !existsSync(${gate}); n++) {
      replace(2, "x", { silence: ["duplicate-message"] }); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1); }`;
    write({
      "a.ts": plugin(`import { existsSync } from "node:fs"; ${loadUntilGate} replace(1, () => "new");`),
    });
    await expect.poll(() => log.length).toBe(1);
    expect(await text(1)).toBe("old");
    write({ ".gate": "" });
    await expect.poll(() => text(1)).toBe("new");
  });

  test("runs every cleanup once, last first, though one throws", async () => {
    const cleanups = `onCleanup(() => console.log("first")); onCleanup(() => { throw new Error("stuck"); });
      onCleanup(() => console.log("last"));`;
    const { host, text, write, log } = await startHost({ "a.ts": plugin(cleanups) });
    const faults = [];
    host.on("fault", (problem) => faults.push(problem));
    write({ "a.ts": says("next") });
    await expect.poll(() => text(1)).toBe("next");
    await host.settled();
    expect(log.map(({ msg }) => msg)).toEqual(["last", "first"]);
    expect(faults).toMatchObject([{ code: "cleanup-failed", plugin: "a", line: 1 }]);
    expect(host.problems).toEqual([]);
  });

  test("ends the old version's timers and keeps its kept state", async () => {
    const version = (name) =>
      plugin(`import { setInterval as imported } from "node:timers"; import { setTimeout as sleep } from "node:timers/promises";
        const state = keepState("ticks", { by: [], ${name}: true });
        setInterval(() => state.by.push("${name}"), 1);
        imported(() => state.by.push("${name}"), 1);
        (async () => { for (;;) { await sleep(1); state.by.push("${name}"); } })();
        replace(1, () => Object.keys(state).join(" "));
        replace(2, () => state.by.length < 30 ? "" : [...new Set(state.by.splice(0))].join(" "));`);
    const { text, write } = await startHost({ "a.ts": version("one") });
    write({ "a.ts": version("two") });
    await expect.poll(() => text(1)).toBe("by one two");
    await expect.poll(() => text(2)).toBe("two");
  });
});
