/** What the page knows of the host, and the functions that fetch it again. */
import { batch, computed, signal } from "@preact/signals";
import type { Problem } from "../../problems/problem.ts";
import type { Art } from "../../render/art.ts";
import { ownArt } from "../../render/own-art.ts";
import { romArt } from "../../render/rom-art.ts";
import { unpackRecords } from "../../rom/records.ts";
import type { FeedItem, Notice, Setup, Status } from "../api.ts";
import { pluginRows, rivalsById, Row, search, termsOf } from "./catalog.ts";
import { ask, fromBase64 } from "./server.ts";
import { HEAD_START_MS, refresher } from "./tasks.ts";

export type View = "messages" | "problems" | "plugins" | "game";

/** A plugin's id has no colon, so these cannot be one. */
export const Scope = { all: ":all", plugins: ":plugins", vanilla: ":vanilla" } as const;

export const view = signal<View>("messages");
export const query = signal("");
/** One of `Scope`, or a plugin's id. */
export const scope = signal<string>(Scope.all);

export const online = signal(true);
export const lastReload = signal<(Notice & { type: "reload" }) | undefined>(undefined);
export const setup = signal<Setup | undefined>(undefined);
export const status = signal<Status | undefined>(undefined);
export const problems = signal<readonly Problem[] | undefined>(undefined);
export const feed = signal<readonly FeedItem[]>([]);
export const art = signal<Art>(ownArt);
export const vanillaRows = signal<ReadonlyMap<number, Row>>(new Map());
/** Undefined until the first list has come. */
export const rivals = signal<ReadonlyMap<number, readonly Row[]> | undefined>(undefined);

/** What the lint saw each callback write. */
const writtenRows = signal<ReadonlyMap<number, readonly Row[]>>(new Map());

/** What a message can read: as its callback writes it, as it is stored, and as the game has it. */
export const wordingsOf = computed(() => {
  const [written, vanilla] = [writtenRows.value, vanillaRows.value];
  return (row: Row): Row[] => {
    const replaced = row.plugin === undefined ? undefined : vanilla.get(row.id);
    const variants = row.details.dynamic ? written.get(row.id) : undefined;
    return [...(variants ?? []), row, ...(replaced ? [replaced] : [])];
  };
});

export const terms = computed(() => termsOf(query.value));

const allRows = computed(() => {
  const winners = Array.from(rivals.value?.values() ?? [], (rows) => rows.slice(0, 1)).flat();
  const untouched = [...vanillaRows.value.values()].filter(({ id }) => !rivals.value?.has(id));
  return [...winners.sort((a, b) => a.id - b.id), ...untouched];
});

const scopedRows = computed(() => {
  const chosen = scope.value;
  if (chosen === Scope.all) return allRows.value;
  if (chosen === Scope.vanilla) return [...vanillaRows.value.values()];
  return allRows.value.filter(({ plugin }) =>
    chosen === Scope.plugins ? plugin !== undefined : plugin === chosen,
  );
});

export const foundRows = computed(() => search(scopedRows.value, terms.value, wordingsOf.value));

export const flagged = computed(() => {
  const { error, warning, conflict } = status.value?.flagged ?? {};
  return { error: new Set(error), warning: new Set(warning), conflict: new Set(conflict) };
});

/** By revision, so that a save fetches only the plugin that changed. */
let rowsByRevision = new Map<number, Row[]>();

/** A restarted host counts its revisions from the start again. */
export const forgetRows = (): void => rowsByRevision.clear();

async function fetchRows({ plugins }: Status): Promise<void> {
  const live = plugins.flatMap(({ id, revision }) => (revision === undefined ? [] : [{ id, revision }]));
  const known = [...rowsByRevision.keys()];
  if (rivals.value && live.length > 0 && live.map(({ revision }) => revision).join() === known.join()) return;
  const lists = live.map(async ({ id, revision }): Promise<[number, Row[]]> => {
    const rows = rowsByRevision.get(revision);
    if (rows) return [revision, rows];
    const messages = await ask("GET plugin", { plugin: id });
    return messages ? [messages.revision, pluginRows(id, messages)] : [revision, []];
  });
  rowsByRevision = new Map(await Promise.all(lists));
  rivals.value = rivalsById([...rowsByRevision.values()]);
}

export const refreshStatus = refresher(async () => {
  const latest = await ask("GET status");
  status.value = latest;
  if (!scope.value.startsWith(":") && !latest.plugins.some(({ id }) => id === scope.value))
    scope.value = Scope.all;
  await fetchRows(latest);
}, HEAD_START_MS);

export const refreshWritten = refresher(async () => {
  const written = await ask("GET written");
  const rowsOf = (id: number, messages: readonly string[]): Row[] =>
    messages.map((message) => new Row(id, fromBase64(message), ""));
  writtenRows.value = new Map(written.map(([id, messages]) => [id, rowsOf(id, messages)]));
});

export const refreshSetup = refresher(async () => {
  setup.value = await ask("GET setup");
});

export const refreshRom = refresher(async () => {
  const rom = await ask("GET rom");
  const messages = rom ? [...unpackRecords(fromBase64(rom.messages))] : [];
  batch(() => {
    art.value = rom ? romArt(fromBase64(rom.art)) : ownArt;
    vanillaRows.value = new Map(messages.map(([id, bytes]) => [id, new Row(id, bytes)]));
  });
});

/** Fetches the long list that the open view shows, if it has one. */
export const refreshView = refresher(async () => {
  if (view.peek() === "problems") problems.value = await ask("GET problems");
  if (view.peek() === "game") feed.value = await ask("GET feed");
});
