/** Loads a `.nrm` and runs its code on Unicorn, an emulator that owes nothing to this project. */
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { LineProcess } from "./line-process.ts";
import { type NrmFile, readNrm } from "./nrm-reader.ts";

/** Stands in for an import or a game function. It gets a0 to a3, and returns v0, or a map of registers by number. */
export type StandIn = (args: [number, number, number, number], mod: RunningMod) => unknown;

export interface ModOptions {
  /** Imports by name, and game functions by address. */
  readonly functions?: Readonly<Record<string | number, StandIn>>;
}

/** Far from the link address, and just below a carry into the high half, so that a bad relocation shows. */
const LOAD_ADDRESS = 0x8123_7ff0;
const CODE = { rom: 0xb3c000, vram: 0x800a5ac0 };
/** A call out of the mod lands here: the first word stands for the caller, and the others for callees. */
const TRAPS = 0x80f0_0000;
const STACK_TOP = 0x80e0_0000;
const STACK_PER_CALL = 0x900;
const GARBAGE = 0xdead_beef;
const [V0, A0, SP, RA] = [2, 4, 29, 31];
const KEPT = [16, 17, 18, 19, 20, 21, 22, 23, SP];

export class RunningMod {
  readonly file: NrmFile;
  readonly #options: ModOptions;
  readonly #callees: (string | number)[] = ["the caller"];
  readonly #python = new LineProcess(
    "/usr/bin/python3",
    [fileURLToPath(new URL("mips.py", import.meta.url))],
    "the Debian package python3-unicorn",
  );
  #depth = 0;

  private constructor(file: NrmFile, options: ModOptions) {
    this.file = file;
    this.#options = options;
  }

  static async load(nrm: Uint8Array, options: ModOptions = {}): Promise<RunningMod> {
    const mod = new RunningMod(readNrm(nrm), options);
    await mod.write(LOAD_ADDRESS, mod.#relocate());
    await mod.#ask("trap", TRAPS, TRAPS + 4 * mod.#callees.length);
    return mod;
  }

  /** Where the mod's code and data lie. */
  get section(): readonly [address: number, length: number] {
    return [LOAD_ADDRESS, this.file.binary.length + this.file.bssSize];
  }

  async read(address: number, length: number): Promise<Buffer> {
    return Buffer.from(await this.#ask<string>("read", address, length), "hex");
  }

  async write(address: number, bytes: Uint8Array): Promise<void> {
    await this.#ask("write", address, Buffer.from(bytes).toString("hex"));
  }

  /** Runs the mod's callbacks for an event. */
  async raise(event: string, ...args: number[]): Promise<void> {
    for (const callback of this.file.callbacks) {
      if (callback.event.name === event) await this.call(LOAD_ADDRESS + callback.run.offset, ...args);
    }
  }

  /** Runs the mod's hooks on the game function at `vram`. */
  async hook(on: "entry" | "return", vram: number, ...args: number[]): Promise<void> {
    for (const hook of this.file.hooks) {
      if (hook.rom !== CODE.rom || hook.vram !== vram || hook.flags !== (on === "return" ? 1 : 0)) continue;
      await this.call(LOAD_ADDRESS + hook.run.offset, ...args);
    }
  }

  /** The address of an exported function. */
  exported(name: string): number {
    const found = this.file.exports.find((it) => it.name === name) ?? assert.fail(`${name} is not exported`);
    return LOAD_ADDRESS + found.run.offset;
  }

  /** Calls a function of the mod and returns v0. A stand-in may do so too. Other registers hold garbage. */
  async call(address: number, ...args: number[]): Promise<number> {
    const isFunction = this.file.functions.some(({ offset }) => LOAD_ADDRESS + offset === address);
    assert(isFunction, `no function starts at ${address.toString(16)}`);
    const before = Array.from({ length: 32 }, (_, number) => (number === 0 ? 0 : GARBAGE + number));
    before.splice(A0, args.length, ...args);
    before[SP] = STACK_TOP - STACK_PER_CALL * this.#depth++;
    before[RA] = TRAPS;
    for (let [pc, registers] = [address, before]; ; pc = registers[RA] ?? 0) {
      const [trap, after] = await this.#ask<[number, number[]]>("run", pc, registers);
      if (trap === TRAPS) {
        this.#depth--;
        for (const number of KEPT)
          assert.equal(after[number], before[number], `register ${number} must be kept`);
        return after[V0] ?? 0;
      }
      registers = await this.#callOut(this.#callees[(trap - TRAPS) / 4] ?? "", after);
    }
  }

  close(): Promise<void> {
    return this.#python.close();
  }

  async #callOut(callee: string | number, registers: number[]): Promise<number[]> {
    const standIn = this.#options.functions?.[callee];
    assert(standIn, `the mod called ${callee.toString(16)}, which has no stand-in`);
    const result = await standIn(registers.slice(A0, A0 + 4) as Parameters<StandIn>[0], this);
    // The callee owns the 16 bytes at sp, and every register that is not kept.
    await this.write(registers[SP] ?? 0, Buffer.alloc(16, 0xee));
    const after = registers.map((value, number) => ([0, RA, ...KEPT].includes(number) ? value : GARBAGE));
    const results = result instanceof Map ? (result as Map<number, number>) : new Map([[V0, result]]);
    return after.map((value, number) => Number(results.get(number) ?? value) >>> 0);
  }

  #relocate(): Buffer {
    const binary = Buffer.from(this.file.binary);
    for (const { offset, type, value, target } of this.file.relocations) {
      assert(type === 4 ? [CODE.rom, 0xfffffffe].includes(target) : target === 0x80000000);
      const address = LOAD_ADDRESS + value;
      if (type === 2) binary.writeUInt32BE(binary.readUInt32BE(offset) + LOAD_ADDRESS - 0x81000000, offset);
      else if (type === 5) binary.writeUInt16BE((address + 0x8000) >>> 16, offset + 2);
      else if (type === 6) binary.writeUInt16BE(address & 0xffff, offset + 2);
      else {
        const callee =
          target === CODE.rom ? CODE.vram + value : (this.file.imports[value]?.name ?? assert.fail());
        const trap = TRAPS + 4 * (this.#callees.push(callee) - 1);
        binary.writeUInt32BE(0x0c000000 | ((trap >>> 2) & 0x3ffffff), offset);
      }
    }
    // A call within the mod has no relocation: the loader finds its callee by the link address.
    const relocated = new Set(this.file.relocations.map(({ offset }) => offset));
    for (const { offset, size } of this.file.functions) {
      for (let at = offset; at < offset + size; at += 4) {
        const word = binary.readUInt32BE(at);
        if (word >>> 26 === 3 && !relocated.has(at))
          binary.writeUInt32BE(word + (LOAD_ADDRESS - 0x81000000) / 4, at);
      }
    }
    return binary;
  }

  async #ask<Value>(...request: unknown[]): Promise<Value> {
    const reply = JSON.parse(await this.#python.ask(JSON.stringify(request))) as {
      value: Value;
      error?: string;
    };
    if (reply.error) throw new Error(reply.error);
    return reply.value;
  }
}
