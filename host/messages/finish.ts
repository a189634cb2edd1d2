import { type Draft, Finish } from "../../sdk/plugin/registry.ts";
import { tooLong } from "../../sdk/short/options.ts";
import { concatBytes } from "../../sdk/text/bytes.ts";
import { Code, CONTENT_SIZE, HEADER_SIZE } from "../../sdk/text/codes.ts";
import { splitEnding } from "../../sdk/text/ending.ts";
import { buildMessage, type Header, readHeader } from "../../sdk/text/header.ts";
import { wrapContent } from "../layout/wrap.ts";

const mergeHeaders = (own: Header, vanilla: Header, finish: number): Header => ({
  type: (finish & Finish.type ? vanilla : own).type,
  position: (finish & Finish.position ? vanilla : own).position,
  icon: (finish & Finish.icon ? vanilla : own).icon,
  next: (finish & Finish.next ? vanilla : own).next,
  firstPrice: (finish & Finish.firstPrice ? vanilla : own).firstPrice,
  secondPrice: (finish & Finish.secondPrice ? vanilla : own).secondPrice,
});

function withEndingOf(vanilla: Uint8Array, content: Uint8Array): Uint8Array {
  const { ending, asks } = splitEnding(vanilla.subarray(HEADER_SIZE));
  if (ending.at(-1) !== Code.END) return content;
  const body = content.subarray(0, -1);
  return concatBytes([body, asks && body.length > 0 ? [Code.NEWLINE] : [], ending]);
}

/**
 * Makes a draft into the bytes for the game: takes from `vanilla` what the draft leaves to it, then wraps. This waits
 * until a message is asked for, because only then is the vanilla message known, and it keeps reloads short.
 */
export function finishDraft({ bytes, finish }: Draft, vanilla: Uint8Array): Uint8Array {
  if (finish === 0) return bytes;
  const header = mergeHeaders(readHeader(bytes), readHeader(vanilla), finish);
  const own = bytes.subarray(HEADER_SIZE);
  const ended = finish & Finish.ending ? withEndingOf(vanilla, own) : own;
  const content = finish & Finish.wrap ? wrapContent(header, ended) : ended;
  if (content.length > CONTENT_SIZE) throw tooLong(content.length);
  return buildMessage(header, content);
}
