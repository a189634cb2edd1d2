import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { Bridge } from "../../host/bridge/bridge.ts";
import { serve } from "../../host/http/server.ts";
import { Linter } from "../../host/lint/linter.ts";
import { Studio } from "../../host/studio/routes.ts";
import { type Files, tempFolder } from "../support/folders.ts";
import { startHost } from "../support/host.ts";
import { launchBrowser } from "./browser.ts";

/** What `eztr dev` runs, in this process. */
export async function startStudio(files: Files) {
  const running = await startHost(files);
  const linter = new Linter(running.host);
  const gameDir = tempFolder({ "mods/.keep": "" });
  const bridge = await Bridge.start(running.host, { gameDir });
  const studio = new Studio(running.host, linter, bridge);
  const server = await serve(0, [studio.routes]);
  onTestFinished(async () => {
    studio.close();
    linter.close();
    await Promise.all([server.close(), bridge.close()]);
  });
  return { ...running, linter, bridge, gameDir, url: server.url, port: server.port };
}

/** Keeps one browser for the file. The function that it gives opens a page, whose uncaught errors fail the test. */
export function useBrowser() {
  let browser: Browser | undefined;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser?.close());

  return async (url: string) => {
    const context = await browser.newContext({
      viewport: { width: 1366, height: 768 },
      permissions: ["clipboard-read", "clipboard-write"],
    });
    context.setDefaultTimeout(60_000);
    const page = await context.newPage();
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    onTestFinished(async () => {
      await context.close();
      expect(errors).toEqual([]);
    });
    await page.goto(url);

    const boxes = (region: string) =>
      page.getByRole("region", { name: region, exact: true }).locator("canvas");
    return {
      page,
      /** The words of each box in the conversation. */
      said: (region = "Preview") =>
        boxes(region).evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel.replace(/\s+/g, " ").trim())),
      /** How many pixels of the first box have exactly this colour. */
      pixels: (colour: readonly number[]) =>
        boxes("Preview")
          .first()
          .evaluate((canvas, wanted) => {
            const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
            let found = 0;
            for (let at = 0; at < data.length; at += 4)
              if (wanted.every((part, index) => data[at + index] === part)) found++;
            return found;
          }, colour),
      /** The rows of the list that are in the document, each on one line. */
      listed: async () =>
        (await page.getByRole("listbox").getByRole("option").allInnerTexts()).map((row) =>
          row.replace(/\s+/g, " "),
        ),
      search: (words: string) => page.getByRole("searchbox").fill(words),
      view: (name: string) => page.getByRole("navigation").getByRole("button", { name }).click(),
      press: async (...keys: string[]) => {
        for (const key of keys) await page.keyboard.press(key);
      },
      /** Windows gives back CRLF. */
      clipboard: async () =>
        (await page.evaluate(() => navigator.clipboard.readText())).replaceAll("\r\n", "\n"),
    };
  };
}
