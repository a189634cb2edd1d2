/** Every way in which a mod could differ from its preview. None may pass unsaid. */
import { Finish, type PluginEvents } from "../../sdk/plugin/registry.ts";
import { Code, HEADER_SIZE, tokenize } from "../../sdk/text/codes.ts";
import { formatId, HIGHEST_VANILLA_ID } from "../../sdk/text/ids.ts";
import { hasStoredText } from "../messages/responder.ts";
import type { MessageTable } from "../messages/table.ts";
import type { Entry, LoadedPlugin } from "../plugins/version.ts";
import type { Problem } from "../problems/problem.ts";

export type Difference = Pick<Problem, "code" | "severity" | "message" | "remedy">;

export const nameOf = ({ id, handle }: Pick<Entry, "id" | "handle">): string =>
  handle ? `${handle.plugin}:${handle.name}` : formatId(id);

const error = (code: string, message: string, remedy: string): Difference => ({
  code,
  severity: "error",
  message,
  remedy,
});

/** With `staticOnly` the author has agreed to do without the code, and hears what that comes to. */
function needsHost(what: string, outcome: string, staticOnly: boolean): Difference {
  const [code, message] = ["needs-host", `${what}, which cannot run in a built mod.`];
  return staticOnly
    ? { code, severity: "warning", message, remedy: outcome }
    : error(
        code,
        message,
        `Remove it, share the plugin with \`eztr pack\`, or pass --static-only. Then: ${outcome}`,
      );
}

export function codeOfMessage(table: MessageTable, entry: Entry, staticOnly: boolean): Difference[] {
  const name = nameOf(entry);
  const blank = entry.handle ? "It has no stored text, so its box is empty." : "The game keeps its own text.";
  const shown = hasStoredText(entry) ? "Players see its stored text." : blank;
  const unanswered = "Nothing of the plugin's acts on the answer, and the conversation may never end.";
  return [
    ...(entry.dynamic ? [needsHost(`${name} has a callback`, shown, staticOnly)] : []),
    ...(table.choiceHandler(entry.id)
      ? [needsHost(`${name} has a choice handler`, unanswered, staticOnly)]
      : []),
  ];
}

const LISTENER_NAMES: Readonly<Record<keyof PluginEvents, string>> = {
  open: "onMessageOpen",
  close: "onMessageClose",
  choice: "onChoice",
  dump: "EZTR_ON_DUMP_BUFFER",
  dumpFull: "EZTR_ON_DUMP_BUFFER_FULL",
};

export const codeOfPlugin = ({ id, contents }: LoadedPlugin, staticOnly: boolean): Difference[] =>
  [
    ...contents.events.map((event) => `an ${LISTENER_NAMES[event]} listener`),
    ...(contents.hasTimers ? ["a timer"] : []),
  ].map((code) => needsHost(`"${id}" has ${code}`, "The mod does without it.", staticOnly));

export const fixedOptions = ({ id, manifest }: LoadedPlugin): Difference[] =>
  Object.entries(manifest.config).map(([option, value]) => ({
    code: "option-fixed",
    severity: "warning",
    message: `The mod is built with ${id}.${option} = ${JSON.stringify(value)}, and players cannot change that.`,
    remedy: `For another value, build again with --config ${id}.${option}=VALUE.`,
  }));

export function missingVanilla(
  entry: Entry,
  extracted: ReadonlyMap<number, Uint8Array> | undefined,
): Difference[] {
  const { finish } = entry.draft;
  if (entry.handle || (finish & ~Finish.wrap) === 0 || extracted?.has(entry.id)) return [];
  const header = finish & ~(Finish.wrap | Finish.ending) ? ["header"] : [];
  const kept = [...header, ...(finish & Finish.ending ? ["ending"] : [])].join(" and ");
  const keeps = `${nameOf(entry)} keeps the game's own ${kept}`;
  return [
    extracted
      ? error("needs-rom", `${keeps}, but the extracted ROM has no such message.`, "Check the ID.")
      : error(
          "needs-rom",
          `${keeps}, and no ROM has been extracted to take that from.`,
          "Run `eztr extract` first.",
        ),
  ];
}

/** What EZTR would refuse or cut short. */
export function beyondEztr(entry: Entry, bytes: Uint8Array): Difference[] {
  if (!entry.handle && entry.id > HIGHEST_VANILLA_ID) {
    const cause = `EZTR cannot replace ${nameOf(entry)}: the game's IDs end at ${formatId(HIGHEST_VANILLA_ID)}.`;
    return [error("bad-id", cause, "Give a custom message a handle, not a number.")];
  }
  return tokenize(bytes, HEADER_SIZE)
    .filter(({ offset, size }) => bytes.subarray(offset + 1, offset + size).includes(Code.END))
    .map(({ code, argument }) =>
      error(
        "argument-bf",
        `${nameOf(entry)} has ${code?.name ?? ""} ${formatId(argument)}, and EZTR cuts a message at any byte 0xBF.`,
        "Use a value without that byte.",
      ),
    );
}

export const outsideMod = (what: string, owner: string): Difference =>
  error(
    "outside-mod",
    `${what} a custom message of "${owner}", which is not part of this mod.`,
    `Build the two together: add ${owner} to the plugins that you name.`,
  );

export const lostLink = (entry: Entry, target: string): Difference =>
  error(
    "missing-link",
    `${nameOf(entry)} links to ${target}, which has no text.`,
    "Register it, or remove the link.",
  );

export const renamedHandle = (entry: Entry, exportName: string): Difference => ({
  code: "handle-renamed",
  severity: "warning",
  message: `${nameOf(entry)} is exported as ${exportName}, as another handle has its name.`,
  remedy: "If other mods are to import it, give it a name of its own.",
});
