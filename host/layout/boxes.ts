/** Cuts a message into the boxes and lines that the game decodes one at a time. */
import { Code, type Token, tokenize } from "../../sdk/text/codes.ts";

/** The tokens of one box. */
export interface SourceBox {
  readonly tokens: readonly Token[];
  /** The break or terminator after them. Undefined when the bytes run out first. */
  readonly closer: Token | undefined;
}

export interface SourceLine {
  /** The newline or carriage return before the line. The first line has none. */
  readonly opener: Token | undefined;
  readonly tokens: readonly Token[];
}

/** What a box takes of the game's buffers, with every value at its longest. */
export interface Load {
  readonly decoded: number;
  readonly glyphs: number;
}

export const SPACE = 0x20;

export const isLineCode = ({ code }: Token): boolean => code?.class === "line";
export const isBlank = ({ byte }: Token): boolean => byte === SPACE || byte === Code.SHIFT;

/** Whether the token puts anything on the screen. */
export const isVisible = ({ byte, code }: Token): boolean =>
  code ? code.class === "value" || code.class === "input" : byte !== SPACE;

/** How many options a choice code offers; 0 for any other token. */
export function optionCount(token: Token | undefined): 0 | 2 | 3 {
  if (token?.byte === Code.THREE_CHOICE) return 3;
  return token?.byte === Code.TWO_CHOICE ? 2 : 0;
}

/** The boxes from `start` up to the first terminator. There is always at least one. */
export function splitBoxes(bytes: Uint8Array, start: number): SourceBox[] {
  const boxes: SourceBox[] = [];
  let tokens: Token[] = [];
  for (const token of tokenize(bytes, start)) {
    const kind = token.code?.class;
    if (kind !== "break" && kind !== "terminator") {
      tokens.push(token);
      continue;
    }
    boxes.push({ tokens, closer: token });
    if (kind === "terminator") return boxes;
    tokens = [];
  }
  return [...boxes, { tokens, closer: undefined }];
}

export const withCloser = ({ tokens, closer }: SourceBox): readonly Token[] =>
  closer ? [...tokens, closer] : tokens;

export function splitLines(tokens: readonly Token[]): SourceLine[] {
  let current: Token[] = [];
  const lines: SourceLine[] = [{ opener: undefined, tokens: current }];
  for (const token of tokens) {
    if (isLineCode(token)) {
      current = [];
      lines.push({ opener: token, tokens: current });
    } else {
      current.push(token);
    }
  }
  return lines;
}

export function loadOf(tokens: readonly Token[]): Load {
  let decoded = 0;
  let glyphs = 0;
  for (const { byte, code, argument } of tokens) {
    decoded += byte === Code.SHIFT ? argument : (code?.maxDecoded ?? 1);
    glyphs += code?.maxGlyphs ?? (byte === SPACE ? 0 : 1);
  }
  return { decoded, glyphs };
}

/** Whether quick text is switched on and not off again. */
export const leavesQuickText = (tokens: readonly Token[]): boolean =>
  tokens.findLast(({ byte }) => byte === Code.QUICKTEXT_ENABLE || byte === Code.QUICKTEXT_DISABLE)?.byte ===
  Code.QUICKTEXT_ENABLE;
