/** The host's end of the connection, and the file that leads to it. */
import { once } from "node:events";
import { existsSync, mkdirSync, rmSync, statSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Bridge } from "../../host/bridge/bridge.ts";
import { connectionPath, LOOPBACK, readConnection } from "../../host/bridge/connection-file.ts";
import { diagnose } from "../../host/bridge/doctor.ts";
import { encodePacket, PacketReader, PacketType } from "../../host/bridge/protocol.ts";
import { RECORD_SIZE } from "../../host/bridge/record.ts";
import { tempFolder } from "../support/folders.ts";
import { Game, gameFolder, play, serve } from "./game.ts";

const hello = (key, version = 1) => encodePacket(PacketType.hello, [version, key, 50, 7]);
const event = (record) =>
  encodePacket(PacketType.event, [1, 0x8100_0000, RECORD_SIZE, Buffer.concat([record], RECORD_SIZE)]);

/** Everything that the host says to a client that sends these bytes and hangs up. */
async function answerTo(gameDir, ...packets) {
  const socket = connect(readConnection(gameDir).port, LOOPBACK).on("error", () => undefined);
  const chunks = [];
  socket.on("data", (chunk) => chunks.push(chunk)).end(Buffer.concat(packets));
  await new Promise((resolve) => socket.on("close", resolve));
  return Buffer.concat(chunks);
}

test("only the user can read the connection file, which lasts as long as the host", async () => {
  const gameDir = gameFolder();
  const { bridge } = await serve(gameDir, "");
  const file = connectionPath(gameDir);
  if (process.platform !== "win32") expect(statSync(file).mode & 0o777).toBe(0o600);
  rmSync(file);
  await expect.poll(() => readConnection(gameDir)?.pid).toBe(process.pid);
  await bridge.close();
  expect(existsSync(file)).toBe(false);
});

test("a host that starts before the game has made its folder is found later", async () => {
  const gameDir = join(tempFolder(), "later");
  const { bridge } = await serve(gameDir, "");
  expect(bridge.show(1)).toBe(false);
  mkdirSync(gameDir);
  await (await Game.launch(gameDir)).connectTo(bridge);
  expect(bridge.show(1)).toBe(true);
});

test("a client without the secret gets nothing, and does not disturb the game", async () => {
  const { game, gameDir, faults } = await play('replace(1, "Secret");');
  const request = event(Uint8Array.of(1, 1, 1, 0, 0, 0, 0, 0, 0, 1));
  const { hostKey } = readConnection(gameDir);
  const attempts = [
    [request],
    [hello(Buffer.alloc(16)), request],
    [hello(hostKey), request],
    [encodePacket(PacketType.probe, [1, hostKey])],
    [Buffer.from("GET / HTTP/1.1\r\n\r\n")],
  ];
  for (const packets of attempts) expect(await answerTo(gameDir, ...packets)).toHaveLength(0);
  expect([await game.talk(1), faults]).toEqual(["Secret", []]);
});

test.each([
  ["library", (key) => [hello(key, 2)]],
  ["mod", (key) => [hello(key), event(Uint8Array.of(2, 1))]],
])("a %s of another version is told to run `eztr install`", async (_, packets) => {
  const gameDir = gameFolder();
  const { faults, bridge } = await serve(gameDir, "");
  await answerTo(gameDir, ...packets(readConnection(gameDir).gameKey));
  const remedy = expect.stringContaining("`eztr install`");
  expect(faults).toMatchObject([{ code: "bridge-version", remedy }]);
  await expect.poll(() => bridge.connected).toBe(false);
  expect((await diagnose(gameDir)).at(-1)).toMatchObject({ check: "connection", status: "error", remedy });
});

test("of hosts that start together, one serves the game", async () => {
  const gameDir = gameFolder();
  const { host } = await serve(gameFolder(), "");
  const results = await Promise.allSettled([1, 2, 3].map(() => Bridge.start(host, { gameDir })));
  await Promise.all(results.map(({ value }) => value?.close()));
  expect(results.map(({ reason }) => reason?.code).sort()).toEqual(["second-host", "second-host", undefined]);
});

test("the host outlives any packets from a game", async () => {
  const gameDir = gameFolder();
  const source =
    'replace(0, "Zero"); replace(1, ({ form, vanilla }) => text`${form}${vanilla}`); onMessageClose(() => {});';
  const { bridge, log } = await serve(gameDir, source);
  const { gameKey } = readConnection(gameDir);
  const packet = fc.oneof(
    fc.tuple(fc.nat(11), fc.uint8Array({ maxLength: 40 })).map(([type, body]) => encodePacket(type, [body])),
    fc
      .tuple(
        fc.nat(6),
        fc.uint8Array({ minLength: 6, maxLength: 6 }),
        fc.nat(2),
        fc.uint8Array({ maxLength: 1300, size: "max" }),
      )
      .map(([kind, flags, id, rest]) => event(Uint8Array.of(1, kind, ...flags, 0, id, ...rest))),
  );
  const property = fc.asyncProperty(fc.array(packet, { maxLength: 4 }), async (packets) => {
    await answerTo(gameDir, hello(gameKey), ...packets);
  });
  await fc.assert(property, { seed: 64, numRuns: 500 });
  if (bridge.connected) await once(bridge, "disconnect");
  expect(log.filter(({ err }) => err)).toEqual([]);
  const game = await Game.launch(gameDir);
  await game.playUntil(() => game.talk(1)).toBe("humanVanilla 1");
});

test("packets come out as they went in, however the stream is cut", () => {
  const packets = fc.array(
    fc.record(
      { type: fc.nat(), body: fc.uint8Array().map((bytes) => Buffer.from(bytes)) },
      { noNullPrototype: true },
    ),
  );
  const property = fc.property(packets, fc.integer({ min: 1, max: 40 }), (sent, size) => {
    const stream = Buffer.concat(sent.map(({ type, body }) => encodePacket(type, [body])));
    const [reader, received] = [new PacketReader(), []];
    for (let at = 0; at < stream.length; at += size)
      reader.read(stream.subarray(at, at + size), (packet) => received.push(packet));
    expect(received).toEqual(sent);
  });
  fc.assert(property, { seed: 64 });
});
