import { inspect, type InspectOptions } from "node:util";
import { EztrError } from "../errors.ts";
import type { Structs } from "../generated/game-structs.ts";
import { formatAddress } from "../text/ids.ts";
import { badArgument } from "./arguments.ts";
import type { ArrayType, FieldType } from "./field-types.ts";
import { badIndex, elementOf, layoutOf, sizeOf, unknownField } from "./layout.ts";
import { badValue, checkAddress, encodeScalar, readScalar } from "./scalars.ts";
import type { Memory } from "./session.ts";

const PLACE = Symbol("place");

/** Where a view looks. */
interface Place {
  readonly memory: Memory;
  readonly address: number;
  /** The struct's name, or the array's path. */
  readonly name: string;
}

interface View {
  readonly [PLACE]: Place;
}

const isView = (value: unknown): value is View =>
  typeof value === "object" && value !== null && PLACE in value;

function load(place: Place, type: FieldType): unknown {
  const { memory, address, name } = place;
  if (typeof type === "string") return readScalar(memory, type, address);
  if (type.kind === "array") return arrayView(place, type);
  if (type.kind === "struct") return structView(type.name, address, memory);
  const target = readScalar(memory, "u32", address);
  if (target === 0) return null;
  return structView(type.to, checkAddress(name, target, layoutOf(type.to).size ?? 0), memory);
}

function encode(name: string, type: FieldType, value: unknown): Uint8Array {
  if (typeof type === "string") return encodeScalar(name, type, value);
  if (type.kind === "array") return encodeArray(name, type, value);
  if (type.kind === "struct") {
    throw new EztrError(
      "bad-value",
      `${name} cannot be assigned as a whole.`,
      "Assign its fields one by one.",
    );
  }
  if (value !== null && !(isView(value) && value[PLACE].name === type.to)) {
    throw badValue(name, value, `null or a view of type ${type.to}`);
  }
  return encodeScalar(name, "u32", value ? value[PLACE].address : 0);
}

function encodeArray(name: string, type: ArrayType, value: unknown): Uint8Array {
  const list = Array.isArray(value) || ArrayBuffer.isView(value) ? (value as ArrayLike<unknown>) : undefined;
  if (list?.length !== type.length) throw badValue(name, value, `an array of ${type.length} elements`);
  const bytes = new Uint8Array(sizeOf(type));
  for (let index = 0; index < type.length; index++) {
    const element = elementOf(type, index);
    bytes.set(encode(`${name}[${index}]`, element.type, list[index]), element.offset);
  }
  return bytes;
}

function store({ memory, address, name }: Place, type: FieldType, value: unknown): void {
  memory.write(address, encode(name, type, value));
}

/** A proxy over a real array, so that every array method and `Array.isArray` work. */
function arrayView(place: Place, type: ArrayType): unknown[] {
  const indexOf = (key: string | symbol): number | undefined =>
    typeof key === "string" && /^(0|[1-9]\d*)$/.test(key) && Number(key) < type.length
      ? Number(key)
      : undefined;
  const element = (index: number): [Place, FieldType] => {
    const field = elementOf(type, index);
    return [
      { memory: place.memory, address: place.address + field.offset, name: `${place.name}[${index}]` },
      field.type,
    ];
  };
  const refuse = (_: unknown, key: string | symbol): never => {
    throw badIndex(place.name, String(key), type);
  };

  return new Proxy(Object.assign([], ARRAY_EXTRAS, { [PLACE]: place }), {
    get(target, key): unknown {
      if (key === "length") return type.length;
      const index = indexOf(key);
      return index === undefined ? Reflect.get(target, key) : load(...element(index));
    },
    set(target, key, value) {
      store(...element(indexOf(key) ?? refuse(target, key)), value);
      return true;
    },
    has: (target, key) => indexOf(key) !== undefined || key in target,
    ownKeys: () => [...Array.from({ length: type.length }, (_, index) => String(index)), "length"],
    getOwnPropertyDescriptor(_, key) {
      if (key === "length") return { value: type.length, writable: true };
      const index = indexOf(key);
      if (index === undefined) return undefined;
      return { value: load(...element(index)), writable: true, enumerable: true, configurable: true };
    },
    deleteProperty(_, key) {
      throw new EztrError(
        "bad-index",
        `${place.name}[${String(key)}] cannot be removed: the game's arrays cannot shrink.`,
        "Assign another value to it.",
      );
    },
  });
}

