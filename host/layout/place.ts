/** Where each line of a box starts. */
import { Code, type Token } from "../../sdk/text/codes.ts";
import type { Header } from "../../sdk/text/header.ts";
import { optionCount, type SourceBox, splitLines } from "./boxes.ts";
import { GEOMETRY } from "./generated/boxes.ts";
import { centringOffset, extentOf, iconIndent, isCentred, overflowOf } from "./measure.ts";
import type { Values } from "./values.ts";

/** What the game works out about a box as it decodes it. */
export interface Setting {
  readonly header: Header;
  /** The game's count of newlines, which two codes overwrite. */
  readonly newlines: number;
  /** Of this box's choice, or of an earlier one: the game never clears it. */
  readonly options: 0 | 2 | 3;
  /** Whether a choice of an earlier box has switched centring off. */
  readonly afterChoice: boolean;
  readonly cross: boolean;
}

export interface PlacedLine {
  readonly tokens: readonly Token[];
  readonly x: number;
  /** From the top of the box. */
  readonly dy: number;
  readonly width: number;
  readonly overflow: number;
}

export const OCARINA_BOX = 3;
const CAPTION_BOX = 4;
const OCARINA_DY = 2;
const TOP_DY = 8;
const CROSS_NEWLINES = 2;

export function settingOf(header: Header, { tokens }: SourceBox, values: Values, before?: Setting): Setting {
  const inherited = before?.options ?? 0;
  let options = inherited;
  let newlines = 0;
  let cross = false;
  for (const token of tokens) {
    if (!token.code) continue;
    if (token.byte === Code.NEWLINE) newlines++;
    else if (token.code.class === "choice") options = optionCount(token);
    // The game keeps the code's five digits in room for four, and its count of newlines lies next to it.
    else if (token.byte === Code.BOMBER_CODE) newlines = Number(values(token.code).at(-1));
    else if (token.byte === Code.BACKGROUND) [newlines, cross] = [CROSS_NEWLINES, true];
  }
  return { header, newlines, options, afterChoice: inherited > 0, cross };
}

function firstLineDy({ header, newlines }: Setting, closer: Token | undefined): number {
  const type = header.type & 0xf;
  if (type === OCARINA_BOX) return OCARINA_DY;
  if (type === CAPTION_BOX) return TOP_DY;
  const rows = closer?.byte === Code.BOX_BREAK2 ? "firstLineDyByNewlinesBreak2" : "firstLineDyByNewlines";
  return GEOMETRY[rows][newlines] ?? TOP_DY;
}

function indentOf({ header, options, newlines }: Setting, line: number): number {
  const shift = options === 3 ? GEOMETRY.threeChoiceIndent : 0;
  if (line === 0 || options === 0) return shift + iconIndent(header);
  return options === 2 && (newlines !== 3 || line >= 2) ? GEOMETRY.twoChoiceIndent : shift;
}

export function placeLines(setting: Setting, box: SourceBox, values: Values): PlacedLine[] {
  let dy = firstLineDy(setting, box.closer);
  let centred = isCentred(setting.header) && !setting.afterChoice;
  return splitLines(box.tokens).map(({ opener, tokens }, index) => {
    if (opener?.byte === Code.NEWLINE) dy += GEOMETRY.lineHeight;
    const last = tokens.findLast((token) => token.byte === Code.BACKGROUND || optionCount(token) > 0);
    if (last) centred = last.byte === Code.BACKGROUND;
    const extent = extentOf(tokens, values);
    const x = GEOMETRY.originX + indentOf(setting, index) + (centred ? centringOffset(extent) : 0);
    return { tokens, x, dy, width: extent.ink, overflow: overflowOf(x, extent.ink) };
  });
}
