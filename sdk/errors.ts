/** A place in one of the user's files. Lines and columns count from 1. */
export interface SourceLocation {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

/** A mistake in a plugin or an input file, with a stable code and a way to mend it. */
export class EztrError extends Error {
  override readonly name = "EztrError";
  /** A stable name in kebab case, such as `unknown-character`. */
  readonly code: string;
  /** What the reader can do about it. */
  readonly remedy: string;
  /** Where the mistake is, when the stack trace cannot tell. */
  readonly location: SourceLocation | undefined;

  constructor(code: string, message: string, remedy: string, location?: SourceLocation) {
    super(message);
    this.code = code;
    this.remedy = remedy;
    this.location = location;
  }
}
