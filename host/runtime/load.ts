/** Takes a plugin through its top-level code and its init. */
import { dirname } from "node:path";
import { setImmediate } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { EztrError } from "../../sdk/errors.ts";
import { inChunks } from "../compile/chunks.ts";
import { toFailure } from "../problems/failure.ts";
import { scriptName } from "../problems/stack.ts";
import type { Calls, Contents, Manifest } from "../worker/protocol.ts";
import { collectContents } from "./contents.ts";
import { Instance } from "./instance.ts";
import { instances } from "./instances.ts";
import { manifestOf } from "./manifest.ts";
import { requireFor } from "./modules.ts";
import { withPatience } from "./running.ts";

const LOAD_PATIENCE_MS = 3000;
/** V8 compiles a function in one go, so a huge one needs longer. */
const CODE_BYTES_PER_MS = 1000;

const patienceOf = new WeakMap<Instance, number>();

function runLoading<Result>(instance: Instance, work: () => Result): Result | undefined {
  return instance.run(() => withPatience(patienceOf.get(instance) ?? LOAD_PATIENCE_MS, work));
}

export function evaluate(params: Parameters<Calls["evaluate"]>[0]): Manifest | undefined {
  const { version, entry, code, imports, defaults } = params;
  const instance = new Instance(params);
  instances.set(version, instance);
  patienceOf.set(instance, LOAD_PATIENCE_MS + Math.round(code.length / CODE_BYTES_PER_MS));
  return runLoading(instance, () => {
    const module = { exports: {} };
    const scope = {
      module,
      exports: module.exports,
      require: requireFor(entry, imports),
      __filename: entry,
      __dirname: dirname(entry),
      __importMeta: { url: pathToFileURL(entry).href, filename: entry, dirname: dirname(entry) },
    };
    // Chunks make a load a little slower, so they are only for when the game may be waiting.
    const chunked = [...instances.values()].some((other) => other.answersGame) ? inChunks(code) : code;
    // Nothing can interrupt V8 while it compiles, so callbacks get a turn on either side.
    instance.pause();
    const body = compileFunction(chunked, Object.keys(scope), { filename: scriptName(version) });
    instance.pause();
    Reflect.apply(body, undefined, Object.values(scope));
    instance.exports = module.exports;
    return manifestOf(instance, defaults.version);
  });
}

function checkImportedHandles(instance: Instance, dependencies: ReadonlyMap<string, number>): void {
  for (const { plugin, name, site } of instance.registry.importedHandles) {
    const provider = plugin === instance.id ? instance : instances.get(dependencies.get(plugin) ?? 0);
    if (provider?.registry.handles.get(name)?.exported) continue;
    const remedy = provider
      ? "Check the name, and that the handle is made with EZTR_DEFINE_CUSTOM_MSG_HANDLE."
      : `Import it at the top level, or list "${plugin}" in definePlugin({ dependencies }).`;
    const error = new EztrError(
      "unknown-handle",
      `The plugin "${plugin}" supplies no handle "${name}".`,
      remedy,
    );
    instance.fail({ ...toFailure(error), stack: site.stack });
  }
}

export async function init({
  version,
  dependencies,
}: Parameters<Calls["init"]>[0]): Promise<Contents | undefined> {
  const instance = instances.get(version);
  if (!instance) return undefined;
  const contents = runLoading(instance, () => {
    instance.phase = "init";
    for (const initFunction of instance.registry.inits) initFunction();
    checkImportedHandles(instance, dependencies);
    if (!instance.alive) return undefined;
    instance.phase = "running";
    return collectContents(instance);
  });
  // A promise that init left rejected is reported on the way here, and so fails the load.
  await setImmediate();
  return instance.alive ? contents : undefined;
}
