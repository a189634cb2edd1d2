import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it, onTestFinished } from "vitest";
import { INSTRUCTIONS, REGISTERS } from "../../host/nrm/instructions.ts";
import { checkNrmName, writeNrm } from "../../host/nrm/writer.ts";
import { EztrError } from "../../sdk/errors.ts";
import { RunningMod } from "../support/mips.ts";
import { readNrm } from "../support/nrm-reader.ts";

const EZTR = "MM_EZ_Text_Replacer_API";
const manifest = {
  id: "sample",
  display_name: "Sample",
  version: "1.0.0",
  authors: [],
  dependencies: [`${EZTR}:2.3.0`],
};
const textMod = {
  manifest,
  imports: [{ from: EZTR, name: "EZTR_Basic_ReplaceBuffer" }],
  callbacks: [{ event: { from: EZTR, name: "EZTR_OnInit" }, run: "init" }],
};
const RETURN = "\njr ra\nnop";
const fixture = (name) =>
  readFileSync(new URL(`fixtures/${name}.hex`, import.meta.url), "utf8").replace(/\s/g, "");
const withCode = (code, more = {}) => ({
  ...textMod,
  pieces: [
    { name: "init", code },
    { name: "cell", bss: 4 },
  ],
  ...more,
});

async function run(mod, functions = {}) {
  const running = await RunningMod.load(writeNrm(mod), { functions });
  onTestFinished(() => running.close());
  return running;
}

describe("files that the game's loader has run", () => {
  it("reproduces what the official mod tool wrote", () => {
    const framed = (body) =>
      `addiu sp, sp, -24\nsw ra, 20(sp)\n${body}\nlw ra, 20(sp)\njr ra\naddiu sp, sp, 24`;
    const { symbols, binary } = readNrm(
      writeNrm({
        ...textMod,
        pieces: [
          { name: "stub", data: Buffer.from("03e0000800000000", "hex") },
          {
            name: "init",
            code: framed(`lui at, %hi(text)
              addiu a1, at, %lo(text)
              li a0, 0x1234
              jal EZTR_Basic_ReplaceBuffer
              li a2, 0`),
          },
          { name: "enter", code: "lui at, %hi(saved)\njr ra\nsw a0, %lo(saved)(at)" },
          {
            name: "leave",
            code: framed(`lui at, %hi(saved)
              lw a0, %lo(saved)(at)
              jal Message_ContinueTextbox
              li a1, 0x1234`),
          },
          { name: "saved", bss: 4 },
          { name: "text", data: Buffer.from("0000feffffffffffffffff486921bf", "hex") },
        ],
        hooks: [
          { on: "entry", of: "Message_PauseMenu_ShowDescription", run: "enter" },
          { on: "return", of: "Message_PauseMenu_ShowDescription", run: "leave" },
        ],
      }),
    );
    expect(symbols.toString("hex")).toBe(fixture("golden-syms"));
    // The official tool points a call to an import at its stub. The loader ignores that operand.
    expect(binary.toString("hex")).toBe(fixture("golden-binary").replace("0c400000", "0c000000"));
  });

  it("assembles the loop of a text mod, branches included", () => {
    const code = `
            addiu sp, sp, -32
            sw    ra, 28(sp)
            sw    s0, 24(sp)
            lui   s0, %hi(table)
            addiu s0, s0, %lo(table)
      loop: lw    a1, 4(s0)       # the distance to the buffer
            beqz  a1, done
            lw    a0, (s0)
            addu  a1, a1, s0
            jal   EZTR_Basic_ReplaceBuffer
            move  a2, zero
            b     loop
            addiu s0, s0, 8
      done:
            lw    s0, 24(sp)
            lw    ra, 28(sp)
            jr    ra
            addiu sp, sp, 32`;
    const pieces = [
      { name: "init", code },
      { name: "table", data: new Uint8Array() },
    ];
    expect(readNrm(writeNrm({ ...textMod, pieces })).binary.toString("hex")).toBe(fixture("text-mod"));
  });
});

