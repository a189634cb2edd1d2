import type { JSX } from "preact";
import { lastReload, online, status, type View, view } from "../store.ts";
import { toast } from "../tasks.ts";
import { Controls } from "./controls.tsx";
import { GameView } from "./game.tsx";
import { MessageList } from "./message-list.tsx";
import { count } from "./parts.tsx";
import { PluginsView } from "./plugins.tsx";
import { ProblemsView } from "./problems.tsx";
import { Stage } from "./stage.tsx";

const VIEWS = { problems: ProblemsView, plugins: PluginsView, game: GameView };

function Tab(props: { name: View; label: string; children?: JSX.Element | false }): JSX.Element {
  return (
    <button
      class="tab"
      aria-current={view.value === props.name && "page"}
      onClick={() => (view.value = props.name)}
    >
      {props.label} {props.children}
    </button>
  );
}

function health(): [tone: string, text: string] {
  const [fault] = status.value?.faults ?? [];
  const reload = lastReload.value;
  if (!online.value) return ["error", "Waiting for eztr dev…"];
  if (fault) return ["error", `Error in ${fault.plugin}`];
  if (!reload) return ["good", "Watching for saves"];
  const { plugins, milliseconds } = reload;
  const what = plugins.length === 1 ? plugins.join() : count(plugins.length, "plugin");
  return ["good", `Reloaded ${what} in ${Math.ceil(milliseconds)} ms`];
}

function TopBar(): JSX.Element {
  const { errors = 0, warnings = 0, gameConnected = false } = status.value ?? {};
  const [tone, text] = health();
  return (
    <header class="top-bar">
      <h1>
        <img src="logo.svg" alt="" /> <span>eztr studio</span>
      </h1>
      <nav aria-label="Views">
        <Tab name="messages" label="Messages" />
        <Tab name="problems" label="Problems">
          {errors + warnings > 0 && (
            <span class={`badge ${errors > 0 ? "error" : "warning"}`}>{errors + warnings}</span>
          )}
        </Tab>
        <Tab name="plugins" label="Plugins" />
        <Tab name="game" label="Game">
          {gameConnected && <span class="dot good" role="img" aria-label="connected" />}
        </Tab>
      </nav>
      <p class="health" role="status" title={text}>
        <span class={`dot ${tone}`} /> <span class="clip">{text}</span>
      </p>
    </header>
  );
}

const Toast = (): JSX.Element => (
  <div class="toasts" aria-live="polite">
    {toast.value && <p class={toast.value.failed ? "toast failed" : "toast"}>{toast.value.text}</p>}
  </div>
);

export function App(): JSX.Element {
  const Other = view.value === "messages" ? undefined : VIEWS[view.value];
  return (
    <>
      <TopBar />
      {Other ? (
        <main class="sheet">
          <Other />
        </main>
      ) : (
        <main class="workbench">
          <MessageList />
          <Stage />
          <Controls />
        </main>
      )}
      <Toast />
    </>
  );
}
