import { createHash } from "node:crypto";
import { EztrError } from "../../sdk/errors.ts";
import { type Icon, ICONS } from "../layout/generated/icons.ts";
import { damaged } from "./bytes.ts";
import { type FileName, RomFiles } from "./files.ts";
import { type ByteOrder, normalize } from "./image.ts";
import { readMessages } from "./messages.ts";
import { pictureSize } from "./pixels.ts";
import { ArtRecord, type Records } from "./records.ts";

/** The cartridge, and the decompilation's unpacked image of it. */
const RETAIL_HASHES = ["2a0a8acb61538235bc1094d297fb6556", "f46493eaa0628827dbd6ad3ecd8d65d6"];

const WHOLE_FILES = [
  { key: ArtRecord.font, file: "nes_font_static", size: 156 * 128, label: "the font" },
  { key: ArtRecord.boxes, file: "message_static", size: 0x5180, label: "the boxes" },
  { key: ArtRecord.cross, file: "message_texture_static", size: 0x1200, label: "the cross" },
] as const;

export interface Extraction {
  readonly byteOrder: ByteOrder;
  /** Whether the hash is the retail game's. A ROM with another hash is read all the same. */
  readonly retail: boolean;
  readonly messages: Records;
  readonly art: Records;
  /** The art that could not be read. Our own is drawn in its place. */
  readonly unread: readonly string[];
}

function iconBytes(files: RomFiles, { source }: Icon): Uint8Array {
  const file = source.file as FileName;
  return source.entry === undefined
    ? files.read(file).subarray(source.offset)
    : files.readEntry(file, source.entry);
}

/** A bad picture costs only itself, since the messages are what a writer came for. */
function readArt(files: RomFiles): Pick<Extraction, "art" | "unread"> {
  const art = new Map<number, Uint8Array>();
  const unread = new Set<string>();
  const take = (key: number, label: string, size: number, read: () => Uint8Array): void => {
    try {
      const bytes = read();
      if (bytes.length < size) throw damaged("a picture is too short");
      art.set(key, bytes.subarray(0, size));
    } catch (error) {
      if (!(error instanceof EztrError)) throw error;
      unread.add(label);
    }
  };
  for (const { key, file, size, label } of WHOLE_FILES) take(key, label, size, () => files.read(file));
  for (const [byte, icon] of ICONS) {
    take(byte, `icons in ${icon.source.file}`, pictureSize(icon.format, icon.w, icon.h), () =>
      iconBytes(files, icon),
    );
  }
  return { art, unread: [...unread] };
}

/** Reads the messages and the art from a ROM in any byte order, and leaves its bytes as they are. */
export function extractRom(file: Uint8Array): Extraction {
  const { image, byteOrder } = normalize(file);
  const files = new RomFiles(image);
  const messages = readMessages(files);
  const retail = RETAIL_HASHES.includes(createHash("md5").update(image).digest("hex"));
  return { byteOrder, retail, messages, ...readArt(files) };
}
