/**
 * Assembles one function. A line holds an optional `label:`, an instruction and an optional `# comment`.
 * Delay slots are written out, and nothing is reordered.
 */
import { type Instruction, INSTRUCTIONS, type Operand, REGISTERS } from "./instructions.ts";
import { refuse } from "./refuse.ts";

/** The game's stack holds 0x900 bytes at start-up, for the mod and for all that it calls. */
const MAX_FRAME = 0x200;
const REGISTER_POSITION = { rs: 21, rt: 16, rd: 11 };

/** A place where the linker must fill in a name from outside the function. */
export interface Reference {
  readonly kind: "call" | "hi" | "lo";
  /** A name, with an optional `+offset` unless it is called. */
  readonly target: string;
}

export interface Word {
  readonly bits: number;
  readonly reference?: Reference;
}

interface Statement {
  readonly mnemonic: string;
  readonly operands: readonly string[];
  readonly instruction: Instruction;
  readonly fail: (cause: string, remedy: string) => never;
}

function parse(name: string, source: string): { statements: Statement[]; labels: Map<string, number> } {
  const statements: Statement[] = [];
  const labels = new Map<string, number>();
  for (const [index, line] of source.split("\n").entries()) {
    const fail = (cause: string, remedy: string): never =>
      refuse(`${name}, line ${index + 1} (${line.trim()}): ${cause}`, remedy);
    const [, label, mnemonic = "", rest = ""] = /^\s*(?:(\w+):)?\s*([^\s#]*)([^#]*)/.exec(line) ?? [];
    if (label && labels.has(label)) fail("the label is there twice.", "Rename one of them.");
    if (label) labels.set(label, statements.length);
    if (!mnemonic) continue;
    const instruction =
      INSTRUCTIONS.get(mnemonic) ??
      fail(
        `"${mnemonic}" is not among the instructions that are safe in a mod.`,
        "Use the integer instructions of MIPS III, b to jump and jal to call. The loader refuses later ones, traps and tail calls.",
      );
    const operands = rest.trim() ? rest.split(",").map((operand) => operand.trim()) : [];
    if (operands.length !== instruction.operands.length) {
      fail("the number of operands is wrong.", `Write: ${mnemonic} ${instruction.operands.join(", ")}`);
    }
    statements.push({ mnemonic, operands, instruction, fail });
  }
  return { statements, labels };
}

function register({ fail }: Statement, text: string): number {
  const number = REGISTERS.indexOf(text);
  return number >= 0 ? number : fail(`"${text}" is no register.`, "Use a name such as a0 or sp.");
}

function integer({ fail }: Statement, text: string, min: number, max: number): number {
  const [, sign, digits] = /^(-?)(\d+|0x[\da-f]+)$/i.exec(text) ?? [];
  const value = sign ? -Number(digits) : Number(digits);
  if (value >= min && value <= max) return value;
  return fail(`"${text}" does not fit here.`, `Use a number from ${min} to ${max}.`);
}

function immediate(statement: Statement, text: string, min: number, allowed?: "hi" | "lo"): Word {
  const [, kind, target] = /^%(hi|lo)\((.+)\)$/.exec(text) ?? [];
  if (!target) return { bits: integer(statement, text, min, min + 0xffff) & 0xffff };
  if (allowed && kind === allowed) return { bits: 0, reference: { kind: allowed, target } };
  return statement.fail(
    "the loader cannot relocate this instruction.",
    "Use %hi with lui, and %lo with addiu, a load or a store.",
  );
}

function memory(statement: Statement, text: string): Word {
  const [, offset = "", base = text] = /^(.*)\((\w+)\)$/.exec(text) ?? [];
  const word = immediate(statement, offset || "0", -0x8000, "lo");
  const negative = word.bits >= 0x8000;
  const unaligned = statement.mnemonic.endsWith("w") && word.bits % 4 !== 0;
  if (base === "sp" && (negative || unaligned || word.reference)) {
    statement.fail("the loader refuses this offset from sp.", "Use a multiple of 4 within the frame.");
  }
  return { ...word, bits: word.bits | (register(statement, base) << REGISTER_POSITION.rs) };
}

function encodeOperand(
  statement: Statement,
  kind: Operand,
  text: string,
  distanceTo: (label: string) => number,
): Word {
  switch (kind) {
    case "rd":
    case "rs":
    case "rt":
      return { bits: register(statement, text) << REGISTER_POSITION[kind] };
    case "shift":
      return { bits: integer(statement, text, 0, 31) << 6 };
    case "signed":
      return immediate(statement, text, -0x8000, statement.mnemonic === "addiu" ? "lo" : undefined);
    case "unsigned":
      return immediate(statement, text, 0);
    case "upper":
      return immediate(statement, text, 0, "hi");
    case "memory":
      return memory(statement, text);
    case "label":
      return immediate(statement, String(distanceTo(text)), -0x8000);
    case "function":
      return { bits: 0, reference: { kind: "call", target: text } };
  }
}

const jumps = (statement: Statement | undefined): boolean => /^[bj]/.test(statement?.mnemonic ?? "");

/** What an emulator would run, but the loader's translation into host code gets wrong. */
function checkTranslatable(statement: Statement, previous: Statement | undefined): void {
  const { mnemonic, operands, fail } = statement;
  const [first, second, third] = operands;
  if (jumps(statement) && jumps(previous)) fail("this jump is in a delay slot.", "Put a nop before it.");
  if (mnemonic === "jr" && first !== "ra")
    fail("only jr ra is translated.", "Use branches, or jalr to call.");
  const keepsRa = mnemonic === "jr" || (/^[ls]w$/.test(mnemonic) && second?.endsWith("(sp)"));
  if (!keepsRa && operands.some((operand) => /^ra$|\(ra\)$/.test(operand))) {
    fail("ra holds no address in the game.", "Only save it on the stack, restore it and return with it.");
  }
  if (mnemonic === "addiu" && first === "sp") integer(statement, third ?? "", -MAX_FRAME, MAX_FRAME);
}

export function assemble(name: string, source: string): Word[] {
  const { statements, labels } = parse(name, source);
  if (!["jr", "b"].includes(statements.at(-2)?.mnemonic ?? "")) {
    refuse(`${name} runs off its end, which crashes the game.`, "End it with jr ra and a delay slot.");
  }
  return statements.map((statement, index) => {
    checkTranslatable(statement, statements[index - 1]);
    const distanceTo = (label: string): number => {
      const target = labels.get(label) ?? statements.length;
      if (target < statements.length && !jumps(statements[target - 1])) return target - index - 1;
      return statement.fail(
        `"${label}" is not a place to branch to.`,
        "Put the label on an instruction of this function, outside any delay slot.",
      );
    };
    const parts = statement.instruction.operands.map((kind, at) =>
      encodeOperand(statement, kind, statement.operands[at] ?? "", distanceTo),
    );
    return {
      bits: parts.reduce((bits, part) => bits | part.bits, statement.instruction.bits),
      reference: parts.find((part) => part.reference)?.reference,
    };
  });
}
