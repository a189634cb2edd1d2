import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { diagnose } from "../../host/bridge/doctor.ts";
import { bridgeFiles, installBridge, uninstallBridge } from "../../host/bridge/install.ts";
import { libraryVersion, obtainLibrary } from "../../host/bridge/library.ts";
import { buildBridgeMod } from "../../host/bridge/mod.ts";
import { findGameFolder, requireGameFolder } from "../../host/game/folder.ts";
import { eztr } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/folders.ts";
import { readNrm } from "../support/nrm-reader.ts";
import { Game, serve } from "./game.ts";

const [BRIDGE, EZTR] = ["eztr_ts_bridge", "MM_EZ_Text_Replacer_API"];
const libraryOf = (version) => Buffer.from(`\0eztr-bridge protocol ${version}\0`);
const menu = (order, enabled = order) => ({
  "mods.json": JSON.stringify({ enabled_mods: enabled, mod_order: order }),
});

describe("the game's folder", () => {
  test.each([
    ["win32", {}, "AppData/Local/Zelda64Recompiled"],
    ["win32", { LOCALAPPDATA: "elsewhere" }, "elsewhere/Zelda64Recompiled"],
    ["darwin", {}, "Library/Application Support/Zelda64Recompiled"],
    ["linux", {}, ".config/Zelda64Recompiled"],
    ["linux", { APP_FOLDER_PATH: "chosen" }, "chosen"],
    ["linux", { EZTR_GAME_DIR: "chosen" }, "chosen"],
  ])("is found on %s with %o", (platform, variables, path) => {
    const home = tempFolder({ [`${path}/mods.json`]: "{}" });
    const env = Object.fromEntries(
      Object.entries(variables).map(([name, value]) => [name, join(home, value)]),
    );
    expect(findGameFolder(undefined, { platform, env, home, cwd: home })).toBe(join(home, path));
  });

  test("is the working folder of a portable game, or the one that is named, or the one around its mods", () => {
    const cwd = tempFolder({ "portable.txt": "", "other/mods/.keep": "" });
    const system = { platform: "linux", env: {}, home: cwd, cwd };
    const found = [undefined, "other", "other/mods"].map((name) => findGameFolder(name, system));
    expect(found).toEqual([cwd, join(cwd, "other"), join(cwd, "other")]);
    expect(() => requireGameFolder("typo", system)).toThrow(join(cwd, "typo"));
  });
});

test("the mod depends on nothing, and names the one library beside it", () => {
  const { manifest, imports } = readNrm(buildBridgeMod());
  expect(manifest).toMatchObject({ id: BRIDGE, game_id: "mm", minimum_recomp_version: "1.2.1" });
  expect(manifest.dependencies ?? []).toEqual([]);
  expect(manifest.native_libraries).toEqual({
    [BRIDGE]: imports.filter(({ from }) => from === ".").map(({ name }) => name),
  });
});

