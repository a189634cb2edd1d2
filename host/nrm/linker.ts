/** Lays a mod's pieces out as one section, and lists the words that the loader must adjust. */
import { assemble, type Reference, type Word } from "./assembler.ts";
import { CODE_SECTION, GAME_FUNCTIONS, isGameFunction } from "./game-functions.ts";
import type { Piece } from "./mod.ts";
import { refuse, refuseRepeats } from "./refuse.ts";

export const LINK_ADDRESS = 0x8100_0000;

const Type = { pointer: 2, call: 4, hi: 5, lo: 6 } as const;
const OWN_SECTION = 0x8000_0000;
const IMPORTS = 0xffff_fffe;

export interface Relocation {
  readonly offset: number;
  readonly type: number;
  readonly value: number;
  readonly target: number;
}

export interface Placed {
  readonly piece: Piece;
  readonly offset: number;
  readonly size: number;
}

export interface Section {
  readonly binary: Uint8Array;
  readonly bssSize: number;
  readonly functions: readonly Placed[];
  /** In rising order: the loader skips one that is out of order, and says nothing. */
  readonly relocations: readonly Relocation[];
}

interface Resolved {
  readonly bits: number;
  readonly relocation?: Omit<Relocation, "offset">;
}

export const alignTo4 = (size: number): number => Math.ceil(size / 4) * 4;

class Names {
  readonly #pieces: ReadonlyMap<string, Placed>;
  readonly #imports: readonly string[];

  constructor(placed: readonly Placed[], imports: readonly string[]) {
    refuseRepeats("name", [
      ...Object.keys(GAME_FUNCTIONS),
      ...imports,
      ...placed.map(({ piece }) => piece.name),
    ]);
    this.#pieces = new Map(placed.map((it) => [it.piece.name, it]));
    this.#imports = imports;
  }

  resolve({ kind, target }: Reference): Resolved {
    return kind === "call" ? this.#call(target) : this.address(kind, target);
  }

  address(kind: "hi" | "lo" | "pointer", target: string): Resolved {
    const [name = "", addend = "0"] = target.split("+").map((part) => part.trim());
    const placed = this.#pieces.get(name);
    if (!placed || !Number.isInteger(Number(addend)) || Number(addend) < 0 || Number(addend) > placed.size) {
      refuse(`"${target}" is no place in this mod.`, "Name one of its pieces, with an offset inside it.");
    }
    const value = placed.offset + Number(addend);
    const address = LINK_ADDRESS + value;
    const bits = { hi: (address + 0x8000) >>> 16, lo: address & 0xffff, pointer: address }[kind];
    return { bits, relocation: { type: Type[kind], value, target: OWN_SECTION } };
  }

  #call(name: string): Resolved {
    const own = this.#pieces.get(name);
    if (own && "code" in own.piece) return { bits: ((LINK_ADDRESS + own.offset) >>> 2) & 0x3ff_ffff };
    if (isGameFunction(name)) {
      const value = GAME_FUNCTIONS[name] - CODE_SECTION.vram;
      return { bits: 0, relocation: { type: Type.call, value, target: CODE_SECTION.rom } };
    }
    const value = this.#imports.indexOf(name);
    if (value < 0)
      refuse(`"${name}" cannot be called.`, "Name a function of this mod or the game, or an import.");
    return { bits: 0, relocation: { type: Type.call, value, target: IMPORTS } };
  }
}

function sizeOf(piece: Piece, code: readonly Word[]): number {
  if ("data" in piece) return piece.data.length;
  if ("bss" in piece) return piece.bss;
  return 4 * ("pointers" in piece ? piece.pointers : code).length;
}

export function link(pieces: readonly Piece[], imports: readonly string[]): Section {
  let end = 0;
  const place = (piece: Piece): Placed & { code: Word[] } => {
    const code = "code" in piece ? assemble(piece.name, piece.code) : [];
    const placed = { piece, code, offset: end, size: sizeOf(piece, code) };
    end += alignTo4(placed.size);
    return placed;
  };
  const stored = pieces.filter((piece) => !("bss" in piece)).map(place);
  const binary = Buffer.alloc(end);
  const names = new Names([...stored, ...pieces.filter((piece) => "bss" in piece).map(place)], imports);

  const relocations: Relocation[] = [];
  const put = (offset: number, opcode: number, { bits, relocation }: Resolved): void => {
    binary.writeInt32BE(opcode | bits, offset);
    if (relocation) relocations.push({ offset, ...relocation });
  };
  for (const { piece, code, offset } of stored) {
    if ("data" in piece) binary.set(piece.data, offset);
    if ("pointers" in piece)
      piece.pointers.forEach((to, at) => put(offset + 4 * at, 0, names.address("pointer", to)));
    code.forEach(({ bits, reference }, at) =>
      put(offset + 4 * at, bits, reference ? names.resolve(reference) : { bits }),
    );
  }
  return {
    binary,
    bssSize: end - binary.length,
    functions: stored.filter(({ piece }) => "code" in piece),
    relocations,
  };
}
