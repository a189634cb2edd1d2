import { CsvError, parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { EztrError } from "../../../sdk/errors.ts";
import { languageOfColumn } from "./languages.ts";
import {
  type Cells,
  checkFormat,
  checkRowCount,
  type ExportedRow,
  FORMAT_MARK,
  type Row,
  type Sheet,
  type SheetProblem,
  sheetText,
  UNNAMED_LANGUAGE,
} from "./sheet.ts";
import { EMPTY_TAG } from "./tags.ts";

const DELIMITERS = [",", ";", "\t", "|"];
/** How far down the row of column titles may stand. */
const MAX_TITLE_LINES = 50;
const MAX_COLUMNS = 1024;
const MAX_TITLE_LENGTH = 100;

type CellName = Exclude<keyof Cells, "fuzzy">;

const TITLES: Readonly<Record<CellName | "note", RegExp>> = {
  id: /^((text|message|msg)[ _-]?)?id$/i,
  source: /^(source|original)([ _-]?text)?$/i,
  plugin: /^plugin$/i,
  header: /^header( ?\(.*\))?$/i,
  note: /^(note|comment|context|speaker|status)s?$/i,
};

/** A cell that would run as a formula, or become a number, a date or a truth value. */
const TEMPTS_SPREADSHEET = /^(?:[=+\-@'#]|[$¥(.]*\d|[a-z]{3,9}\W+\d[\W\d]*$|(?:true|false)$)/i;
/** With the wrong separator or without regard to quotes, a spreadsheet starts a cell at each of these. */
const FORMULA_INSIDE = /(?<=[;\t\n])(?=[ "]*[=+\-@])/g;
const FORMULA_START = /^\s*[=+\-@]/;

const guardText = (text: string): string =>
  (TEMPTS_SPREADSHEET.test(text) ? EMPTY_TAG : "") + text.replace(FORMULA_INSIDE, EMPTY_TAG);

/** For cells that have no tags. A plugin's name may start with anything. */
const guardName = (text: string): string =>
  (FORMULA_START.test(text) ? EMPTY_TAG : "") + text.replace(FORMULA_INSIDE, EMPTY_TAG);

function noteOf({ note, previousSource, fuzzy }: ExportedRow): string {
  const changed = previousSource !== undefined && `CHECK: the source has changed. It was: ${previousSource}`;
  return [fuzzy && "CHECK: this was marked as fuzzy.", changed, note].filter(Boolean).join(" ");
}

/** UTF-8 with a byte-order mark, without which Excel garbles accents. */
export function writeCsv(
  rows: readonly ExportedRow[],
  languages: readonly string[],
  delimiter = ",",
): string {
  const records = rows.map((row) => [
    guardName(row.id),
    guardText(row.source),
    ...languages.map((_language, column) => guardText(row.translations?.[column] ?? "")),
    ...[noteOf(row), row.plugin, row.header].map(guardName),
  ]);
  const translations = languages.map((name) =>
    guardName(name === UNNAMED_LANGUAGE ? name : `translation (${name})`),
  );
  const titles = ["id", "source", ...translations, "note", "plugin", `header (${FORMAT_MARK})`];
  return stringify([titles, ...records], {
    bom: true,
    delimiter,
    record_delimiter: "windows",
    quoted_match: /[\n;]/,
  });
}

interface CsvRecord {
  readonly cells: readonly string[];
  readonly line: number;
}

/** A spreadsheet in which whole columns were formatted may save a million empty rows at the end. */
function withoutEmptyEnd(text: string, delimiter: string): string {
  let end = text.length;
  while (end > 0 && `${delimiter}\n `.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

function parseRecords(file: string, text: string, delimiter: string, firstLine: number): CsvRecord[] {
  const records: CsvRecord[] = [];
  let line = firstLine;
  const collect = (cells: string[]): null => {
    records.push({ cells: cells.map((cell) => cell.trim()), line });
    checkRowCount(records.length, { file, line });
    line += cells.join("").split("\n").length;
    return null;
  };
  try {
    // csv-parse cannot trim around quotes and forgive a stray quote at once.
    const options = { delimiter, record_delimiter: "\n", relax_column_count: true, relax_quotes: true };
    parse(withoutEmptyEnd(text, delimiter), { ...options, ltrim: delimiter !== "\t", on_record: collect });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const remedy = 'Put quotes around the whole cell, and write a quote inside it as "".';
    throw new EztrError("bad-sheet", "A quote in this row is never closed.", remedy, { file, line });
  }
  return records;
}

/** The row of column titles shows which separator the file has, and where any title above it ends. */
function findTable(file: string, text: string): { records: CsvRecord[]; firstRow: number } {
  let offset = 0;
  for (const [index, line] of text.split("\n", MAX_TITLE_LINES).entries()) {
    const delimiter = DELIMITERS.find((candidate) => {
      const titles = line.split(candidate, MAX_COLUMNS).map((title) => title.replaceAll('"', "").trim());
      return titles.length > 1 && titles.some((title) => TITLES.id.test(title));
    });
    if (delimiter !== undefined) {
      return { records: parseRecords(file, text.slice(offset), delimiter, index + 1), firstRow: index + 1 };
    }
    offset += line.length + 1;
  }
  const remedy = "Start the table with the titles id, source and translation, as `eztr export` does.";
  throw new EztrError("bad-sheet", 'No column has the title "id".', remedy, { file, line: 1 });
}

interface Columns {
  readonly cells: Readonly<Record<CellName, number>>;
  readonly languages: readonly { readonly name: string; readonly index: number }[];
  readonly ignored: readonly string[];
}

function findColumns(file: string, { cells: titles, line }: CsvRecord, body: readonly CsvRecord[]): Columns {
  const refuse = (cause: string, remedy: string): EztrError =>
    new EztrError("bad-sheet", cause, remedy, { file, line });
  const indexOf = (name: CellName): number => {
    const [first, second] = titles.filter((title) => TITLES[name].test(title));
    if (second === undefined) return first === undefined ? -1 : titles.indexOf(first);
    throw refuse(`The columns "${first ?? ""}" and "${second}" mean the same.`, "Rename or remove one.");
  };
  const cells = {
    id: indexOf("id"),
    source: indexOf("source"),
    plugin: indexOf("plugin"),
    header: indexOf("header"),
  };
  checkFormat(titles[cells.header] ?? "", { file, line });

  const others = titles
    .slice(0, MAX_COLUMNS)
    .map((title, index) => ({ title, index, name: languageOfColumn(title) }))
    .filter(({ title }) => title !== "" && !Object.values(TITLES).some((pattern) => pattern.test(title)));
  const filled = others.filter(({ index }) => body.some((record) => record.cells[index]));
  const named = others.filter(({ name }) => name !== undefined);
  if (named.length === 0 && others.length !== 1) {
    throw refuse("No column holds the translation.", 'Give one the title "translation".');
  }
  const candidates = named.length > 0 ? named : others;
  const used = candidates.filter((column) => filled.includes(column));
  const languages = (used.length > 0 ? used : candidates.slice(0, 1)).map(
    ({ title, name = title, index }) => ({
      name,
      index,
    }),
  );
  if (new Set(languages.map(({ name }) => name.toLowerCase())).size < languages.length) {
    throw refuse("Two columns hold the same language.", 'Name each, as in "translation (Deutsch)".');
  }
  const ignored = filled.filter((column) => !candidates.includes(column)).map(({ title }) => title);
  return { cells, languages, ignored };
}

/** An apostrophe is how one tells a spreadsheet that a cell is no formula, and some save it too. */
const unguardText = (cell = ""): string => cell.replace(/^'(?=[=+\-@])/, "");
const unguardName = (cell = ""): string => cell.replace(/^'/, "").replaceAll(EMPTY_TAG, "");

/** Reads a table as Excel, LibreOffice, Google Sheets or a text editor saves it. */
export function readCsv(file: string, bytes: Uint8Array): Sheet {
  const { records, firstRow } = findTable(file, sheetText(file, bytes));
  const [first, ...body] = records;
  const titles = {
    cells: first?.cells.map((title) => title.slice(0, MAX_TITLE_LENGTH).normalize("NFKC")) ?? [],
    line: firstRow,
  };
  const { cells: at, languages, ignored } = findColumns(file, titles, body);
  const problems = ignored.map((title): SheetProblem => ({
    code: "unknown-column",
    severity: "warning",
    message: `The column "${title}" is not used.`,
    remedy: `If it is a language, call it "translation (${title})". If not, call it "notes".`,
    file,
    line: titles.line,
  }));

  const rows: Row[] = [];
  for (const [index, { cells, line }] of body.entries()) {
    const label = `Row ${firstRow + 1 + index}`;
    if (cells.every((cell) => cell === "") || TITLES.id.test(cells[at.id] ?? "")) continue;
    if (cells.slice(titles.cells.length).some((cell) => cell !== "")) {
      const message = `${label} has more cells than there are titles.`;
      const remedy = "Put quotes around text that has the separator in it.";
      problems.push({ code: "bad-sheet", severity: "error", message, remedy, file, line });
      continue;
    }
    rows.push({
      id: unguardName(cells[at.id]),
      source: unguardText(cells[at.source]),
      plugin: unguardName(cells[at.plugin]),
      header: unguardName(cells[at.header]),
      translations: languages.map((language) => unguardText(cells[language.index])),
      line,
      label,
    });
  }
  return { languages: languages.map(({ name }) => name), rows, problems };
}