/** What `console.log` and `JSON.stringify` need. */
const ARRAY_EXTRAS = {
  toJSON(this: unknown[]): unknown[] {
    return this.map((value) => (typeof value === "bigint" ? String(value) : value));
  },
  [inspect.custom](this: unknown[], depth: number | null): unknown {
    return (depth ?? 0) < 0 ? "[Array]" : [...this];
  },
};

type ViewClass = new (address: number, memory: Memory) => View;

function defineViewClass(struct: string): ViewClass {
  const { fields } = layoutOf(struct);

  class StructView {
    readonly [PLACE]: Place;

    constructor(address: number, memory: Memory) {
      this[PLACE] = { memory, address, name: struct };
    }

    /** Pointers come as addresses, because actors point at each other. */
    toJSON(): Record<string, unknown> {
      const { memory, address } = this[PLACE];
      const entries = Object.entries(fields).map(([key, { offset, type }]): [string, unknown] => {
        const isPointer = typeof type !== "string" && type.kind === "pointer";
        return [
          key,
          isPointer ? formatAddress(readScalar(memory, "u32", address + offset)) : Reflect.get(this, key),
        ];
      });
      return Object.fromEntries(entries);
    }

    [inspect.custom](depth: number | null, options: InspectOptions): string {
      return (depth ?? 0) < 0 ? `[${struct}]` : `${struct} ${inspect(this.toJSON(), { ...options, depth })}`;
    }
  }

  for (const [key, { offset, type }] of Object.entries(fields)) {
    const name = `${struct}.${key}`;
    const placeIn = ({ [PLACE]: { memory, address } }: View): Place => ({
      memory,
      address: address + offset,
      name,
    });
    Object.defineProperty(StructView.prototype, key, {
      enumerable: true,
      get(this: View) {
        return load(placeIn(this), type);
      },
      set(this: View, value: unknown) {
        store(placeIn(this), type, value);
      },
    });
  }

  // Only an assignment that no accessor took gets as far up the prototype chain as this proxy.
  const refuseUnknown: ProxyHandler<object> = {
    set(target, key, value, receiver) {
      if (typeof key === "symbol") return Reflect.set(target, key, value, receiver);
      throw unknownField(struct, key, Object.keys(fields));
    },
  };
  Object.setPrototypeOf(StructView.prototype, new Proxy({}, refuseUnknown));
  return StructView;
}

const viewClasses = new Map<string, ViewClass>();

/** Actors are shared, so that `===` compares them as C compares their pointers. */
const SHARED_STRUCTS = new Set(["Actor", "Player"]);
const SHARED = Symbol("shared views");

function structView(
  struct: string,
  address: number,
  memory: Memory & { [SHARED]?: Map<string, View> },
): View {
  let StructView = viewClasses.get(struct);
  if (!StructView) viewClasses.set(struct, (StructView = defineViewClass(struct)));
  if (!SHARED_STRUCTS.has(struct)) return new StructView(address, memory);

  const shared = (memory[SHARED] ??= new Map<string, View>());
  const key = `${struct}@${address}`;
  let view = shared.get(key);
  if (!view) shared.set(key, (view = new StructView(address, memory)));
  return view;
}

/** A live view of a struct: each read and write of a field goes to `memory`. */
export function viewStruct<Name extends keyof Structs>(
  name: Name,
  address: number,
  memory: Memory,
): Structs[Name] {
  return structView(name, address >>> 0, memory) as unknown as Structs[Name];
}

/** The game address of a struct or an array, like C's `&`: `addressOf(play.msgCtx)`. It is 0 for `null`. */
export function addressOf(view: object | null): number {
  if (view === null) return 0;
  if (isView(view)) return view[PLACE].address;
  throw badArgument("addressOf", view, "a struct or an array in the game, such as play.msgCtx");
}
