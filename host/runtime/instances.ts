import { framesOf } from "../problems/stack.ts";
import { Instance } from "./instance.ts";
import { runningPlugin } from "./running.ts";

/** Every plugin version in this thread, by its number. */
export const instances = new Map<number, Instance>();

/** The plugin whose code is innermost in a stack trace. */
export function instanceOnStack(stack: string | undefined): Instance | undefined {
  const [frame] = framesOf(stack);
  return frame && instances.get(frame.version);
}

/** Code that Node calls by itself, such as a file read's callback, is known only by its stack. */
export function currentInstance(): Instance | undefined {
  const running = runningPlugin();
  return running instanceof Instance ? running : instanceOnStack(new Error().stack);
}
