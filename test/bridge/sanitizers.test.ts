/** Malformed replies, against a library that ends its process at the first bad access or undefined behaviour. */
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { encodePacket, PacketType } from "../../host/bridge/protocol.ts";
import { Driver, step } from "../support/driver.ts";
import { gameFolder, PATIENT } from "./game.ts";
import { MockHost } from "./mock-host.ts";

const SANITIZED = [
  "-g",
  "-fsanitize=address,undefined",
  "-fno-sanitize-recover=all",
  "-DRETRY_US=0",
  ...PATIENT,
];
const [START, END] = [0x8000_0000, 0xa000_0000];
/** Two bytes that a commit sets first and last. No generated write reaches them. */
const MARKS = 0x8800_0000;

const around = (...edges) =>
  fc.tuple(fc.constantFrom(...edges), fc.integer({ min: -5, max: 5 })).map(([edge, by]) => (edge + by) >>> 0);
const address = around(0, START, START + 4096, END - 256, END - 8, END);
const length = around(0, 8, 2 ** 16, 2 ** 20, 2 ** 26, 2 ** 29, 2 ** 31);
const inMemory = (at, size) => at >= START && at < END && at + size <= END;

/** A step's fields, and whether docs/protocol.md allows it. */
const commitStep = fc.oneof(
  fc
    .tuple(address, fc.uint8Array({ maxLength: 12 }))
    .map(([at, bytes]) => [[1, at, bytes.length, bytes], inMemory(at, bytes.length)]),
  fc
    .tuple(address, around(2 ** 16, 2 ** 29, 2 ** 31, 2 ** 32 - 8))
    .map(([at, size]) => [[1, at, size], false]),
  fc
    .tuple(address, fc.constantFrom(1, 1, 65))
    .map(([at, count]) => [
      Array(count).fill([2, 1, 0, at]).flat(),
      count === 1 && (at === 0 || (inMemory(at, 4) && at % 4 === 0)),
    ]),
  fc
    .tuple(address, fc.constantFrom(0, 1, 32, 33))
    .map(([at, count]) => [
      [3, count, ...Array(count).fill(at)],
      count === 0 || (count <= 32 && inMemory(at, 256)),
    ]),
  fc.constantFrom([[0], false], [[4, 0, 0, 0], false], [[3, 2 ** 32 - 1], false]),
);
const commitOf = (serial, steps) =>
  encodePacket(PacketType.commit, [
    serial,
    1,
    MARKS,
    1,
    Uint8Array.of(1),
    ...steps.flatMap(([fields]) => fields),
    1,
    MARKS + 1,
    1,
    Uint8Array.of(1),
  ]);

/** Gives a function that has one event answered by `reply`, and tells what the marks are afterwards. */
async function sanitized() {
  const folder = gameFolder();
  const [host, driver] = await Promise.all([MockHost.start(folder), Driver.start(folder, SANITIZED)]);
  onTestFinished(() => driver.close());
  const exchange = async (reply) => {
    host.onEvent = reply;
    for (const before = host.events.length; host.events.length === before;) {
      await driver.run([step.write(MARKS, Uint8Array.of(0, 0)), step.call("eztr_poll")]);
      let { v0 } = await driver.call("eztr_exchange", START, 1300);
      while (v0 !== 0) ({ v0 } = await driver.call("eztr_resume", END - 1));
    }
    const commands = Array(66).fill(step.call("eztr_next_command"));
    return (await driver.run([...commands, step.read(MARKS, 2)])).at(-1);
  };
  return { host, driver, exchange };
}

test("a commit is applied whole if every step is allowed, and otherwise not at all", async () => {
  const { exchange } = await sanitized();
  const outcomes = new Set();
  const property = fc.asyncProperty(fc.array(commitStep, { maxLength: 3 }), async (steps) => {
    const marks = await exchange((serial, socket) => socket.write(commitOf(serial, steps)));
    expect(marks).toBe(steps.every(([, allowed]) => allowed) ? "0101" : "0000");
    outcomes.add(marks);
  });
  await fc.assert(property, { seed: 64, numRuns: 1500, endOnFailure: true });
  expect(outcomes.size).toBe(2);
});

test("a read is answered only within memory and its limit", async () => {
  const { host, exchange } = await sanitized();
  const property = fc.asyncProperty(address, length, async (at, size) => {
    const marks = await exchange((serial, socket) => {
      host.onResult = (body) => socket.write(commitOf(body.length === size ? serial : 0, []));
      socket.write(encodePacket(PacketType.read, [serial, at, size]));
    });
    expect(marks).toBe(size <= 2 ** 16 && inMemory(at, size) ? "0101" : "0000");
  });
  await fc.assert(property, { seed: 64, numRuns: 700, endOnFailure: true });
});

test("no stream of damaged packets harms the library, which then works as before", async () => {
  const { host, driver, exchange } = await sanitized();
  host.onResult = () => undefined;
  const packet = fc.oneof(
    fc.array(commitStep, { maxLength: 3 }).map((steps) => (serial) => commitOf(serial, steps)),
    fc.tuple(fc.nat(11), fc.array(fc.oneof(address, length), { maxLength: 3 })).map(
      ([type, words]) =>
        (serial) =>
          encodePacket(type, [serial, ...words]),
    ),
    fc.constant(() => encodePacket(PacketType.wake)),
    fc.uint8Array().map((bytes) => () => bytes),
  );
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 });
  const property = fc.asyncProperty(
    fc.array(packet, { minLength: 1, maxLength: 4 }),
    damage,
    fc.nat(6),
    async (packets, changes, cut) => {
      await exchange((serial, socket) => {
        const bytes = Buffer.concat(packets.map((make) => make(serial)));
        for (const [at, value] of changes) bytes[at % bytes.length] = value;
        socket.end(bytes.subarray(0, bytes.length - (cut > 3 ? cut : 0)));
      });
    },
  );
  await fc.assert(property, { seed: 64, numRuns: 2000, endOnFailure: true });

  // The mod's arguments are checked too.
  await driver.run(
    [
      [0, 4],
      [END - 1, 2],
      [START, 2 ** 16 + 1],
      [START, -1],
    ].map((args) => step.call("eztr_exchange", ...args)),
  );
  expect(await exchange((serial, socket) => socket.write(commitOf(serial, [])))).toBe("0101");
});
