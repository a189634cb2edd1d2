/** Cuts text into the pieces that wrapping moves about. */
import { Code, type Token } from "../../sdk/text/codes.ts";
import { isBlank, isVisible, type Load, loadOf, type SourceLine } from "./boxes.ts";
import { type Extent, extentOf } from "./measure.ts";
import { widestValues } from "./values.ts";

const HYPHEN = 0x2d;

/** Lines that we break stop this many pixels short of the box's edge. The writer's own may reach it. */
export const MARGIN = 10;

export interface Size extends Extent, Load {}

/** Tokens with their size, every value at its widest. */
export interface Run {
  readonly tokens: readonly Token[];
  readonly size: Size;
}

export interface Word {
  /** The writer's own line break before the word. */
  readonly opener: Token | undefined;
  /** The spaces before it, which a line break replaces. */
  readonly gap: Run;
  /** Empty on a line without text. */
  readonly body: Run;
}

/** Whether something fits on a line by itself, with `margin` pixels to spare. */
type Fits = (size: Size, margin: number) => boolean;

function runOf(tokens: readonly Token[]): Run {
  const { advance, ink, centring } = extentOf(tokens, widestValues);
  const { decoded, glyphs } = loadOf(tokens);
  return { tokens, size: { advance, ink, centring, decoded, glyphs } };
}

export const NOTHING = runOf([]);

export const add = (left: Size, right: Size): Size => ({
  advance: left.advance + right.advance,
  ink: right.ink > 0 ? left.advance + right.ink : left.ink,
  centring: left.centring + right.centring,
  decoded: left.decoded + right.decoded,
  glyphs: left.glyphs + right.glyphs,
});

/** Codes that stand alone between spaces join a word, so that no line consists of them. */
function groupLine(tokens: readonly Token[]): { gap: Token[]; body: Token[] }[] {
  const groups = [];
  let group: { gap: Token[]; body: Token[] } = { gap: [], body: [] };
  let visible = false;
  for (const token of tokens) {
    if (visible && isBlank(token)) {
      groups.push(group);
      group = { gap: [], body: [] };
      visible = false;
    }
    (isBlank(token) ? group.gap : group.body).push(token);
    visible ||= isVisible(token);
  }
  const last = groups.at(-1);
  if (visible) groups.push(group);
  else if (last) last.body.push(...group.body);
  else groups.push({ gap: [], body: group.body });
  return groups;
}

/** Cuts a word that no line can hold, after a hyphen where it has one. */
function cutUp(tokens: readonly Token[], fits: Fits): Run[] {
  const whole = runOf(tokens);
  if (fits(whole.size, 0)) return [whole];
  const pieces = [];
  const piece: Token[] = [];
  let size = NOTHING.size;
  for (const token of tokens) {
    const own = runOf([token]).size;
    while (piece.length > 0 && !fits(add(size, own), MARGIN)) {
      const afterHyphen = piece.findLastIndex(({ byte }) => byte === HYPHEN) + 1;
      pieces.push(runOf(piece.splice(0, afterHyphen || piece.length)));
      size = runOf(piece).size;
    }
    piece.push(token);
    size = add(size, own);
  }
  return [...pieces, runOf(piece)];
}

export function wordsOf(lines: readonly SourceLine[], fits: Fits): Word[] {
  const words: Word[] = [];
  for (const { opener, tokens } of lines) {
    const first = words.length;
    for (const { gap, body } of groupLine(tokens)) {
      cutUp(body, fits).forEach((piece, part) => {
        words.push({
          opener: words.length === first ? opener : undefined,
          gap: part === 0 ? runOf(gap) : NOTHING,
          body: piece,
        });
      });
    }
  }
  return words;
}

const letters = (word: Word | undefined): string =>
  String.fromCharCode(...(word?.body.tokens.filter(isVisible).map(({ byte }) => byte) ?? []));

const SENTENCE_END = /[.!?]["')\]]*$/;
const TITLE = /^(?:Mr|Mrs|Ms|Dr|St|Mt|Sr|Sra|Mme|[A-Z])\.$/;
/** The font keeps its small accented letters from 96 to AC. */
const SMALL_LETTER = /^[a-z\x96-\xac]/;

/** Whether the word at `index` starts a sentence or a paragraph. */
export function startsSentence(words: readonly Word[], index: number): boolean {
  const before = letters(words[index - 1]);
  const word = letters(words[index]);
  if (before === "") return words[index]?.opener?.byte === Code.NEWLINE;
  return (
    SENTENCE_END.test(before) && !TITLE.test(before) && !SMALL_LETTER.test(word) && !/^[.!?]+$/.test(word)
  );
}
