import { describe, expect, test } from "vitest";
import { listMessages } from "../../host/messages/json.ts";
import * as sdk from "../../sdk/index.ts";
import { plugin, startHost } from "../support/host.ts";
import names from "./fixtures/eztr-api.json" with { type: "json" };

const PLAIN = "0, 0, EZTR_ICON_NO_ICON, EZTR_NO_VALUE, EZTR_NO_VALUE, EZTR_NO_VALUE";
const HEADER = "0000feffffffffffffffff";
const inInit = (body, top = "") => plugin(`${top} EZTR_ON_INIT(() => { ${body} });`);
const stored = (host) =>
  Object.fromEntries(listMessages(host).messages.map(({ id, handle, hex }) => [handle ?? id, hex]));

test("every function and macro of EZTR 2.3.0 is there under its own name", () => {
  expect(names.filter((name) => typeof sdk[name] !== "function")).toEqual([]);
});

test("registering without a host says how to run a plugin", () => {
  expect(() => sdk.replace(1, "x")).toThrow("works only in a plugin that a host has loaded");
});

test("the nine Basic functions store what they are given", async () => {
  const handles = 'const [a, b, c] = ["a", "b", "c"].map(EZTR_DEFINE_CUSTOM_MSG_HANDLE);';
  const buffer = 'const buf = EZTR_MsgBuffer_Create(); EZTR_MsgSContent_Copy(buf.data.content, "B");';
  const { host, write } = await startHost({
    "base.ts": inInit(
      `${buffer} EZTR_Basic_ReplaceBuffer(1, buf, null); EZTR_Basic_AddCustomBuffer(a, buf, null); buf.data.content[0] = 0;
      EZTR_Basic_ReplaceText(2, 6, 0x31, 20, EZTR_GET_ID(b), 30, 40, true, "é|01%d" + EZTR_CC_EVENT2 + "\\xBF", null, 7);
      EZTR_Basic_AddCustomText(EZTR_HNAME(b), ${PLAIN}, false, "|01", null);
      EZTR_Basic_ReplaceTextEmpty(3, null); EZTR_Basic_AddCustomTextEmpty(c, null);`,
      handles,
    ),
  });
  const base = { 1: `${HEADER}42bf`, 2: "0631144e1f001e0028ffff9d0137e0bf", 3: `${HEADER}bf` };
  expect(stored(host)).toEqual({ ...base, a: `${HEADER}42bf`, b: `${HEADER}7c3031bf`, c: `${HEADER}bf` });

  write({
    "addon.ts": inInit(
      `${buffer} EZTR_Basic_ReplaceCustomTextEmpty(a, null); EZTR_Basic_ReplaceCustomBuffer(b, buf, null);
      EZTR_Basic_ReplaceCustomText(c, ${PLAIN}, false, "C", null);`,
      'const [a, b, c] = ["a", "b", "c"].map((name) => EZTR_IMPORT_CUSTOM_MSG_HANDLE("base", name));',
    ),
  });
  await expect
    .poll(() => stored(host))
    .toEqual({ ...base, a: `${HEADER}bf`, b: `${HEADER}42bf`, c: `${HEADER}43bf` });
});

describe("faults of EZTR 2.3.0", () => {
  test("1: a stored message is not cut at an argument that equals the terminator", async () => {
    const { host } = await startHost({
      "a.ts": inInit(`EZTR_Basic_ReplaceText(1, ${PLAIN}, false, "\\x1f%whi", null, 191);`),
    });
    expect(stored(host)).toEqual({ 1: `${HEADER}1f00bf6869bf` });
  });

  test("13: the last ID of a block, and 0xFF00, are simply not found", async () => {
    const { text } = await startHost({ "a.ts": plugin('replace(0x0100, "here"); replace(0x02ff, "last");') });
    expect(await Promise.all([0x0100, 0x01ff, 0x02ff, 0xff00].map((id) => text(id)))).toEqual([
      "here",
      undefined,
      "last",
      undefined,
    ]);
  });

  test("14: ReplaceCustomText passes its arguments on", async () => {
    const { text } = await startHost({
      "a.ts": inInit(`EZTR_Basic_ReplaceCustomText(EZTR_HNAME("n"), ${PLAIN}, false, "n=%d", null, 7);`),
    });
    expect(await text("a:n")).toBe("n=7");
  });
});

