import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { expect, test } from "vitest";
import { carryOver } from "../../host/convert/translation/carry-over.ts";
import { rowsOfEntries } from "../../host/convert/translation/export.ts";
import { formatOf } from "../../host/convert/translation/formats.ts";
import { importTranslations } from "../../host/convert/translation/import.ts";
import { Simulator } from "../../host/game/simulator.ts";
import { lintHost } from "../../host/lint/lint.ts";
import { resolveId } from "../../host/messages/reference.ts";
import { vanilla } from "../rom/synthetic-rom.ts";
import { eztr } from "../support/cli.ts";
import { tempFolder } from "../support/folders.ts";
import { plugin, startHost } from "../support/host.ts";
import { extracted } from "./support.ts";

const SHOP = plugin(`
  const secret = message("secret", text\`The well is dry.\`, { icon: 0x35 });
  const offer = message("offer", text\`Hear a secret?\`, { choices: { Yes: secret, No: close } });
  replace(0x0100, text\`Come in, \${red("traveller")}, and have a long look at all that we have on our shelves.\`);
  replace(0x0101, text\`Psst.\`, { next: offer });
  replace(0x0102, text\`That is all.\`, { ending: "end", price: 30 });
  EZTR_ON_INIT(() => {
    EZTR_Basic_ReplaceText(0x0103, 0, 0, 0xfe, 0xffff, 0xffff, 0xffff, false, "Stored.", (buf) => {
      EZTR_MsgSContent_Sprintf(buf.data.content, "Made.");
    });
    EZTR_Basic_ReplaceText(0x0104, 1, 0x30, 0x35, 0x0100, 10, 0, false, "=" + "Wide ".repeat(20) + EZTR_CC_END, null);
  });
`);

const rom = extracted(
  [0x0100, 0x0101, 0x0102, 0x0103].map((id) => [id, vanilla("Old.\x19", { firstPrice: 99 })]),
);

const exported = (host, file = "a.csv") =>
  formatOf(file).write(rowsOfEntries(host, host.table.entries), ["translation"]);
const listed = (host) =>
  host.table.entries.map((entry) => [
    entry.id,
    entry.handle?.name,
    Buffer.from(host.stored(entry).bytes).toString("hex"),
  ]);

function filled(csv: string, translate: (row) => string | undefined) {
  const rows = parse(csv, { bom: true, columns: true });
  return stringify(
    rows.map((row) => ({ ...row, translation: translate(row) })),
    { header: true },
  );
}

async function imported(files) {
  const folder = tempFolder(files);
  const result = await importTranslations(Object.keys(files).map((name) => join(folder, name)));
  expect(result.problems).toEqual([]);
  return Object.fromEntries([...result.files].map(([name, contents]) => [`copy/${name}`, contents]));
}

test.each(["shop.csv", "shop.po"])("export to %s and import give the same bytes", async (file) => {
  const { host } = await startHost({ "shop.ts": SHOP }, { rom });
  const copy = await startHost(await imported({ [file]: exported(host, file) }), { rom });
  expect(copy.host.problems).toEqual([]);
  expect(listed(host)).toHaveLength(7);
  expect(listed(copy.host)).toEqual(listed(host));
});

test("a translation that repeats its source changes no byte", async () => {
  const { host } = await startHost({ "shop.ts": SHOP }, { rom });
  const copy = await startHost({ "copy.csv": filled(exported(host), (row) => row.source) }, { rom });
  expect(listed(copy.host)).toEqual(listed(host));
});

test("beside its original, a translation wins, wraps, and leaves the rest working", async () => {
  const { host, write, show, text } = await startHost({ "shop.ts": SHOP }, { rom });
  const german = {
    "0x0104": "Breit ".repeat(20),
    "shop:offer": "Ein Geheimnis?\n{green}{choice2}Ja\nNein",
    "shop:secret": "Der Brunnen ist leer.",
  };
  write({ "zz.csv": filled(exported(host), (row) => german[row.id]) });
  await expect.poll(() => text("shop:secret")).toBe("Der Brunnen ist leer.");

  expect(await text(0x0103)).toBe("Made.");
  expect((await show(0x0100)).plugin).toBe("shop");
  expect(await text(0x0104)).toMatch(/^Breit( Breit)+\nBreit/);
  expect(host.table.conflicts).toEqual([]);
  expect(
    (await lintHost(host)).filter((problem) => problem.plugin === "zz" && problem.code.includes("wide")),
  ).toEqual([]);

  const game = new Simulator(host, {});
  await game.open(resolveId(host.table, "shop:offer"));
  expect((await game.choose("Ja")).text).toBe("Der Brunnen ist leer.");
});

test("a callback without stored text leaves no empty box behind", async () => {
  const { host } = await startHost({ "shop.ts": plugin('replace(1, () => "Made.");') });
  expect((await startHost({ "copy.po": exported(host, "copy.po") })).host.table.entries).toEqual([]);
});

