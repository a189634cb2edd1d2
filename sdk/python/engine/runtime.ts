import { EztrError } from "../../errors.ts";
import type { PluginScope } from "../../plugin/scope.ts";
import { Call, type Engine, RAISED } from "./call.ts";
import { Context, type Interpreter } from "./context.ts";
import { type PythonError, raiseInPython, toPythonError } from "./failures.ts";
import { HostValues } from "./host-values.ts";
import { selectVersion, setUpInterpreter } from "./interpreters.ts";
import type { FileTree, Machine, Pointer } from "./machine.ts";
import { Turn } from "./turn.ts";
import { POINTER_SIZE, Wasm } from "./wasm.ts";

const SCRATCH_SIZE = 16 * POINTER_SIZE;
/** Python's own limit does not count JavaScript's frames, and would come after the stack had overflowed. */
const MAX_DEPTH = 32;

/** Decides what comes of an exception that left Python. */
export type Recover<Result> = (error: PythonError, exception: Pointer, py: Call) => Result;

const rethrow = (error: PythonError): never => {
  throw error;
};

export function refuseLost(): never {
  throw new EztrError(
    "python-restarting",
    "Python is restarting after a fault.",
    "Wait: the plugins that were not at fault reload by themselves.",
  );
}

function crashError(thrown: unknown): EztrError {
  const what = thrown instanceof Object && "message" in thrown ? String(thrown.message) : String(thrown);
  return new EztrError(
    "python-crash",
    `The plugin brought down Python, and was stopped: ${what}.`,
    "Look for data or recursion that is nested without end, or for a use of ctypes.",
  );
}

/** One running Python, in which each plugin has a subinterpreter. */
export class Runtime implements Engine {
  readonly wasm: Wasm;
  readonly files: FileTree;
  readonly hostValues: HostValues;
  readonly scratch: Pointer;
  readonly decodeSource: Machine["decodeSource"];
  readonly #folders: Pick<Machine, "packageFolder" | "bytecodeFolder">;
  readonly #mainThreadState: Pointer;
  readonly #onLost: (users: PluginScope[]) => void;
  /** By the map that a plugin keeps across its versions. */
  readonly #interpreters = new Map<object, Interpreter>();
  readonly #contexts = new Set<Context>();
  /** The innermost call under way. */
  #call: Call | undefined;
  #selected: Context | undefined;
  /** How many calls from Python to the host are under way. */
  #depth = 0;
  #lost = false;

