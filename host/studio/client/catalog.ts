/** The list of messages and its search. */
import { HEADER_SIZE } from "../../../sdk/text/codes.ts";
import { formatId } from "../../../sdk/text/ids.ts";
import { readableText } from "../../../sdk/text/readable.ts";
import { indexMessages, type MessageDetails, unpackMessage } from "../../messages/packed.ts";
import type { PluginMessages } from "../api.ts";
import { fromBase64 } from "./server.ts";

const SNIPPET_LEAD = 14;

/** Without case or accents. The game's letters each stay one character, so places in the text hold. */
const fold = (text: string): string =>
  text.normalize("NFD").replace(/\p{M}/gu, "").replace(/[‘’]/g, "'").replace(/[“”]/g, '"').toLowerCase();

/** One message of a plugin, or of the game. Its text is decoded when it is first shown or searched. */
export class Row {
  readonly id: number;
  /** Undefined for a vanilla message. */
  readonly plugin: string | undefined;
  readonly details: MessageDetails;
  readonly #bytes: Uint8Array;
  #text: string | undefined;
  #haystack: string | undefined;

  constructor(id: number, bytes: Uint8Array, plugin?: string, details: MessageDetails = {}) {
    this.id = id;
    this.plugin = plugin;
    this.details = details;
    this.#bytes = bytes;
  }

  /** On one line. */
  get text(): string {
    return (this.#text ??= readableText(this.#bytes.subarray(HEADER_SIZE)).replace(/\s+/g, " ").trim());
  }

  has(term: string): boolean {
    this.#haystack ??= fold(
      `${formatId(this.id)} ${this.plugin ?? ""}:${this.details.handle?.name ?? ""} ${this.text}`,
    );
    return this.#haystack.includes(term) || term === String(this.id);
  }
}

export function pluginRows(plugin: string, { rows, base64, details }: PluginMessages): Row[] {
  const packed = { rows: Uint32Array.from(rows), bytes: fromBase64(base64), details: new Map(details) };
  return Array.from(indexMessages(packed).values(), (row) => {
    const { id, draft, ...rest } = unpackMessage(packed, row);
    return new Row(id, draft.bytes, plugin, rest);
  });
}

/** Every plugin's row for each ID, the winner first. `ranked` is in the plugins' order. */
export function rivalsById(ranked: readonly (readonly Row[])[]): Map<number, Row[]> {
  const rows = ranked.flat();
  const isFallback = ({ details }: Row): boolean => details.role === "fallback";
  const rivals = new Map<number, Row[]>();
  for (const row of [...rows.filter((row) => !isFallback(row)), ...rows.filter(isFallback)]) {
    rivals.set(row.id, [...(rivals.get(row.id) ?? []), row]);
  }
  return rivals;
}

export const termsOf = (query: string): string[] => fold(query).split(/\s+/).filter(Boolean);

/** The rows that have every term in one of their wordings. An ID, then the whole phrase, comes first. */
export function search(
  rows: readonly Row[],
  terms: readonly string[],
  wordingsOf: (row: Row) => readonly Row[],
): readonly Row[] {
  if (terms.length === 0) return rows;
  const phrase = terms.join(" ");
  const ids = [Number(phrase), Number(`0x${phrase}`)];
  const ranks: [Row[], Row[], Row[]] = [[], [], []];
  for (const row of rows) {
    const wordings = wordingsOf(row);
    const has = (term: string): boolean => wordings.some((wording) => wording.has(term));
    if (row.id === ids[0] || (row.id === ids[1] && phrase.length > 2 && /\d/.test(phrase)))
      ranks[0].push(row);
    else if (has(phrase)) ranks[1].push(row);
    else if (terms.length > 1 && terms.every(has)) ranks[2].push(row);
  }
  return ranks.flat();
}

/** A text cut to start near its first match. */
export function snippet(
  text: string,
  terms: readonly string[],
): [before: string, match: string, after: string] {
  const folded = fold(text);
  const term = [terms.join(" "), ...terms].find((candidate) => folded.includes(candidate));
  if (!term) return [text, "", ""];
  const at = folded.indexOf(term);
  const start = at > SNIPPET_LEAD ? text.lastIndexOf(" ", at - SNIPPET_LEAD / 2) + 1 : 0;
  return [
    `${start > 0 ? "…" : ""}${text.slice(start, at)}`,
    text.slice(at, at + term.length),
    text.slice(at + term.length),
  ];
}
