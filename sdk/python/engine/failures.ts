/** Carries exceptions from each language to the other. */
import { EztrError, type SourceLocation } from "../../errors.ts";
import { type Call, RAISED } from "./call.ts";
import { byReference, fromPython } from "./convert.ts";
import type { Pointer } from "./machine.ts";

/** An exception that left Python, placed at the innermost line of the plugin's own Python files. */
export class PythonError extends EztrError {
  /** The traceback. */
  readonly detail: string;

  constructor(
    { code, message, remedy }: Omit<EztrError, "location">,
    location: SourceLocation | undefined,
    detail: string,
  ) {
    super(code, message, remedy, location);
    this.detail = detail;
  }
}

/** As `describe` in _eztr/tracebacks.py gives it. */
interface Description {
  readonly summary: string;
  readonly traceback: string;
  readonly place: SourceLocation | null;
  readonly isSyntax: boolean;
  readonly thrown: unknown;
}

const UNREADABLE: Description = {
  summary: "Python raised an exception that cannot be shown.",
  traceback: "",
  place: null,
  isSyntax: false,
  thrown: null,
};

function describe(py: Call, exception: Pointer): Description {
  try {
    return fromPython(py, py.helper("describe", exception)) as Description;
  } catch (error) {
    if (error !== RAISED) throw error;
    py.c.PyErr_Clear();
    return UNREADABLE;
  }
}

/** An error that began in the SDK keeps its code and its remedy on the way through Python. */
export function toPythonError(py: Call, exception: Pointer): PythonError {
  const { summary, traceback, place, isSyntax, thrown } = describe(py, exception);
  const own = py.turn.halt?.error ?? (thrown instanceof EztrError ? thrown : undefined);
  const cause =
    own ?? new EztrError(isSyntax ? "syntax-error" : "python-exception", summary, "Fix the code and save.");
  const location = place ? { ...place, file: py.engine.files.toHost(place.file) } : undefined;
  return new PythonError(cause, own?.location ?? location, traceback);
}

function exceptionTypeFor(py: Call, thrown: unknown): string {
  // Not an `Exception`, so that ordinary handlers let it pass.
  if (py.turn.halt) return "KeyboardInterrupt";
  if (thrown instanceof TypeError) return "TypeError";
  return thrown instanceof RangeError ? "ValueError" : "RuntimeError";
}

/** Sets Python's error indicator for what a host function threw. */
export function raiseInPython(py: Call, thrown: unknown): void {
  try {
    const message = py.str(thrown instanceof Error ? thrown.message : "a JavaScript function threw");
    py.helper("raise_thrown", py.builtin(exceptionTypeFor(py, thrown), message), byReference(py, thrown));
  } catch (error) {
    if (error !== RAISED) throw error;
  }
}
