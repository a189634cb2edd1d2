/** Breaks text into lines and pages that the game can show. */
import { concatBytes } from "../../sdk/text/bytes.ts";
import { Code, type Token } from "../../sdk/text/codes.ts";
import type { Header } from "../../sdk/text/header.ts";
import {
  isBlank,
  isLineCode,
  isVisible,
  leavesQuickText,
  loadOf,
  optionCount,
  type SourceBox,
  splitBoxes,
  splitLines,
  withCloser,
} from "./boxes.ts";
import { GEOMETRY, LIMITS } from "./generated/boxes.ts";
import { cellsOf, iconIndent, isCentred, isColour } from "./measure.ts";
import { codeToken, type Frame, paginate } from "./paginate.ts";
import { placeLines, settingOf } from "./place.ts";
import { widestValues } from "./values.ts";

type Tokens = readonly Token[];

const LINES = LIMITS.lineCodesPerBox + 1;
const FEWEST_CHOICE_LINES = 3;
/** Kept free on every page: the longest closing code, and quick text switched on and off again. */
const RESERVED_BYTES = 5;

const NEWLINE = codeToken(Code.NEWLINE);
const BOX_BREAK = codeToken(Code.BOX_BREAK);

function fits(header: Header, box: SourceBox): boolean {
  const { decoded, glyphs } = loadOf(withCloser(box));
  if (decoded > LIMITS.decodedBytesPerBox || glyphs > LIMITS.glyphsPerBox) return false;
  const lines = placeLines(settingOf(header, box, widestValues), box, widestValues);
  return lines.length <= LINES && lines.every(({ overflow }) => overflow === 0);
}

interface Choice {
  readonly question: Tokens;
  /** With the codes just before them, such as their colour. */
  readonly options: Tokens;
  readonly onOwnLine: boolean;
}

function splitChoice(tokens: Tokens): Choice | undefined {
  const code = tokens.findIndex((token) => optionCount(token) > 0);
  if (code < 0) return undefined;
  const before = tokens.slice(0, code).findLastIndex((token) => isLineCode(token) || isVisible(token));
  const onOwnLine = tokens[before]?.code?.class === "line";
  return {
    question: tokens.slice(0, onOwnLine ? before : before + 1),
    options: [...tokens.slice(before + 1, code).filter((token) => !isBlank(token)), ...tokens.slice(code)],
    onOwnLine,
  };
}

/** Gives the options lines of their own, and the box the three lines that the cursor expects. */
function placeOptions(tokens: Tokens): Tokens {
  const choice = splitChoice(tokens);
  if (!choice || choice.onOwnLine) return tokens;
  const { question, options } = choice;
  const short = splitLines(options).length === FEWEST_CHOICE_LINES - 1;
  return question.length > 0 || short ? [...question, NEWLINE, ...options] : tokens;
}

/** The most that the game indents a line of the question by, on the page with the options. */
function questionIndent({ question, options }: Choice, forIcon: number): number {
  if (options.some((token) => optionCount(token) === 3)) return forIcon + GEOMETRY.threeChoiceIndent;
  // It takes the line after a carriage return for an option.
  const returns = question.some(({ byte }) => byte === Code.CARRIAGE_RETURN);
  return Math.max(forIcon, returns ? GEOMETRY.twoChoiceIndent : 0);
}

function paginateChoice(choice: Choice, frame: Frame): Tokens[] {
  const { question, options } = choice;
  const { decoded, glyphs } = loadOf([NEWLINE, ...options]);
  const pages = paginate(splitLines(question), frame, {
    ...frame,
    lines: LINES - splitLines(options).length,
    indent: questionIndent(choice, frame.indent),
    decoded: frame.decoded - decoded,
    glyphs: frame.glyphs - glyphs,
  });
  const asked = pages.pop() ?? [];
  return [...pages, placeOptions(asked.length > 0 ? [...asked, NEWLINE, ...options] : options)];
}