test.each([
  ["registering outside init", plugin("EZTR_Basic_ReplaceTextEmpty(1, null);"), "outside-init"],
  ["an ID of the credits", inInit("EZTR_Basic_ReplaceTextEmpty(0x4e20, null);"), "bad-id"],
  [
    "arguments out of order",
    inInit('EZTR_Basic_ReplaceText(1, "text", 0, 0, 0, 0, 0, false, "", null);'),
    "bad-argument",
  ],
  [
    "a text over 1269 bytes",
    inInit(`EZTR_Basic_ReplaceText(1, ${PLAIN}, false, "x".repeat(1269), null);`),
    "message-too-long",
  ],
  ["a number for a handle", inInit("EZTR_Basic_AddCustomTextEmpty(5, null);"), "bad-handle"],
  ["a second definePlugin", plugin("definePlugin({}); definePlugin({});"), "bad-definition"],
  ["game state in init", inInit("CURRENT_DAY();"), "outside-callback"],
])("%s is an error at its line", async (_, source, code) => {
  const { host } = await startHost({ "a.ts": source });
  expect(host.problems).toMatchObject([{ code, line: 1 }]);
});

test("a handle that is not exported cannot be imported", async () => {
  const { host } = await startHost({
    "a.ts": plugin('EZTR_DEFINE_CUSTOM_MSG_HANDLE_NO_EXPORT("mine");'),
    "b.ts": plugin('EZTR_IMPORT_CUSTOM_MSG_HANDLE("a", "mine");'),
  });
  expect(host.problems).toMatchObject([{ code: "unknown-handle", plugin: "b" }]);
});

test("each callback gets a fresh copy of the stored message, its ID and the game", async () => {
  const callback = `EZTR_MSG_CALLBACK((buf, textId, play) => {
    EZTR_MsgSContent_Sprintf(buf.data.content, "%M %d %d", buf.data.content.slice(), textId, GET_PLAYER(play).transformation); })`;
  const { text } = await startHost({
    "a.ts": inInit(`EZTR_Basic_ReplaceText(9, ${PLAIN}, false, "stored", ${callback});`),
  });
  expect([await text(9, { form: "deku" }), await text(9, { form: "goron" })]).toEqual([
    "stored 9 3",
    "stored 9 1",
  ]);
});

test("`play` cannot be used after its callback", async () => {
  const { show } = await startHost({
    "a.ts": inInit(
      "let kept; EZTR_Basic_ReplaceTextEmpty(1, (buf, id, play) => { (kept ??= play).sceneId; });",
    ),
  });
  expect((await show(1)).problem).toBeUndefined();
  expect((await show(1)).problem?.message).toMatch(/callback/);
});

test("a block from recomp_alloc lasts from init to every callback", async () => {
  const { text } = await startHost({
    "a.ts": plugin(`const block = recomp_alloc(4); writeU32(block, 41);
      replace(1, () => { writeU32(block, readU32(block) + 1); return text\`\${readU32(block)}\`; });
      replace(2, () => { recomp_free(block); try { readU32(block); } catch (error) { return error.code; } });`),
  });
  expect([await text(1), await text(1), await text(2)]).toEqual(["42", "43", "bad-address"]);
});

test("one plugin's dump options do not reach another", async () => {
  const { log } = await startHost({
    "a.ts": plugin('setDumpOptions({ ccMacros: true, write: () => {} }); EZTR_MsgSContent_Printf("a");'),
    "b.ts": plugin('EZTR_MsgSContent_Printf("b");'),
  });
  expect(log).toMatchObject([{ plugin: "b", msg: "b|BF" }]);
});
