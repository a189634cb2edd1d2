/** How the public functions get into the calling plugin's interpreter. */
import { type PluginScope, requireScope } from "../../plugin/scope.ts";
import type { Call } from "./call.ts";
import type { Context } from "./context.ts";
import { type Recover, refuseLost, type Runtime } from "./runtime.ts";

let current: Runtime | undefined;

/** A version stays with the runtime that it began in, even once that is lost: its handles mean nothing to another. */
const places = new WeakMap<PluginScope, { runtime: Runtime; context: Context }>();

export function setRuntime(runtime: Runtime | undefined): void {
  current = runtime;
}

/** Runs `work` for the calling plugin. Without `recover`, a Python exception is thrown as a `PythonError`. */
export function enter<Result>(
  subject: string,
  work: (py: Call) => Result,
  recover?: Recover<Result>,
): Result {
  const scope = requireScope(subject);
  let place = places.get(scope);
  if (!place) {
    // Python starts again only for a plugin that loads.
    if (!current) scope.reload();
    const runtime = current ?? refuseLost();
    places.set(scope, (place = { runtime, context: runtime.open(scope) }));
  }
  return place.runtime.run(place.context, work, recover);
}

/** The C way: a Python exception is logged and stored, and the caller gets `failed`. */
export function attempt<Result, const Failed>(
  subject: string,
  failed: Failed,
  work: (py: Call) => Result,
): Result | Failed {
  return enter<Result | Failed>(subject, work, (error, exception, { context }) => {
    context.storeError(exception);
    context.scope.log("error", `${subject} failed: ${error.detail || error.message}`);
    return failed;
  });
}
