import { writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { connectionPath } from "../../host/bridge/connection-file.ts";
import { encodeCommit, encodePacket, PacketType } from "../../host/bridge/protocol.ts";
import { Game, gameFolder, PATIENT, PLAY, play, serve } from "./game.ts";
import { HOST_KEY, MockHost } from "./mock-host.ts";

const AS_SHIPPED = [];
const RUPEES = "save.saveInfo.playerData.rupees";

/** A reply that makes "Vanilla" into "Manilla". */
const EDIT = { address: PLAY + 0x162f0 + 11, bytes: Buffer.from("M") };
const edit = (serial) => encodeCommit(serial, { writes: [EDIT] });

async function mocked(flags = PATIENT) {
  const folder = gameFolder();
  const [host, game] = await Promise.all([MockHost.start(folder), Game.launch(folder, flags)]);
  await game.connectTo(host);
  return { host, game };
}

/** Once the host behaves, the library finds it again by itself. */
async function expectRecovery(host: MockHost, game: Game) {
  host.onEvent = (serial, socket) => socket.write(edit(serial));
  await game.playUntil(() => game.talk(7)).toBe("Manilla 7");
}

describe("the game shows its own text and goes on", () => {
  test("without a host, or with a damaged connection file", async () => {
    const folder = gameFolder();
    const game = await Game.launch(folder, [...PATIENT, "-DRETRY_US=0"]);
    expect(await game.talk(1)).toBe("Vanilla 1");
    for (const text of [
      "",
      "eztr-bridge 1 ",
      `eztr-bridge 1 99999 ${"0".repeat(64)} 1`,
      "\xff".repeat(9000),
    ]) {
      writeFileSync(connectionPath(folder), text);
      await game.frame();
      expect(await game.talk(2)).toBe("Vanilla 2");
    }
    await expectRecovery(await MockHost.start(folder), game);
  });

  test("when the host freezes, and waits for it no more until it greets again", async () => {
    const { host, game } = await mocked(AS_SHIPPED);
    const { welcome } = host;
    expect(host.hellos[0].readUInt32BE(20), "the deadline in ms").toBe(50);
    host.welcome = undefined;
    expect(await game.talk(1)).toBe("Vanilla 1");
    await game.playUntil(() => game.talk(2).then(() => host.hellos.length)).toBeGreaterThan(1);
    expect([await game.talk(3), host.events.length]).toEqual(["Vanilla 3", 1]);
    host.welcome = welcome;
    await expectRecovery(host, game);
  });

  test("when the host keeps it busy without ever committing", async () => {
    const { host, game } = await mocked(AS_SHIPPED);
    host.onEvent = (serial, socket) => {
      host.onResult = () => socket.write(encodePacket(PacketType.read, [serial, PLAY, 4]));
      host.onResult();
    };
    expect(await game.talk(1)).toBe("Vanilla 1");
    await expectRecovery(host, game);
  });

  test.each([
    [
      "dies in mid-reply",
      (serial, socket) => socket.end(encodeCommit(serial, { writes: [EDIT, EDIT] }).subarray(0, -1)),
    ],
    ["resets the connection", (_, socket) => socket.resetAndDestroy()],
    ["talks nonsense", (_, socket) => socket.write("HTTP/1.1 400 Bad Request\r\n\r\n")],
    ["answers an earlier message", (serial, socket) => socket.write(edit(serial - 1))],
    [
      "writes outside memory after a good write",
      (serial, socket) =>
        socket.write(encodeCommit(serial, { writes: [EDIT, { ...EDIT, address: 0xa000_0000 }] })),
    ],
    [
      "follows a command with a bad write",
      (serial, socket) => socket.write(encodePacket(PacketType.commit, [serial, 2, 1, 5, 0, 1, 0, 0])),
    ],
  ])("when the host %s", async (_, reply) => {
    const { host, game } = await mocked();
    host.onEvent = reply;
    expect([await game.talk(1), host.events.length]).toEqual(["Vanilla 1", 1]);
    await expectRecovery(host, game);
    expect(game.calls).toEqual([]);
  });

  test("when the host commands an ID that would crash it", async () => {
    const { host, game } = await mocked();
    const commands = [0x4e20, 0x10001, 2].map((value) => ({ code: 1, value, address: 0 }));
    host.onEvent = (serial, socket) => socket.write(encodeCommit(serial, { writes: [], commands }));
    host.socket.write(encodePacket(PacketType.wake));
    await game.playUntil(() => game.calls).toEqual([["start", 2, 0]]);
  });
});

test("a reply that comes after the deadline is not applied to the next message", async () => {
  const { host, game } = await mocked(AS_SHIPPED);
  const { socket } = host;
  await game.talk(1);
  await expect.poll(() => host.events).toHaveLength(1);
  const late = edit(host.events[0].readUInt32BE());
  socket.write(late);
  expect(await game.talk(2)).toBe("Vanilla 2");

  host.onEvent = (_, next) => next.write(late);
  await game.playUntil(async () => [await game.talk(3), host.events.length > 1]).toEqual(["Vanilla 3", true]);
});

test("an idle frame neither sends nor waits, whatever the host has left unsaid", async () => {
  // This library would wait for ten minutes, so the test cannot end if a frame waits at all.
  const { host, game } = await mocked();
  const sent = host.socket.bytesRead;
  host.socket.write(encodePacket(PacketType.wake).subarray(0, 5));
  for (let frame = 0; frame < 20; frame++) await game.frame();
  expect(host.socket.bytesRead).toBe(sent);

  host.welcome = undefined;
  host.socket.destroy();
  await game.playUntil(() => host.hellos).toHaveLength(2);
  expect([await game.talk(1), host.events]).toEqual(["Vanilla 1", []]);
});

test.each([
  ["lacks the key", [1, Buffer.alloc(16)]],
  ["speaks another version", [2, HOST_KEY]],
])("a server that %s is told nothing of the game", async (_, fields) => {
  const folder = gameFolder();
  const host = await MockHost.start(folder);
  host.welcome = encodePacket(PacketType.welcome, fields);
  const game = await Game.launch(folder);
  await game.playUntil(() => game.talk(1).then(() => host.welcomes)).toBeGreaterThan(1);
  expect(host.events).toEqual([]);
});

test("a slow callback costs its own text and writes, and nothing after it", async () => {
  const folder = gameFolder();
  const source = `replace(1, () => {
      gSaveContext.${RUPEES} = 5;
      for (const end = Date.now() + 200; Date.now() < end; );
      return "Slow";
    });
    replace(2, () => "Quick");`;
  const [{ bridge, faults }, game] = await Promise.all([
    serve(folder, source),
    Game.launch(folder, AS_SHIPPED),
  ]);
  await game.connectTo(bridge);
  await game.playUntil(() => game.talk(2)).toBe("Quick");
  expect(await game.talk(1)).toBe("Vanilla 1");
  await expect.poll(() => faults).toContainEqual(expect.objectContaining({ code: "too-slow", id: 1 }));
  await game.playUntil(() => game.talk(2)).toBe("Quick");
  expect(await game.get(RUPEES)).toBe(0);
});

test("a refresh that is lost with the connection is made up for", async () => {
  const { game, save, bridge } = await play('replace(1, "First");');
  await game.talk(1);
  await save('replace(1, "Second");');
  // A record that makes no sense ends the connection before the game has taken its turn.
  await game.driver.call("eztr_exchange", PLAY, 0);
  await expect.poll(() => bridge.connected).toBe(false);
  await game.playUntil().toBe("Second");
});

test("a second copy of the game waits until the first has quit", async () => {
  const { game, gameDir } = await play('replace(1, "Ours");');
  const second = await Game.launch(gameDir, [...PATIENT, "-DRETRY_US=0"]);
  for (let frame = 0; frame < 10; frame++) await second.frame();
  expect([await second.talk(1), await game.talk(1)]).toEqual(["Vanilla 1", "Ours"]);
  await game.quit();
  await second.playUntil(() => second.talk(1)).toBe("Ours");
});
