import type { Problem } from "../../../problems/problem.ts";
import type { Argument } from "../../source/calls.ts";
import type { Span } from "../read/lexer.ts";

/** One call of an `EZTR_Basic_` function in the source. */
export interface Site {
  readonly callee: string;
  readonly args: readonly Argument[];
  /** The ID or the handle, as a reader would name it. Undefined if it is worked out while the plugin loads. */
  readonly target: string | undefined;
  /** Whether the call could throw, for all that can be told without running it. */
  readonly mayFail: boolean;
  readonly span: Span;
}

/** The branches that lead to a step, each as `branch:arm/`. */
export type Path = string;

export type Step = { readonly path: Path } & ({ readonly site: Site } | { readonly callee: Effects });

/** What a function does, beyond what its code shows to its callers. */
export class Effects {
  readonly problems: Problem[] = [];
  /** Its registrations, and its calls of functions that have some, in order. */
  readonly steps: Step[] = [];
  /** Whether it can come to a `notPorted()`. */
  unported = false;
  needsGame = false;

  /** Gives a function that forgets whatever is recorded from now on. */
  checkpoint(): () => void {
    const { unported, needsGame } = this;
    const [problems, steps] = [this.problems.length, this.steps.length];
    return () => {
      Object.assign(this, { unported, needsGame });
      this.problems.length = problems;
      this.steps.length = steps;
    };
  }
}
