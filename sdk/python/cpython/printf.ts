import type { Call, CString } from "../engine/call.ts";
import type { Pointer } from "../engine/machine.ts";
import { checkInt } from "../engine/numbers.ts";
import { ArgumentList, formatText, VaList } from "./varargs.ts";

const CONVERSION = /%[-+ #0]*(\*|\d*)(?:\.(\*|\d*))?(hh|ll|[hljzt]?)([^]?)/g;
/** The C library pads a byte at a time, and cannot be interrupted. */
const MAX_WIDTH = 1_000_000;

/** Checks the arguments against a printf format, and packs them. As in C, any that are left over do no harm. */
export function packPrintf(py: Call, format: CString, values: readonly unknown[]): Pointer {
  const [args, list] = [new ArgumentList(py, values), new VaList(py)];
  for (const [whole, width, precision, size = "", kind = ""] of formatText(py, format).matchAll(CONVERSION)) {
    if (whole === "%%") continue;
    for (const count of [width, precision]) {
      const value = count === "*" ? checkInt(py, args.take(whole)) : Number(count ?? 0);
      if (Math.abs(value) > MAX_WIDTH) py.raise("ValueError", `"${whole}" is over ${MAX_WIDTH} wide`);
      if (count === "*") list.int(value);
    }
    const conversion = size + kind;
    if (/^(ll|j)[diouxX]$/.test(conversion)) list.longLong(args.take(whole));
    else if (/[diouxX]$|^p$/.test(conversion)) list.int(args.take(whole));
    else if (/^l?[aAeEfFgG]$/.test(conversion)) list.double(args.take(whole));
    else if (conversion === "c") list.character(args.take(whole));
    else if (conversion === "s") list.string(args.take(whole));
    else py.raise("SystemError", `the conversion "${whole}" is not supported`);
  }
  return list.pack();
}
