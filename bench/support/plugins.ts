/** Plugins of any size, in either API. */

export const FIRST_ID = 0x2000;

export type Api = "EZTR" | "short";

/** What a save changes on its line: only the words of a string, or the code as well, which takes the compiler. */
export type Edit = "words" | "code";

const LINES = [
  "The ferry leaves at noon,",
  "Bring me three ripe plums,",
  "Mind the loose floorboard,",
  "My cousin keeps the bees,",
];

const opening = (index: number): string => `${LINES[index % LINES.length] ?? ""} friend.`;

const FORMS: Record<
  Api,
  { head: string; call: (id: number, index: number, mark: string) => string; tail: string }
> = {
  EZTR: {
    head: `import {
  EZTR_Basic_ReplaceText, EZTR_CC_COLOR_DEFAULT, EZTR_CC_COLOR_RED, EZTR_CC_END, EZTR_CC_NEWLINE,
  EZTR_ICON_NO_ICON, EZTR_NO_VALUE, EZTR_ON_INIT, EZTR_STANDARD_TEXT_BOX_I,
} from "eztr-ts";

EZTR_ON_INIT((): void => {`,
    call: (id, index, mark) =>
      `  EZTR_Basic_ReplaceText(${id}, EZTR_STANDARD_TEXT_BOX_I, 0, EZTR_ICON_NO_ICON, EZTR_NO_VALUE, EZTR_NO_VALUE, ` +
      `EZTR_NO_VALUE, false, "${opening(index)}" + EZTR_CC_NEWLINE + "Ask for " + EZTR_CC_COLOR_RED + ` +
      `"stall ${index}" + EZTR_CC_COLOR_DEFAULT + ", ${mark}." + EZTR_CC_END, null);`,
    tail: "});",
  },
  short: {
    head: 'import { red, replace, text } from "eztr-ts";\n',
    call: (id, index, mark) =>
      `replace(${id}, text\`${opening(index)} Ask for \${red("stall ${index}")}, ${mark}.\`);`,
    tail: "",
  },
};

export interface PluginShape {
  readonly messages: number;
  readonly api?: Api;
  readonly firstId?: number;
  readonly edit?: Edit;
}

/** The one message that differs from save to save. */
export const editedId = ({ messages, firstId = FIRST_ID }: PluginShape): number => firstId + (messages >> 1);

/** `mark` is a word that stands in the edited message alone. */
export function pluginSource(shape: PluginShape, mark = "first"): string {
  const { messages, api = "EZTR", firstId = FIRST_ID } = shape;
  const { head, call, tail } = FORMS[api];
  const calls = Array.from({ length: messages }, (_, index) => {
    const id = firstId + index;
    if (id !== editedId(shape)) return call(id, index, "please");
    return call(id, index, mark) + (shape.edit === "code" ? ` const ${mark} = 1;` : "");
  });
  return [head, ...calls, tail, ""].join("\n");
}
