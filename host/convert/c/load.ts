import type { Problem } from "../../problems/problem.ts";
import { type Inputs, readText } from "../inputs.ts";
import { warning } from "../warning.ts";
import { escapeBareQuotes } from "./bare-quotes.ts";
import { CFiles } from "./files.ts";
import { Program } from "./program.ts";

export interface Loaded {
  readonly program: Program;
  /** The .c files that are no C, but dumps with no function around them. */
  readonly dumpFiles: readonly string[];
  readonly problems: readonly Problem[];
}

const OUTSIDE_SRC = {
  code: "outside-src",
  message: "This file registers text, but lies outside the mod's src folder, so it is left out.",
  remedy: "To import it too, name it after the mod's folder.",
};

const STARTS_DUMP = /^[ \t]*(EZTR_Basic_ReplaceText\(|MsgBuffer( \(FULL\))?:)[ \t]*$/m;
/** A block, a macro, or a comment that the dumps may be in. */
const ONLY_IN_C = /^[^"\r\n]*(\{|\/\*)|^[ \t]*#[ \t]*define/m;

const isDumpFile = (text: string): boolean =>
  text.startsWith("// eztr-ts dump file") || (STARTS_DUMP.test(text) && !ONLY_IN_C.test(text));

/** Reads and links the C files. `onProgress` hears which share of them is done. */
export function loadProgram(
  { sources, headers, strays }: Inputs,
  onProgress: (fraction: number) => void,
): Loaded {
  const files = new CFiles(headers);
  const texts = sources.map((path) => ({ path, text: readText(path) }));
  const dumps = new Set(texts.filter(({ text }) => isDumpFile(text)));
  const code = texts
    .filter((file) => !dumps.has(file))
    .map(({ path, text }) => ({ path, ...escapeBareQuotes(path, text) }));
  const opened = code.map(({ path, text }) => files.open(path, text));
  const program = new Program(opened, files.findInclude, (index) => onProgress(index / opened.length));
  const leftOut = strays.filter((path) => !files.isOpen(path) && /\bEZTR_Basic_\w+ ?\(/.test(readText(path)));
  return {
    program,
    // Bare calls that an init function includes are C after all.
    dumpFiles: [...dumps].map(({ path }) => path).filter((path) => !files.isOpen(path)),
    problems: [
      ...code.flatMap(({ problems }) => problems),
      ...leftOut.map((file) => warning(OUTSIDE_SRC, { file })),
    ],
  };
}
