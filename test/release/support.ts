import { once } from "node:events";
import { cpSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import spawn from "cross-spawn";
import { packagePath } from "../../host/files/package.ts";

const NOT_IN_A_CLONE = ["node_modules", "dist", ".git", ".eztr"];

/** As in a user's own terminal: nothing that `npm test` or vitest has set may lead back to the checkout. */
const userEnvironment = Object.fromEntries([
  ...Object.entries(process.env)
    .filter(
      ([name]) =>
        !/^(npm_(package|lifecycle)_.*|npm_config_local_prefix|NODE_(PATH|ENV)|VITEST.*)$/.test(name),
    )
    .map(([name, value]) => [
      name,
      /^path$/i.test(name)
        ? value
            .split(delimiter)
            .filter((folder) => !folder.startsWith(packagePath()))
            .join(delimiter)
        : value,
    ]),
  ...Object.entries({ prefer_offline: "true", audit: "false", fund: "false", update_notifier: "false" }).map(
    ([name, value]) => [`npm_config_${name}`, value],
  ),
  ["NO_COLOR", "1"],
]);

/** Runs a program that must succeed, and gives its stdout. */
export async function run(cwd: string, program: string, ...args: string[]) {
  const child = spawn(program, args, { cwd, env: userEnvironment, stdio: ["ignore", "pipe", "pipe"] });
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  if (code !== 0) throw new Error(`${program} ${args.join(" ")} ended with ${code}:\n${stdout}${stderr}`);
  return stdout;
}

/** A repository of the work tree as it is now, so that no build disturbs the checkout or the other tests. */
export async function copyTree(folder: string) {
  cpSync(packagePath(), folder, {
    recursive: true,
    filter: (path) => path === packagePath() || !NOT_IN_A_CLONE.includes(basename(path)),
  });
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgsign=false"];
  const git = (...args: string[]) =>
    run(folder, "git", ...settings.flatMap((setting) => ["-c", setting]), ...args);
  await git("init", "--template=");
  await git("add", "--all");
  await git("commit", "--message=Release");
  return `git+${pathToFileURL(folder).href}`;
}

/** Runs `npm pack` in a copy of the tree, with the checkout's tools. */
export async function pack(tree: string, destination: string) {
  symlinkSync(packagePath("node_modules"), join(tree, "node_modules"), "junction");
  mkdirSync(destination);
  await run(tree, "npm", "pack", "--pack-destination", destination);
  return join(destination, readdirSync(destination)[0]);
}
