import { controlCode } from "../../sdk/text/codes.ts";
import { hex } from "../../sdk/text/ids.ts";
import { emit, readTable } from "./emit.ts";
import { BOX_TYPE_DOCS, CODE_DOCS, CONSTANT_DOCS } from "./eztr-docs.ts";

interface Names {
  constants: Record<string, number | string>;
  textBoxTypes: Record<string, number>;
  icons: Record<string, number>;
  /** The bytes of each macro, in hex. */
  controlCodes: Record<string, string>;
}

type IconTables = Record<"iconsNone" | "iconsUnassigned" | "iconsOutOfRange", number[]>;

const { constants, textBoxTypes, icons, controlCodes } = (await readTable("eztr-names.json")) as Names;
const { iconsNone, iconsUnassigned, iconsOutOfRange } = (await readTable("text-engine.json")) as IconTables;

function lookUp(docs: Record<string, string>, name: string): string {
  const doc = docs[name];
  if (doc === undefined) throw new Error(`Describe ${name} in eztr-docs.ts.`);
  return doc;
}

function iconDoc(name: string, icon: number): string {
  if (name === "EZTR_ICON_NO_ICON") return "No icon: the text has the whole box, and may be centred.";
  if (name === "EZTR_ICON_MAX") return "The highest icon number, which is that of `EZTR_ICON_NO_ICON`.";
  if (iconsNone.includes(icon)) return "Draws no icon, but turns centring off. Prefer `EZTR_ICON_NO_ICON`.";
  if (iconsUnassigned.includes(icon))
    return "Has no picture, so leftover graphics show. Use `EZTR_ICON_NO_ICON`.";
  if (iconsOutOfRange.includes(icon))
    return "Lies beyond the game's table of icons. Use `EZTR_ICON_NO_ICON`.";
  const subject = name.replace(/^EZTR_ICON_|_\d+$/g, "").replaceAll("_", " ");
  return `Draws the "${subject.toLowerCase()}" icon at the left of every box of the message.`;
}

function codeDoc(name: string, [byte = 0]: Uint8Array): string {
  const [, base = "", variant] = /^EZTR_CC_(.+?)(_ARG[CW])?$/.exec(name) ?? [];
  const code = controlCode(byte);
  const doc = lookUp(CODE_DOCS, base) + (code?.avoid ? " Avoid it: it misbehaves in the game." : "");
  if (variant) return `${doc} This form takes it from the format's arguments, as a number.`;
  if (code?.args === 1) return `${doc} One byte must follow; or use \`${name}_ARGC\`.`;
  if (code?.args === 2) return `${doc} Two bytes must follow, the high one first; or use \`${name}_ARGW\`.`;
  return doc;
}

/** From 0x80 up a code is U+F000 + b, since a string would take `\xE0` for the letter `à`. */
function spell(byte: number): string {
  if (byte >= 0x80) return `\\uF0${hex(byte, 2)}`;
  return byte < 0x20 ? `\\x${hex(byte, 2)}` : String.fromCharCode(byte);
}

const declare = (name: string, value: string, doc: string): string =>
  `/** ${doc} */\nexport const ${name} = ${value};`;

const sections = [
  Object.entries(constants).map(([name, value]) =>
    declare(name, JSON.stringify(value), lookUp(CONSTANT_DOCS, name)),
  ),
  Object.entries(textBoxTypes).map(([name, type]) => declare(name, `${type}`, lookUp(BOX_TYPE_DOCS, name))),
  Object.entries(icons).map(([name, icon]) => declare(name, `0x${hex(icon, 2)}`, iconDoc(name, icon))),
  Object.entries(controlCodes).map(([name, digits]) => {
    const bytes = Buffer.from(digits, "hex");
    return declare(name, `"${Array.from(bytes, spell).join("")}"`, codeDoc(name, bytes));
  }),
];
await emit("sdk/generated/eztr-constants.ts", sections.map((lines) => lines.join("\n")).join("\n\n"));

/** Where two names share a value, the first is kept. */
function namesByValue(table: Record<string, number>): string {
  const names: string[] = [];
  for (const [name, value] of Object.entries(table)) names[value] ??= name;
  return JSON.stringify(names);
}

await emit(
  "sdk/generated/eztr-names.ts",
  `
  /** EZTR's name for each box type, by number. */
  export const BOX_TYPE_NAMES: readonly string[] = ${namesByValue(textBoxTypes)};

  /** EZTR's name for each icon, by number. */
  export const ICON_NAMES: readonly string[] = ${namesByValue(icons)};
  `,
);
