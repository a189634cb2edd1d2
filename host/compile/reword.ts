/**
 * Most saves change only the words within one string. Making the same change in the compiled code spares esbuild a
 * pass over the whole plugin. The source map tells where the string starts in both; whatever is in doubt is left to
 * esbuild.
 */
import type { SourceMapSegment } from "@jridgewell/trace-mapping";

/** Compiled code, with the segments of its source map line by line. */
export interface Compiled {
  readonly code: string;
  readonly mappings: readonly (readonly SourceMapSegment[])[];
}

export interface Save {
  /** The file's index among the map's sources. */
  readonly source: number;
  readonly before: string;
  readonly after: string;
}

interface Position {
  readonly line: number;
  readonly column: number;
}

/** A string, or a stretch of a template, that has no escapes and is not empty. A tag may stand before it. */
const LITERAL =
  /(?:[\w$.]+(?=`))?(?<literal>"[^"\\\n]+"|'[^'"\\\n]+'|(?:`[^`\\$]+|\}(?![)\]])[^`\\$/]+)(?:`|\$\{))/y;
/** esbuild counts these as line ends too. */
const ODD_LINE_ENDS = ["\r", "\u2028", "\u2029"];
/** An enum's strings are copied to wherever they are used. */
const ENUM = /\benum\s/;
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

interface Token {
  readonly from: Position;
  /** Each place in the code that comes from it. */
  readonly to: Position[];
}

const compare = (line: number, column: number, other: Position): number =>
  line - other.line || column - other.column;

/** The last token that starts before a place in the source, and where the one after it starts. */
function tokensAround(
  { mappings }: Compiled,
  source: number,
  place: Position,
): { token: Token; next: Position } {
  let token: Token = { from: { line: 0, column: 0 }, to: [] };
  let next = { line: Infinity, column: 0 };
  mappings.forEach((segments, codeLine) => {
    for (const segment of segments) {
      if (segment.length === 1 || segment[1] !== source) continue;
      const line = segment[2];
      const column = segment[3];
      if (compare(line, column, place) >= 0) {
        if (compare(line, column, next) < 0) next = { line, column };
      } else if (compare(line, column, token.from) >= 0) {
        if (compare(line, column, token.from) > 0) token = { from: { line, column }, to: [] };
        token.to.push({ line: codeLine, column: segment[0] });
      }
    }
  });
  return { token, next };
}

/** Moves what stands after the change, on its line of the source and on its line of the code. */
function shift(
  { mappings }: Compiled,
  source: number,
  from: Position,
  to: Position,
  by: number,
): Compiled["mappings"] {
  const isMoved = (segment: SourceMapSegment): boolean =>
    segment.length !== 1 && segment[2] === from.line && segment[1] === source && segment[3] > from.column;
  return mappings.map((segments, line) => {
    if (line !== to.line && !segments.some(isMoved)) return segments;
    return segments.map((segment) => {
      const moved: SourceMapSegment = [...segment];
      if (line === to.line && segment[0] > to.column) moved[0] += by;
      if (moved.length !== 1 && isMoved(segment)) moved[3] += by;
      return moved;
    });
  });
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

/** What esbuild would make of the save, if the save only rewords one line of one string. */
export function reword(compiled: Compiled, save: Save): Compiled | undefined {
  const { code } = compiled;
  const before = save.before.replaceAll("\r\n", "\n");
  const after = save.after.replaceAll("\r\n", "\n");
  if (ODD_LINE_ENDS.some((end) => [code, before, after].some((text) => text.includes(end)))) return undefined;
  if (before === after || ENUM.test(before)) return undefined;

  const changeStart = firstDifference(before, after);
  const change = positionOf(before, changeStart);
  const { token, next } = tokensAround(compiled, save.source, change);
  const tokenStart = offsetOf(before, token.from);
  const [old, now] = [literalAt(before, tokenStart), literalAt(after, tokenStart)];
  if (!old || !now || changeStart <= old.start) return undefined;
  if (!differsOnOneLine(old.text, now.text) || before.slice(old.end) !== after.slice(now.end))
    return undefined;
  // A brace may also end a block, and then what looks like the rest of a template has tokens in it.
  if (compare(next.line, next.column, positionOf(before, old.end)) < 0) return undefined;

  const copies = token.to
    .map((to) => literalAt(code, offsetOf(code, to)))
    .filter((copy) => copy?.text === old.text);
  const [copy] = copies;
  if (!copy || copies.length > 1 || code.endsWith("require(", copy.start)) return undefined;

  const changeInCode = positionOf(code, copy.start + changeStart - old.start);
  return {
    code: code.slice(0, copy.start) + now.text + code.slice(copy.end),
    mappings: shift(compiled, save.source, change, changeInCode, now.text.length - old.text.length),
  };
}
