/** A `.py` file as a JavaScript module. */
import { dirname, resolve } from "node:path";
import { EztrError } from "../errors.ts";
import { requireScope } from "../plugin/scope.ts";
import { fromPython, toPython } from "./engine/convert.ts";
import { enter } from "./engine/enter.ts";

/** Without this, a misspelt name would read as `undefined`. JavaScript itself asks for `then` and `__esModule`. */
const refusingUnknown = (file: string): object =>
  new Proxy(Object.prototype, {
    get(target, key): unknown {
      if (typeof key === "symbol" || key in target || key === "then" || key.startsWith("__"))
        return Reflect.get(target, key);
      throw new EztrError(
        "unknown-export",
        `${file} defines no ${key}.`,
        "Check its spelling. A name that starts with _ is private.",
      );
    },
  });

/** Runs a file, once for each version of the plugin. Without a source, it is read from disk and watched. */
export function loadModule(file: string, source?: string): object {
  return enter("importPython", (py) => {
    const { engine, context } = py;
    const module = py.helper("load_file", py.str(py.path(file)), toPython(py, source));
    const handle = context.handles.keep(module);
    const properties = (fromPython(py, py.helper("public_names", module)) as string[]).map((name) => {
      const get = (): unknown =>
        engine.run(context, (later) => fromPython(later, later.attribute(later.read(handle), name)));
      return [name, { get, enumerable: true }] as const;
    });
    return Object.create(refusingUnknown(file), Object.fromEntries(properties)) as object;
  });
}

/**
 * Runs a Python file and gives its functions and values, typed as you say. The path starts from the plugin's folder.
 * Call it at the top level, so that a broken file fails the reload and the last good version stays.
 *
 * Numbers, strings, bytes, arrays and plain objects cross as copies; functions, texts and game state by reference.
 * A Python exception is thrown as an error with its traceback.
 *
 * @example
 * const { greet } = importPython<{ greet: (name: string) => string }>("./lines.py");
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- only the author knows the file's types
export function importPython<Module extends object = Record<string, unknown>>(path: string): Module {
  return loadModule(resolve(dirname(requireScope("importPython").entry), path)) as Module;
}
