/** gettext files: `msgctxt` is the ID, `msgid` the source, and comments for the translator hold the rest. */
import { type GetTextTranslation, type GetTextTranslations, po } from "gettext-parser";
import { EztrError } from "../../../sdk/errors.ts";
import {
  checkFormat,
  checkRowCount,
  excerpt,
  type ExportedRow,
  FORMAT_MARK,
  type Row,
  type Sheet,
  type SheetProblem,
  sheetText,
  UNNAMED_LANGUAGE,
} from "./sheet.ts";

const FORMAT_HEADER = "X-Eztr-Format";

function entryOf({
  id,
  source,
  note,
  plugin,
  header,
  translations,
  previousSource,
  fuzzy,
}: ExportedRow): GetTextTranslation {
  const extracted = [note, plugin && `plugin: ${plugin}`, header && `header: ${header}`]
    .filter(Boolean)
    .join("\n");
  const outdated = previousSource !== undefined && {
    flag: "fuzzy",
    previous: `msgid ${JSON.stringify(previousSource)}`,
  };
  return {
    msgctxt: id,
    msgid: source,
    msgstr: [translations?.[0] ?? ""],
    comments: { extracted, ...(fuzzy && { flag: "fuzzy" }), ...outdated },
  };
}

export function writePo(rows: readonly ExportedRow[], languages: readonly string[]): string {
  const [language = UNNAMED_LANGUAGE, another] = languages;
  if (another !== undefined) {
    throw new EztrError(
      "bad-sheet",
      `A PO file holds one language, not ${languages.length}.`,
      "Export to CSV.",
    );
  }
  const entries = rows.map((row) => [row.id, { [row.source]: entryOf(row) }] as const);
  const headers = {
    Language: language === UNNAMED_LANGUAGE ? "" : language,
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=utf-8",
    "Content-Transfer-Encoding": "8bit",
    [FORMAT_HEADER]: FORMAT_MARK,
  };
  const catalogue = { charset: "utf-8", headers, translations: Object.fromEntries(entries) };
  // Unfolded, so that a search finds any sentence.
  return po.compile(catalogue, { foldLength: 0 }).toString();
}

interface Block {
  text: string;
  readonly firstLine: number;
  /** Where its `msgstr` starts. */
  line: number | undefined;
}

/** gettext-parser keeps neither lines nor repeated entries, so it gets one entry at a time. */
function splitEntries(text: string): Block[] {
  const blocks: Block[] = [];
  for (const [index, line] of text.split("\n").entries()) {
    if (/^\s*(#~|$)/.test(line) && !blocks.at(-1)) continue;
    let block = blocks.at(-1);
    if (!block || (block.line !== undefined && /^\s*(#|msgctxt\b|msgid\b)/.test(line))) {
      blocks.push((block = { text: "", firstLine: index + 1, line: undefined }));
    }
    block.text += `${line}\n`;
    if (/^\s*(#~\s*)?msgstr\b/.test(line)) block.line ??= index + 1;
  }
  return blocks;
}

function parseEntry(file: string, { text, firstLine }: Block): GetTextTranslations {
  try {
    return po.parse(text, { validation: true });
  } catch (error) {
    const { lineNumber = 1 } = error as { lineNumber?: number };
    const isUnclosed = String(error).includes("End-of-line");
    const cause = isUnclosed ? "A quote is never closed." : "This is not a PO entry.";
    const remedy =
      'Give each entry a msgctxt, a msgid and a msgstr in quotes, and write a quote inside as \\".';
    const line = firstLine + lineNumber - (isUnclosed ? 2 : 1);
    throw new EztrError("bad-sheet", cause, remedy, { file, line });
  }
}

function rowOf({ msgctxt, msgid, msgstr, comments }: GetTextTranslation, line: number): Row {
  const field = (name: string): string =>
    new RegExp(`^${name}:(.*)$`, "mi").exec(comments?.extracted ?? "")?.[1]?.trim() ?? "";
  return {
    // Without a context, the msgid is the key, as in files that were not exported from here.
    id: (msgctxt ?? msgid).trim(),
    source: msgctxt === undefined ? "" : msgid.trim(),
    plugin: field("plugin"),
    header: field("header"),
    translations: [msgstr[0]?.trim() ?? ""],
    line,
    label: `Line ${line}`,
  };
}

export function readPo(file: string, bytes: Uint8Array): Sheet {
  let language = "";
  const rows: Row[] = [];
  const problems: SheetProblem[] = [];
  const blocks = splitEntries(sheetText(file, bytes));
  checkRowCount(blocks.length, { file });
  for (const block of blocks) {
    const { line = block.firstLine } = block;
    const { translations } = parseEntry(file, block);
    for (const entry of Object.values(translations).flatMap((context) => Object.values(context))) {
      const row = rowOf(entry, line);
      const [text = ""] = row.translations;
      if (row.id === "" && row.source === "") {
        language = /^Language:(.*)$/im.exec(text)?.[1]?.trim() ?? "";
        checkFormat(new RegExp(`^${FORMAT_HEADER}:.*`, "im").exec(text)?.[0] ?? "", { file, line });
      } else if (text !== "" && /\bfuzzy\b/.test(entry.comments?.flag ?? "")) {
        const message = `The translation of ${excerpt(row.id)} is marked as fuzzy, so it is not used.`;
        const remedy = 'Check it, and take the mark ("Needs work") off.';
        problems.push({ code: "fuzzy-translation", severity: "warning", message, remedy, file, line });
        rows.push({ ...row, fuzzy: true });
      } else {
        rows.push(row);
      }
    }
  }
  return { languages: [language || UNNAMED_LANGUAGE], rows, problems };
}
