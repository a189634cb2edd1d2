import { NAME_ALPHABET } from "../generated/game-tables.ts";

const NAME_LENGTH = 8;

export const decodePlayerName = (bytes: readonly number[]): string =>
  bytes
    .map((byte) => NAME_ALPHABET[byte] ?? "?")
    .join("")
    .trimEnd();

/** Nothing for a name that the file screen could not spell. */
export function encodePlayerName(name: string): number[] | undefined {
  if (name.length > NAME_LENGTH) return undefined;
  const bytes = Array.from(name.padEnd(NAME_LENGTH), (char) => NAME_ALPHABET.indexOf(char));
  return bytes.includes(-1) ? undefined : bytes;
}
