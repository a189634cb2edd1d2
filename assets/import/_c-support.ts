// What imported C needs beyond the SDK. Delete whatever index.ts no longer uses.
import {
  EZTR_MSG_HIGHEST_ID,
  type EZTR_MsgBuffer,
  EZTR_MsgBuffer_CreateFromStr,
  type EZTR_MsgCallback,
  EZTR_MsgSContent_NoPipe_Fctprintf,
  type FormatArgument,
  type TextSource,
} from "eztr-ts";

// C that is not ported yet

class NotPorted extends Error {}

/** Stands where C was left out. Replace the call once you have ported the C in the comment above it. */
// Not a declaration, after which TypeScript would take the rest of the callback for dead code.
export const notPorted = (): never => {
  throw new NotPorted("This part of the C mod has not been ported.");
};

/** Shows the stored text whenever the callback comes to a `notPorted()`. */
export function orStoredText(callback: EZTR_MsgCallback): EZTR_MsgCallback {
  return (buf, textId, play) => {
    const stored = buf.raw.schar.slice();
    try {
      callback(buf, textId, play);
    } catch (error) {
      if (!(error instanceof NotPorted)) throw error;
      buf.raw.schar.set(stored);
    }
  };
}

// Registrations that are worked out while the plugin loads

type Register<Args extends unknown[]> = (...args: Args) => void;

const CONVERSION = /%%|%[-+ #0]*\d*(?:\.\d*)?(?:hh|ll|[hljzt])?[diuboxXfFeEgGsqMmcwp]|%(?=(\|BF|\uF0BF)?$)/g;

/** Makes a percent sign of each `%` for which there is no argument. */
export function strayPercentsAsText(format: TextSource, argumentCount: number): TextSource {
  let left = argumentCount;
  if (typeof format !== "string") return format;
  return format.replace(CONVERSION, (found) => (found === "%%" || left-- > 0 ? found : `%${found}`));
}

/** As EZTR does, skips a registration that is at fault, and goes on with the others. */
export function tolerant<Args extends unknown[]>(register: Register<Args>): Register<Args> {
  return (...args) => {
    const [id] = args;
    try {
      if (typeof id === "number" && id > EZTR_MSG_HIGHEST_ID) throw new Error(`${id} is not a vanilla ID.`);
      register(...args);
    } catch (error) {
      console.warn(`A message was skipped. ${String(error)}`);
    }
  };
}

const waiting = new Map<unknown, () => void>();

/** C goes on to reuse its buffers. */
function snapshot(value: unknown): unknown {
  if (value instanceof Uint8Array) return value.slice();
  const bytes = (value as Partial<EZTR_MsgBuffer> | null)?.raw?.schar;
  return bytes ? EZTR_MsgBuffer_CreateFromStr(bytes) : value;
}

/** Up to EZTR 2.2 the last registration of an ID wins, and here the first. This holds them back for `registerLast`. */
export function lastWins<Args extends unknown[]>(register: Register<Args>): Register<Args> {
  return (...args) => {
    const copies = args.map(snapshot) as Args;
    waiting.set(args[0], () => tolerant(register)(...copies));
  };
}

export function registerLast(): void {
  for (const register of waiting.values()) register();
  waiting.clear();
}

// C's strings, which end at a zero byte

/** The bytes behind a `char*`. With a size, a `char[]` that starts with them. */
export function chars(text: TextSource, size = text.length + 1): Uint8Array {
  if (typeof text !== "string") return text;
  return Uint8Array.from({ length: size }, (_, index) => text.charCodeAt(index));
}

export function strlen(text: TextSource): number {
  const end = chars(text).indexOf(0);
  return end < 0 ? text.length : end;
}

export function strncmp(first: TextSource, second: TextSource, limit: number): number {
  const [a, b] = [chars(first), chars(second)];
  for (let at = 0; at < limit; at++) {
    if (a[at] !== b[at] || !a[at]) return (a[at] ?? 0) - (b[at] ?? 0);
  }
  return 0;
}

export const strcmp = (first: TextSource, second: TextSource): number => strncmp(first, second, Infinity);

export function memcpy(destination: Uint8Array, source: TextSource, size: number): Uint8Array {
  destination.set(chars(source).subarray(0, Math.min(size, destination.length)));
  return destination;
}

export const memset = (destination: Uint8Array, byte: number, size: number): Uint8Array =>
  destination.fill(byte, 0, size);

export const strcpy = (destination: Uint8Array, source: TextSource): Uint8Array =>
  memcpy(destination, source, strlen(source) + 1);

export const strncpy = (destination: Uint8Array, source: TextSource, size: number): Uint8Array =>
  memcpy(memset(destination, 0, size), source, Math.min(size, strlen(source)));

export function strcat(destination: Uint8Array, source: TextSource): Uint8Array {
  strcpy(destination.subarray(strlen(destination)), source);
  return destination;
}

function printed(format: TextSource, args: FormatArgument[]): Uint8Array {
  const bytes: number[] = [];
  EZTR_MsgSContent_NoPipe_Fctprintf(
    (byte) => bytes.push(byte),
    null,
    chars(format).with(strlen(format), 0xbf),
    ...args,
  );
  return Uint8Array.from(bytes).with(-1, 0);
}

export const sprintf = (destination: Uint8Array, format: TextSource, ...args: FormatArgument[]): number =>
  strlen(strcpy(destination, printed(format, args)));

/** A mistake in a debugging line must not cost a message. */
export function recomp_printf(format: TextSource, ...args: FormatArgument[]): void {
  try {
    console.log(String.fromCharCode(...printed(format, args).subarray(0, -1)).trimEnd());
  } catch {
    console.log(format, ...args);
  }
}
