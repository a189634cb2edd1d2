import { EztrError } from "../../sdk/errors.ts";

/** No file that we read comes near this; the largest, `code`, has 1.3 MB. */
export const MAX_FILE_SIZE = 4 * 1024 * 1024;

export const USE_THE_GAMES_ROM =
  "Use an unmodified ROM of Majora's Mask for the N64 (US), the one that Zelda64Recompiled takes.";

export const damaged = (cause: string): EztrError =>
  new EztrError("rom-damaged", `The ROM is damaged or modified: ${cause}.`, USE_THE_GAMES_ROM);

/** The big-endian word at `offset`. */
export function readWord(bytes: Uint8Array, offset: number): number {
  if (offset + 4 > bytes.length) throw damaged("a table runs past the end of its file");
  return new DataView(bytes.buffer, bytes.byteOffset + offset, 4).getUint32(0);
}

export const readAscii = (bytes: Uint8Array, offset: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(offset, offset + length));
