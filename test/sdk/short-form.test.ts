import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Simulator } from "../../host/game/simulator.ts";
import {
  blue,
  button,
  EZTR_CC_TIME,
  instant,
  pageBreakAfter,
  pause,
  raw,
  red,
  sound,
  text,
} from "../../sdk/index.ts";
import { setOutput } from "../../sdk/plugin/output.ts";
import { tokenize } from "../../sdk/text/codes.ts";
import { plugin, startHost } from "../support/host.ts";

const latin1 = (bytes) => Buffer.from(bytes).toString("latin1");
const bytesOf = (value) => latin1(value.bytes);

describe("text", () => {
  test.each([
    ["nested colours", text`${red(text`a${blue("b")}c`)}d`, "\x01a\x03b\x01c\x00d"],
    ["a colour across a timed break", red(["a", pageBreakAfter(5), "b"]), "\x01a\x1b\x00\x05\x01b\x00"],
    [
      "buttons, pauses and sounds",
      text`${button("C-up")}${pause(191)}${sound(0x4803)}`,
      "\xb6\x1f\x00\xbf\x1e\x48\x03",
    ],
    ["instant text", instant("now"), "\x17now\x18"],
    ["accents, and a last ¿", text`à ü ¿`, "\x97 \xac \xae"],
    ["raw codes", text`${raw(`${EZTR_CC_TIME}%\xBF`)}`, "\xca%"],
    ["values", text`${3}${false}${null}${["a", 1n]}`, "3a1"],
    [
      "lines, pages and indentation",
      text`
      one
      two

      three
    `,
      "one\x11two\x10three",
    ],
  ])("encodes %s", (_, value, expected) => expect(bytesOf(value)).toBe(expected));

  test("never makes a code of an interpolated string", () => {
    setOutput({ warn: () => undefined, print: () => undefined });
    const anyString = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.string({ unit: fc.constantFrom(..."%|BF\x00\x1f\x19¿\uF0BF\uF0C2") }),
    );
    const staysText = (value) =>
      tokenize(text`${value}`.bytes).every(({ code }) => !code || code.name === "NEWLINE");
    fc.assert(fc.property(anyString, staysText), { seed: 2 });
  });

  test("replaces words across line breaks and keeps the colours in step", () => {
    const original = raw("The \x01old\x11mill\x00 is old.");
    expect(bytesOf(original.replace("old mill", "bakery"))).toBe("The \x01bakery\x00 is old.");
    expect(bytesOf(original.replace("mill is", "mills are"))).toBe("The \x01old\x11mills are\x00 old.");
    expect(
      original
        .replace(/OLD/i, (word) => `very ${word}`)
        .reflow()
        .toString(),
    ).toBe("The very old mill is very old.");
    expect([original.includes("old mill"), original.includes("(old")]).toEqual([true, false]);
  });
});

