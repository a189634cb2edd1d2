import type { JSX } from "preact";
import type { Problem } from "../../../problems/problem.ts";
import { changeState, resetState, select } from "../play.ts";
import { problems, status } from "../store.ts";
import { EditorPicker, SourceLink } from "./editor.tsx";
import { setOption } from "./options.tsx";
import { count, Empty, Icon, MessageLink } from "./parts.tsx";

/** How much of a long line to keep before the column at fault. */
const EXCERPT_LEAD = 60;
const EXCERPT_LENGTH = 300;

function Excerpt({
  source,
  line,
  column,
}: {
  source: string;
  line: number;
  column: number | undefined;
}): JSX.Element {
  const indent = source.length - source.trimStart().length;
  const at = column === undefined ? indent : column - 1;
  const start = Math.max(Math.min(indent, at), at - EXCERPT_LEAD);
  const [culprit = ""] = column === undefined ? [] : (/^(\w+|.|$)/u.exec(source.slice(at)) ?? []);
  return (
    <pre class="excerpt">
      <span class="gutter">{line}</span>
      <code>
        {start > indent && "…"}
        {source.slice(start, at)}
        {column !== undefined && <mark>{culprit || " "}</mark>}
        {source.slice(at + culprit.length, at + EXCERPT_LENGTH)}
      </code>
    </pre>
  );
}

/** Previews a message under the state and the options in which the lint caught it. */
function reproduce(id: number, plugin: string, state: Readonly<Record<string, string>>): void {
  const prefix = `${plugin}.`;
  resetState();
  for (const [key, value] of Object.entries(state)) {
    if (key.startsWith(prefix)) setOption(plugin, key.slice(prefix.length), value);
    else changeState({ [key]: value });
  }
  select(id);
}

export function ProblemCard({ problem }: { problem: Problem }): JSX.Element {
  const {
    severity,
    code,
    message,
    remedy,
    plugin,
    id,
    file,
    line,
    column,
    source,
    text,
    state = {},
    detail,
  } = problem;
  const conditions = Object.entries(state).map(([key, value]) => `${key}=${value}`);
  return (
    <div class={`problem ${severity}`}>
      <Icon name={severity} label={severity} />
      <div>
        <p class="cause">{message}</p>
        <p class="where">
          {id !== undefined && <MessageLink id={id} />}
          {file === undefined ? (
            plugin && <span>{plugin}</span>
          ) : (
            <SourceLink file={file} line={line} column={column} />
          )}
          <span class="rule">{code}</span>
        </p>
        {source !== undefined && line !== undefined && (
          <Excerpt source={source} line={line} column={column} />
        )}
        {text !== undefined && <blockquote>{text}</blockquote>}
        {detail !== undefined && <pre>{detail}</pre>}
        {id !== undefined && conditions.length > 0 && (
          <p>
            When <code>{conditions.join(" ")}</code>{" "}
            <button class="link" onClick={() => reproduce(id, plugin, state)}>
              Preview in this state
            </button>
          </p>
        )}
        <p class="remedy">{remedy}</p>
      </div>
    </div>
  );
}

export function ProblemsView(): JSX.Element {
  const { errors = 0, warnings = 0 } = status.value ?? {};
  const listed = problems.value;
  return (
    <>
      <header>
        <h2>Problems</h2>
        <p>{`${count(errors, "error")}, ${count(warnings, "warning")}`}</p>
        <EditorPicker />
      </header>
      {listed?.length === 0 && (
        <Empty icon="check" title="No problems">
          <p>Every save is checked for text that would overflow, corrupt or hang the game.</p>
        </Empty>
      )}
      {listed?.map((problem, index) => (
        <ProblemCard key={index} problem={problem} />
      ))}
      {listed && listed.length > 0 && errors + warnings > listed.length && (
        <p class="hint">
          These are the first {listed.length}. <code>eztr check</code> lists them all.
        </p>
      )}
    </>
  );
}
