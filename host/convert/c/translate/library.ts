/** What C can use of the SDK and of the support file: types, functions and constants. */
import type { FieldType } from "../../../../sdk/game/field-types.ts";
import { layoutOf } from "../../../../sdk/game/layout.ts";
import { SDK_CONSTANTS } from "../../sdk-names.ts";
import {
  BOOL,
  BYTES,
  CHAR,
  type CType,
  FLOAT,
  type FunctionType,
  HANDLE,
  int,
  INT,
  number,
  OPAQUE,
  type Shape,
  type StructType,
  TEXT,
  U32,
  type Value,
  VOID,
} from "./types.ts";

const U16 = int(16, false);
const gameShapes = new Map<string, Shape>();

function gameShape(name: string): Shape {
  const known = gameShapes.get(name);
  if (known) return known;
  const fields = new Map<string, CType>();
  const shape: Shape = { name, owner: "game", fields };
  gameShapes.set(name, shape);
  for (const [field, { type }] of Object.entries(layoutOf(name).fields)) fields.set(field, gameType(type));
  return shape;
}

function gameType(type: FieldType): CType {
  if (typeof type === "string") return namedType(type) ?? OPAQUE;
  if (type.kind === "array")
    return { kind: "array", of: gameType(type.of), length: type.length, inGame: true };
  return type.kind === "pointer"
    ? { kind: "struct", shape: gameShape(type.to), holds: "nullable" }
    : { kind: "struct", shape: gameShape(type.name), holds: "value" };
}

const eztrStruct = (name: string, fields: Record<string, CType>): StructType => ({
  kind: "struct",
  shape: { name, owner: "eztr", fields: new Map(Object.entries(fields)) },
  holds: "value",
});

const content: CType = { kind: "bytes", length: SDK_CONSTANTS.get("EZTR_MSG_CONTENT_SIZE") };

const BUFFER = eztrStruct("EZTR_MsgBuffer", {
  raw: eztrStruct('EZTR_MsgBuffer["raw"]', {
    schar: { kind: "bytes", length: SDK_CONSTANTS.get("EZTR_MSG_BUFFER_SIZE") },
  }),
  partition: eztrStruct('EZTR_MsgBuffer["partition"]', {
    header: { kind: "bytes", length: SDK_CONSTANTS.get("EZTR_MSG_HEADER_SIZE") },
    content,
  }),
  data: eztrStruct('EZTR_MsgBuffer["data"]', {
    text_box_type: CHAR,
    text_box_y_pos: CHAR,
    display_icon: CHAR,
    next_message_id: U16,
    first_item_rupees: U16,
    second_item_rupees: U16,
    padding: U16,
    content,
  }),
});

export const BUFFER_POINTER: CType = { ...BUFFER, holds: "pointer" };
const gamePointer = (name: string): CType => ({ kind: "struct", shape: gameShape(name), holds: "pointer" });

const NAMED_TYPES = new Map<string, CType>(
  Object.entries({
    void: VOID,
    bool: BOOL,
    _Bool: BOOL,
    // Mods compare bytes with both 0xBF and '\xBF'. With an unsigned char, each does what was meant.
    char: CHAR,
    int: INT,
    size_t: U32,
    uintptr_t: U32,
    float: FLOAT,
    double: FLOAT,
    f32: FLOAT,
    f64: FLOAT,
    EZTR_MsgBuffer: BUFFER,
    EZTR_CustomMsgHandle: HANDLE,
    EZTR_TextBoxType: INT,
    EZTR_TextBoxIcon: INT,
  }),
);

export const callbackType = (): FunctionType => ({
  kind: "function",
  parameters: [BUFFER_POINTER, U16, gamePointer("PlayState")],
  returns: VOID,
  nullable: true,
});

/** A type that the headers of the game or of EZTR give. */
export function namedType(name: string): CType | undefined {
  const [, letter, bits] = /^(u|s|uint|int)(8|16|32|64)(?:_t)?$/.exec(name) ?? [];
  if (bits) return bits === "64" ? OPAQUE : int(Number(bits), !letter?.startsWith("u"));
  if (/^(Actor|Font|MessageContext|Player|PlayState|SaveContext)$/.test(name))
    return gameType({ kind: "struct", name });
  return name === "EZTR_MsgCallback" ? callbackType() : NAMED_TYPES.get(name);
}

/** The game's fields that the SDK types as enums, with the prefix of their members where it is certain. */
export const ENUM_FIELDS: ReadonlyMap<string, string> = new Map([
  ...["transformation", "playerForm"].map((field) => [field, "PLAYER_FORM_"] as const),
  ...["currentMask", "equippedMask"].map((field) => [field, "PLAYER_MASK_"] as const),
  ...[
    "sceneId",
    "id",
    "category",
    "textBoxType",
    "msgMode",
    "textboxEndType",
    "gameMode",
    "language",
    "dungeonSceneSharedIndex",
    "items",
  ].map((field) => [field, ""] as const),
]);

export function libraryValue(name: string): Value | undefined {
  const constant = SDK_CONSTANTS.get(name);
  if (constant !== undefined) return number(constant, name);
  const [, index, mask] = /^WEEKEVENTREG_([1-9]?\d|0\d)_([\dA-F]{2})$/.exec(name) ?? [];
  if (mask) return number((Number(index) << 8) | parseInt(mask, 16), `((${Number(index)} << 8) | 0x${mask})`);
  const eventInf = /^EVENTINF_([0-7]{2})$/.exec(name)?.[1];
  if (eventInf) return number(parseInt(eventInf, 16), `0x${eventInf}`);
  return name === "gSaveContext"
    ? { code: name, type: gameType({ kind: "struct", name: "SaveContext" }) }
    : undefined;
}

