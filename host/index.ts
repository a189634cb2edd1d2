/** `eztr-ts/host`: run the plugin host inside another program. */
import { EventEmitter } from "eventemitter3";
import type { Logger } from "pino";
import { Bridge } from "./bridge/bridge.ts";
import type { GameState } from "./game/state.ts";
import { Host } from "./host.ts";
import { lintHost } from "./lint/lint.ts";
import { type ListedMessage, listMessages, type MessageJson, messageJson } from "./messages/json.ts";
import { preview } from "./messages/preview.ts";
import type { PluginInfo } from "./plugins/info.ts";
import type { Problem } from "./problems/problem.ts";
import { loadExtracted } from "./rom/cache.ts";

export type { Box } from "./layout/layout.ts";
export type { GameState, ListedMessage, MessageJson, PluginInfo, Problem };

export interface StartOptions {
  /** The plugins folder. */
  readonly plugins: string;
  /** Whether to reload plugins as their files change. The default is not to. */
  readonly watch?: boolean;
  /** Option values by plugin id, over those of eztr.json. */
  readonly config?: Readonly<Record<string, Readonly<Record<string, string | number>>>>;
  /** Serves the running game too. Without `gameDir`, its folder is looked for in the usual place. */
  readonly bridge?: boolean | { readonly gameDir: string };
  /** Takes the plugins' console output. The default is silence. */
  readonly logger?: Logger;
}

export interface PluginHostEvents {
  /** A change to these plugins was handled, whether or not it worked. The new text is being served. */
  reload: { readonly plugins: readonly string[]; readonly milliseconds: number };
  /** An error or a warning, from loading a plugin or from running it. */
  fault: Problem;
  /** A game was answered. Without `plugin`, it kept its vanilla text. */
  request: { readonly id: number; readonly plugin?: string | undefined };
}

export interface PluginHost {
  /** Every plugin that was found: those that are live in their order, then the rest. */
  readonly plugins: readonly PluginInfo[];
  /** What is wrong now with the settings, with loading and with running. */
  readonly problems: readonly Problem[];
  /** As `eztr list --json`. */
  list(): ListedMessage[];
  /** As `eztr show --json`. Rejects if no plugin supplies the message. */
  show(id: number | string, state?: GameState): Promise<MessageJson>;
  /** As `eztr check --json`. */
  check(): Promise<Problem[]>;
  /** Sets an option until the host stops, and resolves once the plugin has loaded with it. */
  setOption(plugin: string, option: string, value: string | number): Promise<void>;
  /** Returns a function that removes the listener. */
  on<Name extends keyof PluginHostEvents>(
    name: Name,
    listener: (event: PluginHostEvents[Name]) => void,
  ): () => void;
  /** Runs the plugins' cleanups and stops. */
  close(): Promise<void>;
}

/** Resolves once the plugins have loaded. One that fails to is in `problems`, and does not stop the others. */
export async function startHost(options: StartOptions): Promise<PluginHost> {
  const { plugins, watch, config, logger, bridge: game } = options;
  const host = await Host.start({ plugins, watch, config, logger, rom: await loadExtracted() });
  let bridge: Bridge | undefined;
  try {
    if (game) bridge = await Bridge.start(host, game === true ? {} : game);
  } catch (error) {
    await host.close();
    throw error;
  }
  const events = new EventEmitter();
  host.on("reload", ({ plugins, milliseconds }) => events.emit("reload", { plugins, milliseconds }));
  host.on("fault", (problem) => events.emit("fault", problem));
  host.on("request", ({ id, answer }) => events.emit("request", { id, plugin: answer.plugin }));
  return {
    get plugins() {
      return host.plugins;
    },
    get problems() {
      return host.problems;
    },
    list: () => listMessages(host).messages,
    show: async (id, state = {}) => messageJson((await preview(host, String(id), state)).shown),
    check: () => lintHost(host),
    setOption: (plugin, option, value) => host.setOption(plugin, option, value),
    on(name, listener) {
      events.on(name, listener);
      return () => void events.off(name, listener);
    },
    async close() {
      await bridge?.close();
      await host.close();
    },
  };
}
