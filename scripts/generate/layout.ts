import { emit, readTable } from "./emit.ts";

type Row = Record<string, unknown>;

interface TextEngine {
  limits: Row;
  layout: Row;
  palettes: Record<string, unknown>;
  boxTypes: Row[];
  controlCodes: ({ name: string; class: string } & Row)[];
  icons: Record<string, Row>;
  iconsNone: number[];
  iconsOutOfRange: number[];
}

const engine = (await readTable("text-engine.json")) as TextEngine;

const without = (value: unknown, ...keys: string[]): string =>
  JSON.stringify(value, (key, field: unknown) => (keys.includes(key) ? undefined : field));

const endings = engine.controlCodes
  .filter((code) => code.class === "terminator")
  .map(({ byte, marker }) => `[${String(byte)}, ${JSON.stringify(marker)}]`);

await emit(
  "host/layout/generated/boxes.ts",
  `
  export type Rgb = readonly [red: number, green: number, blue: number];

  export interface BoxType {
    readonly type: number;
    readonly name: string;
    /** \`index\` picks one of the game's backdrop pictures, and \`rgba\` tints it. */
    readonly background: {
      readonly index: number;
      readonly format: "I4" | "IA4";
      readonly rgba: readonly [...Rgb, alpha: number];
    } | null;
    readonly y: { readonly upper: number; readonly middle: number; readonly lower: number };
    readonly palette: keyof typeof PALETTES;
    readonly defaultColour: Rgb;
    readonly shadow: boolean;
    /** Whether the text appears at once. */
    readonly instant: boolean;
    readonly markerDy: number;
  }

  /** What one box can hold. The game checks none of these. */
  export const LIMITS = ${JSON.stringify(engine.limits, ["decodedBytesPerBox", "glyphsPerBox", "lineCodesPerBox"])} as const;

  /** Pixels on the 320x240 screen. A name with \`Dy\` counts down from the top of the box. */
  export const GEOMETRY = ${without(engine.layout, "notebookScreen")} as const;

  /** The colours of codes 01 to 08. */
  export const PALETTES = ${without(engine.palettes, "notebookScreen")} as const;

  /** By the low nibble of a message's first byte. */
  export const BOX_TYPES: readonly [BoxType, ...BoxType[]] = ${without(engine.boxTypes, "note")};

  /** The marker that each terminator shows. */
  export const END_MARKERS: ReadonlyMap<number, "triangle" | "square" | null> = new Map([${endings.join()}]);
  `,
);

const icons = Object.entries(engine.icons)
  .sort(([a], [b]) => parseInt(a, 16) - parseInt(b, 16))
  .map(([byte, icon]) => `[0x${byte.toLowerCase()}, ${without(icon, "note", "itemId")}]`);

await emit(
  "host/layout/generated/icons.ts",
  `
  import type { Rgb } from "./boxes.ts";

  export interface Icon {
    readonly name: string;
    readonly x: number;
    /** From the top of the box. */
    readonly dy: number;
    readonly w: number;
    readonly h: number;
    /** Where the picture is in the ROM: at an offset of a file, or an entry of an archive. */
    readonly source: { readonly file: string; readonly offset?: number; readonly entry?: number };
    readonly format: "IA8" | "RGBA16" | "RGBA32";
    readonly tint?: Rgb;
  }

  /** Icon bytes that draw nothing and do not indent. Every other byte indents, with or without a picture. */
  export const ICONS_NONE: ReadonlySet<number> = new Set(${JSON.stringify(engine.iconsNone)});

  /** Icon bytes past the end of the game's table. */
  export const ICONS_OUT_OF_RANGE: ReadonlySet<number> = new Set(${JSON.stringify(engine.iconsOutOfRange)});

  /** By a message's icon byte. */
  // prettier-ignore
  export const ICONS: ReadonlyMap<number, Icon> = new Map<number, Icon>([
${icons.map((row) => `  ${row.replace(/"(\w+)":/g, " $1: ").replaceAll("}", " }")},`).join("\n")}
]);
  `,
);
