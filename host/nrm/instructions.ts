/** The integer instructions of MIPS III that the game's loader can translate. */

/** `rd`, `rs` and `rt` are registers; `memory` is `offset(rs)`; `label` is local; `function` is any callee. */
export type Operand =
  "rd" | "rs" | "rt" | "shift" | "signed" | "unsigned" | "upper" | "memory" | "label" | "function";

export interface Instruction {
  /** The word with every operand 0. */
  readonly bits: number;
  readonly operands: readonly Operand[];
}

export const REGISTERS: readonly string[] =
  "zero at v0 v1 a0 a1 a2 a3 t0 t1 t2 t3 t4 t5 t6 t7 s0 s1 s2 s3 s4 s5 s6 s7 t8 t9 k0 k1 gp sp fp ra".split(
    " ",
  );

const OPCODE = 26;
const FUNCT = 0;
const RT = 16;

const family = (
  operands: readonly Operand[],
  position: number,
  codes: Record<string, number>,
  base = 0,
): [string, Instruction][] =>
  Object.entries(codes).map(([mnemonic, code]) => [mnemonic, { bits: base | (code << position), operands }]);

export const INSTRUCTIONS: ReadonlyMap<string, Instruction> = new Map([
  ...family(["rd", "rs", "rt"], FUNCT, {
    addu: 33,
    subu: 35,
    and: 36,
    or: 37,
    xor: 38,
    nor: 39,
    slt: 42,
    sltu: 43,
  }),
  ...family(["rd", "rt", "shift"], FUNCT, { sll: 0, srl: 2, sra: 3 }),
  ...family(["rd", "rt", "rs"], FUNCT, { sllv: 4, srlv: 6, srav: 7 }),
  ...family(["rs", "rt"], FUNCT, { mult: 24, multu: 25, div: 26, divu: 27 }),
  ...family(["rd"], FUNCT, { mfhi: 16, mflo: 18 }),
  ...family(["rt", "rs", "signed"], OPCODE, { addiu: 9, slti: 10, sltiu: 11 }),
  ...family(["rt", "rs", "unsigned"], OPCODE, { andi: 12, ori: 13, xori: 14 }),
  ...family(["rt", "upper"], OPCODE, { lui: 15 }),
  ...family(["rt", "memory"], OPCODE, { lb: 32, lh: 33, lw: 35, lbu: 36, lhu: 37, sb: 40, sh: 41, sw: 43 }),
  ...family(["rs", "rt", "label"], OPCODE, { beq: 4, bne: 5, beql: 20, bnel: 21 }),
  ...family(["rs", "label"], OPCODE, { blez: 6, bgtz: 7 }),
  ...family(["rs", "label"], RT, { bltz: 0, bgez: 1 }, 1 << OPCODE),
  ...family(["function"], OPCODE, { jal: 3 }),
  ...family(["rs"], FUNCT, { jr: 8 }),
  // `jalr` may link ra alone.
  ...family(["rs"], FUNCT, { jalr: 9 }, 31 << 11),

  // Shorthands, each for one real instruction with zero as an operand.
  ...family([], FUNCT, { nop: 0 }),
  ...family(["rd", "rs"], FUNCT, { move: 37 }),
  ...family(["rt", "signed"], OPCODE, { li: 9 }),
  ...family(["rs", "label"], OPCODE, { beqz: 4, bnez: 5 }),
  ...family(["label"], OPCODE, { b: 4 }),
]);
