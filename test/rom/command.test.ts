import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { loadExtracted, romCacheFile, saveExtracted } from "../../host/rom/cache.ts";
import { extractRom } from "../../host/rom/extract.ts";
import { eztr } from "../support/cli.ts";
import { tempFolder } from "../support/folders.ts";
import { plugin } from "../support/host.ts";
import { SAMPLE_MESSAGES, syntheticRom } from "./synthetic-rom.ts";

function project(files) {
  const [cwd, cache] = [tempFolder(files), tempFolder()];
  return { cwd, cache, run: (...args) => eztr(args, { cwd, env: { EZTR_CACHE_DIR: cache } }) };
}

test("extract finds the game's ROM and leaves it alone; then show and check know the vanilla text", async () => {
  const { cwd, cache, run } = project({
    "game/mm.n64.us.1.0.z64": syntheticRom(),
    "plugins/a.ts": plugin(`replace(0x061b, ({ vanilla }) => text\`\${vanilla}\`);
      replace(0x064b, "Free today.", { ending: "end" });`),
  });
  const rom = join(cwd, "game", "mm.n64.us.1.0.z64");
  const before = [statSync(rom).mtimeMs, readdirSync(cwd, { recursive: true })];
  const extracted = await run("extract", "--game-dir", "game", "--json");
  expect(extracted.json()).toMatchObject({
    rom,
    messages: 4,
    retail: false,
    cache: join(cache, "rom-us.bin"),
  });
  expect([statSync(rom).mtimeMs, readdirSync(cwd, { recursive: true })]).toEqual(before);

  const shown = await run("show", "0x061B", "--json");
  expect(shown.json().hex).toBe(Buffer.from(SAMPLE_MESSAGES.get(0x061b)).toString("hex"));
  expect((await run("check", "--json")).json()).toMatchObject([{ code: "ending-differs", id: 0x064b }]);
});

test.each([
  ["pal.v64", syntheticRom({ gameCode: "NZSP", byteOrder: "v64" }), /wrong region: it is European/],
  ["half.z64", syntheticRom().subarray(0, 0x22000), /cut off/],
])("extract names %s and what is wrong with it, and caches nothing", async (name, bytes, cause) => {
  const { cache, run } = project({ [name]: bytes });
  const { code, stderr } = await run("extract", name);
  expect([code, readdirSync(cache)]).toEqual([1, []]);
  expect(stderr).toMatch(cause);
  expect(stderr).toContain(name);
});

test("a cache that is cut or changed counts as none", async () => {
  vi.stubEnv("EZTR_CACHE_DIR", tempFolder());
  onTestFinished(() => vi.unstubAllEnvs());
  await saveExtracted(extractRom(syntheticRom()));
  expect((await loadExtracted()).messages).toEqual(SAMPLE_MESSAGES);
  const whole = readFileSync(romCacheFile());
  for (const bytes of [whole.subarray(0, 10), whole.subarray(0, -1), whole.with(60, whole[60] ^ 1)]) {
    writeFileSync(romCacheFile(), bytes);
    expect(await loadExtracted()).toBeUndefined();
  }
});
