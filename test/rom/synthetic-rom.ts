/** Builds a ROM with the real one's structure, and text and art of our own. It shares no code with the reader. */
import { buildMessage, DEFAULT_HEADER, type Header } from "../../sdk/text/header.ts";

export const TABLE_START = 0x1a500;
export const MESSAGE_TABLE = 0x1210d8;
const FILES_START = TABLE_START + 1552 * 16;

/** A message from Latin-1 text, in which each character is a byte. The terminator is added. */
export const vanilla = (text: string, header: Partial<Header> = {}) =>
  buildMessage({ ...DEFAULT_HEADER, ...header }, Buffer.from(`${text}\xbf`, "latin1"));

export const SAMPLE_MESSAGES = new Map([
  [0x0004, vanilla("A \x01turnip\x00! It is still muddy.", { icon: 0x14 })],
  [0x061b, vanilla("The scaffold will not build itself.\x19")],
  [0x064b, vanilla("Lanterns, half price until dusk.\x11\xc2Buy\x11Leave", { firstPrice: 0xbf })],
  [0x354c, vanilla("The ferry waits\x1f\x00\xbf for nobody.", { type: 1 })],
]);

function words(...values: number[]) {
  const bytes = Buffer.alloc(values.length * 4);
  values.forEach((value, index) => bytes.writeUint32BE(value, index * 4));
  return bytes;
}

/** A greedy packer that tries a few distances, enough to use every kind of item. */
export function yaz0(data: Uint8Array) {
  const out: number[] = [];
  let flagsAt = 0;
  for (let at = 0, item = 0; at < data.length; item++) {
    if (item % 8 === 0) flagsAt = out.push(0) - 1;
    let [length, distance] = [0, 0];
    for (const back of [1, 2, 4, 8, 300, 4096]) {
      let run = 0;
      while (back <= at && run < 273 && at + run < data.length && data[at + run] === data[at + run - back])
        run++;
      if (run > length) [length, distance] = [run, back - 1];
    }
    if (length < 3) {
      out[flagsAt] |= 0x80 >> (item % 8);
      out.push(data[at++]);
      continue;
    }
    if (length < 18) out.push(((length - 2) << 4) | (distance >> 8), distance & 0xff);
    else out.push(distance >> 8, distance & 0xff, length - 18);
    at += length;
  }
  return Buffer.concat([Buffer.from("Yaz0"), words(data.length, 0, 0), Buffer.from(out)]);
}

function archive(entries: Uint8Array[]) {
  const streams = entries.map(yaz0);
  let end = 0;
  return Buffer.concat([
    words(4 * (entries.length + 1), ...streams.map(({ length }) => (end += length))),
    ...streams,
  ]);
}

const filled = (count: number, size: number, pixel: (entry: number) => number[]) =>
  Array.from({ length: count }, (_, entry) => Buffer.alloc(size, Buffer.from(pixel(entry))));

/** Each glyph is a solid block on the left quarter of its cell, which no real font looks like. */
const font = () => Buffer.alloc(156 * 128, Buffer.from([0xff, 0xff, 0, 0, 0, 0, 0, 0]));

function messageFiles(messages: ReadonlyMap<number, Uint8Array>) {
  const rows = [...messages, [0xfffc, Buffer.from("no terminator")], [0xfffd, vanilla("end")]] as const;
  const padded = rows.map(([, bytes]) => Buffer.concat([bytes, Buffer.alloc(4 - (bytes.length % 4))]));
  let offset = 0;
  const table = rows.map(([id], row) => {
    const entry = words(id * 0x10000, 0x0800_0000 + offset);
    offset += padded[row].length;
    return entry;
  });
  return {
    code: Buffer.concat([Buffer.alloc(MESSAGE_TABLE), ...table, words(0xffff_0000, 0)]),
    data: Buffer.concat(padded),
  };
}

export interface RomOptions {
  messages?: ReadonlyMap<number, Uint8Array>;
  byteOrder?: "z64" | "v64" | "n64";
  /** Such as `NZSP`, the European release. */
  gameCode?: string;
  /** False stores every file plain, as the decompilation's image does. */
  compressed?: boolean;
  /** Changes the files, by their rows in the table, before they are packed. */
  edit?: (files: Map<number, Buffer>) => void;
}

/** Entry n of the item archive is all (n, 200, 40), and of the small one all (n, 40, 200). */
export function syntheticRom(options: RomOptions = {}): Buffer {
  const { messages = SAMPLE_MESSAGES, byteOrder = "z64", gameCode = "NZSE", compressed = true } = options;
  const { code, data } = messageFiles(messages);
  const files = new Map<number, Buffer>([
    [19, archive(filled(98, 32 * 32 * 4, (entry) => [entry, 200, 40, 255]))],
    [20, archive(filled(14, 24 * 24 * 4, (entry) => [entry, 40, 200, 255]))],
    [22, archive(filled(22, 32 * 32 * 2, () => [0xf8, 0x01]))],
    [26, Buffer.alloc(0x5180, 0xff)],
    [27, Buffer.alloc(0x1200, 0xff)],
    [28, font()],
    [29, data],
    [31, code],
    [1126, Buffer.alloc(0xc000, 0xff)],
    [1551, Buffer.alloc(0x100, 1)],
  ]);
  options.edit?.(files);

  const head = Buffer.alloc(FILES_START).fill(0xff, TABLE_START);
  head.writeUint32BE(0x8037_1240);
  head.write("ZELDA MAJORA'S MASK ", 0x20);
  head.write(gameCode, 0x3b);
  const parts = [head];
  let [virtual, start] = [FILES_START, FILES_START];
  for (const [row, file] of files) {
    const isPacked = compressed && (row === 31 || row === 1126);
    const stored = isPacked ? yaz0(file) : file;
    const part = Buffer.concat([stored], Math.ceil(stored.length / 16) * 16);
    words(virtual, virtual + file.length, start, isPacked ? start + part.length : 0).copy(
      head,
      TABLE_START + row * 16,
    );
    parts.push(part);
    virtual += file.length;
    start += part.length;
  }
  const rom = Buffer.concat(parts);
  return byteOrder === "z64" ? rom : byteOrder === "v64" ? rom.swap16() : rom.swap32();
}
