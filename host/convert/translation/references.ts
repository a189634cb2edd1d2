import { EztrError } from "../../../sdk/errors.ts";
import { formatId, LAST_CUSTOM_ID } from "../../../sdk/text/ids.ts";
import { excerpt } from "./sheet.ts";

/** A message's ID, or `plugin:handle` for a custom message, whose ID differs from one game to the next. */
export type Reference = number | string;

export const formatReference = (reference: Reference): string =>
  typeof reference === "number" ? formatId(reference) : reference;

/** A whole number, also as a spreadsheet shows it: `1563`, `1563.00`, `1,563`, `1 563`. */
function decimal(text: string): number | undefined {
  const whole = text.replace(/[.,]0{1,2}$/, "");
  return /^(0|[1-9]\d*|[1-9]\d?[.,'’\s]\d{3})$/.test(whole) ? Number(whole.replace(/\D/g, "")) : undefined;
}

export const parseNumber = (text: string): number | undefined =>
  /^0x[\da-f]+$/i.test(text) ? Number(text) : decimal(text);

function notAnId(text: string): EztrError {
  if (/^[\da-f]{3,4}$/i.test(text)) {
    return new EztrError("bad-id", `"${text}" looks like hex without its 0x.`, `Write 0x${text}.`);
  }
  const mangled = /^[\d.,]+E[+-]?\d+$/i.test(text)
    ? " A spreadsheet may have taken a hex ID for a number."
    : "";
  const cause = text === "" ? "The ID is missing." : `"${excerpt(text)}" is not a message ID.${mangled}`;
  return new EztrError("bad-id", cause, "Write it as 0x061B, 1563 or plugin:handle.");
}

export function parseReference(text: string): Reference {
  if (/^[^:\n]{1,200}:[^\s:]{1,200}$/.test(text)) return text;
  const id = parseNumber(text);
  if (id === undefined) throw notAnId(text);
  if (id <= LAST_CUSTOM_ID) return id;
  const remedy = `The last one is ${formatId(LAST_CUSTOM_ID)}; the credits cannot be replaced.`;
  throw new EztrError("bad-id", `${excerpt(text)} is too high for a message ID.`, remedy);
}
