import { readHeader } from "../../sdk/text/header.ts";
import type { Host } from "../host.ts";
import { hasStoredText } from "../messages/responder.ts";
import { MessageTable } from "../messages/table.ts";
import type { Entry, LoadedPlugin } from "../plugins/version.ts";
import type { Problem } from "../problems/problem.ts";
import {
  beyondEztr,
  codeOfMessage,
  codeOfPlugin,
  type Difference,
  fixedOptions,
  lostLink,
  missingVanilla,
  nameOf,
  outsideMod,
  renamedHandle,
} from "./differences.ts";
import type { ModMessage } from "./program.ts";

const EXPORT_PREFIX = "EZTR_CustomMsgHandle_";
const MAX_REPEATS = 10;

type Note = (entry: Entry, differences: readonly Difference[]) => void;

/** Each handle that a loaded plugin defines, by ID. A translation may also bring those of a plugin that is absent. */
const definedHandles = ({
  table,
}: Host): Map<number, { owner: LoadedPlugin; name: string; exported: boolean }> =>
  new Map(
    table.plugins.flatMap((owner) =>
      owner.contents.handles.map(({ id, ...handle }) => [id, { owner, ...handle }]),
    ),
  );

function exportNamer(note: Note): (entry: Entry) => string | undefined {
  const taken = new Set<string>();
  return (entry) => {
    const { plugin = "", name = "" } = entry.handle ?? {};
    const wanted = EXPORT_PREFIX + name.replace(/\W/g, "_");
    let free = wanted;
    while (taken.has(free)) free += `_${plugin.replace(/\W/g, "_")}`;
    if (free !== wanted) note(entry, [renamedHandle(entry, free)]);
    taken.add(free);
    return free;
  };
}

function messagesOf(host: Host, table: MessageTable, staticOnly: boolean, note: Note): ModMessage[] {
  const handles = definedHandles(host);
  const exportNameOf = exportNamer(note);
  const outsider = (id: number): string | undefined => {
    const owner = handles.get(id)?.owner;
    return owner && !table.plugins.includes(owner) ? owner.id : undefined;
  };

  // By name, since a custom message's ID depends on the history of the folder.
  const entries = table.entries.toSorted((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1));
  const messages = new Map<number, { entry: Entry; message: ModMessage }>();
  for (const entry of entries) {
    const { id, handle } = entry;
    note(entry, codeOfMessage(table, entry, staticOnly));
    if (!handle && !hasStoredText(entry)) continue;
    const { bytes, problem } = host.stored(entry);
    const owner = outsider(id);
    note(entry, [
      ...missingVanilla(entry, host.rom?.messages),
      ...beyondEztr(entry, bytes),
      ...(problem ? [problem] : []),
    ]);
    if (owner !== undefined) note(entry, [outsideMod(`${nameOf(entry)} is`, owner)]);
    const isExported = handle && (handles.get(id)?.exported ?? true);
    const message = handle
      ? { bytes, exportName: isExported ? exportNameOf(entry) : undefined }
      : { id, bytes };
    messages.set(id, { entry, message });
  }

  for (const { entry, message } of messages.values()) {
    const { next } = readHeader(message.bytes);
    const [target, handle, owner] = [messages.get(next), handles.get(next), outsider(next)];
    if (target?.entry.handle) message.next = target.message;
    else if (owner !== undefined) note(entry, [outsideMod(`${nameOf(entry)} links to`, owner)]);
    else if (handle) note(entry, [lostLink(entry, `${handle.owner.id}:${handle.name}`)]);
  }
  return Array.from(messages.values(), ({ message }) => message);
}

/** Without a ROM, a whole translation has the same error on every row. */
function withoutFlood(noted: readonly [Entry, Difference][]): [Entry, Difference][] {
  const [first, ...repeats] = noted.filter(([, { code }]) => code === "needs-rom");
  if (!first || repeats.length < MAX_REPEATS) return [...noted];
  const [entry, difference] = first;
  const message = `${difference.message} ${repeats.length} more messages need the ROM too.`;
  return [[entry, { ...difference, message }], ...noted.filter(([, { code }]) => code !== "needs-rom")];
}

/** The winning messages of these plugins as EZTR is to get them, and all that stands in the way. */
export async function gatherMessages(
  host: Host,
  plugins: readonly LoadedPlugin[],
  staticOnly: boolean,
): Promise<{ messages: ModMessage[]; problems: Problem[] }> {
  const noted: [Entry, Difference][] = [];
  const messages = messagesOf(host, new MessageTable(plugins), staticOnly, (entry, differences) => {
    for (const difference of differences) noted.push([entry, difference]);
  });
  const ofMessages = withoutFlood(noted).map(async ([entry, difference]): Promise<Problem> => {
    return { ...difference, plugin: entry.plugin, id: entry.id, ...(await host.locate(entry)) };
  });
  const ofPlugins = plugins.flatMap((plugin) =>
    [...codeOfPlugin(plugin, staticOnly), ...fixedOptions(plugin)].map((difference): Problem => ({
      ...difference,
      plugin: plugin.id,
      file: plugin.version.source.entry,
    })),
  );
  return { messages, problems: [...(await Promise.all(ofMessages)), ...ofPlugins] };
}
