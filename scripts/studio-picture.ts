/** Photographs the studio, with some examples loaded, into docs/images/studio.png. */
import { packagePath } from "../host/files/package.ts";
import { Host } from "../host/host.ts";
import { serve } from "../host/http/server.ts";
import { Linter } from "../host/lint/linter.ts";
import { Studio } from "../host/studio/routes.ts";
import { launchBrowser } from "../test/studio/browser.ts";

const EXAMPLES = [
  "branching-choices",
  "config-option",
  "kept-state",
  "message-chain",
  "plain-replacement",
  "shopkeeper",
];

const host = await Host.start({ plugins: EXAMPLES.map((name) => packagePath("examples", name)) });
const linter = new Linter(host);
const studio = new Studio(host, linter);
const [server, browser] = await Promise.all([serve(0, [studio.routes]), launchBrowser(), linter.settled()]);
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 640 }, deviceScaleFactor: 1.5 });
  await page.goto(`${server.url}/#0x1C10?form=goron&day=2&time=18:30&rupees=25`);
  await page.getByRole("button", { name: "Continue to" }).click();
  await page.getByRole("link", { name: "branching-choices" }).nth(1).waitFor();
  await page.getByText("Options of config-option").click();
  await page.locator("#stage").focus();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: packagePath("docs", "images", "studio.png") });
} finally {
  studio.close();
  linter.close();
  await Promise.all([browser.close(), server.close(), host.close()]);
}
