/** Counted from 0, as source maps do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A position in the source file with this index. */
export interface Origin extends Position {
  readonly source: number;
}

/** The fields of one segment. */
const [CODE_LINE, CODE_COLUMN, SOURCE, LINE, COLUMN, SIZE] = [0, 1, 2, 3, 4, 5];

const [COMMA, SEMICOLON] = Buffer.from(",;");
const DIGITS = new Uint8Array(128);
Buffer.from("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/").forEach((byte, value) => {
  DIGITS[byte] = value;
});

/** Each number is a difference from the segment before, in base 32 with the sign in its lowest bit. */
function decode(mappings: string): Int32Array {
  // Four digits and a comma are the least that a segment takes, so there is room for every one.
  const segments = new Int32Array(mappings.length + SIZE);
  const fields = new Int32Array(SIZE);
  let [end, field, value, shift] = [0, CODE_COLUMN, 0, 0];
  for (let at = 0; at <= mappings.length; at++) {
    const unit = at < mappings.length ? mappings.charCodeAt(at) : COMMA;
    if (unit === COMMA || unit === SEMICOLON) {
      if (field > COLUMN) for (let each = 0; each < SIZE; each++) segments[end++] = fields[each] ?? 0;
      if (unit === SEMICOLON) fields.set([(fields[CODE_LINE] ?? 0) + 1, 0]);
      field = CODE_COLUMN;
      continue;
    }
    const digit = DIGITS[unit ?? 0] ?? 0;
    value |= (digit & 31) << shift;
    shift += 5;
    if (digit & 32) continue;
    if (field <= COLUMN) fields[field] = (fields[field] ?? 0) + (value & 1 ? -(value >>> 1) : value >>> 1);
    field++;
    value = shift = 0;
  }
  return segments.subarray(0, end);
}

const compare = (line: number, column: number, other: Position): number =>
  line - other.line || column - other.column;

/**
 * Where compiled code came from. Its segments lie in one array: a library that makes an object of each would hold
 * the main thread for longer than the game waits.
 */
export class SourceMap {
  readonly sources: readonly string[];
  readonly #segments: Int32Array;

  private constructor(sources: readonly string[], segments: Int32Array) {
    this.sources = sources;
    this.#segments = segments;
  }

  static parse(json: string): SourceMap {
    const { sources, mappings } = JSON.parse(json) as { sources: string[]; mappings: string };
    return new SourceMap(sources, decode(mappings));
  }

  originOf(code: Position): Origin | undefined {
    let [low, high] = [0, this.#segments.length / SIZE];
    while (low < high) {
      const middle = (low + high) >> 1;
      const { line, column } = this.#codeAt(middle * SIZE);
      if (compare(line, column, code) <= 0) low = middle + 1;
      else high = middle;
    }
    const at = (low - 1) * SIZE;
    return at >= 0 && this.#codeAt(at).line === code.line ? this.#originAt(at) : undefined;
  }

  /** The last token that starts before `place`, with each position in the code that comes from it. */
  tokenBefore(place: Origin): { start: Position; inCode: Position[] } {
    let token = { start: { line: 0, column: 0 }, inCode: [] as Position[] };
    for (let at = 0; at < this.#segments.length; at += SIZE) {
      if (!(this.#order(at, place.source, place) < 0)) continue;
      const order = this.#order(at, place.source, token.start);
      if (order > 0) token = { start: this.#originAt(at), inCode: [] };
      if (order >= 0) token.inCode.push(this.#codeAt(at));
    }
    return token;
  }

  /** Whether a token starts at or after `from`, and before `to`. */
  hasTokenIn(from: Origin, to: Position): boolean {
    for (let at = 0; at < this.#segments.length; at += SIZE) {
      if (this.#order(at, from.source, from) >= 0 && this.#order(at, from.source, to) < 0) return true;
    }
    return false;
  }

  /** The map after one line of a source, and one of the code, have grown by `length` at these places. */
  widened(origin: Origin, code: Position, length: number): SourceMap {
    const segments = this.#segments.slice();
    const move = (line: number, column: number, after: Position): void => {
      const old = segments[column] ?? 0;
      if (segments[line] === after.line && old > after.column) segments[column] = old + length;
    };
    for (let at = 0; at < segments.length; at += SIZE) {
      move(at + CODE_LINE, at + CODE_COLUMN, code);
      if (segments[at + SOURCE] === origin.source) move(at + LINE, at + COLUMN, origin);
    }
    return new SourceMap(this.sources, segments);
  }

  /** How a segment's origin lies to a position: `NaN` if it is in another file. */
  #order(at: number, source: number, other: Position): number {
    return this.#read(at + SOURCE) === source
      ? compare(this.#read(at + LINE), this.#read(at + COLUMN), other)
      : NaN;
  }

  #codeAt(at: number): Position {
    return { line: this.#read(at + CODE_LINE), column: this.#read(at + CODE_COLUMN) };
  }

  #originAt(at: number): Origin {
    return { source: this.#read(at + SOURCE), line: this.#read(at + LINE), column: this.#read(at + COLUMN) };
  }

  #read(at: number): number {
    return this.#segments[at] ?? 0;
  }
}
