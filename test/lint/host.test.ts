import { readdirSync } from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { packagePath } from "../../host/files/package.ts";
import { Host } from "../../host/host.ts";
import { lintHost } from "../../host/lint/lint.ts";
import { Linter } from "../../host/lint/linter.ts";
import { message } from "../layout/support.ts";
import { eztr } from "../support/cli.ts";
import { tempFolder } from "../support/folders.ts";
import { plugin, startHost } from "../support/host.ts";

const WIDE = "W".repeat(21);
const wide = `"${WIDE}", { wrap: false }`;
const romWith = (messages) => ({ messages: new Map(messages), art: new Uint8Array() });

/** A call of the EZTR API with a plain header. */
const call = (name, target, content, { next = "EZTR_NO_VALUE", callback = "null" } = {}) =>
  `EZTR_Basic_${name}(${target}, 0, 0, EZTR_ICON_NO_ICON, ${next}, EZTR_NO_VALUE, EZTR_NO_VALUE, true, ${content}, ${callback});`;
const init = (...calls) => `EZTR_ON_INIT(() => {\n${calls.join("\n")}\n});`;

async function lint(sources, options = {}) {
  const files = typeof sources === "string" ? { "a.ts": sources } : sources;
  const plugins = Object.entries(files).map(([name, body]) => [name, plugin(body)]);
  const { host } = await startHost(Object.fromEntries(plugins), { watch: false, ...options });
  return lintHost(host);
}

test("a finding has the plugin, the ID, the call, the line of text and a remedy", async () => {
  expect(await lint(`replace(1, "Fine.");\nreplace(2, ${wide});`)).toEqual([
    {
      code: "line-too-wide",
      severity: "warning",
      message: "The box has a line that passes its edge by 6 px.",
      remedy: expect.stringContaining("Break the line"),
      plugin: "a",
      id: 2,
      file: expect.stringMatching(/a\.ts$/),
      line: 2,
      column: 1,
      source: `replace(2, ${wide});`,
      text: WIDE,
    },
  ]);
});

test("a rule is silenced for one message only", async () => {
  const problems = await lint(
    `replace(1, ${wide}); replace(2, ${wide}); silence(1, "line-too-wide"); silence(2, "conflict");`,
  );
  expect(problems).toMatchObject([{ id: 2 }]);
});

test.each(["plugins", "examples"])("%s/ is sound", async (folder) => {
  const host = await Host.start({
    plugins: readdirSync(packagePath(folder))
      .filter((name) => !/^[._]|\.md$|\.json$/.test(name))
      .map((name) => packagePath(`${folder}/${name}`)),
  });
  onTestFinished(() => host.close());
  expect(host.table.entries.length).toBeGreaterThan(0);
  // Examples stand alone, so two may well pick the same message.
  expect((await lintHost(host)).filter(({ code }) => code !== "conflict")).toEqual([]);
});

describe("callbacks", () => {
  const when = (condition) => `replace(1, (game) => (${condition} ? "${WIDE}" : "Fine."), { wrap: false });`;

  test.each([
    ['game.form === "zora"', { form: "zora" }],
    ['game.form === "human"', { form: "human" }],
    ["game.day === 3 && game.night", { day: "3", time: "22:00" }],
    ["game.day > 0", undefined],
  ])("give one finding, with the state that matters: %s", async (condition, state) => {
    const problems = await lint(when(condition));
    expect(problems).toMatchObject([{ code: "line-too-wide", id: 1, line: 1 }]);
    expect(problems[0].state).toEqual(state);
  });

  test("are wrapped in the short form, and so pass", async () => {
    expect(await lint(`replace(1, ({ form }) => \`A long day for a \${form}. \`.repeat(20));`)).toEqual([]);
  });

  test("that throw or hang in one state are found there", async () => {
    const problems = await lint({
      "a.ts": `replace(1, ({ form }) => {\nif (form === "goron") throw new Error("Too heavy");\nreturn "Fine."; });`,
      "b.ts": `replace(2, ({ day }) => { while (day === 2); return "Fine."; });`,
    });
    expect(problems).toMatchObject([
      { plugin: "a", severity: "error", line: 2, state: { form: "goron" } },
      { plugin: "b", severity: "error", state: { day: "2" } },
    ]);
  });

  test("leave the live plugin's state alone", async () => {
    const { host, text } = await startHost({
      "a.ts": plugin("let visits = 0; replace(1, ({ form }) => `${form} ${++visits}`);"),
    });
    await lintHost(host);
    expect(await text(1)).toBe("human 1");
  });
});

