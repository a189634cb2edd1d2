import { createReadStream } from "node:fs";
import { posix } from "node:path";
import { gzipSync } from "node:zlib";
import { Header, Parser, Pax, type ReadEntry } from "tar";
import { EztrError } from "../../sdk/errors.ts";
import { checkPath, FileSet, isLitter, unsafePath } from "./files.ts";

const BLOCK_SIZE = 512;
/** The date that npm gives every file, so that the same files make the same tarball. */
const FIXED_DATE = new Date("1985-10-26T08:15:00Z");

/** An npm tarball. Files under bin/ are executable. */
export function packTarball(files: FileSet): Uint8Array {
  const blocks: Uint8Array[] = [];
  for (const [name, contents] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const path = `package/${name}`;
    const mode = name.startsWith("bin/") ? 0o755 : 0o644;
    const block = Buffer.alloc(BLOCK_SIZE);
    const needsPax = new Header({
      path,
      mode,
      size: contents.length,
      mtime: FIXED_DATE,
      type: "File",
    }).encode(block);
    if (needsPax) blocks.push(new Pax({ path }).encode());
    blocks.push(block, contents, Buffer.alloc(-contents.length & (BLOCK_SIZE - 1)));
  }
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK_SIZE)]));
}

function linkTarget({ type, path, linkpath = "" }: ReadEntry): string {
  const target =
    type === "Link" || linkpath.startsWith("/") ? linkpath : posix.join(posix.dirname(path), linkpath);
  return posix.normalize(target);
}

function parseEntries(file: string, onEntry: (entry: ReadEntry) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    const input = createReadStream(file);
    const parser = new Parser({ strict: true });
    const fail = (error: Error): void => {
      input.destroy();
      reject(error);
    };
    parser.on("entry", (entry: ReadEntry) => {
      try {
        onEntry(entry);
        entry.resume();
      } catch (error) {
        fail(error as Error);
      }
    });
    parser.on("end", resolve).on("error", (error: Error) => {
      const remedy = "Download it again, or make one with `eztr pack`. A ZIP file must be unpacked first.";
      fail(new EztrError("bad-tarball", `This is not a whole tarball (${error.message}).`, remedy, { file }));
    });
    input.on("error", fail).on("data", (chunk) => parser.write(chunk as Buffer));
    input.on("end", () => parser.end());
  });
}

/** The one folder that holds everything, as `package/` does in npm's tarballs; otherwise nothing. */
function wrapperOf(paths: readonly string[]): string {
  const prefix = `${paths[0]?.split("/")[0] ?? ""}/`;
  return paths.every((path) => path.startsWith(prefix)) ? prefix : "";
}

/** Reads a tarball into memory. Nothing is written, and a link becomes a copy of the file that it names. */
export async function readTarball(file: string): Promise<FileSet> {
  const files = new FileSet();
  const chunks = new Map<string, Buffer[]>();
  const links = new Map<string, string>();
  await parseEntries(file, (entry) => {
    const path = checkPath(entry.path);
    files.reserve(entry.size);
    if (entry.type === "Directory" || path.split("/").some(isLitter)) return;
    if (entry.type === "Link" || entry.type === "SymbolicLink") {
      links.set(path, linkTarget(entry));
      return;
    }
    const parts: Buffer[] = [];
    chunks.set(path, parts);
    entry.on("data", (chunk) => parts.push(chunk));
  });

  for (const [path, target] of links) {
    const parts = chunks.get(target);
    if (!parts) throw unsafePath(`${path} -> ${target}`);
    files.reserve(parts.reduce((size, part) => size + part.length, 0));
    chunks.set(path, parts);
  }
  const wrapper = wrapperOf([...chunks.keys()]);
  for (const [path, parts] of chunks) files.set(path.slice(wrapper.length), Buffer.concat(parts));
  return files;
}
