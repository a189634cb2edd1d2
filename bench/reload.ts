/** From the write of a file to its new text being served. */
import { setTimeout } from "node:timers/promises";
import { Requester } from "../test/support/requester.ts";
import { type Figure, interleave } from "./support/figures.ts";
import { type Api, type Edit, FIRST_ID, pluginSource } from "./support/plugins.ts";
import { folderWith } from "./support/processes.ts";
import { Server } from "./support/servers.ts";

/** Lets whatever follows a save, such as the lint, finish before the next server's turn. */
const REST_MS = 400;
const WARM_UP = 5;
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
      { rounds, warmUp: WARM_UP },
      Object.fromEntries(samplers) as Record<Name, () => Promise<number>>,
    );
  } finally {
    await Promise.all([...servers.values()].map((server) => server.close()));
  }
}

const VERBS = { words: "Reword", code: "Recode" };
const EDITS = ["words", "code"] as const;
const VITE = "Vite's module runner";

async function small(edit: Edit): Promise<Figure[]> {
  const shape = { messages: 10, edit };
  const others = Array.from({ length: 99 }, (_, index) => [
    `other${index}.ts`,
    pluginSource({ ...shape, firstId: FIRST_ID + (index + 1) * shape.messages }),
  ]);
  const { ours, crowded, vite, tsx } = await saveTimes(21, {
    ours: () => Server.ours(shape),
    crowded: () => Server.ours(shape, Object.fromEntries(others) as Record<string, string>),
    vite: () => Server.vite(shape),
    tsx: () => Server.tsxWatch(shape),
  });
  const work = `${VERBS[edit]} 1 of 10 messages`;
  return [
    { work, peer: VITE, unit: "ms", ours, theirs: vite, limit: 1 },
    { work, peer: "`tsx watch`", unit: "ms", ours, theirs: tsx, limit: 1 / 50 },
    {
      work: `${work}, among 100 plugins`,
      peer: "that plugin alone",
      unit: "ms",
      ours: crowded,
      theirs: ours,
      limit: 1.5,
    },
  ];
}

async function large(api: Api, edit: Edit): Promise<Figure> {
  const shape = { messages: 5000, api, edit };
  const { ours, vite } = await saveTimes(15, {
    ours: () => Server.ours(shape),
    vite: () => Server.vite(shape),
  });
  const work = `${VERBS[edit]} 1 of 5,000 messages, ${api} form`;
  return { work, peer: VITE, unit: "ms", ours, theirs: vite, limit: 0.33 };
}

/** The game asks for a callback's message again and again, through the reloads and the lint that follows each. */
async function callbacksDuringReloads(api: Api): Promise<Figure> {
  const gameDir = folderWith({});
  const shop = `import { replace } from "eztr-ts";\nreplace(${CALLBACK_ID}, ({ form }) => "Hello, " + form);\n`;
  const server = await Server.ours({ messages: 5000, api, edit: "code" }, { "shop.ts": shop }, gameDir);
  const game = await Requester.start(gameDir);
  const state = { saving: true, slowest: 0 };
  async function keepAsking(): Promise<void> {
    while (state.saving) {
      for (const { text, microseconds } of await game.request([CALLBACK_ID])) {
        // A request that got no answer in time counts as over the deadline, however soon the library gave up.
        const time = text === "Hello, human" ? microseconds / 1000 : BRIDGE_DEADLINE_MS + 1;
        state.slowest = Math.max(state.slowest, time);
      }
      await setTimeout(2);
    }
  }
  async function keepSaving(): Promise<void> {
    for (let round = 0; round < 20; round++) await server.save().then(() => setTimeout(REST_MS));
    state.saving = false;
  }
  try {
    while (!(await game.request([CALLBACK_ID]))[0]?.text) await setTimeout(REST_MS);
    for (let round = 0; round < WARM_UP; round++) await server.save().then(() => setTimeout(REST_MS));
    await Promise.all([keepAsking(), keepSaving()]);
  } finally {
    await Promise.all([game.driver.close(), server.close()]);
  }
  const work = `Slowest callback during 20 recodings of 5,000 messages, ${api} form`;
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
  const figures: Figure[] = [];
  for (const edit of EDITS)
    figures.push(...(await small(edit)), await large("EZTR", edit), await large("short", edit));
  return [...figures, await callbacksDuringReloads("EZTR"), await callbacksDuringReloads("short")];
}
