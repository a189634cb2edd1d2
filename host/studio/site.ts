import { readFile } from "node:fs/promises";
import { basename, extname, relative, resolve } from "node:path";
import { build, type Plugin } from "esbuild";
import { packagePath } from "../files/package.ts";

export interface SiteFile {
  readonly type: string;
  readonly body: Uint8Array;
}

const CLIENT = packagePath("host", "studio", "client");

const TYPES: Partial<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

/** An installed package has the page's own source, but the modules that it shares with the host only in dist/. */
const sharedFromDist: Plugin = {
  name: "shared-from-dist",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\.\/.*\.ts$/ }, ({ path, resolveDir }) => {
      const source = resolve(resolveDir, path);
      if (source.startsWith(CLIENT)) return undefined;
      return { path: packagePath("dist", relative(packagePath(), source).replace(/\.ts$/, ".js")) };
    });
  },
};

/** The page's files by name. esbuild works in a process of its own, so no request waits for this. */
export async function buildSite(): Promise<Map<string, SiteFile>> {
  const asset = (name: string): string => packagePath("assets", "studio", name);
  const { outputFiles } = await build({
    entryPoints: [resolve(CLIENT, "main.tsx"), asset("studio.css"), asset("logo.svg")],
    entryNames: "[name]",
    assetNames: "[name]",
    outdir: "site",
    write: false,
    bundle: true,
    minify: true,
    format: "esm",
    tsconfigRaw: {
      compilerOptions: { jsx: "react-jsx", jsxImportSource: "preact", verbatimModuleSyntax: false },
    },
    loader: { ".woff2": "file", ".svg": "copy" },
    logLevel: "silent",
    plugins: import.meta.url.endsWith(".ts") ? [] : [sharedFromDist],
  });
  const files = [...outputFiles, { path: "index.html", contents: await readFile(asset("index.html")) }];
  return new Map(
    files.map(({ path, contents }) => [basename(path), { type: TYPES[extname(path)] ?? "", body: contents }]),
  );
}
