import type { FieldType, Scalar } from "../../sdk/game/field-types.ts";
import { hex } from "../../sdk/text/ids.ts";
import { emit, readTable } from "./emit.ts";
import { FIELD_NOTES, STRUCT_NOTES } from "./game-notes.ts";

interface Row {
  offset: number;
  type: string;
  size?: number;
  to?: string;
  dims?: number[];
  enum?: string;
}

interface Struct {
  size?: number | undefined;
  fields: Record<string, { offset: number; type: FieldType; enum?: string | undefined }>;
}

const table = (await readTable("game-layout.json")) as {
  structs: Record<string, { size: number; fields: Record<string, Row> }>;
};

const PLAYER_POINTER = "actorCtx.actorLists[2].first";

/** The table lists only some fields. These nested structs begin before the first that it lists. */
const NESTED_STARTS: Record<string, number> = {
  "PlayState.state": 0,
  "PlayState.csCtx": 0x1f24,
  "Actor.home": 0x08,
  "Actor.shape": 0xbc,
  "Actor.shape.rot": 0xbc,
  "Actor.colChkInfo": 0xa0,
  "SaveContext.options": 0x3f40,
};

/** Fields that real mods read and the table lacks. They follow `dekuPlaygroundHighScores`. */
const EXTRA_ROWS: Record<string, Record<string, Row>> = {
  SaveContext: {
    "save.saveInfo.pictoFlags0": { offset: 0xe78, type: "u32" },
    "save.saveInfo.pictoFlags1": { offset: 0xe7c, type: "u32" },
  },
};

const actorList = (first: string): Struct => ({
  size: 12,
  fields: { length: { offset: 0, type: "s32" }, first: { offset: 4, type: { kind: "pointer", to: first } } },
});

/** A nested struct has its path for a name: `SaveContext.save`. */
const structs: Record<string, Struct> = { ActorList: actorList("Actor"), PlayerList: actorList("Player") };
const isScalar = (type: string): type is Scalar => /^[usf]\d+$/.test(type);

function typeOf({ type, to, dims = [] }: Row): FieldType {
  // Bytes of unknown length have no view, so a pointer to them is a plain address.
  if (to !== undefined) return isScalar(to) ? "u32" : { kind: "pointer", to };
  const element: FieldType = isScalar(type) ? type : { kind: "struct", name: type };
  return dims.reduceRight<FieldType>((of, length) => ({ kind: "array", of, length }), element);
}

function addStruct(name: string, start: number, rows: [string, Row][], size?: number): void {
  const { fields } = (structs[name] = { size, fields: {} } as Struct);
  for (const key of new Set(rows.map(([path]) => path.replace(/\..*/, "")))) {
    const own = rows.find(([path]) => path === key)?.[1];
    if (own && (isScalar(own.type) || own.to !== undefined || own.type in table.structs)) {
      fields[key] = { offset: own.offset - start, type: typeOf(own), enum: own.enum };
      continue;
    }
    const nested = `${name}.${key}`;
    const inner = rows
      .filter(([path]) => path.startsWith(`${key}.`))
      .map(([path, row]): [string, Row] => [path.slice(key.length + 1), row]);
    const offset = own?.offset ?? NESTED_STARTS[nested] ?? Math.min(...inner.map(([, row]) => row.offset));
    addStruct(nested, offset, inner);
    fields[key] = { offset: offset - start, type: { kind: "struct", name: nested } };
  }
}

for (const [name, { size, fields }] of Object.entries(table.structs)) {
  const rows = Object.entries({ ...fields, ...EXTRA_ROWS[name] }).filter(([path]) => path !== PLAYER_POINTER);
  addStruct(name, 0, rows, size);
}

// The table has only the player's list. The game keeps one of the same shape for each of 12 actor categories.
const struct = (name: string): FieldType => ({ kind: "struct", name });
structs["PlayState.actorCtx"] = {
  fields: {
    actorLists: {
      offset: 0x10,
      type: { kind: "array", of: struct("ActorList"), length: 12, except: { 2: struct("PlayerList") } },
    },
  },
};

function typeText(type: FieldType, array: "GameArray" | "ArrayLike" = "GameArray"): string {
  if (typeof type === "string") return type === "u64" ? "bigint" : "number";
  if (type.kind === "pointer") return `${type.to} | null`;
  if (type.kind === "struct") return type.name.includes(".") ? bodyText(type.name) : type.name;
  const exceptions = Object.entries(type.except ?? {}).map(
    ([index, of]) => ` & { readonly ${index}: ${typeText(of)} }`,
  );
  return `${array}<${typeText(type.of, array)}>${exceptions.join("")}`;
}

/** A type as C declares it, such as `u8[4][4]`. Nothing where it has a struct in it. */
function declaration(type: FieldType, dimensions = ""): string | undefined {
  if (typeof type === "string") return type + dimensions;
  return type.kind === "array" ? declaration(type.of, `${dimensions}[${type.length}]`) : undefined;
}

function memberText(owner: string, key: string, field: Struct["fields"][string]): string {
  const { type } = field;
  const declared = declaration(type);
  const note = [FIELD_NOTES[`${owner}.${key}`], declared && `\`${declared}\``].filter(Boolean).join(" ");
  const comment = note && `/** ${note} */\n`;
  const accessors = (get: string, set: string): string =>
    `${comment}get ${key}(): ${get};\nset ${key}(value: ${set});`;

  if (field.enum) return accessors(`Enums.${field.enum}`, "number");
  if (typeof type === "string" || type.kind === "pointer") return `${comment}${key}: ${typeText(type)};`;
  return declared
    ? accessors(typeText(type), typeText(type, "ArrayLike"))
    : `${comment}readonly ${key}: ${typeText(type)};`;
}

function bodyText(name: string): string {
  const members = Object.entries(structs[name]?.fields ?? {}).map(([key, field]) =>
    memberText(name, key, field),
  );
  return members.length > 0 ? `{\n${members.join("\n")}\n}` : "object";
}

const named = Object.keys(structs).filter((name) => !name.includes("."));

await emit(
  "sdk/generated/game-structs.ts",
  `
  import type { GameArray } from "../game/field-types.ts";
  import type * as Enums from "./game-constants.ts";

  ${named.map((name) => `/** ${STRUCT_NOTES[name] ?? name} */\nexport interface ${name} ${bodyText(name)}`).join("\n\n")}

  export interface Structs { ${named.map((name) => `${name}: ${name};`).join("\n")} }
  `,
);

function layoutText({ size, fields }: Struct): string {
  const rows = Object.entries(fields).map(
    ([key, { offset, type }]) => `${key}: { offset: 0x${hex(offset, 1)}, type: ${JSON.stringify(type)} }`,
  );
  return `{ ${size === undefined ? "" : `size: ${size},`} fields: { ${rows.join(",")} } }`;
}

await emit(
  "sdk/generated/game-layouts.ts",
  `
  import type { StructLayout } from "../game/field-types.ts";

  export const LAYOUTS: Readonly<Record<string, StructLayout>> = {
    ${Object.entries(structs)
      .map(([name, layout]) => `"${name}": ${layoutText(layout)}`)
      .join(",\n")}
  };
  `,
);
