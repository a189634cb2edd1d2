/** The code of a text mod: one loop that hands a table of messages to EZTR when the game starts. */
import { concatBytes } from "../../sdk/text/bytes.ts";
import { EMPTY_MESSAGE, NO_VALUE, readHeader, writeHeader } from "../../sdk/text/header.ts";
import type { Mod, Piece } from "../nrm/mod.ts";

export const EZTR = { id: "MM_EZ_Text_Replacer_API", version: "2.3.0" } as const;

/** Tells a built mod from any other. */
export const MARK = "Built with eztr-ts";

/** One message of the mod. */
export interface ModMessage {
  /** The ID that it replaces; none for a custom message, which gets its ID from EZTR. */
  readonly id?: number | undefined;
  readonly bytes: Uint8Array;
  /** The custom message that follows it. */
  next?: ModMessage | undefined;
  /** The name under which other mods can import a custom message's handle. */
  readonly exportName?: string | undefined;
}

/**
 * A record is a u16 ID, or -1 for the next handle; the offset in `ids` of the ID to link to, or -1; a u16 to add to
 * that ID; two bytes of padding; and the distance from the record to its message, or 0 after the last.
 */
const RECORD_SIZE = 12;
const ID_SIZE = 2;

const REGISTER_ALL = `
        addiu sp, sp, -32
        sw    ra, 28(sp)
        sw    s0, 24(sp)
        sw    s1, 20(sp)
        lui   s0, %hi(records)
        addiu s0, s0, %lo(records)
        lui   s1, %hi(handles)
        addiu s1, s1, %lo(handles)
loop:   lw    a1, 8(s0)
        beqz  a1, done
        lh    t0, 2(s0)
        bltz  t0, linked
        addu  a1, a1, s0
        lui   t1, %hi(ids)
        addiu t1, t1, %lo(ids)
        addu  t1, t1, t0
        lhu   t1, 0(t1)
        lhu   t2, 4(s0)
        addu  t1, t1, t2
        sb    t1, 4(a1)         # the header's next ID, which is not aligned
        srl   t1, t1, 8
        sb    t1, 3(a1)
linked: lh    a0, 0(s0)
        addiu s0, s0, ${RECORD_SIZE}
        bltz  a0, custom
        move  a2, zero          # no callback
        jal   EZTR_Basic_ReplaceBuffer
        nop
        b     loop
        nop
custom: lw    a0, 0(s1)
        jal   EZTR_Basic_AddCustomBuffer
        addiu s1, s1, 4
        b     loop
        nop
done:   lw    s1, 20(sp)
        lw    s0, 24(sp)
        lw    ra, 28(sp)
        jr    ra
        addiu sp, sp, 32
`;

/** To EZTR a handle is a function. It returns its ID, and takes the first one that it is offered through a0. */
const handleCode = (slot: number): string => `
        lui   t0, %hi(ids+${slot * ID_SIZE})
        beqz  a0, done
        lhu   v0, %lo(ids+${slot * ID_SIZE})(t0)
        bnez  v0, done
        sb    zero, 2(a0)       # the answer: refused
        lhu   v0, 0(a0)
        sh    v0, %lo(ids+${slot * ID_SIZE})(t0)
        li    t1, 1
        sb    t1, 2(a0)         # accepted
done:   jr    ra
        nop
`;

/**
 * EZTR copies a message as it gives it an ID, so each must come after the one that it links to. A circle has no such
 * order. There the link counts on from the message before, as EZTR's IDs rise by one; if need be, from an empty one.
 */
function orderForLinking(custom: readonly ModMessage[]): ModMessage[] {
  const ordered = new Set(custom.filter(({ next }) => !next));
  if (ordered.size === 0 && custom.length > 0) ordered.add({ bytes: EMPTY_MESSAGE });
  for (const start of custom) {
    const chain = new Set<ModMessage>();
    for (let at: ModMessage | undefined = start; at && !ordered.has(at) && !chain.has(at); at = at.next)
      chain.add(at);
    for (const message of [...chain].reverse()) ordered.add(message);
  }
  return [...ordered];
}

/** The ID that the preview linked to means nothing in a player's game, and must not make two builds differ. */
function withoutLink({ bytes, next }: ModMessage): Uint8Array {
  const copy = new Uint8Array(bytes);
  if (next) writeHeader(copy, { ...readHeader(copy), next: NO_VALUE });
  return copy;
}

/** The custom messages come first, so that the place of each is also its slot in `ids`. */
function encodeRecords(messages: readonly ModMessage[]): Uint8Array {
  const places = new Map(messages.map((message, place) => [message, place]));
  const records = Buffer.alloc((messages.length + 1) * RECORD_SIZE);
  let messageOffset = records.length;
  for (const [place, { id = -1, bytes, next }] of messages.entries()) {
    const at = place * RECORD_SIZE;
    const target = next && places.get(next);
    const known = Math.min(target ?? 0, place - 1);
    records.writeInt16BE(id, at);
    records.writeInt16BE(target === undefined ? -1 : known * ID_SIZE, at + 2);
    records.writeUInt16BE(target === undefined ? 0 : target - known, at + 4);
    records.writeUInt32BE(messageOffset - at, at + 8);
    messageOffset += bytes.length;
  }
  return concatBytes([records, ...messages.map(withoutLink)]);
}

/** All of a mod but its manifest. */
export function textProgram(messages: readonly ModMessage[]): Omit<Mod, "manifest"> {
  const custom = orderForLinking(messages.filter(({ id }) => id === undefined));
  const replacements = messages.filter(({ id }) => id !== undefined);
  const handles = custom.map(({ exportName }, slot) => ({
    exportName,
    name: `handle${slot}`,
    code: handleCode(slot),
  }));
  const pieces: Piece[] = [
    { name: "registerAll", code: REGISTER_ALL },
    ...handles.map(({ name, code }) => ({ name, code })),
    { name: "handles", pointers: handles.map(({ name }) => name) },
    { name: "records", data: encodeRecords([...custom, ...replacements]) },
    { name: "mark", data: Buffer.from(MARK) },
    { name: "ids", bss: Math.max(custom.length, 1) * ID_SIZE },
  ];
  return {
    pieces,
    imports: ["EZTR_Basic_ReplaceBuffer", "EZTR_Basic_AddCustomBuffer"].map((name) => ({
      from: EZTR.id,
      name,
    })),
    exports: handles.flatMap(({ exportName, name }) => (exportName ? [{ name: exportName, run: name }] : [])),
    callbacks: [{ event: { from: EZTR.id, name: "EZTR_OnInit" }, run: "registerAll" }],
  };
}
