import { findEnd, HEADER_SIZE, MESSAGE_SIZE } from "../../sdk/text/codes.ts";
import { formatId, LAST_CUSTOM_ID } from "../../sdk/text/ids.ts";
import { damaged, readWord } from "./bytes.ts";
import type { RomFiles } from "./files.ts";

const TABLE_START = 0x1210d8;
const ROW_SIZE = 8;
const LAST_ROW_ID = 0xffff;
const PLACEHOLDER_IDS = new Set([0xfffc, 0xfffd]);

function readRows(code: Uint8Array): { id: number; offset: number }[] {
  const rows = [];
  for (let at = TABLE_START; rows.length <= LAST_CUSTOM_ID; at += ROW_SIZE) {
    const id = readWord(code, at) >>> 16;
    if (id === LAST_ROW_ID) return rows;
    rows.push({ id, offset: readWord(code, at + 4) & 0xff_ffff });
  }
  throw damaged("its table of messages has no end");
}

/** Every message by ID, header through terminator. */
export function readMessages(files: RomFiles): Map<number, Uint8Array> {
  const rows = readRows(files.read("code"));
  const data = files.read("message_data_static");
  const messages = new Map<number, Uint8Array>();
  rows.forEach(({ id, offset }, row) => {
    // The game takes the first row that has an ID.
    if (PLACEHOLDER_IDS.has(id) || messages.has(id)) return;
    const padded = data.subarray(offset, rows[row + 1]?.offset).subarray(0, MESSAGE_SIZE);
    const end = findEnd(padded, HEADER_SIZE);
    if (end < 0) throw damaged(`message ${formatId(id)} has no end`);
    messages.set(id, padded.subarray(0, end + 1));
  });
  if (messages.size === 0) throw damaged("it holds no messages");
  return messages;
}
