/** Draws each example into docs/images/examples, and writes their index, examples/README.md. */
import { readdirSync, readFileSync } from "node:fs";
import { packagePath } from "../host/files/package.ts";
import { writeAtomically } from "../host/files/write.ts";
import { newGame, SIMULATED_PLAY } from "../host/game/state.ts";
import { layoutPages } from "../host/layout/layout.ts";
import { renderPng } from "../host/render/png.ts";
import { loadPlugin, type TestGame, type TestMessage } from "../host/testing/index.ts";

interface Scene {
  /** What the picture shows. */
  readonly caption: string;
  readonly needs?: readonly string[];
  readonly play: (game: TestGame) => Promise<(TestMessage | undefined)[]>;
}

/** In the order of the index: the simplest first. */
const SCENES: Readonly<Record<string, Scene>> = {
  "plain-replacement": {
    caption: "One message, wrapped by itself",
    play: async (game) => [await game.show(0x061c)],
  },
  shopkeeper: {
    caption: "The same message for a human and for a Deku",
    play: async (game) => [await game.show(0x064b), await game.show(0x064b, { form: "deku" })],
  },
  "config-option": {
    caption: "The guard, cheerful and grumpy",
    async play(game) {
      const cheerful = await game.show(0x0514);
      await game.setOption("config-option", "mood", "grumpy");
      return [cheerful, await game.show(0x0514)];
    },
  },
  "branching-choices": {
    caption: "A choice of three, and where the first option leads",
    play: async (game) => [await game.show("branching-choices:offer", { rupees: 25 }), await game.choose(0)],
  },
  "message-chain": {
    caption: "The first two messages of the tale",
    play: async (game) => [await game.show(0x1c14), await game.next()],
  },
  "override-handle": {
    caption: "The tale's new ending",
    needs: ["message-chain"],
    play: async (game) => [await game.show("message-chain:middle"), await game.next()],
  },
  "kept-state": {
    caption: "The sign, read once and read again",
    play: async (game) => [await game.show(0x1c18), await game.next(), await game.show(0x1c18)],
  },
  "python-dialogue": {
    caption: "A gossip offers a rumour",
    play: async (game) => [await game.show(0x061d)],
  },
  "python-save-data": {
    caption: "Hearts and rupees, read from the save",
    play: async (game) => [await game.show(0x061e, { hearts: 5, health: 40, rupees: 87 })],
  },
};

const INTRO = `<!-- Written by scripts/example-pictures.ts, from the comment that opens each example. -->

# Examples

Each folder is a plugin that shows one idea, with a test beside it. Add one to your plugins by its name, and it appears in
the [studio](../docs/studio.md):

\`\`\`sh
npx eztr add shopkeeper
\`\`\`

The pictures use eztr's own font and boxes, at the game's positions.
`;

async function draw(name: string, { needs = [], play }: Scene): Promise<void> {
  const game = await loadPlugin([name, ...needs].map((folder) => packagePath("examples", folder)));
  const messages = await play(game).finally(() => game.close());
  const view = { memory: newGame(), play: SIMULATED_PLAY };
  const pages = messages.flatMap((message) => (message ? layoutPages(message.bytes, view) : []));
  await writeAtomically(packagePath("docs", "images", "examples", `${name}.png`), renderPng(pages));
}

function section(name: string, { caption }: Scene): string {
  const files = readdirSync(packagePath("examples", name));
  const main = files.find((file) => /^index\.(ts|py)$/.test(file)) ?? "index.ts";
  const source = readFileSync(packagePath("examples", name, main), "utf8");
  const [, comment, docstring] = /^(?:((?:(?:\/\/|#) .*\r?\n)+)|"""([^]*?)""")/.exec(source) ?? [];
  const summary = (comment?.replace(/^(\/\/|#) /gm, "") ?? docstring)?.trim();
  if (!summary) throw new Error(`examples/${name}/${main} must open with a comment that says what it shows.`);
  const picture = `<img src="../docs/images/examples/${name}.png" alt="${caption}" width="480">`;
  return `## [${name}](${name}/${main})\n\n${summary}\n\n${picture}\n`;
}

const missing = readdirSync(packagePath("examples"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !entry.name.startsWith(".") && !(entry.name in SCENES))
  .map(({ name }) => name);
if (missing.length > 0) throw new Error(`Add a scene for ${missing.join(", ")} to this script.`);

const scenes = Object.entries(SCENES);
for (const [name, scene] of scenes) await draw(name, scene);
const sections = scenes.map(([name, scene]) => section(name, scene));
await writeAtomically(packagePath("examples", "README.md"), [INTRO, ...sections].join("\n"));
