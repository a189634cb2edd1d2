/**
 * Lays out registration calls exactly as Prettier would. They are nearly all of a large plugin, and Prettier needs
 * many times longer for them than the rest of the import takes.
 */

export interface Argument {
  /** The operands of a sum. Most arguments have one. */
  readonly terms: readonly string[];
  /** Comment lines before it, and the comment at the end of its line. */
  readonly above?: readonly string[];
  readonly beside?: string;
}

export interface Call {
  readonly callee: string;
  readonly args: readonly Argument[];
}

const INDENT = "  ";
/** A name, a whole number, a string, or a call with one name in it. */
const UNBREAKABLE = /^(-?\w+|["'].*["']|\w{1,20}\(\w{1,40}\))$/;

const isLiteralOrName = (term: string): boolean => UNBREAKABLE.test(term);

/** Whether `layOut` gives Prettier's result. */
export const isPlain = ({ args }: Call): boolean => args.every(({ terms }) => terms.every(isLiteralOrName));

/** The lines of the statement, for a page that has `width` columns left. */
export function layOut({ callee, args }: Call, width: number): string[] {
  const hasComments = args.some(({ above = [], beside }) => above.length > 0 || beside);
  const flat = `${callee}(${args.map(({ terms }) => terms.join(" + ")).join(", ")});`;
  if (flat.length <= width && !hasComments) return [flat];

  const lines = args.flatMap(({ terms, above = [], beside = "" }) => {
    const sum = terms.join(" + ");
    const fits = INDENT.length + sum.length + ",".length <= width;
    const code = fits ? sum : terms.join(` +\n${INDENT}`);
    return [...above, ...`${code},${beside}`.split("\n")];
  });
  return [`${callee}(`, ...lines.map((line) => INDENT + line), ");"];
}