describe("on the emulator", () => {
  it("relocates calls, pointers, data and bss", async () => {
    const calls = [];
    const init = `addiu sp, sp, -24
      sw ra, 20(sp)
      lui t0, %hi(table + 4)
      lw t9, %lo(table + 4)(t0)
      jalr t9
      li a0, 20
      jal double
      move a0, v0
      lui t0, %hi(table)
      lw a1, %lo(table)(t0)
      jal EZTR_Basic_ReplaceBuffer
      move a0, v0
      lw ra, 20(sp)
      jr ra
      addiu sp, sp, 24`;
    const pieces = [
      { name: "init", code: init },
      { name: "text", data: Buffer.from("a word") },
      { name: "double", code: "jr ra\naddu v0, a0, a0" },
      { name: "table", pointers: ["text+2", "double"] },
    ];
    const mod = await run(
      { ...textMod, pieces, exports: [{ name: "twice", run: "double" }] },
      {
        EZTR_Basic_ReplaceBuffer: async ([id, text], mod) =>
          calls.push([id, String(await mod.read(text, 4))]),
      },
    );
    await mod.raise("EZTR_OnInit");
    expect(calls).toEqual([[80, "word"]]);
    expect(await mod.call(mod.exported("twice"), 21)).toBe(42);
  });

  it("gives each instruction its meaning", async () => {
    const [a, b] = [-100, 7];
    const taken = (branch) => `${branch}, end\nli v0, 1\nli v0, 0\nend:`;
    const stored = (store, load) => `sw zero, (sp)\n${store} a0, (sp)\n${load} v0, (sp)`;
    const cases = Object.entries({
      "subu v0, a0, a1": a - b,
      "and v0, a0, a1": a & b,
      "xor v0, a0, a1": a ^ b,
      "nor v0, a0, a1": ~(a | b),
      "or v0, a0, a1": a | b,
      "slt v0, a0, a1": 1,
      "sltu v0, a0, a1": 0,
      "sll v0, a0, 3": a << 3,
      "srl v0, a0, 3": a >>> 3,
      "sra v0, a0, 3": a >> 3,
      "sllv v0, a0, a1": a << b,
      "srlv v0, a0, a1": a >>> b,
      "srav v0, a0, a1": a >> b,
      "mult a0, a1\nmfhi v0": -1,
      "multu a0, a1\nmfhi v0": 6,
      "div a0, a1\nmflo v0": -14,
      "divu a0, a1\nmflo v0": Math.floor((a >>> 0) / b),
      "slti v0, a0, 5": 1,
      "sltiu v0, a0, 5": 0,
      "andi v0, a0, 0xff00": a & 0xff00,
      "ori v0, a1, 0x8001": b | 0x8001,
      "xori v0, a1, 5": b ^ 5,
      [stored("sb", "lb")]: a,
      [stored("sb", "lbu")]: a & 0xff,
      [stored("sh", "lh")]: a,
      [stored("sh", "lhu")]: a & 0xffff,
      [taken("beq a0, a1")]: 0,
      [taken("bne a0, a1")]: 1,
      [taken("beql a0, a0")]: 1,
      [taken("bnel a0, a0")]: 0,
      [taken("blez a0")]: 1,
      [taken("bgtz a0")]: 0,
      [taken("bltz a0")]: 1,
      [taken("bgez a0")]: 0,
      [taken("bnez a1")]: 1,
    });
    const pieces = cases.map(([code], index) => ({ name: `f${index}`, code: code + RETURN }));
    const mod = await run({ manifest, pieces, exports: pieces.map(({ name }) => ({ name, run: name })) });
    for (const [index, [code, result]] of cases.entries()) {
      expect(await mod.call(mod.exported(`f${index}`), a >>> 0, b), code).toBe(result >>> 0);
    }
  });
});

