/** A message taken apart once, for all the rules to read. */
import { HEADER_SIZE, type Token } from "../../sdk/text/codes.ts";
import { DEFAULT_HEADER, type Header, readHeader } from "../../sdk/text/header.ts";
import { hex } from "../../sdk/text/ids.ts";
import { readableToken } from "../../sdk/text/readable.ts";
import { isVisible, optionCount, type SourceBox, splitBoxes, splitLines } from "../layout/boxes.ts";
import type { Finding } from "./rules.ts";

export interface Subject {
  readonly bytes: Uint8Array;
  readonly header: Header;
  readonly boxes: readonly SourceBox[];
  /** The box that ends the message. */
  readonly last: SourceBox;
  readonly id: number | undefined;
  /** The game's own message for this ID, if the user has extracted it. */
  readonly vanilla?: Subject | undefined;
}

export type Rule = (subject: Subject) => Iterable<Finding>;

export function subjectOf(bytes: Uint8Array, id?: number): Subject {
  const header = bytes.length < HEADER_SIZE ? DEFAULT_HEADER : readHeader(bytes);
  const boxes = splitBoxes(bytes, HEADER_SIZE);
  return { bytes, header, boxes, last: boxes.at(-1) ?? { tokens: [], closer: undefined }, id };
}

/** A rule that looks at one box at a time. `name` is "The box" or "Box 2", to start a sentence with. */
export const eachBox = (check: (box: SourceBox, name: string) => Finding | undefined): Rule =>
  function* ({ boxes }) {
    for (const [index, box] of boxes.entries()) {
      const found = check(box, boxName(boxes, index));
      if (found) yield found;
    }
  };

export const boxName = (boxes: readonly SourceBox[], index: number): string =>
  boxes.length === 1 ? "The box" : `Box ${index + 1}`;

export const choiceOf = ({ tokens }: SourceBox): Token | undefined =>
  tokens.find((token) => optionCount(token) > 0);

/** A code as modders write it. */
export const codeName = ({ byte, code }: Token): string =>
  code ? `EZTR_CC_${code.name}` : `0x${hex(byte, 2)}`;

/** A line as the player reads it. */
export const quote = (tokens: readonly Token[]): string => tokens.map(readableToken).join("").trim();

/** The line that holds `token`. Without a token, or if that line is empty, the box's last line of text. */
export function quoteAt({ tokens }: SourceBox, token?: Token): string | undefined {
  const lines = splitLines(tokens).filter((line) => line.tokens.some(isVisible));
  const line = lines.find((each) => token && each.tokens.includes(token)) ?? lines.at(-1);
  return line && quote(line.tokens);
}
