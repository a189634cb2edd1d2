import { EztrError } from "../errors.ts";
import { LAYOUTS } from "../generated/game-layouts.ts";
import type { Structs } from "../generated/game-structs.ts";
import type { ArrayType, Field, FieldType, StructLayout } from "./field-types.ts";
import { SCALAR_SIZES } from "./scalars.ts";
import { foldName, suggestName } from "./suggest.ts";

export function layoutOf(struct: string): StructLayout {
  const layout = LAYOUTS[struct];
  if (!layout) throw new Error(`No struct is called ${struct}.`);
  return layout;
}

export function sizeOf(type: FieldType): number {
  if (typeof type === "string") return SCALAR_SIZES[type];
  if (type.kind === "array") return type.length * sizeOf(type.of);
  return type.kind === "pointer" ? SCALAR_SIZES.u32 : (layoutOf(type.name).size ?? 0);
}

export const elementOf = (array: ArrayType, index: number): Field => ({
  offset: index * sizeOf(array.of),
  type: array.except?.[index] ?? array.of,
});

export function unknownField(owner: string, key: string, keys: readonly string[]): EztrError {
  const remedy = keys.length > 0 ? suggestName(key, keys) : "It has no named fields.";
  return new EztrError("unknown-field", `${owner} has no field called ${key}.`, remedy);
}

export function badIndex(owner: string, key: string, { length }: ArrayType): EztrError {
  return new EztrError(
    "bad-index",
    `${owner} has no element ${key}.`,
    `Use an index from 0 to ${length - 1}. The game's arrays cannot grow or shrink.`,
  );
}

/** A field, with its offset from the start of the outermost struct and its path as C spells it. */
export interface LocatedField extends Field {
  readonly path: string;
}

function descend(owner: string, type: FieldType, step: string): LocatedField {
  if (typeof type === "string" || type.kind === "pointer") throw unknownField(owner, step, []);
  if (type.kind === "array") {
    const index = /^(\d+|0x[\da-f]+)$/i.test(step) ? Number(step) : Infinity;
    if (index >= type.length) throw badIndex(owner, step, type);
    return { ...elementOf(type, index), path: `[${index}]` };
  }
  const { fields } = layoutOf(type.name);
  const found = Object.entries(fields).find(([key]) => foldName(key) === foldName(step));
  if (!found) throw unknownField(owner, step, Object.keys(fields));
  return { ...found[1], path: `.${found[0]}` };
}

/** Follows a path such as `save.saveInfo.highScores[3]`, in any letter case. It stops at pointers. */
export function locateField(struct: keyof Structs, path: string): LocatedField {
  let field: LocatedField = { offset: 0, type: { kind: "struct", name: struct }, path: "" };
  for (const step of path.match(/[^.[\]\s]+/g) ?? []) {
    const next = descend(struct + field.path, field.type, step);
    field = { offset: field.offset + next.offset, type: next.type, path: field.path + next.path };
  }
  return field;
}
