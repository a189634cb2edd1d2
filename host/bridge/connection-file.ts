/** The file through which the game finds its host, and a host finds that it is not the first. */
import { timingSafeEqual } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { EztrError } from "../../sdk/errors.ts";
import { encodePacket, KEY_SIZE, PacketReader, PacketType, PROTOCOL_VERSION } from "./protocol.ts";

export const LOOPBACK = "127.0.0.1";
const PROBE_PATIENCE_MS = 3000;

export interface Connection {
  readonly port: number;
  /** The two halves of the secret. Each side shows its own, so a stranger on the port is told apart as well. */
  readonly gameKey: Buffer;
  readonly hostKey: Buffer;
  readonly pid: number;
}

/** What a host tells `eztr doctor`. */
export const GameStatus = { absent: 0, connected: 1, otherVersion: 2 } as const;

/** It lies beside `mods`, not inside: the game tries to open whatever is in there. */
export const connectionPath = (gameFolder: string): string => join(gameFolder, "eztr-bridge.connection");

const format = ({ port, gameKey, hostKey, pid }: Connection): string =>
  `eztr-bridge 1 ${port} ${gameKey.toString("hex")}${hostKey.toString("hex")} ${pid}\n`;

/** Gives `undefined` for a file that is missing or damaged. */
export function readConnection(gameFolder: string): Connection | undefined {
  try {
    const text = readFileSync(connectionPath(gameFolder), "latin1");
    const [, port, gameKey, hostKey, pid] =
      /^eztr-bridge 1 (\d{1,5}) ([\da-f]{32})([\da-f]{32}) (\d+)/.exec(text) ?? [];
    if (!gameKey || !hostKey || Number(port) > 0xffff) return undefined;
    const key = (digits: string): Buffer => Buffer.from(digits, "hex");
    return { port: Number(port), gameKey: key(gameKey), hostKey: key(hostKey), pid: Number(pid) };
  } catch {
    return undefined;
  }
}

/** Whether a greeting, which is a version and then a key, shows this key. */
export const showsKey = (greeting: Buffer, key: Buffer): boolean =>
  greeting.length >= 4 + KEY_SIZE && timingSafeEqual(greeting.subarray(4, 4 + KEY_SIZE), key);

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Asks the host that a file names for its `GameStatus`. It is "gone" if anything else has the port by now. */
export function probeHost({ port, gameKey, hostKey, pid }: Connection): Promise<number | "frozen" | "gone"> {
  if (!isRunning(pid)) return Promise.resolve("gone");
  const socket = connect({ port, host: LOOPBACK, timeout: PROBE_PATIENCE_MS });
  const reader = new PacketReader();
  socket.write(encodePacket(PacketType.probe, [PROTOCOL_VERSION, gameKey]));
  return new Promise<number | "frozen" | "gone">((resolve) => {
    socket.on("timeout", () => resolve("frozen"));
    socket.on("error", () => resolve("gone")).on("close", () => resolve("gone"));
    socket.on("data", (chunk) => {
      try {
        reader.read(chunk, ({ type, body }) => {
          resolve(
            type === PacketType.status && showsKey(body, hostKey) ? body.readUInt32BE(4 + KEY_SIZE) : "gone",
          );
        });
      } catch {
        resolve("gone");
      }
    });
  }).finally(() => socket.destroy());
}

export const holdsClaim = (gameFolder: string, { hostKey }: Connection): boolean =>
  readConnection(gameFolder)?.hostKey.equals(hostKey) ?? false;

/** Makes the game connect to this host, unless it has a host already. A killed host's file is replaced. */
export async function claimGame(gameFolder: string, connection: Connection): Promise<void> {
  const file = connectionPath(gameFolder);
  const other = readConnection(gameFolder);
  if (other && (await probeHost(other)) !== "gone") {
    throw new EztrError(
      "second-host",
      `Another \`eztr dev\` (process ${other.pid}) already serves the game in this folder.`,
      "Stop that one first. If none is running, delete this file.",
      { file },
    );
  }
  // A host that started at the same moment may have been quicker.
  const latest = readConnection(gameFolder);
  if (latest && !(other && latest.hostKey.equals(other.hostKey))) return claimGame(gameFolder, connection);
  rmSync(file, { force: true });
  writeFileSync(file, format(connection), { flag: "wx", mode: 0o600 });
}

export function releaseGame(gameFolder: string, connection: Connection): void {
  if (holdsClaim(gameFolder, connection)) rmSync(connectionPath(gameFolder), { force: true });
}
