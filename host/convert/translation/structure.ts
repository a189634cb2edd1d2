/** The parts of a message that the speaker's code waits for, and that a translation must therefore keep. */
import { EztrError } from "../../../sdk/errors.ts";
import { concatBytes } from "../../../sdk/text/bytes.ts";
import { Code, type Token, tokenize } from "../../../sdk/text/codes.ts";
import { hasEnding } from "../../../sdk/text/ending.ts";
import { tagOf } from "./tags.ts";

/** The code that ends the text, which is the terminator only where that was written out. */
const endingOf = (content: Uint8Array): Token | undefined =>
  tokenize(content).find(({ code }) => code?.class === "terminator");

/** The choice or the input in words, for comparing and for showing alike. */
function describeQuestion(content: Uint8Array): string {
  const tokens = tokenize(content);
  const questions = tokens.flatMap(({ byte, code }, index) => {
    if (code?.class === "input") return [tagOf(byte)];
    if (code?.class !== "choice") return [];
    const options = 1 + tokens.slice(index).filter((token) => token.byte === Code.NEWLINE).length;
    return [`${tagOf(byte)} with ${options} ${options === 1 ? "option" : "options"}`];
  });
  return questions.join(" and ") || "no choice";
}

function compareQuestions(source: Uint8Array, translation: Uint8Array): EztrError[] {
  const [before, after] = [describeQuestion(source), describeQuestion(translation)];
  if (before === after) return [];
  const cause = `The source has ${before}, but the translation has ${after}.`;
  const remedy =
    "Keep the tag, with each option on a line of its own after it. The speaker waits for that answer.";
  return [new EztrError("choice-changed", cause, remedy)];
}

/**
 * Compares a translation with its source, and gives back a dropped ending, without which the speaker would wait for
 * ever. With `endsPlainly`, a source that shows no ending has none; otherwise it has the game's.
 */
export function keepStructure(
  source: Uint8Array,
  translation: Uint8Array,
  endsPlainly: boolean,
): { content: Uint8Array; warnings: EztrError[] } {
  const warnings = compareQuestions(source, translation);
  const [before, after] = [endingOf(source), endingOf(translation)];
  const expected = before?.byte ?? (endsPlainly || hasEnding(source) ? Code.END : undefined);
  if (after && expected !== undefined && after.byte !== expected) {
    const cause = `The source ends with ${tagOf(expected)}, but the translation with ${tagOf(after.byte)}.`;
    warnings.push(
      new EztrError("ending-changed", cause, "End it as the source does. The speaker waits for that."),
    );
  }
  if (after || !before) return { content: translation, warnings };
  if (before.byte !== Code.END) {
    const cause = `The translation drops the ending ${tagOf(before.byte)}, so it gets the source's.`;
    warnings.push(new EztrError("ending-changed", cause, "Copy the tag to the end of the translation."));
  }
  return { content: concatBytes([translation, source.subarray(before.offset)]), warnings };
}
