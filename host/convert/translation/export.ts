/** Turns messages into rows for a translator, from which `compileTranslation` makes the same bytes again. */
import { type Draft, Finish } from "../../../sdk/plugin/registry.ts";
import { HEADER_SIZE } from "../../../sdk/text/codes.ts";
import { hasEnding } from "../../../sdk/text/ending.ts";
import { type Header, readHeader } from "../../../sdk/text/header.ts";
import { formatId } from "../../../sdk/text/ids.ts";
import type { Host } from "../../host.ts";
import { hasStoredText } from "../../messages/responder.ts";
import type { Entry } from "../../plugins/version.ts";
import { type Field, formatHeaderCell } from "./header-cell.ts";
import { formatReference, type Reference } from "./references.ts";
import type { ExportedRow } from "./sheet.ts";
import { EMPTY_TAG, toTags } from "./tags.ts";

const DYNAMIC_NOTE = "Code makes this text while the game runs. A translation takes the place of that code.";

/** Spaces at either end would be trimmed, and an empty cell stands for no text at all. */
const protectEdges = (text: string): string => text.replace(/^(?=\s|$)|(?<=\s)$/g, EMPTY_TAG);

function cellsOf(
  { bytes, finish }: Draft,
  referenceOf: (id: number) => Reference,
): { source: string; header: string } {
  const header = readHeader(bytes);
  const own = (finish & ~Finish.wrap) === 0;
  const fields: Partial<Record<Field, Reference>> = {
    padding: new DataView(bytes.buffer, bytes.byteOffset).getUint16(HEADER_SIZE - 2),
  };
  for (const field of Object.keys(header) as (keyof Header)[]) {
    if (!(finish & Finish[field]))
      fields[field] = field === "next" ? referenceOf(header.next) : header[field];
  }
  const body = bytes.subarray(HEADER_SIZE, -1);
  // The terminator is written only where leaving it out would mean the game's own ending.
  const isImplied = own || (finish & Finish.ending) !== 0 || hasEnding(body);
  return {
    source: protectEdges(toTags(isImplied ? body : bytes.subarray(HEADER_SIZE))),
    header: formatHeaderCell({ own, wrapping: finish & Finish.wrap ? "wrap" : undefined, fields }),
  };
}

/** A custom message has no vanilla one to lean on, so all but its wrapping is settled now. */
function draftOf(host: Host, entry: Entry): Draft {
  const { bytes, finish } = entry.draft;
  if (!entry.handle) return entry.draft;
  const unwrapped = host.stored({ ...entry, draft: { bytes, finish: finish & ~Finish.wrap } });
  return { bytes: unwrapped.bytes, finish: finish & Finish.wrap };
}

/** Replacements by ID, and then custom messages in the order in which they got their IDs. */
export function rowsOfEntries(host: Host, entries: readonly Entry[]): ExportedRow[] {
  const keys = new Map<number, string>();
  for (const { id: plugin, contents } of host.table.plugins) {
    for (const { id, name } of contents.handles) keys.set(id, `${plugin}:${name}`);
  }
  for (const { id, handle } of host.table.entries)
    if (handle) keys.set(id, `${handle.plugin}:${handle.name}`);
  const referenceOf = (id: number): Reference => keys.get(id) ?? id;

  const replacements = entries.filter(({ handle }) => !handle).sort((a, b) => a.id - b.id);
  const custom = entries.filter(({ handle }) => handle).sort((a, b) => b.id - a.id);
  return [...replacements, ...custom].map((entry) => ({
    id: formatReference(referenceOf(entry.id)),
    plugin: entry.plugin,
    note: entry.dynamic ? DYNAMIC_NOTE : "",
    ...cellsOf(draftOf(host, entry), referenceOf),
    // Without the plugin, the game's own text is better than an empty box.
    ...(!entry.handle && !hasStoredText(entry) && { source: "" }),
  }));
}

/** Each row has its whole header, so the file also works for someone who has not extracted a ROM. */
export const rowsOfVanilla = (messages: ReadonlyMap<number, Uint8Array>): ExportedRow[] =>
  [...messages]
    .sort(([a], [b]) => a - b)
    .map(([id, bytes]) => ({
      id: formatId(id),
      plugin: "",
      note: "",
      ...cellsOf({ bytes, finish: 0 }, (next) => next),
    }));
