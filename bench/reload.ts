/** From the write of a file to its new text being served. */
import { setTimeout } from "node:timers/promises";
import { type Figure, interleave, milliseconds } from "./support/figures.ts";
import { type Api, FIRST_ID, pluginSource } from "./support/plugins.ts";
import { Server } from "./support/servers.ts";

/** Lets whatever follows a save, such as the lint, finish before the next server's turn. */
const REST_MS = 400;
const BRIDGE_DEADLINE_MS = 50;
const CALLBACK_ID = 0x064b;

/** The median time of a save on each server. */
async function saveTimes<Name extends string>(
  rounds: number,
  starts: Readonly<Record<Name, () => Promise<Server>>>,
): Promise<Record<Name, number>> {
  const servers = new Map<string, Server>();
  try {
    for (const [name, start] of Object.entries<() => Promise<Server>>(starts))
      servers.set(name, await start());
    const samplers = [...servers].map(([name, server]) => [
      name,
      () => setTimeout(REST_MS).then(() => server.save()),
    ]);
    return await interleave(
      { rounds, warmUp: 5 },
      Object.fromEntries(samplers) as Record<Name, () => Promise<number>>,
    );
  } finally {
    await Promise.all([...servers.values()].map((server) => server.close()));
  }
}

async function small(): Promise<Figure[]> {
  const shape = { messages: 10 };
  const others = Array.from({ length: 99 }, (_, index) => [
    `other${index}.ts`,
    pluginSource({ ...shape, firstId: FIRST_ID + (index + 1) * shape.messages }),
  ]);
  const { ours, crowded, vite, tsx } = await saveTimes(31, {
    ours: () => Server.ours(shape),
    crowded: () => Server.ours(shape, Object.fromEntries(others) as Record<string, string>),
    vite: () => Server.vite(shape),
    tsx: () => Server.tsxWatch(shape),
  });
  const work = "Save a plugin of 10 messages";
  return [
    { work, peer: "Vite's module runner", unit: "ms", ours, theirs: vite, limit: 1 },
    { work, peer: "`tsx watch`", unit: "ms", ours, theirs: tsx, limit: 1 / 50 },
    {
      work: "Save one plugin among 100",
      peer: "that plugin alone",
      unit: "ms",
      ours: crowded,
      theirs: ours,
      limit: 1.5,
    },
  ];
}

async function large(api: Api): Promise<Figure> {
  const shape = { messages: 5000, api };
  const { ours, vite } = await saveTimes(15, {
    ours: () => Server.ours(shape),
    vite: () => Server.vite(shape),
  });
  const work = `Change one line of 5,000 messages, ${api} form`;
  return { work, peer: "Vite's module runner", unit: "ms", ours, theirs: vite, limit: 0.33 };
}

/** Asks for a callback's message without a break, through the reloads and the lint that follows each. */
async function callbacksDuringReloads(): Promise<Figure> {
  const server = await Server.ours(
    { messages: 5000 },
    {
      "shop.ts": `import { replace } from "eztr-ts";\nreplace(${CALLBACK_ID}, ({ form }) => "Hello, " + form);\n`,
    },
  );
  const state = { saving: true, slowest: 0 };
  async function keepAsking(): Promise<void> {
    while (state.saving) {
      const time = await milliseconds(async () => {
        if (!(await server.message(CALLBACK_ID)).includes("Hello, human"))
          throw new Error("A callback was not run.");
      });
      state.slowest = Math.max(state.slowest, time);
      await setTimeout(2);
    }
  }
  async function keepSaving(): Promise<void> {
    for (let round = 0; round < 20; round++) await server.save().then(() => setTimeout(REST_MS));
    state.saving = false;
  }
  try {
    await server.message(CALLBACK_ID);
    await setTimeout(REST_MS);
    await Promise.all([keepAsking(), keepSaving()]);
  } finally {
    await server.close();
  }
  const work = "Slowest callback during 20 such reloads";
  return {
    work,
    peer: "the bridge's deadline",
    unit: "ms",
    ours: state.slowest,
    theirs: BRIDGE_DEADLINE_MS,
    limit: 1,
  };
}

export async function run(): Promise<Figure[]> {
  return [...(await small()), await large("EZTR"), await large("short"), await callbacksDuringReloads()];
}
