/** Numbered byte strings back to back, each after its number (2 bytes) and its length (4). Runs in the page too. */
export type Records = ReadonlyMap<number, Uint8Array>;

const PREFIX_SIZE = 6;

export function packRecords(records: Records): Uint8Array {
  const packed = new Uint8Array(
    [...records.values()].reduce((size, { length }) => size + PREFIX_SIZE + length, 0),
  );
  const view = new DataView(packed.buffer);
  let at = 0;
  for (const [key, bytes] of records) {
    view.setUint16(at, key);
    view.setUint32(at + 2, bytes.length);
    packed.set(bytes, at + PREFIX_SIZE);
    at += PREFIX_SIZE + bytes.length;
  }
  return packed;
}

/** The records are views of `packed`, not copies. */
export function unpackRecords(packed: Uint8Array): Records {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const records = new Map<number, Uint8Array>();
  for (let at = 0; at + PREFIX_SIZE <= packed.length;) {
    const end = at + PREFIX_SIZE + view.getUint32(at + 2);
    records.set(view.getUint16(at), packed.subarray(at + PREFIX_SIZE, end));
    at = end;
  }
  return records;
}

/** Where the art is among its records, in the ROM's own pixel formats. An icon's number is its header byte. */
export const ArtRecord = { font: 0x100, boxes: 0x101, cross: 0x102 } as const;
