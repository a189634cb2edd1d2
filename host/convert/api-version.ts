import semver from "semver";

/** How one version of EZTR treats a mod's calls. */
export interface Api {
  readonly version: string;
  /** Whether a registration's content is a printf format. If not, `%` is a percent sign. */
  readonly contentIsFormat: boolean;
  /** Which of two registrations of one ID is kept. */
  readonly winner: "first" | "last";
  /** Whether IDs past the game's own are left to custom messages, and cannot be replaced by number. */
  readonly hasCustomMessages: boolean;
}

export const CURRENT_API = "2.3.0";
export const LAST_API_WITHOUT_CALLBACKS = "1.1.0";

/** Takes `2.1.0`, `2.1` or `v2`. */
export function parseApi(text: string): Api | undefined {
  const version = /^v?\d+(\.\d+){0,2}([-+].*)?$/i.test(text.trim())
    ? semver.coerce(text)?.version
    : undefined;
  return version === undefined ? undefined : apiOf(version);
}

export const apiOf = (version: string): Api => ({
  version,
  contentIsFormat: semver.gte(version, "2.2.0"),
  winner: semver.gte(version, "2.3.0") ? "first" : "last",
  hasCustomMessages: semver.gte(version, "2.0.0"),
});
