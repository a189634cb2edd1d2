import type { SourceLocation } from "../../sdk/errors.ts";
import type { Problem } from "../problems/problem.ts";

/** Something that the author should know of, whose place is known elsewhere. */
export type Finding = Pick<Problem, "code" | "message" | "remedy">;

export const warning = (finding: Finding, location?: SourceLocation): Problem => ({
  ...finding,
  severity: "warning",
  plugin: "",
  ...location,
});
