/**
 * Lets `npm start` and `npm test` work in a fresh clone. With `--tests`, it also gets the system tools that the
 * tests need. It is plain JavaScript because it runs before anything is installed.
 */
import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";

/** Debian packages, each with a command that succeeds if the tool is there. */
const TEST_TOOLS = {
  chromium: "command -v chromium || command -v chromium-browser || command -v google-chrome",
  "python3-unicorn": "/usr/bin/python3 -c 'import unicorn'",
  "build-essential": "command -v cc",
  git: "command -v git",
};

const succeeds = (command, stdio = "ignore") => spawnSync(command, { shell: true, stdio }).status === 0;

function installPackages() {
  const installed = "node_modules/.package-lock.json";
  if (existsSync(installed) && statSync(installed).mtimeMs >= statSync("package-lock.json").mtimeMs) return;
  // Its output goes to stderr, since stdout may be read as JSON.
  if (!succeeds("npm ci --include=dev --no-audit --no-fund", ["ignore", 2, 2])) process.exit(1);
}

/** Where this cannot be done, each test that lacks a tool fails and names it. */
function installTestTools() {
  if (process.platform !== "linux" || !succeeds("command -v apt-get")) return;
  const missing = Object.keys(TEST_TOOLS).filter((name) => !succeeds(TEST_TOOLS[name]));
  if (missing.length === 0) return;
  const apt = `${process.getuid() === 0 ? "" : "sudo -n "}env DEBIAN_FRONTEND=noninteractive apt-get -q`;
  const names = missing.join(" ");
  console.error(`The tests need these packages: ${names}`);
  if (!succeeds(`${apt} update; ${apt} install -y --no-install-recommends ${names}`, "inherit")) {
    console.error(`They could not be installed. Run: sudo apt-get install ${names}`);
  }
}

installPackages();
if (process.argv.includes("--tests")) installTestTools();
