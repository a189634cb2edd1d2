import { EztrError } from "../errors.ts";
import { showValue } from "../game/scalars.ts";
import { captureSite, checkId, type MessageRef } from "./registry.ts";
import { type PluginScope, requireLoading, requireScope } from "./scope.ts";

/** Names a custom message. Its ID stays the same across reloads and restarts. */
export interface EZTR_CustomMsgHandle {
  readonly name: string;
  /** The id of the plugin that defined it. */
  readonly plugin: string;
  /** The message's ID. It can be read before the message is registered. */
  readonly id: number;
}

export class Handle implements EZTR_CustomMsgHandle {
  readonly name: string;
  readonly site = captureSite(7);
  /** Whether other plugins may import it by name. */
  exported = false;
  readonly #scope: PluginScope;
  readonly #importedFrom: string | undefined;
  #id: number | undefined;

  constructor(scope: PluginScope, name: string, importedFrom?: string) {
    if (typeof name !== "string" || !/^[^\s:]+$/.test(name)) {
      throw new EztrError(
        "bad-handle",
        `${JSON.stringify(name)} cannot name a handle.`,
        'Use a string without spaces or colons, such as "shop_greeting".',
      );
    }
    this.name = name;
    this.#scope = scope;
    this.#importedFrom = importedFrom;
  }

  /** Gives IDs to many handles at the cost of one call to the host. */
  static assignIds(scope: PluginScope, handles: readonly Handle[]): void {
    const waiting = handles.filter((handle) => handle.#id === undefined);
    if (waiting.length === 0) return;
    const ids = scope.customIds(waiting.map((handle) => `${handle.plugin}:${handle.name}`));
    waiting.forEach((handle, index) => (handle.#id = ids[index]));
  }

  get plugin(): string {
    return this.#importedFrom ?? this.#scope.id;
  }

  get id(): number {
    if (this.#importedFrom === undefined) this.#scope.registry.idInUse = true;
    Handle.assignIds(this.#scope, [this]);
    return this.#id ?? 0;
  }
}

export function checkHandle(handle: unknown): Handle {
  if (handle instanceof Handle) return handle;
  throw new EztrError(
    "bad-handle",
    `Expected a custom message's handle, but got ${showValue(handle)}.`,
    'Make one with EZTR_DEFINE_CUSTOM_MSG_HANDLE("name"), above the line that uses it.',
  );
}

/** Checks a reference without asking for a handle's ID, which may have to wait for `definePlugin`. */
export const checkRef = (ref: MessageRef): MessageRef =>
  ref instanceof Handle ? ref : checkId(ref as number);

export const idOf = (ref: MessageRef): number => (ref instanceof Handle ? ref.id : checkId(ref as number));

function ownHandle(name: string): Handle {
  const { handles } = requireScope("A handle").registry;
  const handle = handles.get(name) ?? new Handle(requireLoading(`Defining the handle "${name}"`), name);
  handles.set(name, handle);
  return handle;
}

/** Makes the handle of a custom message. Other plugins can import it by its name. */
export function EZTR_DEFINE_CUSTOM_MSG_HANDLE(name: string): EZTR_CustomMsgHandle {
  const handle = ownHandle(name);
  handle.exported = true;
  return handle;
}

/** Makes the handle of a custom message that other plugins cannot import by name. */
export const EZTR_DEFINE_CUSTOM_MSG_HANDLE_NO_EXPORT = (name: string): EZTR_CustomMsgHandle =>
  ownHandle(name);

/** The handle that this plugin defines under `name`, in this file or another, earlier or later. */
export const EZTR_DECLARE_CUSTOM_MSG_HANDLE = (name: string): EZTR_CustomMsgHandle => ownHandle(name);

/** The same as {@link EZTR_DECLARE_CUSTOM_MSG_HANDLE}. */
export const EZTR_EXTERN_CUSTOM_MSG_HANDLE = EZTR_DECLARE_CUSTOM_MSG_HANDLE;

/** Another plugin's handle. Called at the top level, it makes that plugin a dependency of this one. */
export function EZTR_IMPORT_CUSTOM_MSG_HANDLE(plugin: string, name: string): EZTR_CustomMsgHandle {
  const scope = requireLoading("EZTR_IMPORT_CUSTOM_MSG_HANDLE");
  const handle = new Handle(scope, name, plugin);
  scope.registry.importedHandles.push(handle);
  return handle;
}

/** The same as {@link EZTR_IMPORT_CUSTOM_MSG_HANDLE}: here a handle is a value, so its name needs no prefix. */
export const EZTR_IMPORT_CUSTOM_MSG_HANDLE_NO_PREFIX = EZTR_IMPORT_CUSTOM_MSG_HANDLE;

/** The handle itself, or this plugin's handle of that name. C needs this macro to add a prefix; here it is optional. */
export const EZTR_CUSTOM_MSG_HANDLE_NAME = (handle: EZTR_CustomMsgHandle | string): EZTR_CustomMsgHandle =>
  typeof handle === "string" ? ownHandle(handle) : checkHandle(handle);

/** Short for {@link EZTR_CUSTOM_MSG_HANDLE_NAME}. */
export const EZTR_HNAME = EZTR_CUSTOM_MSG_HANDLE_NAME;

/** A custom message's ID. It works before the message is registered, so one message can link to a later one. */
export const EZTR_GET_CUSTOM_MSG_ID = (handle: EZTR_CustomMsgHandle): number => checkHandle(handle).id;

/** Short for {@link EZTR_GET_CUSTOM_MSG_ID}. */
export const EZTR_GET_ID = EZTR_GET_CUSTOM_MSG_ID;

/** A custom message's ID, from its handle or from the handle's name. */
export const EZTR_GET_ID_H = (handle: EZTR_CustomMsgHandle | string): number => EZTR_HNAME(handle).id;
