import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decode, encode } from "fast-png";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { buildMod, isBuiltFile } from "../../host/build/build.ts";
import { thunderstorePackage } from "../../host/build/thunderstore.ts";
import { listMessages } from "../../host/messages/json.ts";
import { vanilla } from "../rom/synthetic-rom.ts";
import { eztr } from "../support/cli.ts";
import { tempFolder } from "../support/folders.ts";
import { plugin, startHost } from "../support/host.ts";
import { extracted } from "../translation/support.ts";
import { asInGame, startMod } from "./support.ts";

const rom = extracted([0x0300, 0x0301].map((id) => [id, vanilla("Old.", { icon: 0x35, firstPrice: 0xbf })]));

const fixed = (id, text, callback = "null") =>
  `EZTR_ON_INIT(() => EZTR_Basic_ReplaceText(${id}, 0, 0, 0xfe, 0xffff, 0xffff, 0xffff, true, "${text}", ${callback}));`;

const STORY = plugin(`
  definePlugin({ version: "1.2.3", name: "A Long Story", authors: ["A. Writer"] });
  const [first, last] = [handle("first"), handle("last")];
  message(first, text\`It began at dawn.\`, { next: message("middle", text\`Then it rained.\`, { next: last }) });
  message(last, text\`The end.\`);
  replace(0x0300, text\`Sit down, traveller, for this is going to take a little while to tell.\`, { next: first });
  ${fixed(0x0301, "100%% true.")}
`);

async function build(files, { names = undefined, hostOptions = { rom }, ...options } = {}) {
  const { host } = await startHost(files, { watch: false, ...hostOptions });
  const chosen = names && host.table.plugins.filter(({ id }) => names.includes(id));
  const { mod, problems } = await buildMod(host, chosen, options);
  const codesOf = (severity) =>
    problems.filter((problem) => problem.severity === severity).map(({ code }) => code);
  return { host, mod, problems, errors: codesOf("error"), warnings: codesOf("warning") };
}

async function expectSameAsList({ host, mod, errors }, firstFreeId?) {
  expect(errors).toEqual([]);
  const game = await startMod(mod.nrm, firstFreeId);
  expect(game.messages).toEqual(await asInGame(listMessages(host).messages, game.idOf));
  return game;
}

test("the mod hands EZTR what the host lists, whichever IDs are free", async () => {
  const built = await build({ "story.ts": STORY });
  await expectSameAsList(built);
  const { mod, offer, handle, idOf } = await expectSameAsList(built, 0x39ff);
  expect(await offer(handle("last"), 0x4000)).toEqual({ held: await idOf("last"), answer: 0 });
  expect(mod.file.manifest).toMatchObject({
    id: "story",
    display_name: "A Long Story",
    version: "1.2.3",
    authors: ["A. Writer"],
    dependencies: ["MM_EZ_Text_Replacer_API:2.3.0"],
  });
});

test("a circle of links is resolved too", async () => {
  const circle = plugin(`
    const [a, b] = [handle("a"), handle("b")];
    message(a, "A", { next: b, silence: ["endless-chain"] });
    message(b, "B", { next: a, silence: ["endless-chain"] });
  `);
  await expectSameAsList(await build({ "circle.ts": circle, "story.ts": STORY }));
  const { host, mod } = await build({ "circle.ts": circle });
  const { messages, idOf } = await startMod(mod.nrm);
  messages.delete(0x354d);
  expect(messages).toEqual(await asInGame(listMessages(host).messages, idOf));
});

test("the bytes do not depend on the IDs that the folder once gave out", async () => {
  const ids = JSON.stringify({ version: 1, ids: { "story:last": 0x4e1f, "story:first": 0x4000 } });
  const [fresh, old] = [
    await build({ "story.ts": STORY }),
    await build({ "story.ts": STORY, ".eztr/ids.json": ids }),
  ];
  expect(old.mod.nrm).toEqual(fresh.mod.nrm);
});

test("a handle that another plugin rewords ships with the new text, and only together with its owner", async () => {
  const files = {
    "story.ts": STORY,
    "happy.ts": plugin('replace(EZTR_IMPORT_CUSTOM_MSG_HANDLE("story", "last"), "All was well.");'),
  };
  const { messages, idOf } = await expectSameAsList(await build(files));
  expect(Buffer.from(messages.get(await idOf("last")), "hex").toString()).toContain("All was well.");
  expect((await build(files, { names: ["happy"] })).errors).toEqual(["outside-mod"]);
});

test("two handles of one name are both exported", async () => {
  const same = plugin('message("note", "Hi.");');
  const { mod, warnings } = await build({ "a.ts": same, "b.ts": same });
  const { file } = (await startMod(mod.nrm)).mod;
  expect(file.exports.map(({ name }) => name)).toEqual([
    "EZTR_CustomMsgHandle_note",
    "EZTR_CustomMsgHandle_note_b",
  ]);
  expect(warnings).toContain("handle-renamed");
});

test("an option is fixed at the value of the preview, and the author is told", async () => {
  const files = { "all.csv": "id,de,fr,header\n0x0300,Eins,Un,own\n" };
  const built = await build(files, { hostOptions: { config: { all: { language: "fr" } } } });
  const { messages } = await expectSameAsList(built);
  expect(messages.get(0x0300)).toMatch(/556ebf$/);
  expect(built.problems).toMatchObject([
    { code: "option-fixed", message: expect.stringMatching(/all\.language = "fr"/) },
  ]);
});

