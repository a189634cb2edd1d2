import { once } from "node:events";
import { createServer, type Socket } from "node:net";
import { onTestFinished } from "vitest";
import { claimGame, LOOPBACK } from "../../host/bridge/connection-file.ts";
import { encodePacket, PacketReader, PacketType } from "../../host/bridge/protocol.ts";

export const [GAME_KEY, HOST_KEY] = [Buffer.alloc(16, 0x11), Buffer.alloc(16, 0x22)];

/** A host that does as a test tells it. By default it greets each game, and then answers nothing. */
export class MockHost {
  hellos: Buffer[] = [];
  events: Buffer[] = [];
  /** The latest connection. */
  socket: Socket;
  welcomes = 0;
  welcome: Buffer | undefined = encodePacket(PacketType.welcome, [1, HOST_KEY]);
  onEvent: (serial: number, socket: Socket) => unknown = () => undefined;
  onResult: (body: Buffer, socket: Socket) => unknown = () => undefined;
  readonly server = createServer({ noDelay: true }, (socket) => this.#serve(socket));

  static async start(gameFolder: string) {
    const host = new MockHost();
    await once(host.server.listen(0, LOOPBACK), "listening");
    onTestFinished(() => void host.server.close());
    await claimGame(gameFolder, {
      port: host.server.address().port,
      gameKey: GAME_KEY,
      hostKey: HOST_KEY,
      pid: 0,
    });
    return host;
  }

  get connected() {
    return this.welcomes > 0 && this.socket.readyState === "open" && this.socket.bytesWritten > 0;
  }

  #serve(socket: Socket) {
    const reader = Object.assign(new PacketReader(), { maxBody: Infinity });
    this.socket = socket.on("error", () => undefined);
    socket.on("data", (chunk) =>
      reader.read(chunk, ({ type, body }) => {
        if (type === PacketType.result) this.onResult(body, socket);
        if (type === PacketType.event)
          this.onEvent(this.events[this.events.push(body) - 1].readUInt32BE(), socket);
        if (type !== PacketType.hello) return;
        this.hellos.push(body);
        if (!this.welcome) return;
        socket.write(this.welcome);
        this.welcomes++;
      }),
    );
  }
}
