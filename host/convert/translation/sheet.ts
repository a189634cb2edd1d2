/** What CSV and PO files have in common: rows of text, not yet understood. */
import { isUtf8 } from "node:buffer";
import { EztrError, type SourceLocation } from "../../../sdk/errors.ts";
import { decodeFile } from "../../files/decode.ts";
import type { Problem } from "../../problems/problem.ts";

const FORMAT_VERSION = 1;
/** The whole game in ten languages is about 10 MB. */
const MAX_FILE_MB = 32;
/** Far more than a message of 1269 tags. */
export const MAX_CELL_LENGTH = 50_000;

/** The game has room for 20,000 messages. */
const MAX_ROWS = 50_000;
const EXCERPT_LENGTH = 60;

/** How .xlsx and .ods files start, and old .xls files. */
// eslint-disable-next-line no-control-regex -- these are the signatures
const WORKBOOK_START = /^(PK\x03\x04|\xd0\xcf\x11\xe0)/;

/** The name of a language that the file does not name. */
export const UNNAMED_LANGUAGE = "translation";

/** One message. A cell that is absent is empty. */
export interface Cells {
  readonly id: string;
  readonly source: string;
  /** The plugin that the source came from; empty for the game's own text. */
  readonly plugin: string;
  readonly header: string;
  /** Whether a PO file marks its translation as needing work. */
  readonly fuzzy?: boolean | undefined;
}

export interface ExportedRow extends Cells {
  readonly note: string;
  /** Those that were carried over from an earlier file, by language. */
  readonly translations?: readonly string[];
  /** The source that they were made from, if it has changed since. */
  readonly previousSource?: string | undefined;
}

export interface Row extends Cells {
  /** One for each of the sheet's languages. */
  readonly translations: readonly string[];
  readonly line: number;
  /** What the translator's program calls this place, such as "Row 12". */
  readonly label: string;
}

/** A heading or a total that someone put between the messages. */
export const isRemark = ({ id, translations, plugin }: Row): boolean =>
  /^(#|\/\/)/.test(id) || (plugin === "" && !/^\d|:\S/.test(id) && translations.every((cell) => cell === ""));

export type SheetProblem = Omit<Problem, "plugin">;

export interface Sheet {
  readonly languages: readonly string[];
  readonly rows: readonly Row[];
  readonly problems: readonly SheetProblem[];
}

/** As much of a cell as a problem needs to show. */
export const excerpt = (cell: string): string =>
  cell.length > EXCERPT_LENGTH ? `${cell.slice(0, EXCERPT_LENGTH)}…` : cell;

export function checkRowCount(count: number, location: SourceLocation): void {
  if (count > MAX_ROWS)
    throw new EztrError("file-too-large", `The file has over ${MAX_ROWS} rows.`, "Split it.", location);
}

/** Goes into every exported file. */
export const FORMAT_MARK = `format ${FORMAT_VERSION}`;

/** A file without the mark, such as one written by hand, is taken to be of today's format. */
export function checkFormat(mark: string, location: SourceLocation): void {
  const version = Number(/format (\d+)/i.exec(mark)?.[1] ?? FORMAT_VERSION);
  if (version <= FORMAT_VERSION) return;
  throw new EztrError(
    "newer-format",
    `The file has format ${version}.`,
    "Update eztr-ts to read it.",
    location,
  );
}

/** An accented letter or a curly quote in UTF-8, with each byte taken as one character. */
const UTF8_CHARACTER = /[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]/;

/** Text pasted from another program can leave a file in two encodings, and either reading would garble some of it. */
function refuseMixedEncodings(file: string, bytes: Uint8Array): void {
  const raw = Buffer.from(bytes).toString("latin1");
  if (!UTF8_CHARACTER.test(raw)) return;
  const line = 1 + raw.split(/\r\n?|\n/).findIndex((text) => !isUtf8(Buffer.from(text, "latin1")));
  const cause = "This line is not UTF-8, but other text in the file is.";
  const remedy = "Type its accented letters again, and save the file as UTF-8.";
  throw new EztrError("mixed-encodings", cause, remedy, { file, line });
}

/** The file's text, with every line ending in "\n". */
export function sheetText(file: string, bytes: Uint8Array): string {
  if (bytes.length > MAX_FILE_MB * 2 ** 20) {
    throw new EztrError("file-too-large", `The file is over ${MAX_FILE_MB} MB.`, "Split it.", { file });
  }
  const { text, encoding } = decodeFile(bytes);
  if (WORKBOOK_START.test(text)) {
    const remedy = 'Open it in your spreadsheet program, and save it as "CSV UTF-8".';
    throw new EztrError("bad-sheet", "This is a workbook, whatever its name says.", remedy, { file });
  }
  if (text.trim() === "") {
    throw new EztrError(
      "bad-sheet",
      "The file is empty.",
      "Save it again, or start one with `eztr export`.",
      { file },
    );
  }
  if (encoding === "windows-1252") refuseMixedEncodings(file, bytes);
  return text.replace(/\r\n?/g, "\n");
}
