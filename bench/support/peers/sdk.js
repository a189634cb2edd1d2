/** The peers' stand-in for `eztr-ts`. It only keeps strings, so they are spared the encoding and checking that we do. */
import { createServer } from "node:http";

const messages = new Map();

export const EZTR_STANDARD_TEXT_BOX_I = 0;
export const EZTR_ICON_NO_ICON = 0xfe;
export const EZTR_NO_VALUE = 0xffff;
export const EZTR_CC_COLOR_DEFAULT = "\x00";
export const EZTR_CC_COLOR_RED = "\x01";
export const EZTR_CC_NEWLINE = "\x11";
export const EZTR_CC_END = "\xBF";

export const EZTR_ON_INIT = (init) => init();
export const EZTR_Basic_ReplaceText = (id, ...rest) => messages.set(id, rest[7]);
export const replace = (id, content) => messages.set(id, content);
export const text = (strings, ...values) => String.raw({ raw: strings }, ...values);
export const red = (words) => EZTR_CC_COLOR_RED + words + EZTR_CC_COLOR_DEFAULT;

export function serve(port) {
  createServer((request, response) => {
    response.end(JSON.stringify({ text: messages.get(Number(request.url.split("/").at(-1))) }));
  }).listen(port, "127.0.0.1");
}
