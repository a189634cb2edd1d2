import type { Colors } from "picocolors/types.js";
import { Code, HEADER_SIZE, type Token, tokenize } from "../../sdk/text/codes.ts";
import { formatId } from "../../sdk/text/ids.ts";
import { readableToken } from "../../sdk/text/readable.ts";
import type { ShownMessage } from "../game/simulator.ts";
import { printable } from "../problems/format.ts";

/** The terminal's nearest colour to each of the game's, by its code. */
const PALETTE = [
  "reset",
  "redBright",
  "greenBright",
  "blueBright",
  "yellowBright",
  "cyanBright",
  "magentaBright",
  "gray",
  "yellow",
] as const;
const MIN_WIDTH = 36;

interface Line {
  drawn: string;
  width: number;
}

function pagesOf(tokens: readonly Token[], colours: Colors): Line[][] {
  let line: Line = { drawn: "", width: 0 };
  let page = [line];
  const pages = [page];
  let colour: number = Code.COLOR_DEFAULT;
  for (const token of tokens) {
    const kind = token.code?.class;
    if (kind === "break") pages.push((page = []));
    if (kind === "break" || kind === "line") page.push((line = { drawn: "", width: 0 }));
    else if (kind === "colour") colour = token.byte;
    else {
      const text = readableToken(token);
      line.drawn +=
        colour === Code.COLOR_DEFAULT || text === "" ? text : colours[PALETTE[colour] ?? "reset"](text);
      line.width += text.length;
    }
  }
  return pages;
}

/** A message for a terminal: a frame with a rule between pages, in colour. */
export function drawMessage({ id, plugin = "vanilla", bytes }: ShownMessage, colours: Colors): string {
  const pages = pagesOf(tokenize(bytes, HEADER_SIZE), colours);
  const title = ` ${formatId(id)} · ${printable(plugin)} `;
  const width = Math.max(MIN_WIDTH, title.length, ...pages.flat().map((line) => line.width));
  const side = colours.dim("│");
  const drawPage = (lines: Line[]): string =>
    lines.map((line) => `${side} ${line.drawn}${" ".repeat(width - line.width)} ${side}\n`).join("");
  return [
    colours.dim(`╭─${title.padEnd(width, "─")}─╮`) + "\n",
    pages.map(drawPage).join(colours.dim(`├${"─".repeat(width + 2)}┤`) + "\n"),
    colours.dim(`╰${"─".repeat(width + 2)}╯`),
  ].join("");
}
