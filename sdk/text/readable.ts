import { Code, glyph, type Token, tokenize } from "./codes.ts";

/** One token for reading. Colours, sounds and timing leave nothing; a button is `[A]`, and a value `{NAME}`. */
export function readableToken({ byte, code, argument }: Token): string {
  switch (code?.class) {
    case undefined: {
      const { char, name = "?" } = glyph(byte) ?? {};
      return char ?? `[${name.replace(/^BTN_/, "")}]`;
    }
    case "line":
      return "\n";
    case "break":
      return "\n\n";
    case "spacing":
      return " ".repeat(argument);
    case "value":
    case "input":
      return `{${code.name}}`;
    default:
      return "";
  }
}

/** Content as plain text, with a blank line between pages. */
export const readableText = (content: Uint8Array): string =>
  tokenize(content)
    .map(readableToken)
    .join("")
    .replace(/\n{3,}/g, "\n\n");

/** The options of the content's choice, if it has one. */
export function choiceLabels(content: Uint8Array): string[] {
  const choice = tokenize(content).find(({ code }) => code?.class === "choice");
  if (!choice) return [];
  const lines = readableText(content.subarray(choice.offset)).split("\n");
  const count = choice.byte === Code.TWO_CHOICE ? 2 : 3;
  const labels = lines.map((line) => line.trim()).filter((line) => line !== "");
  return Array.from({ length: count }, (_, index) => labels[index] ?? "");
}
