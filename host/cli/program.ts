import { Command, CommanderError } from "commander";
import { EztrError } from "../../sdk/errors.ts";
import { packageVersion } from "../files/package.ts";
import { COMMANDS } from "./commands/index.ts";
import { addCommonOptions } from "./options.ts";

const EXIT_USAGE = 2;

/** The system's refusals are the user's to mend; anything else is a bug, and keeps its stack trace. */
function asUserError(error: unknown): EztrError {
  if (error instanceof EztrError) return error;
  const { syscall, message, path } = error as NodeJS.ErrnoException;
  if (syscall === undefined) throw error;
  const remedy = "Check the path, your permissions, and that no other program has the file open.";
  return new EztrError("file-error", `${message}.`, remedy, path === undefined ? undefined : { file: path });
}

export async function runProgram(args: readonly string[]): Promise<void> {
  // A reader that has seen enough, such as `head`, is no error.
  process.stdout.on("error", () => undefined);
  const program = new Command("eztr")
    .description("Text mods for Zelda64Recompiled, in TypeScript, with hot reload.")
    .version(packageVersion())
    .showHelpAfterError("(add --help for usage)")
    .exitOverride();
  const called = args[0] === "help" ? args[1] : args[0];
  for (const [name, entry] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(entry.summary);
    if (name === called) (await entry.load()).define(addCommonOptions(command));
  }
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
      return;
    }
    const [{ reportProblems }, { problemFrom }] = await Promise.all([
      import("./output.ts"),
      import("../problems/problem.ts"),
    ]);
    reportProblems([problemFrom(asUserError(error))]);
  }
}
