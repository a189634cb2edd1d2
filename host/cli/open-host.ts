import { Host, type HostOptions } from "../host.ts";
import { loadExtracted } from "../rom/cache.ts";
import { terminalLogger } from "./logger.ts";
import type { CommonOptions } from "./options.ts";
import { inheritedState, tellSupervisor } from "./supervised.ts";

/** A host that is still loading, tied to the supervisor. */
export async function createHost(
  { plugins, config }: CommonOptions,
  options: Partial<HostOptions> = {},
): Promise<Host> {
  const host = new Host({
    plugins,
    config,
    logger: terminalLogger(process.stderr),
    rom: await loadExtracted(),
    suspects: inheritedState().suspects,
    ...options,
  });
  return host.on("stall", (suspect) => tellSupervisor({ suspect: suspect ?? null }));
}

/** Loads the plugins once, hands the host to `use`, and closes it. Plugins' console output goes to stderr. */
export async function withHost<Result>(
  common: CommonOptions,
  use: (host: Host) => Result | Promise<Result>,
  options?: Partial<HostOptions>,
): Promise<Result> {
  const host = await createHost(common, options);
  try {
    await host.settled();
    return await use(host);
  } finally {
    await host.close();
  }
}
