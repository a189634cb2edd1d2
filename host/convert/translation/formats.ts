import { extname } from "node:path";
import { readCsv, writeCsv } from "./csv.ts";
import { readPo, writePo } from "./po.ts";
import type { ExportedRow, Sheet } from "./sheet.ts";

export interface Format {
  read(file: string, bytes: Uint8Array): Sheet;
  write(rows: readonly ExportedRow[], languages: readonly string[]): string;
}

export const isPo = (file: string): boolean => /^\.pot?$/i.test(extname(file));

export const isTranslationFile = (file: string): boolean => isPo(file) || /^\.[ct]sv$/i.test(extname(file));

export function formatOf(file: string): Format {
  if (isPo(file)) return { read: readPo, write: writePo };
  const delimiter = extname(file).toLowerCase() === ".tsv" ? "\t" : ",";
  return { read: readCsv, write: (rows, languages) => writeCsv(rows, languages, delimiter) };
}
