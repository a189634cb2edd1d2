import type { Draft, Role } from "../../sdk/plugin/registry.ts";

/** What few messages have. */
export interface MessageDetails {
  /** Set on custom messages. `plugin` defined the handle, and need not be the one that supplies the text. */
  readonly handle?: { readonly plugin: string; readonly name: string };
  /** Whether a callback makes the text. */
  readonly dynamic?: boolean;
  /** Whether the plugin acts on the answer to this message's choice. */
  readonly handlesChoice?: boolean;
  /** The IDs that its choices lead to, as far as they are known without running code. */
  readonly links?: readonly number[];
  readonly role?: Role;
  /** The lint rules that are switched off for it. */
  readonly silenced?: readonly string[];
}

export interface StoredMessage extends MessageDetails {
  readonly id: number;
  readonly draft: Draft;
}

/** A plugin's messages in two buffers, which cross threads far faster than thousands of objects. */
export interface PackedMessages {
  /** Per message: its ID, its `finish` bits and where its bytes end. */
  readonly rows: Uint32Array;
  readonly bytes: Uint8Array;
  /** By row. */
  readonly details: ReadonlyMap<number, MessageDetails>;
}

const ROW_SIZE = 3;

export function packMessages(
  messages: readonly { id: number; draft: Draft; details: MessageDetails | undefined }[],
): PackedMessages {
  const rows = new Uint32Array(messages.length * ROW_SIZE);
  const bytes = new Uint8Array(messages.reduce((size, { draft }) => size + draft.bytes.length, 0));
  const allDetails = new Map<number, MessageDetails>();
  let end = 0;
  messages.forEach(({ id, draft, details }, row) => {
    bytes.set(draft.bytes, end);
    end += draft.bytes.length;
    rows[row * ROW_SIZE] = id;
    rows[row * ROW_SIZE + 1] = draft.finish;
    rows[row * ROW_SIZE + 2] = end;
    if (details) allDetails.set(row, details);
  });
  return { rows, bytes, details: allDetails };
}

/** The row of each ID. */
export function indexMessages({ rows }: PackedMessages): Map<number, number> {
  const index = new Map<number, number>();
  for (let at = 0; at < rows.length; at += ROW_SIZE) index.set(rows[at] ?? 0, at / ROW_SIZE);
  return index;
}

export function unpackMessage({ rows, bytes, details }: PackedMessages, row: number): StoredMessage {
  const at = row * ROW_SIZE;
  const draft = { bytes: bytes.subarray(rows[at - 1] ?? 0, rows[at + 2]), finish: rows[at + 1] ?? 0 };
  return { id: rows[at] ?? 0, draft, ...details.get(row) };
}

/** The IDs on the rows in which two lists may differ. It makes no object for a row, as a large plugin has thousands. */
export function differingIds(a: PackedMessages, b: PackedMessages): number[] {
  const ids: number[] = [];
  for (let at = 0; at < Math.max(a.rows.length, b.rows.length); at += ROW_SIZE) {
    if (!sameRow(a, b, at)) ids.push(...[a.rows[at], b.rows[at]].filter((id) => id !== undefined));
  }
  return ids;
}

function sameRow(a: PackedMessages, b: PackedMessages, at: number): boolean {
  const row = at / ROW_SIZE;
  if (a.rows[at] !== b.rows[at] || a.rows[at + 1] !== b.rows[at + 1]) return false;
  if (a.details.has(row) || b.details.has(row)) return false;
  const start = a.rows[at - 1] ?? 0;
  const end = a.rows[at + 2] ?? 0;
  const shift = (b.rows[at - 1] ?? 0) - start;
  if (b.rows[at + 2] !== end + shift) return false;
  for (let offset = start; offset < end; offset++)
    if (a.bytes[offset] !== b.bytes[offset + shift]) return false;
  return true;
}
