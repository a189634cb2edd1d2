/** The module "eztr-ts:translation", which runs among the plugins and registers what the loader has compiled. */
import { definePlugin } from "../../../sdk/plugin/define.ts";
import { checkHandle, EZTR_DEFINE_CUSTOM_MSG_HANDLE, Handle } from "../../../sdk/plugin/handles.ts";
import { type Draft, register } from "../../../sdk/plugin/registry.ts";
import { type PluginScope, requireLoading } from "../../../sdk/plugin/scope.ts";
import { readHeader, writeHeader } from "../../../sdk/text/header.ts";
import type { Reference } from "./references.ts";

export interface CompiledText {
  /** The whole message. */
  readonly base64: string;
  readonly finish: number;
}

export interface CompiledMessage {
  readonly target: Reference;
  readonly line: number;
  /** The `plugin:handle` that follows it. */
  readonly next?: string | undefined;
  /** By language; null where it is not translated. */
  readonly texts: readonly (CompiledText | null)[];
  /** The source, for where the plugin that it came from is not there to supply it. */
  readonly fallback?: CompiledText | undefined;
}

export interface Translation {
  readonly file: string;
  readonly languages: readonly string[];
  /** The plugins that it translates. */
  readonly overrides: readonly string[];
  readonly messages: readonly CompiledMessage[];
}

/** The default export of a translation that a plugin imports. */
export interface ImportedTranslation extends Pick<Translation, "languages" | "overrides"> {
  /** Registers the messages in one of the languages; by default, the first. */
  register(language?: string): void;
}

/** Another plugin's handles are not imported, as that would make the translation need that plugin. */
function handlesOf(scope: PluginScope, { messages }: Translation): Map<Reference, Handle> {
  const keys = [...messages.map(({ target }) => target), ...messages.map(({ next }) => next)];
  const handles = new Map<Reference, Handle>();
  for (const key of new Set(keys.filter((reference) => typeof reference === "string"))) {
    const [plugin = "", name = ""] = key.split(":");
    const isOwn = plugin === scope.id;
    handles.set(
      key,
      isOwn ? checkHandle(EZTR_DEFINE_CUSTOM_MSG_HANDLE(name)) : new Handle(scope, name, plugin),
    );
  }
  Handle.assignIds(scope, [...handles.values()]);
  return handles;
}

function draftOf({ base64, finish }: CompiledText, next: Handle | undefined): Draft {
  const bytes = new Uint8Array(Buffer.from(base64, "base64"));
  if (next) writeHeader(bytes, { ...readHeader(bytes), next: next.id });
  return { bytes, finish };
}

function registerLanguage(translation: Translation, language = translation.languages[0]): void {
  const scope = requireLoading("A translation");
  const handles = handlesOf(scope, translation);
  const column = translation.languages.indexOf(language ?? "");
  for (const { target, line, next, texts, fallback } of translation.messages) {
    const text = texts[column] ?? fallback;
    if (!text) continue;
    register(scope, {
      target: handles.get(target) ?? Number(target),
      draft: () => draftOf(text, next === undefined ? undefined : handles.get(next)),
      location: { file: translation.file, line },
      role: text === fallback ? "fallback" : undefined,
    });
  }
}

export const asModule = (translation: Translation): ImportedTranslation => ({
  languages: translation.languages,
  overrides: translation.overrides,
  register: (language) => registerLanguage(translation, language),
});

/** The option's label for leaving every message untranslated. */
export const ORIGINAL_LANGUAGE = "original";

/** Makes the file a plugin by itself, with an option if there are languages to choose from. */
export function asPlugin(translation: Translation): void {
  const { languages, overrides } = translation;
  if (languages.length < 2) {
    definePlugin({ overrides });
    registerLanguage(translation);
    return;
  }
  const language = { type: "enum", name: "Language", options: [...languages, ORIGINAL_LANGUAGE] } as const;
  registerLanguage(translation, definePlugin({ overrides, config: { language } }).config.language);
}
