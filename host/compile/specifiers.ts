/** What compiled code asks the plugin thread for. */

/** Followed by the entry file of another plugin. */
export const PLUGIN_PREFIX = "eztr-plugin:";

/** The modules besides "eztr-ts" that the host supplies. Those with a colon serve the code that loaders write. */
export const SUPPLIED_MODULES = ["eztr-ts/python", "eztr-ts:python", "eztr-ts:translation"] as const;

export type SuppliedModule = (typeof SUPPLIED_MODULES)[number];
