import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const FUZZ = "test/**/fuzz.test.ts";

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^eztr-ts$/, replacement: source("sdk/index.ts") },
      { find: "eztr-ts/python", replacement: source("sdk/python/index.ts") },
      { find: "eztr-ts/testing", replacement: source("host/testing/index.ts") },
      { find: "eztr-ts/host", replacement: source("host/index.ts") },
    ],
  },
  test: {
    projects: [
      {
        extends: true,
        test: { name: "tests", include: ["test/**/*.test.ts", "examples/**/*.test.ts"], exclude: [FUZZ] },
      },
      // A parser that can be made to take much memory fails here.
      { extends: true, test: { name: "fuzz", include: [FUZZ], execArgv: ["--max-old-space-size=512"] } },
    ],
    // The developer's own ROM and game must neither change a result nor be touched.
    env: {
      EZTR_CACHE_DIR: source("node_modules/.cache/eztr-tests"),
      EZTR_GAME_DIR: source("node_modules/.cache/no-game"),
    },
    // Tests wait on conditions, so these only bound how long a failure takes to show.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000, interval: 10 } },
  },
});