export interface Signature {
  readonly returns: CType;
  readonly parameters: readonly CType[];
  /** Whether the last parameter is a format, whose arguments follow: EZTR's with or without pipes, or C's. */
  readonly format: "pipes" | "plain" | "c" | undefined;
  readonly needsGame: boolean;
}

/** Each key is a signature; each value lists the functions that have it. `n` is any number. */
const STATELESS: Readonly<Record<string, string>> = {
  "buf()": "EZTR_MsgBuffer_Create",
  "buf(text)": "EZTR_MsgBuffer_CreateFromStr",
  "buf(text n)": "EZTR_MsgBuffer_CreateFromStrN",
  "void(buf)": "EZTR_MsgBuffer_{Destroy,WriteDefaultHeader,Print,PrintFull,PrintCCode,PrintFullCCode}",
  "int(buf)": "EZTR_MsgBuffer_{Len,ContentLen}",
  "u8(buf)": "EZTR_MsgBuffer_{GetTextBoxType,GetTextBoxYPos,GetTextBoxDisplayIcon}",
  "u16(buf)": "EZTR_MsgBuffer_{GetNextMsg,GetFirstItemRupees,GetSecondItemRupees}",
  "void(buf n)":
    "EZTR_MsgBuffer_Set{TextBoxType,TextBoxYPos,TextBoxDisplayIcon,NextMsg,FirstItemRupees,SecondItemRupees}",
  "void(buf n n n n n n)": "EZTR_MsgBuffer_WriteHeader",
  "int(buf text)": "EZTR_MsgBuffer_Copy",
  "int(buf text n)": "EZTR_MsgBuffer_NCopy",
  "bytes(buf)": "EZTR_MsgBuffer_GetContentPtr",
  "void(bytes)": "EZTR_MsgSContent_SetEmpty",
  "int(text)": "EZTR_MsgSContent_Len strlen recomp_get_config_u32",
  "int(bytes text)": "EZTR_MsgSContent_Copy",
  "int(bytes text n)": "EZTR_MsgSContent_NCopy",
  "bytes(bytes text)": "EZTR_MsgSContent_Cat strcpy strcat",
  "bytes(bytes text n)": "EZTR_MsgSContent_NCat strncpy memcpy",
  "bytes(bytes n n)": "memset",
  "int(text text)": "EZTR_MsgSContent_Cmp strcmp",
  "int(text text n)": "EZTR_MsgSContent_NCmp strncmp",
  "int(bytes format)": "EZTR_MsgSContent_{Sprintf,NoPipe_Sprintf} sprintf",
  "int(bytes n format)": "EZTR_MsgSContent_{Snprintf,NoPipe_Snprintf}",
  "int(format)": "EZTR_MsgSContent_{Printf,PrintfLine,NoPipe_Printf,NoPipe_PrintfLine}",
  "void(format)": "recomp_printf",
  "u16(handle)": "EZTR_GET_ID EZTR_GET_CUSTOM_MSG_ID",
  "f64(text)": "recomp_get_config_double",
  "text(text)": "recomp_get_config_string",
  "int(n n)": "CLOCK_TIME",
  "f32(n)": "TIME_TO_MINUTES",
};

const READING_THE_GAME: Readonly<Record<string, string>> = {
  "Player(PlayState)": "GET_PLAYER",
  "u8()": "CURRENT_DAY CUR_FORM HEART_PIECE_COUNT",
  "u16()":
    "CURRENT_TIME BANK_RUPEES LOTTERY_GUESS {BOAT_ARCHERY,TOWN_SHOOTING_GALLERY,SWAMP_SHOOTING_GALLERY}_HIGH_SCORE",
  "int()": "TIME_UNTIL_{NEW_DAY,MOON_CRASH}",
  "u32(n)": "HIGH_SCORE",
  "u8(n)": "INV_CONTENT SLOT CUR_UPG_VALUE GET_CUR_EQUIP_VALUE",
  "int(n)": "AMMO CUR_CAPACITY SKULL_TOKEN_COUNT",
  "bool(n)": "CHECK_{WEEKEVENTREG,EVENTINF,QUEST_ITEM} GET_OWL_STATUE_ACTIVATED Snap_CheckFlag",
  "bool(n n)": "CHECK_DUNGEON_ITEM",
  "void(n)": "{SET,CLEAR}_WEEKEVENTREG {SET,CLEAR}_EVENTINF {SET,REMOVE}_QUEST_ITEM",
};

const SHORTHAND: Readonly<Record<string, CType>> = {
  n: FLOAT,
  text: TEXT,
  format: TEXT,
  bytes: BYTES,
  buf: BUFFER_POINTER,
  handle: HANDLE,
};

function expandBraces(pattern: string): string[] {
  const [before = "", list = "", after = ""] = pattern.split(/[{}]/);
  return list.split(",").map((each) => before + each + after);
}

function signatures(table: Readonly<Record<string, string>>, needsGame: boolean): [string, Signature][] {
  return Object.entries(table).flatMap(([signature, patterns]) => {
    const [returns = VOID, ...parameters] = (signature.match(/\w+/g) ?? []).map(
      (word) => SHORTHAND[word] ?? (/^[A-Z]/.test(word) ? gamePointer(word) : (namedType(word) ?? VOID)),
    );
    return patterns
      .split(" ")
      .flatMap(expandBraces)
      .map((name): [string, Signature] => {
        const style = !name.startsWith("EZTR_") ? "c" : name.includes("NoPipe") ? "plain" : "pipes";
        return [
          name,
          { returns, parameters, needsGame, format: signature.includes("format") ? style : undefined },
        ];
      });
  });
}

export const LIBRARY_FUNCTIONS: ReadonlyMap<string, Signature> = new Map([
  ...signatures(STATELESS, false),
  ...signatures(READING_THE_GAME, true),
]);
