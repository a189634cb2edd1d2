/** Works out what EZTR makes of a format, and spells one from which the SDK makes the same. */
import { argumentCount, Code, CONTENT_SIZE } from "../../../sdk/text/codes.ts";
import { type ByteString, bytesOf, type Fragment, Terms } from "../source/strings.ts";
import type { Finding } from "../warning.ts";
import { MISTAKES } from "./mistakes.ts";

export type ArgumentKind = "number" | "text" | "unusable";

export interface FormatRules {
  readonly pipes: boolean;
  /** Undefined where the text is no format, and `%` is a percent sign. */
  readonly args: readonly ArgumentKind[] | undefined;
}

export interface MendedFormat {
  readonly terms: readonly string[];
  /** For each argument that the new format takes, the index of the original one. Undefined stands for 0. */
  readonly args: readonly (number | undefined)[];
  readonly findings: readonly Finding[];
  /** What the format gives, unless it has conversions. */
  readonly content: readonly number[] | undefined;
}

/** A stretch of the format that gives one byte, or is a conversion. */
interface Unit {
  readonly start: number;
  readonly end: number;
  readonly byte: number | undefined;
  readonly isArgument: boolean;
  /** Whether the SDK would read the stretch otherwise than EZTR did. */
  readonly mended: boolean;
}

