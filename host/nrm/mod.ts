import type { GameFunction } from "./game-functions.ts";
import type { ModManifest } from "./manifest.ts";

/** A named piece of a mod's one section. Pieces lie in the order given, each aligned to 4, with bss last. */
export type Piece =
  /** A function in MIPS assembly. */
  | { readonly name: string; readonly code: string }
  | { readonly name: string; readonly data: Uint8Array }
  /** A table of addresses, each a piece's name with an optional `+offset`. */
  | { readonly name: string; readonly pointers: readonly string[] }
  /** This many zero bytes, which take no room in the file. */
  | { readonly name: string; readonly bss: number };

/** A function or event of a mod id in the manifest, of `*` (the game) or of `.` (this mod and its library). */
export interface Foreign {
  readonly from: string;
  readonly name: string;
}

/** A code mod for Zelda64Recompiled. Each `run` is the name of one of its functions. */
export interface Mod {
  readonly manifest: ModManifest;
  readonly pieces: readonly Piece[];
  readonly imports?: readonly Foreign[];
  readonly exports?: readonly { readonly name: string; readonly run: string }[];
  readonly callbacks?: readonly { readonly event: Foreign; readonly run: string }[];
  readonly hooks?: readonly {
    readonly on: "entry" | "return";
    readonly of: GameFunction;
    readonly run: string;
  }[];
  /** A PNG for the mod menu. */
  readonly thumbnail?: Uint8Array;
}