  /** `onLost` gets the plugins that were using Python when it became unusable. */
  constructor(machine: Machine, onLost: (users: PluginScope[]) => void) {
    this.wasm = new Wasm(machine, (thrown) => this.#crashed(thrown));
    this.files = machine.files;
    this.decodeSource = machine.decodeSource;
    this.hostValues = new HostValues(machine, this.wasm, (work) => this.#serve(work));
    this.scratch = this.wasm.c.calloc(SCRATCH_SIZE, 1);
    this.#folders = { packageFolder: machine.packageFolder, bytecodeFolder: machine.bytecodeFolder };
    this.#mainThreadState = this.wasm.c.PyThreadState_Get();
    this.#onLost = onLost;
    machine.listen({
      poll: () => this.#poll(),
      output: (stream, bytes) => this.#call?.context[stream].write(bytes),
    });
  }

  /** Gives a plugin version its place in Python, until it unloads. */
  open(scope: PluginScope): Context {
    const context = new Context(
      this.wasm,
      scope,
      this.#interpreters.get(scope.kept) ?? this.#createInterpreter(scope),
    );
    this.#contexts.add(context);
    scope.onRelease(() => this.#close(context));
    return context;
  }

  run<Result>(context: Context, work: (py: Call) => Result, recover: Recover<Result> = rethrow): Result {
    if (context !== this.#selected) this.#select(context);
    return this.#enter(context, work, recover);
  }

  /** To be called when JavaScript was terminated. If that happened inside Python, its state is beyond repair. */
  interrupted(): void {
    if (this.#call) this.#lose();
  }

  #enter<Result>(context: Context, work: (py: Call) => Result, recover: Recover<Result> = rethrow): Result {
    const outer = this.#call;
    const call = new Call(this, context, outer?.context === context ? outer.turn : new Turn(context.scope));
    this.#call = call;
    try {
      const result = work(call);
      if (call.turn.halt) throw call.turn.halt.error;
      return result;
    } catch (thrown) {
      return this.#fail(call, thrown, recover, outer?.turn !== call.turn);
    } finally {
      this.#leave(call, outer);
    }
  }

  #fail<Result>(call: Call, thrown: unknown, recover: Recover<Result>, isOutermost: boolean): Result {
    const { c, turn, context } = call;
    const { halt } = turn;
    if (this.#lost || (thrown !== RAISED && !halt)) throw thrown;
    if (halt && !isOutermost) {
      c.PyErr_Clear();
      throw halt.error;
    }
    c.PyThreadState_SetAsyncExc(c.PyThread_get_thread_ident(), 0);
    const exception = thrown === RAISED ? call.own(c.PyErr_GetRaisedException()) : 0;
    if (!halt) return recover(toPythonError(call, exception), exception, call);
    turn.restart();
    const error = exception === 0 ? halt.error : toPythonError(call, exception);
    context.scope.stop(error, { cleanups: halt.cleanups });
    throw error;
  }

  #leave(call: Call, outer: Call | undefined): void {
    if (this.#lost) return;
    call.finish();
    this.#call = outer;
    if (outer?.turn === call.turn) return;
    call.context.stdout.flush();
    call.context.stderr.flush();
    this.#resume();
  }

  /** Nothing may be thrown from here through Python, unless Python is lost already. */
  #serve(work: (py: Call) => number): number {
    const outer = this.#call ?? refuseLost();
    const call = (this.#call = new Call(this, outer.context, outer.turn));
    this.#depth++;
    try {
      if (this.#depth > MAX_DEPTH)
        call.raise("RecursionError", `Python and TypeScript call each other over ${MAX_DEPTH} deep`);
      return work(call);
    } catch (thrown) {
      if (thrown !== RAISED) raiseInPython(call, thrown);
      return 0;
    } finally {
      this.#depth--;
      call.finish();
      this.#call = outer;
    }
  }

  /** Signals reach only the main interpreter, so a plugin's is interrupted as a thread would be. */
  #poll(): void {
    const call = this.#call;
    if (call?.turn.shouldGiveWay()) this.#giveWay(call);
    if (!call?.turn.isOverdue()) return;
    const { wasm } = this;
    const interrupt = wasm.word(wasm.variables.PyExc_KeyboardInterrupt);
    wasm.c.PyThreadState_SetAsyncExc(wasm.c.PyThread_get_thread_ident(), interrupt);
  }

  /** Lets the host answer the game, where Python would run a signal handler. Other plugins may use Python meanwhile. */
  #giveWay({ context }: Call): void {
    const { c } = this.wasm;
    const threadState = c.PyThreadState_Get();
    context.scope.pause();
    c.PyThreadState_Swap(threadState);
  }

  #select(context: Context): void {
    if (this.#lost) refuseLost();
    if (!this.#contexts.has(context)) {
      const cause = `This belongs to a version of "${context.scope.id}" that has been unloaded.`;
      throw new EztrError("unloaded", cause, "Do not keep Python functions or handles across reloads.");
    }
    this.#aside(context, selectVersion);
    this.#selected = context;
  }

  /** The runtime's own work in a plugin's interpreter. It leaves no version selected. */
  #aside(context: Context, work: (py: Call) => void): void {
    const { wasm } = this;
    const outer = this.#call;
    const call = (this.#call = new Call(this, context, new Turn(context.scope)));
    this.#selected = undefined;
    wasm.c.PyThreadState_Swap(context.interpreter.threadState);
    wasm.setWords(wasm.variables.PyImport_FrozenModules, [context.frozenTable]);
    try {
      work(call);
    } catch (thrown) {
      throw thrown === RAISED ? toPythonError(call, call.own(wasm.c.PyErr_GetRaisedException())) : thrown;
    } finally {
      call.finish();
      this.#call = outer;
    }
  }

  #createInterpreter(scope: PluginScope): Interpreter {
    const interpreter = { threadState: this.#mainThreadState, builtins: new Map(), helpers: new Map() };
    const context = new Context(this.wasm, scope, interpreter);
    this.#aside(context, (py) =>
      py.turn.excuse(() => {
        interpreter.threadState = py.c.Py_NewInterpreter();
        setUpInterpreter(py, this.#folders);
      }),
    );
    this.#interpreters.set(scope.kept, interpreter);
    scope.onRemove(() => this.#endInterpreter(context));
    return interpreter;
  }

  #endInterpreter(founder: Context): void {
    const { interpreter, scope } = founder;
    if (this.#lost) return;
    for (const context of this.#contexts) if (context.interpreter === interpreter) this.#close(context);
    this.#interpreters.delete(scope.kept);
    this.#aside(founder, ({ c }) => {
      c.Py_EndInterpreter(interpreter.threadState);
      c.PyThreadState_Swap(this.#mainThreadState);
    });
    this.#resume();
  }

  #close(context: Context): void {
    if (this.#lost || !this.#contexts.has(context)) return;
    try {
      this.run(context, (py) => {
        context.release();
        py.helper("drop_version", py.int(context.number));
      });
    } finally {
      this.#contexts.delete(context);
      if (this.#selected === context) this.#selected = undefined;
    }
  }

  /** Goes back to a call that let other plugins run. One that is still making its interpreter has no version yet. */
  #resume(): void {
    const context = this.#call?.context;
    if (!context || context === this.#selected) return;
    if (this.#contexts.has(context)) this.#select(context);
    else this.#selected = undefined;
  }

  #crashed(thrown: unknown): Error {
    if (this.#lost && thrown instanceof EztrError) return thrown;
    const error = crashError(thrown);
    this.#call?.context.scope.stop(error);
    this.#lose();
    return error;
  }

  #lose(): void {
    const users = Array.from(this.#contexts, ({ scope }) => scope);
    this.#lost = true;
    this.#call = this.#selected = undefined;
    this.#contexts.clear();
    this.#interpreters.clear();
    this.wasm.disable(refuseLost);
    this.#onLost(users);
  }
}
