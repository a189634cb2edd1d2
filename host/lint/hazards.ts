/** The rules whose breach makes the game write or read outside its buffers. */
import { findEnd, glyph, HEADER_SIZE, MESSAGE_SIZE, type Token } from "../../sdk/text/codes.ts";
import { formatId, hex } from "../../sdk/text/ids.ts";
import { isVisible, type Load, loadOf, type SourceBox, splitLines, withCloser } from "../layout/boxes.ts";
import { LIMITS } from "../layout/generated/boxes.ts";
import { ICONS_OUT_OF_RANGE } from "../layout/generated/icons.ts";
import { type Finding, finding } from "./rules.ts";
import { boxName, eachBox, quote, quoteAt, type Rule, subjectOf } from "./subject.ts";

export const OWL_SAVE_PROMPT = 0x0c01;
/** With autosave on, Zelda64Recompiled skips ahead in the owl's prompt when its read position is here. */
const AUTOSAVE_OFFSET = 269;

const messageSize: Rule = function* ({ bytes }) {
  const end = findEnd(bytes, HEADER_SIZE);
  const length = end < 0 ? bytes.length : end + 1;
  if (length > MESSAGE_SIZE) {
    yield finding(
      "message-too-long",
      `The message takes ${length} bytes, and the game has room for ${MESSAGE_SIZE}.`,
    );
  } else if (end < 0) {
    yield finding("no-terminator", "The message has no terminator, so the game reads on past its end.");
  }
};

const icon: Rule = function* ({ header }) {
  if (!ICONS_OUT_OF_RANGE.has(header.icon)) return;
  yield finding(
    "icon-out-of-range",
    `Icon 0x${hex(header.icon, 2)} is past the end of the game's table of icons.`,
  );
};

/** The token at which a box's count passes `limit`. */
function tokenOver({ tokens }: SourceBox, count: keyof Load, limit: number): Token | undefined {
  let total = 0;
  return tokens.find((token) => (total += loadOf([token])[count]) > limit);
}

const decodedBytes = eachBox((box, name) => {
  const { decoded } = loadOf(withCloser(box));
  const limit = LIMITS.decodedBytesPerBox;
  if (decoded <= limit) return undefined;
  return finding(
    "box-too-long",
    `${name} decodes to ${decoded} bytes, counting spaces, codes and values at their longest. More than ${limit} overwrite the game's memory.`,
    quoteAt(box, tokenOver(box, "decoded", limit)),
  );
});

const glyphs = eachBox((box, name) => {
  const count = loadOf(box.tokens).glyphs;
  const limit = LIMITS.glyphsPerBox;
  if (count <= limit) return undefined;
  return finding(
    "too-many-glyphs",
    `${name} has ${count} characters, counting values at their longest and no spaces. More than ${limit} overwrite the game's font.`,
    quoteAt(box, tokenOver(box, "glyphs", limit)),
  );
});

const lines = eachBox((box, name) => {
  const limit = LIMITS.lineCodesPerBox + 1;
  const extra = splitLines(box.tokens).slice(limit);
  if (extra.length === 0) return undefined;
  const lost = extra.find(({ tokens }) => tokens.some(isVisible));
  if (extra.length === 1 && !lost) {
    const message = `${name} starts a fifth line, which overwrites the game's message mode for a frame.`;
    return finding("extra-line-break", message, quoteAt(box));
  }
  return finding(
    "too-many-lines",
    `${name} has ${limit + extra.length} lines, counting carriage returns. More than ${limit} overwrite the game's memory.`,
    lost ? quote(lost.tokens) : quoteAt(box),
  );
});

const invalidBytes = eachBox((box, name) => {
  const invalid = box.tokens.find(({ byte, code }) => !code && !glyph(byte));
  return (
    invalid &&
    finding(
      "invalid-byte",
      `${name} holds the byte 0x${hex(invalid.byte, 2)}, which is no character and no code. The game reads outside its font.`,
      quoteAt(box, invalid),
    )
  );
});

const autosave: Rule = function* ({ id, boxes }) {
  if (id !== OWL_SAVE_PROMPT) return;
  for (const [index, box] of boxes.entries()) {
    if (!box.closer) continue;
    const { offset, size, code } = box.closer;
    const reach = offset + size - (code?.class === "break" ? 0 : 1);
    if (offset > AUTOSAVE_OFFSET || reach < AUTOSAVE_OFFSET) continue;
    yield finding(
      "autosave-offset",
      `${boxName(boxes, index)} ends at byte ${AUTOSAVE_OFFSET}, or the next starts there. With autosave on, the game jumps from that byte of ${formatId(id)} to byte 530.`,
      quoteAt(box),
    );
  }
};

export const HAZARDS: readonly Rule[] = [
  messageSize,
  icon,
  decodedBytes,
  glyphs,
  lines,
  invalidBytes,
  autosave,
];

/** Why a whole message must not be sent to a live game, if it must not. One rule needs the `id`. */
export function corruptsMemory(message: Uint8Array, id?: number): Finding | undefined {
  const subject = subjectOf(message, id);
  for (const rule of HAZARDS) {
    for (const found of rule(subject)) if (found.severity === "error") return found;
  }
  return undefined;
}
