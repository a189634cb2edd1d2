import { StringDecoder } from "node:string_decoder";
import type { LogLevel, PluginScope } from "../../plugin/scope.ts";
import { Handles } from "./handles.ts";
import type { Pointer } from "./machine.ts";
import type { Wasm } from "./wasm.ts";

/** A subinterpreter. It outlives reloads, so that the standard library is imported once. */
export interface Interpreter {
  threadState: Pointer;
  /** Objects that are called again and again, by their names in `builtins` and in `_eztr`. */
  readonly builtins: Map<string, Pointer>;
  readonly helpers: Map<string, Pointer>;
}

const MAX_LINE_LENGTH = 100_000;

/** Turns a stream's bytes into lines of the plugin's log. */
class LogStream {
  readonly #decoder = new StringDecoder();
  readonly #log: (line: string) => void;
  #pending = "";

  constructor(scope: PluginScope, level: LogLevel) {
    this.#log = (line) => scope.log(level, line);
  }

  write(bytes: Uint8Array): void {
    const lines = (this.#pending + this.#decoder.write(bytes)).split("\n");
    this.#pending = lines.pop() ?? "";
    lines.forEach(this.#log);
    if (this.#pending.length > MAX_LINE_LENGTH) this.flush();
  }

  flush(): void {
    if (this.#pending !== "") this.#log(this.#pending);
    this.#pending = "";
  }
}

let lastNumber = 0;

/** What one version of one plugin holds in Python. */
export class Context {
  readonly number = ++lastNumber;
  readonly scope: PluginScope;
  readonly interpreter: Interpreter;
  readonly handles: Handles;
  readonly stdout: LogStream;
  readonly stderr: LogStream;
  /** Each open `FILE*`. */
  readonly files = new Set<Pointer>();
  /** The exception of the last failure, or 0. */
  error: Pointer = 0;
  /** What `PyImport_FrozenModules` points at while this plugin runs: one block, with the names and the code. */
  frozenTable: Pointer = 0;
  readonly #wasm: Wasm;

  constructor(wasm: Wasm, scope: PluginScope, interpreter: Interpreter) {
    this.#wasm = wasm;
    this.scope = scope;
    this.interpreter = interpreter;
    this.handles = new Handles(wasm.c, scope);
    this.stdout = new LogStream(scope, "info");
    this.stderr = new LogStream(scope, "warn");
  }

  storeError(exception: Pointer): void {
    const earlier = this.error;
    this.#wasm.c.Py_IncRef((this.error = exception));
    this.#wasm.c.Py_DecRef(earlier);
  }

  /** Takes over the block. */
  setFrozenTable(table: Pointer): void {
    this.#wasm.c.free(this.frozenTable);
    this.frozenTable = table;
    this.#wasm.setWords(this.#wasm.variables.PyImport_FrozenModules, [table]);
  }

  release(): void {
    this.handles.releaseAll();
    this.storeError(0);
    this.setFrozenTable(0);
    this.files.forEach((file) => this.#wasm.c.fclose(file));
    this.files.clear();
  }
}
