import { emit, readTable } from "./emit.ts";

interface Tables {
  boxTypes: { background: unknown }[];
  icons: Record<
    string,
    { name: string; w: number; h: number; source: object; format: string; tint?: number[] }
  >;
}

const { boxTypes, icons } = (await readTable("text-engine.json")) as Tables;

const iconRows = Object.entries(icons)
  .sort(([a], [b]) => parseInt(a, 16) - parseInt(b, 16))
  .map(([byte, { name, w, h, source, format, tint }]) => {
    const picture = { name: name.replace(/^ITEM_/, ""), width: w, height: h, format, tint, ...source };
    return `[0x${byte.toLowerCase()}, ${JSON.stringify(picture)}]`;
  });

await emit(
  "host/rom/generated/pictures.ts",
  `
  import type { PixelFormat } from "../pixels.ts";

  export interface Background {
    /** Which of the ROM's five pictures. */
    readonly index: number;
    readonly format: PixelFormat;
    /** Multiplies the picture. */
    readonly rgba: readonly [number, number, number, number];
  }

  export type IconPicture = {
    readonly name: string;
    readonly width: number;
    readonly height: number;
    readonly format: PixelFormat;
    readonly tint?: readonly [number, number, number];
  } & (
    | { readonly file: "parameter_static"; readonly offset: number }
    | { readonly file: "icon_item_static_yar" | "icon_item_24_static_yar" | "schedule_dma_static_yar"; readonly entry: number }
  );

  /** By box type. Some types draw none. */
  export const BACKGROUNDS: readonly (Background | null)[] = ${JSON.stringify(boxTypes.map((type) => type.background))};

  /** By the header's icon byte. */
  // prettier-ignore
  export const ICON_PICTURES: ReadonlyMap<number, IconPicture> = new Map<number, IconPicture>([
    ${iconRows.map((row) => row.replace(/"(\w+)":/g, " $1: ")).join(",\n    ")}
  ]);
  `,
);
