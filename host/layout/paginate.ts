/** Fills lines and pages with words. */
import { Code, controlCode, type Token } from "../../sdk/text/codes.ts";
import type { Load, SourceLine } from "./boxes.ts";
import { GEOMETRY } from "./generated/boxes.ts";
import { centringOffset, overflowOf } from "./measure.ts";
import { add, MARGIN, NOTHING, type Size, startsSentence, type Word, wordsOf } from "./words.ts";

/** The room on a page. */
export interface Frame extends Load {
  readonly lines: number;
  readonly indent: number;
  readonly centred: boolean;
}

interface Filled {
  readonly tokens: readonly Token[];
  /** The index of the first word that was left out. */
  readonly end: number;
  /** The index of the first word of each line. */
  readonly lineStarts: readonly number[];
}

export const codeToken = (byte: number): Token => ({
  offset: -1,
  byte,
  code: controlCode(byte),
  argument: 0,
  size: 1,
});

function fitsLine({ indent, centred }: Frame, size: Size, margin = 0): boolean {
  const x = GEOMETRY.originX + indent + (centred ? centringOffset(size) : 0);
  return overflowOf(x, size.ink + margin) === 0;
}

const fitsLoad = (frame: Frame, { decoded, glyphs }: Load): boolean =>
  decoded <= frame.decoded && glyphs <= frame.glyphs;

const LINE_CODE: Size = { ...NOTHING.size, decoded: 1 };

/** Only the writer's own indent is kept at the start of a line, and only while the word fits after it. */
function indentOf(words: readonly Word[], index: number, frame: Frame): Word["gap"] {
  const word = words[index];
  if (!word || (index > 0 && !word.opener)) return NOTHING;
  const size = add(word.gap.size, word.body.size);
  return fitsLine(frame, size) && fitsLoad(frame, size) ? word.gap : NOTHING;
}

/** The index after the last word of the line that begins at `start`. */
function lineEnd(words: readonly Word[], start: number, frame: Frame): number {
  let size = indentOf(words, start, frame).size;
  let end = start;
  for (
    let index = start, word = words[index];
    word && (index === start || !word.opener);
    word = words[++index]
  ) {
    size = add(index === start ? size : add(size, word.gap.size), word.body.size);
    if (!fitsLine(frame, size)) return end;
    if (index === start || fitsLine(frame, size, MARGIN)) end = index + 1;
    if (!words[index + 1] || words[index + 1]?.opener) return index + 1;
  }
  return end;
}

/** Puts as many of the words from `start` up to `stop` on a page as it holds. */
function fill(words: readonly Word[], start: number, stop: number, frame: Frame): Filled {
  const tokens: Token[] = [];
  const lineStarts: number[] = [];
  let load = NOTHING.size;
  let end = start;
  for (let endOfLine = start, word = words[end]; word && end < stop; word = words[++end]) {
    const startsLine = end === endOfLine;
    if (startsLine) endOfLine = lineEnd(words, end, frame);
    if (startsLine && (lineStarts.length >= frame.lines || endOfLine === end)) break;

    const gap = startsLine ? indentOf(words, end, frame) : word.gap;
    const breaks = startsLine && end > start;
    load = add(add(breaks ? add(load, LINE_CODE) : load, gap.size), word.body.size);
    if (!fitsLoad(frame, load)) break;
    if (startsLine) lineStarts.push(end);
    if (breaks) tokens.push(word.opener ?? codeToken(Code.NEWLINE));
    tokens.push(...gap.tokens, ...word.body.tokens);
  }
  return { tokens, end, lineStarts };
}

const between = (after: number, before: number): number[] =>
  Array.from({ length: Math.max(before - after - 1, 0) }, (_, step) => after + 1 + step);

/** Where a full page ends: after a sentence, unless that leaves it short and the next one is cut all the same. */
function pageEnd(words: readonly Word[], start: number, page: Filled, frame: Frame): number {
  const sentence = between(start, page.end + 1).findLast((index) => startsSentence(words, index));
  if (sentence === undefined) return page.end;
  if (sentence > (page.lineStarts[1] ?? start)) return sentence;
  const { end } = fill(words, sentence, words.length, frame);
  const whole =
    end === words.length || between(sentence, end + 1).some((index) => startsSentence(words, index));
  return whole ? sentence : page.end;
}

/** Where to end a page that could hold all that is left, so that the options get the end of their question. */
function questionStart(words: readonly Word[], start: number, page: Filled, last: Frame): number {
  const places = between(start, words.length);
  const sentences = places.filter((index) => startsSentence(words, index));
  const fitsLast = (index: number): boolean => fill(words, index, words.length, last).end === words.length;
  return [...sentences, ...page.lineStarts.slice(1), ...places].find(fitsLast) ?? words.length;
}

const isEmpty = (word: Word | undefined): boolean => word?.body.tokens.length === 0;

/**
 * Lays lines out on as many pages as they need. The last page has the frame `last`, which is smaller than
 * `frame` when options must follow the text; that page may then be empty.
 */
export function paginate(lines: readonly SourceLine[], frame: Frame, last = frame): (readonly Token[])[] {
  const words = wordsOf(lines, (size, margin) => fitsLine(frame, size, margin) && fitsLoad(frame, size));
  const pages = [];
  for (let start = 0; ;) {
    const rest = fill(words, start, words.length, last);
    if (rest.end === words.length) return [...pages, rest.tokens];

    const page = fill(words, start, words.length, frame);
    const end =
      page.end === words.length
        ? questionStart(words, start, page, last)
        : pageEnd(words, start, page, frame);
    // Empty lines at a page break would only push the text off centre.
    let stop = end;
    while (stop > start && isEmpty(words[stop - 1])) stop--;
    if (stop > start) pages.push(fill(words, start, stop, frame).tokens);
    for (start = end; isEmpty(words[start]);) start++;
    if (start === words.length && last === frame && pages.length > 0) return pages;
  }
}
