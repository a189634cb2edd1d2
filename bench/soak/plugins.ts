/** The plugins that the soak saves again and again. Every text is the number of the save that it comes from. */

const range = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => first + index);

/** From a plugin that never changes, so an answer shows that the game is connected. */
export const STEADY = 1;
/** Its header links to a custom message. */
export const LINK = 2;
export const CALLBACKS = range(0x10, 4);
const STORED = range(0x20, 10);
/** From a second plugin, which imports the first and so must change at the same moment. */
const DEPENDENT = range(0x30, 4);
export const STAMPED = [LINK, ...STORED, ...DEPENDENT, ...CALLBACKS];

/** Handles come and go, so that IDs are given out and stored all along. */
const PASSING_HANDLES = 500;

const BREAKAGES = [
  "replace(",
  'throw new Error("Broken at the top level");',
  'EZTR_ON_INIT(() => { throw new Error("Broken in init"); });',
  'import "./_missing.ts";',
  'replace(0x40, "No such letter: ☃");',
];

export const isBroken = (save: number): boolean => save % 10 === 7;

export function story(save: number): string {
  const handles = [
    "const kept = message('kept', stamp);",
    `message("passing${save % PASSING_HANDLES}", stamp);`,
  ];
  return `import { EZTR_ON_INIT, keepState, message, onMessageClose, replace, text } from "eztr-ts";
import { spell } from "./_words.ts";

export const stamp = spell(${save});
const ballast = new Array(10_000).fill(${save});
const state = keepState("state", { requests: 0 });
${(save % 2 === 0 ? handles : handles.toReversed()).join("\n")}
replace(${LINK}, stamp, { next: kept });
${STORED.map((id) => `replace(${id}, stamp);`).join("\n")}
${CALLBACKS.map((id) => `replace(${id}, ({ form, day }) => (state.requests++, text\`\${stamp} \${form} \${day}\`));`).join("\n")}
onMessageClose(() => ballast.reverse());
setInterval(() => ballast.reverse(), 1000);
${isBroken(save) ? (BREAKAGES[Math.floor(save / 10) % BREAKAGES.length] ?? "") : ""}
`;
}

export const OTHER_FILES = {
  "_words.ts": "export const spell = (save: number): string => String(save);\n",
  "steady.ts": `import { replace } from "eztr-ts";\nreplace(${STEADY}, "Steady");\n`,
  "sequel.ts": `import { replace } from "eztr-ts";
import { stamp } from "./story.ts";
for (const id of ${JSON.stringify(DEPENDENT)}) replace(id, stamp);
`,
};
