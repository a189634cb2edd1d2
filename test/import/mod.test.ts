import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { LAYOUTS } from "../../sdk/generated/game-layouts.ts";
import { convert, fixture, hex, importAndLoad, init, say, stored, typeErrors } from "./support.ts";

const manifest = (dependency: string, key = "dependencies") =>
  `[manifest]\nid = "mod"\n${key} = ["${dependency}"]\n`;
const callback = (name: string, body: string) => `EZTR_MSG_CALLBACK(${name}) {\n${body}\n}\n`;
const write = (args: string) => `EZTR_MsgSContent_Sprintf(buf->data.content, ${args});`;

describe("a whole mod", () => {
  test("stores its text, runs its callbacks and lists the rest", async () => {
    const { messages, text, show, host, problems } = await importAndLoad([fixture("lantern-mod")]);
    expect(host.plugins).toMatchObject([{ id: "lantern_tales", version: "1.4.2" }]);
    expect(messages).toEqual({
      0x0a01: `0001feffffffffffffffff${hex('\x1eH\x03Welcome to the caf\x9d.\x11Soup is 50% off, "today".\xbf')}`,
      0x0a02: `0030feffff0014ffffffff${hex("Saving up?\x11A wise plan.\xbf")}`,
      0x0a03: stored("\xbf"),
      0x0a04: stored("That table is taken.\xbf"),
      0x0a05: stored("\x1eH%Hello there.\xbf"),
      0x0a06: stored("We never close.\xbf"),
      0x0b00: stored("Good day to you.\xbf"),
      0x0b01: stored("Do come again.\xbf"),
      0x172a: stored("A lantern. It hums.\xbf"),
      ferry_ticket: stored("One ticket.\xbf"),
    });

    expect(hex((await show(0x0a01, { form: "goron" })).bytes)).toBe(
      `0601feffffffffffffffff${hex("Mind the \x05chairs\x00.\xbf")}`,
    );
    expect(hex((await show(0x0a01, { form: "zora" })).bytes)).toContain(hex("\x03dripping"));
    expect(await text(0x0a02)).toContain("Saving up?");
    expect(await text(0x0a02, { bankRupees: 1207 })).toContain("You have 1207 rupees");
    expect(await text(0x0a03)).toBe("Bring me a picture.");
    expect(await text(0x0a03, { QUEST_PICTOGRAPH: true, "save.saveInfo.pictoFlags0": 4 })).toBe(
      "What a tail!",
    );
    expect(await text("lantern_tales:ferry_ticket")).toBe("The Heron costs 12.\nCrossings: 0");
    const needsLibrary = await show(0x0a04);
    expect([hex(needsLibrary.bytes), needsLibrary.problem]).toEqual([messages[0x0a04], undefined]);

    expect(problems.map(({ file, line, code }) => `${/\w+\.c$/.exec(file)}:${line} ${code}`)).toEqual([
      "cafe.c:3 untranslated",
      "cafe.c:43 untranslated",
      "cafe.c:75 missing-terminator",
      "cafe.c:79 duplicate-message",
      "cafe.c:81 missing-terminator",
      "ferry.c:24 duplicate-message",
      "hooks.c:7 unused-handle",
      "hooks.c:9 set-by-hook",
      "hooks.c:22 game-code",
    ]);
  });

  test.each([
    ["Gruff", { 0x0b00: stored("Get in.\xbf"), 0x0b01: stored("Get out.\xbf") }],
    ["Silent", { 0x0b00: stored("...\xbf") }],
  ])("chooses its messages by the option %s", async (tone, expected) => {
    const { messages } = await importAndLoad([fixture("lantern-mod")], undefined, { tone });
    expect({ 0x0b00: messages[0x0b00], 0x0b01: messages[0x0b01] }).toEqual(expected);
  });

  test.each([
    ["CRLF and a BOM", (text: string) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
    ["UTF-16", (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["Windows-1252", (text: string) => Buffer.from(text.replaceAll("—", "\x97"), "latin1")],
  ])("gives the same plugin when saved with %s", async (_name, save) => {
    const names = readdirSync(fixture("lantern-mod"), { recursive: true, encoding: "utf8" }).filter((name) =>
      name.includes("."),
    );
    const files = Object.fromEntries(
      names.map((name) => [name, save(readFileSync(fixture("lantern-mod", name), "utf8"))]),
    );
    expect((await convert(files)).files).toEqual((await convert([fixture("lantern-mod")])).files);
  });

  test("finds the manifest and the headers of a file that is named alone", async () => {
    const { plugin, apiVersion, registrations } = await convert([
      fixture("lantern-mod", "src", "text", "tones.c"),
    ]);
    expect([plugin, apiVersion]).toEqual(["lantern_tales", "2.0.0"]);
    expect(registrations).toBeGreaterThan(0);
  });

  test("uses the mod's own copy of EZTR's header, and leaves out what the Makefile does not compile", async () => {
    const { messages, source, problems } = await importAndLoad({
      "mod.toml": manifest("MM_EZ_Text_Replacer_API:2.1.0"),
      "include/eztr_api.h": String.raw`
        #ifndef __EZTR_API__
        #define __EZTR_API__
        #include "modding.h"
        #ifdef __cplusplus
        extern "C" {
        #endif
        #define EZTR_IMPORT(func) RECOMP_IMPORT(EZTR_MOD_ID_STR, func)
        #define EZTR_ON_INIT RECOMP_CALLBACK("MM_EZ_Text_Replacer_API", EZTR_OnInit)
        #define EZTR_MSG_CALLBACK(fname) void fname(EZTR_MsgBuffer* buf, u16 textId, PlayState* play)
        #define EZTR_NO_VALUE 0xffff
        #define EZTR_CC_END "\xBF"
        #define EZTR_CC_EVENT "\x1A"
        typedef union { char raw[1280]; } EZTR_MsgBuffer;
        typedef enum { EZTR_ICON_NOTHING, EZTR_ICON_NO_ICON = 0xFE } EZTR_TextBoxIcon;
        EZTR_IMPORT(void EZTR_Basic_ReplaceText(u16 textId, u8 a, u8 b, u8 c, u16 d, u16 e, u16 f, bool g, char* h, EZTR_MsgCallback i, ...));
        EZTR_IMPORT(int EZTR_MsgSContent_Sprintf(char* buffer, const char* format, ...));
        #endif`,
      "src/a.c": `#include <EZTR_API.h>\nEZTR_ON_INIT void later(void);\n#include "lines.inc.c"`,
      "src/lines.inc.c": `${callback("c", write('"Hi|BF"'))} void later(void) { ${say(1, '"Bye" EZTR_CC_EVENT EZTR_CC_END', "c")} }`,
      "src/notes.c": `/*\n${say(4, '"Pasted|BF"').replace(/\(|, /g, "$&\n")}\n*/`,
      "old/draft.c": init(say(2, '"Draft|BF"')),
      "mm-decomp/src/code.c": init(say(3, '"Not the mod|BF"')),
    });
    expect(messages).toEqual({ 1: stored("Bye\x1a\xbf") });
    expect(source).not.toMatch(/const EZTR_(NO_VALUE|ICON)/);
    expect(problems).toMatchObject([{ code: "outside-src", file: expect.stringContaining("draft.c") }]);
  });
});

describe("API versions", () => {
  const code = init(say(1, '"|1EH%Hello 100%% sure|BF"'), say(2, '"first|BF"'), say(2, '"second|BF"'));

  test.each([
    ["2.1.0", "\x1eH%Hello 100%% sure\xbf", "second\xbf"],
    ["2.2.0", "\x1eHHello 100% sure\xbf", "second\xbf"],
    ["2.3.0", "\x1eHHello 100% sure\xbf", "first\xbf"],
  ])("%s, given in place of the declared one", async (version, one, two) => {
    const { messages } = await importAndLoad(
      { "mod.toml": manifest("MM_EZ_Text_Replacer_API:2.0.0"), "mod.c": code },
      version,
    );
    expect(messages).toEqual({ 1: stored(one), 2: stored(two) });
  });

  test("comes from an optional dependency too, and is the newest if none is declared", async () => {
    const optional = manifest("MM_EZ_Text_Replacer_API:2.0.0", "optional_dependencies");
    expect((await convert({ "mod.toml": optional, "mod.c": code })).apiVersion).toBe("2.0.0");
    const { apiVersion, problems } = await convert({
      "mod.toml": manifest("MM_EZ_Text_Replacer_API"),
      "mod.c": code,
    });
    expect([apiVersion, problems.some(({ code }) => code === "no-api-version")]).toEqual(["2.3.0", true]);
  });

  test("calls with nine arguments are of version 1", async () => {
    const { messages, apiVersion } = await importAndLoad(
      'RECOMP_CALLBACK("MM_EZ_Text_Replacer_API", EZTR_OnInit) void f() { EZTR_Basic_ReplaceText(1, 0, 0, 254, -1, -1, -1, true, "5%d|BF"); }',
    );
    expect([apiVersion, messages]).toEqual(["1.1.0", { 1: stored("5%d\xbf") }]);
  });
});

test("authors' mistakes are mended and reported", async () => {
  const cases = [
    ['"No end"', "No end\xbf", "missing-terminator"],
    ['"50% off|BF"', "50% off\xbf", "stray-percent"],
    ['"100%|BF"', "100%\xbf", "stray-percent"],
    ['"100%" EZTR_CC_END', "100%\xbf", "stray-percent"],
    ['"100%!|BF"', "100!\xbf", "unknown-conversion"],
    ['"|1EH%sigh|BF"', "\x1eH%sigh\xbf", "stray-percent"],
    ['"a" EZTR_CC_DELAY_ARGW "b|BF"', "a\x1f\0\0b\xbf", "missing-argument"],
    ['"a|1F|00"', "a\x1f\0\0\xbf", "incomplete-code"],
    ['"a|1F|00|BFb|BF"', "a\x1f\0\xbfb\xbf", "terminator-as-argument"],
    ['"a|zz|BF"', "a\0\xbf", "bad-pipe"],
    ['"a|" EZTR_CC_END', "a|\xbf", "bad-pipe"],
    ['"café|BF"', "caf\xc3\xa9\xbf", "non-ascii"],
    ['"a" FROM_ELSEWHERE "b|BF"', "ab\xbf", "unknown-macro"],
    [`"${"x|10".repeat(700)}|BF"`, `${"x\x10".repeat(634)}\xbf`, "message-too-long"],
    [`"${"wide ".repeat(12)}|BF"`, `${"wide ".repeat(12)}\xbf`, "line-too-wide"],
    ['"|BF"', "\xbf", "empty-message"],
  ];
  const { messages, listed } = await importAndLoad(
    init(...cases.map(([content], id) => say(id, content))),
    "2.3.0",
  );
  expect(messages).toEqual({ ...cases.map(([, bytes]) => stored(bytes)) });
  expect(listed).toEqual(cases.map(([, , code], id) => `${id + 2} ${code}`));
});

describe("C that has no translation", () => {
  test("in init, the text is kept and the rest goes on", async () => {
    const { messages, source, listed } = await importAndLoad(
      init(
        "if (!Other_IsLoaded()) return;",
        `if (Other_Mode() == 1) { ${say(1, '"one|BF"')} } else { ${say(2, '"two|BF"')} }`,
        say(3, '"three %d|BF"', "missing_callback, Other_Count()"),
        'EZTR_Basic_ReplaceText(4, BOX_FROM_ELSEWHERE, 0, 254, -1, -1, -1, true, "four|BF", NULL);',
        say("ID_FROM_ELSEWHERE", '"lost|BF"'),
        `if (gSaveContext.save.day == 1) ${say(5, '"five|BF"')}`,
        `int i = 0; while (i < 3) { ${say(6, '"six|BF"')} i = Other_Next(i); }`,
        `FOR_EACH(thing in things) { ${say(7, '"seven|BF"')} }`,
        say(8, '"eight|BF"'),
        say(0x4000, '"refused|BF"'),
      ) + `void never(void) { ${say(9, '"never|BF"')} }`,
      "2.3.0",
    );
    const texts = ["one", "two", "three %d", "four", "five", "six", "seven", "eight"];
    expect(messages).toEqual(Object.fromEntries(texts.map((text, at) => [at + 1, stored(`${text}\xbf`)])));
    for (const line of [2, 3, 4, 5, 6, 7, 8, 9, 11]) expect(listed).toContain(`${line} untranslated`);
    expect(listed).toContain("13 never-registered");
    for (const kept of [
      "Other_IsLoaded()",
      "Other_Mode() == 1",
      "BOX_FROM_ELSEWHERE",
      '"lost|BF"',
      '"never|BF"',
    ]) {
      expect(
        source
          .split("\n")
          .filter((line) => line.trim().startsWith("//"))
          .join("\n"),
      ).toContain(kept);
    }
  });

  test("in a callback, only the messages that depend on it fall back", async () => {
    const { show } = await importAndLoad(
      'static Actor* sFriend;\nRECOMP_HOOK("Friend_Init") void remember(Actor* this) { sFriend = this; }\n' +
        callback(
          "partly",
          `if (CURRENT_DAY == 1) { ${write('"dawn|BF"')} return; }\n${write('"later|BF"')}\nOther_Decorate(buf);`,
        ) +
        callback(
          "effects",
          `EnCat* cat = Other_Find(play); cat->purr = 1; Audio_PlaySfx(NA_SE_PURR); ${write('"purr|BF"')}`,
        ) +
        callback("pointer", write('"%d|BF", sFriend->params')) +
        callback("jumps", `goto end; ${write('"skipped|BF"')} end: ;`) +
        init(...["partly", "effects", "pointer", "jumps"].map((name, id) => say(id, '"stored|BF"', name))),
      "2.3.0",
    );
    const shown = [];
    for (const [id, day] of [
      [0, 1],
      [0, 2],
      [1, 1],
      [2, 1],
      [3, 1],
    ])
      shown.push(await show(id, { day }));
    expect(shown.map(({ text, problem }) => problem?.message ?? text)).toEqual([
      "dawn",
      "stored",
      "purr",
      "stored",
      "stored",
    ]);
  });

  test("a function of the game that the mod declares or patches is left out like any other", async () => {
    const { text } = await importAndLoad(
      "s32 Snap_RecordPictographedActors(PlayState* play);\n" +
        "RECOMP_PATCH s32 Camera_Click(PlayState* play) { return play->unknown; }\n" +
        callback(
          "judge",
          `Snap_RecordPictographedActors(play); Camera_Click(play); ${write('"judged|BF"')}`,
        ) +
        init(say(1, '"stored|BF"', "judge")),
    );
    expect(await text(1)).toBe("judged");
  });

  test("an option that mod.toml lacks is declared, and a dump listener is kept", async () => {
    const { messages, source, listed } = await importAndLoad(
      `${init(`if (!recomp_get_config_u32("quiet")) ${say(1, '"loud|BF"')}`)}
      EZTR_ON_DUMP_BUFFER(on_dump) { recomp_printf("%04X\\n", textId); Disk_Write(buf); }
      EZTR_ON_DUMP_BUFFER_FULL void on_full(u16 id, EZTR_MsgBuffer* all) { EZTR_MsgBuffer_PrintFull(all); }`,
      "2.3.0",
    );
    expect(messages).toEqual({ 1: stored("loud\xbf") });
    expect(source).toContain("EZTR_ON_DUMP_BUFFER((textId, buf) => {");
    expect(source).toContain("EZTR_ON_DUMP_BUFFER_FULL((id, all) => {");
    expect(listed).toEqual(["2 undeclared-option", "5 untranslated"]);
  });
});

test("C that is only partly understood still gives a plugin that loads", async () => {
  const { messages, source } = await importAndLoad([fixture("oddities.c")], "2.2.0", { lang: 1 });
  expect(messages).toEqual({ 0x10: stored("de\xbf"), 0x2001: stored("y\xbf") });
  for (const comment of ["// why", "// type", "// the icon", "// small"]) expect(source).toContain(comment);
});

test("buffers, handles and links between messages", async () => {
  const { messages, host } = await importAndLoad(
    `EZTR_DEFINE_CUSTOM_MSG_HANDLE(question);\nEZTR_DEFINE_CUSTOM_MSG_HANDLE_NO_EXPORT(delete);\n${init(
      "EZTR_MsgBuffer* buf = EZTR_MsgBuffer_Create();",
      'EZTR_MsgSContent_Copy(buf->data.content, "copied\\xBF");',
      "EZTR_Basic_AddCustomBuffer(EZTR_HNAME(delete), buf, NULL);",
      "EZTR_MsgBuffer_SetNextMsg(buf, EZTR_GET_ID_H(delete));",
      "EZTR_Basic_ReplaceBuffer(1, buf, NULL);",
      "EZTR_MsgBuffer_Destroy(buf);",
      "EZTR_Basic_AddCustomTextEmpty(EZTR_HNAME(question), NULL);",
    )}`,
    "2.2.0",
  );
  const { id } = host.table.entries.find(({ handle }) => handle?.name === "delete");
  expect(messages).toEqual({
    1: `0000fe${id.toString(16)}ffffffffffff${hex("copied\xbf")}`,
    delete: stored("copied\xbf"),
    question: stored("\xbf"),
  });
});

test("every number in the game's state can be read, compared with any other and written", async () => {
  const paths = (path, type) => {
    if (typeof type === "string") return type === "u64" ? [] : [path];
    if (type.kind === "array") return paths(`${path}[0]`, type.of);
    return type.kind === "pointer"
      ? []
      : Object.entries(LAYOUTS[type.name].fields).flatMap(([name, field]) =>
          paths(`${path}.${name}`, field.type),
        );
  };
  const roots = {
    gSaveContext: "SaveContext",
    "(*play)": "PlayState",
    "(*GET_PLAYER(play))": "Player",
    "(*play->msgCtx.talkActor)": "Actor",
  };
  const fields = Object.entries(roots).flatMap(([path, name]) => paths(path, { kind: "struct", name }));
  const body = fields.map((field) => `if (${field} == 12345) ${field} = textId;`).join("\n");
  const { files, problems } = await convert(callback("all", body) + init(say(1, '"|BF"', "all")), "2.3.0");
  expect([fields.length > 200, problems, typeErrors(files)]).toEqual([true, [], []]);
});

test("strings, comments and the manifest never become code", async () => {
  const attack = 'throw new Error("ran")';
  const { messages, source } = await importAndLoad({
    "mod.toml": `[manifest]\nid = "a:b"\ndisplay_name = '"}); ${attack}; //'\ndescription = "\\u2028$run(0);\\u2028"\n[[manifest.config_options]]\nid = "__proto__"\ntype = "String"`,
    "pasted.c": 'EZTR_DEFINE_CUSTOM_MSG_HANDLE("a = process.exit(), b");',
    "mod.c": `// @ts-expect-error\u2028${attack}\n/// <reference path="none.ts" />\n/* prettier-ignore\n$site(0);\n$call(0);\n${attack} */\n${init(
      `Other("*/ ${attack.replaceAll('"', "'")} /*"); // \u2029${attack}`,
      say(1, String.raw`"\"); process.exit(); ('\\ $& ${"`${1}`"}|BF" /* a\u2028b */`),
    )}`,
  });
  expect(messages).toEqual({ 1: stored("\"); process.exit(); ('\\ $& `${1}`\xbf") });
  expect(source).toContain('["__proto__"]:');
});
