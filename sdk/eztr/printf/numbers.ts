/** Numbers as printf writes them. Everything here is ASCII. */

/** What stands between `%` and the conversion character. */
export interface Style {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
}

const RADIXES: Record<string, number> = { b: 2, o: 8, x: 16, X: 16 };
/** EZTR works out this many decimals, and writes zeros for the rest. */
const EXACT_DECIMALS = 9;
const DEFAULT_PRECISION = 6;
/** Above this, `%f` is `%e`. */
const LARGEST_FIXED = 1e9;

function signOf(isNegative: boolean, { flags }: Style): string {
  if (isNegative) return "-";
  if (flags.includes("+")) return "+";
  return flags.includes(" ") ? " " : "";
}

function padWithZeros(prefix: string, digits: string, { flags, width }: Style): string {
  const wanted = flags.includes("0") && !flags.includes("-");
  return prefix + (wanted ? digits.padStart(width - prefix.length, "0") : digits);
}

/** `%d %i %u %b %o %x %X`, for a value of `bits` bits. Padding with spaces is left to the caller. */
export function formatInteger(value: bigint, bits: number, conversion: string, style: Style): string {
  const isSigned = conversion === "d" || conversion === "i";
  const number = isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
  const magnitude = number < 0n ? -number : number;
  const radix = RADIXES[conversion] ?? 10;

  let digits = (magnitude === 0n ? "" : magnitude.toString(radix)).padStart(style.precision ?? 1, "0");
  if (conversion === "X") digits = digits.toUpperCase();

  let prefix = isSigned ? signOf(number < 0n, style) : "";
  if (style.flags.includes("#") && radix !== 10) {
    if (radix === 8) digits = digits.startsWith("0") ? digits : `0${digits}`;
    else if (magnitude !== 0n) prefix = `0${conversion}`;
  }
  return style.precision === undefined ? padWithZeros(prefix, digits, style) : prefix + digits;
}

/** `magnitude` × 10^`power`, rounded exactly with ties to even. `toFixed` would round ties up. */
function scale(magnitude: number, power: number): bigint {
  let whole = magnitude;
  let denominator = 10n ** BigInt(Math.max(-power, 0));
  for (; !Number.isInteger(whole); whole *= 2) denominator *= 2n;
  const numerator = BigInt(whole) * 10n ** BigInt(Math.max(power, 0));

  const quotient = numerator / denominator;
  const excess = (numerator % denominator) * 2n - denominator;
  return excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** `magnitude` ÷ 10^`exponent`, written with a point. */
function fixed(magnitude: number, decimals: number, keepPoint: boolean, exponent = 0): string {
  const exact = Math.min(decimals, EXACT_DECIMALS);
  const digits = String(scale(magnitude, exact - exponent)).padStart(exact + 1, "0");
  const point = digits.length - exact;
  const fraction = digits.slice(point).padEnd(decimals, "0");
  return digits.slice(0, point) + (decimals > 0 || keepPoint ? "." : "") + fraction;
}

/** The power of ten of the first digit, once the number is rounded to `decimals` digits after that one. */
function exponentOf(magnitude: number, decimals: number): number {
  return Number(magnitude.toExponential(Math.min(decimals, EXACT_DECIMALS)).split("e")[1]);
}

function exponential(magnitude: number, decimals: number, keepPoint: boolean): string {
  const exponent = exponentOf(magnitude, decimals);
  const digits = String(Math.abs(exponent)).padStart(2, "0");
  return `${fixed(magnitude, decimals, keepPoint, exponent)}e${exponent < 0 ? "-" : "+"}${digits}`;
}

/** EZTR's `%g`, which keeps trailing zeros and picks its form by size alone. */
function general(magnitude: number, precision: number | undefined, keepPoint: boolean): string {
  const significant = precision ?? DEFAULT_PRECISION;
  const afterFirst = Math.max(significant - 1, 0);
  if (magnitude !== 0 && (magnitude < 1e-4 || magnitude >= 1e6)) {
    return exponential(magnitude, precision === undefined ? DEFAULT_PRECISION : afterFirst, keepPoint);
  }
  return fixed(magnitude, Math.max(significant - 1 - exponentOf(magnitude, afterFirst), 0), keepPoint);
}

function finiteDigits(magnitude: number, form: string, { flags, precision }: Style): string {
  const keepPoint = flags.includes("#");
  if (form === "g") return general(magnitude, precision, keepPoint);
  const write = form === "e" || magnitude > LARGEST_FIXED ? exponential : fixed;
  return write(magnitude, precision ?? DEFAULT_PRECISION, keepPoint);
}

/** `%f %e %g` and their capitals. Padding with spaces is left to the caller. */
export function formatFloat(value: number, conversion: string, style: Style): string {
  const form = conversion.toLowerCase();
  const sign = signOf(value < 0, style);
  const text = Number.isFinite(value)
    ? padWithZeros(sign, finiteDigits(Math.abs(value), form, style), style)
    : sign + (Number.isNaN(value) ? "nan" : "inf");
  return form === conversion ? text : text.toUpperCase();
}
