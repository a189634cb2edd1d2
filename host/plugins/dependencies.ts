import satisfies from "semver/functions/satisfies.js";
import type { Problem } from "../problems/problem.ts";
import type { Slot } from "./slot.ts";

/** One plugin's need for another. */
export interface Need {
  readonly id: string;
  readonly range: string;
  /** The plugin of that id, in whatever state. */
  readonly provider: Slot | undefined;
}

const fits = (version: string, range: string): boolean =>
  satisfies(version, range, { includePrerelease: true });

/** Who needs whom, going by what each plugin last declared and imported. */
export class DependencyGraph {
  readonly #slots: readonly Slot[];

  constructor(slots: readonly Slot[]) {
    this.#slots = slots;
  }

  /** The plugins whose files this one imports. */
  importsOf(slot: Slot, bundle = slot.bundle): Slot[] {
    const entries = bundle?.parts.importedPlugins ?? [];
    return entries.length === 0 ? [] : this.#slots.filter(({ source }) => entries.includes(source.entry));
  }

  needsOf(slot: Slot): Need[] {
    const declared = Object.entries(slot.manifest?.dependencies ?? {}).map(([id, range]) => {
      const named = this.#slots.filter((other) => other.id === id);
      return { id, range, provider: named.find((other) => !other.blocked) ?? named[0] };
    });
    return [
      ...declared,
      ...this.importsOf(slot).map((provider) => ({ id: provider.id, range: "*", provider })),
    ];
  }

  dependentsOf(slot: Slot): Slot[] {
    return this.#slots.filter((other) => this.needsOf(other).some(({ provider }) => provider === slot));
  }

  /** The shortest chain of needs from `start` to a plugin that passes `isGoal`, without `start` itself. */
  pathFrom(start: Slot, isGoal: (slot: Slot) => boolean): Slot[] | undefined {
    const paths = new Map<Slot, Slot[]>([[start, []]]);
    for (const [slot, path] of paths) {
      for (const { provider } of this.needsOf(slot)) {
        if (provider && isGoal(provider)) return [...path, provider];
        if (provider && !paths.has(provider)) paths.set(provider, [...path, provider]);
      }
    }
    return undefined;
  }

  /** Why a plugin cannot run, given the version that each plugin has live. */
  obstacle(slot: Slot, liveVersion: (slot: Slot) => string | undefined): Problem | undefined {
    const problem = (code: string, message: string, remedy: string): Problem => {
      return { code, severity: "error", message, remedy, plugin: slot.id, file: slot.source.entry };
    };
    const cycle = this.pathFrom(slot, (other) => other === slot);
    if (cycle) {
      const names = [slot, ...cycle].map(({ id }) => id).join(" → ");
      return problem(
        "dependency-cycle",
        `These plugins need each other: ${names}.`,
        "Remove one of the dependencies, or move what they share into a third plugin.",
      );
    }
    for (const { id, range, provider } of this.needsOf(slot)) {
      const version = provider && liveVersion(provider);
      const needs = `"${slot.id}" needs the plugin "${id}"`;
      if (!provider)
        return problem(
          "missing-dependency",
          `${needs}, which is not here.`,
          `Add "${id}" to the plugins folder.`,
        );
      if (version === undefined) {
        return provider.disabled
          ? problem(
              "missing-dependency",
              `${needs}, which is disabled.`,
              `Take "${id}" off the disabled list in eztr.json.`,
            )
          : problem(
              "missing-dependency",
              `${needs}, which did not load.`,
              `Fix "${id}", and this plugin follows.`,
            );
      }
      if (!fits(version, range)) {
        return problem(
          "dependency-version",
          `${needs} at ${range}, but it is at ${version}.`,
          "Update one of the two, or widen the range.",
        );
      }
    }
    return undefined;
  }
}
