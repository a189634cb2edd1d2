/** Sets up a plugin's subinterpreter, with the module through which `_eztr` reaches the host. */
import { dirname } from "node:path";
import { EztrError, type SourceLocation } from "../../errors.ts";
import * as sdk from "../../index.ts";
import type { MessageRef } from "../../plugin/registry.ts";
import { type MessageContent, registerMessage } from "../../short/messages.ts";
import type { MessageOptions } from "../../short/options.ts";
import { text, type TextPart } from "../../short/text.ts";
import type { Call } from "./call.ts";
import { byReference, fromPython, functionToPython, toPython } from "./convert.ts";
import type { HostFunction } from "./host-values.ts";
import type { Machine, Pointer } from "./machine.ts";

/** Gives a host function its arguments as JavaScript values. */
const withValues =
  (implementation: (py: Call, ...args: never[]) => unknown): HostFunction =>
  (py, args) =>
    toPython(py, implementation(py, ...(fromPython(py, args) as never[])));

const readMember: HostFunction = (py, args) => {
  const [owner, key] = fromPython(py, args) as [object, string];
  const value: unknown = Reflect.get(Object(owner), key);
  if (typeof value !== "function") return toPython(py, value);
  return functionToPython(py, key, (...values) => Reflect.apply(value, owner, values));
};

const HOST_MODULE: Readonly<Record<string, HostFunction>> = {
  get: readMember,
  has: withValues((_py, owner: object, key: string) => key in Object(owner)),
  set: withValues(
    (_py, owner: Record<string, unknown>, key: string, value: unknown) => void (owner[key] = value),
  ),
  show: withValues((_py, value: { toString(): string }) => value.toString()),
  same: withValues((_py, one: unknown, other: unknown) => one === other),
  text: withValues((_py, strings: TemplateStringsArray, values: TextPart[]) => text(strings, ...values)),

  register: withValues(
    (
      py,
      target: MessageRef,
      content: MessageContent,
      options: MessageOptions | null,
      place: SourceLocation | null,
    ) => {
      const location = place ? { ...place, file: py.engine.files.toHost(place.file) } : undefined;
      registerMessage(target, content, options ?? undefined, { location });
    },
  ),

  read_watched: withValues(({ context, engine }, path: string) => {
    const bytes = context.scope.readWatched(engine.files.toHost(path));
    return bytes && engine.decodeSource(bytes);
  }),

  off_the_clock: (py, args) => {
    const [callable = 0, ...rest] = py.items(args);
    return py.turn.excuse(() => py.invoke(callable, rest));
  },

  exit: withValues((py, name: string) => {
    const error = new EztrError(
      "exit",
      `The plugin called ${name}.`,
      "Return, or raise an exception, instead.",
    );
    py.turn.stop({ error, cleanups: true });
    throw error;
  }),
};

/** Each stays referenced until the interpreter ends. */
function collect(py: Call, module: Pointer, into: Map<string, Pointer>): void {
  const pairs = py.own(py.c.PyDict_Items(py.attribute(module, "__dict__")));
  for (const [name = 0, value = 0] of py.items(pairs).map((pair) => py.items(pair)))
    into.set(py.toText(name), value);
  py.checked(
    py.c.PyObject_SetAttr(
      py.c.PyImport_AddModule(py.cString("_eztr_host")),
      py.attribute(module, "__name__"),
      pairs,
    ),
  );
}

export function setUpInterpreter(
  py: Call,
  { packageFolder, bytecodeFolder }: Pick<Machine, "packageFolder" | "bytecodeFolder">,
): void {
  const { c, engine, context } = py;
  const host = py.hold(c.PyImport_AddModule(py.cString("_eztr_host")));
  const define = (name: string, value: Pointer): number =>
    py.checked(c.PyObject_SetAttr(host, py.str(name), value));
  for (const [name, implementation] of Object.entries(HOST_MODULE)) {
    define(name, engine.hostValues.createFunction(py, name, implementation));
  }
  define("bytecode_folder", py.str(engine.files.toPython(bytecodeFolder)));
  const searchPath = c.PySys_GetObject(py.cString("path"));
  py.invoke(py.attribute(searchPath, "append"), [py.str(engine.files.toPython(packageFolder))]);
  collect(py, py.own(c.PyImport_ImportModule(py.cString("builtins"))), context.interpreter.builtins);
  collect(py, py.own(c.PyImport_ImportModule(py.cString("_eztr"))), context.interpreter.helpers);
  define("sdk", byReference(py, sdk));
}

/** Puts this version's own modules, `sys` and folder in place. */
export function selectVersion(py: Call): void {
  const { number, scope } = py.context;
  py.helper("select_version", py.int(number), py.str(py.engine.files.toPython(dirname(scope.entry))));
}
