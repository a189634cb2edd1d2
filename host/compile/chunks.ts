/**
 * V8 compiles a function in one go, when it is first called, and no callback can run meanwhile. So long runs of SDK
 * calls are put into small functions. This reads esbuild's layout, in which each statement starts a line at its depth.
 */

const CALLS_PER_CHUNK = 100;

/** V8 would compile the function ahead without the comma, and would read an arrow function a second time. */
const [OPENING, CLOSING] = ["(0, function () {", "}).call(this);"];

/** An init function is left out, so that the calls inside it make runs of their own. */
const SDK_CALL = /^ *\(0, import_eztr_ts\d*\.(?!EZTR_ON_INIT\b)\w+\)\(/;
/** These would mean something else in a function of their own. */
const BOUND_WORDS = /\b(?:await|yield|arguments|super|new\.target)\b/;

interface Run {
  /** The line of its first call. */
  readonly start: number;
  readonly indent: number;
  calls: number;
}

/** Whether a line is one of the later ones of a statement at this depth. */
const continues = (line: string, indent: number): boolean =>
  line.search(/[^ ]/) > indent || (line.search(/[^ ]/) === indent && ")]}".includes(line.charAt(indent)));

/** Only the ends of lines change, so the source map still holds. */
export function inChunks(code: string): string {
  const lines = code.split("\n");
  let run: Run | undefined;
  for (const [index, line] of lines.entries()) {
    if (run && continues(line, run.indent)) continue;
    const before = lines[index - 1] ?? "";
    if (!SDK_CALL.test(line) || !before.endsWith(");")) {
      run = undefined;
      continue;
    }
    const indent = line.indexOf("(");
    if (run?.indent === indent) {
      if (++run.calls < CALLS_PER_CHUNK) continue;
      if (!lines.slice(run.start, index).some((each) => BOUND_WORDS.test(each))) {
        lines[run.start - 1] = `${lines[run.start - 1] ?? ""}${OPENING}`;
        lines[index - 1] = before + CLOSING;
      }
    }
    run = { start: index, indent, calls: 0 };
  }
  return lines.join("\n");
}