describe("install and uninstall", () => {
  test("add the two files, leave them alone the next time, and remove only them", async () => {
    const folder = tempFolder({ "mods/other.nrm": "theirs", ...menu([EZTR, BRIDGE]) });
    const run = (command) => eztr([command, "--game-dir", folder, "--json"]);
    const { mod, library } = bridgeFiles(folder);
    const first = await run("install");
    expect([first.code, first.json().written]).toEqual([0, [library, mod]]);
    expect(first.stderr).toContain("below EZ Text Replacer");
    expect(libraryVersion(readFileSync(library))).toBe(1);
    expect(await installBridge(folder, async () => readFileSync(library))).toEqual([]);

    const doctor = await run("doctor");
    expect([doctor.code, doctor.json().map(({ status }) => status)]).toEqual([
      1,
      ["ok", "ok", "ok", "error", "warning"],
    ]);
    expect((await run("uninstall")).json().removed).toEqual([mod, library]);
    expect(readdirSync(join(folder, "mods"))).toEqual(["other.nrm"]);
  });

  test("take a prebuilt library if it is of this version, and otherwise compile one", async () => {
    const folder = tempFolder({ current: libraryOf(1), old: libraryOf(0) });
    expect(await obtainLibrary(join(folder, "current"))).toEqual(libraryOf(1));
    expect(libraryVersion(await obtainLibrary(join(folder, "old")))).toBe(1);
  });

  test.each([
    ["no-such-compiler", "no C compiler was found"],
    ["cc --no-such-flag", "no-such-flag"],
  ])("write nothing, and say what to do, when the compiler is %s", async (CC, cause) => {
    const folder = tempFolder();
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv("CC", CC);
    await expect(installBridge(folder, () => obtainLibrary(join(folder, "none")))).rejects.toMatchObject({
      message: expect.stringContaining(cause),
      remedy: expect.stringContaining("install gcc or clang"),
    });
    expect(readdirSync(folder)).toEqual([]);
  });

  test("never leave the mod without its library", async () => {
    const folder = tempFolder();
    const { mod, library } = bridgeFiles(folder);
    mkdirSync(library, { recursive: true });
    await expect(installBridge(folder, async () => libraryOf(1))).rejects.toMatchObject({
      code: "cannot-write",
    });
    expect(existsSync(mod)).toBe(false);

    rmSync(library, { recursive: true });
    writeFileSync(library, "");
    mkdirSync(mod);
    await expect(uninstallBridge(folder)).rejects.toMatchObject({ code: "cannot-write" });
    expect(existsSync(library)).toBe(true);
  });
});

describe("doctor", () => {
  async function installed(files = {}) {
    const folder = tempFolder();
    await installBridge(folder, async () => libraryOf(1));
    writeFiles(folder, files);
    return folder;
  }
  const verdict = async (folder, check) => {
    const { status, message, remedy = "" } = (await diagnose(folder)).find((found) => found.check === check);
    return `${status}: ${message} ${remedy}`;
  };
  const eztrMod = { "mods/ez.nrm": zipSync({ "mod.json": Buffer.from(JSON.stringify({ id: EZTR })) }) };
  const { mod, library } = bridgeFiles("");

  test.each([
    ["mod", { [mod]: "damaged" }, /^error.*eztr install/],
    ["mod", { "mods/copy.nrm": buildBridgeMod() }, /^error.*copy\.nrm is a second copy/],
    ["library", { [library]: libraryOf(7) }, /^error.*version 7.*eztr install/],
    ["library", { [library]: "" }, /^error.*damaged/],
    ["order", {}, /^ok.*not installed/],
    ["order", menu([BRIDGE, EZTR]), /^ok.*above/],
    ["order", menu([EZTR]), /^ok.*above/],
    ["order", menu([EZTR, BRIDGE]), /^error.*below/],
    ["order", { ...eztrMod, ...menu([BRIDGE]) }, /^error.*below/],
    ["order", eztrMod, /^warning.*either/],
    ["order", menu([BRIDGE], []), /^error.*switched off/],
    ["order", { "mods.json": '{\n"mod_order": 5 }' }, /^error.*mods\.json:2/],
  ])("checks the %s (%#)", async (check, files, expected) => {
    expect(await verdict(await installed(files), check)).toMatch(expected);
  });

  test("warns that a mod without its library stops all mods, and names a missing folder", async () => {
    const folder = await installed();
    rmSync(bridgeFiles(folder).library);
    expect(await verdict(folder, "library")).toMatch(/^error.*no mod at all/);
    expect(await diagnose(join(folder, "typo"))).toMatchObject([{ check: "folder", status: "error" }]);
  });

  test("follows the connection", async () => {
    const folder = await installed();
    expect(await verdict(folder, "connection")).toMatch(/^warning: No `eztr dev`/);
    const { bridge } = await serve(folder, "");
    expect(await verdict(folder, "connection")).toMatch(/^warning.*no game is connected/);
    await (await Game.launch(folder)).connectTo(bridge);
    expect((await diagnose(folder)).map(({ status }) => status)).toEqual(Array(5).fill("ok"));
  });
});
