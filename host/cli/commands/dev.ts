import { type Command, InvalidArgumentError } from "commander";
import picocolors from "picocolors";
import { Bridge } from "../../bridge/bridge.ts";
import { messageRoutes } from "../../http/messages.ts";
import { type Handler, type HttpServer, serve } from "../../http/server.ts";
import { Linter } from "../../lint/linter.ts";
import { Studio } from "../../studio/routes.ts";
import { openInBrowser } from "../dev/browser.ts";
import { DevConsole } from "../dev/console.ts";
import { Prompt } from "../dev/prompt.ts";
import { Reporter } from "../dev/reporter.ts";
import { addDumpOptions, type DumpOptions, dumpSettings } from "../dump-options.ts";
import { addGameOptions, type GameOptions } from "../game-options.ts";
import { jsonLogger, terminalLogger } from "../logger.ts";
import { createHost } from "../open-host.ts";
import { coloursFor } from "../output.ts";
import { inheritedState, stopRequested, tellSupervisor } from "../supervised.ts";

interface DevOptions extends GameOptions, DumpOptions {
  readonly port?: number;
  readonly open: boolean;
}

interface Service {
  close(): void | Promise<void>;
}

const DEFAULT_PORT = 6464;

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 0xffff) return Number(text);
  throw new InvalidArgumentError("A port is a number from 0 to 65535.");
}

function listen(port: number | undefined, handlers: readonly Handler[]): Promise<HttpServer> {
  const wanted = inheritedState().port ?? port;
  return wanted === undefined
    ? serve(DEFAULT_PORT, handlers).catch(() => serve(0, handlers))
    : serve(wanted, handlers);
}

async function dev(options: DevOptions): Promise<void> {
  const stopped = stopRequested();
  const prompt = new Prompt();
  const colours = options.json ? picocolors.createColors(false) : coloursFor(process.stdout);
  const logger = options.json
    ? jsonLogger(process.stdout)
    : terminalLogger(process.stdout, (text) => prompt.write(text));
  const host = await createHost(options, { watch: true, logger, dump: dumpSettings(options) });
  const reporter = new Reporter(host, colours);
  const services: Service[] = [host, prompt];
  const keep = <Kept extends Service>(service: Kept): Kept => (services.push(service), service);
  try {
    await host.settled();
    const bridge = keep(await Bridge.start(host, options));
    const linter = keep(new Linter(host));
    const studio = keep(new Studio(host, linter, bridge));
    reporter.follow(bridge, linter);
    const { url, port } = keep(await listen(options.port, [messageRoutes(host), studio.routes]));
    // After a restart by the supervisor, the page is open already and finds the host again by itself.
    if (options.open && inheritedState().port === undefined) openInBrowser(url);
    tellSupervisor({ port });
    if (options.json) {
      logger.info({ url, pid: process.pid }, "ready");
    } else {
      const terminal = new DevConsole({
        host,
        colours,
        print: (text) => prompt.write(`${text}\n`),
        showInGame: (id) => bridge.show(id),
        quit: () => process.emit("SIGINT", "SIGINT"),
      });
      // After the report of the save, which waits for its turn in the same way.
      host.on("reload", () => setImmediate(() => void terminal.refresh()));
      await terminal.execute("list");
      reporter.say(
        "ready",
        `Ready at ${colours.cyan(url)}. Edit a plugin and save, or type an ID or "help".`,
      );
      prompt.start((line) => terminal.execute(line));
    }
    await stopped;
  } finally {
    for (const service of services.reverse()) await service.close();
  }
}

export function define(command: Command): void {
  addGameOptions(addDumpOptions(command))
    .option(
      "--port <number>",
      `the studio's port; 0 picks a free one (default: ${DEFAULT_PORT}, if it is free)`,
      parsePort,
    )
    .option("--no-open", "do not open the studio in a browser")
    .action(dev);
}
