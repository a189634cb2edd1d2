import { formatReference, parseReference } from "./references.ts";
import { type ExportedRow, isRemark, type Row, type Sheet } from "./sheet.ts";
import { EMPTY_TAG } from "./tags.ts";

const withoutGuards = (text: string): string => text.replaceAll(EMPTY_TAG, "");

const GONE_NOTE = "CHECK: the source no longer has this message.";

/** For a new export to start with the translations of an earlier one. None is dropped, even if its message is gone. */
export function carryOver(rows: readonly ExportedRow[], earlier: Sheet): ExportedRow[] {
  const translated = new Map<string, Row>();
  for (const row of earlier.rows.filter((row) => !isRemark(row) && row.translations.some(Boolean))) {
    const id = formatReference(parseReference(row.id));
    if (!translated.has(id)) translated.set(id, row);
  }
  const current = rows.map((row) => {
    const old = translated.get(row.id);
    translated.delete(row.id);
    const hasChanged = old && old.source !== "" && withoutGuards(old.source) !== withoutGuards(row.source);
    const previousSource = hasChanged ? old.source : undefined;
    return { ...row, translations: old?.translations, fuzzy: old?.fuzzy, previousSource };
  });
  return [...current, ...Array.from(translated.values(), (row) => ({ ...row, note: GONE_NOTE }))];
}
