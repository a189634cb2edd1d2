/** Our host and its peers, each a process that watches a plugin and serves its text over HTTP. */
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { Agent, get, type IncomingMessage } from "node:http";
import { createRequire } from "node:module";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { editedId, type PluginShape, pluginSource } from "./plugins.ts";
import { type Child, EZTR, folderWith, startNode, stop } from "./processes.ts";

/** Polling takes a core from what is being timed, so it slows down in step with the wait, at a cost of 3% at most. */
const POLL_SHARE = 0.03;
const GIVE_UP_MS = 60_000;

const peerFile = (name: string): string => join(import.meta.dirname, "peers", name);

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export class Server {
  readonly #agent = new Agent({ keepAlive: true });
  readonly #child: Child;
  readonly #port: number;
  readonly #file: string;
  readonly #source: (mark: string) => string;
  readonly #id: number;
  #saves = 0;

  private constructor(child: Child, port: number, folder: string, shape: PluginShape, ending: string) {
    this.#child = child;
    this.#port = port;
    this.#file = join(folder, "plugin.ts");
    this.#source = (mark) => pluginSource(shape, mark) + ending;
    this.#id = editedId(shape);
    child.stdout.resume();
  }

  /** `eztr dev`, with `others` beside the plugin. */
  static async ours(
    shape: PluginShape,
    others: Readonly<Record<string, string>> = {},
    gameDir = folderWith({}),
  ): Promise<Server> {
    const flags = ["--plugins", ".", "--game-dir", gameDir, "--no-open", "--json"];
    const args = (port: number): string[] => [EZTR, "dev", ...flags, "--port", `${port}`];
    const server = await Server.#start(shape, "", others, args);
    void server.#actAsStudioPage().catch(() => undefined);
    return server;
  }

  static vite(shape: PluginShape): Promise<Server> {
    return Server.#start(shape, "import.meta.hot?.accept();\n", {}, (port) => [
      peerFile("vite.js"),
      `${port}`,
    ]);
  }

  static tsxWatch(shape: PluginShape): Promise<Server> {
    const files = {
      "package.json": '{ "type": "module" }',
      "tsconfig.json": '{ "compilerOptions": { "paths": { "eztr-ts": ["./sdk.js"] } } }',
      "sdk.js": readFileSync(peerFile("sdk.js"), "utf8"),
      "main.ts": 'import { serve } from "eztr-ts";\nimport "./plugin.ts";\nserve(Number(process.argv[2]));\n',
    };
    const tsx = createRequire(import.meta.url).resolve("tsx/cli");
    return Server.#start(shape, "", files, (port) => [tsx, "watch", "main.ts", `${port}`]);
  }

  static async #start(
    shape: PluginShape,
    ending: string,
    files: Readonly<Record<string, string>>,
    args: (port: number) => string[],
  ): Promise<Server> {
    const folder = folderWith({ ...files, "plugin.ts": pluginSource(shape) + ending });
    const port = await freePort();
    const server = new Server(startNode(args(port), folder), port, folder, shape, ending);
    await server.#waitFor("first");
    return server;
  }

  /** Changes one line, and gives the milliseconds from the write until the new text is served. */
  async save(): Promise<number> {
    const mark = `save${++this.#saves}x`;
    const source = Buffer.from(this.#source(mark));
    const start = performance.now();
    writeFileSync(this.#file, source);
    await this.#waitFor(mark);
    return performance.now() - start;
  }

  async close(): Promise<void> {
    this.#agent.destroy();
    await stop(this.#child);
  }

  #get(path: string): Promise<IncomingMessage> {
    return new Promise((resolve, reject) => {
      get({ host: "127.0.0.1", port: this.#port, path, agent: this.#agent }, resolve).on("error", reject);
    });
  }

  async #waitFor(mark: string): Promise<void> {
    const start = performance.now();
    while (
      !(
        await this.#get(`/api/messages/${this.#id}`)
          .then(text)
          .catch(() => "")
      ).includes(mark)
    ) {
      const waited = performance.now() - start;
      if (waited > GIVE_UP_MS) throw new Error(`"${mark}" was never served.`);
      await setTimeout(Math.max(1, waited * POLL_SHARE));
    }
  }

  /** Asks of the host what an open studio page asks after each save. */
  async #actAsStudioPage(): Promise<void> {
    for await (const notice of await this.#get("/api/studio/notices")) {
      await text(await this.#get("/api/studio/status"));
      if (!String(notice).includes('"reload"')) continue;
      await Promise.all(
        ["plugin?plugin=plugin", `notes?id=${this.#id}`].map(async (route) =>
          text(await this.#get(`/api/studio/${route}`)),
        ),
      );
    }
  }
}
