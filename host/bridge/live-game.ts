import { Code, HEADER_SIZE, tokenize } from "../../sdk/text/codes.ts";
import { formatId, HIGHEST_VANILLA_ID, LAST_CUSTOM_ID } from "../../sdk/text/ids.ts";
import type { Effects, GameEvent } from "../game/access.ts";
import type { Host } from "../host.ts";
import type { Answer } from "../messages/responder.ts";
import type { Entry } from "../plugins/version.ts";
import { type BoxCommand, Errands, type Heap, toModCommand } from "./errands.ts";
import { Exchange } from "./exchange.ts";
import type { Gate } from "./gate.ts";
import type { Link, LinkEvent } from "./link.ts";
import { encodePacket, type ModCommand, PacketType, ProtocolError } from "./protocol.ts";
import { EventKind, type MessageRecord, RECORD } from "./record.ts";
import { reopenBox, replaceText, TextBox } from "./text-box.ts";

/** A message that the game loaded, or that a reload changed in its open box. */
export interface LiveMessage {
  readonly id: number;
  readonly vanilla: Uint8Array;
  /** What the game shows. */
  readonly bytes: Uint8Array;
  readonly plugin?: string | undefined;
}

export interface LiveGameOptions {
  readonly host: Host;
  readonly gate: Gate;
  readonly heap: Heap;
  readonly onMessage: (message: LiveMessage) => void;
  /** Takes a block that a plugin has let go of, perhaps long after this connection. */
  readonly onFree: (address: number) => void;
}

const isChoice = (byte: number): boolean => byte === Code.TWO_CHOICE || byte === Code.THREE_CHOICE;

const hasChoice = (message: Uint8Array): boolean =>
  (message.includes(Code.TWO_CHOICE) || message.includes(Code.THREE_CHOICE)) &&
  tokenize(message, HEADER_SIZE).some(({ byte }) => isChoice(byte));

const FLAG = [Uint8Array.of(0), Uint8Array.of(1)] as const;

function writeMessage(exchange: Exchange, bytes: Uint8Array, replaced: boolean): void {
  const { record } = exchange;
  const ownChoice =
    replaced && hasChoice(bytes) && (record.id > HIGHEST_VANILLA_ID || !hasChoice(record.vanilla));
  exchange.write([
    ...replaceText(record, bytes),
    { address: record.address + RECORD.replaced, bytes: FLAG[replaced ? 1 : 0] },
    { address: record.address + RECORD.ownChoice, bytes: FLAG[ownChoice ? 1 : 0] },
  ]);
}

/** The message as it goes to the game. An answer that equals the vanilla text leaves the game untouched. */
function messageOf({ id, vanilla }: MessageRecord, answer: Answer | undefined): LiveMessage {
  const { bytes = vanilla, plugin } = answer ?? {};
  return { id, vanilla, bytes: Buffer.compare(bytes, vanilla) === 0 ? vanilla : bytes, plugin };
}

/** Answers the events of one connected game. */
export class LiveGame {
  readonly link: Link;
  readonly #options: LiveGameOptions;
  readonly #errands: Errands;
  /** What supplied the open box: `null` if none is open, and `undefined` if that is not known yet. */
  #shown: { readonly entry: Entry | undefined } | null | undefined;
  #askedForTurn = false;
  #reloadedSinceLoad = false;

  constructor(link: Link, options: LiveGameOptions) {
    this.link = link;
    this.#options = options;
    this.#errands = new Errands(options.heap);
  }

  /** Whether the open box may be out of date. The game does not confirm a commit, so a refresh may have been lost. */
  get mayBeStale(): boolean {
    return this.#reloadedSinceLoad && this.#shown !== null;
  }

