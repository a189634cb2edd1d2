import { homedir } from "node:os";
import { join } from "node:path";

function systemCacheFolder(): string {
  if (process.platform === "win32") return process.env.LOCALAPPDATA ?? join(homedir(), "AppData", "Local");
  if (process.platform === "darwin") return join(homedir(), "Library", "Caches");
  return process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache");
}

/** A path in the user's cache, which lies outside every project. */
export const cachePath = (...parts: string[]): string =>
  join(process.env.EZTR_CACHE_DIR ?? join(systemCacheFolder(), "eztr-ts"), ...parts);
