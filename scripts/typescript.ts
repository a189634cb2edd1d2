/** The TypeScript compiler, for code that is not on disk. */
import { resolve, sep } from "node:path";
import ts from "typescript";
import { packagePath } from "../host/files/package.ts";

/** The options in one of this package's tsconfig files. */
export function compilerOptions(name: string): ts.CompilerOptions {
  const config = ts.readJsonConfigFile(packagePath(name), (file) => ts.sys.readFile(file));
  return ts.parseJsonSourceFileConfigFileContent(config, ts.sys, packagePath(), {}, packagePath(name))
    .options;
}

/** A program of these texts by path. What else they import comes from the disk. */
export function programWith(texts: ReadonlyMap<string, string>, options: ts.CompilerOptions): ts.Program {
  const files = new Map([...texts].map(([path, text]) => [resolve(path), text]));
  const paths = [...files.keys()];
  const host = Object.assign(ts.createCompilerHost(options), {
    readFile: (path: string) => files.get(resolve(path)) ?? ts.sys.readFile(path),
    fileExists: (path: string) => files.has(resolve(path)) || ts.sys.fileExists(path),
    directoryExists: (path: string) =>
      ts.sys.directoryExists(path) || paths.some((file) => file.startsWith(resolve(path) + sep)),
  });
  return ts.createProgram(paths, options, host);
}
