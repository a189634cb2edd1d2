import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { addPlugin } from "../../host/share/add.ts";
import { findPlugin, removePlugin } from "../../host/share/remove.ts";
import { exampleNames } from "../../host/share/sources.ts";
import { eztr } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/folders.ts";
import { plugin, startHost } from "../support/host.ts";
import { rawTarball, startRegistry, tarballOf } from "./support.ts";

const manifest = (name, more = {}) => JSON.stringify({ name, version: "1.0.0", ...more });
const GREETER = { "package.json": manifest("@someone/greeter"), "index.ts": plugin('replace(1, "Hi.");') };
const refusal = (code) => expect.objectContaining({ code });

/** Every script that npm might run, each of which would leave a file behind. */
function scriptsThatMark(folder) {
  const command = `node -e "fs.writeFileSync(process.argv[1], '')" "${join(folder, "ran")}"`;
  return Object.fromEntries(
    ["preinstall", "install", "postinstall", "prepare", "prepack"].map((name) => [name, command]),
  );
}

function repositoryOf(files) {
  const cwd = tempFolder(files);
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=t", "-c", "user.email=t@example.com", ...args], { cwd });
  git("init", "--quiet");
  git("add", ".");
  git("commit", "--quiet", "-m", "First");
  git("tag", "v1");
  writeFiles(cwd, { "index.ts": plugin('replace(1, "Later.");') });
  git("commit", "--quiet", "-am", "Second");
  return `git+${pathToFileURL(cwd).href}`;
}

test.each(
  Object.entries({
    folder: () => join(tempFolder({ "greeter/index.ts": GREETER["index.ts"] }), "greeter"),
    file: () =>
      join(tempFolder({ "greeter.ts": 'import "./_hi.ts";', "_hi.ts": GREETER["index.ts"] }), "greeter.ts"),
    tarball: () => join(tempFolder({ "a b.tgz": tarballOf(GREETER) }), "a b.tgz"),
    git: () => `${repositoryOf(GREETER)}#v1`,
    npm: () => startRegistry([GREETER]).then(() => "@someone/greeter@^1"),
  }),
)("a running host picks up a plugin from a %s, and drops it again", async (kind, source) => {
  const { folder, text } = await startHost({});
  expect(await addPlugin(await source(), folder)).toMatchObject({ name: "greeter", kind });
  await expect.poll(() => text(1)).toBe("Hi.");
  await removePlugin(findPlugin("greeter", folder));
  await expect.poll(() => text(1)).toBeUndefined();
  expect(readdirSync(folder)).toEqual([".keep"]);
});

test("every example can be added by its name", async () => {
  const { host, folder } = await startHost({});
  const names = exampleNames().filter((name) => !name.startsWith("python"));
  expect(names.length).toBeGreaterThan(0);
  for (const name of names) await addPlugin(name, folder);
  await expect.poll(() => host.plugins.map(({ state }) => state)).toEqual(names.map(() => "running"));
});

test("npm dependencies work, no script runs, and nothing is written elsewhere", async () => {
  const outside = tempFolder();
  const scripts = scriptsThatMark(outside);
  const library = (name, dependencies, code) => ({
    "package.json": manifest(name, { scripts, dependencies }),
    "index.js": code,
  });
  await startRegistry([
    library("shout", { bang: "^1.0.0" }, 'exports.shout = (word) => word.toUpperCase() + require("bang");'),
    library("bang", {}, 'module.exports = "!";'),
  ]);
  const source = tempFolder({
    "loud/package.json": manifest("loud", {
      scripts,
      dependencies: { shout: "^1.0.0", word: "file:../word", "eztr-ts": "*" },
      devDependencies: { "not-published": "1" },
    }),
    "loud/.npmrc": `ignore-scripts=false\ncache=${outside}`,
    "loud/index.ts": plugin(
      'import { shout } from "shout"; import word from "word"; replace(1, shout(word));',
    ),
    "word/package.json": manifest("word", { scripts }),
    "word/index.js": 'module.exports = "hey";',
  });
  const { folder, text } = await startHost({});
  for (const name of ["HOME", "USERPROFILE", "TMPDIR", "npm_config_cache"]) vi.stubEnv(name, outside);

  expect(await addPlugin(join(source, "loud"), folder)).toMatchObject({ dependencies: ["shout", "word"] });
  await expect.poll(() => text(1)).toBe("HEY!");
  expect(readdirSync(outside)).toEqual([]);
  expect(readdirSync(folder)).toEqual([".keep", "loud"]);
});

