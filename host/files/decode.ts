import { isUtf8 } from "node:buffer";
import { asBuffer } from "./as-buffer.ts";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** Bytes 0x80 to 0x9F of Windows-1252. Some Node 20 releases decode that label as Latin-1, which lacks them. */
const WINDOWS_1252_HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const UTF8_MARK = Buffer.from("\uFEFF");

/** UTF-16 shows in its byte-order mark or, without one, in the zero beside each ASCII letter. */
function utf16Order(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes[1] === 0 && bytes[3] === 0) return "utf-16le";
  if (bytes[0] === 0 && bytes[2] === 0) return "utf-16be";
  return undefined;
}

/** Decodes a file as editors and spreadsheets save it. The byte-order mark is dropped; line ends are kept. */
export function decodeFile(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const order = utf16Order(bytes);
  if (order) return { text: new TextDecoder(order).decode(bytes), encoding: order };
  const whole = asBuffer(bytes);
  const body = whole.subarray(UTF8_MARK.equals(whole.subarray(0, UTF8_MARK.length)) ? UTF8_MARK.length : 0);
  if (isUtf8(body)) return { text: body.toString(), encoding: "utf-8" };
  const text = body
    .toString("latin1")
    .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252_HIGH.charAt(char.charCodeAt(0) - 0x80));
  return { text, encoding: "windows-1252" };
}
