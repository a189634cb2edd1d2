/** A place in a plugin version's compiled code. Lines and columns count from 1. */
export interface Frame {
  readonly version: number;
  readonly line: number;
  readonly column: number;
}

/** The name under which a version's code appears in stack traces. */
export const scriptName = (version: number): string => `eztr-plugin-${version}.js`;

/** The frames of a stack trace that lie in plugin code, innermost first. */
export function framesOf(stack = ""): Frame[] {
  return Array.from(stack.matchAll(/eztr-plugin-(\d+)\.js:(\d+):(\d+)/g), ([, version, line, column]) => ({
    version: Number(version),
    line: Number(line),
    column: Number(column),
  }));
}
