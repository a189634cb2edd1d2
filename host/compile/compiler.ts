import { dirname, relative, resolve, sep } from "node:path";
import {
  type BuildContext,
  type BuildFailure,
  context,
  type Message,
  type OnLoadResult,
  type OutputFile,
  type Plugin,
} from "esbuild";
import { EztrError } from "../../sdk/errors.ts";
import { asBuffer } from "../files/as-buffer.ts";
import { sameBytes } from "../files/compare.ts";
import { hasErrors, type Problem, problemFrom } from "../problems/problem.ts";
import { Bundle, type Inputs } from "./bundle.ts";
import { loadFile } from "./loaders.ts";
import { SourceMap } from "./source-map.ts";
import { PLUGIN_PREFIX, SUPPLIED_MODULES, type SuppliedModule } from "./specifiers.ts";

/** What a compiler needs to know of the world around its plugin. */
export interface Workspace {
  read(path: string): Uint8Array | undefined;
  isPluginEntry(path: string): boolean;
}

export interface Build {
  /** Absent if the build failed. */
  readonly bundle?: Bundle;
  readonly problems: readonly Problem[];
  readonly inputs: Inputs;
  /** Imports that were not found, as paths. The build is worth trying again when a file appears. */
  readonly missing: readonly string[];
}

const MAX_FILE_MB = 64;
const MAX_ERRORS = 20;
const SCRIPT = /\.[cm]?[jt]s$/i;

/** Several times faster than the file's own `text`. */
const textOf = ({ contents }: OutputFile): string => asBuffer(contents).toString();

class Findings {
  readonly inputs = new Map<string, Uint8Array | undefined>();
  readonly importedPlugins = new Set<string>();
  readonly modules = new Set<SuppliedModule>();
  readonly problems: Problem[] = [];
}

/** Compiles one plugin again and again. The context lets esbuild keep the files that did not change. */
export class Compiler {
  readonly #entry: string;
  readonly #folder: string;
  readonly #workspace: Workspace;
  #context: Promise<BuildContext<{ write: false }>> | undefined;
  #found = new Findings();
  #last: Build | undefined;

  constructor(entry: string, workspace: Workspace) {
    this.#entry = entry;
    this.#folder = dirname(entry);
    this.#workspace = workspace;
  }

