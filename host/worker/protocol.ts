/** What the main thread and the plugin thread say to each other. */
import type { MessagePort } from "node:worker_threads";
import type { SourceLocation } from "../../sdk/errors.ts";
import type { MessageContext } from "../../sdk/game/session.ts";
import type { ConfigSchema, OptionValue } from "../../sdk/plugin/config.ts";
import type { Draft, PluginEvents } from "../../sdk/plugin/registry.ts";
import type { LogLevel } from "../../sdk/plugin/scope.ts";
import type { Effects, GameCommand, GameEvent, MemoryWrite } from "../game/access.ts";
import type { PackedMessages } from "../messages/packed.ts";
import type { Failure } from "../problems/failure.ts";

/** Slots of the shared `Int32Array`, through which the main thread sees a plugin thread that is too busy to talk. */
export const Shared = {
  /** Counts up while the plugin thread makes progress. */
  pulse: 0,
  /** The number of the plugin version whose code is running, or 0. */
  running: 1,
  /** The milliseconds that it may run without a pulse. */
  patience: 2,
  /** Set by the main thread to the version whose code it has cut short. */
  interrupted: 3,
  /** Set by the main thread once it has answered a question. */
  answered: 4,
} as const;

export const RUN_PATIENCE_MS = 1000;
export const MEMORY_LIMIT_MB = 512;

export interface WorkerSetup {
  readonly shared: Int32Array;
  readonly answers: MessagePort;
  readonly mailbox: SharedArrayBuffer;
}

/** Option values by plugin id, as the user gave them. */
export type Settings = Readonly<Record<string, Readonly<Record<string, unknown>> | undefined>>;

/** What a plugin's top-level code has said about the plugin. */
export interface Manifest {
  readonly id: string;
  readonly version: string;
  readonly name?: string | undefined;
  readonly description?: string | undefined;
  readonly authors?: readonly string[] | undefined;
  /** Version ranges by plugin id, those implied by imported handles included. */
  readonly dependencies: Readonly<Record<string, string>>;
  readonly overrides: readonly string[];
  readonly options: ConfigSchema;
  readonly config: Readonly<Record<string, OptionValue>>;
}

export interface HandleInfo {
  readonly name: string;
  readonly id: number;
  readonly exported: boolean;
}

/** What a plugin has registered by the end of its init. */
export interface Contents {
  readonly messages: PackedMessages;
  readonly handles: readonly HandleInfo[];
  /** The events that it listens to. */
  readonly events: readonly (keyof PluginEvents)[];
  /** Whether it has left a timer running. */
  readonly hasTimers: boolean;
}

/** A game as one call sees it. */
export interface GameView {
  readonly context: MessageContext;
  readonly hasHeap: boolean;
  /** Pages sent ahead: their addresses, and their bytes back to back. */
  readonly addresses: readonly number[];
  readonly pages: Uint8Array;
}

export interface Outcome {
  readonly draft?: Draft | undefined;
  readonly effects: Effects;
  readonly failure?: Failure;
}

/** Where a message or a handle was declared: a stack trace, unless the place is known outright. */
export type Site = string | SourceLocation | undefined;

/** The main thread's calls. One that runs plugin code gives `undefined` if the plugin has stopped. */
export interface Calls {
  prepare(params: { modules: readonly string[] }): Promise<Failure | undefined>;
  evaluate(params: {
    version: number;
    /** The same for every version of one plugin. */
    key: string;
    entry: string;
    defaults: { id: string; version: string };
    code: string;
    settings: Settings;
    /** The version to use of each plugin that the code imports, by its entry file. */
    imports: ReadonlyMap<string, number>;
  }): Manifest | undefined;
  init(params: { version: number; dependencies: ReadonlyMap<string, number> }): Promise<Contents | undefined>;
  answer(params: {
    version: number;
    index: number;
    id: number;
    vanilla: Uint8Array;
    game: GameView;
  }): Outcome | undefined;
  /** `index` names the message whose choice handler is to run, if this version has it. `earlier` are other plugins' writes for the same event. */
  notify(params: {
    version: number;
    event: GameEvent;
    index?: number | undefined;
    game: GameView;
    earlier: readonly MemoryWrite[];
  }): Outcome | undefined;
  dump(params: {
    version: number;
    event: "dump" | "dumpFull";
    id: number;
    message: Uint8Array;
  }): Failure | undefined;
  /** `target` is a message's index or a handle's name. */
  site(params: { version: number; target: number | string }): Site;
  /** Answers after a turn of the event loop, by when promises that were left rejected have been reported. */
  drain(params: object): Promise<void>;
  unload(params: { version: number }): undefined;
  dropMemory(params: { version: number }): undefined;
  /** Drops what a plugin kept across reloads. */
  forget(params: { key: string }): undefined;
}

export interface Call<Method extends keyof Calls = keyof Calls> {
  readonly call: number;
  readonly method: Method;
  readonly params: Parameters<Calls[Method]>[0];
}

/** What the plugin thread asks and then blocks on. `call` is the call in whose game to look. */
export type Question =
  | { readonly type: "page"; readonly call: number; readonly address: number; readonly count: number }
  | { readonly type: "allocate"; readonly call: number; readonly size: number }
  | { readonly type: "file"; readonly version: number; readonly path: string }
  | { readonly type: "ids"; readonly keys: readonly string[] };

export type Reply = { readonly value: unknown } | { readonly failure: Failure };

/** What the plugin thread says about a version without being asked. */
export type Notice = { readonly version: number } & (
  | { readonly type: "log"; readonly level: LogLevel; readonly text: string; readonly plugin?: string }
  | { readonly type: "warning" | "error" | "stopped"; readonly failure: Failure; readonly id?: number }
  | { readonly type: "command"; readonly command: GameCommand }
  | { readonly type: "reload" }
);

/** A bare number, in either direction, is the call whose request or outcome lies in the mailbox. */
export type WorkerMessage =
  | number
  | { readonly type: "result"; readonly call: number; readonly value: unknown }
  | { readonly type: "abandoned"; readonly call: number }
  | { readonly type: "free"; readonly address: number }
  | Question
  | Notice;
