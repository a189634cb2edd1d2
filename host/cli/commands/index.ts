import type { Command } from "commander";

export interface CommandEntry {
  readonly summary: string;
  /** Set on commands that run plugin code, which get a supervisor. */
  readonly runsPlugins?: true;
  /** Only the command that is called is imported, which keeps start-up short. */
  load(): Promise<{ define: (command: Command) => void }>;
}

export const COMMANDS: Readonly<Record<string, CommandEntry>> = {
  dev: {
    summary: "watch the plugins, and serve the studio and the game",
    runsPlugins: true,
    load: () => import("./dev.ts"),
  },
  list: {
    summary: "list every message that the plugins supply",
    runsPlugins: true,
    load: () => import("./list.ts"),
  },
  show: {
    summary: "show one message in the simulated game",
    runsPlugins: true,
    load: () => import("./show.ts"),
  },
  check: {
    summary: "find what would overflow, corrupt or hang the game",
    runsPlugins: true,
    load: () => import("./check.ts"),
  },
  install: { summary: "put the bridge into the game's mods folder", load: () => import("./install.ts") },
  uninstall: { summary: "take the bridge out again", load: () => import("./uninstall.ts") },
  doctor: { summary: "check the bridge and its connection", load: () => import("./doctor.ts") },
  extract: { summary: "read the game's text and art from your ROM", load: () => import("./extract.ts") },
  import: {
    summary: "make a plugin from a C mod, a dump or a translation",
    load: () => import("./import.ts"),
  },
  export: {
    summary: "write messages to a CSV or PO file for translating",
    runsPlugins: true,
    load: () => import("./export.ts"),
  },
  build: {
    summary: "make a .nrm mod or a Thunderstore package",
    runsPlugins: true,
    load: () => import("./build.ts"),
  },
  init: { summary: "start a new project", load: () => import("./init.ts") },
  add: { summary: "add a shared plugin or an example", load: () => import("./add.ts") },
  remove: { summary: "remove a plugin that was added", load: () => import("./remove.ts") },
  pack: {
    summary: "make a tarball of a plugin, for sharing",
    runsPlugins: true,
    load: () => import("./pack.ts"),
  },
};
