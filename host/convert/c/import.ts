/** Turns a mod's C into the code of a plugin. */
import type { ConfigOption } from "../../../sdk/plugin/config.ts";
import type { Problem } from "../../problems/problem.ts";
import type { Api } from "../api-version.ts";
import { layOut } from "../source/calls.ts";
import { todoComment } from "../source/comments.ts";
import { namesIn, type PluginWriter } from "../source/plugin.ts";
import { warning } from "../warning.ts";
import { reportLeftOut } from "./left-out.ts";
import { eventOf, type Program } from "./program.ts";
import { locate, shortPlace } from "./read/lexer.ts";
import { handleNameIn } from "./read/prelude.ts";
import { declaredNames } from "./read/declared.ts";
import { loadParser } from "./read/syntax.ts";
import type { Site } from "./translate/effects.ts";
import { translateListener } from "./translate/functions.ts";
import { type Declaration, Module } from "./translate/module.ts";
import { findRepeats, type Repeats } from "./translate/repeats.ts";
import { symbolValue } from "./translate/symbols.ts";

export interface CImport {
  /** The top-level code, in order. */
  readonly sections: readonly string[];
  readonly registrations: number;
  readonly usesEztr: boolean;
  readonly problems: readonly Problem[];
}

export interface CSetting {
  readonly api: Api;
  readonly options: Map<string, ConfigOption>;
  readonly writer: PluginWriter;
  readonly onSite: () => void;
}

const SITE = /^\$site\((\d+)\);/gm;

const sitesIn = (code: string, { sites }: Module): Site[] =>
  [...code.matchAll(SITE)].flatMap(([, index]) => sites[Number(index)] ?? []);

/** The functions that EZTR calls. Without an init among the files, those that register and that nothing calls. */
function listeners(module: Module): Declaration[] {
  const { program } = module.setting;
  const hasInit = program.chunks.some(({ chunk }) => eventOf(chunk) === "EZTR_ON_INIT");
  return program.chunks.flatMap((placed) => {
    const event =
      eventOf(placed.chunk) ?? (!hasInit && program.isEntry(placed.chunk) ? "EZTR_ON_INIT" : undefined);
    return event ? translateListener(placed, event, module) : [];
  });
}

/** The declarations that `roots` need. The others were made for a statement that came to nothing. */
function needed(roots: readonly Declaration[], module: Module): Set<Declaration> {
  const byName = new Map(module.declarations.map((declaration) => [declaration.name, declaration]));
  const found = new Set(roots);
  for (const { code } of found) {
    const names = namesIn(code);
    for (const { args } of sitesIn(code, module))
      for (const { terms } of args) namesIn(terms.join(" "), names);
    for (const declaration of [...names].flatMap((name) => byName.get(name) ?? [])) found.add(declaration);
  }
  return found;
}

function lostTo(site: Site, winner: Site, api: Api): Problem {
  const rule = site.callee.includes("AddCustom")
    ? "A handle keeps its first text"
    : `EZTR ${api.version} keeps the ${api.winner}`;
  const message = `${site.target ?? ""} is registered twice. ${rule}, at ${shortPlace(winner.span)}, so this one is left as a comment.`;
  return warning(
    { code: "duplicate-message", message, remedy: "Delete it, or give it the ID or handle that was meant." },
    locate(site.span),
  );
}

function writeSite(
  site: Site,
  { lost, contested }: Repeats,
  { api, writer }: CSetting,
  problems: Problem[],
): string {
  const winner = lost.get(site);
  if (winner) {
    const problem = lostTo(site, winner, api);
    problems.push(problem);
    return todoComment(problem.message, layOut(site, 80).join("\n")).join("\n");
  }
  const wrapper = contested.has(site) ? "lastWins" : site.mayFail ? "tolerant" : undefined;
  return writer.call({ callee: wrapper ? `${wrapper}(${site.callee})` : site.callee, args: site.args });
}

/** Puts an empty line between declarations, except between those of one line. */
function space(codes: readonly string[]): string {
  const isShort = (code = "\n"): boolean => !code.includes("\n") && code.length < 140;
  return codes.map((code, at) => (isShort(code) && isShort(codes[at - 1]) ? code : `\n${code}`)).join("\n");
}

export async function importC(program: Program, setting: CSetting): Promise<CImport> {
  const module = new Module({ ...setting, program, parse: await loadParser() });
  const handles = program.chunks
    .filter(({ chunk }) => chunk.roles.has("handle") && !chunk.tokens.some(({ kind }) => kind === "string"))
    .flatMap((placed) =>
      declaredNames(placed.chunk)
        .filter(({ name }) => handleNameIn(name))
        .map((declared) => ({ ...declared, ...placed })),
    );
  for (const symbol of handles) symbolValue(symbol, module);
  const handleDeclarations = [...module.declarations];
  const events = listeners(module);
  const used = needed([...handleDeclarations, ...events], module);
  const declarations = [...module.declarations.filter((each) => used.has(each)), ...events];

  const sites = declarations.flatMap(({ code }) => sitesIn(code, module));
  const repeats = findRepeats(
    events.flatMap(({ effects }) => effects ?? []),
    sites,
    setting.api,
  );
  const problems = declarations.flatMap(({ effects }) => effects?.problems ?? []);
  const codes = declarations.map(({ code }) =>
    code.replace(SITE, (_line, index: string) => {
      const site = module.sites[Number(index)];
      return site ? writeSite(site, repeats, setting, problems) : "";
    }),
  );
  const leftOut = reportLeftOut(module, handles, sites);
  const last = repeats.contested.size > 0 ? ["EZTR_ON_INIT(registerLast);"] : [];
  return {
    sections: [space(codes), ...last, ...leftOut.comments],
    usesEztr: declarations.length > 0 || leftOut.problems.some(({ code }) => code !== "game-code"),
    registrations: sites.length - repeats.lost.size,
    problems: [...problems, ...leftOut.problems],
  };
}
