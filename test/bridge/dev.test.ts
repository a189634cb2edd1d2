/** The game with `eztr dev` as a process of its own, which can really freeze and die. */
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { connectionPath } from "../../host/bridge/connection-file.ts";
import { eztr, spawnDev, startDev } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/folders.ts";
import { plugin } from "../support/host.ts";
import { Game, gameFolder } from "./game.ts";

function project() {
  const [plugins, gameDir] = [tempFolder({ "a.ts": plugin('replace(1, "First");') }), gameFolder()];
  return { plugins, gameDir, args: ["--plugins", plugins, "--game-dir", gameDir] };
}

test("the user opens a message from the prompt, and a save changes it", async () => {
  const { plugins, gameDir, args } = project();
  const [{ child, output, closed }, game] = [spawnDev(args), await Game.launch(gameDir)];
  await expect.poll(() => output.stdout, { timeout: 90_000 }).toContain("Ready at");
  await game.playUntil(() => output.stdout).toContain("The game is connected.");
  child.stdin.write("game 1\n");
  await game.playUntil().toBe("First");
  writeFiles(plugins, { "a.ts": plugin('replace(1, "Second");') });
  await game.playUntil().toBe("Second");
  child.stdin.write("quit\n");
  expect([await closed, existsSync(connectionPath(gameDir))]).toEqual([0, false]);
});

test("a second host is turned away, and the game outlasts a first that is frozen and then killed", async () => {
  const { gameDir, args } = project();
  const [{ lines }, game] = await Promise.all([startDev(args), Game.launch(gameDir, [])]);
  const { pid } = lines.find(({ msg }) => msg === "ready");
  const second = await eztr(["dev", "--no-open", "--port", "0", ...args]);
  expect([second.code, second.stderr]).toEqual([
    1,
    expect.stringContaining(`(process ${pid}) already serves`),
  ]);

  for (const revival of ["SIGCONT", "SIGKILL"]) {
    await game.playUntil(() => game.talk(1)).toBe("First");
    process.kill(pid, "SIGSTOP");
    await game
      .playUntil(() => game.talk(1))
      .toBe("Vanilla 1")
      .finally(() => process.kill(pid, revival));
  }
  await expect.poll(() => lines.filter(({ msg }) => msg === "ready"), { timeout: 90_000 }).toHaveLength(2);
  await game.playUntil(() => game.talk(1)).toBe("First");
});