test("a folder's installed packages come along without npm", async () => {
  await startRegistry([]);
  const source = tempFolder({
    "package.json": manifest("a", { dependencies: { word: "1" } }),
    "index.ts": plugin('import word from "word"; replace(1, word);'),
    "node_modules/word/index.js": 'module.exports = "Hi.";',
  });
  const { folder, text } = await startHost({});
  await addPlugin(source, folder);
  await expect.poll(() => text(1)).toBe("Hi.");
});

describe("what cannot be added leaves the folder as it was", () => {
  const index = { path: "package/index.ts" };
  test.each([
    ["a path that climbs out", rawTarball([index, { path: "package/../../out.ts" }]), "unsafe-path"],
    ["an absolute path", rawTarball([index, { path: "/out.ts" }]), "unsafe-path"],
    ["a Windows path", rawTarball([index, { path: "package/..\\out.ts" }]), "unsafe-path"],
    [
      "a link out",
      rawTarball([index, { path: "package/a", type: "SymbolicLink", linkpath: "../.." }]),
      "unsafe-path",
    ],
    [
      "a hard link out",
      rawTarball([index, { path: "package/a", type: "Link", linkpath: "../out" }]),
      "unsafe-path",
    ],
    ["a name that climbs out", tarballOf({ ...GREETER, "package.json": manifest("../out") }), "bad-name"],
    ["a hidden name", tarballOf({ ...GREETER, "package.json": manifest("_hidden") }), "bad-name"],
    ["half a download", tarballOf(GREETER).subarray(0, 90), "bad-tarball"],
    ["something else", Buffer.from("Hello"), "bad-tarball"],
    ["no plugin", tarballOf({ "notes.txt": "" }), "not-a-plugin"],
    [
      "a git dependency",
      tarballOf({ ...GREETER, "package.json": manifest("a", { dependencies: { b: "c/d" } }) }),
      "bad-dependency",
    ],
  ])("%s", async (_name, tarball, code) => {
    const root = tempFolder({ "a.tgz": tarball, "plugins/.keep": "" });
    await expect(addPlugin(join(root, "a.tgz"), join(root, "plugins"))).rejects.toEqual(refusal(code));
    expect(readdirSync(root, { recursive: true }).sort()).toEqual([
      "a.tgz",
      "plugins",
      join("plugins", ".keep"),
    ]);
  });

  test("a folder with a link out", async () => {
    const root = tempFolder({ "a/index.ts": "", "private/key": "" });
    symlinkSync(join(root, "private"), join(root, "a", "more"), "junction");
    await expect(addPlugin(join(root, "a"), join(root, "plugins"))).rejects.toEqual(refusal("unsafe-path"));
  });

  test("a name that npm does not know, or knows as something else", async () => {
    await startRegistry([{ "package.json": manifest("left-handed"), "index.js": "" }]);
    const folder = tempFolder();
    await expect(addPlugin("unheard-of", folder)).rejects.toEqual(refusal("npm-failed"));
    await expect(addPlugin("left-handed", folder)).rejects.toEqual(refusal("not-a-plugin"));
    await expect(addPlugin("./missing", folder)).rejects.toEqual(refusal("not-found"));
    expect(readdirSync(folder)).toEqual([]);
  });
});

test("nothing of the user's is lost unasked", async () => {
  const root = tempFolder({
    "a.tgz": tarballOf(GREETER),
    "plugins/mine.ts": 'definePlugin({ id: "my-mod" });',
  });
  const [tarball, folder] = [join(root, "a.tgz"), join(root, "plugins")];
  await expect(addPlugin(tarball, folder, { name: "mine" })).rejects.toEqual(refusal("exists"));
  await expect(removePlugin(findPlugin("my-mod", folder))).rejects.toEqual(refusal("would-lose-work"));

  const { path } = await addPlugin(tarball, folder);
  expect([findPlugin("@someone/greeter", folder), findPlugin("..", folder)]).toEqual([path, undefined]);
  writeFiles(path, { "index.ts": "// Changed.", "notes.txt": "New." });
  await expect(removePlugin(path)).rejects.toThrow("index.ts, notes.txt");
  await addPlugin(tarball, folder, { force: true });
  expect(existsSync(join(path, "notes.txt"))).toBe(false);

  await removePlugin(join(folder, "mine.ts"), true);
  expect(readdirSync(folder)).toEqual(["greeter"]);
});

test("eztr add says whose rights a plugin has, and eztr remove undoes it", async () => {
  const cwd = tempFolder({ "a.tgz": tarballOf(GREETER) });
  expect(await eztr(["add", "a.tgz"], { cwd })).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("your rights"),
  });
  expect(await eztr(["remove", "greeter"], { cwd })).toMatchObject({ code: 0 });
  expect(readdirSync(join(cwd, "plugins"))).toEqual([]);
});
