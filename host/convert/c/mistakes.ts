import { CONTENT_SIZE } from "../../../sdk/text/codes.ts";
import type { Finding } from "../warning.ts";

/** Mistakes in a mod's strings. Each message says what the plugin does about it. */
export const MISTAKES = {
  noTerminator: {
    code: "missing-terminator",
    message: "The text has no terminator, so EZTR read on through memory. One was added.",
    remedy: "Check that the text is complete.",
  },
  incompleteCode: {
    code: "incomplete-code",
    message: "The text ends inside a control code. Zeros were added for its argument, and a terminator.",
    remedy: "Give the code its argument, or remove it.",
  },
  terminatorAsArgument: {
    code: "terminator-as-argument",
    message: "A control code's argument is 0xBF, where EZTR cut the text. The plugin keeps all of it.",
    remedy: "Change that byte if you mean to run `eztr build`.",
  },
  tooLong: {
    code: "message-too-long",
    message: `The text is longer than the ${CONTENT_SIZE} bytes of a message, and was cut there, as by EZTR.`,
    remedy: "Move the rest to another message.",
  },
  strayPercent: {
    code: "stray-percent",
    message: 'A "%" has no argument, so EZTR printed junk. It is now a percent sign.',
    remedy: "If it was meant as a conversion, undouble it and pass a value.",
  },
  wrongArgument: {
    code: "wrong-argument",
    message: 'A "%" conversion has no argument that it can use. It now shows as it is written.',
    remedy: 'Undouble the "%" and pass a fitting value.',
  },
  missingArgument: {
    code: "missing-argument",
    message: "An _ARGW or _ARGC code has no argument. It now gets 0.",
    remedy: "Pass the value that you meant.",
  },
  unknownConversion: {
    code: "unknown-conversion",
    message: 'A "%" starts no conversion, so EZTR drops it. The plugin stores the same bytes.',
    remedy: 'If you meant a percent sign or the argument byte 0x25, put "%%" back in its place.',
  },
  badPipe: {
    code: "bad-pipe",
    message:
      'A "|" is not followed by two hex digits, which EZTR takes for zeros. The plugin stores the same byte.',
    remedy: 'If you meant the character, write "||".',
  },
  unfinishedPipe: {
    code: "bad-pipe",
    message: 'The text ends inside a pipe escape. The "|" is now the character itself.',
    remedy: "Write two hex digits after it, or remove it.",
  },
  bareQuote: {
    code: "bare-quote",
    message:
      "This dump has a quote that is not escaped, as EZTR prints them. It was read as part of the text.",
    remedy: "Check the text.",
  },
  nonAscii: {
    code: "non-ascii",
    message:
      "A string has characters outside ASCII. C stores them as UTF-8, which the game takes for codes; so does the plugin.",
    remedy: "Type the letters into the plugin again, where they work.",
  },
} as const satisfies Record<string, Finding>;
