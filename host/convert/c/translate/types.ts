/** C's types and values, as far as they have a counterpart in a plugin. */
import type { Fragment } from "../../source/strings.ts";
import type { Effects } from "./effects.ts";

/** Thrown at C that has no translation. The message completes "Not translated: ...". */
export class Untranslatable extends Error {}

export function refuse(reason: string): never {
  throw new Untranslatable(reason);
}

/** The result, or the reason why there is none. */
export function attempt<Result>(work: () => Result): Result | Untranslatable {
  try {
    return work();
  } catch (error) {
    if (error instanceof Untranslatable) return error;
    throw error;
  }
}

export function orThrow<Result>(result: Result | Untranslatable): Result {
  if (result instanceof Untranslatable) throw result;
  return result;
}

export interface IntType {
  readonly kind: "int";
  readonly bits: number;
  readonly signed: boolean;
}

export interface Shape {
  /** Its type in TypeScript. */
  readonly name: string;
  readonly owner: "mod" | "eztr" | "game";
  readonly fields: ReadonlyMap<string, CType>;
}

/** A struct and a pointer to it are the same object. */
export interface StructType {
  readonly kind: "struct";
  readonly shape: Shape;
  readonly holds: "value" | "pointer" | "nullable";
}

export interface FunctionType {
  readonly kind: "function";
  readonly parameters: readonly CType[];
  readonly returns: CType;
  readonly nullable?: boolean;
}

export type CType =
  | IntType
  | StructType
  | FunctionType
  /** `text` is a `char*` that is only read, and `opaque` a pointer to something unknown. */
  | { readonly kind: "bool" | "float" | "void" | "null" | "text" | "handle" | "opaque" }
  /** A `char[]`, or a `char*` that is written through. */
  | { readonly kind: "bytes"; readonly length?: number | undefined }
  | {
      readonly kind: "array";
      readonly of: CType;
      readonly length?: number | undefined;
      readonly inGame?: boolean;
    };

export type Range = readonly [min: number, max: number];

/** A translated expression. */
export interface Value {
  /** In brackets wherever precedence could matter. Prettier removes those that are not needed. */
  readonly code: string;
  readonly type: CType;
  readonly constant?: number | undefined;
  /** Narrower bounds than those of its type, which save a cast. */
  readonly range?: Range | undefined;
  /** The bytes of a constant string. */
  readonly fragments?: readonly Fragment[] | undefined;
  /** Whether a constant string is a `char[]`, and not a pointer to one. */
  readonly isArray?: boolean | undefined;
  /** The name of the handle that it is. */
  readonly handle?: string | undefined;
  /** What a mended format without conversions gives. */
  readonly content?: readonly number[] | undefined;
  /** Whether it is a function with no statements. */
  readonly isEmpty?: boolean | undefined;
  /** The operands, if `code` is a sum. */
  readonly terms?: readonly string[] | undefined;
  readonly assignable?: boolean | undefined;
  /** Set where TypeScript knows which numbers it can be: the prefix of their names, or "" if they have none. */
  readonly family?: string | undefined;
  /** For a condition: the variables that TypeScript narrows where it holds, and only there. */
  readonly matches?: readonly string[] | undefined;
  /** What using a function, or a table of them, brings with it. */
  readonly effects?: Effects | undefined;
}

export const int = (bits: number, signed: boolean): IntType => ({ kind: "int", bits, signed });
export const INT = int(32, true);
export const U32 = int(32, false);
export const CHAR = int(8, false);
export const BOOL: CType = { kind: "bool" };
export const FLOAT: CType = { kind: "float" };
export const VOID: CType = { kind: "void" };
export const TEXT: CType = { kind: "text" };
export const BYTES: CType = { kind: "bytes" };
export const HANDLE: CType = { kind: "handle" };
export const OPAQUE: CType = { kind: "opaque" };

export const isNumeric = ({ kind }: CType): boolean => kind === "int" || kind === "bool" || kind === "float";
export const isString = ({ kind }: CType): boolean => kind === "text" || kind === "bytes";

export const number = (constant: number, code = String(constant), type: CType = INT): Value => ({
  code: code.startsWith("-") ? `(${code})` : code,
  type,
  constant,
});

export function rangeOf({ constant, range, type }: Pick<Value, "constant" | "range" | "type">): Range {
  if (constant !== undefined) return [constant, constant];
  if (range) return range;
  if (type.kind !== "int") return type.kind === "bool" ? [0, 1] : [-Infinity, Infinity];
  return type.signed ? [-(2 ** (type.bits - 1)), 2 ** (type.bits - 1) - 1] : [0, 2 ** type.bits - 1];
}

export function isCallback(type: CType): boolean {
  if (type.kind !== "function" || type.returns.kind !== "void") return false;
  return type.parameters.map(nonNullName).join() === "EZTR_MsgBuffer,number,PlayState";
}

export function nonNullName(type: CType): string {
  switch (type.kind) {
    case "int":
    case "float":
      return "number";
    case "bool":
      return "boolean";
    case "text":
      return "TextSource";
    case "bytes":
      return "Uint8Array";
    case "handle":
      return "EZTR_CustomMsgHandle";
    case "array":
      return `(${typeName(type.of)})[]`;
    case "struct":
      return type.shape.name;
    case "function": {
      const parameters = type.parameters.map((each, at) => `arg${at + 1}: ${typeName(each)}`);
      return isCallback(type)
        ? "EZTR_MsgCallback"
        : `((${parameters.join(", ")}) => ${typeName(type.returns)})`;
    }
    default:
      return type.kind === "void" ? "void" : "unknown";
  }
}

export const isNullable = (type: CType): boolean =>
  type.kind === "struct" ? type.holds === "nullable" : type.kind === "function" && type.nullable === true;

export const typeName = (type: CType): string => nonNullName(type) + (isNullable(type) ? " | null" : "");

/** The type of a variable or a field that may be given `NULL`. */
export const orNull = (type: CType): CType =>
  type.kind === "struct" && type.holds === "pointer" ? { ...type, holds: "nullable" } : type;
