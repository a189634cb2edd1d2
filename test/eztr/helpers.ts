import fc from "fast-check";
import { beforeEach } from "vitest";
import { EztrError } from "../../sdk/errors.ts";
import { EZTR_MsgSContent_Sprintf, setDumpOptions } from "../../sdk/eztr/index.ts";
import { setOutput } from "../../sdk/plugin/output.ts";

export const fromHex = (digits) => new Uint8Array(Buffer.from(digits, "hex"));
export const toHex = (bytes) => Buffer.from(bytes).toString("hex");

/** Sprintf's output with its terminator, in hex. */
export function sprintf(format, ...args) {
  const content = new Uint8Array(1269);
  const length = EZTR_MsgSContent_Sprintf(content, format, ...args);
  return toHex(content.subarray(0, length + 1));
}

/** Sprintf's output without its terminator, for formats that give ASCII. */
export const ascii = (format, ...args) =>
  Buffer.from(sprintf(format, ...args).slice(0, -2), "hex").toString();

/** What `action` prints under these dump options. */
export function printed(options, action) {
  let text = "";
  setDumpOptions({ byteFormat: "pipes", ccMacros: false, ...options, write: (piece) => (text += piece) });
  action();
  return text;
}

/** The EztrError that `action` throws, if any. Any other exception fails the test. */
export function failure(action) {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof EztrError) return error;
    throw error;
  }
}

/** A list that holds the warnings of the running test. */
export function collectWarnings() {
  const warnings = [];
  beforeEach(() => {
    warnings.length = 0;
    setOutput({ warn: (error) => warnings.push(error), print: (text) => process.stdout.write(text) });
  });
  return warnings;
}

/** Strings rich in what means something to a format. */
export const garbage = fc.string({
  unit: fc.oneof(
    fc.constantFrom(..."%%%||*.-#05dlsqMmcwfg\x14\x1F\xBF\uF0BFé…\uD800"),
    fc.string({ unit: "binary", maxLength: 1 }),
  ),
});
