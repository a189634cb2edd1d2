import { readFile } from "node:fs/promises";
import { crc32 } from "node:zlib";
import { cachePath } from "../files/cache.ts";
import { packRecords, type Records, unpackRecords } from "./records.ts";

/** What `eztr extract` took from the user's ROM. */
export interface ExtractedRom {
  /** By ID, header through terminator. Shared: copy one before changing it. */
  readonly messages: ReadonlyMap<number, Uint8Array>;
  /** Packed records, which `romArt` decodes as they are drawn. */
  readonly art: Uint8Array;
}

/** The file is this line, a CRC-32 of the rest, and a record for each part. */
const SIGNATURE = Buffer.from("eztr-ts ROM cache, format 1\n");
const BODY_START = SIGNATURE.length + 4;
const Part = { messages: 0, art: 1 } as const;

export const romCacheFile = (): string => cachePath("rom-us.bin");

/** Replaces the cache in one step, so that a running host never reads half of it. */
export async function saveExtracted({ messages, art }: { messages: Records; art: Records }): Promise<void> {
  const body = packRecords(
    new Map([
      [Part.messages, packRecords(messages)],
      [Part.art, packRecords(art)],
    ]),
  );
  const file = Buffer.concat([SIGNATURE, Buffer.alloc(4), body]);
  file.writeUint32BE(crc32(body), SIGNATURE.length);
  // Every command loads this module, and only one of them writes.
  const { writeAtomically } = await import("../files/write.ts");
  await writeAtomically(romCacheFile(), file);
}

/** A cache that is damaged, or of another format, counts as none: extracting again makes it anew. */
export async function loadExtracted(): Promise<ExtractedRom | undefined> {
  const file = await readFile(romCacheFile()).catch(() => undefined);
  if (!file || file.length < BODY_START || !SIGNATURE.equals(file.subarray(0, SIGNATURE.length)))
    return undefined;
  // Not a Buffer, whose slice() would share memory where callers expect a copy.
  const body = new Uint8Array(file.subarray(BODY_START));
  if (crc32(body) !== file.readUint32BE(SIGNATURE.length)) return undefined;
  const parts = unpackRecords(body);
  const [messages, art] = [parts.get(Part.messages), parts.get(Part.art)];
  return messages && art && { messages: unpackRecords(messages), art };
}
