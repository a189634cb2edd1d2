import { damaged, MAX_FILE_SIZE, readWord } from "./bytes.ts";
import { CARTRIDGE_SIZE, cutOff } from "./image.ts";
import { decompress } from "./yaz0.ts";

const TABLE_START = 0x1a500;
const FILE_COUNT = 1552;
const ROW_SIZE = 16;
const ABSENT = 0xffff_ffff;

/** The largest archive entry that we read is a 32x32 picture in full colour. */
const MAX_ENTRY_SIZE = 0x4000;

/** The files that we read, under the decompilation's names, and their rows in the table. */
const FILE_ROWS = {
  icon_item_static_yar: 19,
  icon_item_24_static_yar: 20,
  schedule_dma_static_yar: 22,
  message_static: 26,
  message_texture_static: 27,
  nes_font_static: 28,
  message_data_static: 29,
  code: 31,
  parameter_static: 1126,
} as const;

export type FileName = keyof typeof FILE_ROWS;

interface Extent {
  readonly start: number;
  readonly end: number;
  /** Once unpacked. */
  readonly size: number;
  readonly compressed: boolean;
}

function readExtent(image: Uint8Array, row: number): Extent | undefined {
  const word = (index: number): number => readWord(image, TABLE_START + row * ROW_SIZE + index * 4);
  const [size, start, end] = [word(1) - word(0), word(2), word(3)];
  if (start === ABSENT || size <= 0) return undefined;
  return { start, end: end === 0 ? start + size : end, size, compressed: end !== 0 };
}

/** The files of a big-endian ROM image. */
export class RomFiles {
  readonly #image: Uint8Array;
  readonly #extents: (Extent | undefined)[];
  readonly #unpacked = new Map<FileName, Uint8Array>();

  /** Refuses an image that ends before its last file does, even if we would not read that file. */
  constructor(image: Uint8Array) {
    const tableEnd = TABLE_START + FILE_COUNT * ROW_SIZE;
    if (image.length < tableEnd) throw cutOff(image.length, tableEnd);
    this.#image = image;
    this.#extents = Array.from({ length: FILE_COUNT }, (_, row) => readExtent(image, row));
    const lastEnd = Math.max(...this.#extents.map((extent) => extent?.end ?? 0));
    // An end beyond any cartridge comes from a wrong table, not from a cut-off file.
    if (lastEnd > CARTRIDGE_SIZE) throw damaged("its table of files is not where the N64 release has it");
    if (lastEnd > image.length) throw cutOff(image.length, lastEnd);
  }

  read(name: FileName): Uint8Array {
    const file = this.#unpacked.get(name) ?? this.#unpack(name);
    this.#unpacked.set(name, file);
    return file;
  }

  /** One entry of an archive: a table of offsets, then a Yaz0 stream for each entry. */
  readEntry(name: FileName, entry: number): Uint8Array {
    const archive = this.read(name);
    const tableSize = readWord(archive, 0);
    if (entry >= tableSize / 4 - 1) throw damaged(`${name} has too few entries`);
    const start = entry === 0 ? 0 : readWord(archive, entry * 4);
    const end = readWord(archive, entry * 4 + 4);
    return decompress(archive.subarray(tableSize + start, tableSize + end), MAX_ENTRY_SIZE);
  }

  #unpack(name: FileName): Uint8Array {
    const extent = this.#extents[FILE_ROWS[name]];
    if (!extent) throw damaged(`the file ${name} is missing`);
    if (extent.size > MAX_FILE_SIZE) throw damaged(`the file ${name} claims to hold ${extent.size} bytes`);
    const stored = this.#image.subarray(extent.start, extent.end);
    return extent.compressed ? decompress(stored) : stored;
  }
}
