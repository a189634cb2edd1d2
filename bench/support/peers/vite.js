/** Runs plugin.ts in Vite's module runner, where it accepts its own updates. */
import { fileURLToPath } from "node:url";
import { createServer, createServerModuleRunner } from "vite";

const server = await createServer({
  configFile: false,
  logLevel: "error",
  server: { middlewareMode: true, ws: false },
  resolve: { alias: { "eztr-ts": fileURLToPath(new URL("sdk.js", import.meta.url)) } },
  optimizeDeps: { noDiscovery: true },
});
const runner = createServerModuleRunner(server.environments.ssr, { hmr: { logger: false } });
await runner.import("/plugin.ts");
(await runner.import("eztr-ts")).serve(Number(process.argv[2]));
