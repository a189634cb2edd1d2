/** gcc runs each mod against a small stand-in for EZTR, and the plugin must give the same bytes. */
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { argumentCount } from "../../sdk/text/codes.ts";
import { expectSameAsGcc, fixture, init, say } from "./support.ts";

const seed = Number(process.env.SEED ?? 1);
const digits = (byte: number, base = 16, length = 2) => byte.toString(base).padStart(length, "0");

test.each(["2.0.0", "2.2.0", "2.3.0"])("macros, tables, helpers and state in %s", async (version) => {
  const { messages } = await expectSameAsGcc(readFileSync(fixture("constructs.c"), "utf8"), version);
  expect(Object.keys(messages)).toHaveLength(17);
});

/** Any bytes, each spelt in one of the ways that C and EZTR allow. */
function literal(pipes: boolean, isFormat: boolean) {
  const byte = fc
    .oneof(fc.nat(255), fc.constantFrom(...Buffer.from("%|\"\\'?a0 ")))
    .filter((each) => each !== 0xbf);
  const spell = ([value, style]: [number, number]) => {
    const character = String.fromCharCode(value);
    if (pipes && style === 0) return `|${digits(value)}`;
    if (character === "|" && pipes) return "||";
    if (character === "%" && isFormat) return "%%";
    if (style === 1) return `\\${digits(value, 8, 3)}`;
    return style === 2 || value < 32 || value > 126
      ? `\\x${digits(value)}" "`
      : character.replace(/["\\]/, "\\$&");
  };
  const spelt = fc.tuple(byte, fc.nat(5));
  const token = fc.tuple(spelt, spelt, spelt).map((all) =>
    all
      .slice(0, 1 + argumentCount(all[0][0]))
      .map(spell)
      .join(""),
  );
  const piece = fc.oneof(
    { arbitrary: token, weight: 9 },
    fc.constantFrom('" EZTR_CC_NEWLINE "', '"EZTR_CC_EVENT2"', '" OWN "', '" \\\n "', "\\\n", '" /* " */ "'),
  );
  const end = fc.constantFrom(
    '\\xBF"',
    '" EZTR_CC_END',
    '\\277 more"',
    ...(pipes ? ['|BF"', '|bF|00|00"'] : []),
  );
  return fc
    .tuple(fc.array(piece, { maxLength: 60, size: "max" }), end)
    .map(([pieces, last]) => `"${pieces.join("")}${last}`);
}

test.each(["2.1.0", "2.3.0"])("strings of any bytes in %s", async (version) => {
  const calls = [true, false].flatMap((pipes) =>
    fc
      .sample(literal(pipes, version === "2.3.0"), { seed, numRuns: 150 })
      .map((text, at) => say(at * 2 + Number(pipes), text, "NULL", pipes)),
  );
  const { messages } = await expectSameAsGcc(`#define OWN "5%% ||\\xE1"\n${init(...calls)}`, version);
  expect(Object.keys(messages)).toHaveLength(300);
});

const VARIABLES = ["a", "b", "c", "d", "e"];
const pick = fc.constantFrom;
const join = (...parts: (string | fc.Arbitrary<unknown>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((all) => all.join(" "));

/** Every value stays small, so that nothing overflows an int. */
const { statement } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    pick(...VARIABLES, ...VARIABLES, "0", "1", "2", "200", "'x'", "true", "LIMIT", "table[c & 3]"),
    join(
      "(",
      tie("value"),
      pick("+", "-", "&", "|", "^", "<", ">=", "==", "==", "!=", "&&", "||"),
      tie("value"),
      ")",
    ),
    join("(", tie("value"), pick("* 3", "/ 7", "/ -2", "% 5", ">> 2", "== 1", "!= 2"), ")"),
    join("(", pick("-", "!", "~", "(u8)", "(s8)", "(s16)", "(bool)"), tie("value"), ")"),
    join("(", tie("value"), "?", tie("value"), ":", tie("value"), ")"),
  ),
  statement: fc.oneof(
    { maxDepth: 3 },
    join(pick(...VARIABLES, "table[a & 3]"), pick("=", "+=", "-=", "^=", "|="), tie("value"), ";"),
    join(pick("a", "b", "c", "d"), pick("++", "--"), ";"),
    join("if (", tie("value"), ")", tie("statement")),
    join("if (", tie("value"), ") {", tie("statement"), "} else", tie("statement")),
    join(
      "if (",
      pick(...VARIABLES),
      pick("== 1", "!= 1", "== 2"),
      ")",
      pick("return;", "a++;", "a++; else return;"),
    ),
    join(
      "for (int i = 0; i < 3; i++) {",
      tie("statement"),
      "if (",
      tie("value"),
      ")",
      pick("break;", "continue;"),
      "a += i; }",
    ),
    join(
      "switch (",
      tie("value"),
      ") { case 0:",
      tie("statement"),
      "case 1:",
      tie("statement"),
      "break; default:",
      tie("statement"),
      "}",
    ),
  ),
}));

test("arithmetic, comparisons and control flow", async () => {
  const bodies = fc.sample(fc.array(statement, { minLength: 2, maxLength: 5 }), { seed, numRuns: 120 });
  const callbacks = bodies.map(
    (body, at) => `EZTR_MSG_CALLBACK(run${at}) {
      u8 a = textId; s8 b = -3; u16 c = 2; s16 d = 1; bool e = textId & 1;
      ${body.join("\n")}
      EZTR_MsgSContent_Sprintf(buf->data.content, "%d %d %d %d %d %d|BF", a, b, c, d, e, table[1]);
    }`,
  );
  const calls = bodies.map((_body, at) => say(at, '"early|BF"', `run${at}`));
  await expectSameAsGcc(
    ["#define LIMIT 2", "s16 table[4] = { 5, -6 };", ...callbacks, init(...calls)].join("\n"),
    "2.3.0",
  );
});
