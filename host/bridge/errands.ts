import type { GameCommand } from "../game/access.ts";
import { RecentPages } from "../game/recent-pages.ts";
import { MAX_COMMANDS, type ModCommand } from "./protocol.ts";
import { CommandCode } from "./record.ts";

/** The game takes one a frame, so more than this would play out long after they were asked for. */
const MAX_QUEUED = 64;

/** A plugin's command, or the user's wish to see a message, which gives way to whatever the game is doing. */
export type BoxCommand = GameCommand | { readonly type: "show"; readonly id: number };

/** The blocks to free in one launch of the game. They outlast a connection, and mean nothing to the next launch. */
export interface Heap {
  readonly run: number;
  readonly toFree: number[];
}

export function toModCommand(command: BoxCommand, isOpen: boolean): ModCommand {
  if (command.type === "close") return { code: CommandCode.close, value: 0, address: 0 };
  const code = command.type === "continue" && isOpen ? CommandCode.continue : CommandCode.open;
  return { code, value: command.id, address: command.type === "open" ? command.speaker : 0 };
}

/** What waits for the next commit. It ends with its connection, so nothing of a missed commit is left to run. */
export class Errands {
  readonly heap: Heap;
  readonly commands: BoxCommand[] = [];
  /** Whether the plugins have changed since the open box got its text. */
  refresh = false;
  readonly pages = new RecentPages();
  /** The list of pages that the game has. */
  #watched = this.pages.addresses;

  constructor(heap: Heap) {
    this.heap = heap;
  }

  get needTurn(): boolean {
    return this.refresh || this.commands.length > 0 || this.heap.toFree.length > 0;
  }

  /** Returns false if there is no room. */
  queue(commands: readonly BoxCommand[]): boolean {
    if (this.commands.length + commands.length > MAX_QUEUED) return false;
    this.commands.push(...commands);
    return true;
  }

  /** As many as leave room for one more command. */
  takeFrees(): ModCommand[] {
    return this.heap.toFree
      .splice(0, MAX_COMMANDS - 1)
      .map((address) => ({ code: CommandCode.free, value: 0, address }));
  }

  /** The pages to watch, if the game does not have that list yet. */
  takeWatch(): readonly number[] | undefined {
    const { addresses } = this.pages;
    return addresses === this.#watched ? undefined : (this.#watched = addresses);
  }
}