/** The same text on pages that fit. */
function reflow(header: Header, { tokens, closer }: SourceBox): SourceBox[] {
  const frame: Frame = {
    lines: LINES,
    indent: iconIndent(header),
    centred: isCentred(header),
    decoded: LIMITS.decodedBytesPerBox - RESERVED_BYTES,
    glyphs: LIMITS.glyphsPerBox,
  };
  // The game's own text pads a box with line codes before BOX_BREAK2. A plain break without them looks the same.
  const padded = closer?.byte === Code.BOX_BREAK2;
  const text = padded ? tokens.slice(0, tokens.findLastIndex((token) => !isLineCode(token)) + 1) : tokens;
  const choice = splitChoice(text);
  const pages = choice ? paginateChoice(choice, frame) : paginate(splitLines(text), frame);
  return pages.map((page, index) => ({
    tokens: page,
    closer: padded || index < pages.length - 1 ? BOX_BREAK : closer,
  }));
}

/** Quick text ends with its box, so it is closed before each break and opened again after it. */
function carryQuickText(boxes: readonly SourceBox[], resumes: (index: number) => boolean): SourceBox[] {
  let open = false;
  return boxes.map(({ tokens, closer }, index) => {
    const text = open && resumes(index) ? [codeToken(Code.QUICKTEXT_ENABLE), ...tokens] : [...tokens];
    open = leavesQuickText(text);
    // Nothing may come between PAUSE_MENU and the terminator.
    const end = text.at(-1)?.byte === Code.PAUSE_MENU ? text.length - 1 : text.length;
    if (open) text.splice(end, 0, codeToken(Code.QUICKTEXT_DISABLE));
    return { tokens: text, closer };
  });
}

/** Whether the writer switches quick text off in these boxes before switching it on. */
function endsQuickText(boxes: readonly SourceBox[]): boolean {
  const switches = ({ byte }: Token): boolean =>
    byte === Code.QUICKTEXT_ENABLE || byte === Code.QUICKTEXT_DISABLE;
  return boxes.flatMap(({ tokens }) => tokens).find(switches)?.byte === Code.QUICKTEXT_DISABLE;
}

/** The colour code in force when the box after `box` starts. A timed break forgets the box's own colours. */
function colourAfter(start: number, { tokens, closer }: SourceBox): number {
  if (closer?.byte === Code.BOX_BREAK_DELAYED) return start;
  let colour = start;
  for (const token of tokens) {
    if (token.code)
      colour = cellsOf(token, widestValues).findLast(({ byte }) => isColour(byte))?.byte ?? colour;
  }
  return colour;
}

function bytesOf(boxes: readonly SourceBox[]): number[] {
  const bytes = [];
  for (const box of boxes) {
    for (const { byte, size, argument } of withCloser(box)) {
      bytes.push(byte);
      for (let left = size - 1; left > 0; left--) bytes.push((argument >> (8 * (left - 1))) & 0xff);
    }
  }
  return bytes;
}

/**
 * Wraps content, which has its ending and terminator. The writer's newlines and breaks stay, and a box that
 * fits is left as it is. Options are never broken, and the result may be longer than a message can be.
 */
export function wrapContent(header: Header, content: Uint8Array): Uint8Array {
  const written = splitBoxes(content, 0);
  const wrapped: SourceBox[] = [];
  // A new page changes which colour a timed break goes back to, so the two are followed side by side.
  let meant: number = Code.COLOR_DEFAULT;
  let shown = meant;
  for (const source of carryQuickText(written, (index) => endsQuickText(written.slice(index)))) {
    const tokens = placeOptions(shown === meant ? source.tokens : [codeToken(meant), ...source.tokens]);
    const box = { tokens, closer: source.closer };
    const pages = fits(header, box) ? [box] : carryQuickText(reflow(header, box), () => true);
    wrapped.push(...pages);
    if (source.closer?.code?.class !== "break") break;
    meant = colourAfter(meant, source);
    shown = pages.reduce(colourAfter, shown);
  }

  const last = written.at(-1)?.closer;
  return concatBytes([bytesOf(wrapped), last ? content.subarray(last.offset + last.size) : []]);
}
