/** The `header` column: what a message has besides its text, as in `own type=1 next=shop:offer`. */
import { EztrError } from "../../../sdk/errors.ts";
import { DEFAULT_HEADER, type Header, NO_VALUE } from "../../../sdk/text/header.ts";
import { hex } from "../../../sdk/text/ids.ts";
import { formatReference, parseNumber, parseReference, type Reference } from "./references.ts";
import { excerpt } from "./sheet.ts";

const MAX_LENGTH = 1000;

/** `padding` is the two bytes after the header's fields, which the game never reads. */
export type Field = keyof Header | "padding";

export interface HeaderCell {
  /** Whether nothing comes from the game's own message: neither the fields left out here, nor the ending. */
  readonly own: boolean;
  /** `wrap` wraps the source too, and `nowrap` not even the translation. */
  readonly wrapping?: "wrap" | "nowrap" | undefined;
  /** Only `next` may name a handle. */
  readonly fields: Readonly<Partial<Record<Field, Reference>>>;
}

export const DEFAULT_FIELDS: Readonly<Record<Field, number>> = { ...DEFAULT_HEADER, padding: NO_VALUE };

const SPELLINGS: readonly { field: Field; word: string; most: number }[] = [
  { field: "type", word: "type", most: 0xff },
  { field: "position", word: "position", most: 0xff },
  { field: "icon", word: "icon", most: 0xff },
  { field: "next", word: "next", most: 0xffff },
  { field: "firstPrice", word: "price1", most: 0xffff },
  { field: "secondPrice", word: "price2", most: 0xffff },
  { field: "padding", word: "padding", most: 0xffff },
];

function formatValue(field: Field, value: Reference): string {
  if (typeof value === "string") return /[\s"]/.test(value) ? JSON.stringify(value) : value;
  if (value !== 0 && value === DEFAULT_FIELDS[field]) return "none";
  if (field === "next") return formatReference(value);
  return field.endsWith("Price") || value < 10 ? String(value) : `0x${hex(value, 2)}`;
}

export function formatHeaderCell({ own, wrapping, fields }: HeaderCell): string {
  const settings = SPELLINGS.flatMap(({ field, word }) => {
    const value = fields[field];
    const implied = value === DEFAULT_FIELDS[field] && (own || field === "padding");
    return value === undefined || implied ? [] : [`${word}=${formatValue(field, value)}`];
  });
  return [own && "own", wrapping, ...settings].filter(Boolean).join(" ");
}

function badHeader(setting: string, remedy: string): EztrError {
  return new EztrError("bad-header", `The header cannot have "${excerpt(setting)}".`, remedy);
}

function parseSetting(setting: string): [Field, Reference] {
  const [, name = "", quoted, bare = ""] = /^(\w+)=(?:"(.*)"|(.*))$/.exec(setting) ?? [];
  const spelling = SPELLINGS.find(({ word }) => word === name.toLowerCase());
  if (!spelling) {
    const words = SPELLINGS.map(({ word }) => `${word}=`).join(", ");
    throw badHeader(setting, `It takes own, wrap, nowrap, and a number after ${words}.`);
  }
  const { field, word, most } = spelling;
  const text = quoted?.replace(/\\(.)/g, "$1") ?? bare;
  if (field === "next" && text.includes(":")) return [field, parseReference(text)];
  const value = text.toLowerCase() === "none" ? DEFAULT_FIELDS[field] : parseNumber(text);
  if (value === undefined || value > most)
    throw badHeader(setting, `Give ${word} a number from 0 to ${most}.`);
  return [field, value];
}

export function parseHeaderCell(text: string): HeaderCell {
  if (text.length > MAX_LENGTH) throw badHeader(text, `Keep it under ${MAX_LENGTH} characters.`);
  const words: string[] = text.match(/(?:"(?:[^"\\]|\\.)*"|\S)+/g) ?? [];
  const has = (flag: string): boolean => words.some((word) => word.toLowerCase() === flag);
  return {
    own: has("own"),
    wrapping: (["nowrap", "wrap"] as const).find(has),
    fields: Object.fromEntries(words.filter((word) => !/^(own|wrap|nowrap)$/i.test(word)).map(parseSetting)),
  };
}
