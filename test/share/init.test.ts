import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../host/files/package.ts";
import { Host } from "../../host/host.ts";
import { lintHost } from "../../host/lint/lint.ts";
import { initProject } from "../../host/share/init.ts";
import { readTarball } from "../../host/share/tarball.ts";
import { tempFolder } from "../support/folders.ts";

test("a new project has a sound plugin, this eztr-ts at once, and a copy of it for later", async () => {
  const folder = join(tempFolder(), "Mein Café");
  await initProject(folder);

  const host = await Host.start({ plugins: join(folder, "plugins") });
  expect([host.table.entries.length, await lintHost(host)]).toEqual([1, []]);
  await host.close();

  expect(realpathSync(join(folder, "node_modules", "eztr-ts"))).toBe(realpathSync(packagePath()));
  const { name, devDependencies } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const copy = await readTarball(join(folder, devDependencies["eztr-ts"].replace("file:", "")));
  expect([name, copy.has("bin/eztr.js")]).toEqual(["mein-cafe", true]);
  await expect(initProject(folder)).rejects.toMatchObject({ code: "exists" });
});

test("files that are there stay as they are", async () => {
  const folder = tempFolder({ "package.json": "{}", "plugins/hello.ts": "// Mine." });
  expect((await initProject(folder)).kept.sort()).toEqual(["package.json", "plugins/hello.ts"]);
  expect(readFileSync(join(folder, "plugins/hello.ts"), "utf8")).toBe("// Mine.");
  expect([existsSync(join(folder, "tsconfig.json")), existsSync(join(folder, "vendor"))]).toEqual([
    true,
    false,
  ]);
});
