import { inspect } from "node:util";
import { EztrError, type SourceLocation } from "../../sdk/errors.ts";

/** A thrown value as plain data, fit to cross threads. */
export interface Failure {
  readonly code: string;
  readonly message: string;
  readonly remedy: string;
  readonly stack?: string | undefined;
  readonly location?: SourceLocation | undefined;
  readonly detail?: string | undefined;
}

const REMEDY = "Fix the code and save.";

/** Plugins can throw anything, even an object whose getters throw. */
export function toFailure(thrown: unknown, code = "exception"): Failure {
  try {
    if (!(thrown instanceof Error))
      return { code, message: `The plugin threw ${inspect(thrown)}.`, remedy: REMEDY };
    const { message, stack } = thrown;
    const detail = "detail" in thrown && typeof thrown.detail === "string" ? thrown.detail : undefined;
    return thrown instanceof EztrError
      ? { code: thrown.code, message, remedy: thrown.remedy, stack, location: thrown.location, detail }
      : { code, message: `${thrown.name}: ${message}`, remedy: REMEDY, stack, detail };
  } catch {
    return { code, message: "The plugin threw a value that cannot be read.", remedy: REMEDY };
  }
}
