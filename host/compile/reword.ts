/**
 * Most saves change only the words within one string. Making the same change in the compiled code spares esbuild a
 * pass over the whole plugin. The source map tells where the string starts in both; whatever is in doubt is left to
 * esbuild.
 */
import type { Position, SourceMap } from "./source-map.ts";

export interface Compiled {
  readonly code: string;
  readonly map: SourceMap;
}

interface Save {
  /** The file's index among the map's sources. */
  readonly source: number;
  readonly before: string;
  readonly after: string;
}

/** A string, or a stretch of a template, that has no escapes and is not empty. A tag may stand before it. */
const LITERAL =
  /(?:[\w$.]+(?=`))?(?<literal>"[^"\\\n]+"|'[^'"\\\n]+'|(?:`[^`\\$]+|\}(?![)\]])[^`\\$/]+)(?:`|\$\{))/y;
/** esbuild counts these as line ends too. */
const ODD_LINE_ENDS = ["\r", "\u2028", "\u2029"];
/** An enum's strings are copied to wherever they are used. */
const ENUM = /\benum\s/;
const LITERAL_ENDS = Buffer.from('"`\n');
const COMPARED_AT_ONCE = 1024;

function literalAt(text: string, offset: number): { text: string; start: number; end: number } | undefined {
  LITERAL.lastIndex = offset;
  const literal = LITERAL.exec(text)?.groups?.literal;
  if (literal === undefined) return undefined;
  const end = LITERAL.lastIndex;
  return { text: literal.replace(/^'(.*)'$/, '"$1"'), start: end - literal.length, end };
}

function firstDifference(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.slice(at, at + COMPARED_AT_ONCE) === b.slice(at, at + COMPARED_AT_ONCE)) {
    at += COMPARED_AT_ONCE;
  }
  while (at < a.length && a[at] === b[at]) at++;
  return at;
}

function positionOf(text: string, offset: number): Position {
  let [line, start] = [0, 0];
  for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", start)) {
    line++;
    start = end + 1;
  }
  return { line, column: offset - start };
}

function offsetOf(text: string, { line, column }: Position): number {
  let start = 0;
  for (let left = line; left > 0; left--) start = text.indexOf("\n", start) + 1;
  return start + column;
}

function differsOnOneLine(old: string, now: string): boolean {
  const [oldLines, newLines] = [old.split("\n"), now.split("\n")];
  const closesAlike = old.at(-1) === now.at(-1);
  return (
    closesAlike &&
    oldLines.length === newLines.length &&
    oldLines.filter((line, index) => line !== newLines[index]).length === 1
  );
}

/** A quick look at the bytes that differ, which spares most other saves the decoding of the file and its map. */
export function mayOnlyReword(before: Uint8Array, after: Uint8Array): boolean {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return [before, after].every(
    (bytes) => !bytes.subarray(head, bytes.length - tail).some((byte) => LITERAL_ENDS.includes(byte)),
  );
}

/** What esbuild would make of the save, if the save only rewords one line of one string. */
export function reword({ code, map }: Compiled, save: Save): Compiled | undefined {
  const before = save.before.replaceAll("\r\n", "\n");
  const after = save.after.replaceAll("\r\n", "\n");
  if (ODD_LINE_ENDS.some((end) => [code, before, after].some((text) => text.includes(end)))) return undefined;
  if (before === after || ENUM.test(before)) return undefined;

  const changeStart = firstDifference(before, after);
  const change = { source: save.source, ...positionOf(before, changeStart) };
  const token = map.tokenBefore(change);
  const tokenStart = offsetOf(before, token.start);
  const [old, now] = [literalAt(before, tokenStart), literalAt(after, tokenStart)];
  if (!old || !now || changeStart <= old.start) return undefined;
  if (!differsOnOneLine(old.text, now.text) || before.slice(old.end) !== after.slice(now.end))
    return undefined;
  // A brace may also end a block, and then what looks like the rest of a template has tokens in it.
  if (map.hasTokenIn(change, positionOf(before, old.end))) return undefined;

  const copies = token.inCode
    .map((to) => literalAt(code, offsetOf(code, to)))
    .filter((copy) => copy?.text === old.text);
  const [copy] = copies;
  if (!copy || copies.length > 1 || code.endsWith("require(", copy.start)) return undefined;

  const changeInCode = positionOf(code, copy.start + changeStart - old.start);
  return {
    code: code.slice(0, copy.start) + now.text + code.slice(copy.end),
    map: map.widened(change, changeInCode, now.text.length - old.text.length),
  };
}
