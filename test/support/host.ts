import { join } from "node:path";
import { pino } from "pino";
import { onTestFinished } from "vitest";
import { Simulator } from "../../host/game/simulator.ts";
import { Host, type HostOptions } from "../../host/host.ts";
import { resolveId } from "../../host/messages/reference.ts";
import * as sdk from "../../sdk/index.ts";
import { type Files, tempFolder, writeFiles } from "./folders.ts";

/** A watching host on a new plugins folder, closed when the test ends. A name like "../lib.ts" lies outside it. */
export async function startHost(files: Files, options: Partial<HostOptions> = {}, name = "plugins") {
  const folder = join(tempFolder({ [`${name}/.keep`]: "" }), name);
  writeFiles(folder, files);
  const log = [];
  const logger = pino({ level: "debug" }, { write: (line) => log.push(JSON.parse(line)) });
  const host = await Host.start({ plugins: folder, watch: true, logger, ...options });
  onTestFinished(() => host.close());

  const show = (id: number | string, state = {}) =>
    new Simulator(host, state).show(resolveId(host.table, id));
  return {
    host,
    folder,
    /** pino's lines, parsed. */
    log,
    write: (changes: Files) => writeFiles(folder, changes),
    /** One request to a new simulated game. */
    show,
    /** The text that a plugin supplies for an ID, or undefined. */
    text: (id: number | string, state = {}) => show(id, state).then(({ plugin, text }) => plugin && text),
    stateOf: (plugin: string) => host.plugins.find(({ id }) => id === plugin)?.state,
  };
}

/** The source of a plugin, on the lines given, with the whole SDK in scope. */
export function plugin(body: string) {
  const used = [...new Set(body.match(/\w+/g))].filter((name) => name in sdk);
  return `import { ${used.join(", ")} } from "eztr-ts"; ${body}`;
}
