import { join } from "node:path";
import { expect, test } from "vitest";
import { addPlugin } from "../../host/share/add.ts";
import { packPlugin } from "../../host/share/pack.ts";
import { readTarball } from "../../host/share/tarball.ts";
import { eztr } from "../support/cli.ts";
import { tempFolder } from "../support/folders.ts";
import { plugin, startHost } from "../support/host.ts";

async function pack(files, id) {
  const { host } = await startHost(files, { watch: false });
  const packed = await packPlugin(host.table.plugins.find((candidate) => candidate.id === id));
  const file = join(tempFolder({ [packed.fileName]: packed.tarball }), packed.fileName);
  const manifest = JSON.parse(Buffer.from((await readTarball(file)).get("package.json")).toString());
  return { ...packed, file, manifest };
}

test("a lone file takes its imports and its name along", async () => {
  const source = plugin(
    'import { word } from "../lib/word.ts"; definePlugin({ version: "2.0.0" }); message("hi", word);',
  );
  const packed = await pack(
    { "Café Talk.ts": source, "../lib/word.ts": 'export const word = "Hi.";', "other.ts": "" },
    "Café Talk",
  );
  expect(packed).toMatchObject({
    fileName: "cafe-talk-2.0.0.tgz",
    files: ["lib/word.ts", "package.json", "plugins/Café Talk.ts"],
  });
  const { folder, text } = await startHost({});
  await addPlugin(packed.file, folder);
  await expect.poll(() => text("Café Talk:hi").catch(() => undefined)).toBe("Hi.");
});

test("a folder keeps its package.json, gains the packages that it imports, and leaves secrets behind", async () => {
  const { files, manifest } = await pack(
    {
      "shop/index.ts": plugin('import word from "word"; import "node:fs"; replace(1, word);'),
      "shop/package.json":
        '{ "name": "@someone/shop", "version": "1.1.0", "scripts": { "prepare": "exit 1" } }',
      "shop/README.md": "",
      "shop/.env": "",
      "shop/.npmignore": "drafts",
      "shop/drafts/old.txt": "",
      "../package.json": '{ "dependencies": { "word": "~3.0.0" } }',
      "../node_modules/word/index.js": 'module.exports = "Hi.";',
    },
    "shop",
  );
  expect(files).toEqual(["README.md", "index.ts", "package.json"]);
  expect(manifest).toMatchObject({
    name: "@someone/shop",
    version: "1.1.0",
    dependencies: { word: "~3.0.0" },
  });
});

test("a dependency on a local path travels inside the tarball", async () => {
  const word = {
    "package.json": '{ "name": "word", "version": "1.0.0" }',
    "index.js": 'module.exports = "Hi.";',
  };
  const packed = await pack(
    {
      "shop.ts": plugin('import word from "word"; replace(1, word);'),
      "../package.json": '{ "dependencies": { "word": "file:lib" } }',
      ...Object.fromEntries(
        ["lib", "node_modules/word"].flatMap((folder) =>
          Object.entries(word).map(([name, text]) => [`../${folder}/${name}`, text]),
        ),
      ),
    },
    "shop",
  );
  expect(packed.manifest.dependencies).toEqual({ word: "*" });
  const { folder, text } = await startHost({});
  expect((await addPlugin(packed.file, folder)).dependencies).toEqual([]);
  await expect.poll(() => text(1)).toBe("Hi.");
});

test("an import of another plugin that would break is named", async () => {
  await expect(pack({ "a.ts": 'import "./b.ts";', "b.ts": "" }, "a")).rejects.toThrow("imports b.ts");
});

test("eztr pack prints the tarball's path, and asks which of several plugins", async () => {
  const cwd = tempFolder({ "plugins/de.csv": "id,text\n1,Hallo\n", "plugins/b.ts": "" });
  const [named, unnamed] = await Promise.all([eztr(["pack", "de"], { cwd }), eztr(["pack"], { cwd })]);
  expect([...(await readTarball(join(cwd, named.stdout.trim()))).keys()].sort()).toEqual([
    "de.csv",
    "package.json",
  ]);
  expect(unnamed).toMatchObject({ code: 1, stderr: expect.stringContaining("b, de") });
});
