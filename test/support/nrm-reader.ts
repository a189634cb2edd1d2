/** Reads a `.nrm` as the game's loader does. It shares no code with the writer, so that it can catch it out. */
import assert from "node:assert/strict";
import { unzipSync } from "fflate";

export type NrmFile = ReturnType<typeof readNrm>;

export function readNrm(nrm: Uint8Array) {
  const files = unzipSync(nrm);
  const file = (name: string) => Buffer.from(files[name] ?? assert.fail(`${name} is missing`));
  const symbols = file("mod_syms.bin");
  let at = 8;
  const word = () => symbols.readUInt32LE((at += 4) - 4);
  const rows = <Row>(count: number, row: () => Row) => Array.from({ length: count }, row);

  assert.equal(symbols.toString("latin1", 0, 8), "N64RSYMS");
  assert.deepEqual(rows(2, word), [1, 1], "version 1, with one section");
  const tables = [
    "dependencies",
    "imports",
    "events",
    "replacements",
    "exports",
    "callbacks",
    "own",
    "hooks",
  ] as const;
  const count = Object.fromEntries(tables.map((name) => [name, word()])) as Record<
    (typeof tables)[number],
    number
  >;
  const poolSize = word();
  const pool = symbols.subarray(at, (at += poolSize));
  const name = () => pool.subarray(word()).toString("utf8", 0, word());

  const binary = file("mod_binary.bin");
  assert.deepEqual(rows(4, word), [0, 0, 0x81000000, binary.length]);
  const [bssSize, functionCount, relocationCount] = [word(), word(), word()];
  const functions = rows(functionCount, () => ({ offset: word(), size: word() }));
  const relocations = rows(relocationCount, () => ({
    offset: word(),
    type: word(),
    value: word(),
    target: word(),
  }));
  const pick = <Row>(table: Row[]) => table[word()] ?? assert.fail("an index is out of range");
  const dependencies = rows(count.dependencies, () => (word(), name()));
  const imports = rows(count.imports, () => ({ name: name(), from: pick(dependencies) }));
  const events = rows(count.events, () => ({ name: name(), from: pick(dependencies) }));
  const exports = rows(count.exports, () => ({ run: pick(functions), name: name() }));
  const callbacks = rows(count.callbacks, () => ({ event: pick(events), run: pick(functions) }));
  const hooks = rows(count.hooks, () => ({ run: pick(functions), rom: word(), vram: word(), flags: word() }));
  assert.equal(at, symbols.length, "trailing bytes are refused");
  relocations.reduce((last, { offset }) => (assert(offset > last, "relocations must rise"), offset), -1);

  const manifest = JSON.parse(file("mod.json").toString()) as Record<string, unknown>;
  return { manifest, symbols, binary, bssSize, functions, relocations, imports, exports, callbacks, hooks };
}
