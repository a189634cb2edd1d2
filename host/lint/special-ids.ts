/** What the game does differently for certain IDs. */
import { Code } from "../../sdk/text/codes.ts";
import { NO_VALUE } from "../../sdk/text/header.ts";
import { formatId } from "../../sdk/text/ids.ts";
import { splitLines } from "../layout/boxes.ts";
import { ICONS, ICONS_NONE } from "../layout/generated/icons.ts";
import { OWL_SAVE_PROMPT } from "./hazards.ts";
import { finding } from "./rules.ts";
import { choiceOf, quote, quoteAt, type Rule, type Subject } from "./subject.ts";

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, step) => first + step);

const each = <Value>(ids: readonly number[], value: Value): [number, Value][] => ids.map((id) => [id, value]);

/** IDs that the game swaps for others before it loads them. */
export const SWAPS: ReadonlyMap<number, { readonly targets: readonly number[]; readonly when: string }> =
  new Map([
    ...each(range(0x28, 0x2a), { targets: [0xc9], when: "For a Deku" }),
    [0x11, { targets: [0xf3], when: "At the 15th stray fairy" }],
    [0x92, { targets: [0xcd], when: "On the Gorman track" }],
    [0x0c, { targets: range(0xc5, 0xc7), when: "While the player holds pieces of heart" }],
    [0x1709, { targets: [0x1705], when: "In a Deku's pause menu" }],
  ]);

/** What else happens when one of these IDs is shown, whatever its text. */
export const SIDE_EFFECTS: ReadonlyMap<number, string> = new Map([
  ...each([0x0c, 0x0d, ...range(0xc5, 0xc7), ...range(0x2165, 0x2168)], "refills the player's health"),
  ...each([0x1467, 0x2955], "queues notebook events, in a queue that overflows after 10"),
  ...each([0xf8, 0xff, 0x579, 0x8d8, 0x1b93], "changes the HUD"),
  [0x5e6, "is hidden in cutscenes"],
]);

const IGNORES_BUTTONS = 0x2790;
const OCARINA_ICON_IDS = range(0x176f, 0x1771);
const TITLE_CARDS = range(0x1bb2, 0x1bb6);
const SAVE_PROMPTS = [OWL_SAVE_PROMPT, 0x1b8a];

const buttons: Rule = function* ({ id, boxes }) {
  if (id !== IGNORES_BUTTONS) return;
  const box = boxes.find(({ closer }) => closer?.byte === Code.BOX_BREAK || closer?.byte === Code.BOX_BREAK2);
  if (!box) return;
  const message = `The game ignores buttons during ${formatId(id)}, so the player cannot get past a box break.`;
  yield finding("buttons-ignored", message, quoteAt(box));
};

const forcedIcon: Rule = function* ({ id, header: { icon } }) {
  if (id === undefined || !OCARINA_ICON_IDS.includes(id) || ICONS_NONE.has(icon)) return;
  if (ICONS.get(icon)?.name === "ITEM_OCARINA_OF_TIME") return;
  yield finding("icon-forced", `The game draws the ocarina in place of any icon of ${formatId(id)}.`);
};

const titleCard: Rule = function* ({ id, boxes, last }) {
  if (id === undefined || boxes.length === 1 || !TITLE_CARDS.includes(id)) return;
  yield finding(
    "title-card",
    `${formatId(id)} is a large title card, which is not made for pages.`,
    quoteAt(last),
  );
};

function optionsOf({ last }: Subject): string | undefined {
  const choice = choiceOf(last);
  const lines = choice && splitLines(last.tokens.slice(last.tokens.indexOf(choice)));
  return lines?.map(({ tokens }) => quote(tokens)).join(" / ");
}

const savePrompt: Rule = function* (subject) {
  const { id, vanilla } = subject;
  if (id === undefined || !vanilla || !SAVE_PROMPTS.includes(id)) return;
  const options = optionsOf(subject);
  if (options === undefined || options.length === optionsOf(vanilla)?.length) return;
  const message = `The game blanks fixed places counted from the end of ${formatId(id)}, so these options may lose letters.`;
  yield finding("save-prompt-options", message, options);
};

const prices: Rule = function* ({ header, vanilla }) {
  for (const field of ["firstPrice", "secondPrice"] as const) {
    const price = vanilla?.header[field] ?? NO_VALUE;
    if (price === NO_VALUE || header[field] !== NO_VALUE) continue;
    const which = field === "firstPrice" ? "first" : "second";
    yield finding("price-lost", `The vanilla message's ${which} price is ${price}, and this one has none.`);
  }
};

export const ID_RULES: readonly Rule[] = [buttons, forcedIcon, titleCard, savePrompt, prices];
