import { BOX_TYPE_NAMES, ICON_NAMES } from "../generated/eztr-names.ts";
import { print } from "../plugin/output.ts";
import { activeScope } from "../plugin/scope.ts";
import { findEnd, HEADER_SIZE } from "../text/codes.ts";
import { NO_VALUE, readHeader } from "../text/header.ts";
import { formatId } from "../text/ids.ts";
import { createBuffer } from "./buffer.ts";
import { cStringBody, doublePipes, escapeForSource, type Spelling, typescriptLiteral } from "./literals.ts";

export interface DumpFormat extends Partial<Spelling> {
  readonly style: "plain" | "c" | "typescript";
  /** Whether to go on past the terminator, through all 1269 bytes of content. */
  readonly full?: boolean;
}

/** How the `Print` and `Printf` functions write to the console. */
export interface DumpOptions extends Partial<Spelling> {
  /** Takes the output in place of the console. Pass `undefined` to go back to the console. */
  readonly write?: (text: string) => void;
}

const DEFAULT_SPELLING: Spelling = { byteFormat: "pipes", ccMacros: false };

/** Each plugin has options of its own; a program without a host has the one set, kept under `globalThis`. */
const optionsByOwner = new WeakMap<object, DumpOptions>();
const owner = (): object => activeScope() ?? globalThis;
const currentOptions = (): DumpOptions => optionsByOwner.get(owner()) ?? {};
const write = (text: string): void => (currentOptions().write ?? print)(text);

/**
 * Sets how the `Print` and `Printf` functions spell bytes, and where their output goes. An option that is left
 * out keeps its value; at the start, bytes are pipe escapes and codes have no names.
 * @example setDumpOptions({ byteFormat: "escapes", ccMacros: true });
 */
export function setDumpOptions(options: DumpOptions): void {
  optionsByOwner.set(owner(), { ...currentOptions(), ...options, ...withDefaults(options) });
}

function withDefaults({ byteFormat, ccMacros }: Partial<Spelling>): Spelling {
  const spelling = { ...DEFAULT_SPELLING, ...currentOptions() };
  return { byteFormat: byteFormat ?? spelling.byteFormat, ccMacros: ccMacros ?? spelling.ccMacros };
}

/** The header's fields in the order of a call, each with its label. */
function headerFields(message: Uint8Array): Record<string, string> {
  const { type, position, icon, next, firstPrice, secondPrice } = readHeader(message);
  const optional = (value: number, text = String(value)): string =>
    value === NO_VALUE ? "EZTR_NO_VALUE" : text;
  return {
    "Textbox Type": BOX_TYPE_NAMES[type] ?? String(type),
    "Textbox Y Position": String(position),
    "Display Icon": ICON_NAMES[icon] ?? String(icon),
    "Next Message ID": optional(next, formatId(next)),
    "First Item Rupees": optional(firstPrice),
    "Second Item Rupees": optional(secondPrice),
  };
}

function contentOf(message: Uint8Array, full: boolean): Uint8Array {
  if (full) return createBuffer(message).data.content;
  const end = findEnd(message, HEADER_SIZE);
  return message.subarray(HEADER_SIZE, end < 0 ? undefined : end + 1);
}

/** A whole message as labelled fields, or as a call that registers it again. A blank line follows. */
export function formatDump(textId: number, message: Uint8Array, format: DumpFormat): string {
  const { style, full = false } = format;
  const chosen = withDefaults(format);
  const fields = headerFields(message);
  const content = contentOf(message, full);

  if (style === "plain") {
    const lines = Object.entries({
      ...fields,
      Content: `"${cStringBody(content, chosen, doublePipes, full)}"`,
    });
    return `MsgBuffer${full ? " (FULL)" : ""}:\n${lines.map(([label, value]) => `\t${label}: ${value}\n`).join("")}\n`;
  }

  const [indent, literal, callback] =
    style === "c"
      ? ["\t", `"${cStringBody(content, chosen, escapeForSource, full)}"`, "NULL"]
      : ["  ", typescriptLiteral(content, chosen), "null"];
  const args = [
    formatId(textId),
    ...Object.values(fields),
    String(chosen.byteFormat === "pipes"),
    literal,
    callback,
  ];
  return `EZTR_Basic_ReplaceText(\n${args.map((arg) => indent + arg).join(",\n")}\n);\n\n`;
}

export function printMessage(textId: number, message: Uint8Array, format: DumpFormat): void {
  write(formatDump(textId, message, format));
}

export function printContent(content: Uint8Array, lineEnd: string): void {
  write(cStringBody(content, withDefaults({}), (character) => character) + lineEnd);
}
