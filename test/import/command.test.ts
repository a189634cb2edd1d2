import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ProgressBar } from "../../host/cli/progress.ts";
import { importPaths } from "../../host/convert/import.ts";
import { packagePath } from "../../host/files/package.ts";
import { eztr } from "../support/cli.ts";
import { tempFolder } from "../support/folders.ts";

const MOD = packagePath("test/import/fixtures/lantern-mod");

test("writes a plugin that `list` loads", async () => {
  const cwd = tempFolder({ ".prettierrc": '{ "printWidth": 120 }' });
  const imported = await eztr(["import", MOD, "--out", "plugins/tales", "--api-version", "2.1", "--json"], {
    cwd,
  });
  expect(imported.code).toBe(0);
  expect(imported.json()).toMatchObject({ plugin: "lantern_tales", apiVersion: "2.1.0", registrations: 13 });
  expect(imported.stderr).toContain("cafe.c:43");
  expect(readFileSync(join(cwd, "plugins/tales/index.ts"), "utf8")).toMatch(
    /^ *EZTR_Basic_ReplaceText\(0x0a06, .*\);$/m,
  );
  expect((await eztr(["list", "--json"], { cwd })).json()).toHaveLength(10);
});

test("replaces nothing without --force", async () => {
  const cwd = tempFolder({ "out/_c-support.ts": "// mine" });
  const refused = await eztr(["import", MOD, "--out", "out"], { cwd });
  expect([refused.code, existsSync(join(cwd, "out/index.ts"))]).toEqual([1, false]);
  expect(refused.stderr).toContain("--force");
  expect(readFileSync(join(cwd, "out/_c-support.ts"), "utf8")).toBe("// mine");
  expect((await eztr(["import", MOD, "--out", "out", "--force"], { cwd })).code).toBe(0);
});

test("a version that is none is a wrong call", async () => {
  expect((await eztr(["import", MOD, "--out", tempFolder(), "--api-version", "new"])).code).toBe(2);
});

test("hands a translation on", async () => {
  const { files } = await importPaths([tempFolder({ "de.csv": "id,translation\n0x0001,Hallo\n" })], {
    name: "de",
  });
  expect([...files.keys()]).toContain("text/de.csv");
});

test.each([
  ["nothing-to-import", { "game.c": "int main() { return 0; }" }, "."],
  ["not-found", {}, "gone"],
  ["not-source", { "mod.nrm": "PK" }, "mod.nrm"],
  ["several-mods", { "a/mod.toml": "", "b/mod.toml": "" }, "."],
  ["bad-manifest", { "mod.toml": '[manifest]\nid = "open' }, "."],
  ["bad-manifest", { "mod.toml": "[manifest]\nauthors = 3" }, "."],
])("refuses with %s", async (code, files, path) => {
  const importing = importPaths([join(tempFolder(files), path)], { name: "x" });
  await expect(importing).rejects.toMatchObject({ code, location: { file: expect.any(String) } });
});

test("a terminal gets a bar that only moves forward, and a pipe gets none", async () => {
  const written = { terminal: [], pipe: [] };
  const bars = Object.entries(written).map(
    ([name, lines]) => new ProgressBar({ isTTY: name === "terminal", write: (text) => lines.push(text) > 0 }),
  );
  await importPaths([MOD], {
    name: "x",
    onProgress: (...progress) => bars.forEach((bar) => bar.show(...progress)),
  });
  const percents = written.terminal.map((line) => Number(/(\d+)%/.exec(line)[1]));
  expect(percents.length).toBeGreaterThan(10);
  expect(percents).toEqual(percents.toSorted((a, b) => a - b));
  expect(written.pipe).toEqual([]);
});