test.each([
  ["needs-rom", 'replace(0x0302, "Hi.");'],
  ["argument-bf", fixed(0x0300, "|1E|48|BFHi.")],
  ["bad-id", fixed(0x4000, "Hi.")],
  ["missing-link", 'message("a", "A", { next: handle("nowhere") });'],
])("%s stops the build", async (code, source) => {
  const { mod, problems } = await build({ "a.ts": plugin(source) }, { staticOnly: true });
  expect(mod).toBeUndefined();
  expect(problems.filter((problem) => problem.code === code)).toMatchObject([{ severity: "error", line: 1 }]);
});

test("a lint error, or a plugin that does not load, stops the build", async () => {
  expect((await build({ "a.ts": plugin(fixed(0x0300, "a|11b|11c|11d|11e")) })).mod).toBeUndefined();
  expect((await build({ "story.ts": STORY, "broken.ts": "(" })).errors).toEqual(["syntax-error"]);
});

describe("code that needs the host", () => {
  const files = {
    "live.ts": plugin(`${fixed(0x0300, "Stored.", "EZTR_MSG_CALLBACK(() => {})")}
      replace(0x0301, () => "Made.");
      message("ask", "Well?", { choices: { Yes: close, No: close } });
      onMessageClose(() => {});`),
  };

  test("is named, piece by piece", async () => {
    const { mod, problems } = await build(files);
    expect(mod).toBeUndefined();
    expect(problems.filter(({ severity }) => severity === "error")).toMatchObject([
      { message: expect.stringMatching(/0x0300 has a callback/), line: 1 },
      { message: expect.stringMatching(/0x0301 has a callback/), line: 2 },
      { message: expect.stringMatching(/live:ask has a choice handler/), line: 3 },
      { message: expect.stringMatching(/onMessageClose/) },
    ]);
  });

  test("includes a timer", async () => {
    const { problems } = await build({
      "clock.ts": plugin('message("tick", "Tick."); setInterval(() => {}, 1000);'),
    });
    expect(problems).toMatchObject([
      { code: "needs-host", message: expect.stringMatching(/"clock" has a timer/) },
    ]);
  });

  test("is left out on request, and no blank box takes the game's text away", async () => {
    const { mod, warnings } = await build(files, { staticOnly: true });
    expect(warnings.filter((code) => code === "needs-host")).toHaveLength(4);
    expect([...(await startMod(mod.nrm)).messages.keys()]).toEqual([0x354d, 0x0300]);
  });
});

describe("a Thunderstore package", () => {
  const png = (side) => encode({ width: side, height: side, data: new Uint8Array(side * side * 4) });

  test("has what the site asks for", async () => {
    const { mod } = await build({ "story.ts": STORY });
    const zip = thunderstorePackage(mod.nrm, mod.details);
    const files = unzipSync(zip);
    expect(JSON.parse(strFromU8(files["manifest.json"]))).toEqual({
      name: "story",
      version_number: "1.2.3",
      website_url: "",
      description: expect.any(String),
      dependencies: ["LT_Schmiddy-EZ_Text_Replacer_API-2.3.0"],
    });
    expect(decode(files["icon.png"])).toMatchObject({ width: 256, height: 256 });
    expect(strFromU8(files["README.md"])).toContain("# A Long Story");
    expect(files["story.nrm"]).toEqual(mod.nrm);
    expect([zip, mod.nrm, files["icon.png"]].map(isBuiltFile)).toEqual([true, true, false]);
  });

  test("takes the plugin's own icon and README", async () => {
    const own = { "story/index.ts": STORY, "story/README.md": Buffer.from("\ufeffCafé\r\n", "utf16le") };
    const { mod } = await build({ ...own, "story/icon.png": png(256) });
    const files = unzipSync(thunderstorePackage(mod.nrm, mod.details));
    expect([files["icon.png"], strFromU8(files["README.md"])]).toEqual([png(256), "Café\n"]);

    const small = (await build({ ...own, "story/icon.png": png(64) })).mod;
    expect(() => thunderstorePackage(small.nrm, small.details)).toThrow("64 by 64");
  });
});

test("eztr build matches eztr list, and writes nothing without the ROM that it needs", async () => {
  const cwd = tempFolder({
    "plugins/a.ts": plugin(`${fixed(0x0300, "Hi.")} message("a", "A", { next: message("b", "B") });`),
    "other/a.ts": plugin('replace(0x0300, "Hi.");'),
  });
  const [built, listed, failed] = await Promise.all([
    eztr(["build", "--out", "a.nrm", "--json"], { cwd }),
    eztr(["list", "--json"], { cwd }),
    eztr(["build", "--out", "b.nrm", "--plugins", "other"], { cwd }),
  ]);
  expect(built.json()).toMatchObject({ file: "a.nrm", messages: 3 });
  const game = await startMod(readFileSync(join(cwd, "a.nrm")));
  expect(game.messages).toEqual(await asInGame(listed.json(), game.idOf));
  expect(failed).toMatchObject({ code: 1, stderr: expect.stringMatching(/eztr extract/) });
  expect(existsSync(join(cwd, "b.nrm"))).toBe(false);
});
