/** Turns the rows of a file into messages, and finds what is wrong with them. */
import { EztrError } from "../../../sdk/errors.ts";
import { Finish } from "../../../sdk/plugin/registry.ts";
import { concatBytes } from "../../../sdk/text/bytes.ts";
import { Code, CONTENT_SIZE, findEnd, HEADER_SIZE } from "../../../sdk/text/codes.ts";
import { hasEnding } from "../../../sdk/text/ending.ts";
import { buildMessage, DEFAULT_HEADER, type Header } from "../../../sdk/text/header.ts";
import { problemFrom, type Severity } from "../../problems/problem.ts";
import { formatOf } from "./formats.ts";
import { DEFAULT_FIELDS, type HeaderCell, parseHeaderCell } from "./header-cell.ts";
import { formatReference, parseReference, type Reference } from "./references.ts";
import type { CompiledMessage, CompiledText, Translation } from "./runtime.ts";
import { excerpt, isRemark, MAX_CELL_LENGTH, type Row, type SheetProblem } from "./sheet.ts";
import { keepStructure } from "./structure.ts";
import { fromTags } from "./tags.ts";

const MAX_ERRORS = 100;
const MAX_WARNINGS = 500;
/** What Excel, LibreOffice and Google Sheets leave of a sentence that starts with = + - or @. */
const FORMULA_ERROR = /^(#(NAME\?|ERROR!|VALUE!|REF!|N\/A|NOM ?\?|¿NOMBRE\?|NOME\?)|Err ?:5\d\d|=[+-].*)$/s;

const tooLong = (): EztrError =>
  new EztrError(
    "message-too-long",
    `The text takes more than the ${CONTENT_SIZE} bytes that a message holds.`,
    "Shorten it.",
  );

function readText(cell: string): Uint8Array {
  if (cell.length > MAX_CELL_LENGTH) throw tooLong();
  return fromTags(cell);
}

function refuseFormula(cell: string): void {
  if (!FORMULA_ERROR.test(cell)) return;
  const remedy = "Type the text again with {} in front, which stands for nothing.";
  throw new EztrError(
    "formula",
    `A spreadsheet took this text for a formula, and left "${excerpt(cell)}".`,
    remedy,
  );
}

function terminated(content: Uint8Array): Uint8Array {
  const end = findEnd(content);
  if (end >= 0 && end < content.length - 1) {
    throw new EztrError("bad-tag", "The text goes on after {end}.", "Remove the tag, or move it to the end.");
  }
  const whole = end < 0 ? concatBytes([content, [Code.END]]) : content;
  if (whole.length > CONTENT_SIZE) throw tooLong();
  if (findEnd(whole) >= 0) return whole;
  throw new EztrError("bad-tag", "The last code lacks its argument.", "Write it by name, as in {delay 20}.");
}

function compileText(content: Uint8Array, { own, fields }: HeaderCell, wrap: boolean): CompiledText {
  const values = { ...DEFAULT_FIELDS };
  let finish = wrap ? Finish.wrap : 0;
  for (const field of Object.keys(DEFAULT_HEADER) as (keyof Header)[]) {
    const value = fields[field];
    if (typeof value === "number") values[field] = value;
    if (value === undefined && !own) finish |= Finish[field];
  }
  if (!own && !hasEnding(content)) finish |= Finish.ending;
  const message = Buffer.from(buildMessage(values, terminated(content)));
  message.writeUint16BE(Number(fields.padding ?? values.padding), HEADER_SIZE - 2);
  return { base64: message.toString("base64"), finish };
}

type Report = (error: EztrError, severity: Severity, column?: number) => void;

/** Reports an `EztrError` in place of throwing it. */
function attempt<Result>(work: () => Result, onError: (error: EztrError) => void): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof EztrError)) throw error;
    onError(error);
    return undefined;
  }
}

