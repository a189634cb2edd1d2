import { readFileSync } from "node:fs";
import { format } from "prettier";
import type { PluginDefinition } from "../../../sdk/plugin/define.ts";
import { packagePath } from "../../files/package.ts";
import { SDK_NAMES } from "../sdk-names.ts";
import { type Call, isPlain, layOut } from "./calls.ts";

/** The underscore keeps a host from taking it for a plugin. */
const SUPPORT_FILE = "_c-support.ts";
const SUPPORT_SOURCE = readFileSync(packagePath("assets", "import", SUPPORT_FILE), "utf8");
const SUPPORT_NAMES = new Set(SUPPORT_SOURCE.match(/(?<=^export (?:function|const) )\w+/gm));

const SDK_TYPES =
  /^(EZTR_(CustomMsgHandle|MsgBuffer|MsgCallback)|TextSource|Actor|Font|MessageContext|Player|PlayState|SaveContext)$/;

const isSdkType = (name: string): boolean => SDK_TYPES.test(name);
export const isImportable = (name: string): boolean =>
  SDK_NAMES.has(name) || SUPPORT_NAMES.has(name) || isSdkType(name);

const COMMENT_STRING_OR_NAME =
  /\/\/.*|"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|(?<![\w$]|[^.]\.)([A-Za-z_]\w*)/g;

/** The variables, functions and types that generated code mentions. */
export function namesIn(code: string, names = new Set<string>()): Set<string> {
  for (const [, name] of code.matchAll(COMMENT_STRING_OR_NAME)) if (name) names.add(name);
  return names;
}

/** Stands for a call until the file is formatted. No name or line of the input can look like it. */
const PLACEHOLDER = /^\$call\((\d+)\);/;
const RUN = /^( *)(?:\/\/)?\$run\((\d+)\);$/gm;

/** Collects the code of a plugin, and gives it its imports and its formatting. */
export class PluginWriter {
  readonly #calls: Call[] = [];
  readonly #sections: string[] = [];
  readonly #names = new Set<string>();

  /** A line of code that stands for the call. */
  call(call: Call): string {
    namesIn(call.callee, this.#names);
    for (const { terms } of call.args) namesIn(terms.join(" "), this.#names);
    return isPlain(call) ? `$call(${this.#calls.push(call) - 1});` : layOut(call, Infinity).join("\n");
  }

  /** Adds top-level code, after an empty line. */
  add(code: string): void {
    namesIn(code, this.#names);
    this.#sections.push(code);
  }

  define(definition: PluginDefinition): void {
    const json = JSON.stringify(definition, undefined, 1).replace(/[\u2028\u2029]/g, "\\n");
    // A key called __proto__ would set the prototype unless it is computed.
    this.add(`definePlugin(${json.replace(/^ *"__proto__":/gm, '["__proto__"]:')});`);
  }

  /** The files of the plugin's folder. */
  async finish(printWidth: number): Promise<Map<string, string>> {
    const used = [...this.#names].sort((a, b) => a.localeCompare(b, "en"));
    const sdk = used.flatMap((name) => (SDK_NAMES.has(name) ? name : isSdkType(name) ? `type ${name}` : []));
    const support = used.filter((name) => SUPPORT_NAMES.has(name));
    const imports = [
      `import { ${sdk.join(", ")} } from "eztr-ts";`,
      support.length > 0
        ? `import { ${support.join(", ")} } from "./${SUPPORT_FILE.replace(/ts$/, "js")}";`
        : "",
    ];
    const options = { parser: "typescript", printWidth };
    const { skeleton, runs } = collapseRuns([imports.join("\n"), ...this.#sections].join("\n\n"));
    const index = (await format(skeleton, options)).replace(RUN, (_line, indent: string, run: string) =>
      (runs[Number(run)] ?? [])
        .map((line) => this.#expand(line, printWidth - indent.length).replace(/^(?=.)/gm, indent))
        .join("\n"),
    );
    const files = new Map([["index.ts", index]]);
    return support.length > 0 ? files.set(SUPPORT_FILE, await format(SUPPORT_SOURCE, options)) : files;
  }

  #expand(line: string, width: number): string {
    return line.replace(PLACEHOLDER, (_placeholder, index: string) => {
      const call = this.#calls[Number(index)];
      return call ? layOut(call, width).join("\n") : "";
    });
  }
}

/**
 * Puts one line in place of each stretch of calls and comments: a statement if it has a call, and otherwise a comment.
 * Prettier's time grows with the square of the number of comments in a row.
 */
function collapseRuns(code: string): { skeleton: string; runs: string[][] } {
  const skeleton: string[] = [];
  const runs: string[][] = [];
  let run: string[] = [];
  for (const line of [...code.split("\n"), ";"]) {
    if (PLACEHOLDER.test(line) || line.startsWith("//") || (line === "" && run.length > 0)) {
      if (line !== "" || run.at(-1) !== "") run.push(line);
      continue;
    }
    const gap = run.at(-1) === "" ? run.splice(-1) : [];
    const opening = run.some((each) => PLACEHOLDER.test(each)) ? "" : "//";
    if (run.length > 0) skeleton.push(`${opening}$run(${runs.push(run) - 1});`);
    skeleton.push(...gap, line);
    run = [];
  }
  return { skeleton: skeleton.join("\n"), runs };
}
