import type { Colors } from "picocolors/types.js";
import { EztrError } from "../../../sdk/errors.ts";
import { formatId } from "../../../sdk/text/ids.ts";
import { type ShownMessage, Simulator } from "../../game/simulator.ts";
import { parseState } from "../../game/state.ts";
import type { Host } from "../../host.ts";
import { listMessages } from "../../messages/json.ts";
import { resolveId } from "../../messages/reference.ts";
import { printable } from "../../problems/format.ts";
import { drawMessage } from "../draw-message.ts";
import { formatList } from "../format-list.ts";
import { OPTION_ASSIGNMENT } from "../options.ts";

const HELP = `Type one of these:
  0x061B, plugin:handle       show a message; it is shown again on every save
  next, or just Enter         go on to the message that follows
  pick 1                      pick an option
  form=deku day=2             set the game's state
  config plugin.option=value  set a plugin's option
  game 0x061B                 open a message in the running game
  dump off|on|full            print vanilla messages as they load
  list, help, quit`;

export interface ConsoleSetting {
  readonly host: Host;
  readonly colours: Colors;
  print(text: string): void;
  /** Returns false if no game is connected. */
  showInGame(id: number): boolean;
  quit(): void;
}

/** What the user types into `eztr dev`. It plays a simulated game, whose state lasts from one message to the next. */
export class DevConsole {
  readonly #setting: ConsoleSetting;
  readonly #game: Simulator;

  constructor(setting: ConsoleSetting) {
    this.#setting = setting;
    this.#game = new Simulator(setting.host);
  }

  async execute(line: string): Promise<void> {
    try {
      const [word = "", ...rest] = line.trim().split(/\s+/);
      await this.#dispatch(word, rest.join(" "), line.trim());
    } catch (error) {
      if (!(error instanceof EztrError)) throw error;
      const hint = error.code === "bad-id" ? ' Type "help" for the commands.' : "";
      this.#setting.print(`${this.#setting.colours.red(printable(error.message))} ${error.remedy}${hint}`);
    }
  }

  /** Shows the open message again. */
  async refresh(): Promise<void> {
    const { current } = this.#game;
    if (current) this.#draw((this.#game.current = await this.#game.show(current.id)));
  }

  async #dispatch(word: string, argument: string, line: string): Promise<void> {
    const [setting, game] = [this.#setting, this.#game];
    const { host } = setting;
    const next = async (): Promise<void> => this.#draw(await game.advance());
    const help = (): void => setting.print(HELP);
    const quit = (): void => setting.quit();
    const commands = new Map<string, () => unknown>([
      ["", () => game.current?.choices.length === 0 && next()],
      ["next", next],
      [
        "pick",
        async () => this.#draw(await game.choose(/^\d$/.test(argument) ? Number(argument) - 1 : argument)),
      ],
      ["config", () => this.#configure(argument)],
      ["game", () => this.#showInGame(resolveId(host.table, argument || (game.current?.id ?? "")))],
      ["dump", () => this.#setDumping(argument || "on")],
      ["list", () => setting.print(formatList(listMessages(host).messages, setting.colours))],
      ["set", () => this.#setState(argument)],
      ["help", help],
      ["?", help],
      ["quit", quit],
      ["exit", quit],
    ]);
    const command = commands.get(word.toLowerCase());
    if (command) await command();
    else if (word.includes("=")) await this.#setState(line);
    else this.#draw(await game.open(resolveId(host.table, line)));
  }

  async #setState(pairs: string): Promise<void> {
    this.#game.set(parseState(pairs.split(/\s+(?=[^\s=]+=)/)));
    if (this.#game.current) await this.refresh();
    else this.#setting.print("Set. Now type an ID.");
  }

  async #configure(assignment: string): Promise<void> {
    const [, plugin, option, value = ""] = OPTION_ASSIGNMENT.exec(assignment) ?? [];
    if (plugin === undefined || option === undefined) {
      throw new EztrError("bad-option", "That sets no option.", "Write config plugin.option=value.");
    }
    await this.#setting.host.setOption(plugin, option, value);
  }

  #showInGame(id: number): void {
    if (!this.#setting.showInGame(id)) {
      throw new EztrError("no-game", "No game is connected.", "Start the game, or run `eztr doctor`.");
    }
    this.#setting.print(`${formatId(id)} was sent to the game.`);
  }

  #setDumping(mode: string): void {
    if (mode !== "off" && mode !== "on" && mode !== "full") {
      throw new EztrError("bad-argument", `Dumping cannot be "${mode}".`, "Make it off, on or full.");
    }
    const { dumper } = this.#setting.host;
    dumper.settings = { ...dumper.settings, mode };
    this.#setting.print(`Dumping is ${mode}.`);
  }

  #draw(message: ShownMessage | undefined): void {
    const { colours } = this.#setting;
    const options = message?.choices.map((label, index) => `pick ${index + 1}: ${label}`) ?? [];
    this.#setting.print(message ? drawMessage(message, colours) : colours.dim("The box has closed."));
    if (options.length > 0) this.#setting.print(colours.dim(options.join("   ")));
  }
}