  /** One build at a time: wait for one before starting the next. */
  async build(): Promise<Build> {
    return (this.#last = this.#reword() ?? (await this.#compile()));
  }

  async close(): Promise<void> {
    await (await this.#context)?.dispose();
  }

  #reword(): Build | undefined {
    const last = this.#last;
    if (!last?.bundle) return undefined;
    const workspace = this.#workspace;
    const paths = [...last.inputs.keys()];
    const isOtherPlugin = (path: string): boolean => path !== this.#entry && workspace.isPluginEntry(path);
    if (paths.some(isOtherPlugin) || !last.bundle.parts.importedPlugins.every(isOtherPlugin))
      return undefined;
    const [saved, ...others] = paths
      .map((path) => ({ path, bytes: workspace.read(path) }))
      .filter(({ path, bytes }) => !sameBytes(bytes, last.inputs.get(path)));
    if (!saved?.bytes || others.length > 0 || !SCRIPT.test(saved.path)) return undefined;
    const bundle = last.bundle.reworded(saved.path, saved.bytes);
    return bundle && { ...last, bundle, inputs: bundle.parts.inputs };
  }

  async #compile(): Promise<Build> {
    const found = (this.#found = new Findings());
    const { inputs, problems } = found;
    this.#read(this.#entry);
    try {
      const { outputFiles } = await (await (this.#context ??= this.#createContext())).rebuild();
      const [map, code] = outputFiles;
      if (!map || !code || hasErrors(problems)) return { problems, inputs, missing: [] };
      const bundle = new Bundle({
        code: textOf(code),
        sourceMap: () => SourceMap.parse(textOf(map)),
        folder: this.#folder,
        inputs,
        importedPlugins: [...found.importedPlugins],
        modules: [...found.modules],
      });
      return { bundle, problems, inputs, missing: [] };
    } catch (error) {
      const errors = (error as Partial<BuildFailure>).errors?.slice(0, MAX_ERRORS);
      if (!errors) throw error;
      return {
        problems: [
          ...problems,
          ...(hasErrors(problems) ? [] : errors.map((message) => this.#describe(message))),
        ],
        inputs,
        missing: errors.flatMap((message) => this.#missingPath(message) ?? []),
      };
    }
  }

  #createContext(): Promise<BuildContext<{ write: false }>> {
    return context({
      entryPoints: [this.#entry],
      absWorkingDir: this.#folder,
      outfile: "plugin.js",
      write: false,
      bundle: true,
      format: "cjs",
      platform: "node",
      target: "node20",
      charset: "utf8",
      external: ["eztr-ts"],
      banner: { js: '"use strict";' },
      define: { "import.meta": "__importMeta" },
      supported: { "dynamic-import": false },
      sourcemap: "external",
      sourcesContent: false,
      // A plugin compiles the same in every folder, whatever tsconfig.json lies above it.
      tsconfigRaw: {},
      logLevel: "silent",
      plugins: [this.#hooks()],
    });
  }

  #hooks(): Plugin {
    return {
      name: "eztr",
      setup: (build) => {
        build.onResolve({ filter: /^eztr-plugin:/ }, () => ({ external: true }));
        build.onResolve({ filter: /^eztr-ts[/:]/ }, ({ path }) => {
          const module = SUPPLIED_MODULES.find((name) => name === path);
          if (!module) return { errors: [{ text: `A plugin cannot import "${path}"` }] };
          this.#found.modules.add(module);
          return { external: true };
        });
        build.onLoad({ filter: /./, namespace: "file" }, ({ path }) => this.#load(path));
      },
    };
  }

  #read(path: string): Uint8Array | undefined {
    const { inputs } = this.#found;
    if (!inputs.has(path)) inputs.set(path, this.#workspace.read(path));
    return inputs.get(path);
  }

  async #load(path: string): Promise<OnLoadResult | undefined> {
    const { importedPlugins, problems } = this.#found;
    const isEntry = path === this.#entry;
    if (!isEntry && this.#workspace.isPluginEntry(path)) {
      importedPlugins.add(path);
      return { contents: `module.exports = require(${JSON.stringify(PLUGIN_PREFIX + path)});` };
    }
    // Installed packages are left to esbuild, and are not watched.
    const bytes = relative(this.#folder, path).split(sep).includes("node_modules")
      ? undefined
      : this.#read(path);
    if (!bytes) return undefined;
    try {
      if (bytes.length > MAX_FILE_MB * 2 ** 20) {
        throw new EztrError("file-too-large", `The file is over ${MAX_FILE_MB} MB.`, "Split it.", {
          file: path,
        });
      }
      return await loadFile(path, bytes, {
        isEntry,
        read: (other) => this.#read(other),
        report: (problem) => problems.push({ ...problem, plugin: "" }),
      });
    } catch (error) {
      if (!(error instanceof EztrError)) throw error;
      problems.push({ file: path, ...problemFrom(error) });
      return { contents: "" };
    }
  }

  #missingPath({ text, location }: Message): string | undefined {
    const specifier = /^Could not resolve "(.*)"$/.exec(text)?.[1];
    return specifier && resolve(this.#folder, dirname(location?.file ?? "."), specifier);
  }

  #describe(message: Message): Problem {
    const { text, location } = message;
    const place = location && {
      file: resolve(this.#folder, location.file),
      line: location.line,
      // esbuild counts UTF-8 bytes.
      column: Buffer.from(location.lineText).toString("utf8", 0, location.column).length + 1,
      source: location.lineText,
    };
    const problem = {
      severity: "error",
      plugin: "",
      message: `${text}.`,
      file: this.#entry,
      ...place,
    } as const;
    if (this.#missingPath(message) !== undefined) {
      return {
        ...problem,
        code: "missing-import",
        remedy: "Create the file, install the package or fix the name.",
      };
    }
    if (text.startsWith("Top-level await")) {
      const cause = "A plugin loads synchronously, so it cannot await at the top level.";
      return {
        ...problem,
        code: "syntax-error",
        message: cause,
        remedy: "Import the data, or use readFileSync.",
      };
    }
    return { ...problem, code: "syntax-error", remedy: "Fix the code and save." };
  }
}
