import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { formatId } from "../../../../sdk/text/ids.ts";
import { type Row, snippet } from "../catalog.ts";
import { LIST_ID, SEARCH_ID } from "../keys.ts";
import { select, selected } from "../play.ts";
import {
  flagged,
  foundRows,
  query,
  rivals,
  Scope,
  scope,
  status,
  terms,
  vanillaRows,
  wordingsOf,
} from "../store.ts";
import { count, Empty, Icon } from "./parts.tsx";
import { useSize } from "./size.ts";

const ROW_HEIGHT = 54;
/** Drawn beyond each end of the window, so that scrolling shows no gap. */
const SPARE_ROWS = 8;

const rowId = (id: number): string => `message-${id}`;

/** The wording that the search found, or else the first of the row's own. */
function Excerpt({ row }: { row: Row }): JSX.Element {
  const wordings = wordingsOf.value(row).map(({ text, plugin }) => ({
    isReplaced: plugin === undefined && row.plugin !== undefined,
    parts: snippet(text, terms.value),
  }));
  const shown =
    wordings.find(({ parts: [, match] }) => match !== "") ??
    wordings.find(({ isReplaced, parts: [text] }) => !isReplaced && text !== "");
  if (!shown) return <i>{row.details.dynamic ? "Written by a callback" : "No text"}</i>;
  const {
    isReplaced,
    parts: [before, match, after],
  } = shown;
  return (
    <>
      {isReplaced && <i>was: </i>}
      {before}
      {match && <mark>{match}</mark>}
      {after}
    </>
  );
}

function ListRow({ row, index }: { row: Row; index: number }): JSX.Element {
  const { id, plugin, details } = row;
  const severity = (["error", "warning"] as const).find((kind) => flagged.value[kind].has(id));
  return (
    <div
      id={rowId(id)}
      class={plugin === undefined ? "row vanilla" : "row"}
      style={{ top: `${index * ROW_HEIGHT}px`, height: `${ROW_HEIGHT}px` }}
      role="option"
      aria-selected={id === selected.value}
      aria-posinset={index + 1}
      aria-setsize={foundRows.value.length}
      onClick={() => select(id)}
    >
      <div class="row-head">
        <span class="id">{formatId(id)}</span>
        <span class="clip owner">
          {plugin ?? "vanilla"}
          {details.handle && `:${details.handle.name}`}
        </span>
        {details.dynamic && <Icon name="callback" label="Runs a callback" />}
        {severity && <Icon name={severity} label={`Has ${severity}s`} />}
      </div>
      <div class="clip">
        <Excerpt row={row} />
      </div>
    </div>
  );
}

/** Only the rows in sight are in the document, however many there are. */
function Rows(): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  const height = useSize(list, "clientHeight");
  const [scrollTop, setScrollTop] = useState(0);
  const rows = foundRows.value;

  // Not on a save, which changes the rows but must leave the list where the writer scrolled it.
  useLayoutEffect(() => {
    if (!list.current) return;
    const top =
      Math.max(
        0,
        rows.findIndex(({ id }) => id === selected.value),
      ) * ROW_HEIGHT;
    list.current.scrollTop = Math.max(
      Math.min(list.current.scrollTop, top),
      top + ROW_HEIGHT - list.current.clientHeight,
    );
    setScrollTop(list.current.scrollTop);
  }, [selected.value, rows.length === 0]);
  useLayoutEffect(() => {
    if (terms.value.length === 0 && scope.value === Scope.all) return;
    list.current?.scrollTo(0, 0);
    setScrollTop(0);
  }, [terms.value, scope.value]);

  const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS);
  const visible = rows.slice(first, first + Math.ceil(height / ROW_HEIGHT) + 2 * SPARE_ROWS);
  const active = visible.find(({ id }) => id === selected.value);
  return (
    <div
      ref={list}
      id={LIST_ID}
      class="rows"
      role="listbox"
      tabIndex={0}
      aria-label="Messages"
      aria-activedescendant={active && rowId(active.id)}
      onScroll={({ currentTarget }) => setScrollTop(currentTarget.scrollTop)}
    >
      <div style={{ height: `${rows.length * ROW_HEIGHT}px` }}>
        {visible.map((row, index) => (
          <ListRow key={row.id} row={row} index={first + index} />
        ))}
      </div>
    </div>
  );
}

export function MessageList(): JSX.Element {
  const hasRom = vanillaRows.value.size > 0;
  const found = foundRows.value.length;
  return (
    <section class="message-list" aria-label="Find a message">
      <div class="search">
        <Icon name="search" />
        <input
          id={SEARCH_ID}
          type="search"
          aria-label="Search messages"
          aria-controls={LIST_ID}
          placeholder="Search text, ID or plugin"
          autocomplete="off"
          spellcheck={false}
          value={query.value}
          onInput={({ currentTarget }) => (query.value = currentTarget.value)}
        />
        {query.value === "" && <kbd aria-hidden>/</kbd>}
      </div>
      <div class="list-bar">
        <select
          aria-label="Messages to list"
          value={scope.value}
          onChange={({ currentTarget }) => (scope.value = currentTarget.value)}
        >
          <option value={Scope.all}>{hasRom ? "Plugins and vanilla" : "All plugins"}</option>
          {hasRom && <option value={Scope.plugins}>All plugins</option>}
          {hasRom && <option value={Scope.vanilla}>Vanilla only</option>}
          {status.value?.plugins.map(({ id }) => (
            <option key={id} value={id}>
              {id}
            </option>
          ))}
        </select>
        <span aria-live="polite">{count(found, "message")}</span>
      </div>
      {found === 0 && rivals.value && terms.value.length > 0 && (
        <Empty icon="search" title="Nothing found">
          <p>Try fewer words, or an ID such as 0x061B.</p>
        </Empty>
      )}
      <Rows />
      {!hasRom && (
        <p class="hint">
          Run <code>eztr extract</code> to search the game's own text and draw with its art.
        </p>
      )}
    </section>
  );
}
