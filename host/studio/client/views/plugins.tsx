import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { StudioPlugin } from "../../api.ts";
import { flagged, query, rivals, scope, status, view } from "../store.ts";
import { SourceLink } from "./editor.tsx";
import { hasOptions, PluginOptions } from "./options.tsx";
import { count, Empty, Icon, MessageLink } from "./parts.tsx";
import { ProblemCard } from "./problems.tsx";

const MAX_LINKS = 8;
const NO_VERSION = "0.0.0";

const STATES: Record<StudioPlugin["state"], [tone: string, label: string]> = {
  running: ["good", "Running"],
  stale: ["warning", "Last good version live"],
  stopped: ["error", "Stopped by a fault"],
  failed: ["error", "Failed to load"],
  blocked: ["error", "Blocked"],
  disabled: ["", "Disabled"],
};

/** The messages that one plugin takes from another. It is a conflict unless the winner meant it. */
interface Overlap {
  readonly winner: string;
  readonly loser: string;
  readonly isConflict: boolean;
  readonly ids: number[];
}

const overlaps = computed(() => {
  const found = new Map<string, Overlap>();
  for (const [id, rows] of rivals.value ?? []) {
    const [winner = "", ...losers] = rows.map(({ plugin = "" }) => plugin);
    const isConflict = flagged.value.conflict.has(id);
    for (const loser of losers) {
      const key = [winner, loser, isConflict].join(":");
      const overlap = found.get(key) ?? { winner, loser, isConflict, ids: [] };
      overlap.ids.push(id);
      found.set(key, overlap);
    }
  }
  return [...found.values()];
});

function OverlapLine({ plugin, overlap }: { plugin: string; overlap: Overlap }): JSX.Element {
  const { winner, loser, isConflict, ids } = overlap;
  return (
    <p class="overlap">
      {isConflict && <Icon name="warning" label="Conflict" />}
      <span>{plugin === winner ? `Wins over ${loser} at` : `Loses to ${winner} at`}</span>
      {ids.slice(0, MAX_LINKS).map((id) => (
        <MessageLink key={id} id={id} />
      ))}
      {ids.length > MAX_LINKS && <span>and {ids.length - MAX_LINKS} more</span>}
    </p>
  );
}

function PluginCard({ plugin, rank }: { plugin: StudioPlugin; rank: number }): JSX.Element {
  const { id, name, version, description, file, state, messages, dependencies, revision } = plugin;
  const [tone, label] = STATES[state];
  const needs = Object.entries(dependencies).map(([other, range]) => `${other} ${range}`);
  const fault = status.value?.faults.find((problem) => problem.plugin === id);
  const listMessages = (): void => {
    [scope.value, query.value, view.value] = [id, "", "messages"];
  };
  return (
    <li class="card" aria-label={id}>
      <span class="rank">{revision === undefined ? "–" : rank}</span>
      <div>
        <header>
          <h3>{name ?? id}</h3>
          {name !== undefined && <span class="muted">{id}</span>}
          {version !== NO_VERSION && <span class="muted">{version}</span>}
          <span class={`badge ${tone}`}>{label}</span>
        </header>
        {description !== undefined && <p>{description}</p>}
        <p class="where">
          <SourceLink file={file} />
          {messages > 0 && (
            <button class="link" onClick={listMessages}>
              {count(messages, "message")}
            </button>
          )}
          {needs.length > 0 && <span>Needs {needs.join(", ")}</span>}
        </p>
        {overlaps.value
          .filter(({ winner, loser }) => revision !== undefined && (winner === id || loser === id))
          .map((overlap, index) => (
            <OverlapLine key={index} plugin={id} overlap={overlap} />
          ))}
        {hasOptions(plugin) && <PluginOptions plugin={plugin} />}
        {fault && <ProblemCard problem={fault} />}
      </div>
    </li>
  );
}

export function PluginsView(): JSX.Element {
  const plugins = status.value?.plugins ?? [];
  return (
    <>
      <header>
        <h2>Plugins</h2>
        <p>
          Where two supply a message, the higher one wins. Set the order in <code>eztr.json</code>.
        </p>
      </header>
      {plugins.length === 0 && (
        <Empty icon="message" title="No plugins yet">
          <p>Each file or folder in the plugins folder is one.</p>
        </Empty>
      )}
      <ol>
        {plugins.map((plugin, index) => (
          <PluginCard key={plugin.file} plugin={plugin} rank={index + 1} />
        ))}
      </ol>
    </>
  );
}
