import { EztrError } from "../../../../sdk/errors.ts";
import type { ConfigOption } from "../../../../sdk/plugin/config.ts";
import type { Api } from "../../api-version.ts";
import { isImportable } from "../../source/plugin.ts";
import type { Placed, Program } from "../program.ts";
import { locate, type Span } from "../read/lexer.ts";
import type { Parse } from "../read/syntax.ts";
import type { Effects, Site } from "./effects.ts";
import { attempt, orThrow, refuse, Untranslatable } from "./types.ts";

/** One statement at the top level of the plugin. */
export interface Declaration {
  readonly name: string;
  readonly code: string;
  readonly effects?: Effects | undefined;
}

export interface Setting {
  readonly program: Program;
  readonly parse: Parse;
  readonly api: Api;
  /** The options in the manifest. Those that the code reads beyond them are added. */
  readonly options: Map<string, ConfigOption>;
  /** Hears of each registration as it is translated. */
  readonly onSite: () => void;
}

const RESERVED = new Set(
  `any arguments as async await bigint boolean catch class console debugger delete eval export exports extends finally
  function implements import in infer instanceof interface keyof let module never new null number object package private
  protected public readonly require string super symbol this throw try typeof undefined unique unknown var with yield
  break case const continue default do else enum false for if return static switch true void while
  globalThis __proto__ Array Boolean Infinity Math NaN Number Object Uint8Array`.split(/\s+/),
);

const MAX_NESTING = 700;
/** A translation of the whole game takes a hundredth of it. */
const MAX_WORK = 6_000_000;

export const isReserved = (name: string): boolean => RESERVED.has(name) || isImportable(name);

/** The plugin that is being made. Each thing is translated when it is first needed, and so follows what it needs. */
export class Module {
  readonly setting: Setting;
  /** Whether the manifest declares any. */
  readonly hasOptions: boolean;
  readonly declarations: Declaration[] = [];
  readonly sites: Site[] = [];
  /** The functions that have been translated, by `placeOf`. */
  readonly translated = new Set<string>();
  readonly #names = new Map<string, number>();
  readonly #results = new Map<string, unknown>();
  #nesting = 0;
  #work = 0;

  constructor(setting: Setting) {
    this.setting = setting;
    this.hasOptions = setting.options.size > 0;
  }

  /** A top-level name that nothing else has, and as like `wanted` as may be. */
  claim(wanted: string): string {
    let name = isReserved(wanted) ? `${wanted}_` : wanted;
    for (let copy = this.#names.get(wanted) ?? 1; this.#names.has(name); this.#names.set(wanted, copy)) {
      name = `${wanted}_${++copy}`;
    }
    this.#names.set(name, 1);
    return name;
  }

  /**
   * Does `work` once for a key, and keeps its result or its refusal. The work may hand in its result early, for
   * those that it refers to and that refer back to it.
   */
  once<Result>(key: string, work: (early: (result: Result) => void) => Result): Result {
    if (!this.#results.has(key)) {
      this.#results.set(key, new Untranslatable("it is defined by way of itself"));
      this.#results.set(
        key,
        attempt(() => work((result) => this.#results.set(key, result))),
      );
    }
    return orThrow(this.#results.get(key) as Result | Untranslatable);
  }

  /** Declares a constant or a small function, once for each meaning that its name has. */
  define(wanted: string, code: (name: string) => string): string {
    return this.once(`define ${code(wanted)}`, () => {
      const name = this.claim(wanted);
      this.declarations.push({ name, code: code(name) });
      return name;
    });
  }

  /** Keeps the stack and the time within bounds, whatever the C is like. */
  descend<Result>(span: Span, work: () => Result): Result {
    this.spend(1, span);
    if (this.#nesting >= MAX_NESTING) refuse("it is nested too deeply");
    this.#nesting++;
    try {
      return work();
    } finally {
      this.#nesting--;
    }
  }

  spend(steps: number, span: Span): void {
    if ((this.#work += steps) <= MAX_WORK) return;
    const cause = `The mod takes over ${MAX_WORK} steps to translate.`;
    throw new EztrError("too-large", cause, "Import its files in several parts.", locate(span));
  }
}

/** The same for a header's chunk in every unit that includes it. */
export const placeOf = ({ chunk: { span, functionName = "" } }: Placed): string =>
  `${span.file.path}:${span.start}:${functionName}`;
