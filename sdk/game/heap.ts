import { EztrError } from "../errors.ts";
import { type PluginScope, requireScope } from "../plugin/scope.ts";
import { formatAddress } from "../text/ids.ts";
import { LocalHeap } from "./local-heap.ts";
import { activeSession, type Memory, requireSession } from "./session.ts";

const localHeap = new LocalHeap();

/** For each plugin, how to free each block that it holds. */
const held = new WeakMap<PluginScope, Map<number, () => void>>();

function blocksOf(scope: PluginScope): Map<number, () => void> {
  const known = held.get(scope);
  if (known) return known;
  const blocks = new Map<number, () => void>();
  held.set(scope, blocks);
  scope.onRelease(() => blocks.forEach((free) => free()));
  return blocks;
}

/** The running callback's game, together with the blocks that were allocated in the host. */
export function rawMemory(subject: string): Memory {
  const holderOf = (address: number): Memory =>
    localHeap.covers(address) ? localHeap : requireSession(subject);
  return {
    read: (address, length) => holderOf(address).read(address, length),
    write: (address, bytes) => holderOf(address).write(address, bytes),
  };
}

/**
 * Allocates `size` bytes and returns their address, or 0 when there is no room. In a callback for the live game,
 * the block lies in that game's heap. Otherwise the host keeps it: plugins can use its address at any time, but the
 * game's own code cannot. Blocks are freed when the plugin unloads.
 */
export function recomp_alloc(size: number): number {
  if (!Number.isInteger(size) || size < 0 || size > 0xffff_ffff) {
    throw new EztrError(
      "bad-argument",
      `recomp_alloc got the size ${size}.`,
      "Pass a whole number of bytes.",
    );
  }
  const blocks = blocksOf(requireScope("recomp_alloc"));
  const heap = activeSession()?.heap ?? localHeap;
  const address = heap.allocate(size);
  if (address !== 0) blocks.set(address, () => heap.free(address));
  return address;
}

/** Frees a block from {@link recomp_alloc}. An address of 0 is ignored. */
export function recomp_free(address: number): void {
  if (address === 0) return;
  const blocks = blocksOf(requireScope("recomp_free"));
  const free = blocks.get(address >>> 0);
  if (!free) {
    throw new EztrError(
      "bad-address",
      `This plugin holds no block at ${formatAddress(address)}.`,
      "Free only what recomp_alloc returned, and only once.",
    );
  }
  blocks.delete(address >>> 0);
  free();
}
