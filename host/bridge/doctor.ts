/** Checks everything that stands between a saved plugin and the game's text box. */
import { existsSync, readFileSync } from "node:fs";
import { EztrError } from "../../sdk/errors.ts";
import { requireGameFolder } from "../game/folder.ts";
import { GameStatus, probeHost, readConnection } from "./connection-file.ts";
import { bridgeFiles, fileHolds } from "./install.ts";
import { libraryVersion } from "./library.ts";
import { installedMods, readModMenu } from "./mod-list.ts";
import { BRIDGE_NAME, buildBridgeMod } from "./mod.ts";
import { PROTOCOL_VERSION } from "./protocol.ts";

const EZTR_ID = "MM_EZ_Text_Replacer_API";
const REINSTALL = "Close the game, and run `eztr install`.";
const MOVE_UP =
  'In the game\'s mod menu, drag "eztr-ts bridge" above EZ Text Replacer, then restart the game.';

interface Verdict {
  readonly status: "ok" | "warning" | "error";
  readonly message: string;
  readonly remedy?: string;
}

export interface Diagnosis extends Verdict {
  readonly check: "folder" | "mod" | "library" | "order" | "connection";
}

const ok = (message: string): Verdict => ({ status: "ok", message });
const warning = (message: string, remedy: string): Verdict => ({ status: "warning", message, remedy });
const error = (message: string, remedy: string): Verdict => ({ status: "error", message, remedy });

function checkMod(folder: string): Verdict {
  const { mod } = bridgeFiles(folder);
  const copy = installedMods(folder).find(({ id, path }) => id === BRIDGE_NAME && path !== mod);
  if (copy)
    return error(
      `${copy.path} is a second copy of the bridge, which the game may load instead.`,
      "Delete it.",
    );
  if (!existsSync(mod)) return error("The bridge mod is not installed.", "Run `eztr install`.");
  return fileHolds(mod, buildBridgeMod())
    ? ok("The bridge mod is up to date.")
    : error("The bridge mod is damaged, or from another version of eztr-ts.", REINSTALL);
}

function checkLibrary(folder: string): Verdict {
  const { mod, library } = bridgeFiles(folder);
  if (!existsSync(library)) {
    const harm = existsSync(mod) ? ", so the game will load no mod at all" : "";
    return error(`The bridge's library is missing${harm}.`, "Run `eztr install`.");
  }
  const version = libraryVersion(readFileSync(library));
  if (version === PROTOCOL_VERSION)
    return ok(`The library speaks version ${version} of the protocol, as this host does.`);
  if (version === undefined) return error("The bridge's library is damaged.", REINSTALL);
  return error(
    `The library speaks version ${version} of the protocol, and this host version ${PROTOCOL_VERSION}.`,
    REINSTALL,
  );
}

/** Of two return hooks, the higher mod's runs last, and so has the last word. */
function checkOrder(folder: string): Verdict {
  const { enabled_mods: enabled, mod_order: order } = readModMenu(folder);
  const [bridge, eztr] = [order.indexOf(BRIDGE_NAME), order.indexOf(EZTR_ID)];
  if (bridge >= 0 && !enabled.includes(BRIDGE_NAME)) {
    return error(
      "The bridge is switched off.",
      "Switch it on in the game's mod menu, then restart the game.",
    );
  }
  // Being switched off does not count: the game switches EZTR on for any mod that needs it.
  if (eztr < 0 && !installedMods(folder).some(({ id }) => id === EZTR_ID)) {
    return ok("EZ Text Replacer is not installed, so the order of mods does not matter.");
  }
  if (bridge < eztr) return ok("The bridge is above EZ Text Replacer.");
  return bridge === eztr
    ? warning("The game has yet to see the bridge and EZ Text Replacer, and may put either on top.", MOVE_UP)
    : error("The bridge is below EZ Text Replacer, whose mods will overwrite your plugins' text.", MOVE_UP);
}

async function checkConnection(folder: string): Promise<Verdict> {
  const connection = readConnection(folder);
  switch (connection && (await probeHost(connection))) {
    case GameStatus.connected:
      return ok("The game is connected to `eztr dev`.");
    case GameStatus.absent:
      return warning(
        "`eztr dev` is running, and no game is connected.",
        "Start the game, and load a save file.",
      );
    case GameStatus.otherVersion:
      return error("The running game has a bridge of another version.", REINSTALL);
    case "frozen":
      return error(
        `\`eztr dev\` (process ${connection?.pid ?? 0}) does not answer.`,
        "Stop it, and start it again.",
      );
    default:
      return warning("No `eztr dev` is running for this game.", "Start one to see your plugins in the game.");
  }
}

function attempt(check: Diagnosis["check"], examine: () => Verdict): Diagnosis {
  try {
    return { check, ...examine() };
  } catch (thrown) {
    if (!(thrown instanceof EztrError))
      return { check, ...error(String(thrown), "Check that you may read the folder.") };
    const { file, line = 1 } = thrown.location ?? {};
    return { check, ...error(file ? `${file}:${line}: ${thrown.message}` : thrown.message, thrown.remedy) };
  }
}

export const diagnoseOrder = (folder: string): Diagnosis => attempt("order", () => checkOrder(folder));

export async function diagnose(gameDir: string | undefined): Promise<Diagnosis[]> {
  const found = attempt("folder", () => ok(`The game's folder is ${requireGameFolder(gameDir)}.`));
  if (found.status !== "ok") return [found];
  const folder = requireGameFolder(gameDir);
  return [
    found,
    attempt("mod", () => checkMod(folder)),
    attempt("library", () => checkLibrary(folder)),
    diagnoseOrder(folder),
    { check: "connection", ...(await checkConnection(folder)) },
  ];
}
