import { TODO, todoComment } from "../../source/comments.ts";
import { type Finding, warning } from "../../warning.ts";
import type { Placed, Unit } from "../program.ts";
import { locate, shortPlace, sourceOf, type Span } from "../read/lexer.ts";
import { type Usage, usageOf } from "../read/usage.ts";
import { Effects, type Path, type Site } from "./effects.ts";
import { isReserved, type Module } from "./module.ts";
import { Narrowing } from "./narrowing.ts";
import { type CType, refuse, Untranslatable, type Value, VOID } from "./types.ts";

/**
 * When code runs decides what is done about a statement that has no translation. While `loading` the rest must go on.
 * When `showing` a message the rest would be wrong, so the stored text is shown. A `constant` has no statements.
 */
export type Phase = "loading" | "showing" | "constant";

export type Jump = "return" | "break" | "continue";

/** The state of translating one function, or the value of one global. */
export class Body {
  readonly module: Module;
  readonly placed: Placed;
  readonly unit: Unit;
  readonly phase: Phase;
  readonly effects = new Effects();
  readonly narrowing = new Narrowing();
  /** How many jumps of each kind have been written. */
  readonly jumps: Record<Jump, number> = { return: 0, break: 0, continue: 0 };
  /** The jumps that have somewhere to go. Others are left out, with the statement that they would have left. */
  allowedJumps: ReadonlySet<Jump> = new Set(["return"]);
  returns: CType = VOID;
  /** Grows with each mention of a local variable. */
  localMentions = 0;
  readonly #scopes = [new Map<string, Value | Untranslatable>()];
  #usage: Usage | undefined;
  #path: Path = "";
  #branches = 0;

  constructor(module: Module, placed: Placed, phase: Phase) {
    this.module = module;
    this.unit = placed.unit;
    this.phase = phase;
    this.placed = placed;
  }

  /** How the variables that are declared here are used. */
  get usage(): Usage {
    const { chunk } = this.placed;
    return chunk.functionName ? (this.#usage ??= usageOf(chunk.tokens)) : this.module.setting.program.usage;
  }

  warn(finding: Finding, span: Span): void {
    this.effects.problems.push(warning(finding, locate(span)));
  }

  /** Reports C that has no translation, and gives the comment that keeps it. */
  untranslated(span: Span, reason: string, outcome: string): string[] {
    const message = `Not translated: ${reason}. ${outcome}`;
    this.warn(
      { code: "untranslated", message, remedy: `Port the C that is marked ${TODO} in the plugin.` },
      span,
    );
    return todoComment(`${reason}. ${outcome} From ${shortPlace(span)}:`, sourceOf(span));
  }

  local(name: string): Value | Untranslatable | undefined {
    return this.#scopes.findLast((scope) => scope.has(name))?.get(name);
  }

  /** In TypeScript a variable hides another from the start of its block, and so cannot share its name. */
  localName(name: string): string {
    const hides =
      this.#scopes.some((scope) => scope.has(name)) ||
      this.module.setting.program.find(name, "value", this.unit);
    return isReserved(name) || hides ? this.module.claim(`${name}_`) : name;
  }

  declare(name: string, value: Value | Untranslatable): void {
    this.#scopes.at(-1)?.set(name, value);
  }

  /** From here on, whatever reads the variable has no translation either. */
  spoil(name: string): void {
    const scope = this.#scopes.findLast((each) => each.has(name)) ?? this.#scopes[0];
    scope?.set(name, new Untranslatable(`${name} is set by code that is not translated`));
  }

  scoped<Result>(work: () => Result): Result {
    const path = this.#path;
    this.#scopes.push(new Map());
    try {
      return work();
    } finally {
      this.#scopes.pop();
      this.#path = path;
    }
  }

  allowing<Result>(jumps: Iterable<Jump>, work: () => Result): Result {
    const outer = this.allowedJumps;
    this.allowedJumps = new Set(jumps);
    try {
      return work();
    } finally {
      this.allowedJumps = outer;
    }
  }

  /** Starts a choice. The function that it gives translates one arm of it. */
  branch(): <Result>(work: () => Result) => Result {
    const branch = this.#branches++;
    let arm = 0;
    return (work) =>
      this.scoped(() => {
        this.#path += `${branch}:${arm++}/`;
        return work();
      });
  }

  /** Notes that the rest of the block may be jumped over. */
  mayHaveLeft(): void {
    if (this.phase === "loading") this.#path += `${this.#branches++}:0/`;
  }

  get jumpCount(): number {
    return this.jumps.return + this.jumps.break + this.jumps.continue;
  }

  /** A line of code that stands for the registration, until all of them are known. */
  register(site: Site): string {
    this.effects.steps.push({ path: this.#path, site });
    this.module.setting.onSite();
    return `$site(${this.module.sites.push(site) - 1});`;
  }

  readsGame(name: string): void {
    if (this.phase === "loading") refuse(`${name} needs a running game, and plugins load without one`);
    this.effects.needsGame = true;
  }

  /** Takes on the effects of a function that is called here. */
  call(name: string, callee: Effects | undefined): void {
    if (!callee) return;
    if (callee.unported && this.phase === "loading") refuse(`${name} is not fully translated`);
    if (callee.steps.length > 0 && this.phase === "showing")
      refuse("EZTR takes registrations only during init");
    if (callee.needsGame) this.readsGame(name);
    this.effects.unported ||= callee.unported;
    if (callee.steps.length > 0) this.effects.steps.push({ path: this.#path, callee });
  }
}