describe("refusals", () => {
  it.each([
    ...["movn v0, a0, a1", "mul v0, a0, a1", "seb v0, a0", "teq a0, a1", "sync", "ll v0, (a0)"].map(
      (code) => [code, /not among/],
    ),
    ["j EZTR_Basic_ReplaceBuffer", /not among/],
    ["ori a0, a0, %lo(cell)", /cannot relocate/],
    ["addiu a0, a0, %hi(cell)", /cannot relocate/],
    ["lw a0, -4(sp)", /offset from sp/],
    ["sw a0, 2(sp)", /offset from sp/],
    ["jal 0x80150D08\nnop", /cannot be called/],
    ["jal cell\nnop", /cannot be called/],
    ["lui a0, %hi(cell+8)", /no place/],
    ["b elsewhere\nnop", /not a place to branch to/],
    ["b slot\nslot: nop", /not a place to branch to/],
    ["again: b again", /delay slot/],
    ["jr t9\nnop", /only jr ra/],
    ["move a0, ra", /ra holds no address/],
    ["addiu sp, sp, -4096", /does not fit/],
    ["li a0, 0x8000", /does not fit/],
    ["x: nop\nx: nop", /line 2.*twice/],
  ])("refuses %j", (code, cause) => {
    expect(() => writeNrm(withCode(code + RETURN))).toThrow(cause);
  });

  it.each(["", "nop\nnop", "jr ra", "x: beqz a0, x\nnop"])("refuses %j, which runs off its end", (code) => {
    expect(() => writeNrm(withCode(code))).toThrow(/runs off its end/);
  });

  it.each([
    [{ manifest: { ...manifest, id: "my-mod" } }, /id: expected letters/],
    [{ manifest: { ...manifest, version: "1.65536.0" } }, /version: expected three/],
    [{ manifest: { ...manifest, description: null } }, /description/],
    [{ manifest: { ...manifest, dependencies: [] } }, /manifest does not list/],
    [{ manifest: { ...manifest, dependencies: [EZTR, `${EZTR}:2.3.0`] } }, /twice/],
    [{ manifest: { ...manifest, dependencies: ["*"] } }, /dependencies.0/],
    [{ manifest: { ...manifest, native_libraries: { one: [], two: [] } } }, /second library/],
    [{ imports: [{ from: ".", name: "missing" }] }, /not known to supply/],
    [{ imports: [{ from: EZTR, name: "init" }] }, /twice/],
    [{ callbacks: [{ event: { from: "*", name: "recomp_on_typo" }, run: "init" }] }, /not known to supply/],
    [{ hooks: [{ on: "entry", of: "Message_OpenText", run: "cell" }] }, /no function "cell"/],
  ])("refuses %j", (change, cause) => {
    expect(() => writeNrm(withCode(RETURN, change))).toThrow(cause);
  });

  it("refuses the name of an offline mod", () => {
    expect(() => checkNrmName("mine.Offline.nrm")).toThrow(EztrError);
    expect(() => checkNrmName("offline.nrm")).not.toThrow();
  });

  it("lists an event once, however many callbacks it has", () => {
    const callbacks = [...textMod.callbacks, ...textMod.callbacks];
    const [first, second] = readNrm(writeNrm(withCode(RETURN, { callbacks }))).callbacks;
    expect(second.event).toBe(first.event);
  });

  it("turns any source into a readable file or an EztrError", () => {
    const operand = fc.oneof(
      fc.constantFrom(...REGISTERS, "x", "4(sp)", "%lo(cell)", "init", "-1"),
      fc.string(),
    );
    const line = fc
      .tuple(
        fc.constantFrom("", "x:"),
        fc.constantFrom(...INSTRUCTIONS.keys()),
        fc.array(operand, { maxLength: 3 }),
      )
      .map(([label, mnemonic, operands]) => `${label} ${mnemonic} ${operands.join()}`);
    const property = fc.property(fc.array(fc.oneof(line, fc.string()), { maxLength: 2 }), (lines) => {
      try {
        readNrm(writeNrm(withCode(lines.join("\n") + RETURN)));
      } catch (error) {
        expect(error).toBeInstanceOf(EztrError);
      }
    });
    fc.assert(property, { seed: 3, numRuns: 1000 });
  });
});
