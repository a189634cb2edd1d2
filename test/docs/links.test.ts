import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, relative, resolve } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../host/files/package.ts";
import { lineAt, manual, parsePage, readPage } from "./pages.ts";

const LINK = /\]\(<?([^\s)>]+)|^\[[^\]^]+\]: +(\S+)|\b(?:src|href)="([^"]+)"/gm;

/** As GitHub makes them from headings. */
const anchorsOf = ({ prose }) =>
  Array.from(prose.matchAll(/^#+ +(.+)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{Letter}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );

/** In this very letter case, which matters on GitHub though not on Windows. */
const isThere = (path: string) => existsSync(path) && readdirSync(dirname(path)).includes(basename(path));

function leadsSomewhere(link: string, page) {
  if (/^[a-z]+:/.test(link)) return true;
  const [file, anchor] = decodeURI(link).split("#");
  if (file === "") return anchorsOf(page).includes(anchor);
  const path = resolve(dirname(page.path), file);
  return isThere(path) && (!anchor || !path.endsWith(".md") || anchorsOf(readPage(path)).includes(anchor));
}

function brokenLinks(page) {
  const text = page.prose.replace(/`[^`\n]*`/g, "");
  return Array.from(text.matchAll(LINK), (match) => ({
    link: match.slice(1).find(Boolean),
    offset: match.index,
  }))
    .filter(({ link }) => !leadsSomewhere(link, page))
    .map(({ link, offset }) => `${relative(packagePath(), page.path)}:${lineAt(text, offset)}: ${link}`);
}

test("every relative link and picture in the docs leads somewhere", () => {
  expect(manual().flatMap(brokenLinks)).toEqual([]);
});

test("a missing file, picture or heading is found", () => {
  const lines = [
    "# A `title`",
    "[a](#a-title) [b](docs/shipping.md#building-a-mod) [c](https://example.com) `[d](code)`",
    "[e](docs/Shipping.md) ![f](no.png)",
    '[g](docs/shipping.md#no) <img src="no.svg">',
  ];
  expect(brokenLinks(parsePage(packagePath("a.md"), lines.join("\n")))).toEqual([
    "a.md:3: docs/Shipping.md",
    "a.md:3: no.png",
    "a.md:4: docs/shipping.md#no",
    "a.md:4: no.svg",
  ]);
});
