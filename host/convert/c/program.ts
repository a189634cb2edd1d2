import { type Chunk, splitChunks } from "./read/chunks.ts";
import { type Declared, declaredNames, type Namespace } from "./read/declared.ts";
import type { SourceFile } from "./read/lexer.ts";
import { type FindInclude, isRegistration, preprocess, type Preprocessed } from "./read/preprocess.ts";
import { isMember, type Usage, usageOf } from "./read/usage.ts";

/** One .c file with its headers. */
export interface Unit {
  readonly chunks: readonly Chunk[];
  readonly symbols: Map<string, CSymbol>;
}

/** A chunk, in the unit whose names it sees. */
export interface Placed {
  readonly chunk: Chunk;
  readonly unit: Unit;
}

export interface Census {
  /** How many calls register a message. */
  readonly calls: number;
  /** Whether any of them has other than the nine arguments of EZTR 1. */
  readonly hasCallbacks: boolean;
}

export type CSymbol = Declared & Placed;

/** Of two declarations of a name, the one that says more. A native library may define what the mod imports. */
const rank = ({ kind, chunk }: CSymbol): number =>
  chunk.roles.has("import") ? 2 : kind === "prototype" ? 0 : 1;

function remember(symbols: Map<string, CSymbol>, symbol: CSymbol): void {
  const key = `${symbol.namespace} ${symbol.name}`;
  const known = symbols.get(key);
  if (!known || rank(symbol) > rank(known)) symbols.set(key, symbol);
}

const header = ({ tokens }: Chunk): string[] =>
  tokens.slice(0, tokens.findIndex(({ text }) => text === "{" || text === "=") >>> 0).map(({ text }) => text);

const isStatic = (chunk: Chunk): boolean => header(chunk).includes("static");

/** The SDK's function for each of EZTR's events. */
const EVENTS = new Map([
  ["EZTR_OnInit", "EZTR_ON_INIT"],
  ["EZTR_OnDumpBuffer", "EZTR_ON_DUMP_BUFFER"],
  ["EZTR_OnDumpBufferFull", "EZTR_ON_DUMP_BUFFER_FULL"],
]);

export const eventOf = ({ roles, functionName }: Chunk): string | undefined =>
  functionName && [...roles].map((role) => EVENTS.get(role)).find(Boolean);

/** Whether the game calls it, and not EZTR. */
export const isHook = (chunk: Chunk): boolean =>
  chunk.functionName !== undefined &&
  (chunk.roles.has("hook") || chunk.roles.has("patch")) &&
  !eventOf(chunk);

const hasCallbackParameters = (chunk: Chunk): boolean =>
  /\( EZTR_MsgBuffer \* \w+ , \w+ \w+ , (struct )?PlayState \* \w+ \)$/.test(header(chunk).join(" "));

/** The number of arguments of each registration. */
function countArguments({ tokens }: Chunk): number[] {
  const counts: number[] = [];
  let depth = 0;
  tokens.forEach(({ text }, at) => {
    if (text === "(" && isRegistration(tokens[at - 1]?.text ?? "")) depth = Math.sign(counts.push(1));
    else if (depth > 0) depth += Number(text === "(") - Number(text === ")");
    if (depth === 1 && text === ",") counts.push((counts.pop() ?? 0) + 1);
  });
  return counts;
}

/** A mod's C files, linked: what is declared where, and what uses it. */
export class Program {
  /** Every chunk once, in the order of the files. */
  readonly chunks: Placed[] = [];
  readonly switchedOff: Preprocessed["switchedOff"][number][] = [];
  /** Of all the mod's code together. */
  readonly usage: Usage = usageOf([]);
  readonly #shared = new Map<string, CSymbol>();
  readonly #registering = new Set<Chunk>();
  readonly #users = new Map<Chunk, Set<Chunk>>();
  readonly #gameCode = new Set<Chunk>();

