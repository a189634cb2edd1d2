import { readFileSync } from "node:fs";
import { ADDRESS, NAME_CHARACTERS } from "../../host/layout/generated/sources.ts";
import { buildMessage, DEFAULT_HEADER } from "../../sdk/text/header.ts";

export const ROWS = readFileSync(new URL("../conformance/fixtures/layout.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

/** One byte for each character. */
export const bytes = (text) => Uint8Array.from(Buffer.from(text, "latin1"));
export const latin1 = (data) => Buffer.from(data).toString("latin1");
export const message = (content, header = {}) =>
  buildMessage({ ...DEFAULT_HEADER, ...header }, bytes(content));

export const PLAY_ADDRESS = 0x8040_0000;

/** A game whose memory is zero apart from `fields`: `[address, size, value]`. */
export function gameWith(fields = []) {
  const memory = new Map();
  for (const [address, size, value] of fields) {
    for (let at = 0; at < size; at++)
      memory.set(address + at, Math.floor(value / 256 ** (size - 1 - at)) & 0xff);
  }
  const read = (address, length) => Uint8Array.from({ length }, (_, at) => memory.get(address + at) ?? 0);
  return { memory: { read }, play: PLAY_ADDRESS };
}

export const nameAt = (address, name) =>
  Array.from(name.padEnd(8), (character, at) => [address + at, 1, NAME_CHARACTERS.indexOf(character)]);

export const gameIn = ({ playerName, day = 1, time = 0x4000, minigameScore = 0 }) =>
  gameWith([
    ...nameAt(ADDRESS.playerName, playerName),
    [ADDRESS.day, 4, day],
    [ADDRESS.time, 2, time],
    [ADDRESS.minigameScore, 2, minigameScore],
  ]);
