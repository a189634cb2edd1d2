import type { MessageContext } from "../../sdk/game/session.ts";
import type { GameCommand } from "../../sdk/plugin/scope.ts";

export type { GameCommand };

/** Callbacks read game memory in aligned pages of this many bytes. */
export const PAGE_SIZE = 256;

/** One request's window onto a game, live or simulated. Nothing is written through it: see `Effects`. */
export interface GameAccess {
  readonly kind: "live" | "simulated";
  readonly context: MessageContext;
  /** A page that is at hand without asking the game, in big-endian order. */
  peekPage(address: number): Uint8Array | undefined;
  /** Any whole number of pages. Rejects once the game has stopped waiting. */
  readPages(address: number, count: number): Promise<Uint8Array>;
  /** `recomp_alloc`, in a game with a heap of its own: the address of a new block, or 0 when there is no room. */
  allocate?(size: number): Promise<number>;
  /** `recomp_free`. It may be called long after the request, when the plugin unloads. */
  free?(address: number): void;
}

export interface MemoryWrite {
  readonly address: number;
  readonly bytes: Uint8Array;
}

/** What plugin code asked of the game. The game applies all of it or none. */
export interface Effects {
  readonly writes: readonly MemoryWrite[];
  readonly commands: readonly GameCommand[];
  /** The addresses of the pages that were read. Sending them with the next request saves round trips. */
  readonly pagesRead: readonly number[];
}

/** What a game tells the plugins, apart from asking for text. */
export type GameEvent =
  | { readonly type: "open" | "close"; readonly id: number }
  | { readonly type: "choice"; readonly id: number; readonly choice: number };
