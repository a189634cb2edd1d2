// Written by scripts/generate. Change the generator, not this file.

export type Rgb = readonly [red: number, green: number, blue: number];

export interface BoxType {
  readonly type: number;
  readonly name: string;
  /** `index` picks one of the game's backdrop pictures, and `rgba` tints it. */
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
export const LIMITS = { decodedBytesPerBox: 200, glyphsPerBox: 120, lineCodesPerBox: 3 } as const;

/** Pixels on the 320x240 screen. A name with `Dy` counts down from the top of the box. */
export const GEOMETRY = {
  scale: 0.75,
  glyphCell: 12,
  lineHeight: 12,
  spaceAdvance: 6,
  originX: 65,
  iconIndent: 16,
  twoChoiceIndent: 10,
  threeChoiceIndent: 22,
  centringWidth: 192,
  boxX: 34,
  boxWidth: 256,
  boxHeight: 64,
  firstLineDyByNewlines: [26, 20, 14, 8],
  firstLineDyByNewlinesBreak2: [26, 26, 20, 14, 8],
  shadowOffset: [1, 1],
  markerX: 158,
  cursorX: 48,
  cursorDy: {
    twoChoice: { threeNewlines: [32, 44], otherwise: [26, 38] },
    threeChoice: { threeNewlines: [20, 32, 44], otherwise: [14, 26, 38] },
  },
  markerPulse: [
    [0, 80, 200],
    [50, 130, 255],
  ],
  inputDigitAdvance: 12,
  position7Y: 158,
} as const;

/** The colours of codes 01 to 08. */
export const PALETTES = {
  normal: [
    [255, 60, 60],
    [70, 255, 80],
    [80, 90, 255],
    [255, 255, 50],
    [80, 150, 255],
    [255, 150, 180],
    [170, 170, 170],
    [255, 130, 30],
  ],
  wooden: [
    [255, 120, 0],
    [70, 255, 80],
    [80, 110, 255],
    [255, 255, 30],
    [90, 180, 255],
    [210, 100, 255],
    [170, 170, 170],
    [255, 130, 30],
  ],
  notification: [
    [195, 0, 0],
    [70, 255, 80],
    [80, 90, 255],
    [255, 255, 50],
    [80, 150, 255],
    [255, 150, 180],
    [170, 170, 170],
    [255, 130, 30],
  ],
} as const;

/** By the low nibble of a message's first byte. */
export const BOX_TYPES: readonly [BoxType, ...BoxType[]] = [
  {
    type: 0,
    name: "BLACK",
    background: { index: 0, format: "I4", rgba: [0, 0, 0, 170] },
    y: { upper: 38, middle: 90, lower: 142 },
    palette: "normal",
    defaultColour: [255, 255, 255],
    shadow: true,
    instant: false,
    markerDy: 59,
  },
  {
    type: 1,
    name: "WOODEN",
    background: { index: 1, format: "IA4", rgba: [70, 50, 30, 230] },
    y: { upper: 38, middle: 90, lower: 142 },
    palette: "wooden",
    defaultColour: [255, 255, 255],
    shadow: true,
    instant: true,
    markerDy: 59,
  },
  {
    type: 2,
    name: "BLUE_FADED",
    background: { index: 3, format: "I4", rgba: [0, 10, 50, 170] },
    y: { upper: 38, middle: 90, lower: 142 },
    palette: "normal",
    defaultColour: [255, 255, 255],
    shadow: true,
    instant: false,
    markerDy: 59,
  },
  {
    type: 3,
    name: "OCARINA",
    background: { index: 2, format: "IA4", rgba: [255, 0, 0, 180] },
    y: { upper: 38, middle: 90, lower: 142 },
    palette: "normal",
    defaultColour: [255, 255, 255],
    shadow: true,
    instant: true,
    markerDy: 59,
  },
  {
    type: 4,
    name: "4",
    background: null,
    y: { upper: 174, middle: 174, lower: 174 },
    palette: "normal",
    defaultColour: [255, 255, 255],
    shadow: true,
    instant: false,
    markerDy: 34,
  },
  {
    type: 5,
    name: "CLEAR",
    background: null,
    y: { upper: 38, middle: 90, lower: 142 },
    palette: "normal",
    defaultColour: [0, 0, 0],
    shadow: false,
    instant: false,
    markerDy: 59,
  },
  {
    type: 6,
    name: "DISPLAY_ALL",
    background: { index: 0, format: "I4", rgba: [0, 0, 0, 170] },
    y: { upper: 38, middle: 90, lower: 142 },
    palette: "normal",
    defaultColour: [255, 255, 255],
    shadow: true,
    instant: true,
    markerDy: 59,
  },
  {
    type: 7,
    name: "CLEAR_DISPLAY_ALL",
    background: null,
    y: { upper: 38, middle: 90, lower: 142 },
    palette: "normal",
    defaultColour: [255, 255, 255],
    shadow: true,
    instant: false,
    markerDy: 59,
  },
  {
    type: 8,
    name: "BLUE",
    background: { index: 0, format: "I4", rgba: [0, 10, 50, 170] },
    y: { upper: 38, middle: 90, lower: 142 },
    palette: "normal",
    defaultColour: [255, 255, 255],
    shadow: true,
    instant: true,
    markerDy: 59,
  },
  {
    type: 9,
    name: "PAUSE_INFO",
    background: { index: 0, format: "I4", rgba: [255, 0, 0, 170] },
    y: { upper: 60, middle: 90, lower: 130 },
    palette: "normal",
    defaultColour: [255, 255, 255],
    shadow: true,
    instant: true,
    markerDy: 59,
  },
  {
    type: 10,
    name: "A",
    background: { index: 0, format: "I4", rgba: [0, 0, 0, 170] },
    y: { upper: 174, middle: 174, lower: 174 },
    palette: "normal",
    defaultColour: [255, 255, 255],
    shadow: true,
    instant: false,
    markerDy: 59,
  },
  {
    type: 11,
    name: "B",
    background: null,
    y: { upper: 0, middle: 0, lower: 0 },
    palette: "normal",
    defaultColour: [255, 255, 255],
    shadow: true,
    instant: true,
    markerDy: 59,
  },
  {
    type: 12,
    name: "TITLE_CARD",
    background: null,
    y: { upper: 38, middle: 90, lower: 142 },
    palette: "normal",
    defaultColour: [255, 255, 255],
    shadow: true,
    instant: false,
    markerDy: 59,
  },
  {
    type: 13,
    name: "NOTEBOOK_NOTIFICATION",
    background: { index: 4, format: "IA4", rgba: [255, 255, 195, 220] },
    y: { upper: 38, middle: 90, lower: 142 },
    palette: "notification",
    defaultColour: [0, 0, 0],
    shadow: false,
    instant: false,
    markerDy: 59,
  },
  {
    type: 14,
    name: "OCARINA_FREE_PLAY",
    background: null,
    y: { upper: 38, middle: 90, lower: 142 },
    palette: "normal",
    defaultColour: [255, 255, 255],
    shadow: true,
    instant: false,
    markerDy: 59,
  },
  {
    type: 15,
    name: "F",
    background: { index: 0, format: "IA4", rgba: [255, 0, 0, 170] },
    y: { upper: 38, middle: 90, lower: 142 },
    palette: "normal",
    defaultColour: [255, 255, 255],
    shadow: true,
    instant: false,
    markerDy: 59,
  },
];

/** The marker that each terminator shows. */
export const END_MARKERS: ReadonlyMap<number, "triangle" | "square" | null> = new Map([
  [21, "triangle"],
  [25, "triangle"],
  [26, null],
  [28, null],
  [29, null],
  [191, "square"],
  [224, "square"],
]);