describe("enum options", () => {
  const define = `const { config } = definePlugin({ config: { tone: { type: "enum", options: ["calm", "loud"] }, size: { type: "enum", options: ["s", "l"] } } });`;

  test("are tried in callbacks and in init, alone and together", async () => {
    const problems = await lint(`${define}
      replace(1, ({ form }) => (config.tone === "loud" && form === "deku" ? "${WIDE}" : "Fine."), { wrap: false });
      if (config.tone === "loud" && config.size === "l") replace(2, ${wide});
      replace(3, ${wide});`);
    expect(problems.map(({ id, line, state }) => [id, line, state])).toEqual([
      [1, 2, { form: "deku", "a.tone": "loud" }],
      [2, 3, { "a.tone": "loud", "a.size": "l" }],
      [3, 4, undefined],
    ]);
  });

  test("may be what registers a handle", async () => {
    const body = `${define} const more = handle("more");
      if (config.size === "l") { replace(1, "See:", { next: more }); message(more, "More."); }`;
    expect(await lint(body)).toEqual([]);
  });

  test("that break the load are named", async () => {
    const problems = await lint(`${define}\nif (config.tone === "loud") throw new Error("No");`);
    expect(problems).toMatchObject([{ severity: "error", line: 2, state: { "a.tone": "loud" } }]);
  });
});

describe("the mistakes of real mods", () => {
  test.each([
    ["plain text without a terminator is mended", init(call("ReplaceText", 1, '"Hello"')), []],
    [
      "an ID twice",
      init(call("ReplaceText", 1, '"a"'), call("ReplaceText", 1, '"b"')),
      [["duplicate-message", 3]],
    ],
    [
      "a bare percent sign as an argument",
      init(call("ReplaceText", 1, '"|1EH%Hello"')),
      [["unknown-conversion", 2]],
    ],
    [
      "the same, silenced",
      init(call("ReplaceText", 1, '"|1EH%Hello"'), 'silence(1, "unknown-conversion");'),
      [],
    ],
    ["too few arguments", init(call("ReplaceText", 1, '"%d coins"')), [["missing-argument", 2]]],
    [
      "an empty callback",
      init(call("ReplaceText", 1, '""', { callback: "() => {}" })),
      [["empty-message", 2]],
    ],
    [
      "a handle pasted twice",
      `const one = handle("one"), two = handle("two"); ${init(call("AddCustomText", "one", '"a"'), call("AddCustomText", "one", '"b"'))}`,
      [
        ["handle-unregistered", 1],
        ["duplicate-message", 3],
      ],
    ],
  ])("%s", async (_, body, expected) => {
    expect((await lint(body)).map(({ code, line }) => [code, line])).toEqual(expected);
  });
});

describe("across messages", () => {
  test("links, IDs and circles", async () => {
    const problems = await lint(`replace(1, "Next.", { next: 0x4000 });
      message("ask", "Well?", { choices: { Yes: handle("lost"), No: close } });
      ${init(call("ReplaceText", 2, '"a"', { next: "0x4e20" })).replaceAll("\n", "")}
      replace(3, "Rest.", { next: 0x0d });
      message("again", "Again.", { next: handle("again") });
      replace(0x3600, "Nobody says this.");
      replace(0x11, "A fairy.");
      replace(0x92, "Milk."); replace(0xcd, "Milk."); replace(4, "On.", { next: 5 });`);
    expect(problems.map(({ code, line }) => [line, code])).toEqual([
      [1, "missing-link"],
      [2, "missing-link"],
      [2, "handle-unregistered"],
      [3, "link-to-credits"],
      [4, "link-side-effect"],
      [5, "endless-chain"],
      [6, "id-not-vanilla"],
      [7, "id-swapped"],
    ]);
    expect(problems[1].message).toContain("a:lost");
  });

  test("a conflict names both plugins, at the winner's call", async () => {
    expect(await lint({ "a.ts": '\nreplace(1, "a");', "b.ts": 'replace(1, "b");' })).toMatchObject([
      { code: "conflict", id: 1, plugin: "a", line: 2, message: expect.stringContaining('"b"') },
    ]);
  });

  test("endings are compared with the ROM's, at the end of each chain", async () => {
    const event = message("Old.\x19\xbf");
    const rom = romWith([
      ...[1, 2, 3, 4, 5].map((id) => [id, event]),
      [6, message("Old?\x11\xc2a\x11b\xbf")],
      [7, message("Old.\xbf", { next: 1 })],
      [8, message("Old.\xbf")],
    ]);
    const body = `replace(1, "Kept.");
      replace(2, "Lost.", { ending: "end" });
      replace(3, "The same to the speaker.", { ending: "persistent" });
      replace(4, "Later.", { next: message("later", "Now.", { ending: "event" }) });
      replace(5, "Never.", { next: message("never", "No.") });
      replace(6, "Three?", { choices: ["a", "b", "c"] });
      replace(7, "Cut short.", { next: null });
      replace(8, "Ours?", { choices: { Yes: close, No: 9 } });`;
    expect((await lint(body, { rom })).map(({ id, code }) => [id, code])).toEqual([
      ...[2, 5, 6, 7].map((id) => [id, "ending-differs"]),
      [8, "missing-link"],
    ]);
  });
});

