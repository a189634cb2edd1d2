import { concatBytes } from "../../sdk/text/bytes.ts";
import { Code } from "../../sdk/text/codes.ts";
import { encodeText } from "../../sdk/text/encode.ts";
import { buildMessage, DEFAULT_HEADER } from "../../sdk/text/header.ts";
import { formatId } from "../../sdk/text/ids.ts";

/** What the simulated game has for a message when the user has not extracted their ROM. */
export const standIn = (id: number): Uint8Array =>
  buildMessage(DEFAULT_HEADER, concatBytes([encodeText(`(vanilla text of ${formatId(id)})`), [Code.END]]));

export const isStandIn = (id: number, message: Uint8Array): boolean =>
  Buffer.compare(message, standIn(id)) === 0;
