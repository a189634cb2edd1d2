/** Tells of everything in the C that the plugin does not have. */
import { basename } from "node:path";
import type { Problem } from "../../problems/problem.ts";
import { todoComment } from "../source/comments.ts";
import { warning } from "../warning.ts";
import { type CSymbol, isHook } from "./program.ts";
import type { Chunk } from "./read/chunks.ts";
import { locate, sourceOf } from "./read/lexer.ts";
import { handleNameIn } from "./read/prelude.ts";
import { isRegistration } from "./read/preprocess.ts";
import type { Site } from "./translate/effects.ts";
import { type Module, placeOf } from "./translate/module.ts";

const callsEztr = ({ tokens }: Chunk): boolean =>
  tokens.some(
    ({ text }, at) => isRegistration(text) && tokens[at + 1]?.text === "(" && tokens[at - 1]?.text !== "void",
  );

function unusedHandles(handles: readonly CSymbol[], sites: readonly Site[]): Problem[] {
  const targets = new Set(sites.map(({ target }) => target));
  if (sites.some(({ target, callee }) => target === undefined && callee.includes("Custom"))) return [];
  return handles.flatMap(({ name, chunk }) => {
    const target = `The handle ${handleNameIn(name)}`;
    const finding = {
      code: "unused-handle",
      message: `${target} is never given a text.`,
      remedy: "Register it, or delete it.",
    };
    return targets.has(target) ? [] : warning(finding, locate(chunk.span));
  });
}

function hooksByFile(hooks: readonly Chunk[]): Problem[] {
  const files = new Map<unknown, Chunk[]>();
  for (const hook of hooks)
    (files.get(hook.span.file) ?? files.set(hook.span.file, []).get(hook.span.file))?.push(hook);
  return [...files.values()].flatMap((chunks) => {
    const names = chunks.map(
      ({ functionName = "", span }) => `${functionName} (line ${span.file.lineAt(span.start)})`,
    );
    const message = `Game code is not imported, and ${chunks[0] ? basename(chunks[0].span.file.path) : ""} has these hooks and patches: ${names.join(", ")}.`;
    const remedy =
      "Keep them in a C mod. To open a custom message from the plugin, use openMessage or onChoice.";
    return chunks
      .slice(0, 1)
      .map(({ span }) => warning({ code: "game-code", message, remedy }, locate(span)));
  });
}

export function reportLeftOut(
  module: Module,
  handles: readonly CSymbol[],
  sites: readonly Site[],
): { comments: string[]; problems: Problem[] } {
  const { program } = module.setting;
  const hooks = hooksByFile(program.chunks.map(({ chunk }) => chunk).filter(isHook));
  const comments = hooks.length > 0 ? [hooks.flatMap(({ message }) => todoComment(message)).join("\n")] : [];
  const problems = [...unusedHandles(handles, sites), ...hooks];

  for (const { chunk } of program.chunks.filter(
    (placed) => callsEztr(placed.chunk) && !module.translated.has(placeOf(placed)),
  )) {
    const message = `No init function calls ${chunk.functionName ?? "this code"}, so its messages are not registered.`;
    problems.push(
      warning(
        {
          code: "never-registered",
          message,
          remedy: "Its C is at the end of the plugin. Port it if you want the text.",
        },
        locate(chunk.span),
      ),
    );
    comments.push(todoComment(message, sourceOf(chunk.span)).join("\n"));
  }
  for (const { call, macro } of program.switchedOff) {
    const message = `This message is left out, since ${macro} is not defined in the mod's files.`;
    problems.push(
      warning(
        {
          code: "switched-off",
          message,
          remedy: `If the Makefile defines it, add "#define ${macro} 1" and import again.`,
        },
        locate(call),
      ),
    );
  }
  return { comments, problems };
}
