import { emit, readTable } from "./emit.ts";

interface Tables {
  glyphs: Record<string, unknown>[];
  controlCodes: ({ name: string; byte: number } & Record<string, unknown>)[];
}

const { glyphs, controlCodes } = (await readTable("text-engine.json")) as Tables;

const rows = (table: Record<string, unknown>[], keys: string[]): string => JSON.stringify(table, keys);
const union = (key: string): string =>
  [...new Set(controlCodes.map((code) => JSON.stringify(code[key])))].join(" | ");

await emit(
  "sdk/generated/text-engine.ts",
  `
  /** One picture of the game's font. Letters have a \`char\`; buttons have a name and a colour of their own. */
  export interface Glyph {
    readonly byte: number;
    readonly char?: string;
    readonly name?: string;
    readonly colour?: readonly [number, number, number];
    /** Unscaled width, which centring uses. */
    readonly width: number;
    /** Whole pixels that the pen moves. */
    readonly advance: number;
  }

  export interface ControlCode {
    readonly byte: number;
    readonly name: keyof typeof Code;
    readonly class: ${union("class")};
    /** How many argument bytes follow. They may hold any value, the terminator's included. */
    readonly args: number;
    /** The most that one use adds to a box's count of decoded bytes. */
    readonly maxDecoded: number;
    /** The most that one use adds to a box's count of glyphs. */
    readonly maxGlyphs: number;
    /** Set on codes that misbehave in the game. */
    readonly avoid?: true;
  }

  /** The byte of each control code. */
  export const Code = {
    ${controlCodes.map(({ name, byte }) => `${name}: 0x${byte.toString(16).padStart(2, "0")}`).join(",\n")}
  } as const;

  export const GLYPHS: readonly Glyph[] = ${rows(glyphs, ["byte", "char", "name", "colour", "width", "advance"])};

  export const CONTROL_CODES: readonly ControlCode[] =
    ${rows(controlCodes, ["byte", "name", "class", "args", "maxDecoded", "maxGlyphs", "avoid"])};
  `,
);
