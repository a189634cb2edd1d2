/** The plugin thread. All plugins run here, so that they can share objects; nothing else does. */
import { setImmediate } from "node:timers/promises";
import { toFailure } from "../problems/failure.ts";
import { RUN_PATIENCE_MS, Shared } from "../worker/protocol.ts";
import { answer, dump, notify } from "./answer.ts";
import { type Handlers, startServing } from "./dispatch.ts";
import { installGlobals } from "./globals.ts";
import { instances } from "./instances.ts";
import { forget } from "./kept.ts";
import { shared } from "./link.ts";
import { evaluate, init } from "./load.ts";
import { prepareModules } from "./modules.ts";
import { pulse, withPatience } from "./running.ts";

/** For the host's own slow work, such as starting and ending Python. */
const HOST_PATIENCE_MS = 120_000;

const handlers: Handlers = {
  evaluate,
  init,
  answer,
  notify,
  dump,
  drain: () => setImmediate(),

  async prepare({ modules }) {
    Atomics.store(shared, Shared.patience, HOST_PATIENCE_MS);
    const failure = await prepareModules(modules).then(() => undefined, toFailure);
    pulse();
    Atomics.store(shared, Shared.patience, RUN_PATIENCE_MS);
    return failure;
  },

  site({ version, target }) {
    const instance = instances.get(version);
    if (typeof target === "string") return instance?.registry.handles.get(target)?.site.stack;
    const message = instance?.messages[target];
    return message?.registration.location ?? message?.site.stack;
  },

  unload({ version }) {
    instances.get(version)?.unload();
    instances.delete(version);
    return undefined;
  },

  dropMemory({ version }) {
    instances.get(version)?.dropMemory();
    return undefined;
  },

  forget({ key }) {
    withPatience(HOST_PATIENCE_MS, () => forget(key));
    return undefined;
  },
};

installGlobals();
startServing(handlers, (version) => instances.get(version)?.unload());
