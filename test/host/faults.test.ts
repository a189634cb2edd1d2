import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Simulator } from "../../host/game/simulator.ts";
import { plugin, startHost } from "../support/host.ts";

const BYSTANDER = plugin("let count = 0; replace(2, () => `count ${++count}`);");
const GOOD = plugin('replace(1, "good");');

const FAULTS = {
  "a throw": ["exception", 'throw new Error("boom");'],
  "an endless loop": ["timeout", "for (;;) {}"],
  "a loop that catches everything": ["timeout", "for (;;) try { for (;;) {} } catch {}"],
  "process.exit": ["exit", "process.exit(3);"],
  "runaway memory": ["out-of-memory", "for (const all = []; ; ) all.push(Buffer.alloc(2 ** 25, 1));"],
  "an unhandled rejection": ["unhandled-rejection", 'Promise.reject(new Error("boom"));'],
};

describe.each([
  ["in init", (code) => `EZTR_ON_INIT(() => {\n${code}\n});`],
  ["in a callback", (code) => `replace(3, () => {\n${code}\n});`],
  ["in a timer", (code) => `replace(3, () => void setTimeout(() => {\n${code}\n}));`],
])("%s", (_, wrap) => {
  test.each(Object.entries(FAULTS))("%s costs that plugin alone", async (_, [code, source]) => {
    const { host, folder, text, write } = await startHost({ "bad.ts": GOOD, "other.ts": BYSTANDER });
    expect(await text(2)).toBe("count 1");

    const reloaded = new Promise((resolve) => host.once("reload", resolve));
    write({
      "bad.ts": `${GOOD}\nimport * as sdk from "eztr-ts"; ${wrap(source).replace("EZTR_ON_INIT", "sdk.EZTR_ON_INIT")}`,
    });
    await reloaded;
    await text(3);

    // Filling memory takes time too, so on a slow machine the clock may run out first.
    const codes = code === "out-of-memory" ? /out-of-memory|timeout/ : code;
    await expect
      .poll(() => host.problems)
      .toMatchObject([
        { code: expect.stringMatching(codes), plugin: "bad", file: join(folder, "bad.ts"), line: 3, source },
      ]);
    expect([await text(1), await text(2)]).toEqual(["good", "count 2"]);

    write({ "bad.ts": plugin('replace(3, () => "revived");') });
    await expect.poll(() => text(3)).toBe("revived");
    expect(host.problems).toEqual([]);
  });
});

test.each([
  ["a loop after an await", "(async () => { await 0; for (;;) {} })();", "timeout"],
  ["a loop of awaits", "(async () => { for (;;) await 0; })();", "timeout"],
  ["a rejection with no stack trace", 'Promise.reject("no");', "unhandled-rejection"],
  [
    "a throw in one of Node's callbacks",
    'require("node:fs").stat(".", () => { throw new Error("late"); });',
    "exception",
  ],
  [
    "a leak over many timers",
    "const all = []; setInterval(() => all.push(Buffer.allocUnsafe(2 ** 25)), 1);",
    "out-of-memory",
  ],
  ["a flood of output", 'for (;;) console.log("again");', "timeout"],
])("%s is laid at the right plugin's door", async (_, source, code) => {
  const { host, text } = await startHost({ "bad.ts": source, "other.ts": BYSTANDER });
  await expect.poll(() => host.problems).toMatchObject([{ code, plugin: "bad" }]);
  expect(await text(2)).toBe("count 1");
});

test("a plugin stuck outside JavaScript costs a new thread, in which the others come back", async () => {
  const block =
    'require("node:child_process").spawnSync(process.execPath, ["-e", "setTimeout(() => {}, 15000)"])';
  const { host, text } = await startHost({
    "bad.ts": plugin(`replace(1, () => ${block});`),
    "other.ts": BYSTANDER,
  });
  const [stuck, waiting] = await Promise.all([text(1), text(2)]);
  expect([stuck, waiting]).toEqual(["(vanilla text of 0x0001)", "count 1"]);
  expect(host.problems).toMatchObject([{ code: "timeout", plugin: "bad" }]);
});

test.each([
  ["a syntax error", "\nconst = 1;", { code: "syntax-error", line: 2, column: 7, source: "const = 1;" }],
  [
    "a misspelt import",
    'import { Replace } from "eztr-ts";\nReplace(1, "x");',
    { code: "unknown-export", line: 2, remedy: "Did you mean replace?" },
  ],
  [
    "an unknown character",
    plugin("\nreplace(1, text`snow ☃`);"),
    { code: "unknown-character", line: 2, message: expect.stringContaining("☃") },
  ],
  [
    "an await at the top level",
    "await 1;",
    { code: "syntax-error", line: 1, message: expect.stringContaining("synchronously") },
  ],
  [
    "a throw in an imported file",
    'import "./_helper";',
    { code: "exception", line: 2, file: expect.stringContaining("_helper.ts") },
  ],
])("%s is reported with its place", async (_, source, problem) => {
  const { host } = await startHost({ "a.ts": source, "_helper.ts": "\nnull.field;" });
  expect(host.problems).toMatchObject([{ plugin: "a", severity: "error", ...problem }]);
});

describe("a failed callback", () => {
  const withCallback = (stored, body) =>
    plugin(
      `EZTR_ON_INIT(() => EZTR_Basic_ReplaceText(1, 0, 0, 254, -1, -1, -1, false, ${JSON.stringify(stored)}, ${body}));`,
    );

  test.each([
    [
      "throws",
      '(buf) => { EZTR_MsgSContent_Sprintf(buf.data.content, "half"); throw new Error("no"); }',
      "exception",
    ],
    ["fills the buffer", "(buf) => buf.data.content.fill(0x41)", "no-terminator"],
    [
      "ends inside a code",
      "(buf) => { buf.data.content.fill(0x41).set([0x1f, 0, 0xbf], 1266); }",
      "no-terminator",
    ],
    ["is async", "async () => {}", "async-callback"],
    ["registers", "() => EZTR_Basic_ReplaceTextEmpty(2, null)", "outside-init"],
  ])("that %s yields the stored text", async (_, body, code) => {
    const { show } = await startHost({ "a.ts": withCallback("stored", body) });
    expect(await show(1)).toMatchObject({ text: "stored", problem: { code, plugin: "a", id: 1, line: 1 } });
  });

  test("yields the vanilla text where none is stored", async () => {
    const { text } = await startHost({
      "a.ts": withCallback("", "() => null.field"),
      "b.ts": plugin('replace(2, () => "long ".repeat(300));'),
    });
    expect([await text(1), await text(2)]).toEqual(["(vanilla text of 0x0001)", "(vanilla text of 0x0002)"]);
  });

  test("writes nothing to the game, and runs again the next time", async () => {
    const { host } = await startHost({
      "a.ts": plugin(`const playerData = () => gSaveContext.save.saveInfo.playerData;
        replace(1, ({ day }) => { playerData().rupees += 5; if (day === 2) throw new Error("no"); return text\`\${playerData().rupees}\`; });`),
    });
    const game = new Simulator(host, { rupees: 10, day: 2 });
    await game.show(1);
    game.set({ day: 1 });
    expect([(await game.show(1)).text, (await game.show(1)).text]).toEqual(["15", "20"]);
  });
});
