import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Problem } from "../../../problems/problem.ts";
import { STAGE_ID } from "../keys.ts";
import { playError, playthrough, rewind, selected } from "../play.ts";
import { rivals, setup, status } from "../store.ts";
import { count, Empty, Icon } from "./parts.tsx";
import { ProblemCard } from "./problems.tsx";
import { TurnView } from "./turn.tsx";

const FIRST_PLUGIN = `import { red, replace, text } from "eztr-ts";

replace(0x061b, text\`Hello, \${red("world")}!\`);`;

const compare = signal(true);

const Welcome = (): JSX.Element => (
  <Empty icon="message" title="No messages yet">
    <p>
      Save this as <code>hello.ts</code> in <code>{setup.value?.folder}</code>, and it appears here.
    </p>
    <pre>{FIRST_PLUGIN}</pre>
  </Empty>
);

/** Lies over the last good preview for as long as a plugin's latest save is not running. */
function FaultOverlay({ faults }: { faults: readonly Problem[] }): JSX.Element | null {
  const [dismissed, setDismissed] = useState("");
  const owner = playthrough.value?.turns[0]?.plugin;
  const fault = faults.find(({ plugin }) => plugin === owner) ?? faults[0];
  if (!fault || JSON.stringify(faults) === dismissed) return null;
  const state = status.value?.plugins.find(({ id }) => id === fault.plugin)?.state;
  const outcome =
    state === "stale" ? "did not reload. Its last good version is still live." : "is not running.";
  return (
    <div class="fault" role="alert">
      <header>
        <p>
          <b>{fault.plugin}</b> {outcome} {faults.length > 1 && `(${count(faults.length, "error")} in all)`}
        </p>
        <button
          class="button quiet"
          aria-label="Hide this error"
          onClick={() => setDismissed(JSON.stringify(faults))}
        >
          <Icon name="close" />
        </button>
      </header>
      <ProblemCard problem={fault} />
    </div>
  );
}

function Toolbar(): JSX.Element {
  const { turns = [], steps = [] } = playthrough.value ?? {};
  return (
    <div class="toolbar">
      <button class="button quiet" title="Backspace" disabled={steps.length === 0} onClick={() => rewind(1)}>
        <Icon name="back" /> Step back
      </button>
      <button class="button quiet" title="R" disabled={turns.length === 0} onClick={() => rewind(Infinity)}>
        <Icon name="restart" /> Restart
      </button>
      {turns.some(({ vanilla }) => vanilla) && (
        <label class="inline-field">
          <input type="checkbox" checked={compare.value} onChange={() => (compare.value = !compare.value)} />
          Compare with vanilla
        </label>
      )}
    </div>
  );
}

/** The selected message, and the conversation that the writer has played from it. */
export function Stage(): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const { turns = [], steps = [], closed = false } = playthrough.value ?? {};
  const faults = status.value?.faults ?? [];

  useLayoutEffect(() => {
    if (steps.length === 0) scroller.current?.scrollTo(0, 0);
    else scroller.current?.lastElementChild?.scrollIntoView({ block: "nearest" });
  }, [turns[0]?.id, steps.length]);

  return (
    <section class="stage" aria-label="Conversation">
      <Toolbar />
      <div ref={scroller} id={STAGE_ID} class="transcript" tabIndex={0}>
        {selected.value === undefined && rivals.value?.size === 0 && faults.length === 0 && <Welcome />}
        {playError.value !== undefined && (
          <Empty icon="error" title="This cannot be played">
            <p>{playError.value}</p>
          </Empty>
        )}
        {turns.map((turn, index) => (
          <TurnView key={index} turn={turn} index={index} step={steps[index]} compare={compare.value} />
        ))}
        {closed && (
          <p class="the-end">
            The box closes. <kbd>R</kbd> starts again.
          </p>
        )}
      </div>
      {faults.length > 0 && <FaultOverlay faults={faults} />}
    </section>
  );
}
