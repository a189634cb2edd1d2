import { EztrError } from "../../sdk/errors.ts";
import { Handle, idOf } from "../../sdk/plugin/handles.ts";
import type { PluginEvents, Registration } from "../../sdk/plugin/registry.ts";
import { formatId } from "../../sdk/text/ids.ts";
import { type MessageDetails, packMessages } from "../messages/packed.ts";
import type { Contents } from "../worker/protocol.ts";
import type { Instance, Message } from "./instance.ts";

function detailsOf(
  { callback, onChoice, links, role }: Registration,
  handle: Handle | undefined,
  silenced: readonly string[] | undefined,
): MessageDetails | undefined {
  if (!callback && !onChoice && !handle && !silenced && !role) return undefined;
  return {
    handle: handle && { plugin: handle.plugin, name: handle.name },
    dynamic: callback !== undefined,
    handlesChoice: onChoice !== undefined,
    links: links?.map(idOf),
    role,
    silenced,
  };
}

const duplicate = (id: number, handle: Handle | undefined): EztrError =>
  new EztrError(
    "duplicate-message",
    `${handle ? `The handle "${handle.name}"` : formatId(id)} is registered twice; the first text is used and this one is lost.`,
    "Remove one of the two, or give this one its own ID or handle.",
  );

/** Settles what a plugin has registered: gives its handles their IDs, drops repeats, and packs the rest. */
export function collectContents(instance: Instance): Contents {
  const { registry } = instance;
  const ownHandles = [...registry.handles.values()];
  const handles = [...ownHandles, ...registry.importedHandles];
  Handle.assignIds(instance, handles);
  const handleById = new Map(handles.map((handle) => [handle.id, handle]));

  const silenced = new Map<number, string[]>();
  for (const { target, rules } of registry.silenced) {
    silenced.set(idOf(target), [...(silenced.get(idOf(target)) ?? []), ...rules]);
  }

  const messages = new Map<number, Message>();
  const rows = [];
  for (const { registration, site } of registry.registrations.splice(0)) {
    const { target } = registration;
    const id = idOf(target);
    const handle = target instanceof Handle ? target : handleById.get(id);
    const isRepeat = messages.has(id);
    for (const warning of isRepeat ? [duplicate(id, handle)] : (registration.warnings ?? [])) {
      if (silenced.get(id)?.includes(warning.code)) continue;
      instance.warn(warning, { stack: site.stack, location: registration.location, id });
    }
    if (isRepeat) continue;
    const draft = registration.draft();
    messages.set(id, { registration, stored: draft, site });
    rows.push({ id, draft, details: detailsOf(registration, handle, silenced.get(id)) });
  }
  instance.messages = [...messages.values()];

  const events = Object.keys(registry.listeners) as (keyof PluginEvents)[];
  return {
    messages: packMessages(rows),
    handles: ownHandles.map(({ name, id, exported }) => ({ name, id, exported })),
    events: events.filter((event) => registry.listeners[event].length > 0),
    hasTimers: instance.timers.size > 0,
  };
}
