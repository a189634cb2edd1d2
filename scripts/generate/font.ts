/** Fits the letters of Nunito, an openly licensed font, to the game's advances. It needs no data folder. */
import { copyFile, readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import opentype from "opentype.js";
import { packagePath } from "../../host/files/package.ts";
import { GLYPHS } from "../../sdk/generated/text-engine.ts";
import { emit } from "./emit.ts";

/** In screen pixels, within the game's cell of 12 by 12. */
const SIZE = 11.6;
const BASELINE = 9.7;
const LETTER_GAP = 0.55;
/** A letter is squeezed as far as it must be, but widened only this much. */
const MAX_STRETCH = 1.06;
const UNITS_PER_PIXEL = 50;

/** The game gives 1 three pixels, in which Nunito's foot would leave a hair for the stem. This one has no foot. */
const NARROW_ONE = "M78 76L138 76L138 485L68 485L68 172L8 208L0 135";

const { resolve } = createRequire(import.meta.url);
const file = await readFile(resolve("@fontsource/nunito/files/nunito-latin-700-normal.woff"));
const font = opentype.parse(new Uint8Array(file).buffer);

function outline(char: string, advance: number): string {
  if (char === "1") return NARROW_ONE;
  const glyph = font.charToGlyph(char);
  if (glyph.index === 0) throw new Error(`The font lacks ${char}.`);
  const path = glyph.getPath(0, BASELINE, SIZE);
  const { x1, x2 } = path.getBoundingBox();
  // An accent may overhang, or the stem of î would be squeezed to a hair.
  const base = font.charToGlyph(char.normalize("NFD").charAt(0)).getPath(0, BASELINE, SIZE).getBoundingBox();
  const stretch = Math.min(MAX_STRETCH, (advance - LETTER_GAP) / (base.x2 - base.x1));
  const point = (x: number, y: number): string =>
    [advance / 2 + (x - (x1 + x2) / 2) * stretch, y]
      .map((value) => Math.round(value * UNITS_PER_PIXEL))
      .join(" ");
  const steps = path.commands.map((step) => {
    if (step.type === "C") throw new Error("Only TrueType curves are supported.");
    if (step.type === "Z") return "";
    return `${step.type}${step.type === "Q" ? `${point(step.x1, step.y1)} ` : ""}${point(step.x, step.y)}`;
  });
  return steps.join("");
}

const rows = GLYPHS.flatMap(({ byte, char, advance }) =>
  char?.trim() ? [`0x${byte.toString(16)}: "${outline(char, advance)}"`] : [],
);

await copyFile(resolve("@fontsource/nunito/LICENSE"), packagePath("assets", "fonts", "Nunito-OFL.txt"));
await emit(
  "host/render/generated/font.ts",
  `
  // Outlines from Nunito, copyright 2014 The Nunito Project Authors, under the SIL Open Font License 1.1:
  // see assets/fonts/Nunito-OFL.txt.

  export const UNITS_PER_PIXEL = ${UNITS_PER_PIXEL};

  /** SVG paths by the game's byte, from the top left corner of the glyph's cell. */
  export const OUTLINES: Readonly<Partial<Record<number, string>>> = { ${rows.join(",\n")} };
  `,
);
