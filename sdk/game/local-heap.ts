import { EztrError } from "../errors.ts";
import { formatAddress } from "../text/ids.ts";
import { type Heap, type Memory, MEMORY_END } from "./session.ts";

/** The top 64 MiB of the address space, which the game's heap reaches last. */
const START = MEMORY_END - 0x400_0000;
const ALIGNMENT = 16;

interface Block {
  readonly address: number;
  readonly bytes: Uint8Array;
}

/** Blocks with game addresses that exist only in the host. */
export class LocalHeap implements Memory, Heap {
  /** In address order. */
  #blocks: Block[] = [];

  covers(address: number): boolean {
    return address >= START && address < MEMORY_END;
  }

  allocate(size: number): number {
    let address = START;
    let index = 0;
    for (const block of this.#blocks) {
      if (address + size < block.address) break;
      address = block.address + (Math.floor(block.bytes.length / ALIGNMENT) + 1) * ALIGNMENT;
      index++;
    }
    if (address + size >= MEMORY_END) return 0;
    this.#blocks.splice(index, 0, { address, bytes: new Uint8Array(size) });
    return address;
  }

  free(address: number): void {
    this.#blocks = this.#blocks.filter((block) => block.address !== address);
  }

  read(address: number, length: number): Uint8Array {
    return this.#view(address, length).slice();
  }

  write(address: number, bytes: Uint8Array): void {
    this.#view(address, bytes.length).set(bytes);
  }

  #view(address: number, length: number): Uint8Array {
    const block = this.#blocks.findLast((candidate) => candidate.address <= address);
    if (block && address + length <= block.address + block.bytes.length) {
      return block.bytes.subarray(address - block.address, address - block.address + length);
    }
    throw new EztrError(
      "bad-address",
      `${length} bytes at ${formatAddress(address)} do not lie within an allocated block.`,
      "Check the size given to recomp_alloc, and that the block has not been freed.",
    );
  }
}
