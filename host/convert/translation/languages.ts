import { UNNAMED_LANGUAGE } from "./sheet.ts";

/** Those that the game's font can write, more or less. */
const LANGUAGE_CODES = "af br ca cy da de en eo es et eu fi fr ga gl it la lb nb nl oc pt sv sw tl".split(
  " ",
);

const CODE_PATTERN = new RegExp(`^(${LANGUAGE_CODES.join("|")})([-_][a-z\\d]{2,4})?$`);

let languageNames: Set<string | undefined> | undefined;

/** Whether this is a code such as `pt-BR`, or a language's name in English or in itself. */
export function isLanguage(title: string): boolean {
  const name = title.toLowerCase().replace(/ ?\(.*\)$/, "");
  if (CODE_PATTERN.test(name)) return true;
  languageNames ??= new Set(
    LANGUAGE_CODES.flatMap((code) =>
      ["en", code].map((locale) =>
        new Intl.DisplayNames(locale, { type: "language" }).of(code)?.toLowerCase(),
      ),
    ),
  );
  return languageNames.has(name);
}

/** The language of a column titled `translation`, `translation (Klingon)`, `de` or `Deutsch`. */
export function languageOfColumn(title: string): string | undefined {
  if (/^(translation|translated([ _]text)?|target|text|msgstr)$/i.test(title)) return UNNAMED_LANGUAGE;
  const [, inBrackets, bare] = /^translation[ _]?(?:\((.+)\)|[ _:-] ?(.+))$/i.exec(title) ?? [];
  if (inBrackets !== undefined) return inBrackets;
  return [bare, title].find((name) => name !== undefined && isLanguage(name));
}
