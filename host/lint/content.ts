/** Rules for text that does no harm to memory, but looks wrong or leaves the player stuck. */
import { Code, findEnd, HEADER_SIZE, tokenize } from "../../sdk/text/codes.ts";
import { NO_VALUE } from "../../sdk/text/header.ts";
import { formatId, hex } from "../../sdk/text/ids.ts";
import { leavesQuickText, optionCount, splitLines } from "../layout/boxes.ts";
import { ICONS, ICONS_NONE, ICONS_OUT_OF_RANGE } from "../layout/generated/icons.ts";
import { OCARINA_BOX, type PlacedLine, placeLines, type Setting, settingOf } from "../layout/place.ts";
import { widestValues } from "../layout/values.ts";
import { type Finding, finding } from "./rules.ts";
import { boxName, choiceOf, codeName, eachBox, quote, quoteAt, type Rule } from "./subject.ts";

const FADING_IN = 3;
const TIMED: ReadonlySet<number> = new Set([Code.BOX_BREAK_DELAYED, Code.FADE, Code.FADE_SKIPPABLE]);

/** The endings after which the engine does nothing until the speaker's code acts. */
export const WAITS_FOR_SPEAKER: ReadonlySet<number> = new Set([Code.EVENT, Code.PERSISTENT, Code.EVENT2]);

const headerFields: Rule = function* ({ header: { type, position, icon }, last }) {
  if (!ICONS.has(icon) && !ICONS_NONE.has(icon) && !ICONS_OUT_OF_RANGE.has(icon)) {
    const message = `Icon 0x${hex(icon, 2)} has no picture, so the game draws whatever it had loaded before.`;
    yield finding("icon-without-picture", message);
  }
  if ((type & 0xf) === OCARINA_BOX)
    yield finding("ocarina-box", "Box type 3 starts ocarina input at its end.");
  if ((position & 0xf) === FADING_IN && last.closer?.byte !== Code.FADE) {
    const message = `The y position 0x${hex(position, 2)} starts the text transparent, and only EZTR_CC_FADE fades it in.`;
    yield finding("invisible-text", message, quoteAt(last));
  }
};

function tooWide(name: string, widest: PlacedLine, withoutValues: PlacedLine | undefined): Finding {
  const text = quote(widest.tokens);
  return withoutValues?.overflow
    ? finding(
        "line-too-wide",
        `${name} has a line that passes its edge by ${withoutValues.overflow} px.`,
        text,
      )
    : finding(
        "line-may-overflow",
        `${name} has a line that passes its edge by ${widest.overflow} px when a name or number is at its widest.`,
        text,
      );
}

const widths: Rule = function* ({ header, boxes }) {
  let setting: Setting | undefined;
  for (const [index, box] of boxes.entries()) {
    setting = settingOf(header, box, widestValues, setting);
    for (const [row, line] of placeLines(setting, box, widestValues).entries()) {
      if (line.overflow > 0)
        yield tooWide(boxName(boxes, index), line, placeLines(setting, box, () => "")[row]);
    }
  }
};

const empty: Rule = function* ({ boxes, last }) {
  // A box with nothing but codes is a known way to play a sound or to hand over to the speaker.
  if (boxes.length > 1 || last.tokens.length > 0 || last.closer?.byte !== Code.END) return;
  yield finding("empty-message", "The message has no text, so the game shows an empty box.");
};

const timers = eachBox((box, name) => {
  const { closer } = box;
  if (!closer || !TIMED.has(closer.byte) || (closer.argument >= 1 && closer.argument <= 0xff))
    return undefined;
  return finding(
    "timer-out-of-range",
    `${name} ends in ${codeName(closer)} with ${closer.argument} frames. The game reads only the low byte, and 0 as 256, so it waits ${closer.argument & 0xff || 256}.`,
    quoteAt(box),
  );
});

const choices: Rule = function* ({ boxes, last }) {
  for (const [index, box] of boxes.entries()) {
    const choice = choiceOf(box);
    if (!choice) continue;
    const name = boxName(boxes, index);
    const text = quoteAt(box, choice);
    if (box !== last) {
      yield finding(
        "choice-not-last",
        `${name} has a choice, so the boxes after it get its cursor too.`,
        text,
      );
      continue;
    }
    const lines = splitLines(box.tokens);
    const options = lines.length - lines.findIndex(({ tokens }) => tokens.includes(choice));
    const rows = 1 + lines.filter(({ opener }) => opener?.byte === Code.NEWLINE).length;
    if (options !== optionCount(choice) || rows < 3) {
      const message = `The cursor misses the options: ${codeName(choice)} is followed by ${options} of the box's ${rows} lines.`;
      yield finding("choice-layout", message, text);
    }
    if (box.closer && box.closer.byte !== Code.END) {
      const message = `The choice ends in ${codeName(box.closer)}, so the speaker may never hear the answer.`;
      yield finding("choice-ending", message, text);
    }
  }
};

const nextMessage: Rule = function* ({ header: { next }, last }) {
  const waits =
    choiceOf(last) ?? (last.closer && WAITS_FOR_SPEAKER.has(last.closer.byte) ? last.closer : undefined);
  if (next === NO_VALUE || !waits) return;
  yield finding(
    "next-never-followed",
    `The game never goes on to ${formatId(next)} after ${codeName(waits)}, and the speaker can wait forever.`,
    quoteAt(last, waits),
  );
};

const quickText = eachBox((box, name) => {
  if (!leavesQuickText(box.tokens)) return undefined;
  const start = box.tokens.findLast(({ byte }) => byte === Code.QUICKTEXT_ENABLE);
  return finding(
    "quick-text-unclosed",
    `${name} switches quick text on and not off again.`,
    quoteAt(box, start),
  );
});

const afterEnding: Rule = function* ({ bytes, boxes, last }) {
  const pause = boxes.map(({ tokens }) => tokens.find(({ byte }) => byte === Code.PAUSE_MENU)).find(Boolean);
  const ending = pause ?? last.closer;
  if (!ending || ending.byte === Code.END) return;
  const after = ending.offset + ending.size;
  if (findEnd(bytes, HEADER_SIZE) <= after) return;
  yield finding(
    "text-after-ending",
    `What follows ${codeName(ending)} is never shown.`,
    quote(tokenize(bytes, after)),
  );
};

const unreliableCodes = eachBox((box) => {
  const token = box.tokens.find(({ code }) => code?.avoid);
  return (
    token &&
    finding(
      "unreliable-code",
      `With ${codeName(token)}, the game reads a byte it never set.`,
      quoteAt(box, token),
    )
  );
});

export const CONTENT_RULES: readonly Rule[] = [
  headerFields,
  widths,
  empty,
  timers,
  choices,
  nextMessage,
  quickText,
  afterEnding,
  unreliableCodes,
];
