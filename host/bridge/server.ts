/** Listens for games on loopback. Whoever does not show the key is sent nothing. */
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { type Connection, LOOPBACK, showsKey } from "./connection-file.ts";
import { Link, type LinkEvent } from "./link.ts";
import {
  encodePacket,
  KEY_SIZE,
  MAX_BODY,
  type Packet,
  PacketReader,
  PacketType,
  PROTOCOL_VERSION,
  ProtocolError,
  VersionError,
} from "./protocol.ts";

const GREETING_PATIENCE_MS = 5000;
const MAX_CONNECTIONS = 64;
const HELLO_SIZE = 4 + KEY_SIZE + 8;

export interface GameListener {
  /** A `GameStatus`. */
  status(): number;
  /** Whether to let a game in. */
  admits(link: Link): boolean;
  connected(link: Link): void;
  event(link: Link, event: LinkEvent): void;
  closed(link: Link): void;
  /** Something went wrong with a peer that has the key, and it has been cut off. */
  failed(error: unknown): void;
}

export class GameServer {
  readonly #listener: GameListener;
  readonly #keys = { gameKey: randomBytes(KEY_SIZE), hostKey: randomBytes(KEY_SIZE) };
  readonly #server = createServer({ noDelay: true }, (socket) => this.#serve(socket));
  readonly #sockets = new Set<Socket>();

  constructor(listener: GameListener) {
    this.#listener = listener;
    this.#server.maxConnections = MAX_CONNECTIONS;
  }

  async listen(): Promise<Connection> {
    await once(this.#server.listen(0, LOOPBACK), "listening");
    this.#server.on("error", (error) => this.#listener.failed(error));
    return { port: (this.#server.address() as AddressInfo).port, ...this.#keys, pid: process.pid };
  }

  async close(): Promise<void> {
    const closed = Array.from(
      this.#sockets,
      (socket) => new Promise((resolve) => socket.destroy().on("close", resolve)),
    );
    await Promise.all([...closed, new Promise((resolve) => this.#server.close(resolve))]);
  }

  #serve(socket: Socket): void {
    const reader = new PacketReader();
    const patience = setTimeout(() => socket.destroy(), GREETING_PATIENCE_MS);
    let trusted = false;
    let link: Link | undefined;

    const receive = (packet: Packet): void => {
      if (link) {
        const event = link.receive(packet);
        if (event) this.#listener.event(link, event);
        return;
      }
      if (trusted || !showsKey(packet.body, this.#keys.gameKey))
        throw new ProtocolError("A greeting was expected.");
      trusted = true;
      link = this.#greet(socket, packet);
      if (!link) return;
      clearTimeout(patience);
      reader.maxBody = MAX_BODY;
    };

    this.#sockets.add(socket);
    socket.on("data", (chunk) => {
      try {
        reader.read(chunk, receive);
      } catch (error) {
        socket.destroy();
        if (trusted) this.#listener.failed(error);
      }
    });
    // A game that has quit resets the connection, and `close` follows.
    socket.on("error", () => undefined);
    socket.on("close", () => {
      clearTimeout(patience);
      this.#sockets.delete(socket);
      if (link) this.#listener.closed(link);
    });
  }

  #greet(socket: Socket, { type, body }: Packet): Link | undefined {
    const greeting = [PROTOCOL_VERSION, this.#keys.hostKey];
    if (type === PacketType.probe) {
      socket.end(encodePacket(PacketType.status, [...greeting, this.#listener.status()]));
      return undefined;
    }
    if (body.readUInt32BE(0) !== PROTOCOL_VERSION) throw new VersionError(body.readUInt32BE(0));
    if (type !== PacketType.hello || body.length !== HELLO_SIZE)
      throw new ProtocolError("A greeting is malformed.");
    const link = new Link(socket, body.readUInt32BE(4 + KEY_SIZE), body.readUInt32BE(8 + KEY_SIZE));
    if (!this.#listener.admits(link)) {
      link.close();
      return undefined;
    }
    link.send(encodePacket(PacketType.welcome, greeting));
    this.#listener.connected(link);
    return link;
  }
}