describe("replace", () => {
  const SHOP_HEADER = "\x06\x30\x14\x01\x02\x00\x1e\x00\x28\xff\xff";

  async function shown(call, vanillaContent) {
    const { host } = await startHost({ "a.ts": plugin(call) });
    const game = new Simulator(host);
    game.vanilla.set(1, Buffer.from(SHOP_HEADER + vanillaContent, "latin1"));
    expect(host.problems).toEqual([]);
    return latin1((await game.show(1)).bytes);
  }

  test.each([
    ["keeps the vanilla header and ending", 'replace(1, "New")', "Old\x19\xbf", "New\x19\xbf"],
    ["keeps them in a callback too", 'replace(1, () => "New")', "Old\x1c\x00\xbf\xbf", "New\x1c\x00\xbf\xbf"],
    [
      "keeps a vanilla choice",
      'replace(1, "New\\nnews")',
      "Old\x11 \x11\x02\xc2Y\x11N\xbf",
      "New\x11news\x11\x02\xc2Y\x11N\xbf",
    ],
    [
      "rewords a vanilla choice",
      'replace(1, "Q", { choices: ["Aye", "Nay"] })',
      "Old\x11\x02\xc2Y\x11N\xbf",
      "Q\x11\x02\xc2Aye\x11Nay\xbf",
    ],
    [
      "takes another ending when told",
      'replace(1, "New", { ending: { fadeAfter: 9 } })',
      "Old\x19\xbf",
      "New\x1c\x00\x09\xbf",
    ],
    [
      "takes an ending from raw codes",
      "replace(1, raw(`New${EZTR_CC_EVENT2}`))",
      "Old\x19\xbf",
      "New\xe0\xbf",
    ],
    [
      "gives vanilla back untouched",
      "replace(1, ({ vanilla }) => vanilla)",
      `${"W".repeat(40)}\x19\xbf`,
      `${"W".repeat(40)}\x19\xbf`,
    ],
    [
      "adds to the vanilla text",
      "replace(1, ({ vanilla }) => text`${vanilla}!`)",
      "\x01Old\x00\x19\xbf",
      "\x01Old\x00!\x19\xbf",
    ],
    [
      "edits the vanilla text",
      'edit(1, { Old: red("Odd"), absent: "x" })',
      "Old hat\x19\xbf",
      "\x01Odd\x00 hat\x19\xbf",
    ],
  ])("%s", async (_, call, vanilla, content) =>
    expect(await shown(call, vanilla)).toBe(SHOP_HEADER + content),
  );

  test("changes only the header fields that it is given, and a link gets a plain ending", async () => {
    expect(
      await shown('replace(1, "New", { icon: null, price: 5, next: 7, position: "top" })', "Old\x19\xbf"),
    ).toBe("\x06\x10\xfe\x00\x07\x00\x05\x00\x28\xff\xffNew\xbf");
  });

  test("wraps stored text and a callback's, unless told not to", async () => {
    const long = '"word ".repeat(40)';
    const { show } = await startHost({
      "a.ts": plugin(`replace(1, ${long}); replace(2, () => ${long}); replace(3, ${long}, { wrap: false });`),
    });
    const pages = await Promise.all([1, 2, 3].map(async (id) => (await show(id)).boxes.length));
    expect(pages).toEqual([2, 2, 1]);
  });
});

describe("conversations", () => {
  test("follow links and choices, and tell listeners", async () => {
    const { host, log } = await startHost({
      "a.ts": plugin(`
        replace(1, "Hello.", { next: handle("ask") });
        message("ask", "Pay?", { choices: {
          Pay: () => { gSaveContext.save.saveInfo.playerData.rupees -= 10; return handle("thanks"); },
          Again: handle("ask"), Leave: close } });
        message("thanks", ({ rupees, lastChoice }) => text\`\${rupees} left, option \${lastChoice}.\`);
        onMessageOpen((id) => console.log("open", id === 1 ? "hello" : "other"));
        onChoice(handle("ask"), (choice) => console.log("choice", choice));
        onMessageClose(() => console.log("close"));`),
    });
    const game = new Simulator(host, { rupees: 25 });
    await game.open(1);
    expect((await game.advance()).choices).toEqual(["Pay", "Again", "Leave"]);
    expect((await game.choose("Again")).choices).toHaveLength(3);
    expect((await game.choose(0)).text).toBe("15 left, option 0.");
    expect(await game.advance()).toBeUndefined();
    expect(log.map(({ msg }) => msg)).toEqual([
      "open hello",
      "open other",
      "choice 1",
      "open other",
      "choice 0",
      "open other",
      "close",
    ]);
  });

  test("one listener's failure drops only its own plugin's writes and commands", async () => {
    const listens = (body) =>
      plugin(
        `onMessageOpen((id) => { if (id !== 1) return; gSaveContext.save.saveInfo.playerData.rupees += 1; ${body} });`,
      );
    const { host } = await startHost({
      "a.ts": listens(""),
      "b.ts": listens('closeMessage(); throw new Error("no");'),
      "c.ts": listens("continueMessage(2);"),
      "d.ts": plugin("replace(2, ({ rupees }) => text`${rupees}`);"),
    });
    expect((await new Simulator(host, { rupees: 0 }).open(1)).text).toBe("2");
    expect(host.problems).toMatchObject([{ plugin: "b" }]);
  });

  test("a timer can open a message", async () => {
    const { host } = await startHost({
      "a.ts": plugin("replace(1, () => void setTimeout(() => openMessage(7)));"),
    });
    const command = new Promise((resolve) => host.once("command", resolve));
    await new Simulator(host).show(1);
    expect(await command).toEqual({ type: "open", id: 7, speaker: 0 });
  });

  test("listeners that set each other off are stopped", async () => {
    const { host } = await startHost({ "a.ts": plugin("onMessageOpen((id) => continueMessage(id));") });
    await expect(new Simulator(host).open(1)).rejects.toThrow("without waiting for the player");
  });
});