const CONVERSION = /%[-+ #0]*(\*|\d*)(?:\.(\*|\d*))?(?:hh|ll|[hljzt])?([^\xbf]?)/y;
const LAST_TERMINATOR = /^BF(?![^]*(\xbf|\|BF))/i;
const TAKES_NUMBER = /[diuboxXfFeEgGcwp]/;
const TAKES_TEXT = /[sqMm]/;
const BYTES_WRITTEN: Readonly<Record<string, number>> = { c: 1, w: 2 };
const PERCENT = 0x25;
const PIPE = 0x7c;

const hexDigit = (character: string): number => Number.parseInt(character, 16) || 0;

class Scanner {
  readonly units: Unit[] = [];
  readonly args: (number | undefined)[] = [];
  readonly findings = new Set<Finding>();
  readonly #bytes: ByteString;
  readonly #rules: FormatRules;
  /** Where the conversions of `EZTR_CC_DELAY_ARGW` and its kin are. */
  readonly #deliberate: ReadonlySet<number>;
  #at = 0;
  #owed = 0;
  #nextArgument = 0;
  #ended = false;

  constructor(bytes: ByteString, rules: FormatRules, deliberate: ReadonlySet<number>) {
    this.#bytes = bytes;
    this.#rules = rules;
    this.#deliberate = deliberate;
    while (!this.#ended && this.#at < bytes.length) this.#step();
    if (this.#ended) return;
    if (this.#owed > 0) this.findings.add(MISTAKES.incompleteCode);
    else if (!this.findings.has(MISTAKES.terminatorAsArgument)) this.findings.add(MISTAKES.noTerminator);
    while (this.#owed > 0) this.#give(0, 0, true);
    this.#give(Code.END, 0, true);
  }

  #step(): void {
    const byte = this.#bytes.charCodeAt(this.#at);
    const next = this.#peek();
    const isFull = this.#owed === 0 && this.units.length + 1 + argumentCount(next) >= CONTENT_SIZE;
    if (isFull && next !== Code.END) this.#give(Code.END, 0, true, MISTAKES.tooLong);
    else if (byte === PERCENT && this.#rules.args) this.#percent(this.#rules.args);
    else if (byte === PIPE && this.#rules.pipes) this.#pipe();
    else this.#give(byte, 1, byte === PERCENT);
  }

  #escapeDigits(): string | undefined {
    const digits = this.#bytes.slice(this.#at + 1, this.#at + 3);
    return /^[^|\xbf][^\xbf]$/.test(digits) ? digits : undefined;
  }

  /** The next byte, or the one that a pipe escape here stands for. */
  #peek(): number {
    const byte = this.#bytes.charCodeAt(this.#at);
    const digits = byte === PIPE && this.#rules.pipes ? this.#escapeDigits() : undefined;
    return digits ? hexDigit(digits.charAt(0)) * 16 + hexDigit(digits.charAt(1)) : byte;
  }

  #pipe(): void {
    const digits = this.#escapeDigits();
    if (digits) this.#give(this.#peek(), 3, false, /^[\da-f]+$/i.test(digits) ? undefined : MISTAKES.badPipe);
    else if (this.#bytes[this.#at + 1] === "|") this.#give(PIPE, 2, false);
    else this.#give(PIPE, 1, true, MISTAKES.unfinishedPipe);
  }

  #percent(kinds: readonly ArgumentKind[]): void {
    CONVERSION.lastIndex = this.#at;
    const [whole = "", width, precision, letter = ""] = CONVERSION.exec(this.#bytes) ?? [];
    const stars = [width, precision].filter((size) => size === "*").map((): ArgumentKind => "number");
    // In "100%|BF" the pipe would be taken for the conversion, and with it would go the terminator.
    const eatsEnd =
      letter === "" ||
      (this.#rules.pipes &&
        letter === "|" &&
        LAST_TERMINATOR.test(this.#bytes.slice(this.#at + whole.length)));
    if (TAKES_TEXT.test(letter)) this.#conversion(whole, [...stars, "text"], kinds);
    else if (TAKES_NUMBER.test(letter)) this.#conversion(whole, [...stars, "number"], kinds);
    else if (eatsEnd || stars.length > 0) this.#give(PERCENT, 1, true, MISTAKES.strayPercent);
    else if (whole === "%%") this.#give(PERCENT, 2, false);
    else this.#give(letter.charCodeAt(0), whole.length, true, MISTAKES.unknownConversion);
  }

  #conversion(whole: string, wanted: readonly ArgumentKind[], kinds: readonly ArgumentKind[]): void {
    const first = this.#nextArgument;
    const given = kinds.slice(first, (this.#nextArgument += wanted.length));
    if (wanted.every((kind, at) => given[at] === kind)) {
      this.args.push(...wanted.map((_kind, at) => first + at));
    } else if (this.#deliberate.has(this.#at)) {
      this.findings.add(MISTAKES.missingArgument);
      this.args.push(undefined);
    } else {
      this.#give(
        PERCENT,
        1,
        true,
        given.length < wanted.length ? MISTAKES.strayPercent : MISTAKES.wrongArgument,
      );
      return;
    }
    this.#add(undefined, whole.length, false);
    this.#owed = Math.max(this.#owed - (BYTES_WRITTEN[whole.slice(-1)] ?? Infinity), 0);
  }

  #give(byte: number, length: number, mended: boolean, finding?: Finding): void {
    if (finding) this.findings.add(finding);
    if (byte === Code.END && this.#owed > 0) this.findings.add(MISTAKES.terminatorAsArgument);
    this.#ended = byte === Code.END && this.#owed === 0;
    this.#add(byte, length, mended);
    this.#owed = this.#owed > 0 ? this.#owed - 1 : argumentCount(byte);
  }

  #add(byte: number | undefined, length: number, mended: boolean): void {
    this.units.push({ start: this.#at, end: (this.#at += length), byte, isArgument: this.#owed > 0, mended });
  }
}

type Named = Map<number, { name: string; end: number }[]>;

/** The named fragments by their offset, the outermost first. */
function findNamed(fragments: readonly Fragment[], start = 0, named: Named = new Map()): Named {
  for (const { name, bytes, parts } of fragments) {
    if (name && bytes) named.set(start, [...(named.get(start) ?? []), { name, end: start + bytes.length }]);
    if (parts) findNamed(parts, start, named);
    start += bytes.length;
  }
  return named;
}

/** The index of the unit that ends at `end`, if those up to it can stand as they are. */
function lastIntact(units: readonly Unit[], first: number, end: number): number | undefined {
  for (let at = first, unit = units[at]; unit && !unit.mended && unit.end <= end; unit = units[++at]) {
    if (unit.end === end) return at;
  }
  return undefined;
}

export function mendFormat(fragments: readonly Fragment[], rules: FormatRules): MendedFormat {
  const bytes = bytesOf(fragments);
  const named = findNamed(fragments);
  const deliberate = [...named].filter(([, all]) =>
    all.some(({ name }) => /^EZTR_CC_\w+_ARG[CW]$/.test(name)),
  );
  const { units, args, findings } = new Scanner(
    bytes,
    rules,
    new Set(deliberate.map(([start]) => start + 1)),
  );
  const terms = new Terms();
  for (let at = 0, unit = units[0]; unit; unit = units[++at]) {
    const kept = named
      .get(unit.start)
      ?.map(({ name, end }) => ({ name, last: lastIntact(units, at, end) }))
      .find(({ last }) => last !== undefined && terms.hasRoom);
    if (kept) terms.name(kept.name);
    else if (unit.byte === undefined) terms.verbatim(bytes.slice(unit.start, unit.end));
    else terms.formatted(unit.byte, unit.isArgument, rules.pipes);
    at = kept?.last ?? at;
  }
  const content = args.length > 0 ? undefined : units.map(({ byte = 0 }) => byte);
  return { terms: terms.finish(), args, findings: [...findings], content };
}
