import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readDumps } from "../../host/convert/dumps/read.ts";
import { DumpFile } from "../../host/dump/dump-file.ts";
import { packagePath } from "../../host/files/package.ts";
import { formatDump } from "../../sdk/eztr/dump.ts";
import { argumentCount, findEnd, HEADER_SIZE } from "../../sdk/text/codes.ts";
import { formatId } from "../../sdk/text/ids.ts";
import { tempFolder } from "../support/folders.ts";
import { convert, hex, importAndLoad, stored } from "./support.ts";

/** A dump has no padding, and nothing after the terminator counts. */
const storedForm = (message: Uint8Array) =>
  `${hex(message.subarray(0, 9))}ffff${hex(message.subarray(HEADER_SIZE, findEnd(message, HEADER_SIZE) + 1))}`;

test("every dump that EZTR 2.3.0 printed reads back", async () => {
  const rows = readFileSync(packagePath("test/conformance/fixtures/dump.jsonl"), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .filter(({ buf }) => buf);
  const log = rows.map(
    ({ text }, id) => `Opened ${formatId(id)}\n${text.replace(/(?<=\(\n\t)0x\w+/, formatId(id))}`,
  );
  const { messages, problems } = await importAndLoad({ "console.log": log.join("") });
  expect(rows.length).toBeGreaterThan(30);
  expect([messages, problems]).toEqual([
    { ...rows.map(({ buf }) => storedForm(Buffer.from(buf, "hex"))) },
    [],
  ]);
});

const FORMATS = (["plain", "c", "typescript"] as const).flatMap((style) =>
  (["pipes", "escapes"] as const).flatMap((byteFormat) =>
    [false, true].flatMap((ccMacros) => [false, true].map((full) => ({ style, byteFormat, ccMacros, full }))),
  ),
);
const byte = fc
  .oneof(fc.nat(255), fc.constantFrom(...Buffer.from('%|"\\ 4x')))
  .filter((each) => each !== 0xbf);
const token = fc.tuple(byte, byte, byte).map((all) => all.slice(0, 1 + argumentCount(all[0])));
const message = fc
  .tuple(
    fc.uint8Array({ minLength: HEADER_SIZE, maxLength: HEADER_SIZE }),
    fc.array(token, { maxLength: 40, size: "max" }),
  )
  .map(([header, tokens]) => Uint8Array.from([...header, ...tokens.flat(), 0xbf]));

test("a dump file of eztr-ts reads back in every format", async () => {
  const path = `${tempFolder()}/dumps.c`;
  const file = new DumpFile(path, (error) => expect.fail(String(error)));
  const messages = fc.sample(message, { seed: 1, numRuns: FORMATS.length * 8 });
  messages.forEach((bytes, id) => file.add(id, formatDump(id, bytes, FORMATS[id % FORMATS.length]), false));
  await file.written;
  const imported = await importAndLoad([path]);
  expect([imported.messages, imported.problems]).toEqual([{ ...messages.map(storedForm) }, []]);
});

const call = (id: string, content: string) =>
  `EZTR_Basic_ReplaceText(\n\t${id},\n\tEZTR_STANDARD_TEXT_BOX_I,\n\t0,\n\tEZTR_ICON_NO_ICON,\n\tEZTR_NO_VALUE,\n\tEZTR_NO_VALUE,\n\tEZTR_NO_VALUE,\n\ttrue,\n\t"${content}",\n\tNULL\n);\n\n`;

test("a console log may have colours, time stamps, repeats, damage and what EZTR leaves unescaped", async () => {
  const log = [
    "Loading mods...\n",
    call("0x0001", '|1EH%Say "cheese", 5% off|1EH\\ok|BF'),
    call("0x0002", "Twice|BF"),
    call("0x0002", "Twice|BF"),
    call("0x0002", "Changed|BF"),
    call("0x0003", "Cut short|BF").slice(0, 60) + "\n",
    call("0x0004", "Whole|BF"),
  ];
  const text = log.join("").replace(/^.+$/gm, "\x1b[2m[12:00:01]\x1b[0m $&").replaceAll("\n", "\r\n");
  const { messages, listed } = await importAndLoad({ "log.txt": text });
  expect(messages).toEqual({
    1: stored('\x1eH%Say "cheese", 5% off\x1eH\\ok\xbf'),
    2: stored("Twice\xbf"),
    4: stored("Whole\xbf"),
  });
  expect(listed).toEqual(["41 duplicate-message", "58 bad-dump"]);
});

test("a C file of dumps in an init function may have quotes that EZTR left unescaped", async () => {
  const calls = [
    call("0x0001", 'A "fine" day|BF'),
    call("0x0002", 'Six feet 2" tall|BF'),
    call("0x0003", 'Kept \\"as\\" " EZTR_CC_END "'),
  ];
  const { messages, listed } = await importAndLoad(
    `#include "eztr_api.h"\nEZTR_ON_INIT void dumped() {\n${calls.join("")}}`,
    "2.3.0",
  );
  expect(messages).toEqual({
    1: stored('A "fine" day\xbf'),
    2: stored('Six feet 2" tall\xbf'),
    3: stored('Kept "as" \xbf'),
  });
  expect(listed).toEqual(["12 bare-quote", "25 bare-quote"]);
});

test("a labelled dump needs its ID", async () => {
  const text = formatDump(1, Buffer.from(stored("Hi\xbf"), "hex"), { style: "plain" });
  expect(readDumps("log.txt", `Message 0x061B: ${text}${text}`)).toMatchObject([
    { id: 0x061b },
    { id: undefined },
  ]);
  await expect(convert({ "log.txt": text })).rejects.toMatchObject({
    code: "bad-dump",
    location: { line: 1 },
  });
});
