/** Every rule of the lint. A code never changes, since plugins silence rules by it. */
import type { Problem } from "../problems/problem.ts";

type Advice = Pick<Problem, "severity" | "remedy">;

const error = (remedy: string): Advice => ({ severity: "error", remedy });
const warning = (remedy: string): Advice => ({ severity: "warning", remedy });

export const RULES = {
  "message-too-long": error("Shorten it, or move part of it to a custom message and make that the next one."),
  "no-terminator": error("End the content with EZTR_CC_END, after the last code's argument bytes."),
  "box-too-long": error("Add a box break, or take out some text or codes."),
  "too-many-glyphs": error("Add a box break, or shorten the text."),
  "too-many-lines": error("Start a new box after the fourth line."),
  "extra-line-break": warning("Remove the last newline or carriage return of the box."),
  "invalid-byte": error("Remove the byte. To write an accented letter, type the letter itself."),
  "icon-out-of-range": error("Use one of the EZTR_ICON_ constants, or EZTR_ICON_NO_ICON."),
  "icon-without-picture": warning("Choose another icon, or EZTR_ICON_NO_ICON (0xFE) for none."),
  "line-too-wide": warning("Break the line earlier. The short form's text wraps by itself."),
  "line-may-overflow": warning("Leave room for the value, or break the line earlier."),
  "empty-message": warning("Write some text, or remove the message."),
  "invisible-text": error("End it with EZTR_CC_FADE, or set the low digit of its y position to 0 or 1."),
  "timer-out-of-range": warning("Give it 1 to 255 frames. The game runs 20 frames a second."),
  "choice-not-last": error("Move the choice to the last box."),
  "choice-layout": warning("Give the box 3 or 4 lines, with one option on each of the last lines."),
  "choice-ending": warning("End a choice with EZTR_CC_END alone."),
  "next-never-followed": error("Set the next message to EZTR_NO_VALUE, or end with EZTR_CC_END alone."),
  "quick-text-unclosed": warning("Add EZTR_CC_QUICKTEXT_DISABLE before the end of the box."),
  "text-after-ending": warning("Move the ending code to just before EZTR_CC_END."),
  "unreliable-code": warning(
    "Remove the code. A callback can write the number, and a delay can slow the text.",
  ),
  "ocarina-box": warning("Use another box type for dialogue."),
  "ending-differs": warning("End it as the vanilla message does. The short form does so by itself."),
  "price-lost": warning("Keep the vanilla header's two numbers. The short form does so by itself."),
  "autosave-offset": error("Add or remove a character before that box break."),
  "save-prompt-options": warning(
    "Keep the vanilla wording of the options, or check the new one in the game.",
  ),
  "buttons-ignored": warning("Use a timed break, or keep the message to one box."),
  "icon-forced": warning("Use the ocarina's icon, or none."),
  "title-card": warning("Keep it to one box."),
  "id-swapped": warning("Replace that message as well."),
  "id-not-vanilla": warning("Check the ID. For a new message, use a handle, which gets an ID that is free."),
  "link-to-credits": error("Link to an ID below 0x4E20, or use EZTR_NO_VALUE for none."),
  "link-side-effect": warning("Link to a custom message with the same text instead."),
  "missing-link": error("Register that message, or correct the link."),
  "endless-chain": warning("End one of these messages without a next message."),
  "handle-unregistered": warning("Give it text with EZTR_Basic_AddCustomText, or remove it."),
} as const;

type RuleCode = keyof typeof RULES;

/** What a rule says about a message, before anyone knows whose it is. */
export type Finding = Pick<Problem, "code" | "severity" | "message" | "remedy" | "text">;

/** `text` is the line of dialogue at fault. */
export const finding = (code: RuleCode, message: string, text?: string): Finding => ({
  code,
  message,
  ...RULES[code],
  ...(text && { text }),
});
