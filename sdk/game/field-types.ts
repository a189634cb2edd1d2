export type Scalar = "u8" | "s8" | "u16" | "s16" | "u32" | "s32" | "u64" | "f32";

export interface ArrayType {
  readonly kind: "array";
  readonly of: FieldType;
  readonly length: number;
  /** Elements that are known to have another type of the same size. */
  readonly except?: Readonly<Record<number, FieldType>>;
}

export type FieldType =
  | Scalar
  | ArrayType
  | { readonly kind: "struct"; readonly name: string }
  | { readonly kind: "pointer"; readonly to: string };

export interface Field {
  readonly offset: number;
  readonly type: FieldType;
}

export interface StructLayout {
  /** Unknown for a nested struct. */
  readonly size?: number;
  readonly fields: Readonly<Record<string, Field>>;
}

/** An array in the game's memory. Its elements can change; its length cannot. */
export interface GameArray<T> extends ReadonlyArray<T> {
  [index: number]: T;
  fill(value: T, start?: number, end?: number): this;
}
