import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { EventEmitter } from "eventemitter3";
import { type Logger, pino } from "pino";
import { EztrError } from "../sdk/errors.ts";
import { type OptionValue, parseOption } from "../sdk/plugin/config.ts";
import type { Place } from "./compile/bundle.ts";
import { type Dump, Dumper, type DumpSettings } from "./dump/dumper.ts";
import type { Effects, GameAccess, GameCommand, GameEvent } from "./game/access.ts";
import { type Answer, NO_EFFECTS, Responder } from "./messages/responder.ts";
import type { MessageTable } from "./messages/table.ts";
import { standIn } from "./messages/vanilla.ts";
import { discover, sourceAt } from "./plugins/discovery.ts";
import { type PluginInfo, describePlugins } from "./plugins/info.ts";
import { PluginManager, type Reload, type Suspect } from "./plugins/manager.ts";
import { type Probe, Prober } from "./plugins/probe.ts";
import type { Entry, LoadedPlugin } from "./plugins/version.ts";
import { mergeSettings, SETTINGS_FILE } from "./plugins/settings.ts";
import type { Problem } from "./problems/problem.ts";
import type { ExtractedRom } from "./rom/cache.ts";
import type { Notice, Settings } from "./worker/protocol.ts";

export interface HostOptions {
  /** A plugins folder or a single plugin; or a list of plugins, which then has no eztr.json and no file of IDs. */
  readonly plugins: string | readonly string[];
  /** Whether to reload plugins as their files change. */
  readonly watch?: boolean;
  /** Option values by plugin id, over those of eztr.json. */
  readonly config?: Settings;
  readonly dump?: Partial<DumpSettings>;
  /** Takes each plugin's console output, in a child logger of its own. The default is silence. */
  readonly logger?: Logger;
  /** What `eztr extract` took from the user's ROM. The simulated game then has the real vanilla messages. */
  readonly rom?: ExtractedRom | undefined;
  readonly suspects?: readonly Suspect[];
}

export interface HostEvents {
  /** The plugins have loaded for the first time. */
  load: [Reload];
  /** A change was handled, whether or not it worked. The new table is already live. */
  reload: [Reload];
  /** Something went wrong, in a load or while running. Warnings come here too. */
  fault: [Problem];
  /** A game was answered. */
  request: [{ readonly id: number; readonly game: GameAccess["kind"]; readonly answer: Answer }];
  dump: [Dump];
  /** A plugin asked for something outside any callback, as from a timer. */
  command: [GameCommand];
  /** A plugin has held its thread for a while, or no longer does. If the process dies now, that is why. */
  stall: [Suspect | undefined];
}

/** Loads plugins and answers games with their messages. It runs no plugin code on its own thread. */
export class Host extends EventEmitter<HostEvents> {
  readonly folder: string;
  readonly logger: Logger;
  readonly dumper: Dumper;
  rom: ExtractedRom | undefined;
  readonly #manager: PluginManager;
  readonly #responder: Responder;
  readonly #prober: Prober;
  readonly #loggers = new Map<string, Logger>();
  #loaded = false;

