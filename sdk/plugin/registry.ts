import { EztrError, type SourceLocation } from "../errors.ts";
import type { EZTR_MsgBuffer } from "../eztr/index.ts";
import type { GameSession } from "../game/session.ts";
import type { Header } from "../text/header.ts";
import { LAST_CUSTOM_ID } from "../text/ids.ts";
import type { Options } from "./config.ts";
import type { PluginDefinition } from "./define.ts";
import type { EZTR_CustomMsgHandle, Handle } from "./handles.ts";
import type { PluginScope } from "./scope.ts";

/** A message ID such as `0x061b`, or the handle of a custom message. */
export type MessageRef = number | EZTR_CustomMsgHandle;

/** One bit for each part that a draft can leave to the vanilla message, and one for wrapping. */
export const Finish = {
  type: 1,
  position: 2,
  icon: 4,
  next: 8,
  firstPrice: 16,
  secondPrice: 32,
  ending: 64,
  wrap: 128,
} as const satisfies Record<keyof Header | "ending" | "wrap", number>;

/** A whole message that the host may still have to finish, once it has the vanilla one. */
export interface Draft {
  readonly bytes: Uint8Array;
  /** `Finish` bits. With none, the bytes are final. */
  readonly finish: number;
}

export interface MessageRequest {
  readonly id: number;
  readonly stored: Draft;
  readonly vanilla: Uint8Array;
  readonly session: GameSession;
}

/** A `fallback` counts only where no other plugin supplies the ID. */
export type Role = "fallback";

/** What each of the two APIs hands to the registry. */
export interface Registration {
  readonly target: MessageRef;
  /** Called once the plugin has loaded, when every handle has its ID. */
  readonly draft: () => Draft;
  readonly callback?: ((request: MessageRequest) => Draft) | undefined;
  /** Acts on the player's answer to this message. */
  readonly onChoice?: ((choice: number, session: GameSession) => void) | undefined;
  /** The messages that its choices lead to, as far as they are known without running code. */
  readonly links?: readonly MessageRef[] | undefined;
  /** Where the message is written, when that is not where the call is: a row of a table, a line of Python. */
  readonly location?: SourceLocation | undefined;
  readonly role?: Role | undefined;
  /** Held back until the plugin has loaded, as it may yet silence them. */
  readonly warnings?: readonly EztrError[] | undefined;
}

/** The arguments of each event's listeners. */
export interface PluginEvents {
  open: [id: number, session: GameSession];
  close: [id: number, session: GameSession];
  choice: [id: number, session: GameSession, choice: number];
  dump: [id: number, buffer: EZTR_MsgBuffer];
  dumpFull: [id: number, buffer: EZTR_MsgBuffer];
}

export type Listeners = { [Name in keyof PluginEvents]: ((...args: PluginEvents[Name]) => void)[] };

/** Far more than the game has IDs for, so only a runaway loop gets here. */
const MAX_REGISTRATIONS = 200_000;
const REGISTRATIONS_PER_PAUSE = 64;

/**
 * Remembers the plugin's call cheaply: V8 works out an error's lines only when its `stack` is read. `depth` is the
 * most calls, this one included, that can lie above the plugin's.
 */
export function captureSite(depth: number): Error {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = depth + 1;
  const site = new Error();
  Error.stackTraceLimit = limit;
  return site;
}

/** Everything that one version of a plugin has declared. */
export class Registry {
  definition: PluginDefinition | undefined;
  options: Options | undefined;
  readonly inits: (() => unknown)[] = [];
  readonly registrations: { readonly registration: Registration; readonly site: Error }[] = [];
  /** The plugin's own handles, by name. */
  readonly handles = new Map<string, Handle>();
  readonly importedHandles: Handle[] = [];
  /** Whether an ID was derived from the plugin's id, which then cannot change. */
  idInUse = false;
  readonly silenced: { readonly target: MessageRef; readonly rules: readonly string[] }[] = [];
  readonly listeners: Listeners = { open: [], close: [], choice: [], dump: [], dumpFull: [] };
}

export function checkId(id: number): number {
  if (Number.isInteger(id) && id >= 0 && id <= LAST_CUSTOM_ID) return id;
  throw new EztrError(
    "bad-id",
    `${Number.isInteger(id) && id > 0 ? `0x${id.toString(16).toUpperCase()}` : JSON.stringify(id)} is not a message ID.`,
    "Pass a number from 0x0000 to 0x4E1F, or a handle. Higher IDs are the credits, which cannot be replaced.",
  );
}

export function register(scope: PluginScope, registration: Registration): void {
  const count = scope.registry.registrations.push({ registration, site: captureSite(5) });
  if (count % REGISTRATIONS_PER_PAUSE === 0) scope.pause();
  if (count > MAX_REGISTRATIONS) {
    throw new EztrError(
      "too-many-messages",
      `The plugin registered more than ${MAX_REGISTRATIONS} messages.`,
      "Look for a loop that never ends.",
    );
  }
}

/** Takes what a callback returned. The game cannot wait for a promise. */
export function refuseAsync<Result>(result: Result): Result {
  if (!(result instanceof Promise)) return result;
  // What the rest of the function goes on to throw would only repeat this error.
  result.catch(() => undefined);
  throw new EztrError(
    "async-callback",
    "The callback is async, but the game needs its answer at once.",
    "Remove `async`. Fetch what you need beforehand, in a timer.",
  );
}
