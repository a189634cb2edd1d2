import { EztrError } from "../errors.ts";

export const MEMORY_START = 0x8000_0000;
export const MEMORY_END = 0xa000_0000;

/** Game memory in the console's big-endian byte order. */
export interface Memory {
  /** Returns a copy. */
  read(address: number, length: number): Uint8Array;
  write(address: number, bytes: Uint8Array): void;
}

export interface Heap {
  /** The address of a new block, or 0 when there is no room. */
  allocate(size: number): number;
  free(address: number): void;
}

/** What the game knew as it loaded a message, and has forgotten by the time a callback runs. */
export interface MessageContext {
  /** The address of the `PlayState`. */
  readonly play: number;
  /** The address of the speaking actor, or 0. */
  readonly speaker: number;
  /** The option that was picked in the box before, from 0. */
  readonly lastChoice: number;
  /** The ID of the message before, or 0 at the start of a conversation. */
  readonly previousId: number;
}

/** One callback's window onto the game. It closes when the callback returns. */
export interface GameSession extends Memory {
  readonly context: MessageContext;
  /** The live game's own heap. */
  readonly heap?: Heap | undefined;
}

let current: GameSession | undefined;

/** Opens a session, or closes it with `undefined`. Returns the one that was open, for the caller to put back. */
export function setSession(session: GameSession | undefined): GameSession | undefined {
  const outer = current;
  current = session;
  return outer;
}

export const activeSession = (): GameSession | undefined => current;

/** The running callback's session. `subject` names what was used, for the error. */
export function requireSession(subject: string): GameSession {
  if (current) return current;
  throw new EztrError(
    "outside-callback",
    `${subject} was used outside a callback, when the game is not waiting for this plugin.`,
    "Read game state inside a message callback or a message event, and keep the values that you need.",
  );
}
