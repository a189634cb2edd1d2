import { effect } from "@preact/signals";
import { render } from "preact";
import type { Notice } from "../api.ts";
import { handleKey } from "./keys.ts";
import { refreshNotes, replay, restorePlace, select, selected } from "./play.ts";
import { listen } from "./server.ts";
import * as store from "./store.ts";
import { say } from "./tasks.ts";
import { App } from "./views/app.tsx";

/** What to fetch again after each kind of notice. The preview goes first, since it is what the writer looks at. */
const REFRESHES: Record<Notice["type"], readonly (() => unknown)[]> = {
  reload: [replay, store.refreshStatus, store.refreshView],
  problems: [store.refreshStatus, refreshNotes, store.refreshView],
  linted: [store.refreshWritten],
  busy: [],
  game: [store.refreshStatus],
  feed: [store.refreshView],
  rom: [replay, store.refreshRom],
};

listen({
  connect() {
    store.online.value = true;
    store.forgetRows();
    for (const refresh of [...REFRESHES.reload, store.refreshSetup, store.refreshRom, store.refreshWritten])
      void refresh();
  },
  disconnect() {
    store.online.value = false;
  },
  notice(notice) {
    if (notice.type === "reload") store.lastReload.value = notice;
    if (notice.type === "busy") say(notice.text, true);
    for (const refresh of REFRESHES[notice.type]) refresh();
  },
});

restorePlace();
effect(() => {
  const [first] = store.foundRows.value;
  if (first && store.rivals.value && selected.value === undefined && store.view.value === "messages")
    select(first.id);
});
store.view.subscribe(() => void store.refreshView());
addEventListener("hashchange", restorePlace);
addEventListener("keydown", handleKey);
render(<App />, document.body);
