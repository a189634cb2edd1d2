import { EventEmitter } from "eventemitter3";
import { EztrError } from "../../sdk/errors.ts";
import type { GameCommand } from "../game/access.ts";
import { findGameFolder } from "../game/folder.ts";
import type { Host } from "../host.ts";
import { problemFrom } from "../problems/problem.ts";
import {
  claimGame,
  type Connection,
  connectionPath,
  GameStatus,
  holdsClaim,
  releaseGame,
} from "./connection-file.ts";
import type { Heap } from "./errands.ts";
import { Gate } from "./gate.ts";
import type { Link, LinkEvent } from "./link.ts";
import { LiveGame, type LiveMessage } from "./live-game.ts";
import { ProtocolError, VersionError } from "./protocol.ts";
import { GameServer } from "./server.ts";

export type { LiveMessage };

export interface BridgeOptions {
  /** The game's data folder, if it is not in the usual place. */
  readonly gameDir?: string | undefined;
}

export interface BridgeEvents {
  connect: [];
  /** The game has quit, or has given up waiting and will be back in a moment. */
  disconnect: [];
  message: [LiveMessage];
}

/** How often to look for a game folder that was not there, or a connection file that has been deleted. */
const CLAIM_INTERVAL_MS = 1000;

/** Serves a host's messages to the running game. Its problems come out as the host's `fault` events. */
export class Bridge extends EventEmitter<BridgeEvents> {
  readonly #host: Host;
  readonly #gameDir: string | undefined;
  readonly #gate: Gate;
  readonly #server = new GameServer({
    status: () =>
      this.#game ? GameStatus.connected : this.#sawOtherVersion ? GameStatus.otherVersion : GameStatus.absent,
    // Two copies of the game would take the connection from each other in turn.
    admits: ({ run }) => !this.#game || this.#game.link.run === run,
    connected: (link) => this.#connect(link),
    event: (link, event) => this.#answer(link, event),
    closed: (link) => this.#disconnect(link),
    failed: (error) => this.#fail(error),
  });
  #claim: { readonly folder: string; readonly connection: Connection } | undefined;
  #timer: NodeJS.Timeout | undefined;
  #game: LiveGame | undefined;
  #heap: Heap | undefined;
  /** Whether the game may be showing text from before this host, or from before a reload that it did not hear of. */
  #missedReload = true;
  #sawOtherVersion = false;
  #closed = false;

  private constructor(host: Host, { gameDir }: BridgeOptions) {
    super();
    this.#host = host;
    this.#gameDir = gameDir;
    this.#gate = new Gate(host);
  }

  /** Throws if another host serves this game. Without a game folder, it waits for one to appear. */
  static async start(host: Host, options: BridgeOptions = {}): Promise<Bridge> {
    const bridge = new Bridge(host, options);
    const connection = await bridge.#server.listen();
    try {
      await bridge.#claimGame(connection);
    } catch (error) {
      await bridge.close();
      throw error;
    }
    bridge.#keepClaim(connection);
    host.on("load", bridge.#onReload).on("reload", bridge.#onReload).on("command", bridge.#onCommand);
    return bridge;
  }

  get connected(): boolean {
    return this.#game !== undefined;
  }

  /** Opens a message in the game at its next frame, unless it is busy. Returns false if no game is connected. */
  show(id: number): boolean {
    if (this.#gate.passesCommand({ type: "continue", id })) this.#game?.command({ type: "show", id });
    return this.connected;
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#timer);
    this.#host.off("load", this.#onReload).off("reload", this.#onReload).off("command", this.#onCommand);
    if (this.#claim) releaseGame(this.#claim.folder, this.#claim.connection);
    await this.#server.close();
  }

  readonly #onReload = (): void => {
    this.#missedReload = !this.#game;
    this.#game?.refresh();
  };

  readonly #onCommand = (command: GameCommand): void => {
    if (this.#game && this.#gate.passesCommand(command)) this.#game.command(command);
  };

  async #claimGame(connection: Connection): Promise<void> {
    const folder = findGameFolder(this.#gameDir);
    if (!folder || holdsClaim(folder, connection)) return;
    try {
      await claimGame(folder, connection);
      this.#claim = { folder, connection };
      if (this.#closed) releaseGame(folder, connection);
    } catch (error) {
      if (error instanceof EztrError) throw error;
      this.#gate.complain({
        code: "no-connection-file",
        severity: "warning",
        message: `The game cannot find this host, as ${connectionPath(folder)} could not be written (${String(error)}).`,
        remedy: "Check that you may write to that folder.",
      });
    }
  }

  #keepClaim(connection: Connection): void {
    if (this.#closed) return;
    this.#timer = setTimeout(() => {
      void this.#claimGame(connection)
        .catch((error: unknown) => this.#fail(error))
        .then(() => this.#keepClaim(connection));
    }, CLAIM_INTERVAL_MS);
  }

  #connect(link: Link): void {
    if (this.#game) this.#disconnect(this.#game.link);
    const heap = this.#heap?.run === link.run ? this.#heap : { run: link.run, toFree: [] };
    this.#heap = heap;
    this.#sawOtherVersion = false;
    this.#game = new LiveGame(link, {
      host: this.#host,
      gate: this.#gate,
      heap,
      onMessage: (message) => this.emit("message", message),
      onFree: (address) => {
        heap.toFree.push(address);
        this.#game?.wake();
      },
    });
    if (this.#missedReload) this.#onReload();
    this.#game.wake();
    this.emit("connect");
  }

  #disconnect(link: Link): void {
    link.close();
    if (this.#game?.link !== link) return;
    this.#missedReload = this.#game.mayBeStale;
    this.#game = undefined;
    this.emit("disconnect");
  }

  #answer(link: Link, event: LinkEvent): void {
    if (this.#game?.link !== link) return;
    this.#game.answer(event)?.catch((error: unknown) => {
      if (link.isOpen) this.#fail(error);
      link.close();
    });
  }

  #fail(error: unknown): void {
    if (error instanceof VersionError) this.#sawOtherVersion = true;
    if (error instanceof EztrError) {
      this.#gate.complain(problemFrom(error));
    } else if (error instanceof ProtocolError) {
      const code = error instanceof VersionError ? "bridge-version" : "bridge-protocol";
      const remedy = "Close the game, run `eztr install`, and start the game again.";
      this.#gate.complain({ code, severity: "error", message: error.message, remedy });
    } else {
      this.#host.logger.error({ err: error }, "The bridge failed, and has dropped the game's connection.");
    }
  }
}