describe("a linter on a running host", () => {
  async function follow(files) {
    const running = await startHost(files);
    const linter = new Linter(running.host);
    onTestFinished(() => linter.close());
    await linter.settled();
    return { ...running, linter };
  }

  test("lints after the swap, and says what is new", async () => {
    const { host, linter, write } = await follow({ "a.ts": plugin(`replace(1, ${wide});`) });
    const events = [];
    host.on("reload", () => events.push("reload"));
    linter.on("change", (added) => events.push(added.map(({ id }) => id)));
    write({ "a.ts": plugin(`\nreplace(1, ${wide}); replace(2, ${wide});`) });
    await expect.poll(() => linter.problems).toMatchObject([{ id: 1, line: 2 }, { id: 2 }]);
    expect([events[0], events.at(-1)]).toEqual(["reload", [2]]);

    write({ "a.ts": plugin('replace(1, "Fine.");') });
    await expect.poll(() => linter.problems).toEqual([]);
  });

  test("does over only what a save changed", async () => {
    const source = (word) => plugin(`replace(1, "Same."); replace(2, "${word}", { wrap: false });`);
    const { host, linter, write } = await follow({
      "a.ts": source("Old."),
      "b.ts": plugin('replace(3, () => "b");'),
    });
    const [stored, probe] = [vi.spyOn(host, "stored"), vi.spyOn(host, "probe")];
    write({ "a.ts": source(WIDE) });
    await expect.poll(() => linter.problems).toHaveLength(1);
    expect(stored.mock.calls.map(([{ id }]) => id)).toEqual([2]);
    expect(probe).not.toHaveBeenCalled();
  });

  test("lets other work run in the middle of a long pass", async () => {
    const { host } = await startHost({
      "a.ts": plugin('for (let id = 0; id < 3000; id++) replace(id, "A few words. ".repeat(20));'),
    });
    const stored = vi.spyOn(host, "stored");
    const progress = new Set();
    const timer = setInterval(() => progress.add(stored.mock.calls.length), 0);
    await lintHost(host);
    clearInterval(timer);
    expect([...progress].some((done) => done > 0 && done < 3000)).toBe(true);
  });

  test("takes up a ROM on refresh", async () => {
    const { host, linter } = await follow({ "a.ts": plugin('replace(1, "New.", { ending: "end" });') });
    host.rom = romWith([[1, message("Old.\x19\xbf")]]);
    linter.refresh();
    await linter.settled();
    expect(linter.problems).toMatchObject([{ code: "ending-differs" }]);
  });
});

describe("eztr check", () => {
  const check = (files, ...flags) => eztr(["check", "--plugins", tempFolder(files), ...flags]);

  test("exits with 1 on an error, load problems included, and its JSON names the state", async () => {
    const callback = `replace(1, ({ form }) => (form === "deku" ? "a\\nb\\nc\\nd\\ne" : "a"), { wrap: false });`;
    const { code, json } = await check({ "a.ts": plugin(callback), "b.ts": "const = 1;" }, "--json");
    expect(code).toBe(1);
    expect(json()).toMatchObject([
      {
        code: "too-many-lines",
        severity: "error",
        plugin: "a",
        id: 1,
        line: 1,
        message: expect.stringContaining("form=deku"),
      },
      { severity: "error", plugin: "b", line: 1 },
    ]);
  });

  test("exits with 0 on warnings, unless strict", async () => {
    const files = { "a.ts": plugin(`replace(1, ${wide});`) };
    const [lenient, strict] = await Promise.all([check(files), check(files, "--strict")]);
    expect([lenient.code, strict.code]).toEqual([0, 1]);
    expect(lenient.stdout).toContain(`Text: ${WIDE}`);
    expect(lenient.stderr).toContain("0 errors and 1 warning in 1 message.");
  });
});
