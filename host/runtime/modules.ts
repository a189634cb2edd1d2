/** The modules that the host supplies, so that a plugin needs nothing installed beside it. */
import { createRequire } from "node:module";
import { EztrError } from "../../sdk/errors.ts";
import * as sdk from "../../sdk/index.ts";
import { PLUGIN_PREFIX, type SuppliedModule } from "../compile/specifiers.ts";
import { instances } from "./instances.ts";
import { pluginTimerPromises, pluginTimers } from "./timers.ts";

const startPython = async (): Promise<unknown> => (await import("../python/runtime.ts")).startPython();

/** Loaded on first use: a host without Python plugins never pays for Python. */
const ON_DEMAND: Record<SuppliedModule, () => Promise<object>> = {
  "eztr-ts/python": () => startPython().then(() => import("../../sdk/python/index.ts")),
  "eztr-ts:python": () => startPython().then(() => import("../python/glue.ts")),
  "eztr-ts:translation": () => import("../convert/translation/runtime.ts"),
};

/** Compiled imports are property reads, where a misspelt name would put "undefined" into the dialogue. */
function strictModule(name: string, exports: object): object {
  const missing = new Proxy(Object.prototype, {
    get(target, key): unknown {
      if (typeof key === "symbol" || key in target || key === "then") return Reflect.get(target, key);
      const similar = Object.keys(exports).find((known) => known.toLowerCase() === key.toLowerCase());
      const remedy = similar
        ? `Did you mean ${similar}?`
        : "Check its spelling against your editor's suggestions.";
      throw new EztrError("unknown-export", `"${name}" has no export named ${key}.`, remedy);
    },
  });
  return Object.create(missing, Object.getOwnPropertyDescriptors({ ...exports, __esModule: true })) as object;
}

const loaded = new Map<string, unknown>([
  ["eztr-ts", strictModule("eztr-ts", sdk)],
  ["timers", pluginTimers],
  ["timers/promises", pluginTimerPromises],
]);

export async function prepareModules(names: readonly string[]): Promise<void> {
  for (const name of names) {
    // Asked each time, as Python starts again after a fault.
    const exports = await ON_DEMAND[name as SuppliedModule]();
    if (!loaded.has(name)) loaded.set(name, strictModule(name, exports));
  }
}

/** The `require` of one plugin. `imports` gives the version to use of each plugin that it imports. */
export function requireFor(
  entry: string,
  imports: ReadonlyMap<string, number>,
): (specifier: string) => unknown {
  return (specifier) => {
    if (specifier.startsWith(PLUGIN_PREFIX)) {
      return instances.get(imports.get(specifier.slice(PLUGIN_PREFIX.length)) ?? 0)?.exports;
    }
    return loaded.get(specifier.replace(/^node:/, "")) ?? (createRequire(entry)(specifier) as unknown);
  };
}
