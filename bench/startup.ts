/** How long commands take to start, and how that grows with the number of messages. */
import { type Figure, interleave, milliseconds } from "./support/figures.ts";
import { pluginSource } from "./support/plugins.ts";
import { EZTR, folderWith, runNode } from "./support/processes.ts";
import { Server } from "./support/servers.ts";

async function help(): Promise<Figure> {
  const { ours, theirs } = await interleave(
    { rounds: 31, warmUp: 3 },
    {
      ours: () => milliseconds(() => runNode([EZTR, "--help"])),
      theirs: () => milliseconds(() => runNode(["-e", "0"])),
    },
  );
  return { work: "`eztr --help`", peer: "`node -e 0`", unit: "ms", ours, theirs, limit: 2 };
}

/** Ten times the messages may take ten times as long. */
async function growth(work: string, measure: (messages: number) => Promise<number>): Promise<Figure> {
  const { ours, theirs } = await interleave(
    { rounds: 5, warmUp: 1 },
    { ours: () => measure(10_000), theirs: () => measure(1000) },
  );
  return { work: `${work}, 10,000 messages`, peer: "1,000 messages", unit: "ms", ours, theirs, limit: 10 };
}

function check(messages: number): Promise<number> {
  const folder = folderWith({ "plugin.ts": pluginSource({ messages, firstId: 1 }) });
  return milliseconds(() => runNode([EZTR, "check", "--json", "--plugins", folder]));
}

async function coldStart(messages: number): Promise<number> {
  const start = performance.now();
  const server = await Server.ours({ messages, firstId: 1 });
  const time = performance.now() - start;
  await server.close();
  return time;
}

export async function run(): Promise<Figure[]> {
  return [
    await help(),
    await growth("`eztr check`", check),
    await growth("`eztr dev` to first text", coldStart),
  ];
}