test("a new export keeps earlier translations, and marks those to check", async () => {
  const { host } = await startHost({
    "shop.ts": plugin('replace(1, "=Same"); replace(2, "New"); replace(3, "Added");'),
  });
  const earlier = "id,source,de\n1,{}=Same,Gleich\n2,Old,Alt\n4,Gone,Weg\n";
  const rows = carryOver(
    rowsOfEntries(host, host.table.entries),
    formatOf("a.csv").read("a.csv", Buffer.from(earlier)),
  );
  const cells = parse(formatOf("a.csv").write(rows, ["de"]), { bom: true, from: 2 });
  expect(cells.map(([, , german, note]) => [german, note.slice(0, 5)])).toEqual([
    ["Gleich", ""],
    ["Alt", "CHECK"],
    ["", ""],
    ["Weg", "CHECK"],
  ]);
  expect(formatOf("a.po").write(rows, ["de"])).toContain('#, fuzzy\n#| msgid "Old"\nmsgctxt "0x0002"');
});

test("a bad save is reported by row, and the last good text stays", async () => {
  const { host, folder, write, text } = await startHost({ "de.csv": "id,text\n0x0100,Eins\n" }, { rom });
  expect([...host.stored(host.table.get(0x0100)).bytes.subarray(5)]).toEqual([
    ...[0, 99, 0xff, 0xff, 0xff, 0xff],
    ...Buffer.from("Eins\x19\xbf", "latin1"),
  ]);
  write({ "de.csv": "id,text\n\n0x0100,Zwei €\n" });
  await expect
    .poll(() => host.problems)
    .toMatchObject([{ code: "unknown-character", plugin: "de", line: 3 }]);
  expect(await text(0x0100)).toBe("Eins");
  write({ "de.csv": "id,text\n\n0x0100,Drei\n" });
  await expect.poll(() => text(0x0100)).toBe("Drei");
  expect(await host.locate(host.table.get(0x0100))).toMatchObject({ file: join(folder, "de.csv"), line: 3 });
});

test("an option selects among columns, and among imported files", async () => {
  const files = await imported({ "de.csv": "id,text\n2,Zwei\n", "fr.po": 'msgid "2"\nmsgstr "Deux"\n' });
  const { host, text } = await startHost({ ...files, "all.csv": "id,de,fr\n1,Eins,Un\n" });
  const both = () => Promise.all([text(1), text(2)]);
  const select = async (language) => {
    for (const id of ["all", "copy"]) await host.setOption(id, "language", language);
  };
  expect(await both()).toEqual(["Eins", "Zwei"]);
  await select("fr");
  expect(await both()).toEqual(["Un", "Deux"]);
  await select("original");
  expect(await both()).toEqual([undefined, undefined]);
});

test("eztr export starts from the original, and never writes over a translation", async () => {
  const cwd = tempFolder({
    "plugins/shop.ts": plugin("replace(0x0100, text`Hello.`);"),
    "plugins/de.csv": "id,source,translation,plugin\n0x0100,Hello.,Hallo.,shop\n",
  });
  const [fresh, over] = await Promise.all([
    eztr(["export", "--out", "fr.po", "--language", "fr", "--json"], { cwd }),
    eztr(["export", "--out", "plugins/de.csv"], { cwd }),
  ]);
  expect(fresh.json()).toEqual({ file: "fr.po", messages: 1 });
  expect(readFileSync(join(cwd, "fr.po"), "utf8")).toContain('msgctxt "0x0100"\nmsgid "Hello."\nmsgstr ""');
  expect(over.code).toBe(1);
  expect(readFileSync(join(cwd, "plugins/de.csv"), "utf8")).toContain("Hallo.");
});

test("catching up in place keeps the file's sources, and its fuzzy translations", async () => {
  const cwd = tempFolder({
    "plugins/shop.ts": plugin("replace(0x0100, text`Hello.`);"),
    "plugins/de.po": [
      '#, fuzzy\nmsgctxt "0x0100"\nmsgid "Hello."\nmsgstr "Hallo?"',
      'msgctxt "0x0200"\nmsgid "Bye."\nmsgstr "Ade."',
    ].join("\n\n"),
  });
  await eztr(["export", "--from", "plugins/de.po", "--out", "plugins/de.po", "--force"], { cwd });
  const { rows } = formatOf("de.po").read("de.po", readFileSync(join(cwd, "plugins/de.po")));
  expect(
    rows.map(({ source, translations, plugin, fuzzy }) => [source, ...translations, plugin, fuzzy]),
  ).toEqual([
    ["Hello.", "Hallo?", "shop", true],
    ["Bye.", "Ade.", "", undefined],
  ]);
});
