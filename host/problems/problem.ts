import type { EztrError, SourceLocation } from "../../sdk/errors.ts";

export type Severity = "error" | "warning";

/** Something wrong with a plugin or an input, as data: the terminal, the studio and `--json` only draw it. */
export interface Problem extends Partial<SourceLocation> {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly remedy: string;
  /** The plugin's id; empty where no plugin is at fault. */
  readonly plugin: string;
  /** The message's ID. */
  readonly id?: number;
  /** The source line at `file` and `line`. */
  readonly source?: string;
  /** The line of dialogue at fault. */
  readonly text?: string;
  /** The game state and options under which a callback showed the problem. */
  readonly state?: Readonly<Record<string, string>>;
  /** More to read, such as a Python traceback. */
  readonly detail?: string;
}

export const hasErrors = (problems: readonly Problem[]): boolean =>
  problems.some(({ severity }) => severity === "error");

export function problemFrom(error: EztrError, plugin = "", severity: Severity = "error"): Problem {
  const { code, message, remedy, location } = error;
  return { code, severity, message, remedy, plugin, ...location };
}
