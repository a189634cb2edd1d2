import { type Command, InvalidArgumentError } from "commander";
import picocolors from "picocolors";
import type { Host } from "../../host.ts";
import { messageRoutes } from "../../http/messages.ts";
import { type Handler, type HttpServer, serve } from "../../http/server.ts";
import { DevConsole } from "../dev/console.ts";
import { Prompt } from "../dev/prompt.ts";
import { Reporter } from "../dev/reporter.ts";
import { addDumpOptions, type DumpOptions, dumpSettings } from "../dump-options.ts";
import { jsonLogger, terminalLogger } from "../logger.ts";
import { createHost } from "../open-host.ts";
import type { CommonOptions } from "../options.ts";
import { coloursFor } from "../output.ts";
import { inheritedState, stopRequested, tellSupervisor } from "../supervised.ts";

interface DevOptions extends CommonOptions, DumpOptions {
  readonly port?: number;
  readonly gameDir?: string;
  readonly open: boolean;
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
  const host: Host = await createHost(options, { watch: true, logger, dump: dumpSettings(options) });
  const reporter = new Reporter(host, colours);
  const services: { close(): void | Promise<void> }[] = [host, prompt];
  try {
    await host.settled();
    const server = await listen(options.port, [messageRoutes(host)]);
    services.push(server);
    tellSupervisor({ port: server.port });
    if (options.json) {
      logger.info({ url: server.url, pid: process.pid }, "ready");
    } else {
      const terminal = new DevConsole({
        host,
        colours,
        print: (text) => prompt.write(`${text}\n`),
        showInGame: () => undefined,
        quit: () => process.emit("SIGINT", "SIGINT"),
      });
      host.on("reload", () => void terminal.refresh());
      await terminal.execute("list");
      reporter.say(
        "ready",
        `Ready at ${colours.cyan(server.url)}. Edit a plugin and save, or type an ID or "help".`,
      );
      prompt.start((line) => terminal.execute(line));
    }
    await stopped;
  } finally {
    for (const service of services.reverse()) await service.close();
  }
}

export function define(command: Command): void {
  addDumpOptions(command)
    .option(
      "--port <number>",
      `the studio's port; 0 picks a free one (default: ${DEFAULT_PORT}, if it is free)`,
      parsePort,
    )
    .option("--game-dir <dir>", "the game's data folder, if it is not in the usual place")
    .option("--no-open", "do not open the studio in a browser")
    .action(dev);
}
