import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { apiReport, REPORT_FILE } from "../../scripts/api-report.ts";

test("the report of the public API is up to date", async () => {
  const committed = readFileSync(REPORT_FILE, "utf8").replaceAll("\r\n", "\n");
  expect(await apiReport(), "The public API has changed. If you meant it to, run `npm run api`.").toBe(
    committed,
  );
});
