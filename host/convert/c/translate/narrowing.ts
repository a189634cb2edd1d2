import type { Value } from "./types.ts";

/**
 * TypeScript refuses a comparison that can never hold, such as the second in `n !== 1 || n !== 2`. C does not.
 * This follows what TypeScript may have worked out, so that only such comparisons get a cast.
 */
export class Narrowing {
  readonly #narrowed = new Set<string>();
  readonly #ruledOut = new Set<string>();

  /** The code for `subject` when it is compared with each of `others`, and the variables that this narrows. */
  compare(subject: Value, others: readonly Value[]): { code: string; matches: string[] } {
    if (others.some((other) => this.#mayClash(subject, other)))
      return { code: `(${subject.code} as number)`, matches: [] };
    const known = others.filter((other) => this.#isKnown(other));
    const variables = [...(known.length > 0 ? [subject] : []), ...(this.#isKnown(subject) ? others : [])];
    const matches = variables
      .filter(
        ({ code, constant }) => constant === undefined && !code.endsWith(")") && !this.#narrowed.has(code),
      )
      .map(({ code }) => code);
    for (const { constant } of known) this.#ruledOut.add(`${subject.code} ${constant ?? ""}`);
    this.add(matches);
    return { code: subject.code, matches };
  }

  add(variables: readonly string[] = []): void {
    for (const variable of variables) this.#narrowed.add(variable);
  }

  /** For code that runs where a condition does not hold. */
  forget(variables: readonly string[] = []): void {
    for (const variable of variables) this.#narrowed.delete(variable);
  }

  #isKnown({ code, constant, family }: Value): boolean {
    return constant !== undefined || family !== undefined || this.#narrowed.has(code);
  }

  #mayClash(subject: Value, other: Value): boolean {
    if (!this.#isKnown(subject) || !this.#isKnown(other)) return false;
    const { code, family } = subject;
    const isMember =
      family &&
      other.code.startsWith(family) &&
      other.code !== `${family}MAX` &&
      /^\w+[^_]$/.test(other.code);
    return !isMember || this.#narrowed.has(code) || this.#ruledOut.has(`${code} ${other.constant ?? ""}`);
  }
}
