import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { DumpFile } from "../../host/dump/dump-file.ts";
import { tempFolder } from "../support/folders.ts";
import { plugin, startHost } from "../support/host.ts";

const LISTENER = plugin(`replace(1, "replaced");
  EZTR_ON_DUMP_BUFFER((id, buf) => console.log("on", id, EZTR_MsgBuffer_ContentLen(buf)));
  EZTR_ON_DUMP_BUFFER_FULL((id) => console.log("full", id));`);

test.each([
  ["off", []],
  ["on", ["on 1 24"]],
  ["full", ["full 1"]],
])("with dumping %s, plugins hear %j of the vanilla message", async (mode, heard) => {
  const { host, show, log } = await startHost(
    { "a.ts": LISTENER },
    { dump: { mode, style: "c", ccMacros: true } },
  );
  const texts = [];
  host.on("dump", ({ text }) => texts.push(text));
  await show(1);
  await host.drained();
  expect(log.map(({ msg }) => msg)).toEqual(heard);
  expect(texts).toEqual(heard.map(() => expect.stringContaining('"(vanilla text of 0x0001)" EZTR_CC_END')));
});

test("the dump file has one entry for each ID, keeps notes, and prefers the game's own text", async () => {
  const path = join(tempFolder(), "dump.txt");
  const dumpAll = async (dumps) => {
    const file = new DumpFile(path, (error) => expect.unreachable(String(error)));
    for (const dump of dumps) file.add(...dump);
    await file.written;
  };
  await dumpAll([
    [1, "real", false],
    [2, "stand-in", true],
    [1, "again", false],
  ]);
  writeFileSync(path, readFileSync(path, "utf8").replace("real", "real // my note").replaceAll("\n", "\r\n"));
  await dumpAll([
    [1, "later", false],
    [2, "found", false],
    [2, "stand-in", true],
  ]);
  expect(readFileSync(path, "utf8")).toBe(
    "// eztr-ts dump file, format 1\n\n// 0x0001\nreal // my note\n\n// 0x0002\nfound\n",
  );
});

test("a file of the user's is not taken for a dump file", () => {
  const path = join(tempFolder({ "notes.txt": "mine" }), "notes.txt");
  expect(() => new DumpFile(path, () => undefined)).toThrow("not a dump file");
});
