/** Decides what of a plugin's work may reach a live game, and tells the author about the rest. */
import { MEMORY_END, MEMORY_START } from "../../sdk/game/session.ts";
import { formatAddress, formatId, LAST_CUSTOM_ID } from "../../sdk/text/ids.ts";
import type { Effects, GameCommand } from "../game/access.ts";
import type { Host } from "../host.ts";
import { corruptsMemory } from "../lint/hazards.ts";
import type { Answer } from "../messages/responder.ts";
import type { Problem } from "../problems/problem.ts";
import type { Exchange } from "./exchange.ts";
import { MAX_BODY, sizeOfWrites } from "./protocol.ts";

/** The rest of a commit is for the message, the commands and the pages to watch. */
const MAX_WRITE_BYTES = MAX_BODY - 8192;

type Complaint = Pick<Problem, "code" | "severity" | "message" | "remedy">;

function commandFault(command: GameCommand): string | undefined {
  if (command.type === "close") return undefined;
  if (command.id > LAST_CUSTOM_ID)
    return `${formatId(command.id)} is among the credits, and opening it can crash the game.`;
  const speaker = command.type === "open" ? command.speaker : 0;
  const isActor = speaker >= MEMORY_START && speaker < MEMORY_END && speaker % 4 === 0;
  return speaker === 0 || isActor ? undefined : `${formatAddress(speaker)} is not the address of an actor.`;
}

export class Gate {
  readonly #host: Host;
  /** A stored message is the same object for every request, so it is checked once. */
  readonly #safe = new WeakSet<Uint8Array>();
  /** What has been said about each entry, or else each table, so that it is said once after each save. */
  readonly #said = new WeakMap<object, Set<string>>();

  constructor(host: Host) {
    this.#host = host;
  }

  /** Whether the game may have an answer's text. What it loaded by itself is not ours to refuse. */
  passesText({ record: { id, vanilla } }: Exchange, { bytes }: Answer): boolean {
    if (!bytes || this.#safe.has(bytes) || Buffer.compare(bytes, vanilla) === 0) return true;
    const hazard = corruptsMemory(bytes, id);
    if (hazard)
      this.complain({ ...hazard, message: `${hazard.message} The game was given its own text instead.` }, id);
    else if (!this.#host.table.get(id)?.dynamic) this.#safe.add(bytes);
    return !hazard;
  }

  passesEffects(exchange: Exchange, { writes, commands }: Effects): boolean {
    if (sizeOfWrites(exchange.writes) + sizeOfWrites(writes) <= MAX_WRITE_BYTES) {
      return commands.every((command) => this.passesCommand(command));
    }
    this.complain({
      code: "too-many-effects",
      severity: "error",
      message: `Plugins wrote more than 1 MB of the game's memory at ${formatId(exchange.record.id)}, so none of it was written.`,
      remedy: "Spread the writes over several messages.",
    });
    return false;
  }

  passesCommand(command: GameCommand): boolean {
    const message = commandFault(command);
    const remedy = `Open an ID up to ${formatId(LAST_CUSTOM_ID)}, with an actor of the game or no speaker.`;
    if (message) this.complain({ code: "bad-command", severity: "error", message, remedy });
    return !message;
  }

  /** `id` is given when the plugin that supplies that message is at fault. */
  complain(complaint: Complaint, id?: number): void {
    const host = this.#host;
    const entry = id === undefined ? undefined : host.table.get(id);
    const said = this.#said.get(entry ?? host.table) ?? new Set();
    const key = entry ? complaint.code : complaint.message;
    if (said.has(key)) return;
    this.#said.set(entry ?? host.table, said.add(key));
    if (!entry) host.emit("fault", { ...complaint, plugin: "" });
    else
      void host
        .locate(entry)
        .then((place) => host.emit("fault", { ...complaint, plugin: entry.plugin, id, ...place }));
  }
}
