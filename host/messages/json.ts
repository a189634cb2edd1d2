/** The JSON forms of `list`, `show` and the HTTP route. Their fields are public. */
import { HEADER_SIZE } from "../../sdk/text/codes.ts";
import { readableText } from "../../sdk/text/readable.ts";
import { asBuffer } from "../files/as-buffer.ts";
import type { ShownMessage } from "../game/simulator.ts";
import type { Host } from "../host.ts";
import type { Box } from "../layout/layout.ts";
import type { Problem } from "../problems/problem.ts";

export interface ListedMessage {
  readonly id: number;
  readonly plugin: string;
  /** The handle's name, on a custom message. */
  readonly handle?: string | undefined;
  /** The whole message as it is stored, header through terminator. */
  readonly hex: string;
  /** Whether a callback makes the text that is shown. */
  readonly dynamic: boolean;
  readonly text: string;
}

export interface MessageJson {
  readonly id: number;
  readonly plugin: string | undefined;
  readonly hex: string;
  readonly text: string;
  readonly boxes: readonly Box[];
  readonly problem?: Problem | undefined;
}

const toHex = (bytes: Uint8Array): string => asBuffer(bytes).toString("hex");

/** Every winning message as it is stored, and the reasons why any of them cannot be shown. */
export function listMessages(host: Host): { messages: ListedMessage[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const messages = host.table.entries.map((entry) => {
    const { bytes, problem } = host.stored(entry);
    if (problem) problems.push(problem);
    const { id, plugin, handle, dynamic = false } = entry;
    return {
      id,
      plugin,
      handle: handle?.name,
      hex: toHex(bytes),
      dynamic,
      text: readableText(bytes.subarray(HEADER_SIZE)),
    };
  });
  return { messages, problems };
}

export const messageJson = ({ id, plugin, bytes, text, boxes, problem }: ShownMessage): MessageJson => ({
  id,
  plugin,
  hex: toHex(bytes),
  text,
  boxes,
  problem,
});