function compileRow(row: Row, target: Reference, report: Report): CompiledMessage {
  const written = parseHeaderCell(row.header);
  const header = typeof target === "string" ? { ...written, own: true } : written;
  const { own, wrapping, fields } = header;
  // Where the source is only there to be read, a character that the game lacks does no harm.
  const isExported = row.plugin !== "";
  const source = isExported
    ? readText(row.source)
    : attempt(
        () => readText(row.source),
        () => undefined,
      );
  const original = (content: Uint8Array): CompiledText => compileText(content, header, wrapping === "wrap");

  const translate = (cell: string, column: number): CompiledText => {
    const content = readText(cell);
    if (cell !== row.source) refuseFormula(cell);
    if (!source || row.source === "") return compileText(content, header, wrapping !== "nowrap");
    if (Buffer.compare(content, source) === 0) return original(source);
    const kept = keepStructure(source, content, own);
    for (const warning of kept.warnings) report(warning, "warning", column);
    return compileText(kept.content, header, wrapping !== "nowrap");
  };
  const texts = row.translations.map((cell, column) => {
    const onError = (error: EztrError): void => report(error, "error", column);
    return (cell === "" || row.fuzzy ? null : attempt(() => translate(cell, column), onError)) ?? null;
  });
  return {
    target,
    line: row.line,
    next: typeof fields.next === "string" ? fields.next : undefined,
    texts,
    fallback: source && isExported && row.source !== "" ? original(source) : undefined,
  };
}

/** In the order of the file, and no more than anyone would read. */
function digest(problems: readonly SheetProblem[], file: string): SheetProblem[] {
  const sorted = problems.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
  const errors = sorted.filter(({ severity }) => severity === "error");
  const warnings = sorted.filter(({ severity }) => severity === "warning");
  const hidden = new Set([...errors.slice(MAX_ERRORS), ...warnings.slice(MAX_WARNINGS)]);
  const shown = sorted.filter((problem) => !hidden.has(problem));
  const line = warnings[MAX_WARNINGS]?.line;
  if (line === undefined) return shown;
  const message = `There are ${warnings.length - MAX_WARNINGS} more warnings from this line on.`;
  const remedy = "Mend those above to see them.";
  return [...shown, { code: "more-warnings", severity: "warning", message, remedy, file, line }];
}

/** Reads a CSV or PO file. It throws only where no row can be read. */
export function compileTranslation(
  file: string,
  bytes: Uint8Array,
): { translation: Translation; problems: SheetProblem[] } {
  const { languages, rows, problems: sheetProblems } = formatOf(file).read(file, bytes);
  const problems = [...sheetProblems];
  const messages = new Map<Reference, CompiledMessage>();
  const overrides = new Set<string>();
  let errors = 0;

  for (const row of rows.filter((candidate) => !isRemark(candidate))) {
    const report: Report = (error, severity, column) => {
      const language = column !== undefined && languages.length > 1 ? `, ${languages[column] ?? ""}` : "";
      const message = `${row.label}${language}: ${error.message}`;
      const text = column === undefined ? undefined : row.translations[column]?.slice(0, CONTENT_SIZE);
      problems.push({ ...problemFrom(error, "", severity), message, file, line: row.line, text });
      if (severity === "error") errors++;
    };
    const add = (): void => {
      const target = parseReference(row.id);
      const first = messages.get(target);
      if (first) {
        const cause = `${formatReference(target)} is already on line ${first.line}, so this text is not used.`;
        report(new EztrError("duplicate-message", cause, "Remove one of the two."), "warning");
        return;
      }
      messages.set(target, compileRow(row, target, report));
      if (row.plugin !== "") overrides.add(row.plugin);
    };
    attempt(add, (error) => report(error, "error"));
    if (errors >= MAX_ERRORS) break;
  }
  return {
    translation: { file, languages, overrides: [...overrides], messages: [...messages.values()] },
    problems: digest(problems, file),
  };
}
