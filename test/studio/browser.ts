import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const { env, platform } = process;

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const WINDOWS_PROGRAMS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
  "Chromium/Application/chrome.exe",
];
const MAC_APPS = ["Google Chrome", "Microsoft Edge", "Chromium"];

const within = (folders: (string | undefined)[], names: string[]) =>
  names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));

function usualPlaces() {
  const onPath = within(
    env.PATH?.split(delimiter) ?? [],
    platform === "win32" ? ["chrome.exe", "msedge.exe"] : COMMANDS,
  );
  const installed =
    platform === "win32"
      ? within([env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA], WINDOWS_PROGRAMS)
      : within(
          ["/Applications", join(homedir(), "Applications")],
          MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`),
        );
  return [...onPath, ...installed, chromium.executablePath()];
}

/** Starts the Chromium, Chrome or Edge of this machine. Nothing is downloaded. */
export function launchBrowser() {
  const named = env.EZTR_BROWSER;
  const executablePath = (named ? [named] : usualPlaces()).find((path) => existsSync(path));
  if (executablePath) return chromium.launch({ executablePath });
  throw new Error(
    named
      ? `EZTR_BROWSER names ${named}, which does not exist. Set it to the path of Chromium, Chrome or Edge.`
      : "The studio's tests need Chromium, Chrome or Edge. Install one, or set EZTR_BROWSER to its path.",
  );
}