  /** Without plugin code to run, the reply is sent before this returns. */
  answer(event: LinkEvent): Promise<void> | undefined {
    const exchange = new Exchange(this.link, event, this.#options.onFree);
    const { kind, id, vanilla } = event.record;
    if (kind !== EventKind.text && kind !== EventKind.description) return this.#takeTurn(exchange);
    this.#errands.refresh = this.#reloadedSinceLoad = false;
    if (id > LAST_CUSTOM_ID) {
      // The credits have another encoding, and no box.
      this.#commit(exchange);
      return undefined;
    }
    const { host } = this.#options;
    this.#shown = { entry: host.table.get(id) };
    const answer = host.request(id, vanilla, exchange);
    if (!(answer instanceof Promise)) return this.#deliver(exchange, answer);
    return this.#awaitCallback(exchange, answer).then((settled) => this.#deliver(exchange, settled));
  }

  command(command: BoxCommand): void {
    this.#queue([command]);
    this.wake();
  }

  /** Brings the open box up to date with the plugins, at the next frame. */
  refresh(): void {
    this.#errands.refresh = this.#reloadedSinceLoad = this.#shown !== null;
    this.wake();
  }

  /** Asks the game for a turn, if anything is waiting for one. */
  wake(): void {
    if (this.#askedForTurn || !this.#errands.needTurn) return;
    this.#askedForTurn = true;
    this.link.send(encodePacket(PacketType.wake));
  }

  #deliver(exchange: Exchange, answer: Answer): Promise<void> | undefined {
    const { host, gate, onMessage } = this.#options;
    const accepted = gate.passesText(exchange, answer) && this.#apply(exchange, answer.effects);
    const message = messageOf(exchange.record, accepted ? answer : undefined);
    if (message.bytes !== message.vanilla) writeMessage(exchange, message.bytes, true);
    const finish = (): undefined => {
      this.#commit(exchange);
      onMessage(message);
    };
    if (host.table.plugins.some(({ contents }) => contents.events.includes("open"))) {
      return this.#notify(exchange, { type: "open", id: message.id }).then(finish);
    }
    finish();
    return undefined;
  }

  /** Between two frames the game can be called, so this is where commands go out: one for the box in each turn. */
  async #takeTurn(exchange: Exchange): Promise<void> {
    const { kind, id, lastChoice } = exchange.record;
    if (kind === EventKind.turn) this.#askedForTurn = false;
    else if (kind === EventKind.close) this.#shown = null;
    else if (kind !== EventKind.choice) throw new ProtocolError(`No event has the kind ${kind}.`);
    if (kind !== EventKind.turn && id <= LAST_CUSTOM_ID) {
      await this.#notify(
        exchange,
        kind === EventKind.close ? { type: "close", id } : { type: "choice", id, choice: lastChoice },
      );
    }
    const command = await this.#nextCommand(exchange);
    const refreshed = kind === EventKind.turn && !command ? await this.#refreshBox(exchange) : undefined;
    this.#commit(exchange, [...this.#errands.takeFrees(), ...(command ? [command] : [])]);
    if (refreshed) this.#options.onMessage(refreshed);
  }

  async #nextCommand(exchange: Exchange): Promise<ModCommand | undefined> {
    const { isOpen, ownBox } = exchange.record;
    const command = this.#errands.commands.shift();
    if (command?.type === "show" && ((isOpen && !ownBox) || (await TextBox.read(exchange)).isBusy)) {
      this.#options.host.emit("fault", {
        code: "game-busy",
        severity: "warning",
        message: `${formatId(command.id)} was not opened, because the game is in a conversation, a cutscene, a song or a menu.`,
        remedy: "Try again once you can walk around.",
        plugin: "",
      });
      return undefined;
    }
    return command && toModCommand(command, isOpen);
  }

  /** A callback runs again only for its text: what it wrote or commanded has happened once already. */
  async #refreshBox(exchange: Exchange): Promise<LiveMessage | undefined> {
    const { host, gate } = this.#options;
    const { id, vanilla, play, isOpen, replaced } = exchange.record;
    const entry = host.table.get(id);
    const isStale = this.#errands.refresh && !(entry?.dynamic && entry === this.#shown?.entry);
    this.#errands.refresh = false;
    if (!isOpen) this.#shown = null;
    if (!isStale || !isOpen || !(entry ?? replaced)) return undefined;
    const box = await TextBox.read(exchange);
    if (!box.canReopen(id)) return undefined;

    this.#shown = { entry };
    const answer = entry?.dynamic
      ? await this.#awaitCallback(exchange, Promise.resolve(host.request(id, vanilla, exchange)))
      : host.fallback(id, vanilla);
    const message = messageOf(exchange.record, gate.passesText(exchange, answer) ? answer : undefined);
    const replaces = message.bytes !== vanilla;
    // Text that no plugin wrote may be another mod's, and stays.
    if (box.holds(message.bytes) || !(replaces || replaced)) return undefined;
    writeMessage(exchange, message.bytes, replaces);
    exchange.write(reopenBox(play));
    return message;
  }

  async #awaitCallback(exchange: Exchange, pending: Promise<Answer>): Promise<Answer> {
    const { host, gate } = this.#options;
    const { id, vanilla } = exchange.record;
    // Even a late callback tells which pages to have ready next time.
    const learn = (settled: Answer): Answer => (this.#errands.pages.add(settled.effects.pagesRead), settled);
    const answer = await exchange.inTime(pending.then(learn));
    if (answer) return answer;
    gate.complain(tooSlow(`The callback of ${formatId(id)}`, exchange), id);
    return host.fallback(id, vanilla);
  }

  async #notify(exchange: Exchange, event: GameEvent): Promise<void> {
    const { host, gate } = this.#options;
    const effects = await exchange.inTime(host.notify(event, exchange));
    if (effects) {
      this.#errands.pages.add(effects.pagesRead);
      this.#apply(exchange, effects);
    } else {
      gate.complain(tooSlow(`A listener for the ${event.type} event of ${formatId(event.id)}`, exchange));
    }
  }

  /** All or none. */
  #apply(exchange: Exchange, effects: Effects): boolean {
    const accepted = this.#options.gate.passesEffects(exchange, effects) && this.#queue(effects.commands);
    if (accepted) exchange.write(effects.writes);
    return accepted;
  }

  #queue(commands: readonly BoxCommand[]): boolean {
    if (this.#errands.queue(commands)) return true;
    this.#options.gate.complain({
      code: "too-many-commands",
      severity: "warning",
      message: "Messages are being opened or closed faster than the game takes them, so some were dropped.",
      remedy: "The game takes one in each frame of play. Look for a timer or a listener that never stops.",
    });
    return false;
  }

  #commit(exchange: Exchange, commands?: readonly ModCommand[]): void {
    exchange.commit({ commands, watch: this.#errands.takeWatch() });
    this.wake();
  }
}

const tooSlow = (subject: string, { patience }: Exchange): Parameters<Gate["complain"]>[0] => ({
  code: "too-slow",
  severity: "warning",
  message: `${subject} had not finished after ${patience} ms, so the game went on without it.`,
  remedy: "Do slow work at the top level or in a timer, and keep its result.",
});
