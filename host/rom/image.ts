import { EztrError } from "../../sdk/errors.ts";
import { hex } from "../../sdk/text/ids.ts";
import { readAscii, readWord, USE_THE_GAMES_ROM } from "./bytes.ts";

export type ByteOrder = "z64" | "v64" | "n64";

export const CARTRIDGE_SIZE = 64 * 1024 * 1024;

const HEADER_SIZE = 0x40;
const BYTE_ORDERS: Partial<Record<string, ByteOrder>> = {
  "80371240": "z64",
  "37804012": "v64",
  "40123780": "n64",
};
const PACKED_MARKS = /^(PK|7z|Rar!)/;
const REGIONS: Partial<Record<string, string>> = { J: "Japanese", P: "European" };

export const cutOff = (size: number, needed: number): EztrError =>
  new EztrError(
    "rom-cut-off",
    `The ROM is cut off: it has ${size} bytes, and needs at least ${needed}.`,
    "Copy or dump it again. A whole one has 32 MiB.",
  );

function byteOrderOf(file: Uint8Array): ByteOrder {
  const order = file.length >= 4 ? BYTE_ORDERS[hex(readWord(file, 0), 8)] : undefined;
  if (order) return order;
  if (PACKED_MARKS.test(readAscii(file, 0, 4))) {
    throw new EztrError(
      "not-a-rom",
      "This is a packed archive, not a ROM.",
      "Unpack it, and name the ROM inside.",
    );
  }
  const cause = file.length === 0 ? "This file is empty, not an N64 ROM." : "This is not an N64 ROM.";
  throw new EztrError("not-a-rom", cause, "Name a .z64, .v64 or .n64 file.");
}

function checkRelease(image: Uint8Array): void {
  if (readAscii(image, 0x3b, 3) !== "NZS") {
    const title = readAscii(image, 0x20, 20).replace(/[^ -~]/g, "");
    const cause = `This ROM is ${title.trim() === "" ? "another game" : `"${title.trim()}"`}, not Majora's Mask.`;
    throw new EztrError("rom-wrong-game", cause, USE_THE_GAMES_ROM);
  }
  const region = readAscii(image, 0x3e, 1);
  if (region !== "E") {
    const cause = `This ROM is from the wrong region: it is ${REGIONS[region] ?? "not American"}, and only the US one is supported.`;
    throw new EztrError("rom-wrong-region", cause, USE_THE_GAMES_ROM);
  }
  if (image[0x3f] !== 0) {
    const cause = `This ROM is revision ${image[0x3f] ?? 0}, and only revision 0 is supported.`;
    throw new EztrError("rom-wrong-revision", cause, USE_THE_GAMES_ROM);
  }
}

/** A big-endian copy of a ROM of the supported release. The first bytes tell the order, whatever the file's name. */
export function normalize(file: Uint8Array): { image: Uint8Array; byteOrder: ByteOrder } {
  const byteOrder = byteOrderOf(file);
  if (file.length < HEADER_SIZE) throw cutOff(file.length, HEADER_SIZE);
  const copy = Buffer.from(file.subarray(0, file.length - (file.length % 4)));
  if (byteOrder === "v64") copy.swap16();
  if (byteOrder === "n64") copy.swap32();
  const image = new Uint8Array(copy.buffer, copy.byteOffset, copy.length);
  checkRelease(image);
  return { image, byteOrder };
}
