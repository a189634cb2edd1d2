/** How long the game waits for a message: from the library's call to its return, with `eztr dev` at the other end. */
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { RECORD_SIZE } from "../host/bridge/record.ts";
import { locateField } from "../sdk/game/layout.ts";
import { GLOBALS } from "../sdk/generated/game-tables.ts";
import { step } from "../test/support/driver.ts";
import { Requester } from "../test/support/requester.ts";
import { type Figure, interleave, median, type Sampler } from "./support/figures.ts";
import { EZTR, folderWith, startNode, stop } from "./support/processes.ts";

const BATCH = 200;
/** An event without watched pages. Those that callbacks add are left out of the echo, to our cost. */
const EVENT_SIZE = 20 + RECORD_SIZE;
const RUPEES = GLOBALS.gSaveContext + locateField("SaveContext", "save.saveInfo.playerData.rupees").offset;

const PLUGIN = `import {
  EZTR_Basic_ReplaceTextEmpty, EZTR_CC_END, EZTR_CC_NEWLINE, EZTR_MsgSContent_Sprintf, EZTR_ON_INIT,
  GET_PLAYER, gSaveContext, red, replace, text,
} from "eztr-ts";

replace(1, text\`The ferry leaves at \${red("noon")}, friend, and waits for nobody.\`);
replace(2, ({ form, rupees }) => text\`You have \${red(rupees)} Rupees, \${form}. The ferry costs more.\`);
EZTR_ON_INIT(() => {
  EZTR_Basic_ReplaceTextEmpty(3, (buf, _id, play) => {
    const format = "You have %d Rupees, form %d." + EZTR_CC_NEWLINE + "The ferry costs more." + EZTR_CC_END;
    const { rupees } = gSaveContext.save.saveInfo.playerData;
    EZTR_MsgSContent_Sprintf(buf.data.content, format, rupees, GET_PLAYER(play).transformation);
  });
});
`;

/** The rupees differ each time, so a callback's text is never the same twice in a row. */
function asker(game: Requester, id: number, expected: (rupees: number) => string): Sampler {
  return async () => {
    for (let tries = 0; tries < 100; tries++) {
      let rupees = 0;
      const setRupees = (): string => step.write(RUPEES, Uint8Array.of(0, rupees++));
      const replies = await game.request(Array<number>(BATCH).fill(id), setRupees);
      const isRight = replies.every(({ text }, index) => text?.startsWith(expected(index)));
      if (isRight) return median(replies.map(({ microseconds }) => microseconds));
      await setTimeout(300);
    }
    throw new Error(`Message ${id} was never answered.`);
  };
}

export async function run(): Promise<Figure[]> {
  const [plugins, gameDir] = [folderWith({ "plugin.ts": PLUGIN }), folderWith({})];
  const host = startNode([
    EZTR,
    "dev",
    "--plugins",
    plugins,
    "--game-dir",
    gameDir,
    "--no-open",
    "--json",
    "--port",
    "0",
  ]);
  const echoServer = startNode([join(import.meta.dirname, "support", "peers", "echo.js")]);
  host.stdout.resume();
  const port = Number(String(await once(echoServer.stdout, "data")));
  const game = await Requester.start(gameDir);
  try {
    await game.driver.run([step.connect(port)]);
    const echoes = Array<string>(BATCH).fill(step.echo(EVENT_SIZE));
    const { stored, short, eztr, echo } = await interleave(
      { rounds: 101, warmUp: 30 },
      {
        stored: asker(game, 1, () => "The ferry leaves at noon"),
        echo: async () => median((await game.driver.run(echoes)).map((taken) => parseInt(taken, 16))),
        short: asker(game, 2, (rupees) => `You have ${rupees} Rupees, human.`),
        eztr: asker(game, 3, (rupees) => `You have ${rupees} Rupees, form 4.`),
      },
    );
    const versus = { peer: "Loopback echo", unit: "µs", theirs: echo } as const;
    return [
      { work: "Round trip, no callback", ours: stored, limit: 1.5, ...versus },
      {
        work: "Round trip, short-form callback that reads the player and the save",
        ours: short,
        limit: 5,
        ...versus,
      },
      {
        work: "Round trip, EZTR callback that reads the player and the save",
        ours: eztr,
        limit: 5,
        ...versus,
      },
    ];
  } finally {
    await game.driver.close();
    await Promise.all([stop(host), stop(echoServer)]);
  }
}
