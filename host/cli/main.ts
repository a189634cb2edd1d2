import { fileURLToPath } from "node:url";
import { COMMANDS } from "./commands/index.ts";
import { isSupervised } from "./supervised.ts";

const args = process.argv.slice(2);
const [name = ""] = args;
const wantsHelp = args.includes("--help") || args.includes("-h");

if (Object.hasOwn(COMMANDS, name) && COMMANDS[name]?.runsPlugins && !wantsHelp && !isSupervised) {
  const { supervise } = await import("./supervisor.ts");
  process.exitCode = await supervise(fileURLToPath(import.meta.url), args);
} else {
  if (isSupervised) process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
  const { runProgram } = await import("./program.ts");
  await runProgram(args);
  // Neither the channel to the supervisor nor a thread that a plugin has left stuck may keep the process alive.
  if (isSupervised) process.stdout.write("", () => process.stderr.write("", () => process.exit()));
}
