import { argumentCount, Code, controlCode, type Token, tokenize } from "./codes.ts";

const isLineStart = ({ code }: Token): boolean => code?.class === "line" || code?.class === "break";
const asksPlayer = ({ code }: Pick<Token, "code">): boolean =>
  code?.class === "choice" || code?.class === "input";
const closes = ({ byte, code }: Pick<Token, "byte" | "code">): boolean =>
  code?.class === "terminator" || byte === Code.PAUSE_MENU;

export interface SplitContent {
  readonly body: Uint8Array;
  /** What the speaker's code waits for, with the terminator. */
  readonly ending: Uint8Array;
  /** Whether the ending is a choice or an input, which takes lines of its own. */
  readonly asks: boolean;
}

/** Splits content that has its terminator. A choice or an input belongs to the ending, from the start of its line. */
export function splitEnding(content: Uint8Array): SplitContent {
  const tokens = tokenize(content);
  const last = tokens.at(-1);
  const length = last ? last.offset + last.size : 0;
  const question = tokens.findIndex(asksPlayer);
  if (question < 0) {
    const start = tokens.find(closes)?.offset ?? length;
    return { body: content.subarray(0, start), ending: content.subarray(start, length), asks: false };
  }
  const lineStart = tokens.slice(0, question).findLastIndex(isLineStart) + 1;
  const textBefore = tokens.slice(lineStart, question).some(({ code }) => !code);
  const isChoice = tokens[question]?.code?.class === "choice";
  const start = textBefore && isChoice ? question : lineStart;
  const bodyEnd = tokens.slice(0, start).findLast((token) => !isLineStart(token) && token.byte !== 0x20);
  return {
    body: content.subarray(0, bodyEnd ? bodyEnd.offset + bodyEnd.size : 0),
    ending: content.subarray(tokens[start]?.offset, length),
    asks: true,
  };
}

/** Whether a body, which has no terminator, ends itself or asks something. */
export function hasEnding(body: Uint8Array): boolean {
  for (let at = 0, byte = body[at]; byte !== undefined; byte = body[(at += 1 + argumentCount(byte))]) {
    const code = controlCode(byte);
    if (code && (closes({ byte, code }) || asksPlayer({ code }))) return true;
  }
  return false;
}