  constructor(files: readonly SourceFile[], findInclude: FindInclude, onFile: (index: number) => void) {
    const read = files.map((file, index) => (onFile(index), { file, ...preprocess(file, findInclude) }));
    const included = new Set(
      read.flatMap(({ file, included }) => [...included].filter((each) => each !== file)),
    );
    const seen = new Map<string, Unit>();
    for (const { items, switchedOff } of read.filter(({ file }) => !included.has(file))) {
      const unit: Unit = { chunks: splitChunks(items), symbols: new Map() };
      for (const each of switchedOff) this.switchedOff.push(each);
      for (const chunk of unit.chunks) {
        this.#declare({ chunk, unit });
        const place = `${chunk.span.file.path}:${chunk.span.start}`;
        if ((seen.get(place) ?? unit) !== unit) continue;
        seen.set(place, unit);
        this.chunks.push({ chunk, unit });
        usageOf(chunk.tokens, this.usage);
      }
    }
    this.#inheritRoles();
    this.#followUses();
  }

  find(name: string, namespace: Namespace, unit: Unit): CSymbol | undefined {
    const key = `${namespace} ${name}`;
    const own = unit.symbols.get(key);
    return own && rank(own) > 0 ? own : (this.#shared.get(key) ?? own);
  }

  /** Whether the name is that of a function which the mod has written for itself. */
  isOwnFunction(name: string, unit: Unit): boolean {
    const chunk = this.find(name, "value", unit)?.chunk;
    return chunk?.functionName !== undefined && !chunk.roles.has("patch");
  }

  /** Whether running it can register a message, by itself or through others. Message callbacks cannot. */
  registers(chunk: Chunk): boolean {
    return this.#registering.has(chunk);
  }

  /** Whether it is a function that registers, and that nothing else in the mod uses. */
  isEntry(chunk: Chunk): boolean {
    const users = [...(this.#users.get(chunk) ?? [])];
    return (
      chunk.functionName !== undefined &&
      this.registers(chunk) &&
      users.every(
        (user) => user === chunk || (!user.functionName && !user.tokens.some(({ text }) => text === "=")),
      )
    );
  }

  census(): Census {
    const counts = this.chunks.flatMap(({ chunk }) => (chunk.functionName ? countArguments(chunk) : []));
    return { calls: counts.length, hasCallbacks: counts.some((count) => count !== 9) };
  }

  /** Whether it is a hook or a patch, or is used by one. */
  isGameCode(chunk: Chunk): boolean {
    return this.#gameCode.has(chunk);
  }

  #declare(placed: Placed): void {
    for (const declared of declaredNames(placed.chunk)) {
      const symbol = { ...declared, ...placed };
      remember(placed.unit.symbols, symbol);
      if (declared.kind === "enumerator" || !isStatic(placed.chunk)) remember(this.#shared, symbol);
    }
  }

  /** `EZTR_ON_INIT void init(void);` makes an init of the function, wherever its body is. */
  #inheritRoles(): void {
    for (const { chunk, unit } of this.chunks.filter(
      ({ chunk }) => !chunk.functionName && chunk.roles.size > 0,
    )) {
      for (const { name } of declaredNames(chunk)) {
        const defined = this.find(name, "value", unit)?.chunk;
        if (defined?.functionName) chunk.roles.forEach((role) => defined.roles.add(role));
      }
    }
  }

  #followUses(): void {
    const users = this.#users;
    const uses = new Map<Chunk, Set<Chunk>>();
    for (const unit of new Set(this.chunks.map(({ unit }) => unit))) {
      for (const chunk of unit.chunks.filter((each) => !hasCallbackParameters(each))) {
        const { tokens, functionName } = chunk;
        const names = tokens.filter(({ kind }, at) => kind === "name" && !isMember(tokens, at));
        for (const name of new Set(names.map(({ text }) => text))) {
          const used = this.find(name, "value", unit)?.chunk;
          if (isRegistration(name) && functionName) this.#registering.add(chunk);
          if (!used) continue;
          users.set(used, (users.get(used) ?? new Set()).add(chunk));
          uses.set(chunk, (uses.get(chunk) ?? new Set()).add(used));
        }
        if (isHook(chunk)) this.#gameCode.add(chunk);
      }
    }
    // A set's iterator also visits what is added on the way.
    for (const chunk of this.#registering) users.get(chunk)?.forEach((user) => this.#registering.add(user));
    for (const chunk of this.#gameCode) uses.get(chunk)?.forEach((used) => this.#gameCode.add(used));
  }
}
