import { damaged, MAX_FILE_SIZE, readAscii, readWord } from "./bytes.ts";

const HEADER_SIZE = 16;

/** Unpacks a Yaz0 stream. One that claims more than `limit` bytes is refused before anything is allocated. */
export function decompress(stream: Uint8Array, limit = MAX_FILE_SIZE): Uint8Array {
  if (readAscii(stream, 0, 4) !== "Yaz0") throw damaged("compressed data lacks its Yaz0 mark");
  const size = readWord(stream, 4);
  if (size > limit) throw damaged(`compressed data claims to hold ${size} bytes`);

  let read = HEADER_SIZE;
  const next = (): number => {
    const byte = stream[read++];
    if (byte === undefined) throw damaged("compressed data ends early");
    return byte;
  };

  const output = new Uint8Array(size);
  let written = 0;
  while (written < size) {
    const flags = next();
    for (let bit = 0x80; bit > 0 && written < size; bit >>= 1) {
      if (flags & bit) {
        output[written++] = next();
        continue;
      }
      const first = next();
      const distance = (first & 0xf) * 256 + next() + 1;
      const length = first >> 4 === 0 ? next() + 18 : (first >> 4) + 2;
      if (distance > written) throw damaged("compressed data points before its own start");
      // Byte by byte, since a run may repeat what it has just written.
      const end = Math.min(size, written + length);
      for (; written < end; written++) output[written] = output[written - distance] ?? 0;
    }
  }
  return output;
}