  /** Starts loading. Add listeners, then wait for `settled()`. */
  constructor({ plugins, watch = false, config = {}, dump = {}, logger, rom, suspects = [] }: HostOptions) {
    super();
    const paths = (typeof plugins === "string" ? [plugins] : plugins).map(existingPath);
    const [first = resolve()] = paths;
    const isFolder = typeof plugins === "string";
    this.folder = isFolder && statSync(first).isDirectory() ? first : dirname(first);
    this.logger = logger ?? pino({ enabled: false });
    this.rom = rom;
    this.dumper = new Dumper(dump, (error) =>
      this.logger.error(`The dump file was not written: ${String(error)}`),
    );
    this.#manager = new PluginManager(
      {
        folder: this.folder,
        discover: () => (isFolder ? discover(first) : paths.flatMap((path) => sourceAt(path) ?? [])),
        settingsFile: isFolder && this.folder === first ? join(first, SETTINGS_FILE) : undefined,
        idFile: isFolder ? join(this.folder, ".eztr", "ids.json") : undefined,
        watch,
        config,
        suspects,
      },
      {
        reloaded: (reload) => this.#announce(reload),
        fault: (problem) => this.emit("fault", problem),
        notice: (notice) => this.#receive(notice),
        stalled: (suspect) => this.emit("stall", suspect),
      },
    );
    this.#responder = new Responder(this.#manager.runner);
    this.#prober = new Prober(this.#manager.ids);
  }

  static async start(options: HostOptions): Promise<Host> {
    const host = new Host(options);
    await host.settled();
    return host;
  }

  get table(): MessageTable {
    return this.#manager.table;
  }

  /** Every plugin that was found: those that are live in their order, then the rest. */
  get plugins(): PluginInfo[] {
    return describePlugins(this.#manager.slots, this.table);
  }

  /** What is wrong now with the settings, with loading and with running. Conflicts are in the table. */
  get problems(): Problem[] {
    return this.#manager.problems;
  }

  /** Resolves once every change that is known so far has been handled. */
  settled(): Promise<void> {
    return this.#manager.settled();
  }

  /** Resolves once the plugins have handled everything that was sent to them, and their reports are in. */
  async drained(): Promise<void> {
    await this.#manager.runner.call("drain", {});
  }

  /** The simulated game's own bytes for a message. */
  vanilla(id: number): Uint8Array {
    return this.rom?.messages.get(id) ?? standIn(id);
  }

  /** A game asks for a message. Without a callback to run, the answer comes at once. */
  request(id: number, vanilla: Uint8Array, game: GameAccess): Answer | Promise<Answer> {
    const entry = this.table.get(id);
    if (this.dumper.settings.mode !== "off" && !entry?.handle) this.#dump(id, vanilla);
    const answered = (answer: Answer): Answer => {
      this.emit("request", { id, game: game.kind, answer });
      return answer;
    };
    return entry?.dynamic
      ? this.#run(id, vanilla, game).then(answered)
      : answered(this.fallback(id, vanilla));
  }

  /** The answer without running anything: for a game that cannot wait for a callback any longer. */
  fallback(id: number, vanilla: Uint8Array): Answer {
    const entry = this.table.get(id);
    return entry ? this.#responder.fallback(this.table, entry, vanilla) : { effects: NO_EFFECTS };
  }

  /** An entry as it is stored, finished against the simulated game's vanilla message. No callback is run. */
  stored(entry: Entry, vanilla = this.vanilla(entry.id)): Answer & { readonly bytes: Uint8Array } {
    const answer = this.#responder.stored(this.table, entry, vanilla);
    return { ...answer, bytes: answer.bytes ?? vanilla };
  }

  /** A game tells the plugins what happened. */
  notify(event: GameEvent, game: GameAccess): Promise<Effects> {
    return this.#responder.notify(this.table, event, game);
  }

  /** The call that registered an entry. */
  locate({ owner, row }: Entry): Promise<Place> {
    return this.#manager.runner.locate(owner.version, row);
  }

  /** The call that defined one of a plugin's handles. */
  locateHandle({ version }: LoadedPlugin, name: string): Promise<Place> {
    return this.#manager.runner.locate(version, name);
  }

  /** Sets an option until the host stops, and resolves once the plugin has loaded with it. */
  async setOption(plugin: string, option: string, value: OptionValue): Promise<void> {
    const manifest = this.#manager.slots.find(({ id }) => id === plugin)?.manifest;
    if (!manifest) throw new EztrError("unknown-plugin", `No plugin "${plugin}" is loaded.`, "Check its id.");
    this.#manager.configure({ [plugin]: { [option]: parseOption(manifest.options, option, value) } });
    await this.settled();
  }

  /** Loads every plugin again, from the code that it has live. */
  reload(): Promise<void> {
    this.#manager.reloadAll();
    return this.settled();
  }

  /** Hands `use` a scratch copy of a plugin, loaded in another thread with some options changed. */
  probe<Result>(
    plugin: LoadedPlugin,
    options: Readonly<Record<string, OptionValue>>,
    use: (probe: Probe) => Promise<Result>,
  ): Promise<Result> {
    return this.#prober.probe(
      this.table,
      plugin,
      mergeSettings(this.#manager.config, { [plugin.id]: options }),
      use,
    );
  }

  /** Runs the plugins' cleanups and stops. */
  async close(): Promise<void> {
    await Promise.all([this.#manager.close(), this.#prober.close(), this.dumper.close()]);
  }

  async #run(id: number, vanilla: Uint8Array, game: GameAccess, isRetry = false): Promise<Answer> {
    const { table } = this;
    const entry = table.get(id);
    const answer = entry?.dynamic ? await this.#responder.run(table, entry, vanilla, game) : undefined;
    if (answer || isRetry || !entry?.dynamic) return answer ?? this.fallback(id, vanilla);
    // Another plugin's fault took the thread down, and this plugin is being loaded again.
    await this.settled();
    return this.#run(id, vanilla, game, true);
  }

  #dump(id: number, vanilla: Uint8Array): void {
    const dump = this.dumper.dump(id, vanilla);
    this.emit("dump", dump);
    const { runner } = this.#manager;
    const event = dump.full ? "dumpFull" : "dump";
    for (const { version } of this.table.plugins.filter(({ contents }) => contents.events.includes(event))) {
      void runner
        .call("dump", { version: version.number, event, id, message: new Uint8Array(vanilla) })
        .then((failure) => failure && runner.report(version, failure, "error", id));
    }
  }

  #announce(reload: Reload): void {
    this.emit(this.#loaded ? "reload" : "load", reload);
    this.#loaded = true;
    for (const problem of reload.problems) this.emit("fault", problem);
  }

  #receive(notice: Notice): void {
    if (notice.type === "command") this.emit("command", notice.command);
    if (notice.type === "log") this.#loggerOf(notice.plugin)[notice.level](notice.text);
  }

  #loggerOf(plugin: string | undefined): Logger {
    if (plugin === undefined) return this.logger;
    const logger = this.#loggers.get(plugin) ?? this.logger.child({ plugin });
    this.#loggers.set(plugin, logger);
    return logger;
  }
}

function existingPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  throw new EztrError(
    "no-plugins",
    "There is no such plugin or plugins folder.",
    "Check the path, or start a project with `eztr init`.",
    {
      file: resolve(path),
    },
  );
}
