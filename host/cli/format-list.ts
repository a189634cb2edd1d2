import type { Colors } from "picocolors/types.js";
import { formatId } from "../../sdk/text/ids.ts";
import type { ListedMessage } from "../messages/json.ts";
import { printable } from "../problems/format.ts";

const TEXT_WIDTH = 70;

/** One line for each message. */
export function formatList(messages: readonly ListedMessage[], colours: Colors): string {
  const nameOf = ({ plugin, handle }: ListedMessage): string =>
    printable(handle ? `${plugin}:${handle}` : plugin);
  const width = messages.reduce((widest, message) => Math.max(widest, nameOf(message).length), 0);
  const formatRow = (message: ListedMessage): string => {
    const text = message.text.replace(/\s+/g, " ");
    const start = text.length > TEXT_WIDTH ? `${text.slice(0, TEXT_WIDTH - 1)}…` : text;
    const mark = message.dynamic ? colours.dim("(callback) ") : "";
    return `${colours.cyan(formatId(message.id))}  ${nameOf(message).padEnd(width)}  ${mark}${start}`.trimEnd();
  };
  return messages.map(formatRow).join("\n");
}
